use std::cell::LazyCell;

use paygo_engine::scheme::Projection;
use paygo_model::World;
use paygo_model::debt::{Grid, RATES};
use paygo_scenario::{Inputs, Problem};

use super::{Fill, unknown};
use crate::analysis::debt::{Schemes, other_schemes};

pub fn measure(inputs: &Inputs, fill: Fill) -> Result<(), Problem> {
    let country = LazyCell::new(|| Schemes::of(inputs));
    let spending = |projection: &Projection| {
        let year = projection.setting.base_year();
        projection.years.at(year).paid.total() / projection.gdp.at(year)
    };
    let pensioners = |projection: &Projection| projection.years.at(projection.setting.base_year()).dependency();
    let today = |inputs: &Inputs, read: &dyn Fn(&Projection) -> f64| World::new(inputs, 0)?.project(read);
    fill(&|value| {
        let rule = ["wages", "prices"].iter().position(|rule| *rule == value.of);
        let case = rule.zip(RATES.iter().position(|rate| *rate == value.at)).ok_or_else(|| unknown(value));
        let sheet = || case.clone().and_then(|(rule, rate)| Ok(Grid::new(inputs)?.at(rate, rule)));
        let sheets = || {
            let ((rule, rate), schemes) = (case.clone()?, country.as_ref().map_err(Problem::clone)?);
            Ok::<_, Problem>(schemes.grids.iter().map(move |grid| grid.at(rate, rule)))
        };
        Ok(Some(match &value.measure[..] {
            "debt" => sheet()?.debt(),
            "asset" => sheet()?.asset,
            "country_debt" => sheets()?.map(|sheet| sheet.debt()).sum(),
            "country_asset" => sheets()?.map(|sheet| sheet.asset).sum(),
            "spending" => today(inputs, &spending)?,
            "years_of_spending" => sheet()?.debt() / today(inputs, &spending)?,
            "dependency" => today(inputs, &pensioners)?,
            "country_spending" => {
                let others = other_schemes(inputs)?;
                others
                    .iter()
                    .map(|other| &other.1)
                    .chain([inputs])
                    .map(|own| today(own, &spending))
                    .sum::<Result<_, _>>()?
            }
            "fiscal_balance_at_growth" => inputs.debt.plan.balance(inputs.debt.explicit, value.at),
            _ => return Err(unknown(value)),
        }))
    })
}
