/// Spreads totals of groups over their single units, smoothly and never below zero.
///
/// The running total follows a monotone cubic through the group edges, so each group keeps its
/// total. `edges` has one more entry than `totals`.
pub fn graduate(edges: &[usize], totals: &[f64]) -> Vec<f64> {
    let width = |group: usize| (edges[group + 1] - edges[group]) as f64;
    let mean = |group: usize| totals[group] / width(group);
    let density_at_edge = |edge: usize| {
        let (before, after) = (edge.saturating_sub(1), edge.min(totals.len() - 1));
        let between = (mean(before) * width(after) + mean(after) * width(before)) / (width(before) + width(after));
        // Hyman's limit keeps the running total from ever falling.
        between.min(3.0 * mean(before).min(mean(after)))
    };
    let spread = |group: usize| {
        let (opening, closing) = (density_at_edge(group) * width(group), density_at_edge(group + 1) * width(group));
        let running =
            move |t: f64| t * (1.0 - t) * ((1.0 - t) * opening - t * closing) + t * t * (3.0 - 2.0 * t) * totals[group];
        let units = 0..edges[group + 1] - edges[group];
        units
            .map(move |unit| (running((unit + 1) as f64 / width(group)) - running(unit as f64 / width(group))).max(0.0))
    };
    (0..totals.len()).flat_map(spread).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn groups_keep_their_totals_even_beside_an_empty_one() {
        let units = graduate(&[0, 1, 5, 10, 20], &[3.0, 100.0, 0.0, 7.0]);
        for (range, total) in [(0..1, 3.0), (1..5, 100.0), (5..10, 0.0), (10..20, 7.0)] {
            assert!((units[range].iter().sum::<f64>() - total).abs() < 1e-12);
        }
    }

    #[test]
    fn a_straight_line_is_recovered_between_the_end_groups() {
        let units = graduate(&[0, 5, 10, 15], &[60.0, 85.0, 110.0]);
        assert!(units[5..10].iter().zip(15..).all(|(unit, expected)| (unit - f64::from(expected)).abs() < 1e-12));
    }
}
