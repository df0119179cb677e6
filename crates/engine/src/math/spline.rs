/// A smooth curve through values at 0, 1, 2 and so on, which never overshoots them (Fritsch and Butland).
pub struct MonotoneSpline {
    values: Vec<f64>,
    slopes: Vec<f64>,
}

impl MonotoneSpline {
    /// There must be at least two values.
    pub fn through(values: Vec<f64>) -> Self {
        let rise = |from: usize| values[from + 1] - values[from];
        let slope = |at: usize| {
            let (before, after) = (rise(at.saturating_sub(1)), rise(at.min(values.len() - 2)));
            if before * after > 0.0 { 2.0 * before * after / (before + after) } else { 0.0 }
        };
        Self { slopes: (0..values.len()).map(slope).collect(), values }
    }

    pub fn at(&self, x: f64) -> f64 {
        let from = (x as usize).min(self.values.len() - 2);
        let (t, rise) = (x - from as f64, self.values[from + 1] - self.values[from]);
        let bend = (1.0 - t) * (self.slopes[from] - rise) - t * (self.slopes[from + 1] - rise);
        self.values[from] + t * rise + t * (1.0 - t) * bend
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_stays_a_line_and_a_step_is_not_overshot() {
        assert_eq!(MonotoneSpline::through(vec![1.0, 3.0, 5.0]).at(1.25), 3.5);
        let step = MonotoneSpline::through(vec![0.0, 0.0, 1.0, 1.0]);
        // Between level ends the cubic is 3t² − 2t³.
        assert_eq!([0.5, 1.25, 2.5, 3.0].map(|x| step.at(x)), [0.0, 0.156_25, 1.0, 1.0]);
    }
}
