use paygo_engine::law::FinancingRule;
use paygo_scenario::Inputs;

use super::numbers::Valuation;
use super::of_gdp;
use crate::report::{Message, message};

pub fn finding(inputs: &Inputs, valuation: &Valuation) -> Message {
    let [debt, asset] = [valuation.sheet.debt(), valuation.asset()].map(|share| of_gdp().quote(share.abs()));
    let horizon = valuation.horizon;
    match (valuation.asset() < 0.0, inputs.debt.counts_horizon_liability) {
        (true, true) => {
            message!(
                "debt_negative-asset",
                "Pensions earned so far are worth {debt} of GDP, and staying open adds a further {asset}.",
                debt,
                asset
            )
        }
        (true, false) => message!(
            "debt_negative-asset",
            "Pensions earned so far are worth {debt} of GDP, and staying open adds a further {asset} by {horizon}.",
            debt,
            asset,
            horizon
        ),
        (false, true) => message!(
            "debt_positive-asset",
            "Pensions earned so far are worth {debt} of GDP, and future contributions exceed the pensions that they earn by {asset} of GDP.",
            debt,
            asset
        ),
        (false, false) => message!(
            "debt_positive-asset",
            "Pensions earned so far are worth {debt} of GDP, and contributions up to {horizon} exceed the pensions that they earn by {asset} of GDP.",
            debt,
            horizon,
            asset
        ),
    }
}

pub fn meaning(valuation: &Valuation) -> &'static str {
    if valuation.asset() < 0.0 {
        "The pay-as-you-go asset is negative: new contributions bring promises that are worth more than they are, so none is left to pay the debt, and keeping the scheme open makes it worse."
    } else {
        "The pay-as-you-go asset is positive: new contributions are worth more than the promises that they bring, and the surplus helps to pay the debt. A negative asset would add to it."
    }
}

/// The projection stops at the horizon, and this view does not.
pub fn against_projection(valuation: &Valuation) -> Option<String> {
    let (horizon, left) = (valuation.horizon, of_gdp().format(valuation.contingent()));
    (valuation.actuarial_deficit <= 0.0 && valuation.contingent() > 0.005).then(|| {
        format!(
            "Projection finds no actuarial deficit, as it stops in {horizon} and counts the state’s transfers. Here all that is \
             earned by then counts and no transfer does, which leaves {left} of GDP to the state."
        )
    })
}

pub fn beyond_horizon(inputs: &Inputs, valuation: &Valuation) -> Option<String> {
    let (horizon, asset) = (valuation.horizon, of_gdp().format(valuation.asset_after_horizon()));
    (!inputs.debt.counts_horizon_liability)
        .then(|| format!("Counting the pensions still owed in {horizon}, the pay-as-you-go asset is {asset} of GDP."))
}

pub fn cut_short(valuation: &Valuation) -> Option<String> {
    let note =
        "The projection ends before the last of these rights is paid, so they are understated. Shorten the horizon.";
    valuation.is_cut_short.then(|| note.into())
}

pub fn before_balancing(inputs: &Inputs) -> Option<String> {
    let note = "The debt is what the law promises before automatic balancing. The financing gap is after it.";
    inputs.law.balances_itself().then(|| note.into())
}

pub fn before_financing(inputs: &Inputs) -> Option<String> {
    let note = "The gap is at today’s contribution rate. Under this law that rate moves to close it, so contributors would pay it.";
    (inputs.law.financed_by() == FinancingRule::Rate).then(|| note.into())
}
