/// The middles of equal slices of a log-logistic distribution, whose shape is its Gini coefficient. Their mean is one.
pub fn log_logistic_slices(count: usize, gini: f64) -> Vec<f64> {
    let middle = |slice: usize| (slice as f64 + 0.5) / count as f64;
    let levels: Vec<f64> = (0..count).map(middle).map(|rank| (rank / (1.0 - rank)).powf(gini)).collect();
    let mean = levels.iter().sum::<f64>() / count as f64;
    levels.into_iter().map(|level| level / mean).collect()
}
