use paygo_model::careers::Study;
use paygo_scenario::{Inputs, Money};

use crate::report::{Figure, Unit};

pub fn rate_unit(inputs: &Inputs) -> Unit {
    Unit::rate().decimals(2).basis(if inputs.design.basis == Money::Nominal { "nominal" } else { "real" })
}

pub fn all(inputs: &Inputs, study: &Study) -> Vec<Figure> {
    let sample = &study.current.sample;
    let rate = |name, label, value: Option<f64>, method| Figure::new(name, label, value, rate_unit(inputs), method);
    let career_of = |rate: Option<f64>| match study.current.rates.iter().position(|&found| Some(found) == rate) {
        Some(at) => format!(
            "work from {entry} to {retirement}",
            entry = study.careers[at].entry_age(),
            retirement = study.careers[at].retirement_age
        ),
        None => "no career has a return".into(),
    };
    let [lowest, highest] = [0.0, 1.0].map(|end| sample.quantile(end));
    let count = |name, label, count: usize, method| {
        Figure::new(name, label, Some(count as f64), Unit::number(0), method).secondary()
    };
    vec![
        rate("irr_mean", "Mean return", sample.mean(), "The plain mean of the careers’ internal rates of return. Every career counts once, however few people follow it.")
            .remark(format!("over {count} careers", count = sample.values().len())),
        rate("irr_min", "Lowest return", lowest, "The lowest internal rate of return among the careers that have one.").remark(career_of(lowest)),
        rate("irr_max", "Highest return", highest, "The highest internal rate of return among the careers.").remark(career_of(highest)),
        Figure::new("iqr_ratio", "Spread under a simple formula", study.iqr_ratio(), Unit::rate().decimals(0),
            "The interquartile range of returns under the formula fitted to service and age, over that under the law as it is.")
            .remark(if study.iqr_ratio().is_some() { "of today’s interquartile range" } else { "too few careers have a return" })
            .unless(study.iqr_ratio() > Some(3.0), "No gain", "this law’s returns are already far closer"),
        count("careers", "Careers", study.careers.len(), "Every length and retirement age of the grid whose entry age is allowed."),
        count("careers_without_pension", "With no pension", study.current.without_pension(), "Careers too short to qualify. They have no return, which is not a return of zero."),
        count("careers_without_return", "With no single return", study.current.without_return(), "Careers that earn a pension, but pay nothing in or do not live to draw it."),
    ]
}
