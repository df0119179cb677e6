//! Is the scheme fair between generations?

mod charts;

use super::World;
use super::projection::few_qualify;
use super::report::{Figure, Report, Section, Unit};
use crate::demography::{AGES, Yearly};
use crate::scenario::{Inputs, Problem};
use crate::scheme::Projection;
use crate::scheme::generations::{Choice, CohortAccount, Flows, Sequence};

pub struct Study<'a> {
    inputs: &'a Inputs,
    flows: Flows<'a>,
    pub accounts: Yearly<CohortAccount>,
    pub sequence: Sequence,
    pub fair_premium: Option<Choice>,
}

/// A projection long enough for the last cohort compared to have died.
pub fn world(inputs: &Inputs) -> Result<World<'_>, Problem> {
    World::new(inputs, inputs.fairness.years + AGES as i32 - 1)
}

pub fn fair_premium(inputs: &Inputs) -> Result<Option<f64>, Problem> {
    world(inputs)?.project(|projection| Study::new(inputs, projection).fair_premium.map(|fair| fair.value))
}

impl<'a> Study<'a> {
    pub fn new(inputs: &'a Inputs, projection: &'a Projection) -> Self {
        let test = &inputs.fairness;
        let flows = Flows::new(projection, test.counts_all_pensions);
        let accounts = flows.accounts(test.discount_margin);
        let sequence = flows.sequence(&accounts, test.years, test.oldest_age);
        Self { inputs, fair_premium: sequence.fair_premium(test.benefit_level, test.band), flows, accounts, sequence }
    }

    pub fn premium_figure(&self) -> Figure {
        let method = "The contribution rate, from the year after the base year, that keeps the lifetime net profit of the people alive \
                      steadiest from year to year, counted for each participant and beneficiary (Kim and Kim, 2019).";
        let band = Unit::rate().decimals(2).format(self.inputs.fairness.band);
        let remark = match self.fair_premium {
            Some(choice) if choice.is_within_band => format!("net profit moves by under {band} a year"),
            Some(_) => format!("no rate keeps net profit’s moves under {band} a year"),
            None => "between 0% and 60%".into(),
        };
        Figure::new(
            "fair_premium",
            "Fair premium",
            self.fair_premium.map(|choice| choice.value),
            Unit::rate().decimals(2),
            method,
        )
        .remark(remark)
    }
}

pub fn report(inputs: &Inputs) -> Result<Report, Problem> {
    let notes = super::projection::notes(inputs)?;
    world(inputs)?.project(|projection| {
        let study = Study::new(inputs, projection);
        let by_oldest_age = study.by_oldest_age();
        let (cohort_charts, table) = study.cohorts();
        Report {
            finding: finding(&study),
            notes: doubt(&study, &by_oldest_age).into_iter().chain(few_qualify(projection)).chain(notes).collect(),
            figures: figures(&study, projection),
            sections: vec![
                Section::new("Each cohort’s account", cohort_charts, vec![table]),
                Section::new(
                    "The fair premium",
                    vec![study.profit(), study.moves(), study.objective(projection), study.pairs()],
                    vec![],
                ),
                Section::new(
                    "How firm is it?",
                    vec![charts::oldest_age(inputs, by_oldest_age), study.discounting()],
                    vec![],
                )
                .text("Not very. The answer turns on two choices that no data can settle."),
            ],
            ..Report::default()
        }
    })
}

fn finding(study: &Study) -> String {
    let Some(fair) = study.fair_premium else {
        return "This test finds no fair premium between 0% and 60%: net profit is steadiest at an end of that range, or there is none."
            .into();
    };
    let base_year = study.inputs.economy.base_year;
    let [fair_rate, charged] =
        [fair.value, study.inputs.law.contributions.total_rate.at(base_year)].map(|rate| Unit::rate().format(rate));
    let verdict = if fair.is_within_band { "would treat" } else { "comes closest to treating" };
    format!(
        "A contribution rate of {fair_rate} {verdict} the generations alike; the law of {base_year} charges {charged}."
    )
}

fn doubt(study: &Study, by_oldest_age: &[(f64, f64)]) -> Option<String> {
    let fair = study.fair_premium?.value;
    let others = by_oldest_age.iter().filter(|point| point.0 >= 90.0);
    let (low, high) = others.fold((fair, fair), |(low, high), point| (low.min(point.1), high.max(point.1)));
    let [low, high] = [low, high].map(|rate| Unit::rate().format(rate));
    (low != high).then(|| {
        format!(
            "This fair premium is not firm: it runs from {low} to {high} as the oldest age counted goes from 90 to 115."
        )
    })
}

fn figures(study: &Study, projection: &Projection) -> Vec<Figure> {
    let (inputs, test) = (study.inputs, &study.inputs.fairness);
    let level = study.sequence.fair_benefit_level(test.premium, test.band);
    let premium = test.premium.map_or("today’s premium".into(), |premium| Unit::rate().format(premium));
    let miss = if level.is_some_and(|level| !level.is_within_band) { "; the closest" } else { "" };
    let newborn = study.accounts.at(inputs.economy.base_year);
    vec![
        study.premium_figure(),
        super::projection::balancing_figure(projection),
        Figure::new(
            "fair_benefit_level",
            "Fair benefit level",
            level.map(|level| level.value),
            Unit::rate().decimals(0).basis("of the law’s"),
            "What service after the base year should earn for the premium tried to be fair, by the same test.",
        )
        .remark(if level.is_some() { format!("with {premium}{miss}") } else { "between 0% and 300%".into() }),
        Figure::new(
            "newborn_ratio",
            "A newborn gets back",
            Some(newborn.future_benefits / newborn.future_premiums),
            Unit::number(2),
            "Benefits over premiums in present values, for the cohort born in the base year, under the law as it is.",
        )
        .remark("times its premiums"),
    ]
}
