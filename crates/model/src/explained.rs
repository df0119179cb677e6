//! How the actuarial balance gets from one scenario to another, one change at a time.

use paygo_scenario::field::Field;
use paygo_scenario::{Inputs, Problem};

use super::{World, report_progress};
use crate::EffectiveInputs;

/// More changes than this are taken a kind at a time.
const MOST_STEPS: usize = 7;

/// The kinds of change, in the order in which they are made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    Population,
    Economy,
    Members,
    Law,
    Levers,
}

pub struct Step {
    /// Several, where a scenario between them would contradict itself or there are too many to show.
    pub fields: Vec<&'static Field>,
    pub change: f64,
}

pub struct Explained {
    pub first: f64,
    pub steps: Vec<Step>,
}

impl Subject {
    /// `None` for a key that no scheme depends on.
    pub fn of(field: &Field) -> Option<Self> {
        Some(match field.key.split('.').next()? {
            "demography" => Self::Population,
            "economy" => Self::Economy,
            "scheme" => Self::Members,
            "law" | "index" => Self::Law,
            "lever" => Self::Levers,
            _ => return None,
        })
    }
}

impl Explained {
    /// `changed` are the fields in which the two differ.
    pub fn between(from: &Inputs, to: &Inputs, changed: impl Iterator<Item = &'static Field>) -> Result<Self, Problem> {
        let balance = |inputs: &Inputs| {
            World::new(&*inputs.effective()?, 0)?.project(|scheme| scheme.finances().actuarial_balance())
        };
        let mut changed: Vec<_> = changed.filter(|field| Subject::of(field).is_some()).collect();
        paygo_engine::math::sort_by(&mut changed, |a, b| Subject::of(a).cmp(&Subject::of(b)));
        let groups: Vec<_> =
            changed.chunk_by(|a, b| changed.len() > MOST_STEPS && Subject::of(a) == Subject::of(b)).collect();
        let (first, mut inputs, mut steps, mut fields) = (balance(from)?, from.clone(), Vec::new(), Vec::new());
        let mut before = first;
        for (done, group) in groups.iter().enumerate() {
            report_progress(done as f64 / groups.len() as f64);
            group.iter().for_each(|field| field.copy(to, &mut inputs));
            fields.extend_from_slice(group);
            match balance(&inputs) {
                Ok(after) if after == before => fields.clear(),
                Ok(after) => {
                    steps.push(Step { fields: std::mem::take(&mut fields), change: after - before });
                    before = after;
                }
                Err(problem) if done + 1 == groups.len() || !problem.awaits.is_empty() => return Err(problem),
                Err(_) => {}
            }
        }
        Ok(Self { first, steps })
    }
}
