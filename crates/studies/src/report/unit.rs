//! What a number means, and how it is written.

use paygo_engine::law::Economy;
use paygo_engine::math;
use paygo_scenario::number::Measure;
use serde::{Deserialize, Serialize};

use super::Quoted;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Quantity {
    /// Held as a fraction, written in percent.
    Rate,
    /// A difference of two rates: held as a fraction, written in percentage points.
    Points,
    Money,
    People,
    Age,
    Years,
    CalendarYear,
    AverageWages,
    #[default]
    Number,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Unit {
    pub quantity: Quantity,
    pub decimals: usize,
    pub currency: String,
    /// Such as “2009 prices”, “nominal” or “of GDP”.
    pub basis: String,
}

/// `(size, word, abbreviation)`
const MAGNITUDES: [(f64, &str, &str); 4] =
    [(1e12, " trillion", "tn"), (1e9, " billion", "bn"), (1e6, " million", "m"), (1e3, "", "k")];

impl Unit {
    pub fn new(quantity: Quantity, decimals: usize) -> Self {
        Self { quantity, decimals, ..Self::default() }
    }

    pub fn rate() -> Self {
        Self::new(Quantity::Rate, 1)
    }

    pub fn of_gdp() -> Self {
        Self::rate().basis("of GDP")
    }

    /// With a further digit for a share that would otherwise have one at most.
    pub fn of_gdp_near(share: f64) -> Self {
        Self::of_gdp().decimals(if share.abs() < 0.01 { 2 } else { 1 })
    }

    pub fn of_payroll() -> Self {
        Self::rate().basis("of payroll")
    }

    pub fn age() -> Self {
        Self::new(Quantity::Age, 0)
    }

    pub fn year() -> Self {
        Self::new(Quantity::CalendarYear, 0)
    }

    pub fn number(decimals: usize) -> Self {
        Self::new(Quantity::Number, decimals)
    }

    pub fn real_money(economy: &Economy) -> Self {
        Self::nominal_money(economy).basis(format!("real, {} prices", economy.base_year))
    }

    pub fn nominal_money(economy: &Economy) -> Self {
        Self { currency: economy.currency.clone(), ..Self::new(Quantity::Money, 0) }.basis("nominal")
    }

    /// The unit of a field's values.
    pub fn of_input(measure: Measure, economy: &Economy) -> Self {
        match measure {
            Measure::Rate => Self::new(Quantity::Rate, 2),
            Measure::Age => Self::new(Quantity::Age, 1),
            Measure::Years => Self::new(Quantity::Years, 1),
            Measure::Year => Self::year(),
            Measure::Wages => Self::new(Quantity::AverageWages, 2),
            Measure::Money => Self::real_money(economy),
            Measure::People => Self::new(Quantity::People, 0),
            Measure::Count | Measure::Switch => Self::number(0),
            Measure::Plain => Self::number(2),
        }
    }

    pub fn basis(self, basis: impl Into<String>) -> Self {
        Self { basis: basis.into(), ..self }
    }

    pub fn decimals(self, decimals: usize) -> Self {
        Self { decimals, ..self }
    }

    /// A title with this unit after it, such as `Balance (R$, real, 2009 prices)`.
    pub fn titled(&self, title: &str) -> String {
        let name = match self.quantity {
            Quantity::Rate => "%",
            Quantity::Points => "percentage points",
            Quantity::Money => &self.currency,
            Quantity::Age | Quantity::Years => "years",
            Quantity::AverageWages => "average wages",
            Quantity::People | Quantity::CalendarYear | Quantity::Number => "",
        };
        let joint = if name.is_empty() || self.basis.is_empty() {
            ""
        } else if self.basis.starts_with("of ") {
            " "
        } else {
            ", "
        };
        match format!("{name}{joint}{}", self.basis) {
            unit if unit.is_empty() => title.into(),
            unit => format!("{title} ({unit})"),
        }
    }

    /// What is written for one of what is held.
    pub fn scale(&self) -> f64 {
        if matches!(self.quantity, Quantity::Rate | Quantity::Points) { 100.0 } else { 1.0 }
    }

    /// The value for a slot of a message.
    pub fn quote(&self, value: f64) -> Quoted {
        Quoted { value, text: self.format(value) }
    }

    /// The value as it stands in a sentence or a figure.
    pub fn format(&self, value: f64) -> String {
        match self.quantity {
            Quantity::Money => {
                let gap = if self.currency.chars().count() > 1 { "\u{a0}" } else { "" };
                let amount = self.in_words(value);
                let (sign, amount) = amount.strip_prefix('−').map_or(("", &amount[..]), |amount| ("−", amount));
                format!("{sign}{}{gap}{amount}", self.currency)
            }
            Quantity::People => self.in_words(value),
            Quantity::Points => self.counted(value, ["point", "points"]),
            Quantity::Years => self.counted(value, ["year", "years"]),
            Quantity::Rate => format!("{}%", self.bare(value)),
            _ => self.bare(value),
        }
    }

    /// The value under a heading that already names the unit.
    pub fn bare(&self, value: f64) -> String {
        match self.quantity {
            Quantity::CalendarYear => format!("{value:.0}"),
            Quantity::Money | Quantity::People => grouped(value, self.decimals.max(decimals_for_three_digits(value))),
            _ => grouped(value * self.scale(), self.decimals),
        }
    }

    /// A difference between two values, with its sign. `None` if it rounds to nothing.
    pub fn format_change(&self, change: f64) -> Option<String> {
        let quantity = match self.quantity {
            Quantity::Rate => Quantity::Points,
            Quantity::Age | Quantity::CalendarYear => Quantity::Years,
            other => other,
        };
        let unit = Self { quantity, ..self.clone() };
        let sign = if change < 0.0 { '−' } else { '+' };
        let shows = unit.bare(change).contains(|digit: char| ('1'..='9').contains(&digit));
        shows.then(|| format!("{sign}{}", unit.format(change.abs())))
    }

    /// A tick's label, with the digits that ticks `step` apart need and one magnitude for the axis.
    pub fn format_tick(&self, value: f64, step: f64, largest: f64) -> String {
        if self.quantity == Quantity::CalendarYear {
            return format!("{value:.0}");
        }
        let magnitude = MAGNITUDES.iter().find(|(size, ..)| largest >= size.max(1e4));
        let (divisor, suffix) = magnitude.map_or((1.0 / self.scale(), ""), |&(size, _, short)| (size, short));
        let is_enough = |decimals: &usize| {
            let digits = step / divisor * 10f64.powi(*decimals as i32);
            (digits - digits.round()).abs() < 1e-6 * digits
        };
        match grouped(value / divisor, (0..8).find(is_enough).unwrap_or(8)) {
            _ if value == 0.0 => "0".into(),
            label => label + suffix,
        }
    }

    fn counted(&self, value: f64, [one, many]: [&str; 2]) -> String {
        let number = self.bare(value);
        format!("{number}\u{a0}{word}", word = if number.trim_start_matches('−') == "1" { one } else { many })
    }

    fn in_words(&self, value: f64) -> String {
        match MAGNITUDES[..3].iter().find(|(size, ..)| value.abs() >= *size) {
            Some((size, word, _)) => grouped(value / size, decimals_for_three_digits(value / size)) + word,
            None => self.bare(value),
        }
    }
}

fn decimals_for_three_digits(value: f64) -> usize {
    match value.abs() {
        100.0.. | ..0.005 => 0,
        10.0.. => 1,
        _ => 2,
    }
}

/// With commas between thousands, a true minus sign, and never a negative zero.
fn grouped(value: f64, decimals: usize) -> String {
    if value.abs() >= 1e18 {
        return format!("{value:.2e}").replace('-', "−");
    }
    // A half rounds up. The last bits of 8.85 differ between machines, and must not decide between 8.8 and 8.9.
    let lifted = value.abs() + 1e-9 / 10f64.powi(decimals as i32);
    let digits = math::grouped(&format!("{lifted:.decimals$}"));
    let is_zero = digits.bytes().all(|byte| matches!(byte, b'0' | b'.'));
    if value < 0.0 && !is_zero { format!("−{digits}") } else { digits }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reais() -> Unit {
        Unit::real_money(&Economy { currency: "R$".into(), base_year: 2009, ..Economy::default() })
    }

    #[test]
    fn money_says_its_currency_and_its_prices() {
        assert_eq!(reais().format(-12_345.6), "−R$\u{a0}12,346");
        assert_eq!(reais().format(2.561e15), "R$\u{a0}2,561 trillion");
        assert_eq!(reais().titled("Balance"), "Balance (R$, real, 2009 prices)");
    }

    #[test]
    fn rates_change_by_points_and_never_by_minus_zero() {
        assert_eq!(Unit::rate().format(-0.000_01), "0.0%");
        assert_eq!(Unit::rate().format_change(-0.015).unwrap(), "−1.5\u{a0}points");
        assert_eq!(Unit::rate().format_change(1e-9), None);
        assert_eq!(Unit::year().format_change(1.0).unwrap(), "+1\u{a0}year");
    }

    #[test]
    fn a_half_rounds_up_whatever_its_last_bits() {
        for share in [0.0885_f64.next_down(), 0.0885, 0.0885_f64.next_up()] {
            assert_eq!([share, -share].map(|share| Unit::rate().format(share)), ["8.9%", "−8.9%"]);
        }
        assert_eq!(Unit::rate().format(0.088_499_9), "8.8%");
    }

    #[test]
    fn ticks_share_a_magnitude_and_have_the_digits_they_need() {
        assert_eq!(reais().format_tick(500_000.0, 500_000.0, 2e6), "0.5m");
        assert_eq!(Unit::rate().format_tick(0.075, 0.025, 0.1), "7.5");
        assert_eq!(Unit::year().format_tick(2020.0, 20.0, 2100.0), "2020");
    }
}
