//! The last age group's death rate, from whichever other column gives it. Columns are known by
//! the identities that they satisfy, so their headings may be in any language.

use super::roles::{falls, starts_at_radix};
use crate::by_age::Groups;
use crate::column::{Column, Entry};

/// The median error that rounding and other assumptions about deaths within a group explain.
const MOST_ERROR: f64 = 0.04;
/// A table with more columns than this has one for each place, not for each function.
const MOST_COLUMNS: usize = 40;
const LONGEST_LIFE: f64 = 100.0;

/// A closed age group.
struct Step {
    from: i32,
    to: i32,
    force: f64,
}

/// A column as a function of age.
type ByAge<'a> = Box<dyn Fn(i32) -> Option<f64> + 'a>;

/// `1/e` at `age`, from e, or T/l, and if the group is open from L/l or m.
pub fn rate(closed: &Groups, age: i32, is_open: bool, columns: &[Column]) -> Option<f64> {
    if !(2..=MOST_COLUMNS).contains(&columns.len()) {
        return None;
    }
    let ends = closed.iter().skip(1).map(|group| group.0 as i32).chain([age]);
    let steps: Vec<Step> =
        closed.iter().zip(ends).map(|(&(from, force), to)| Step { from: from as i32, to, force }).collect();
    let numbers: Vec<Vec<Entry>> = columns.iter().map(Column::readable).collect();
    let survivors = numbers.iter().find(|entries| starts_at_radix(entries) && falls(entries));
    let plain = || numbers.iter().map(|entries| Box::new(|age| at(entries, age)) as ByAge);
    let per_survivor =
        || numbers.iter().map(|entries| Box::new(move |age| Some(at(entries, age)? / at(survivors?, age)?)) as ByAge);

    // e(x) = years lived in the group + p · e(x + n)
    let as_expectancy =
        |e: &ByAge, step: &Step| Some((e(step.from)? - step.survival() * e(step.to)?) / step.years_lived());
    let as_years_lived = |lived: &ByAge, step: &Step| Some(lived(step.from)? / step.years_lived());
    let as_rate = |rate: &ByAge, step: &Step| Some(rate(step.from)? * step.years_lived() / (1.0 - step.survival()));
    let expectancy =
        best(plain(), &steps, age, as_expectancy).or_else(|| best(per_survivor(), &steps, age, as_expectancy));
    let of_open_group = || {
        // q is close to m, and l to L, but at this age they give exactly one.
        let rate = || best(plain().filter(|rate| rate(age) != Some(1.0)), &steps, age, as_rate);
        best(per_survivor().filter(|lived| lived(age) != Some(1.0)), &steps, age, as_years_lived)
            .map(f64::recip)
            .or_else(rate)
    };
    expectancy
        .map(f64::recip)
        .or_else(|| is_open.then(of_open_group).flatten())
        .filter(|rate| rate.recip() < LONGEST_LIFE)
}

impl Step {
    fn survival(&self) -> f64 {
        (-self.force * f64::from(self.to - self.from)).exp()
    }

    /// By each of those who enter the group.
    fn years_lived(&self) -> f64 {
        f64::from(self.to - self.from) * (1.0 + self.survival()) / 2.0
    }
}

fn at(entries: &[Entry], age: i32) -> Option<f64> {
    entries
        .get(entries.partition_point(|entry| entry.span.from < age))
        .filter(|entry| entry.span.from == age)
        .map(|entry| entry.value)
}

/// The value at `age` of the column whose `ratio` stays nearest to one.
fn best<'a>(
    columns: impl Iterator<Item = ByAge<'a>>,
    steps: &[Step],
    age: i32,
    ratio: impl Fn(&ByAge<'a>, &Step) -> Option<f64>,
) -> Option<f64> {
    let judged = columns.filter_map(|column| {
        let mut errors: Vec<f64> = steps.iter().filter_map(|step| Some((ratio(&column, step)? - 1.0).abs())).collect();
        errors.sort_by(f64::total_cmp);
        Some((*errors.get(errors.len() / 2)?, column(age)?))
    });
    let fitting = judged.filter(|&(error, value)| error < MOST_ERROR && value.is_finite() && value > 0.0);
    fitting.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, value)| value)
}
