use crate::field::{Kind, Section, field};
use crate::number::{Measure, Scale, Word};
use crate::stored::Named;

pub static GENERATIONS: Section = Section {
    title: "The test of fairness",
    fields: &[
        field!(
            "generations.benefit_level",
            fairness.benefit_level,
            Kind::Number(Scale::new(Measure::Rate, 0.0, 3.0, 0.05).sliding(0.5, 1.5)),
            "1",
            "Level of pensions",
            "What service after the base year earns, as a share of what the law gives."
        ),
        field!(
            "generations.premium",
            fairness.premium,
            Kind::Number(
                Scale::new(Measure::Rate, 0.0, 1.0, 0.001).sliding(0.03, 0.3).or(&[Word::none("law", "Law’s")])
            ),
            "law",
            "Contribution rate tried",
            "The contribution rate after the base year for which the fair level of pensions is found."
        ),
        field!(
            "generations.oldest_age",
            fairness.oldest_age,
            Kind::Number(Scale::new(Measure::Count, 70.0, 119.0, 5.0).sliding(80.0, 115.0)),
            "110",
            "Oldest age counted",
            "A cohort's whole account counts in a year until it passes this age."
        ),
        field!(
            "generations.discount_margin",
            fairness.discount_margin,
            Kind::Number(Scale::new(Measure::Rate, -0.05, 0.1, 0.001).sliding(-0.01, 0.02)),
            "0",
            "Discount above wage growth",
            "Accounts are discounted at nominal wage growth plus this."
        ),
        field!(
            "generations.band",
            fairness.band,
            Kind::Number(Scale::new(Measure::Rate, 0.0001, 0.5, 0.001).sliding(0.002, 0.05)),
            "0.01",
            "Band δ",
            "The most by which the lifetime gain for each person alive may move in a year."
        ),
        field!(
            "generations.years",
            fairness.years,
            Kind::Number(Scale::new(Measure::Count, 2.0, 180.0, 5.0).sliding(30.0, 100.0)),
            "70",
            "Years compared",
            "The projection runs 120 years beyond them, until the last cohort has died."
        ),
        field!(
            "generations.all_pensions",
            fairness.counts_all_pensions,
            Kind::Choice(bool::choices),
            "no",
            "Disability and survivors count",
            "The paper's accounts hold old-age pensions only."
        ),
    ],
};
