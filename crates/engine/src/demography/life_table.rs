//! One year's mortality, by single year of age.

use serde::{Deserialize, Serialize};

use super::{Age, Sex};
use crate::math::find_root;

/// The number of years of age that a table covers. Nobody survives the last.
pub const AGES: usize = Age::LIMIT.completed_years() as usize;

/// The share of its first year that an infant who dies has lived.
const INFANT_SHARE_LIVED: f64 = 0.15;
/// Where a table gives no slope of its own, death rates double every seven years.
const USUAL_SLOPE: f64 = 0.1;
const SLOPE_YEARS: usize = 15;
const MOST_FORCE: f64 = 20.0;

/// One row of a table by sex, year and age. It covers the ages up to the next row of that sex
/// and year; the last such row is an open group.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct AgeRow {
    /// `None` for both sexes together.
    pub sex: Option<Sex>,
    pub year: i32,
    pub age: i32,
    pub value: f64,
}

/// The force of mortality at each age, `μ = −ln(1 − q)`.
#[derive(Clone, Debug, PartialEq)]
pub struct LifeTable {
    pub forces: [f64; AGES],
}

impl LifeTable {
    /// From `(first age, mean force)` of each group, in order. The last group is open, and its
    /// value is its death rate: one over the life expectancy at its first age.
    ///
    /// Each closed group keeps its survival, spread along the slope of its neighbours. The open
    /// one follows a logistic curve. Ages below the first group have no deaths.
    pub fn from_groups(groups: &[(usize, f64)]) -> Self {
        let groups = &groups[..groups.partition_point(|group| group.0 < AGES)];
        let Some(&(open_age, open_rate)) = groups.last() else { return Self { forces: [0.0; AGES] } };
        let table = Self::closed_part(groups);
        let slope = table.slope_before(open_age);
        let closed = |level: f64| table.clone().with_tail(open_age, level, slope);
        let excess = |level| closed(level).life_expectancy(open_age) - 1.0 / open_rate;
        match find_root(excess, -30.0, 30.0) {
            Some(level) => closed(level),
            None if excess(30.0) > 0.0 => table.with_constant_tail(open_age, open_rate),
            None => closed(-30.0),
        }
    }

    /// The open group's death rate for a table that stops at `end` without giving one: the
    /// logistic curve through its last ages, carried on.
    pub fn closing_rate(closed_groups: &[(usize, f64)], end: usize) -> f64 {
        let end = end.clamp(1, AGES - 1);
        let groups: Vec<_> = closed_groups.iter().copied().filter(|group| group.0 < end).chain([(end, 0.0)]).collect();
        let table = Self::closed_part(&groups);
        let slope = table.slope_before(end);
        let level = logit(table.forces[end - 1]) + slope;
        1.0 / table.with_tail(end, level, slope).life_expectancy(end)
    }

    /// The chance of living from one birthday to another.
    pub fn survival(&self, from: usize, to: usize) -> f64 {
        if to > AGES { 0.0 } else { (-self.forces[from..to].iter().sum::<f64>()).exp() }
    }

    /// `e(x) = L(x) + p(x) · e(x + 1)`, where those who die in a year live half of it.
    pub fn life_expectancy(&self, age: usize) -> f64 {
        self.forces.iter().enumerate().skip(age).rev().fold(0.0, |later, (age, force)| {
            let survives = (-force).exp();
            let share_lived = if age == 0 { INFANT_SHARE_LIVED } else { 0.5 };
            survives * (1.0 + later) + (1.0 - survives) * share_lived
        })
    }

    pub fn times(&self, factor: f64) -> Self {
        Self { forces: self.forces.map(|force| force * factor) }
    }

