use paygo_engine::law::{Component, Payer};
use paygo_model::careers::{Design, Formula, Study};
use paygo_scenario::{Inputs, Problem, Rules};

use super::figures::rate_unit;
use super::numbers::{self, Eligibility};
use crate::report::{Finding, Unit, message, notes, paragraph};

pub fn finding(inputs: &Inputs, study: &Study) -> Finding {
    let Some(ends) = numbers::ends(&study.current) else {
        let count = study.careers.len() as i32;
        return message!("no-returns", "None of these {count} careers has a rate of return.", count).into();
    };
    let unit = rate_unit(inputs).decimals(1);
    let ([low, high], basis) = (ends.map(|rate| unit.quote(rate)), unit.basis.clone());
    match numbers::narrowing(study).map(|share| Unit::rate().decimals(0).quote(share)) {
        Some(share) => message!(
            "range-of-returns_formula-narrows",
            "One law returns from {low} to {high} a year, {basis}, depending on the career; a formula on service \
             and age would bring the middle half of careers {share} closer together.",
            low,
            high,
            basis,
            share
        ),
        None => message!(
            "range-of-returns",
            "One law returns from {low} to {high} a year, {basis}, depending on the career.",
            low,
            high,
            basis
        ),
    }
    .into()
}

pub fn notes(inputs: &Inputs, study: &Study) -> Vec<String> {
    let (all, unpaid, unsolved) =
        (study.careers.len(), study.current.without_pension(), study.current.without_return());
    let extremes =
        numbers::wider_extremes(study).map(|ends| ends.map(|rate| rate_unit(inputs).decimals(1).format(rate)));
    let from_budget = inputs
        .law
        .components()
        .map(|(_, component)| component)
        .filter(|component| component.paid_by() == Payer::Budget);
    let notes = [
        notes::listed(from_budget.map(Component::title)).map(|names| {
            format!("Pensions from the budget are no return on contributions, and are left out: {names}.")
        }),
        (unpaid > 0)
            .then(|| format!("{unpaid} of the {all} careers earn no pension by their contributions, and are left out of the statistics.")),
        (unsolved > 0).then(|| {
            format!(
                "{unsolved} of the {all} careers have no single rate of return, and are left out of the statistics."
            )
        }),
        extremes.map(|[low, high]| {
            format!("The formula on service and age does not mend the extremes: its returns run from {low} to {high}.")
        }),
    ];
    notes.into_iter().flatten().collect()
}

pub fn formula(formula: &Formula) -> String {
    let base = Unit::rate().format(formula.base);
    let [for_service, for_age] =
        [formula.for_service, formula.for_age].map(|share| Unit::rate().decimals(2).format(share.abs()));
    let [service, age] = [formula.from_service, formula.from_age].map(|years| (100.0 * years).round() / 100.0);
    let (falls_with_service, falls_with_age) =
        (formula.for_service < 0.0, (formula.for_age != 0.0).then_some(formula.for_age < 0.0));
    match (falls_with_service, falls_with_age) {
        (false, None) => {
            format!("{base} of the reference wage, plus {for_service} for each year of service beyond {service}")
        }
        (false, Some(false)) => format!(
            "{base} of the reference wage, plus {for_service} for each year of service beyond {service}, plus {for_age} for each year of age beyond {age}"
        ),
        (false, Some(true)) => format!(
            "{base} of the reference wage, plus {for_service} for each year of service beyond {service}, less {for_age} for each year of age beyond {age}"
        ),
        (true, None) => {
            format!("{base} of the reference wage, less {for_service} for each year of service beyond {service}")
        }
        (true, Some(false)) => format!(
            "{base} of the reference wage, less {for_service} for each year of service beyond {service}, plus {for_age} for each year of age beyond {age}"
        ),
        (true, Some(true)) => format!(
            "{base} of the reference wage, less {for_service} for each year of service beyond {service}, less {for_age} for each year of age beyond {age}"
        ),
    }
}

pub fn design(inputs: &Inputs, design: &Design) -> String {
    let (target, pension) = (rate_unit(inputs).format(design.target), formula(&design.formulas[1].0));
    let others = (inputs.law.components().count() > 1)
        .then(|| "Each formula replaces all the components, and charges the main contribution alone.".into());
    let aim = format!(
        "A fair pension would give every career the same return of {target}. L1 comes as close to that as a straight line in \
         service can, and L2 adds the retirement age. L2 pays {pension}."
    );
    paragraph([aim].into_iter().chain(others))
}

pub fn eligibility(inputs: &Inputs, study: &Study, eligibility: &Eligibility) -> Result<String, Problem> {
    let Eligibility { band, conditions, kept, outside, .. } = eligibility;
    let [low, high] = [band.start(), band.end()].map(|&rate| rate_unit(inputs).format(rate));
    if band.is_empty() {
        return Err(Problem::at(
            "design.band.high",
            format!("The highest acceptable return ({high}) is below the lowest ({low})."),
        ));
    }
    let rules = match inputs.design.rules {
        Rules::Current => "the law as it is",
        Rules::ByService => "L1",
        Rules::ByServiceAndAge => "L2",
    };
    let Some(best) = conditions else {
        return Ok(format!("Under {rules}, no conditions keep returns between {low} and {high}."));
    };
    let (shortest, earliest, latest, all) = (best.shortest, best.ages.start(), best.ages.end(), study.careers.len());
    Ok(paragraph([
        format!(
            "Under {rules}, asking for {shortest} years of work and retirement from {earliest} to {latest} keeps {kept} of the {all} careers."
        ),
        match outside {
            0 => format!("All of them return between {low} and {high}."),
            _ => format!("{outside} of them do not return between {low} and {high}."),
        },
    ]))
}
