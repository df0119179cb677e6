//! A scenario's law, set to work in its economy.

use std::ops::RangeInclusive;
use std::rc::Rc;

use paygo_engine::demography::{Mortality, People, Yearly};
use paygo_engine::law::{Calculator, Law, Surroundings};
use paygo_scenario::{Inputs, Problem};

use crate::CachedDemography;

/// For single workers born in `cohorts`.
pub fn calculator(inputs: &Inputs, cohorts: RangeInclusive<i32>) -> Result<Calculator, Problem> {
    calculator_of(inputs, inputs.legislation().enacted()?, cohorts, None, true)
}

/// For laws that need not be the scenario's. `lived` replaces its mortality, and its population after the base year.
pub(super) fn calculator_of(
    inputs: &Inputs,
    laws: Vec<(i32, Law)>,
    cohorts: RangeInclusive<i32>,
    lived: Option<(&Rc<Mortality>, &Yearly<People>)>,
    is_balanced: bool,
) -> Result<Calculator, Problem> {
    let needs = |need: fn(&Law) -> bool| laws.iter().any(|(_, law)| need(law));
    let mortality = || lived.map_or_else(|| inputs.demography.mortality(), |lived| Ok(lived.0.clone()));
    let working_age = || {
        let expected = inputs.demography.population()?;
        let people =
            |year| lived.filter(|_| year > inputs.economy.base_year).map_or(&*expected, |lived| lived.1).at(year);
        Ok::<_, Problem>(Yearly::from_fn(expected.years(), |year| people(year).aged(20..65)))
    };
    let around = Surroundings {
        economy: &inputs.economy,
        mortality: needs(Law::needs_mortality).then(mortality).transpose()?,
        working_age: needs(Law::needs_population).then(working_age).transpose()?,
        balanced: inputs.balanced.clone().filter(|_| is_balanced),
        cohorts,
    };
    Ok(Calculator::new(laws, around)?)
}