    /// All but the last of `groups`.
    fn closed_part(groups: &[(usize, f64)]) -> Self {
        let closed: Vec<_> = groups.windows(2).map(|pair| (pair[0].0..pair[1].0, pair[0].1)).collect();
        let centre = |at: usize| (closed[at].0.start + closed[at].0.end) as f64 / 2.0;
        let mut forces = [0.0; AGES];
        for (at, (ages, mean)) in closed.iter().enumerate() {
            let (before, after) = (at.saturating_sub(1), (at + 1).min(closed.len() - 1));
            let slope = (closed[after].1 / closed[before].1).ln() / (centre(after) - centre(before));
            let slope = if slope.is_finite() { slope.clamp(-1.0, 0.2) } else { 0.0 };
            let shape = |age: usize| (slope * (age - ages.start) as f64).exp();
            let scale = mean * ages.len() as f64 / ages.clone().map(shape).sum::<f64>();
            ages.clone().for_each(|age| forces[age] = scale * shape(age));
        }
        Self { forces }
    }

    fn slope_before(&self, end: usize) -> f64 {
        let Some(start) = end.checked_sub(SLOPE_YEARS + 1).filter(|&start| self.forces[start] > 0.0) else {
            return USUAL_SLOPE;
        };
        ((logit(self.forces[end - 1]) - logit(self.forces[start])) / SLOPE_YEARS as f64).clamp(0.07, 0.14)
    }

    /// Kannisto's curve: the logit of the force rises in a straight line from `level`.
    fn with_tail(mut self, from: usize, level: f64, slope: f64) -> Self {
        for (years, force) in self.forces[from..].iter_mut().enumerate() {
            *force = 1.0 / (1.0 + (-level - slope * years as f64).exp());
        }
        self
    }

    /// For an open group that dies faster than the logistic curve allows.
    fn with_constant_tail(mut self, from: usize, rate: f64) -> Self {
        let death = (rate / (1.0 + rate / 2.0)).min(1.0);
        self.forces[from..].fill((-(-death).ln_1p()).min(MOST_FORCE));
        self
    }
}

fn logit(force: f64) -> f64 {
    let force = force.clamp(1e-9, 0.99);
    (force / (1.0 - force)).ln()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Deaths that rise by a tenth a year, as a logistic curve.
    fn logistic() -> LifeTable {
        LifeTable { forces: [0.0; AGES] }.with_tail(0, -10.5, 0.1)
    }

    fn in_groups(table: &LifeTable, width: usize, end: usize) -> Vec<(usize, f64)> {
        (0..end).step_by(width).map(|age| (age, -table.survival(age, age + width).ln() / width as f64)).collect()
    }

    #[test]
    fn a_constant_chance_of_death_gives_the_geometric_life_expectancy() {
        let table = LifeTable { forces: [-(0.75f64.ln()); AGES] };
        assert!((table.life_expectancy(10) - (0.75 / 0.25 + 0.5)).abs() < 1e-9);
    }

    #[test]
    fn groups_keep_their_survival_and_the_open_group_its_life_expectancy() {
        let original = logistic();
        let mut groups = in_groups(&original, 5, 85);
        groups.push((85, 1.0 / original.life_expectancy(85)));
        let table = LifeTable::from_groups(&groups);
        assert!((table.survival(20, 85) - original.survival(20, 85)).abs() < 1e-12);
        assert!((table.life_expectancy(85) - original.life_expectancy(85)).abs() < 1e-9);
        assert!((table.life_expectancy(65) - original.life_expectancy(65)).abs() < 0.01);
    }

    #[test]
    fn a_table_cut_short_is_closed_along_its_own_curve() {
        let original = logistic();
        let rate = LifeTable::closing_rate(&in_groups(&original, 1, 80), 80);
        assert!((1.0 / rate - original.life_expectancy(80)).abs() < 1e-6);
    }

    #[test]
    fn an_open_group_may_die_faster_than_the_curve() {
        assert!((LifeTable::from_groups(&[(0, 0.01), (100, 1.6)]).life_expectancy(100) - 1.0 / 1.6).abs() < 1e-9);
    }
}
