//! Can the scheme pay?

mod charts;
#[cfg(test)]
mod tests;

use super::World;
use super::report::{Figure, Report, Section, Unit};
use crate::law::BalancingRule;
use crate::scenario::{Inputs, Problem};
use crate::scheme::{Account, Finances, Kind, Projection};
use charts::Shown;

/// For each contributor, at the horizon.
const FEW_PENSIONERS: f64 = 0.05;

pub fn report(inputs: &Inputs) -> Result<Report, Problem> {
    let mut notes = notes(inputs)?;
    World::new(inputs, 0)?.project(|projection| {
        let finances = projection.finances();
        notes.extend(few_qualify(projection));
        let shown = Shown { inputs, projection, finances: &finances };
        Report {
            finding: finding(&finances),
            notes,
            figures: figures(inputs, projection, &finances),
            sections: vec![
                Section::new("Money", vec![shown.fund(), shown.flows(), shown.cost_rate()], vec![]),
                Section::new(
                    "People",
                    vec![shown.people(), shown.ratios(), shown.pensions_by_kind()],
                    vec![shown.table()],
                ),
            ],
            ..Report::default()
        }
    })
}

/// What every view of the whole scheme should say of its inputs.
pub fn notes(inputs: &Inputs) -> Result<Vec<String>, Problem> {
    let funded = inputs
        .law
        .funded
        .exists()
        .then(|| "Everyone is taken to stay in the public scheme: the funded pillar is left out.".into());
    Ok(funded.into_iter().chain(super::data::mortality_notes(inputs)?).collect())
}

/// A long minimum service can make a scheme solvent by paying almost nobody.
pub fn few_qualify(projection: &Projection) -> Option<String> {
    let last = projection.years.at(projection.horizon_year());
    let share = last.paid.pensioners[Kind::OldAge as usize] / last.contributors;
    (share < FEW_PENSIONERS).then(|| {
        "Very few members ever draw a pension here. Check the minimum service against density and turnover, under “The scheme”.".into()
    })
}

pub fn finding(finances: &Finances) -> String {
    let last = finances.last_valued();
    let percent = |share: f64| Unit::rate().decimals(0).format(share);
    match (finances.exhaustion(), finances.peak()) {
        (None, _) => format!("The scheme can pay every pension that it promises, at least until {}.", last.year),
        (Some(end), peak) => {
            let peak = peak.filter(|peak| peak.year > finances.accounts[0].year && peak.year < end.year);
            let opening = peak
                .map_or("The fund".into(), |peak| format!("The fund peaks in {}, in money of the day, and", peak.year));
            format!(
                "{opening} runs out in {}; by {} revenue covers {} of what is promised.",
                end.year,
                last.year,
                percent(last.payable())
            )
        }
    }
}

pub fn exhaustion_figure(finances: &Finances) -> Figure {
    let method = "The first year in which the fund and that year’s revenue together fall short of promised spending.";
    Figure::new("exhaustion_year", "Fund runs out", finances.exhaustion().map(year), Unit::year(), method)
        .or_say(not_by_horizon(finances))
}

fn not_by_horizon(finances: &Finances) -> String {
    format!("Not by {}", finances.last_valued().year)
}

pub fn balance_figure(finances: &Finances) -> Figure {
    let method = "As the US Trustees define it: the opening fund and revenue, less spending and a closing reserve of one year’s \
                  spending, over payroll, all in present values at the fund’s return.";
    let unit = Unit::of_payroll().decimals(2);
    Figure::new("actuarial_balance", "Actuarial balance", Some(finances.actuarial_balance()), unit, method)
        .remark(format!("over {} years", finances.valued().len()))
}

pub fn balancing_figure(projection: &Projection) -> Figure {
    let method = "The constant contribution rate, from the base year on, that makes the actuarial balance zero.";
    let rate = projection.balancing_rate();
    let remark = if rate.is_some() {
        format!("contribution rate, from {}", projection.setting.base_year())
    } else if projection.setting.law.balancing.rule == BalancingRule::Reserve {
        "automatic balancing fits pensions to any rate".into()
    } else {
        "it balances with no contributions".into()
    };
    Figure::new("balancing_rate", "Balancing rate", rate, Unit::rate(), method).remark(remark)
}

fn year(account: &Account) -> f64 {
    account.year.into()
}

fn figures(inputs: &Inputs, projection: &Projection, finances: &Finances) -> Vec<Figure> {
    let (peak, last) = (finances.peak(), finances.last_valued());
    let afterwards =
        finances.exhaustion().map(|end| finances.accounts[(end.year + 1 - finances.accounts[0].year) as usize]);
    let without_return = finances.valued().iter().find(|account| account.spending > account.revenue);
    let without_return = without_return.filter(|account| account.balance() >= 0.0);
    let size = peak.map(|peak| format!("at {}, nominal", Unit::nominal_money(&inputs.economy).format(peak.fund)));
    vec![
        exhaustion_figure(finances),
        Figure::new(
            "peak_year",
            "Fund peaks",
            peak.map(year),
            Unit::year(),
            "The year at whose end the fund is largest in money of the day.",
        )
        .or_say(if last.fund > 0.0 { not_by_horizon(finances) } else { "No fund".into() })
        .remark(size.unwrap_or(if last.fund > 0.0 { "still growing" } else { "" }.into())),
        balance_figure(finances),
        Figure::new(
            "payable_share",
            "Payable afterwards",
            afterwards.map(|after| after.payable()),
            Unit::rate().decimals(0),
            "Revenue over promised spending, in the first full year after the fund has run out.",
        )
        .or_say("All")
        .remark(afterwards.map_or("the fund lasts".into(), |after| format!("of pensions in {}", after.year))),
        Figure::new(
            "first_deficit_year",
            "First deficit",
            finances.first_deficit().map(year),
            Unit::year(),
            "The first year in which spending passes revenue and the fund’s return together.",
        )
        .or_say(not_by_horizon(finances))
        .remark(without_return.map(|account| format!("{} without the fund’s return", account.year)).unwrap_or_default())
        .secondary(),
        balancing_figure(projection).secondary(),
        Figure::new(
            "final_cost_rate",
            "Cost rate at the horizon",
            Some(last.spending / last.payroll),
            Unit::of_payroll(),
            "Spending over payroll: the contribution rate that would pay that year’s pensions with no fund.",
        )
        .remark(format!("in {}", last.year))
        .secondary(),
    ]
}
