//! A cohort's earnings, as equally large classes of a log-logistic distribution.

use std::f64::consts::PI;
use std::ops::Range;

use crate::math::Dated;

/// The distribution is held in about so many slices, however few the classes are.
const SLICES: usize = 600;
/// The steps in a level of one, and in all.
const STEPS_EACH: f64 = 256.0;
const STEPS: usize = 2048;

/// The classes of each year. A member keeps their rank while the distribution changes.
pub struct Spreads {
    each: Vec<Classes>,
    positions: Dated<usize>,
}

impl Spreads {
    pub fn new(count: usize, gini: &Dated<f64>, mobility: f64) -> Self {
        let positions = Dated::stepped(0, gini.steps().iter().map(|step| step.0).zip(1..));
        Self { each: gini.values().map(|gini| Classes::new(count, gini, mobility)).collect(), positions }
    }

    pub fn count(&self) -> usize {
        self.each[0].count
    }

    pub(super) fn position_in(&self, year: i32) -> usize {
        self.positions.at(year)
    }

    pub(super) fn at(&self, position: usize) -> &Classes {
        &self.each[position]
    }
}

/// Levels are multiples of the cohort's mean wage.
pub struct Classes {
    count: usize,
    /// In rising order, and their running sum.
    slices: Vec<f64>,
    sums: Vec<f64>,
    /// The chance that a year's wage is drawn from the whole distribution, and not from the member's class.
    mobility: f64,
    /// For each step of level, the first slice that reaches it. It saves a search.
    reaching: Vec<u16>,
}

impl Classes {
    /// The distribution's shape is its Gini coefficient. A single class has no spread.
    pub fn new(count: usize, gini: f64, mobility: f64) -> Self {
        let slices = if count == 1 { 1 } else { SLICES.next_multiple_of(count) };
        let mean = if gini > 0.0 { PI * gini / (PI * gini).sin() } else { 1.0 };
        let middle = |slice: usize| (slice as f64 + 0.5) / slices as f64;
        let mut slices: Vec<f64> =
            (0..slices - 1).map(middle).map(|rank| (rank / (1.0 - rank)).powf(gini) / mean).collect();
        // The last slice has all of the long tail.
        slices.push((slices.len() + 1) as f64 - slices.iter().sum::<f64>());
        let sums = [0.0].iter().chain(&slices).scan(0.0, |sum, level| Some(*sum + level).inspect(|new| *sum = *new));
        let mut at = 0;
        let reaching = |step: usize| {
            while slices.get(at).is_some_and(|&level| level * STEPS_EACH < step as f64) {
                at += 1;
            }
            at as u16
        };
        Self { count, sums: sums.collect(), reaching: (0..STEPS).map(reaching).collect(), slices, mobility }
    }

    /// In a year of one class or of all: the share whose level is at least `from`, and the sum of those levels, each
    /// held between two limits, for each person.
    pub(super) fn held(&self, class: Option<usize>, from: f64, limits: (f64, f64)) -> (f64, f64) {
        let (first, (lowest, highest)) = (self.first_reaching(from), limits);
        let edges = [first, self.first_reaching(lowest).max(first), self.first_reaching(highest).max(first)];
        let (width, all) = (self.slices.len() / self.count, self.within(0..self.slices.len(), edges, limits));
        let Some(own) = class.map(|class| self.within(class * width..(class + 1) * width, edges, limits)) else {
            return all;
        };
        (own.0 + self.mobility * (all.0 - own.0), own.1 + self.mobility * (all.1 - own.1))
    }

    #[inline(always)]
    fn first_reaching(&self, level: f64) -> usize {
        if level == f64::INFINITY {
            return self.slices.len();
        }
        let mut at = usize::from(self.reaching[((level * STEPS_EACH) as usize).min(STEPS - 1)]);
        while at < self.slices.len() && self.slices[at] < level {
            at += 1;
        }
        at
    }

    /// `edges` are the first slices that count, that reach the lower limit, and that reach the higher.
    #[inline(always)]
    fn within(&self, slices: Range<usize>, edges: [usize; 3], (lowest, highest): (f64, f64)) -> (f64, f64) {
        let own = |edge: usize| edge.max(slices.start).min(slices.end);
        let (first, low, high, each) = (own(edges[0]), own(edges[1]), own(edges[2]), 1.0 / slices.len() as f64);
        let cut = if high < slices.end { highest * (slices.end - high) as f64 } else { 0.0 };
        let sum = lowest * (low - first) as f64 + self.sums[high] - self.sums[low] + cut;
        (if first == slices.start { 1.0 } else { (slices.end - first) as f64 * each }, sum * each)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_near;

    #[test]
    fn the_gini_coefficient_is_as_stated() {
        for gini in [0.0, 0.3, 0.64, 0.8] {
            let Classes { slices, sums, .. } = Classes::new(5, gini, 0.0);
            let lorenz: f64 = sums.windows(2).map(|pair| pair[0] + pair[1]).sum();
            assert_near(1.0 - lorenz / (slices.len() as f64).powi(2), gini, 0.001);
        }
    }

    #[test]
    fn the_share_above_a_ceiling_is_the_distributions_however_many_the_classes() {
        // At a Gini coefficient of a half, the mean excess over L is (2 / π) · (π / 2 − atan(L · π / 2)).
        let excess = 2.0 / PI * (PI / 2.0 - (2.5 * PI / 2.0).atan());
        for (count, mobility) in [(2, 0.0), (7, 0.4), (100, 0.0)] {
            let classes = Classes::new(count, 0.5, mobility);
            let under: f64 = (0..count).map(|class| classes.held(Some(class), 0.0, (0.0, 2.5)).1).sum();
            assert_near(1.0 - under / count as f64, excess, 1e-5);
        }
    }
}
