//! From a column of q, m or l to the mean force of mortality of each age group.

use paygo_engine::demography::{AGES, LifeTable};
use paygo_engine::math::rounded;

use super::open_group;
use super::roles::Measure;
use crate::ImportError;
use crate::by_age::Groups;
use crate::column::{Blanks, Column, Entry};
use crate::label::{End, Span};

const MOST_FORCE: f64 = 20.0;
const LEAST_END: i32 = 60;
const DIGITS: usize = 6;
/// Observed rates have holes at ages that nobody reached.
const SPARSE_FROM: i32 = 95;
/// The share of its first year that an infant who dies does not live.
const INFANT_SHARE_LOST: f64 = 0.85;
const ADULT_SLOPE: f64 = 0.095;

#[derive(Clone, Copy)]
pub struct Reading {
    pub measure: Measure,
    pub unit: f64,
    /// For a last rate whose age does not say.
    pub last_is_open: bool,
    /// For probabilities at ages some years apart.
    pub is_yearly: bool,
}

/// The groups as `LifeTable::from_groups` takes them.
pub fn groups(column: &Column, others: &[Column], reading: Reading) -> Result<Groups, ImportError> {
    let blanks =
        if reading.measure == Measure::Probability { Blanks::OpenGroupIs(reading.unit) } else { Blanks::Unknown };
    let mut entries = column.age_groups(blanks, SPARSE_FROM)?;
    entries.iter_mut().for_each(|entry| entry.value /= reading.unit);
    check(column, &entries, reading.measure)?;
    if reading.is_yearly {
        entries = by_single_age(&entries);
    }
    drop_after_extinction(&mut entries, reading.measure);
    let [.., before, last] = entries[..] else {
        return Err(column.refuse(column.strip.points[0].row, "Nobody survives the first age group."));
    };
    if last.span.last() < LEAST_END {
        let cause = format!(
            "The table ends at age {}, and so says nothing of the ages at which pensions are paid.",
            last.span.label()
        );
        return Err(column.refuse(last.row, cause));
    }
    let closed = entries.windows(2).map(|pair| {
        let force = force(reading.measure, pair[0], pair[1].span.from, pair[1].value);
        (pair[0].span.from as usize, force.min(MOST_FORCE))
    });
    let mut groups: Groups = closed.collect();

    let is_open = last.span.end == End::Open
        || reading.last_is_open
        || (reading.measure == Measure::Probability && last.value == 1.0);
    let own_rate = (reading.measure == Measure::Rate && is_open).then_some(last.value);
    let given_rate = open_group::rate(&groups, last.span.from, is_open, others).or(own_rate);
    let mut open_age = last.span.from as usize;
    if given_rate.is_none() && !is_open && reading.measure != Measure::Survivors {
        let end = match last.span.end {
            End::At(end) if before.span.last() == last.span.from => end.max(last.span.from + 1),
            End::At(end) => end + 1,
            _ => 2 * last.span.from - before.span.from,
        };
        groups.push((open_age, force(reading.measure, last, end, 0.0).min(MOST_FORCE)));
        open_age = end as usize;
    }
    let rate = given_rate.filter(|_| open_age < AGES).unwrap_or_else(|| LifeTable::closing_rate(&groups, open_age));
    open_age = open_age.min(AGES - 1);
    groups.retain(|group| group.0 < open_age);
    groups.push((open_age, if rate.is_finite() { rate.min(MOST_FORCE) } else { MOST_FORCE }));
    Ok(groups.into_iter().map(|(age, force)| (age, rounded(force + 0.0, DIGITS))).collect())
}

fn check(column: &Column, entries: &[Entry], measure: Measure) -> Result<(), ImportError> {
    let above = |limit: f64| entries.iter().find(|entry| entry.value > limit);
    let (fault, cause) = match measure {
        Measure::Probability => (above(1.0), "The probability of death is above one"),
        Measure::Rate => (above(MOST_FORCE), "The death rate is above 20 a year"),
        Measure::Survivors => (
            entries.windows(2).find(|pair| pair[1].value > pair[0].value).map(|pair| &pair[1]),
            "The number of survivors rises",
        ),
    };
    let early_end = entries.windows(2).find(|pair| {
        measure == Measure::Probability
            && pair[0].value == 1.0
            && pair[1].value < 1.0
            && pair[1].value > 0.0
            && pair[0].span.from < SPARSE_FROM
    });
    match (fault, early_end) {
        (Some(entry), _) => Err(column.refuse(entry.row, format!("{cause} at age {}.", entry.span.label()))),
        (_, Some(pair)) => Err(column.refuse(pair[0].row, "Death is certain here, yet the table goes on.")),
        _ => Ok(()),
    }
}

/// A group's yearly probability holds throughout it. Between lone ages it grows geometrically.
fn by_single_age(entries: &[Entry]) -> Vec<Entry> {
    let between = |pair: &[Entry]| {
        let (first, next) = (pair[0], pair[1]);
        let is_lone = first.span.end == End::Unstated && first.value > 0.0 && next.value > 0.0;
        let growth = if is_lone {
            (next.value / first.value).powf(1.0 / f64::from(next.span.from - first.span.from))
        } else {
            1.0
        };
        let at = move |age| Entry {
            span: Span::years(age, age),
            value: first.value * growth.powi(age - first.span.from),
            ..first
        };
        (first.span.from..next.span.from).map(at)
    };
    let last = entries.last().map(|&last| match last.span.end {
        End::At(_) => Entry { span: Span::years(last.span.from, last.span.from), ..last },
        _ => last,
    });
    entries.windows(2).flat_map(between).chain(last).collect()
}

fn drop_after_extinction(entries: &mut Vec<Entry>, measure: Measure) {
    if let Some(certain) = entries.iter().position(|entry| measure == Measure::Probability && entry.value == 1.0) {
        entries.truncate(certain + 1);
    }
    // No survivors, or no deaths because nobody is that old.
    while entries.pop_if(|last| last.value == 0.0).is_some() {}
}

/// The mean force from the entry's age up to `end`, where the column holds `next`.
fn force(measure: Measure, entry: Entry, end: i32, next: f64) -> f64 {
    let (value, width) = (entry.value, f64::from(end - entry.span.from));
    match measure {
        Measure::Probability => -(-value).ln_1p() / width,
        Measure::Survivors => (value / next).ln() / width,
        Measure::Rate if end == 1 => -(-(value / (1.0 + INFANT_SHARE_LOST * value)).min(1.0)).ln_1p(),
        Measure::Rate if width == 1.0 || entry.span.from < 15 => value,
        // A central rate weighs the group's younger ages more, since more people are alive at them.
        Measure::Rate => value * (1.0 + (width * width * value * ADULT_SLOPE / 12.0).min(0.2)),
    }
}
