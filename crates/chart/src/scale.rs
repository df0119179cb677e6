//! Ranges of values, with round ticks.

use paygo_engine::math::round_step;
use paygo_studies::report::{Quantity, Unit};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tick {
    pub value: f64,
    pub label: String,
}

impl Extent {
    /// Covers the finite values. One that would be all but a point is opened up.
    pub fn covering(values: impl Iterator<Item = f64>) -> Self {
        let finite = values.filter(|value| value.abs() < 1e300);
        let (low, high) = finite.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
        match high.abs().max(low.abs()) {
            size if low > high || size < 1e-12 => Self { low: 0.0, high: 1.0 },
            size if high - low < 1e-6 * size => Self { low: low - 0.1 * size, high: high + 0.1 * size },
            _ => Self { low, high },
        }
    }

    pub fn share(self, value: f64) -> f64 {
        ((value - self.low) / (self.high - self.low)).clamp(0.0, 1.0)
    }

    /// A round step that gives at most `count` intervals.
    pub fn step(self, count: f64, unit: &Unit) -> f64 {
        let least = if unit.quantity == Quantity::CalendarYear { 1.0 } else { 0.0 };
        round_step((self.high - self.low) / count.max(1.0)).max(least)
    }

    /// Widened to whole steps.
    pub fn rounded(self, step: f64) -> Self {
        Self { low: (self.low / step + 1e-6).floor() * step, high: (self.high / step - 1e-6).ceil() * step }
    }

    pub fn ticks(self, step: f64, unit: &Unit) -> Vec<Tick> {
        let largest = self.high.abs().max(self.low.abs());
        let multiples = (self.low / step - 1e-6).ceil() as i64..=(self.high / step + 1e-6).floor() as i64;
        multiples
            .map(|n| n as f64 * step)
            .map(|value| Tick { value, label: unit.format_tick(value, step, largest) })
            .collect()
    }
}

/// The least distance between different values, given in order.
pub fn least_gap(sorted: &[f64]) -> f64 {
    sorted.windows(2).map(|pair| pair[1] - pair[0]).filter(|&gap| gap > 0.0).reduce(f64::min).unwrap_or(1.0)
}
