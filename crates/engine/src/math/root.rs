const MAX_STEPS: usize = 200;

/// A root of a continuous function between `low` and `high`, to machine precision, by
/// Ridders' method. `None` if the function has the same sign at both ends.
pub fn find_root(function: impl Fn(f64) -> f64, low: f64, high: f64) -> Option<f64> {
    let (mut a, mut b) = ((low, function(low)), (high, function(high)));
    if a.1 != 0.0 && b.1 != 0.0 && !straddle(a.1, b.1) {
        return None;
    }
    for _ in 0..MAX_STEPS {
        let middle = 0.5 * (a.0 + b.0);
        if a.1 == 0.0 || b.1 == 0.0 || (b.0 - a.0).abs() <= 2.0 * f64::EPSILON * middle.abs().max(1e-3) {
            break;
        }
        let middle = (middle, function(middle));
        // Dividing first keeps the square root in range for very large or small values.
        let spread = (1.0 - (a.1 / middle.1) * (b.1 / middle.1)).sqrt();
        let step = (middle.0 - a.0) * a.1.signum() * middle.1.signum() / spread;
        let guess = if step.is_finite() { middle.0 + step } else { middle.0 };
        let guess = (guess, function(guess));
        (a, b) = if guess.1 == 0.0 || straddle(middle.1, guess.1) {
            (middle, guess)
        } else if straddle(a.1, guess.1) {
            (a, guess)
        } else {
            (guess, b)
        };
    }
    Some(if a.1.abs() <= b.1.abs() { a.0 } else { b.0 })
}

fn straddle(a: f64, b: f64) -> bool {
    (a < 0.0 && b > 0.0) || (a > 0.0 && b < 0.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_finds_the_square_root_of_two_at_any_scale() {
        for scale in [1e-200, 1.0, -1e200] {
            let root = find_root(|x| scale * (x * x - 2.0), 0.0, 100.0).unwrap();
            assert!((root - std::f64::consts::SQRT_2).abs() < 1e-14, "{root}");
        }
    }

    #[test]
    fn a_root_at_an_end_counts_and_no_crossing_does_not() {
        assert_eq!(find_root(|x| x, 0.0, 1.0), Some(0.0));
        assert_eq!(find_root(|x| x + 1.0, 0.0, 1.0), None);
    }
}
