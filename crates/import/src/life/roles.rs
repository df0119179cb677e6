//! Which column of a life table is which. Headings are hints; the numbers must bear them out.

use crate::column::{Column, Entry};
use crate::label::{End, Phrase, words};

const UNITS: [f64; 5] = [1.0, 1e2, 1e3, 1e4, 1e5];
/// How far, in all, a column may stray from what the survivors imply.
const MOST_MISMATCH: f64 = 0.06;
/// Yearly death rates of any country and century lie within a factor of four of
/// `0.11 · exp(0.09 · (age − 85))` at old ages.
const USUAL_RATE_AT_85: f64 = 0.11;
const USUAL_SLOPE: f64 = 0.09;
const MOST_FACTOR: f64 = 4.0;
/// A group's probability of death is seldom a smaller share of the usual one.
const LEAST_OF_GROUP: f64 = 0.45;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Measure {
    Probability,
    Rate,
    Survivors,
}

/// From the best column to read to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// It agrees with the survivors.
    Confirmed(Measure),
    Likely(Measure),
    ProbabilityOrRate,
}

impl Role {
    pub fn measure(self) -> Option<Measure> {
        match self {
            Self::Confirmed(measure) | Self::Likely(measure) => Some(measure),
            Self::ProbabilityOrRate => None,
        }
    }
}

pub fn of(columns: &[Column]) -> Vec<Option<Role>> {
    let numbers: Vec<Vec<Entry>> = columns.iter().map(Column::readable).collect();
    let mut roles: Vec<Option<Role>> =
        columns.iter().zip(&numbers).map(|(column, entries)| alone(column, entries)).collect();
    let mut survivors: Vec<usize> =
        (0..roles.len()).filter(|&at| roles[at] == Some(Role::Likely(Measure::Survivors))).collect();
    // In capitals or not, person-years L look like survivors l, but do not start from a radix.
    if survivors.iter().any(|&at| starts_at_radix(&numbers[at])) {
        survivors.extract_if(.., |at| !starts_at_radix(&numbers[*at])).for_each(|at| roles[at] = None);
    }
    let [survivors] = survivors[..] else { return roles };
    let mismatches =
        |measure| numbers.iter().map(|entries| mismatch(entries, &numbers[survivors], measure)).collect::<Vec<f64>>();
    let (as_probability, as_rate) = (mismatches(Measure::Probability), mismatches(Measure::Rate));
    let fits = |at: &usize| as_probability[*at] < MOST_MISMATCH && as_probability[*at] <= as_rate[*at];
    if let Some(at) = (0..roles.len()).filter(fits).min_by(|&a, &b| as_probability[a].total_cmp(&as_probability[b])) {
        roles[at] = Some(Role::Confirmed(Measure::Probability));
    }
    roles
}

/// The one column of deaths and the one of those exposed to them, by their headings.
pub fn deaths_and_exposure(columns: &[Column]) -> Option<[usize; 2]> {
    let only = |test: &dyn Fn(&Phrase) -> bool| {
        let mut found = (0..columns.len())
            .filter(|&at| named(columns[at].name()).is_none() && test(&Phrase::new(columns[at].name())));
        found.next().filter(|_| found.next().is_none())
    };
    let deaths = only(&|name| name.has(words::DEATHS) && !name.has("expected"))?;
    let is_exposure = |name: &Phrase, list| name.has(list) && !name.has(words::DEATHS);
    let exposure =
        only(&|name| is_exposure(name, words::EXPOSURE)).or_else(|| only(&|name| is_exposure(name, words::PEOPLE)))?;
    Some([deaths, exposure])
}

/// What deaths over this exposure are. “Exposed to risk” is said of both kinds.
pub fn of_exposure(name: &str) -> Option<Measure> {
    let name = Phrase::new(name);
    if name.has("initial start beginning january") {
        return Some(Measure::Probability);
    }
    let is_central = name.has("central mid mean average person") || name.has(words::PEOPLE);
    (is_central || (name.has(words::EXPOSURE) && !name.has("risk etr"))).then_some(Measure::Rate)
}

/// What the column's numbers are per.
pub fn unit(column: &Column, measure: Measure) -> Option<f64> {
    let entries = column.readable();
    let stated = stated_unit(column.name()).or_else(|| stated_unit(&column.strip.notes));
    let Some((old, _, usual)) = oldest(&entries, measure) else { return stated.or(Some(1.0)) };
    let distance = |unit: &f64| (old.value / unit / usual).ln().abs();
    let nearest = UNITS.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
    // A title's “per 100,000” may be about the survivors.
    let stated = stated.filter(|unit| distance(unit) < 2.0 * MOST_FACTOR.ln());
    stated.or((old.value <= 1.0).then_some(1.0)).or(nearest.filter(|unit| distance(unit) < MOST_FACTOR.ln()))
}

/// The last entry up to 90, its width, and what is usual there.
fn oldest(entries: &[Entry], measure: Measure) -> Option<(Entry, f64, f64)> {
    let &[old, next] = entries.windows(2).rfind(|pair| pair[0].span.from <= 90 && pair[0].value > 0.0)? else {
        return None;
    };
    let width = f64::from(next.span.from - old.span.from).max(1.0);
    let usual = USUAL_RATE_AT_85 * (USUAL_SLOPE * (f64::from(old.span.from) + (width - 1.0) / 2.0 - 85.0)).exp();
    Some((old, width, if measure == Measure::Probability { -(-usual * width).exp_m1() } else { usual }))
}

