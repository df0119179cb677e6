//! Our value for each measure that a paper reports.

mod careers;
mod debt;
mod reform;
mod scheme;
mod worker;

use paygo_scenario::{Problem, Scenario, View};

use super::case::Value;

/// `Ok(None)` is a measure that exists, and has no value in this scenario.
type Measured = Result<Option<f64>, Problem>;

/// Gives each value of one scenario what a function makes of it.
type Fill<'a> = &'a mut dyn FnMut(&dyn Fn(&Value) -> Measured) -> Result<(), Problem>;

/// Computes values that share a view and a scenario, which is set up as a user would, with the query of a link.
pub fn measure(values: &mut [&mut Value]) -> Result<(), Problem> {
    let (view, scenario) = (values[0].view, Scenario::from_query(&values[0].query)?);
    let fill: Fill =
        &mut |of| values.iter_mut().try_for_each(|value| of(value).map(|computed| value.computed = computed));
    match view {
        View::Worker => worker::measure(&scenario.inputs, fill),
        View::Returns => careers::measure(&scenario.inputs, fill),
        View::Reforms => reform::measure(&scenario, fill),
        View::Projection => scheme::finances(&scenario.inputs, fill),
        View::Generations => scheme::generations(&scenario.inputs, fill),
        View::Debt => debt::measure(&scenario.inputs, fill),
        _ => fill(&|value| Err(unknown(value))),
    }
}

fn unknown(Value { measure, of, at, .. }: &Value) -> Problem {
    Problem::general(format!("This view has no measure “{measure}” of “{of}” at {at}."))
}
