//! The worker's results in sentences.

use super::Outcome;
use crate::analysis::report::{Quantity, Table, Unit};
use crate::career::EarningsPath;
use crate::demography::Sex;
use crate::law::Limit;
use crate::scenario::Inputs;

/// Rates that differ by less than this are written alike.
const SAME_RATE: f64 = 0.0005;

pub fn finding(inputs: &Inputs, outcome: &Outcome) -> String {
    let (person, pronoun) = match inputs.worker.member.sex {
        Sex::Male => ("man", "he"),
        Sex::Female => ("woman", "she"),
    };
    let valuation = outcome.valuation();
    let (Some(fair), Some(charged)) = (valuation.fair_rate(), valuation.charged_rate()) else {
        return format!("This {person} never contributes, and earns no pension.");
    };
    let years = Unit::new(Quantity::Years, 1);
    match &outcome.lifetime.award {
        Err(short) => {
            let [served, required] = [short.years, short.required].map(|count| years.format(count).replace(".0", ""));
            return format!(
                "This {person} earns no pension: {pronoun} contributes for {served}, and the law asks for {required}."
            );
        }
        Ok(award) if award.pension + award.annuity == 0.0 => {
            return format!("These rules give this {person} a pension of nothing.");
        }
        Ok(award) if valuation.benefits == 0.0 => {
            return format!("This {person} dies before the pension starts at {}, and gets nothing back.", award.age);
        }
        Ok(_) => {}
    }
    let opening = format!("A contribution rate of {} would pay for this {person}’s pension", Unit::rate().format(fair));
    let gets = if inputs.death_age.is_some() { "gets" } else { "can expect" };
    let charge = Unit::rate().format(charged);
    match valuation.benefit_ratio() {
        None => format!("{opening}; the scheme charges nothing."),
        Some(_) if (fair - charged).abs() < SAME_RATE => format!("{opening}, and that is what the scheme charges."),
        Some(ratio) if ratio < 1.0 => {
            let share = Unit::rate().decimals(0).format(ratio.min(0.99));
            format!(
                "{opening}; at the {charge} charged, {pronoun} {gets} back {share} of the contributions’ present value."
            )
        }
        Some(ratio) => {
            let extra = Unit::rate().decimals(0).format((ratio - 1.0).max(0.01));
            format!(
                "{opening}; at the {charge} charged, {pronoun} {gets} back {extra} more than the contributions’ present value."
            )
        }
    }
}

pub fn notes(inputs: &Inputs, outcome: &Outcome) -> Vec<String> {
    let worker = &inputs.worker;
    let mut notes = Vec::new();
    if let Ok(award) = &outcome.lifetime.award {
        if award.age > worker.retirement_age {
            notes.push(format!(
                "Work stops at {}, but the law pays no pension before {}.",
                worker.retirement_age, award.age
            ));
        }
        notes.extend(award.limit.map(|limit| match limit {
            Limit::Minimum => "The formula gives less than the minimum pension, which is paid instead.".into(),
            Limit::Guarantee => "The guaranteed rules give a higher pension, which is paid instead.".into(),
            Limit::Maximum => "The formula gives more than the maximum pension, which is paid instead.".into(),
        }));
    }
    let last_year = worker.member.birth_year + worker.retirement_age.years().ceil() as i32 - 1;
    if worker.path == EarningsPath::History
        && worker.history.iter().any(|&(year, earned)| year > last_year && earned > 0.0)
    {
        notes.push(format!("Earnings listed after {last_year} come after retirement, and are not counted."));
    }
    notes
}

pub fn calculation(inputs: &Inputs, outcome: &Outcome) -> Option<Table> {
    let award = outcome.lifetime.award.as_ref().ok()?;
    let (nominal, real) = (Unit::nominal_money(&inputs.economy), Unit::real_money(&inputs.economy));
    let in_award_year = |amount| format!("{} a year, in {} prices", nominal.format(amount), award.year);
    let in_real_terms = |amount| format!("{}, in {} prices", real.format(amount), inputs.economy.base_year);
    let valuation = outcome.valuation();
    let steps = [
        ("Service", Some(Unit::new(Quantity::Years, 1).format(award.service))),
        ("Reference wage", Some(in_award_year(award.reference_wage))),
        ("After its brackets", (award.counted_wage != award.reference_wage).then(|| in_award_year(award.counted_wage))),
        ("× share earned", Some(Unit::rate().format(award.accrual))),
        ("× life-expectancy factor", award.longevity_factor.map(|factor| Unit::number(3).format(factor))),
        (
            "× early or late adjustment",
            (award.age_adjustment != 1.0).then(|| Unit::number(3).format(award.age_adjustment)),
        ),
        ("× uplift", (award.uplift != 0.0).then(|| Unit::number(3).format(1.0 + award.uplift))),
        ("+ flat part", (award.flat > 0.0).then(|| in_award_year(award.flat))),
        ("First pension", Some(format!("{}, from age {}", in_award_year(award.pension), award.age))),
        ("+ funded annuity", (award.annuity > 0.0).then(|| in_award_year(award.annuity))),
        ("Present value of pensions", Some(in_real_terms(valuation.benefits))),
        ("Present value of contributions", Some(in_real_terms(valuation.contributions))),
    ];
    let rows = steps.into_iter().filter_map(|(step, value)| Some([step.into(), value?.into()]));
    let table = Table::new("How the pension is worked out", "From the career to the present values, step by step.");
    Some(table.text_column("Step").text_column("Value").rows(rows).folded())
}
