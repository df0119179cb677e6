//! What the random paths have in common, and what each source of risk does alone.

use paygo_engine::math::{Sample, sort_by};
use paygo_model::{EffectiveInputs, World};
use paygo_scenario::{Inputs, Problem};

use super::paths::{Path, shocked};

/// The 95th percentile of the standard normal distribution.
const ONE_IN_TWENTY: f64 = 1.644_853_626_951_472;

pub fn without_shocks(inputs: &Inputs) -> Result<Path, Problem> {
    World::new(&*inputs.effective()?, 0)?.project(Path::of)
}

/// The share of paths whose fund runs out in a year, or for `None` never.
pub fn share_ending(paths: &[Path], year: Option<i32>) -> f64 {
    paths.iter().filter(|path| path.exhaustion == year).count() as f64 / paths.len() as f64
}

pub fn by_year(paths: &[Path], values: fn(&Path) -> &[f32]) -> Vec<Sample> {
    let years = 0..paths.first().map_or(0, |path| values(path).len());
    years.map(|at| Sample::of(paths.iter().map(|path| values(path)[at].into()))).collect()
}

/// Each source's number, and the change in actuarial balance when its mean shock is low and high. The widest is first.
pub fn one_at_a_time(inputs: &Inputs) -> Result<Vec<(usize, [f64; 2])>, Problem> {
    let inputs = &*inputs.effective()?;
    let mean_shock = ONE_IN_TWENTY / f64::from(inputs.scheme.horizon).sqrt();
    let mut effects = World::new(inputs, 0)?.project(|plain| {
        let balance = plain.finances().actuarial_balance();
        let effect = |source: usize, sign: f64| {
            let path = shocked(inputs, plain, &mut |other| if other == source { sign * mean_shock } else { 0.0 });
            path.map(|path| path.balance - balance)
        };
        (0..4)
            .map(|source| Ok((source, [effect(source, -1.0)?, effect(source, 1.0)?])))
            .collect::<Result<Vec<_>, Problem>>()
    })??;
    sort_by(&mut effects, |a, b| (b.1[1] - b.1[0]).abs().total_cmp(&(a.1[1] - a.1[0]).abs()));
    Ok(effects)
}
