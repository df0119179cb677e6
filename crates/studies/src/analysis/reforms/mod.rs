//! Who wins and who loses from a reform?

mod charts;
mod cohort;
mod figures;
mod numbers;
#[cfg(test)]
mod tests;
mod words;

use numbers::Shown;
use paygo_scenario::{Problem, Scenario};

use crate::report::{Report, Section, keyed, notes};

pub fn report(scenario: &Scenario) -> Result<Report, Problem> {
    let shown = &Shown::of(scenario)?;
    Ok(Report {
        finding: words::finding(shown).into(),
        notes: words::zigzag(shown)
            .into_iter()
            .chain(notes::before_balancing(shown.inputs))
            .chain(notes::one_life_table(shown.inputs))
            .chain([notes::mortality(shown.inputs)?])
            .collect(),
        figures: figures::all(shown),
        in_use: keyed([("reforms.year", shown.laws.year.into())]),
        sections: sections(shown)?,
        ..Report::default()
    })
}

fn sections(shown: &Shown) -> Result<Vec<Section>, Problem> {
    if shown.laws.provisions.is_empty() {
        let start = Section::new("Try a reform", vec![charts::levels(shown)], vec![]);
        return Ok(vec![start.actions(words::examples(shown.inputs))]);
    }
    let detail = [charts::levels(shown), charts::parts(shown)].into_iter().chain(charts::switching(shown)).collect();
    Ok(vec![
        Section::new("Every cohort", vec![charts::by_sex(shown), charts::map(shown)], vec![charts::table(shown)]),
        Section::new(format!("One group: {group}", group = shown.profile().label()), detail, vec![]),
        Section::new("One cohort of that group", vec![cohort::waterfall(shown)?, cohort::timeline(shown)?], vec![]),
    ])
}
