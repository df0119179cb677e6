//! Do all careers get the same return, and what formula would come closer?

mod charts;
mod earners;
mod figures;
mod numbers;
mod tables;
#[cfg(test)]
mod tests;
mod words;

pub use earners::earners;
pub use numbers::Eligibility;

use paygo_model::careers::Study;
use paygo_scenario::{Inputs, Problem, View};

use crate::report::{Action, Report, Section, keyed, notes};

const LOW_GROWTH: f64 = 0.01;

pub fn report(inputs: &Inputs) -> Result<Report, Problem> {
    let study = Study::of(inputs)?;
    let shown = study.under(inputs.display.rules).unwrap_or(&study.current);
    let overview = vec![
        charts::heat_map(inputs, &study, shown),
        charts::against_age(inputs, &study, shown),
        charts::against_length(inputs, &study, shown),
    ];
    let mut sections = vec![Section::new("Every career", overview, vec![]).actions(low_growth(inputs))];
    sections.push(formulas(inputs, &study));
    let eligibility = Eligibility::of(inputs, &study);
    if let Some(eligibility) = &eligibility {
        let text = words::eligibility(inputs, &study, eligibility)?;
        sections
            .push(Section::new("Who may retire", vec![charts::kept(inputs, &study, eligibility)], vec![]).text(text));
    }
    Ok(Report {
        finding: words::finding(inputs, &study),
        notes: [
            words::notes(inputs, &study),
            notes::before_balancing(inputs).into_iter().collect(),
            notes::survival(inputs)?,
        ]
        .concat(),
        figures: figures::all(inputs, &study),
        in_use: keyed(eligibility.iter().flat_map(Eligibility::in_use)),
        sections,
        ..Report::default()
    })
}

fn formulas(inputs: &Inputs, study: &Study) -> Section {
    let mut section =
        Section::new("A fairer formula", charts::histograms(inputs, study), vec![tables::spread(inputs, study)]);
    let Some(design) = &study.design else {
        return section.text("No formula can be fitted: too few careers both pay in and live to draw a pension.");
    };
    section.charts.push(charts::fair_shares(study, design));
    section.tables.insert(0, tables::formulas(design));
    let adopt = |label, at: usize| Action::new(label, View::Returns, design.formulas[at].0.query(inputs));
    section.actions([adopt("Make L1 the law", 0), adopt("Make L2 the law", 1)]).text(words::design(inputs, design))
}

/// It is offered only where it would lower growth.
fn low_growth(inputs: &Inputs) -> Option<Action> {
    let query = format!(
        "economy.inflation=0.02&economy.real_wage_growth={LOW_GROWTH}&design.band.low=auto&design.band.high=auto"
    );
    (inputs.economy.real_wage_growth.last() > LOW_GROWTH)
        .then(|| Action::new("Try low wage growth: 1% real, with 2% inflation", View::Returns, query))
}
