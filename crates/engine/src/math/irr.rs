//! The internal rate of return of yearly flows, with every root found.
//!
//! The present value is a polynomial in `v = 1 / (1 + r)`. With one change of sign in the
//! flows it has exactly one positive root (Descartes). With more, the turning points of
//! `v^−k · p(v)` separate its roots (Rolle), and they are the roots of a polynomial with one
//! change of sign fewer.

use super::find_root;

/// Why flows have no single rate of return.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum NoSingleReturn {
    #[error("nothing is paid in")]
    NothingPaid,
    #[error("nothing is paid out")]
    NothingReceived,
    #[error("no rate makes what is paid in and paid out equal in value")]
    NoRoot,
    #[error("{} rates fit equally well", .0.len())]
    Several(Vec<f64>),
    #[error("an amount is too large to compute with")]
    NotFinite,
}

/// The rate `r > −1` at which `Σ flows[t] / (1 + r)^t = 0`. Payments in are negative.
pub fn internal_rate_of_return(flows: &[f64]) -> Result<f64, NoSingleReturn> {
    if flows.iter().any(|flow| !flow.is_finite()) {
        return Err(NoSingleReturn::NotFinite);
    }
    if !flows.iter().any(|&flow| flow > 0.0) {
        return Err(NoSingleReturn::NothingReceived);
    }
    if !flows.iter().any(|&flow| flow < 0.0) {
        return Err(NoSingleReturn::NothingPaid);
    }
    let rates: Vec<f64> = Polynomial::new(flows).forces().into_iter().map(f64::exp_m1).collect();
    match rates[..] {
        [] => Err(NoSingleReturn::NoRoot),
        [rate] => Ok(rate),
        _ => Err(NoSingleReturn::Several(rates)),
    }
}

/// Coefficients scaled to at most one, with no zeros at either end.
struct Polynomial(Vec<f64>);

impl Polynomial {
    fn new(coefficients: &[f64]) -> Self {
        let first = coefficients.iter().position(|&c| c != 0.0).unwrap_or(0);
        let end = coefficients.iter().rposition(|&c| c != 0.0).map_or(0, |last| last + 1);
        let largest = coefficients.iter().fold(0.0, |most: f64, c| most.max(c.abs()));
        Self(coefficients[first..end].iter().map(|c| c / largest).collect())
    }

    /// The roots as forces of interest, `ln(1 + r)`, in rising order.
    fn forces(&self) -> Vec<f64> {
        let Some(change) = self.first_sign_change() else {
            return Vec::new();
        };
        let slope: Vec<f64> = self.0.iter().enumerate().map(|(t, c)| c * (t as f64 - change)).collect();
        let (lowest, highest) = self.bounds();
        let turns = Self::new(&slope).forces();
        let mut fences = vec![lowest];
        fences.extend(turns.into_iter().filter(|turn| (lowest..highest).contains(turn)));
        fences.push(highest);

        let mut roots = Vec::new();
        for pair in fences.windows(2) {
            if self.vanishes_at(pair[1]) {
                roots.push(pair[1]);
            } else if !self.vanishes_at(pair[0]) {
                roots.extend(find_root(|force| self.value(force, |c| c), pair[0], pair[1]));
            }
        }
        roots
    }

    /// A point between the powers of the first two coefficients of opposite sign.
    fn first_sign_change(&self) -> Option<f64> {
        let sign = self.0.first()?.signum();
        self.0.iter().position(|c| c * sign < 0.0).map(|power| power as f64 - 0.5)
    }

    /// Cauchy's bounds on the roots, widened so that neither is itself near a root.
    fn bounds(&self) -> (f64, f64) {
        let reach = |end: f64| 2.0 - end.abs().max(f64::MIN_POSITIVE).ln();
        (-reach(self.0[self.0.len() - 1]), reach(self.0[0]))
    }

    /// The value at the start for a positive force and at the end for a negative one. Both
    /// have the sign of the present value, and neither overflows.
    fn value(&self, force: f64, term: impl Fn(f64) -> f64) -> f64 {
        let factor = (-force.abs()).exp();
        let horner = |sum: f64, &c: &f64| sum * factor + term(c);
        if force >= 0.0 { self.0.iter().rev().fold(0.0, horner) } else { self.0.iter().fold(0.0, horner) }
    }

    /// Whether the value is zero but for rounding, as at a root that touches without crossing.
    fn vanishes_at(&self, force: f64) -> bool {
        self.value(force, |c| c).abs() <= 8.0 * f64::EPSILON * self.value(force, f64::abs)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn several(flows: &[f64]) -> Vec<f64> {
        match internal_rate_of_return(flows) {
            Err(NoSingleReturn::Several(rates)) => rates,
            other => panic!("{other:?}"),
        }
    }

    #[test]
    fn a_bond_at_par_returns_its_coupon_at_any_scale() {
        for scale in [1e-300, 1e-12, 1.0, 1e12, 1e300] {
            let flows = [0.0, -100.0, 7.0, 7.0, 107.0, 0.0].map(|flow| flow * scale);
            assert!((internal_rate_of_return(&flows).unwrap() - 0.07).abs() < 1e-14);
        }
    }

    #[test]
    fn extreme_and_zero_returns_are_found() {
        for (back, rate) in [(1e-6, 1e-6 - 1.0), (1.0, 0.0), (1e6, 1e6 - 1.0)] {
            let found = internal_rate_of_return(&[-1.0, back]).unwrap();
            assert!((found - rate).abs() <= 1e-12 * rate.abs().max(1.0), "{found}");
        }
    }

    #[test]
    fn two_roots_are_both_reported() {
        let rates = several(&[-100.0, 230.0, -132.0]);
        assert!((rates[0] - 0.1).abs() < 1e-12 && (rates[1] - 0.2).abs() < 1e-12, "{rates:?}");
    }

    #[test]
    fn three_close_roots_are_told_apart() {
        // −(x − 1.10)(x − 1.11)(x − 1.12), with x = 1 + r
        let rates = several(&[-1.0, 3.33, -3.6962, 1.36752]);
        assert_eq!(rates.len(), 3);
        for (found, rate) in rates.iter().zip([0.10, 0.11, 0.12]) {
            assert!((found - rate).abs() < 1e-9);
        }
    }

    #[test]
    fn a_double_root_counts_once() {
        assert!((internal_rate_of_return(&[-100.0, 220.0, -121.0]).unwrap() - 0.1).abs() < 1e-9);
    }

    #[test]
    fn the_reason_for_having_none_is_given() {
        assert_eq!(internal_rate_of_return(&[-1.0, -1.0]), Err(NoSingleReturn::NothingReceived));
        assert_eq!(internal_rate_of_return(&[0.0, 1.0]), Err(NoSingleReturn::NothingPaid));
        assert_eq!(internal_rate_of_return(&[-100.0, 200.0, -101.0]), Err(NoSingleReturn::NoRoot));
        assert_eq!(internal_rate_of_return(&[-1.0, f64::NAN]), Err(NoSingleReturn::NotFinite));
    }
}
