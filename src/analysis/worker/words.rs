//! The worker's results in sentences.

use super::numbers::{self, Verdict};
use super::steps::{in_years, too_short};
use crate::demography::Sex::{Female, Male};
use crate::law::{Combine, Limit, Payer, Refusal};
use crate::model::Outcome;
use crate::report::{Unit, notes, paragraph};
use crate::scenario::Inputs;

/// What the pension comes to, where the law is more than one contributory formula.
pub fn pension(outcome: &Outcome) -> Option<String> {
    let (inputs, first) = (outcome.inputs, &outcome.first);
    let is_plain =
        inputs.law.components().count() == 1 && !inputs.law.tax.exists() && inputs.law.main.payer != Payer::Budget;
    let is_drawn = first.gross > 0.0 && inputs.death_age.is_none_or(|death| death > first.age);
    let share = Unit::rate().decimals(0).format(outcome.replacement_rate().filter(|_| is_drawn && !is_plain)?);
    let (monthly, age, year) =
        (Unit::real_money(&inputs.economy).format(first.gross / 12.0), first.age, inputs.economy.base_year);
    Some(match inputs.worker.member.sex {
        Male => format!(
            "From {age}, this man gets {monthly} a month before tax, in {year} prices: {share} of his last wage."
        ),
        Female => format!(
            "From {age}, this woman gets {monthly} a month before tax, in {year} prices: {share} of her last wage."
        ),
    })
}

/// Where contributions buy only the rest.
pub fn from_taxes(outcome: &Outcome) -> Option<String> {
    let share = outcome.share_from(|rules| rules.payer == Payer::Budget);
    let said = format!(
        "Taxes pay for {share} of it, which the next figures leave out.",
        share = Unit::rate().decimals(0).format(share)
    );
    (0.005..0.995).contains(&share).then_some(said)
}

pub fn finding(inputs: &Inputs, verdict: &Verdict) -> String {
    let (sex, knows_lifespan) = (inputs.worker.member.sex, inputs.death_age.is_some());
    let (rate, percent) = (|rate| Unit::rate().format(rate), |share| Unit::rate().decimals(0).format(share));
    match *verdict {
        Verdict::NeverContributes => match sex {
            Male => "This man never contributes, and earns no pension.".into(),
            Female => "This woman never contributes, and earns no pension.".into(),
        },
        Verdict::FromBudget => "Taxes pay for all of this pension, so it has no fair rate and no return.".into(),
        Verdict::PaysForNothing => match sex {
            Male => "Taxes pay for all of this pension: his contributions earn none of their own.".into(),
            Female => "Taxes pay for all of this pension: her contributions earn none of their own.".into(),
        },
        Verdict::TooLittleService { served, required } => {
            let [served, required] = [served, required].map(in_years);
            match sex {
                Male => {
                    format!("This man earns no pension: he contributes for {served}, and the law asks for {required}.")
                }
                Female => format!(
                    "This woman earns no pension: she contributes for {served}, and the law asks for {required}."
                ),
            }
        }
        Verdict::Refunded { served, required } => {
            let [served, required] = [served, required].map(in_years);
            match sex {
                Male => format!(
                    "This man gets a refund in place of a pension: he contributes for {served}, and the law asks for {required}."
                ),
                Female => format!(
                    "This woman gets a refund in place of a pension: she contributes for {served}, and the law asks for {required}."
                ),
            }
        }
        Verdict::PensionOfNothing => match sex {
            Male => "These rules give this man a pension of nothing.".into(),
            Female => "These rules give this woman a pension of nothing.".into(),
        },
        Verdict::DiesBefore(age) => match sex {
            Male => format!("This man dies before the pension starts at {age}, and gets nothing back."),
            Female => format!("This woman dies before the pension starts at {age}, and gets nothing back."),
        },
        Verdict::Free { fair } => match (sex, rate(fair)) {
            (Male, fair) => {
                format!("A contribution rate of {fair} would pay for this man’s pension; the scheme charges nothing.")
            }
            (Female, fair) => {
                format!("A contribution rate of {fair} would pay for this woman’s pension; the scheme charges nothing.")
            }
        },
        Verdict::Even { fair } => match (sex, rate(fair)) {
            (Male, fair) => format!(
                "A contribution rate of {fair} would pay for this man’s pension, and that is what the scheme charges."
            ),
            (Female, fair) => format!(
                "A contribution rate of {fair} would pay for this woman’s pension, and that is what the scheme charges."
            ),
        },
        Verdict::GetsLess { fair, charged, share } => {
            let (fair, charged, share) = (rate(fair), rate(charged), percent(share));
            match (sex, knows_lifespan) {
                (Male, true) => format!(
                    "A contribution rate of {fair} would pay for this man’s pension; at the {charged} charged, he \
                     gets back {share} of the contributions’ present value."
                ),
                (Male, false) => format!(
                    "A contribution rate of {fair} would pay for this man’s pension; at the {charged} charged, he \
                     can expect back {share} of the contributions’ present value."
                ),
                (Female, true) => format!(
                    "A contribution rate of {fair} would pay for this woman’s pension; at the {charged} charged, she \
                     gets back {share} of the contributions’ present value."
                ),
                (Female, false) => format!(
                    "A contribution rate of {fair} would pay for this woman’s pension; at the {charged} charged, she \
                     can expect back {share} of the contributions’ present value."
                ),
            }
        }
        Verdict::GetsMore { fair, charged, extra } => {
            let (fair, charged) = (rate(fair), rate(charged));
            let extra = match extra < 2.0 {
                true => format!("{share} more than", share = percent(extra)),
                false => format!("{ratio} times", ratio = Unit::number(1).format(1.0 + extra)),
            };
            match (sex, knows_lifespan) {
                (Male, true) => format!(
                    "A contribution rate of {fair} would pay for this man’s pension; at the {charged} charged, he \
                     gets back {extra} the contributions’ present value."
                ),
                (Male, false) => format!(
                    "A contribution rate of {fair} would pay for this man’s pension; at the {charged} charged, he \
                     can expect back {extra} the contributions’ present value."
                ),
                (Female, true) => format!(
                    "A contribution rate of {fair} would pay for this woman’s pension; at the {charged} charged, she \
                     gets back {extra} the contributions’ present value."
                ),
                (Female, false) => format!(
                    "A contribution rate of {fair} would pay for this woman’s pension; at the {charged} charged, she \
                     can expect back {extra} the contributions’ present value."
                ),
            }
        }
    }
}