/// Whether probabilities at ages some years apart may be for one year each. `None` for single ages.
pub fn could_be_yearly(column: &Column, unit: f64) -> Option<bool> {
    let (old, _, usual) = oldest(&column.readable(), Measure::Probability).filter(|oldest| oldest.1 > 1.0)?;
    Some(old.value / unit < LEAST_OF_GROUP * usual || Phrase::new(&column.strip.notes).names_sample_ages())
}

fn alone(column: &Column, entries: &[Entry]) -> Option<Role> {
    let heading = named(column.name());
    if falls(entries) {
        let is_named = heading.or_else(|| named(&column.strip.notes)) == Some(Measure::Survivors);
        return (is_named || starts_at_radix(entries)).then_some(Role::Likely(Measure::Survivors));
    }
    if let Some(measure) = heading.filter(|&measure| measure != Measure::Survivors) {
        let is_symbol = symbol(&Phrase::new(column.name())).is_some();
        return (is_symbol || rises_like_mortality(entries))
            .then(|| Role::Likely(certain_measure(entries).unwrap_or(measure)));
    }
    if !rises_like_mortality(entries) {
        return None;
    }
    let titled = named(&column.strip.notes).filter(|&measure| measure != Measure::Survivors);
    // An open group's q would be one.
    let open_is_rate = entries.last().is_some_and(|last| last.span.end == End::Open).then_some(Measure::Rate);
    Some(certain_measure(entries).or(titled).or(open_is_rate).map_or(Role::ProbabilityOrRate, Role::Likely))
}

fn symbol(phrase: &Phrase) -> Option<Measure> {
    let has = |letter: &str| {
        phrase.has(&format!("{letter}x n{letter}x")) || phrase.is(letter) || phrase.contains(letter, "x")
    };
    let symbols = [("q", Measure::Probability), ("m", Measure::Rate), ("l", Measure::Survivors)];
    symbols.into_iter().find(|(letter, _)| has(letter)).map(|(_, measure)| measure)
}

pub fn named(text: &str) -> Option<Measure> {
    let phrase = Phrase::new(text);
    let is_rate = phrase.has(words::CENTRAL_RATE) || phrase.contains("death", "rate rates");
    let by_words = [
        (phrase.has(words::PROBABILITY), Measure::Probability),
        (is_rate, Measure::Rate),
        (phrase.has(words::SURVIVORS), Measure::Survivors),
    ];
    symbol(&phrase).or(by_words.into_iter().find(|named| named.0).map(|named| named.1))
}

fn stated_unit(text: &str) -> Option<f64> {
    let phrase = Phrase::new(text);
    let has_figure = |thousands: &str| phrase.has(&format!("{thousands}000")) || phrase.contains(thousands, "000");
    let stated = [
        (has_figure("100"), 1e5),
        (has_figure("10"), 1e4),
        (has_figure("1") || text.contains('‰') || phrase.has(words::THOUSAND), 1e3),
        (text.contains('%'), 1e2),
    ];
    stated.into_iter().find(|unit| unit.0).map(|unit| unit.1)
}

/// A column that ends in certain death holds probabilities, whatever it is called.
fn certain_measure(entries: &[Entry]) -> Option<Measure> {
    let (last, before) = entries.split_last()?;
    (UNITS.contains(&last.value) && before.iter().all(|entry| entry.value <= last.value))
        .then_some(Measure::Probability)
}

pub fn starts_at_radix(entries: &[Entry]) -> bool {
    entries.first().is_some_and(|first| (0..=7).any(|power| first.value == 10f64.powi(power)))
}

/// Allows for a slip or two, so that they are reported as slips.
pub fn falls(entries: &[Entry]) -> bool {
    let rises = entries.windows(2).filter(|pair| pair[1].value > pair[0].value).count();
    matches!(entries, [first, .., last] if last.value < first.value) && 15 * rises <= entries.len()
}

/// From middle age on, deaths rise by 3% to 20% a year and do not turn down as counts do.
fn rises_like_mortality(entries: &[Entry]) -> bool {
    let adults: Vec<&Entry> =
        entries.iter().filter(|entry| (40..=95).contains(&entry.span.from) && entry.value > 0.0).collect();
    let [first, .., middle, _, last] = adults[..] else { return false };
    let slope = (last.value / first.value).ln() / f64::from(last.span.from - first.span.from);
    let rises = adults.windows(2).filter(|pair| pair[1].value > pair[0].value).count();
    (0.03..0.2).contains(&slope) && 4 * rises >= 3 * (adults.len() - 1) && last.value > 0.8 * middle.value
}

/// The relative distance, in the best unit, from the q or m that the survivors imply.
fn mismatch(entries: &[Entry], survivors: &[Entry], measure: Measure) -> f64 {
    let enough = survivors.first().map_or(0.0, |radix| radix.value / 100.0);
    let pairs: Vec<(f64, f64)> = survivors
        .windows(2)
        .filter(|pair| pair[1].value > enough)
        .filter_map(|pair| {
            let found = entries.iter().find(|entry| entry.span == pair[0].span)?;
            let survival = pair[1].value / pair[0].value;
            let width = f64::from(pair[1].span.from - pair[0].span.from);
            Some((found.value, if measure == Measure::Probability { 1.0 - survival } else { -survival.ln() / width }))
        })
        .collect();
    let total: f64 = pairs.iter().map(|pair| pair.1).sum();
    let in_unit =
        |unit: f64| pairs.iter().map(|(found, implied)| (found / unit - implied).abs()).sum::<f64>() / total.abs();
    UNITS.into_iter().map(in_unit).fold(f64::INFINITY, f64::min)
}
