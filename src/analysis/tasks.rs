//! Work too slow to follow a slider. The page gives it to a web worker; natively it runs in line.

use std::cell::Cell;

use serde::{Deserialize, Serialize};

use super::{Report, debt, designer, replications, returns};
use crate::math::sort_by;
use crate::scenario::presets::{self, Preset};
use crate::scenario::{Inputs, Problem, Scenario, View};

/// A larger grid of careers would miss a frame.
const QUICK_CAREERS: usize = 1500;

thread_local!(pub static ON_PROGRESS: Cell<fn(f64)> = const { Cell::new(|_| ()) });

/// A part of a report that is still to be computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Task {
    /// All of a view, when the scenario makes it slow.
    Whole(View),
    Replications,
    /// The debts of all a country's schemes.
    Schemes,
    /// The designer's slower parts.
    Scorecard,
    Solution,
    Paths,
    Tornado,
}

/// Tells whoever is waiting what share of the task is done.
pub fn report_progress(share: f64) {
    ON_PROGRESS.get()(share);
}

impl Task {
    /// The task that stands in for all of a view's report, if that is slow.
    pub fn for_whole(view: View, inputs: &Inputs) -> Result<Option<Self>, Problem> {
        Ok(match view {
            View::Replications => Some(Self::Replications),
            View::Returns if returns::careers(inputs)?.len() > QUICK_CAREERS => Some(Self::Whole(view)),
            _ => None,
        })
    }

    /// The codes of the countries whose data the task may need.
    pub fn countries(self, scenario: &Scenario) -> Vec<String> {
        let others =
            if self == Self::Schemes { debt::other_schemes(&scenario.inputs).unwrap_or_default() } else { Vec::new() };
        let all: Vec<&Inputs> = match self {
            Self::Replications => presets::all().iter().map(Preset::inputs).collect(),
            _ => others.iter().map(|other| &other.1).chain([&scenario.inputs, scenario.origin().inputs()]).collect(),
        };
        let mut codes: Vec<_> = all.iter().map(|inputs| inputs.demography.country.clone()).collect();
        sort_by(&mut codes, String::cmp);
        codes.dedup();
        codes
    }

    pub fn run(self, scenario: &Scenario) -> Result<Report, Problem> {
        match self {
            Self::Whole(view) => super::compared(view, scenario),
            Self::Replications => replications::report(),
            Self::Schemes => debt::country_report(&*scenario.inputs.effective()?),
            Self::Scorecard => designer::scorecard::report(&scenario.inputs),
            Self::Solution => designer::solver::report(&scenario.inputs),
            Self::Paths => designer::risk::report(
                &scenario.inputs,
                &designer::paths::run(&scenario.inputs, 0..scenario.inputs.risk.paths)?,
            ),
            Self::Tornado => designer::risk::tornado(&scenario.inputs),
        }
    }
}
