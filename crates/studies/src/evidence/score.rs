//! Results counted in three groups, which are never added up.

use super::case::{Case, Kind};
use super::claim::Claim;
use super::comparison::Comparison;
use super::paper::Paper;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Count {
    pub met: usize,
    pub of: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    pub arithmetic: Count,
    pub fitted: usize,
    pub predicted: Count,
    /// Of the predicted results that can be guessed with no model: the guess's score, and ours.
    pub guess: Count,
    pub beside_guess: Count,
    /// Ours on those that no guess meets.
    pub beyond_guess: Count,
}

impl Count {
    fn of(verdicts: impl Iterator<Item = bool>) -> Self {
        verdicts.fold(Self::default(), |count, is_met| Self { met: count.met + usize::from(is_met), of: count.of + 1 })
    }

    pub fn missed(self) -> usize {
        self.of - self.met
    }

    pub fn written(self) -> Option<String> {
        (self.of > 0).then(|| format!("{met} of {of}", met = self.met, of = self.of))
    }
}

impl Score {
    pub fn new(cases: &[&Case], claims: &[&Claim]) -> Self {
        let of_kind = |kind| cases.iter().filter(move |case| case.kind == kind);
        let guessed = || cases.iter().filter(|case| case.is_guessed().is_some());
        let held = || claims.iter().map(|claim| claim.holds());
        Self {
            arithmetic: Count::of(of_kind(Kind::Arithmetic).filter_map(|case| case.is_met())),
            fitted: of_kind(Kind::Fitted).count(),
            predicted: Count::of(of_kind(Kind::Predicted).filter_map(|case| case.is_met()).chain(held())),
            guess: Count::of(
                guessed().filter_map(|case| case.is_guessed()).chain(claims.iter().map(|claim| claim.is_guessed())),
            ),
            beside_guess: Count::of(guessed().filter_map(|case| case.is_met()).chain(held())),
            beyond_guess: Count::of(
                of_kind(Kind::Predicted)
                    .filter(|case| case.is_guessed() != Some(true))
                    .filter_map(|case| case.is_met())
                    .chain(claims.iter().filter(|claim| !claim.is_guessed()).map(|claim| claim.holds())),
            ),
        }
    }

    pub fn of_table(table: &Comparison) -> Self {
        Self::new(&Vec::from_iter(&table.cases), &[])
    }

    pub fn of_papers(papers: &[Paper]) -> Self {
        let cases: Vec<_> = papers.iter().flat_map(Paper::comparisons).flat_map(|table| &table.cases).collect();
        Self::new(&cases, &papers.iter().flat_map(Paper::claims).collect::<Vec<_>>())
    }

    pub fn missed(self) -> usize {
        self.arithmetic.missed() + self.predicted.missed()
    }
}

/// The nearest and the furthest result, in tolerances: among the predicted, or failing any among the arithmetic.
/// A range or a whole number is too easily hit to be the nearest.
pub fn extremes(paper: &Paper) -> Option<[(&Comparison, &Case); 2]> {
    let kind =
        if Score::of_papers(std::slice::from_ref(paper)).predicted.of > 0 { Kind::Predicted } else { Kind::Arithmetic };
    let cases = paper.comparisons().flat_map(|table| table.cases.iter().map(move |case| (table, case)));
    let scored = cases.filter(|(_, case)| case.kind == kind).filter_map(|found| Some((found.1.distance()?, found)));
    let best = scored.clone().filter(|found| found.0 > 1e-9).min_by(|a, b| a.0.total_cmp(&b.0))?;
    Some([best.1, scored.max_by(|a, b| a.0.total_cmp(&b.0))?.1])
}
