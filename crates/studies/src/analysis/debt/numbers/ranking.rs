const ESTIMATES: &str = include_str!("estimates.tsv");

/// A debt's place among published estimates.
pub struct Ranking {
    pub estimates: usize,
    pub higher: usize,
    /// The nearest, with the largest and the smallest, in order. The debt that is being placed has no name.
    pub shown: Vec<(Option<&'static str>, f64)>,
}

impl Ranking {
    pub fn of(debt: f64) -> Self {
        let estimate =
            |(country, percent): (_, &str)| Some((Some(country), f64::from(percent.parse::<u16>().ok()?) / 100.0));
        let mut all: Vec<_> = ESTIMATES.lines().filter_map(|line| estimate(line.split_once('\t')?)).collect();
        let (estimates, higher) = (all.len(), all.partition_point(|country| country.1 > debt));
        all.insert(higher, (None, debt));
        let middle = higher.clamp(3, estimates - 3);
        let is_shown = |&at: &usize| at == 0 || at == estimates || at.abs_diff(middle) <= 2;
        Self { estimates, higher, shown: (0..=estimates).filter(is_shown).map(|at| all[at]).collect() }
    }
}
