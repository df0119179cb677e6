//! Why the actuarial balance differs from the starting point's.

use paygo_model::explained::{Explained, Step, Subject};
use paygo_scenario::field::Field;
use paygo_scenario::{Inputs, Problem, Scenario};

use crate::report::{Axis, Chart, Report, Section, Unit};

/// Whether any change moves the scheme.
pub fn is_explained(scenario: &Scenario) -> bool {
    scenario.baseline().is_some_and(|start| changed(&start, scenario).any(|field| Subject::of(field).is_some()))
}

fn changed<'a>(start: &'a Scenario, scenario: &'a Scenario) -> impl Iterator<Item = &'static Field> + 'a {
    scenario.fields().filter(|field| !field.is_same(&start.inputs, &scenario.inputs))
}

pub fn explained(scenario: &Scenario) -> Result<Report, Problem> {
    let Some(start) = scenario.baseline() else { return Ok(Report::default()) };
    let Explained { first, steps } = Explained::between(&start.inputs, &scenario.inputs, changed(&start, scenario))?;
    let changes = steps.iter().map(|step| (name(step, &scenario.inputs), step.change));
    let steps_shown = [(scenario.start_name(), first)].into_iter().chain(changes).collect();
    let chart = Chart::waterfall(
        "explained",
        "From the starting point to this scenario",
        Axis::new("Actuarial balance", Unit::of_payroll().decimals(2)),
        steps_shown,
        "This scenario",
    );
    let chart = chart
        .caption("Each change is made on top of those before it, so its size depends a little on the order.")
        .wide();
    let section = (!steps.is_empty()).then(|| Section::new("What has changed", vec![chart], Vec::new()));
    Ok(Report { sections: section.into_iter().collect(), ..Report::default() })
}

fn name(step: &Step, inputs: &Inputs) -> String {
    let subject =
        Subject::of(step.fields[0]).filter(|&first| step.fields.iter().all(|field| Subject::of(field) == Some(first)));
    match (&step.fields[..], subject) {
        ([only], _) => return only.title(inputs),
        (_, Some(Subject::Population)) => "The population",
        (_, Some(Subject::Economy)) => "The economy",
        (_, Some(Subject::Members)) => "The members",
        (_, Some(Subject::Law)) => "The law",
        (_, Some(Subject::Levers)) => "The designer’s levers",
        (_, None) => "Several changes",
    }
    .into()
}
