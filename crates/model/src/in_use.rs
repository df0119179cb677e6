//! What is worked out for the fields that are left to the model, by key.

use paygo_engine::demography::LAST_YEAR;
use paygo_engine::scheme::{Check, Finances, Measure, Projection};
use paygo_scenario::{Inputs, fields};

use crate::CachedDemography;

pub type InUse = Vec<(&'static str, f64)>;

/// The defaults that need no projection.
pub fn of_inputs(inputs: &Inputs) -> InUse {
    let year = inputs.economy.base_year;
    let starts =
        fields::all().map(|field| field.key).filter(|key| key.starts_with("lever.") && key.ends_with(".start"));
    let next_year = starts.chain(["law.balancing.from"]).map(|key| (key, (year + 1).into()));
    next_year.chain([("tax.year", year.into()), ("economy.fund_return", inputs.economy.fund_return_in(year))]).collect()
}

/// The UN's fertility in its last year, once the country's file is at hand.
pub fn of_population(inputs: &Inputs) -> Option<(&'static str, f64)> {
    let path = inputs.demography.medium_path().ok()?;
    Some(("demography.fertility", path.total_fertility(LAST_YEAR)))
}

/// The base year's totals.
pub fn of_scheme(projection: &Projection, finances: &Finances) -> InUse {
    let gdp = projection.gdp.at(projection.setting.base_year());
    let of_check = |check: Check| {
        let value = check.observed.unwrap_or(check.modelled);
        let share = (check.measure == Measure::Spending).then_some(("scheme.spending", value / gdp));
        [(key(check.measure), value)].into_iter().chain(share)
    };
    let others = [("economy.gdp", gdp), ("scheme.fund", finances.opening_fund)];
    projection.checks().into_iter().flat_map(of_check).chain(others).collect()
}

fn key(measure: Measure) -> &'static str {
    match measure {
        Measure::Contributors => "scheme.contributors",
        Measure::Contributions => "scheme.contributions",
        Measure::Pensioners => "scheme.pensioners",
        Measure::Disabled => "scheme.pensioners.disabled",
        Measure::Survivors => "scheme.pensioners.survivors",
        Measure::NewPensioners => "scheme.new_pensioners",
        Measure::NewPension => "scheme.new_pension",
        Measure::Spending => "scheme.spending.amount",
    }
}
