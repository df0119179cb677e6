/// Numbers in rising order, for their summary statistics.
#[derive(Clone, Debug, Default)]
pub struct Sample(Vec<f64>);

impl Sample {
    /// Leaves out whatever is not a number.
    pub fn of(values: impl Iterator<Item = f64>) -> Self {
        let mut values: Vec<f64> = values.filter(|value| !value.is_nan()).collect();
        values.sort_unstable_by(f64::total_cmp);
        Self(values)
    }

    pub fn values(&self) -> &[f64] {
        &self.0
    }

    pub fn mean(&self) -> Option<f64> {
        (!self.0.is_empty()).then(|| self.0.iter().sum::<f64>() / self.0.len() as f64)
    }

    /// With `n − 1` as its divisor.
    pub fn variance(&self) -> Option<f64> {
        let mean = self.mean().filter(|_| self.0.len() > 1)?;
        Some(self.0.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (self.0.len() - 1) as f64)
    }

    /// Interpolates between the nearest ranks, as R and spreadsheets do.
    pub fn quantile(&self, share: f64) -> Option<f64> {
        let rank = share * self.0.len().checked_sub(1)? as f64;
        let (low, high) = (self.0[rank.floor() as usize], self.0[rank.ceil() as usize]);
        Some(if low == high { low } else { low + (high - low) * rank.fract() })
    }

    /// `(middle, count)` of at most about `bins` bins of a round width. The end bins take what lies beyond.
    pub fn histogram(&self, low: f64, high: f64, bins: f64) -> Vec<(f64, f64)> {
        let width = round_step(((high - low) / bins).max(1e-6));
        let (first, last) = ((low / width).floor(), (high / width).floor());
        let mut bins: Vec<_> =
            (0..=(last - first) as usize).map(|bin| ((first + bin as f64 + 0.5) * width, 0.0)).collect();
        for value in &self.0 {
            bins[((value / width).floor().clamp(first, last) - first) as usize].1 += 1.0;
        }
        bins
    }

    /// From the quantile at `tail` to that at `1 − tail`.
    pub fn range(&self, tail: f64) -> Option<f64> {
        Some(self.quantile(1.0 - tail)? - self.quantile(tail)?)
    }
}

/// The smallest of 1, 2 or 5 times a power of ten that is at least `rough`.
pub fn round_step(rough: f64) -> f64 {
    let power = 10f64.powf(rough.log10().floor());
    [1.0, 2.0, 5.0]
        .map(|digit| digit * power)
        .into_iter()
        .find(|&step| step >= rough * (1.0 - 1e-9))
        .unwrap_or(10.0 * power)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_statistics_of_four_numbers_are_those_worked_out_by_hand() {
        let sample = Sample::of([7.0, 1.0, f64::NAN, 5.0, 3.0].into_iter());
        assert_eq!((sample.mean(), sample.variance()), (Some(4.0), Some(20.0 / 3.0)));
        assert_eq!((sample.quantile(0.25), sample.range(0.25), sample.range(0.0)), (Some(2.5), Some(3.0), Some(6.0)));
        assert_eq!(Sample::default().quantile(0.5), None);
    }
}
