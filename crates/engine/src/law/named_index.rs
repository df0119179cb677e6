//! Indices that a law defines for itself, such as a triple lock.

use crate::math::Dated;

/// By calendar year. Whatever weight the others leave is on prices.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct NamedIndex {
    pub name: String,
    /// The share of inflation that counts. The weights add real growth to it.
    pub inflation_share: Dated<f64>,
    pub wages: Dated<f64>,
    pub wage_bill: Dated<f64>,
    pub gdp: Dated<f64>,
    pub margin: Dated<f64>,
    /// The mean growth of so many years counts, ending `lag` years before.
    pub averaged: Dated<i32>,
    pub lag: Dated<i32>,
    pub is_never_below_prices: Dated<bool>,
    /// Nominal rises.
    pub least: Dated<Option<f64>>,
    pub most: Dated<Option<f64>>,
    pub most_over_prices: Dated<Option<f64>>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct NamedIndices {
    pub first: NamedIndex,
    pub second: NamedIndex,
    pub third: NamedIndex,
}

/// One year's nominal growth.
#[derive(Clone, Copy)]
pub struct Growth {
    pub prices: f64,
    pub wages: f64,
    pub wage_bill: f64,
    pub gdp: f64,
}

impl NamedIndices {
    pub fn all(&self) -> [&NamedIndex; 3] {
        [&self.first, &self.second, &self.third]
    }
}

impl NamedIndex {
    pub(super) fn counts_people(&self) -> bool {
        self.wage_bill != 0.0.into() || self.gdp != 0.0.into()
    }

    /// Where the least and the most cross, the least prevails.
    pub(super) fn rise(&self, year: i32, growth: impl Fn(i32) -> Growth) -> f64 {
        let (last, years) = (year - self.lag.at(year), self.averaged.at(year).max(1));
        let mean = |rise: &dyn Fn(Growth) -> f64| {
            let grown: f64 = (last - years + 1..=last).map(|year| (1.0 + rise(growth(year))).max(0.1)).product();
            if years == 1 { grown - 1.0 } else { grown.powf(1.0 / f64::from(years)) - 1.0 }
        };
        let [on_prices, on_wages, on_wage_bill, on_gdp] =
            [&self.inflation_share, &self.wages, &self.wage_bill, &self.gdp].map(|weight| weight.at(year));
        let mut rise = self.margin.at(year)
            + mean(&|Growth { prices, wages, wage_bill, gdp }| {
                on_prices * prices
                    + on_wages * (wages - prices)
                    + on_wage_bill * (wage_bill - prices)
                    + on_gdp * (gdp - prices)
            });
        if self.is_never_below_prices.at(year) {
            rise = rise.max(mean(&|growth| growth.prices));
        }
        if let Some(most) = self.most_over_prices.at(year) {
            rise = rise.min(mean(&|growth| growth.prices) + most);
        }
        rise.min(self.most.at(year).unwrap_or(f64::INFINITY)).max(self.least.at(year).unwrap_or(-0.9))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn half_of_prices_and_of_real_growth_may_be_capped_at_prices() {
        let halves = NamedIndex { inflation_share: 0.5.into(), gdp: 0.5.into(), ..NamedIndex::default() };
        let capped = NamedIndex { most_over_prices: Some(0.0).into(), ..halves.clone() };
        let rise = |index: &NamedIndex, real: f64| {
            index.rise(2030, |_| Growth { prices: 0.04, wages: 0.0, wage_bill: 0.0, gdp: 0.04 + real })
        };
        for (found, expected) in [(rise(&capped, 0.02), 0.03), (rise(&halves, 0.06), 0.05), (rise(&capped, 0.06), 0.04)]
        {
            crate::testing::assert_near(found, expected, 1e-12);
        }
    }
}
