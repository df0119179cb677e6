//! A user's life tables, laid over a country's.

use super::{AgeRow, BySex, LifeTable, Mortality, Sex};
use crate::math::sort_by;

/// One sex's tables in order of year, each with the first age that it covers. Year 0 is no year in particular.
struct Source(Vec<(i32, (usize, LifeTable))>);

impl Mortality {
    /// These rates, replaced by `rows` for the sexes and ages that they cover. Rates for both sexes are split by
    /// `sex_gap`, or by the gap that these have.
    pub fn overlaid(&self, rows: &[AgeRow], sex_gap: Option<f64>, holds_still: bool) -> Self {
        let [both, men, women] = [None, Some(Sex::Male), Some(Sex::Female)].map(|sex| Source::new(rows, sex));
        let (is_split, by_sex) = (sex_gap.is_some() || !both.0.is_empty(), BySex { male: men, female: women });
        let tables = |year: i32| {
            let own = self.tables.at(year);
            let split = is_split.then(|| {
                let gap = sex_gap.unwrap_or_else(|| own.sex_gap());
                let trend = |year| self.tables.at(year).combined();
                BySex::split(&both.over(&own.combined(), year, holds_still, trend), gap)
            });
            let base = split.as_ref().unwrap_or(own);
            BySex::from_fn(|sex| {
                by_sex[sex].over(&base[sex], year, holds_still, |year| self.tables.at(year)[sex].clone())
            })
        };
        let overlaid = self.replaced(rows.iter().map(|row| row.year).filter(|&year| year > 0), tables);
        // Whether a user's table holds a crisis is not known.
        if rows.is_empty() { overlaid } else { Self { crisis_years: Vec::new(), ..overlaid } }
    }
}

impl Source {
    fn new(rows: &[AgeRow], sex: Option<Sex>) -> Self {
        let tables = rows.chunk_by(|a, b| (a.sex, a.year) == (b.sex, b.year)).filter(|table| table[0].sex == sex);
        let table = |rows: &[AgeRow]| {
            let groups: Vec<_> = rows.iter().map(|row| (row.age as usize, row.value)).collect();
            (rows[0].year, (groups[0].0, LifeTable::from_groups(&groups)))
        };
        let mut source: Vec<_> = tables.map(table).collect();
        sort_by(&mut source, |a, b| a.0.cmp(&b.0));
        Self(source)
    }

    /// `base` with these rates, which are held before their first year and interpolated up to their last. After that
    /// each age's changes as `trend`'s does, unless they are held still or have no year.
    fn over(&self, base: &LifeTable, year: i32, holds_still: bool, trend: impl Fn(i32) -> LifeTable) -> LifeTable {
        let (before, after) =
            (self.0.iter().rfind(|table| table.0 <= year), self.0.iter().find(|table| table.0 >= year));
        let (Some((from, early)), Some((to, late))) = (before.or(after), after.or(before)) else { return base.clone() };
        let share = if from == to { 0.0 } else { f64::from(year - from) / f64::from(to - from) };
        let change = (year > *to && *to > 0 && !holds_still).then(|| (trend(*to), trend(year)));
        let force = |(first_age, table): &(usize, LifeTable), age: usize| match &change {
            _ if age < *first_age => base.forces[age],
            Some((then, now)) => table.forces[age] * now.forces[age] / then.forces[age],
            None => table.forces[age],
        };
        LifeTable { forces: std::array::from_fn(|age| (1.0 - share) * force(early, age) + share * force(late, age)) }
    }
}
