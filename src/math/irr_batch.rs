//! Many rates of return at once, for the common case of payments in followed by payments out.
//!
//! With the sign changing once, at year `k`, `v^−k · p(v)` rises with `v = 1 / (1 + r)` and has
//! one root. Newton's method finds it for eight careers at a time, starting from their
//! neighbours' roots. Anything else goes to the general solver.

use wide::{CmpGt, CmpLt, f64x2};

use super::{NoSingleReturn, internal_rate_of_return};

const PAIRS: usize = 4;
const LANES: usize = 2 * PAIRS;
const MOST_STEPS: usize = 12;
const LARGEST_STEP: f64 = 0.1;
/// Newton's error is about the square of its last step.
const LAST_STEP: f64 = 1e-8;

/// A number for each career of a batch.
type Lanes = [f64x2; PAIRS];

/// Repeats an expression for each pair. Four independent chains keep the processor's pipeline full, and
/// the site is compiled for size, which does not unroll loops.
macro_rules! pairs {
    (|$pair:ident| $each:expr) => {
        pairs!($pair, $each, 0 1 2 3)
    };
    ($pair:ident, $each:expr, $($at:literal)+) => {
        [$({ let $pair = $at; $each }),+]
    };
}

/// The result of [`internal_rate_of_return`] for each of `careers`.
pub fn rates_of_return(careers: &[Vec<f64>]) -> Vec<Result<f64, NoSingleReturn>> {
    let mut rates = Vec::with_capacity(careers.len());
    let (mut by_year, mut start) = (Vec::new(), 1.0 / 1.04);
    for batch in careers.chunks(LANES) {
        let by_year = side_by_side(batch, &mut by_year);
        let roots = newton(by_year, first_payments_out(by_year), start);
        for (lane, flows) in batch.iter().enumerate() {
            let root = roots[lane / 2].as_array_ref()[lane % 2];
            let rate = if root > 0.0 { Ok(1.0 / root - 1.0) } else { internal_rate_of_return(flows) };
            start = rate.as_ref().map_or(start, |rate| 1.0 / (1.0 + rate));
            rates.push(rate);
        }
    }
    rates
}

/// The flows by year, with zeros after each career's last. `room` is kept to save allocating.
fn side_by_side<'a>(batch: &[Vec<f64>], room: &'a mut Vec<Lanes>) -> &'a [Lanes] {
    let career = |lane: usize| batch.get(lane).map_or(&[][..], Vec::as_slice);
    let careers = pairs!(|pair| (career(2 * pair), career(2 * pair + 1)));
    let years = batch.iter().map(Vec::len).max().unwrap_or(0);
    room.resize(years.max(room.len()), Lanes::default());
    for (year, flows) in room[..years].iter_mut().enumerate() {
        let of = |career: &[f64]| if year < career.len() { career[year] } else { 0.0 };
        *flows = pairs!(|pair| f64x2::new([of(careers[pair].0), of(careers[pair].1)]));
    }
    &room[..years]
}

/// The year of each lane's first payment out, or NaN unless it has payments in and all come before that.
fn first_payments_out(by_year: &[Lanes]) -> Lanes {
    pairs!(|pair| first_payment_out(by_year, pair))
}

fn first_payment_out(by_year: &[Lanes], pair: usize) -> f64x2 {
    let [mut has_paid, mut has_received, mut pays_again, mut years_before] = [f64x2::ZERO; 4];
    for flows in by_year {
        let pays = flows[pair].cmp_lt(f64x2::ZERO);
        has_received |= flows[pair].cmp_gt(f64x2::ZERO);
        (has_paid, pays_again) = (has_paid | pays, pays_again | (pays & has_received));
        years_before += f64x2::ONE & !has_received;
    }
    (has_paid & has_received & !pays_again).blend(years_before, f64x2::splat(f64::NAN))
}

/// Each lane's root, or NaN where it did not settle.
fn newton(by_year: &[Lanes], changes: Lanes, start: f64) -> Lanes {
    let (most, last) = (f64x2::splat(LARGEST_STEP), f64x2::splat(LAST_STEP));
    let (mut roots, mut is_moving) = ([f64x2::splat(start); PAIRS], Lanes::default());
    for _ in 0..MOST_STEPS {
        let (values, slopes) = horner(by_year, roots);
        let steps = pairs!(|pair| values[pair] / (slopes[pair] * roots[pair] - changes[pair] * values[pair]));
        let held = |step: f64x2| step.cmp_gt(most).blend(most, step.cmp_lt(-most).blend(-most, step));
        roots = pairs!(|pair| roots[pair] * (f64x2::ONE - held(steps[pair])));
        is_moving = pairs!(|pair| steps[pair].abs().cmp_gt(last));
        if (is_moving[0] | is_moving[1] | is_moving[2] | is_moving[3]).none() {
            break;
        }
    }
    pairs!(|pair| is_moving[pair].blend(f64x2::splat(f64::NAN), roots[pair]))
}

/// The polynomials and their slopes.
fn horner(by_year: &[Lanes], at: Lanes) -> (Lanes, Lanes) {
    let (mut values, mut slopes) = (Lanes::default(), Lanes::default());
    for flows in by_year.iter().rev() {
        slopes = pairs!(|pair| slopes[pair] * at[pair] + values[pair]);
        values = pairs!(|pair| values[pair] * at[pair] + flows[pair]);
    }
    (values, slopes)
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::scenario::testing::seeded;

    fn any_flows() -> impl Strategy<Value = Vec<f64>> {
        let career = (vec(-1.0..=0.0, 0..45), vec(0.0..3.0, 0..60), -12..12).prop_map(|(paid, received, power)| {
            paid.into_iter().chain(received).map(|flow: f64| flow * 10f64.powi(power)).collect()
        });
        prop_oneof![4 => career, 1 => vec(-1.0..1.0, 0..8)]
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn the_batch_agrees_with_the_general_solver_to_1e_11(careers in vec(any_flows(), 0..30)) {
            for (flows, batched) in careers.iter().zip(rates_of_return(&careers)) {
                match (batched, internal_rate_of_return(flows)) {
                    (Ok(batched), Ok(alone)) => prop_assert!((batched - alone).abs() <= 1e-11 * alone.abs().max(1.0)),
                    (batched, alone) => prop_assert_eq!(batched, alone),
                }
            }
        }
    }
}
