use paygo_model::BalancingRate;
use paygo_model::fairness::Study;

use super::numbers::{MIDLIFE, RETIREE, cohort_aged};
use super::words;
use crate::report::{Figure, Unit, finances};

pub fn all(study: &Study, balancing: BalancingRate) -> Vec<Figure> {
    let method = "The cohort’s pensions over its contributions, in present values over its whole life, if the law’s promises are kept.";
    let ratio = |name, label, age| {
        let (born, ratio) = cohort_aged(study, age);
        let remark = match ratio {
            Some(_) => format!("times what it pays; born in {born}"),
            None => format!("those born in {born} pay next to nothing"),
        };
        Figure::new(name, label, ratio, Unit::number(2), method).remark(remark)
    };
    vec![
        ratio("retiree_ratio", "The cohort aged 65 gets", RETIREE),
        ratio("midlife_ratio", "The cohort aged 40 gets", MIDLIFE),
        ratio("newborn_ratio", "The newborn cohort gets", 0),
        fair_premium(study),
        finances::balancing_rate(balancing).secondary(),
        fair_benefit_level(study).secondary(),
    ]
}

fn fair_premium(study: &Study) -> Figure {
    let method = "The contribution rate, from the year after the base year, that keeps the lifetime gain of the people alive \
                  steadiest from year to year, counted for each contributor and pensioner (Kim and Kim, 2019). \
                  Its range is over the oldest age counted, from 90 to 115. It is not offered if that range more than doubles it.";
    let remark = match (study.fair_premium.map(|fair| fair.is_within_band), study.range.map(words::range)) {
        (Some(true), Some(range)) => format!("its range is {range}"),
        (Some(false), Some(range)) => format!("the closest; its range is {range}"),
        (None, Some(range)) => format!("it could be anything from {range}"),
        (_, None) => "the test has no firm answer".into(),
    };
    Figure::new(
        "fair_premium",
        "Generationally fair rate",
        study.fair_premium.map(|fair| fair.value),
        Unit::rate(),
        method,
    )
    .remark(remark)
    .or_say("Not offered")
}

fn fair_benefit_level(study: &Study) -> Figure {
    let method = "What service after the base year should earn for the rate tried to be fair, by the same test.";
    let test = &study.inputs.fairness;
    let level = study.fair_premium.and_then(|_| study.sequence.fair_benefit_level(test.premium, test.band));
    let remark = match (level.map(|level| level.is_within_band), test.premium.map(|rate| Unit::rate().format(rate))) {
        (None, _) => "the test has no firm answer".into(),
        (Some(true), None) => "with today’s rate".into(),
        (Some(false), None) => "with today’s rate; the closest".into(),
        (Some(true), Some(premium)) => format!("with {premium}"),
        (Some(false), Some(premium)) => format!("with {premium}; the closest"),
    };
    let unit = Unit::rate().decimals(0).basis("of the law’s");
    Figure::new("fair_benefit_level", "Fair level of pensions", level.map(|level| level.value), unit, method)
        .remark(remark)
        .or_say("Not offered")
}
