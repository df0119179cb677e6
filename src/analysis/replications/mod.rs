//! Published results beside those that this engine computes.

mod algeria;
mod brazil;
mod brazil_published;
mod comparison;
mod czechia_hungary;
mod korea;
mod mena;

use super::report::{Report, Section, Table};
use super::tasks::report_progress;
use crate::scenario::{Inputs, Problem, Scenario};
use comparison::{Claim, Comparison};

/// One paper and its comparisons.
struct Paper {
    title: &'static str,
    citation: &'static str,
    comparisons: Vec<Comparison>,
    claims: Vec<Claim>,
}

fn papers() -> Result<Vec<Paper>, Problem> {
    let papers =
        [brazil::paper, algeria::paper, czechia_hungary::czechia, czechia_hungary::hungary, korea::paper, mena::paper];
    let compute = |(at, paper): (usize, &fn() -> _)| {
        report_progress(at as f64 / papers.len() as f64);
        paper()
    };
    papers.iter().enumerate().map(compute).collect()
}

pub fn report() -> Result<Report, Problem> {
    let papers = papers()?;
    let (checked, met): (usize, usize) = (papers.iter().map(Paper::checked).sum(), papers.iter().map(Paper::met).sum());
    let score = |paper: &Paper| {
        format!("{}, {} of {}", paper.title.split(':').next().unwrap_or_default(), paper.met(), paper.checked())
    };
    let scores: Vec<_> = papers.iter().map(score).collect();
    let comparisons = papers.iter().flat_map(|paper| &paper.comparisons);
    let untargeted: usize = comparisons.map(|comparison| comparison.cases.len() - comparison.checked()).sum();
    let count = if met == checked { format!("All {checked}") } else { format!("{met} of the {checked}") };
    Ok(Report {
        finding: format!("{count} published values and findings that have a target here are reproduced."),
        notes: vec![format!(
            "By paper: {}. Another {untargeted} values are shown with no target, because they were fitted or the paper’s inputs are not known, and some of those differ widely.",
            scores.join("; ")
        )],
        sections: papers.iter().map(Paper::section).collect(),
        ..Report::default()
    })
}

impl Paper {
    fn checked(&self) -> usize {
        self.comparisons.iter().map(Comparison::checked).sum::<usize>() + self.claims.len()
    }

    fn met(&self) -> usize {
        self.comparisons.iter().map(Comparison::met).sum::<usize>()
            + self.claims.iter().filter(|claim| claim.holds).count()
    }

    fn findings(&self) -> Option<Table> {
        let row = |claim: &Claim| {
            [claim.text.into(), claim.evidence.as_str().into(), if claim.holds { "Holds" } else { "Missed" }.into()]
        };
        let held = self.claims.iter().filter(|claim| claim.holds).count();
        let table = Table::new(
            format!("Signs and orderings: {held} of {} hold", self.claims.len()),
            "Wealth is in average wages, and other changes are fractions.",
        );
        let table = table
            .text_column("The paper finds")
            .text_column("Computed")
            .text_column("Verdict")
            .rows(self.claims.iter().map(row));
        (!self.claims.is_empty()).then(|| table.folded())
    }

    fn section(&self) -> Section {
        let summary = Table::new("Summary", "")
            .text_column("Result")
            .text_column("Within tolerance")
            .text_column("Tolerance")
            .text_column("Largest difference")
            .rows(self.comparisons.iter().map(Comparison::summary));
        let tables =
            std::iter::once(summary).chain(self.findings()).chain(self.comparisons.iter().map(Comparison::table));
        Section::new(self.title, Vec::new(), tables.collect()).text(self.citation)
    }
}

/// Replications set up their cases as a user would, with the query of a link.
fn case(query: &str) -> Result<Inputs, Problem> {
    Ok(Scenario::from_query(query)?.inputs)
}

#[cfg(test)]
impl Paper {
    /// Exactly the `known` cases miss their targets, among `checked` that have one.
    #[track_caller]
    fn assert_misses(&self, checked: usize, known: &[&str]) {
        let cases =
            self.comparisons.iter().flat_map(|comparison| comparison.cases.iter().map(move |case| (comparison, case)));
        let missed = cases.filter(|(comparison, case)| comparison.is_met(case) == Some(false));
        let failed = self.claims.iter().filter(|claim| !claim.holds).map(|claim| claim.text);
        let shown = self.section().tables.iter().map(Table::to_csv).collect::<String>();
        assert_eq!(missed.map(|(_, case)| case.label.as_str()).chain(failed).collect::<Vec<_>>(), known, "\n{shown}");
        assert_eq!(self.checked(), checked);
    }
}
