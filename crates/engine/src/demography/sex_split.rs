//! Between one life table for both sexes and a table for each.

use super::{AGES, BySex, LifeTable, Sex};
use crate::math::find_root;

/// 105 boys are born for every 100 girls.
pub const BOYS_SHARE: f64 = 105.0 / 205.0;
/// The age at which life expectancies are compared.
pub const SENIOR: usize = 65;

impl BySex<LifeTable> {
    /// Tables that together give `both`, with women living `gap` years longer from 65.
    pub fn split(both: &LifeTable, gap: f64) -> Self {
        let miss = |excess| Self::with_male_excess(both, excess).sex_gap() - gap;
        const MOST: f64 = 3.0;
        Self::with_male_excess(both, find_root(miss, -MOST, MOST).unwrap_or(MOST.copysign(gap)))
    }

    /// Women's life expectancy at 65 less men's.
    pub fn sex_gap(&self) -> f64 {
        self.female.life_expectancy(SENIOR) - self.male.life_expectancy(SENIOR)
    }

    /// The table of those of either sex who are still alive at each age.
    pub fn combined(&self) -> LifeTable {
        let mut men = BOYS_SHARE;
        let force = |age: usize| {
            let [his, hers] = Sex::ALL.map(|sex| (-self[sex].forces[age]).exp());
            let survives = men * his + (1.0 - men) * hers;
            men *= his / survives;
            -survives.ln()
        };
        LifeTable { forces: std::array::from_fn(force) }
    }

    /// The life expectancy of those of either sex who reach `age`.
    pub fn life_expectancy(&self, age: usize) -> f64 {
        let men = self.male_share(age);
        men * self.male.life_expectancy(age) + (1.0 - men) * self.female.life_expectancy(age)
    }

    pub fn survival(&self, from: usize, to: usize) -> f64 {
        let men = self.male_share(from);
        men * self.male.survival(from, to) + (1.0 - men) * self.female.survival(from, to)
    }

    fn male_share(&self, age: usize) -> f64 {
        let [men, women] = Sex::ALL.map(|sex| sex.share_of_births() * self[sex].survival(0, age));
        if men + women > 0.0 { men / (men + women) } else { BOYS_SHARE }
    }

    /// Men's force is `1 + excess × weight(age)` times women's (or the reverse, below zero), and
    /// their mean over survivors is the force of both.
    fn with_male_excess(both: &LifeTable, excess: f64) -> Self {
        let mut tables = Self::from_fn(|_| both.clone());
        let mut odds = BOYS_SHARE / (1.0 - BOYS_SHARE);
        for age in 0..AGES {
            let larger = 1.0 + 2.0 * excess.abs() * excess_weight(age as f64);
            let ratio = if excess < 0.0 { 1.0 / larger } else { larger };
            let womens_force = |odds: f64| both.forces[age] * (odds + 1.0) / (odds * ratio + 1.0);
            let thinning = |force: f64, years: f64| (-(ratio - 1.0) * force * years).clamp(-5.0, 5.0).exp();
            let women = womens_force(odds * thinning(womens_force(odds), 0.5));
            odds *= thinning(women, 1.0);
            (tables.male.forces[age], tables.female.forces[age]) = (ratio * women, women);
        }
        tables
    }
}

/// Men's excess mortality is assumed small in childhood, whole from 20 to 65, and fading after.
fn excess_weight(age: f64) -> f64 {
    ((age - 7.5) / 12.5).min((110.0 - age) / 45.0).clamp(0.2, 1.0)
}

impl Sex {
    pub fn share_of_births(self) -> f64 {
        if self == Self::Male { BOYS_SHARE } else { 1.0 - BOYS_SHARE }
    }
}
