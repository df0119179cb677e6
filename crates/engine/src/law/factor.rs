use crate::demography::{Age, BySex, Sex};
use crate::math::Curve;

/// A multiplier that spreads notional contributions over the remaining years of life.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LongevityFactor {
    pub applies: bool,
    /// The notional contribution rate, `a`.
    pub rate: f64,
    /// Added to the years of service.
    pub bonus_years: BySex<f64>,
    /// The statutory remaining life expectancy by age, `e`.
    pub life_expectancy: Curve,
    pub rounded: bool,
}

impl LongevityFactor {
    /// `f = (T·a / e) · (1 + (age + T·a) / 100)`, where `T` is service with its bonus.
    pub fn at(&self, sex: Sex, age: Age, service: f64) -> Option<f64> {
        let life_expectancy = self.life_expectancy.at(age.years()).filter(|_| self.applies)?;
        let credit = (service + self.bonus_years[sex]) * self.rate;
        let factor = credit / life_expectancy * (1.0 + (age.years() + credit) / 100.0);
        Some(if self.rounded { (100.0 * factor).round() / 100.0 } else { factor })
    }
}
