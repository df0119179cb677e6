//! Reforms that have been named, to be compared.

use paygo_scenario::field::Field;
use paygo_scenario::fields::designer::{LEVERS, SOLVER, TIMING};
use paygo_scenario::{Inputs, Problem, View};

use crate::report::Action;

const MOST: usize = 4;
const KEY: &str = "designer.reforms";

fn lever_fields() -> impl Iterator<Item = &'static Field> {
    LEVERS.fields.iter().chain(TIMING.fields)
}

/// Each one's name, and the scenario's inputs with its levers.
pub fn reforms(inputs: &Inputs) -> Result<Vec<(&str, Inputs)>, Problem> {
    if inputs.designer.kept.len() > MOST {
        return Err(Problem::at(KEY, "At most four reforms can be compared. Remove one of the named reforms."));
    }
    let reform = |(name, query): &(String, String)| {
        inputs
            .without_levers()
            .with(query)
            .map_err(|problem| Problem::at(KEY, format!("The reform “{name}” cannot be read. {problem}")))
    };
    inputs.designer.kept.iter().map(|row| Ok((row.0.as_str(), reform(row)?))).collect()
}

pub fn actions(inputs: &Inputs) -> Vec<Action> {
    let (plain, kept) = (inputs.without_levers(), &inputs.designer.kept);
    let levers = inputs.query_from(&plain, lever_fields());
    let action = |label: String, wanted: &Inputs| {
        Action::new(label, View::Designer, wanted.query_from(inputs, lever_fields().chain(SOLVER.fields)))
    };
    let mut actions = Vec::new();
    if inputs.pulled_levers().next().is_some() {
        let free = ('A'..).map(|letter| format!("Reform {letter}")).find(|name| kept.iter().all(|row| row.0 != *name));
        if let Some(name) = free.filter(|_| kept.len() < MOST && kept.iter().all(|row| row.1 != levers)) {
            let mut wanted = plain.clone();
            wanted.designer.kept.push((name.clone(), levers.clone()));
            actions.push(action(format!("Keep as {name} and start another"), &wanted));
        }
        actions.push(action("Clear the levers".into(), &plain));
    }
    let others = reforms(inputs).unwrap_or_default().into_iter().filter(|(_, reform)| reform.levers != inputs.levers);
    actions.extend(others.map(|(name, reform)| action(format!("Load {name}"), &reform)));
    for (name, _) in kept {
        let mut without = inputs.clone();
        without.designer.kept.retain(|row| row.0 != *name);
        actions.push(action(format!("Remove {name}"), &without));
    }
    actions
}
