//! Many rates of return at once, for the common case of payments in followed by payments out.
//!
//! With the sign changing once, at year `k`, `v^−k · p(v)` rises with `v = 1 / (1 + r)` and has
//! one root. Newton's method finds it for eight careers at a time, starting from their
//! neighbours' roots. Anything else goes to the general solver.

use wide::f64x2;

use super::{NoSingleReturn, internal_rate_of_return};

const PAIRS: usize = 4;
const LANES: usize = 2 * PAIRS;
const MOST_STEPS: usize = 12;
/// Newton's error is about the square of its last step.
const LAST_STEP: f64 = 1e-8;

/// The result of [`internal_rate_of_return`] for each of `careers`.
pub fn rates_of_return(careers: &[Vec<f64>]) -> Vec<Result<f64, NoSingleReturn>> {
    let mut rates = Vec::with_capacity(careers.len());
    let mut by_year: Vec<[f64; LANES]> = Vec::new();
    let mut start = 1.0 / 1.04;
    for batch in careers.chunks(LANES) {
        by_year.clear();
        by_year.resize(batch.iter().map(Vec::len).max().unwrap_or(0), [0.0; LANES]);
        let mut changes = [f64::NAN; LANES];
        for (lane, flows) in batch.iter().enumerate() {
            changes[lane] = spread(flows, lane, &mut by_year);
        }
        let roots = newton(&by_year, changes, start);
        for (flows, root) in batch.iter().zip(roots) {
            let rate = if root > 0.0 { Ok(1.0 / root - 1.0) } else { internal_rate_of_return(flows) };
            start = rate.as_ref().map_or(start, |rate| 1.0 / (1.0 + rate));
            rates.push(rate);
        }
    }
    rates
}

/// Copies flows into their lane. Returns the year of the first payment out, or NaN unless all
/// payments in come before it.
fn spread(flows: &[f64], lane: usize, by_year: &mut [[f64; LANES]]) -> f64 {
    let (mut first_out, mut last_in) = (usize::MAX, usize::MAX);
    for year in 0..flows.len().min(by_year.len()) {
        by_year[year][lane] = flows[year];
        if flows[year] < 0.0 {
            last_in = year;
        } else if year < first_out && flows[year] > 0.0 {
            first_out = year;
        }
    }
    if last_in < first_out && first_out < flows.len() { first_out as f64 } else { f64::NAN }
}

/// Each lane's root, or NaN where it did not settle.
fn newton(by_year: &[[f64; LANES]], changes: [f64; LANES], start: f64) -> [f64; LANES] {
    let mut roots = [start; LANES];
    let mut is_moving = [true; LANES];
    for _ in 0..MOST_STEPS {
        let (values, slopes) = horner(by_year, &roots);
        for lane in 0..LANES {
            let step = values[lane] / (slopes[lane] * roots[lane] - changes[lane] * values[lane]);
            roots[lane] *= 1.0 - step.clamp(-0.1, 0.1);
            is_moving[lane] = step.abs() > LAST_STEP;
        }
        if !is_moving.contains(&true) {
            break;
        }
    }
    std::array::from_fn(|lane| if is_moving[lane] { f64::NAN } else { roots[lane] })
}

/// The polynomials and their slopes. Four independent chains keep the processor's pipeline full;
/// they are written out because the site is compiled for size, which does not unroll loops.
fn horner(by_year: &[[f64; LANES]], at: &[f64; LANES]) -> ([f64; LANES], [f64; LANES]) {
    macro_rules! chains {
        ($($pair:literal)+) => {{
            let at = [$(f64x2::new([at[2 * $pair], at[2 * $pair + 1]])),+];
            let (mut values, mut slopes) = ([f64x2::ZERO; PAIRS], [f64x2::ZERO; PAIRS]);
            for flows in by_year.iter().rev() {
                $(
                    slopes[$pair] = slopes[$pair] * at[$pair] + values[$pair];
                    values[$pair] = values[$pair] * at[$pair] + f64x2::new([flows[2 * $pair], flows[2 * $pair + 1]]);
                )+
            }
            (lanes(values), lanes(slopes))
        }};
    }
    chains!(0 1 2 3)
}

fn lanes(pairs: [f64x2; PAIRS]) -> [f64; LANES] {
    std::array::from_fn(|lane| pairs[lane / 2].to_array()[lane % 2])
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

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
