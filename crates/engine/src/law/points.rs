//! A point for each year on the scheme's average wage.

use crate::math::Curve;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Points {
    /// The yearly pension that a point buys in the base year, as a share of the average wage.
    pub value: f64,
    /// By service: the most to which mean yearly points are raised. With any, only the rise is paid.
    pub raised_to: Curve,
    /// The mean is at most multiplied by this.
    pub raised_by: f64,
    /// The most years for which the rise is given.
    pub raised_years: f64,
}

impl Points {
    /// The points of so many years, or the supplement that raises a low mean.
    pub(super) fn earned(&self, points: f64, years: f64, service: f64) -> f64 {
        let Some(most) = self.raised_to.at(service).filter(|_| points > 0.0) else { return points };
        let mean = points / years;
        ((mean * self.raised_by).min(most) - mean).max(0.0) * years.min(self.raised_years)
    }
}
