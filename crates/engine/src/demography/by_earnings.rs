//! Longevity that rises with earnings, within a cohort whose own survival stays as it is.

use super::AGES;
use super::sex_split::SENIOR;
use crate::math::find_root;

/// The earners whose life expectancies differ by the stated gap, in average wages.
pub const LOW_AND_HIGH: [f64; 2] = [0.5, 2.0];
/// Beyond these, earnings make no further difference.
const LEVELS: (f64, f64) = (0.25, 4.0);
/// The cohort's earnings are equal slices of a log-logistic distribution with this Gini coefficient.
const CLASSES: usize = 20;
const GINI: f64 = 0.3;
/// The difference starts at the first age, is whole until 65, and has faded by the second.
const ADULT: usize = 20;
const FADED: usize = 100;
const STEEPEST: f64 = 4.0;

/// An earner's risk is `earnings^(−slope × fade(age))`. With `ρ` for that over its mean among the living, and `q` for
/// the cohort's chance of dying, theirs is `q (1 + (1 − q)(ρ − 1))`, whose mean among the living is `q`.
pub struct Gradient {
    deaths: [f64; AGES],
    slope: f64,
    mean_risk: [f64; AGES],
}

impl Gradient {
    /// For a cohort with these chances of surviving half a year. A gap that its lives are too short for is cut.
    pub fn new(half_year: &[f64; AGES], gap: f64) -> Self {
        let (deaths, classes) = (half_year.map(|alive| 1.0 - alive * alive), classes());
        let miss = |slope| {
            let gradient = Self::with_slope(deaths, slope, &classes);
            gradient.life_expectancy(LOW_AND_HIGH[1]) - gradient.life_expectancy(LOW_AND_HIGH[0]) - gap
        };
        Self::with_slope(deaths, find_root(miss, 0.0, STEEPEST).unwrap_or(STEEPEST), &classes)
    }

    fn with_slope(deaths: [f64; AGES], slope: f64, classes: &[f64; CLASSES]) -> Self {
        let mut risks = classes.map(|level| risks(level, slope));
        let mut alive = [1.0; CLASSES];
        let mean_risk = deaths.map(|deaths| {
            let risks = risks.each_mut().map(|risks| risks.next().unwrap_or(1.0));
            let living: f64 = alive.iter().sum();
            let mean = if living > 0.0 {
                alive.iter().zip(risks).map(|(alive, risk)| alive * risk).sum::<f64>() / living
            } else {
                1.0
            };
            alive.iter_mut().zip(risks).for_each(|(alive, risk)| *alive *= survival(deaths, risk / mean));
            mean
        });
        Self { deaths, slope, mean_risk }
    }

    /// The chance of surviving each year of age, on so many average wages.
    pub fn survival(&self, earnings: f64) -> [f64; AGES] {
        let mut risks = risks(earnings, self.slope);
        std::array::from_fn(|age| survival(self.deaths[age], risks.next().unwrap_or(1.0) / self.mean_risk[age]))
    }

    /// At 65.
    pub fn life_expectancy(&self, earnings: f64) -> f64 {
        self.survival(earnings)[SENIOR..].iter().rev().fold(0.0, |later, survives| 0.5 + survives * (0.5 + later))
    }
}

fn survival(deaths: f64, relative_risk: f64) -> f64 {
    (1.0 - deaths * (1.0 + (1.0 - deaths) * (relative_risk - 1.0))).max(0.0)
}

/// By age. A straight fade in the exponent is one factor a year.
fn risks(earnings: f64, slope: f64) -> impl Iterator<Item = f64> {
    let whole = earnings.clamp(LEVELS.0, LEVELS.1).powf(-slope);
    let fade = whole.powf(-1.0 / (FADED - SENIOR) as f64);
    (0..FADED).scan(1.0, move |risk, age| {
        *risk = match age {
            ..ADULT => 1.0,
            ADULT..=SENIOR => whole,
            _ => *risk * fade,
        };
        Some(*risk)
    })
}

fn classes() -> [f64; CLASSES] {
    let levels = crate::math::log_logistic_slices(CLASSES, GINI);
    std::array::from_fn(|class| levels[class])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::demography::LifeTable;

    fn gompertz() -> [f64; AGES] {
        std::array::from_fn(|age| (-3e-5 * (0.1 * age as f64).exp() / 2.0).exp())
    }

    #[test]
    fn the_earners_together_survive_as_the_cohort_does() {
        let (cohort, gradient) = (gompertz(), Gradient::new(&gompertz(), 6.0));
        for age in [30, 65, 85, 105] {
            let alive = |level| gradient.survival(level)[..age].iter().product::<f64>() / CLASSES as f64;
            let expected: f64 = cohort[..age].iter().map(|half| half * half).product();
            assert!((classes().map(alive).iter().sum::<f64>() / expected - 1.0).abs() < 1e-12, "{age}");
        }
    }

    #[test]
    fn the_gap_is_that_of_the_two_earners_own_life_tables() {
        let gradient = Gradient::new(&gompertz(), 4.0);
        let at_65 =
            |earnings| LifeTable { forces: gradient.survival(earnings).map(|alive| -alive.ln()) }.life_expectancy(65);
        assert!((at_65(2.0) - at_65(0.5) - 4.0).abs() < 1e-9);
        assert!(at_65(0.5) < at_65(1.0) && at_65(1.0) < at_65(2.0) && at_65(4.0) == at_65(40.0));
    }

    #[test]
    fn a_table_that_leaves_no_room_for_the_gap_still_gives_chances() {
        let certain: [f64; AGES] = std::array::from_fn(|age| f64::from(age < 70));
        assert_eq!([0.5, 2.0].map(|earnings| Gradient::new(&certain, 5.0).life_expectancy(earnings)), [5.5, 5.5]);
    }
}
