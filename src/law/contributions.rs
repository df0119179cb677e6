use std::ops::RangeInclusive;

use super::{Indices, WorkYear};
use crate::math::Dated;

/// What is charged, by calendar year.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Contributions {
    pub total_rate: Dated<f64>,
    /// The employer pays the rest of the total.
    pub employee_rate: Dated<f64>,
    /// A lower wage is charged, and counts for the pension, as if it were this.
    pub floor: Dated<f64>,
    /// Wages above this are not charged and earn no pension.
    pub ceiling: Dated<Option<f64>>,
    pub employer_pays_above_ceiling: bool,
    /// Charged on pensions in payment.
    pub pensioner_rate: Dated<f64>,
    /// From the state's budget, as a share of GDP.
    pub transfer: Dated<f64>,
}

/// One year's floor and ceiling, in money.
#[derive(Clone, Copy, Debug)]
pub struct Band {
    floor: f64,
    ceiling: f64,
    employer_pays_above: bool,
}

/// The earnings on which each party pays in one year.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ContributionBase {
    pub employee: f64,
    pub employer: f64,
    pub employee_rate: f64,
}

impl Contributions {
    pub fn has_limits(&self) -> bool {
        self.floor != 0.0.into() || self.ceiling != None.into()
    }

    /// The band of one year after another.
    #[inline(always)]
    pub fn bands(&self, indices: &Indices) -> impl FnMut(i32) -> Band {
        let (mut floors, mut ceilings) = (self.floor.reader(), self.ceiling.reader());
        move |year| {
            let average = indices.wages.at(year);
            Band {
                floor: floors.at(year) * average,
                ceiling: ceilings.at(year).map_or(f64::INFINITY, |ceiling| ceiling * average),
                employer_pays_above: self.employer_pays_above_ceiling,
            }
        }
    }

    pub fn base(&self, work: &WorkYear, indices: &Indices) -> ContributionBase {
        let band = self.bands(indices)(work.year);
        ContributionBase {
            employee: band.insured(work.wage) * work.covered,
            employer: band.employers(work.wage) * work.covered,
            employee_rate: self.employee_rate.at(work.year),
        }
    }
}

impl Band {
    /// The wage held between the floor and the ceiling.
    #[inline(always)]
    pub fn insured(self, wage: f64) -> f64 {
        if wage < self.floor {
            self.floor
        } else if wage > self.ceiling {
            self.ceiling
        } else {
            wage
        }
    }

    /// Those of `levels` at which a multiple of the wage is within the band.
    #[inline(always)]
    pub fn narrow(self, levels: RangeInclusive<f64>, wage: f64) -> RangeInclusive<f64> {
        let (lowest, highest) = levels.into_inner();
        let lowest = if lowest * wage < self.floor { self.floor / wage } else { lowest };
        lowest..=if highest * wage > self.ceiling { self.ceiling / wage } else { highest }
    }

    /// The means of the employee's and the employer's base over multiples of a wage, which are in rising order
    /// and average one. Only the classes at either end need looking at.
    #[inline(always)]
    pub fn mean_bases(self, wage: f64, levels: &[f64]) -> (f64, f64) {
        let (mut raised, mut cut) = (0.0, 0.0);
        for level in levels.iter().take_while(|&level| level * wage < self.floor) {
            raised += self.floor - level * wage;
        }
        for level in levels.iter().rev().take_while(|&level| level * wage > self.ceiling && level * wage >= self.floor)
        {
            cut += level * wage - self.ceiling;
        }
        let mean = |change: f64| wage + change / levels.len() as f64;
        (mean(raised - cut), mean(if self.employer_pays_above { raised } else { raised - cut }))
    }

    fn employers(self, wage: f64) -> f64 {
        if self.employer_pays_above && wage > self.ceiling { wage } else { self.insured(wage) }
    }
}

impl ContributionBase {
    pub fn employee_pays(&self, total_rate: f64) -> f64 {
        self.employees_part(total_rate) * self.employee
    }

    /// A comparison, since `f64::min` is slow in WebAssembly.
    fn employees_part(&self, total_rate: f64) -> f64 {
        if self.employee_rate < total_rate { self.employee_rate } else { total_rate }
    }

    pub fn both_pay(&self, total_rate: f64) -> f64 {
        self.employee_pays(total_rate) + (total_rate - self.employees_part(total_rate)) * self.employer
    }

    pub fn scaled(self, factor: f64) -> Self {
        Self { employee: self.employee * factor, employer: self.employer * factor, ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_floor_raises_the_lowest_class_and_the_ceiling_cuts_the_highest() {
        // Wages of 25, 75, 100 and 200 are insured as 50, 75, 100 and 125.
        let band = Band { floor: 50.0, ceiling: 125.0, employer_pays_above: true };
        assert_eq!(band.mean_bases(100.0, &[0.25, 0.75, 1.0, 2.0]), (350.0 / 4.0, 425.0 / 4.0));
        assert_eq!(band.narrow(0.0..=f64::INFINITY, 100.0), 0.5..=1.25);
    }
}
