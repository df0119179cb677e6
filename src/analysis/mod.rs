//! One module a view: a scenario in, a report out.

mod data;
mod debt;
pub mod designer;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod export;
mod form;
mod generations;
mod lives;
mod projection;
mod reference;
mod reforms;
mod replications;
pub mod report;
mod returns;
pub mod tasks;
#[cfg(test)]
mod tests;
mod words;
mod worker;
pub mod workloads;
mod world;

pub use form::Form;
use form::is_of_whole_scheme;
pub use report::Report;
pub use world::World;

use crate::math::memoised;
use crate::scenario::{Problem, Scenario, View};
use tasks::Task;

/// Answers a view's question for a scenario, with the unchanged preset for comparison.
///
/// # Errors
/// If the scenario's values contradict each other, or the view has no report.
pub fn analyse(view: View, scenario: &Scenario) -> Result<Report, Problem> {
    let mut report = analyse_quickly(view, scenario)?;
    for task in std::mem::take(&mut report.tasks) {
        report.absorb(&task.run(scenario)?);
    }
    Ok(report)
}

/// What can be had within a frame. The report lists the tasks that complete it.
pub fn analyse_quickly(view: View, scenario: &Scenario) -> Result<Report, Problem> {
    let report = match Task::for_whole(view, &scenario.inputs)? {
        Some(task) => Report { tasks: vec![task], ..Report::default() },
        None if view == View::Reference => reference::report(scenario),
        None => compared(view, scenario)?,
    };
    let caveat = if is_of_whole_scheme(view) { scenario.origin().finances() } else { "" }.into();
    Ok(Report { view, scenario: scenario.name(), caveat, ..report })
}

fn uncompared(view: View, scenario: &Scenario) -> Result<Report, Problem> {
    if view == View::Designer {
        return designer::report(&scenario.inputs);
    }
    let pulled: Vec<_> = scenario.inputs.pulled_levers().map(|field| field.label.to_ascii_lowercase()).collect();
    // Levers are a reform of the latest law, so they take the place of the preset's own.
    let is_reformed = !pulled.is_empty() && scenario.reforms_passed() == scenario.origin().reforms.len();
    let effective = Scenario {
        inputs: scenario.inputs.effective()?.into_owned(),
        reform: scenario.reform.filter(|_| !is_reformed),
        ..*scenario
    };
    let mut report = of_view(view, &effective)?;
    if !pulled.is_empty() && view != View::Data {
        report.notes.push(format!("These results include the reform set in the designer: {}.", pulled.join(", ")));
    }
    Ok(report)
}

fn of_view(view: View, scenario: &Scenario) -> Result<Report, Problem> {
    let inputs = &scenario.inputs;
    match view {
        View::Worker => worker::report(inputs),
        View::Data => data::report(inputs),
        View::Returns => returns::report(inputs),
        View::Projection => projection::report(inputs),
        View::Generations => generations::report(inputs),
        View::Debt => debt::report(inputs),
        View::Reforms => reforms::report(scenario),
        View::Home | View::Lessons | View::Reference | View::Replications | View::Designer => {
            Err(Problem::general("This page has no report. Name a view, as in #/worker."))
        }
    }
}

fn compared(view: View, scenario: &Scenario) -> Result<Report, Problem> {
    let mut report = uncompared(view, scenario)?;
    // Without a reform of its own, the preset changes nobody's wealth.
    if let Some(mut preset) = scenario.baseline().filter(|_| view != View::Reforms || scenario.reform.is_some()) {
        // Another country's people are no baseline for this one's.
        let country = if view == View::Data { &scenario.inputs } else { &preset.inputs }.demography.country.clone();
        preset.inputs.demography.country = country;
        let key = (view, preset);
        match memoised!((View, Scenario) => Report, &key, uncompared(view, &key.1)) {
            Ok(baseline) => report.compare_with(&baseline),
            Err(problem) if problem.awaits.is_some() => return Err(problem),
            Err(_) => {}
        }
    }
    let form = Form::of(view);
    let is_idle =
        |field: &_| form.as_ref().is_some_and(|form| form.has(field)) && !Form::uses(view, field, &scenario.inputs);
    let idle = scenario.changed_fields().filter(|field| is_idle(field));
    report
        .notes
        .extend(idle.map(|field| format!("“{}” is changed, but other settings leave it without effect.", field.label)));
    Ok(report)
}

impl Scenario {
    fn name(&self) -> String {
        let name = &self.origin().name;
        let preset = self.chosen_reform().map_or(name.clone(), |reform| format!("{name}, law of {}", reform.year));
        match self.inputs.title.trim() {
            "" if self.baseline().is_some() => format!("{preset}, changed"),
            "" => preset,
            title => title.into(),
        }
    }
}