pub fn notes(inputs: &Inputs, outcome: &Outcome) -> Vec<String> {
    let worker = &inputs.worker;
    let (award, mut notes) = (&outcome.entitlement.award, Vec::new());
    let (stop, start, all) = (worker.retirement_age, award.age, outcome.first.age);
    if let Ok(grant) = award.main() {
        let waits = worker.claim_age.is_none() && inputs.law.waits_for_pension_age;
        let main = Some(inputs.law.main.title()).filter(|_| inputs.law.components().count() > 1);
        notes.extend(match (worker.claim_age, main) {
            (Some(claim), Some(main)) if start > claim => {
                Some(format!("The claim is made at {claim}, but “{main}” cannot start before {start}."))
            }
            (Some(claim), None) if start > claim => {
                Some(format!("The claim is made at {claim}, but the law pays no pension before {start}."))
            }
            (Some(claim), _) if claim < stop => Some(format!(
                "The pension starts at {claim}. Work after that is taken to pay nothing in and to earn nothing more."
            )),
            (None, _) if start > stop && waits => {
                Some(format!("Work stops at {stop}, and the pension is claimed at the pension age of {start}."))
            }
            (None, Some(main)) if start > stop => {
                Some(format!("Work stops at {stop}, but “{main}” cannot start before {start}."))
            }
            (None, None) if start > stop => {
                Some(format!("Work stops at {stop}, but the law pays no pension before {start}."))
            }
            _ => None,
        });
        notes.extend(grant.limit.map(|limit| match limit {
            Limit::Minimum => "The formula gives less than the minimum pension, which is paid instead.".into(),
            Limit::Maximum => "The formula gives more than the maximum pension, which is paid instead.".into(),
        }));
    }
    if let (&Err(Refusal::TooLittleService { years, required }), true) = (award.main(), outcome.first.gross > 0.0) {
        let name = inputs.law.main.title();
        notes.push(paragraph([format!("“{name}” is not paid."), too_short(years, required)]));
    }
    let paying = || {
        outcome
            .grants()
            .zip(&outcome.first.parts)
            .filter(|(_, paid)| **paid > 0.0)
            .filter_map(|((part, grant), _)| Some((&part.rules, grant.as_ref().ok()?)))
    };
    let sooner = notes::listed(paying().filter(|(_, grant)| grant.age < all).map(|(rules, _)| rules.title()));
    notes.extend(sooner.map(|names| {
        format!("The first pension is measured at {all}, once all of it has started. These start sooner: {names}.")
    }));
    let topping_up = notes::listed(
        paying().filter(|(rules, _)| rules.combines() == Combine::TopsUp).map(|(rules, _)| rules.title()),
    );
    notes.extend(
        topping_up.map(|names| format!("The formula gives less than the law guarantees, and is topped up by {names}.")),
    );
    let from_budget =
        notes::listed(paying().filter(|(rules, _)| rules.payer == Payer::Budget).map(|(rules, _)| rules.title()));
    notes.extend(from_budget.map(|names| {
        format!("Pensions from the budget count in the amount, but not in the fair rate or the return: {names}.")
    }));
    notes.extend(notes::before_balancing(inputs).filter(|_| !inputs.shows_payable));
    notes.extend((worker.arrival_age > worker.entry_age).then(|| {
        let (entry, arrival) = (worker.entry_age, worker.arrival_age);
        format!("Work starts at {entry}, before residence does at {arrival}. Those years count as contributions, but not as residence.")
    }));
    let cut_off = numbers::history_cut_off(inputs);
    notes.extend(
        cut_off.map(|year| format!("Earnings listed after {year} come after retirement, and are not counted.")),
    );
    notes
}
