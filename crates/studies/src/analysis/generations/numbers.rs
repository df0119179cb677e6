//! The cohorts' results, and the fair premium as each choice behind it moves. Points are `(choice, result)`.

use paygo_engine::math::rates_of_return;
use paygo_model::fairness::Study;

/// Yearly moves and objectives beyond these lie near a pole, and would flatten the rest.
const LARGEST_MOVE: f64 = 0.1;
const LARGEST_OBJECTIVE_RATIO: f64 = 8.0;

/// The ages of the cohorts that lead the page.
pub const RETIREE: i32 = 65;
pub const MIDLIFE: i32 = 40;

type Points = Vec<(f64, f64)>;

/// `(year of birth, rate of return)` of each cohort that pays in.
pub fn cohort_returns(study: &Study) -> Vec<(i32, f64)> {
    let base_year = study.inputs.economy.base_year;
    let born = base_year - 85..=base_year + study.inputs.fairness.years;
    let cohorts: Vec<i32> = born.filter(|&born| study.accounts.at(born).premiums() > 0.0).collect();
    let returns = rates_of_return(&study.flows.net_flows(&cohorts));
    cohorts.into_iter().zip(returns.into_iter().map(|rate| rate.unwrap_or(f64::NAN))).collect()
}

pub fn over_time(study: &Study, values: impl Iterator<Item = f64>) -> Points {
    (study.inputs.economy.base_year..).map(f64::from).zip(values).collect()
}

pub fn profits(study: &Study, premium: Option<f64>) -> Points {
    over_time(study, study.sequence.values(premium, study.inputs.fairness.benefit_level))
}

pub fn moves(study: &Study, premium: Option<f64>) -> Points {
    let test = &study.inputs.fairness;
    let shown = |step: f64| if step.abs() <= LARGEST_MOVE.max(2.0 * test.band) { step } else { f64::NAN };
    over_time(study, study.sequence.moves(premium, test.benefit_level).map(shown))
}

/// Reaches well past the fair premium and the balancing rate.
pub fn objective(study: &Study, balancing: Option<f64>) -> Points {
    let test = &study.inputs.fairness;
    let (best, least) = study.fair_premium.map_or((0.15, f64::INFINITY), |fair| (fair.value, fair.objective));
    let steps = (400.0 * (1.6 * best.max(balancing.unwrap_or(0.0))).max(0.2)) as i32;
    let point = |premium: f64| {
        let objective = study.sequence.judge(premium, Some(premium), test.benefit_level, test.band).objective;
        (premium, if objective <= LARGEST_OBJECTIVE_RATIO * least { objective } else { f64::NAN })
    };
    (0..=steps).map(|step| point(f64::from(step) / 400.0)).collect()
}

pub fn by_benefit_level(study: &Study) -> Points {
    let fair =
        |level| study.sequence.fair_premium(level, study.inputs.fairness.band).map_or(f64::NAN, |fair| fair.value);
    (5..=15).map(|tenths| f64::from(tenths) / 10.0).map(|level| (level, fair(level))).collect()
}

pub fn by_oldest_age(study: &Study) -> Points {
    study.by_oldest_age.iter().map(|&(age, fair)| (age.into(), fair.unwrap_or(f64::NAN))).collect()
}

pub fn by_discount_margin(study: &Study) -> Points {
    let fair = |margin| study.fair_premium_with(&study.flows.accounts(margin), study.inputs.fairness.oldest_age);
    (-2..=3).map(|halves| f64::from(halves) / 200.0).map(|margin| (margin, fair(margin).unwrap_or(f64::NAN))).collect()
}

/// Beyond this, a ratio says only that hardly anything is collected.
const MOST_RATIO: f64 = 100.0;

/// The year of birth of those of an age in the base year, and their benefits over their premiums if they pay more than a token.
pub fn cohort_aged(study: &Study, age: i32) -> (i32, Option<f64>) {
    let born = study.inputs.economy.base_year - age;
    (born, Some(study.accounts.at(born).benefit_ratio()).filter(|&ratio| ratio < MOST_RATIO))
}
