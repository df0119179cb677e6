//! Published tables and claims beside our results, with the misses marked.

use super::case::{Case, Kind, Tolerance};
use super::claim::Claim;
use super::comparison::Comparison;
use super::score::Score;
use crate::report::{Cell, Mark, Noted, Quantity, Table, Unit, paragraph};

/// A table with more columns than this has its three numbers one above another.
const MOST_SIDE_BY_SIDE: usize = 2;
const SOURCES: [&str; 3] = ["Published", "Paygo", "Difference"];

pub fn comparison(table: &Comparison) -> Table {
    let lines = || table.rows.iter().chain(&table.columns);
    let title =
        if lines().any(|line| line.unit.is_some()) { table.title.clone() } else { table.unit.titled(&table.title) };
    let start = Table { is_folded: table.is_folded, ..Table::new(title, caption(table)) }.text_column(&table.heading);
    let named =
        |line: &super::comparison::Line| line.unit.as_ref().map_or(line.label.clone(), |unit| unit.titled(&line.label));
    let cells = |row: usize| (0..table.columns.len()).map(move |column| three(table.at(row, column)));
    let numbers = |start: Table, title: String| start.column(title, Unit::number(0));
    let has_published = table.cases.iter().any(|case| case.published.is_some() && case.kind != Kind::Quoted);

    if table.columns.len() <= MOST_SIDE_BY_SIDE && has_published {
        let headings = table.columns.iter().flat_map(|column| {
            SOURCES.into_iter().zip(["published", "Paygo", "difference"]).map(|(source, within)| {
                match &column.label[..] {
                    "" => source.into(),
                    _ => format!("{column}: {within}", column = named(column)),
                }
            })
        });
        let row = |(at, row)| [Noted::plain(named(row))].into_iter().chain(cells(at).flatten()).collect();
        return headings.fold(start, numbers).noted_rows(table.rows.iter().enumerate().map(row));
    }
    if table.cases.iter().all(|case| case.published.is_none()) {
        let row =
            |(at, row)| [Noted::plain(named(row))].into_iter().chain(cells(at).map(|[_, ours, _]| ours)).collect();
        return table.columns.iter().map(named).fold(start, numbers).noted_rows(table.rows.iter().enumerate().map(row));
    }
    let mut rows = Vec::new();
    for (at, row) in table.rows.iter().enumerate() {
        let mut lines = SOURCES.map(|source| vec![Noted::plain(named(row)), Noted::plain(source)]);
        cells(at).for_each(|three| lines.iter_mut().zip(three).for_each(|(line, cell)| line.push(cell)));
        let filled = lines.into_iter().filter(|line| line[2..].iter().any(|cell| cell.0 != Cell::Empty));
        rows.extend(filled.enumerate().map(|(at, mut line)| {
            line[0].2 = (at > 0).then_some(Mark::Repeated);
            line
        }));
    }
    table.columns.iter().map(named).fold(start.text_column("From"), numbers).noted_rows(rows)
}

/// The published value, ours and the difference.
fn three(case: Option<&Case>) -> [Noted; 3] {
    let Some(case) = case else { return [(); 3].map(|()| Noted::plain(Cell::Empty)) };
    let (unit, ours) = (&case.unit, finer(&case.unit));
    let published = case.published.map_or(Cell::Empty, |published| match published.number() {
        Some(number) => Cell::in_unit(unit, Some(number)),
        None => published.written(|end| unit.bare(end)).into(),
    });
    let (mark, verdict) = match (case.is_met(), case.kind) {
        (Some(false), _) => (Some(Mark::Missed), " missed"),
        (_, Kind::Fitted) => (Some(Mark::Fitted), " fitted"),
        _ => (None, ""),
    };
    let difference = match Cell::in_unit(&of_difference(&ours), case.difference()) {
        Cell::Written(number, text) => Cell::Written(number, text + verdict),
        _ if verdict.is_empty() => Cell::Empty,
        _ => verdict.trim().into(),
    };
    let computed = Cell::in_unit(if case.published.is_some() { &ours } else { unit }, case.computed());
    let link = if case.kind == Kind::Quoted { String::new() } else { case.value.link() };
    [Noted::plain(published), Noted(computed, link, mark), Noted(difference, String::new(), mark)]
}

/// With one more digit than a paper prints, unless it counts whole things.
pub fn finer(unit: &Unit) -> Unit {
    let is_whole = unit.decimals == 0 && unit.quantity != Quantity::Rate;
    unit.clone().decimals(unit.decimals + usize::from(!is_whole))
}

fn of_difference(unit: &Unit) -> Unit {
    let quantity = match unit.quantity {
        Quantity::Rate => Quantity::Points,
        Quantity::CalendarYear | Quantity::Age => Quantity::Years,
        other => other,
    };
    Unit { quantity, ..unit.clone() }
}

fn caption(table: &Comparison) -> String {
    let score = Score::of_table(table);
    let guess = table
        .guess
        .zip(score.guess.written())
        .map(|(guess, count)| format!("A guess with no model meets {count}. {meaning}", meaning = guess.meaning()));
    let texts = [Some(table.filled(&table.note)), tolerance(table), guess, cause(&table.filled(&table.why))];
    paragraph(texts.into_iter().flatten().filter(|text| !text.is_empty()))
}

/// The table's own, and then those of the rows that differ.
fn tolerance(table: &Comparison) -> Option<String> {
    let scored = || table.cases.iter().filter(|case| case.is_met().is_some());
    let usual = scored().find(|case| case.tolerance == table.within).map(allowed);
    let mut others: Vec<_> = scored()
        .filter(|case| case.tolerance != table.within)
        .map(|case| format!("{most} for “{row}”", most = allowed(case), row = table.rows[case.row].label))
        .collect();
    others.dedup();
    let all = usual.into_iter().chain(others).collect::<Vec<_>>().join("; ");
    (!all.is_empty()).then(|| format!("Tolerance: {all}."))
}

fn allowed(case: &Case) -> String {
    let (Tolerance { by, share }, unit) = (case.tolerance, of_difference(&case.unit));
    let (size, part) = ((1e6 * by * unit.scale()).round() / 1e6, Unit::rate().decimals(0).format(share));
    let size = match (unit.quantity, size == 1.0) {
        (Quantity::Points, true) => "1 point".into(),
        (Quantity::Points, false) => format!("{size} points"),
        (Quantity::Years, true) => "1 year".into(),
        (Quantity::Years, false) => format!("{size} years"),
        _ => size.to_string(),
    };
    match (by > 0.0, share > 0.0) {
        (true, true) => format!("{part} of the published value, or {size}"),
        (false, true) => format!("{part} of the published value"),
        (true, false) => size,
        (false, false) => "none".into(),
    }
}

fn cause(why: &str) -> Option<String> {
    (!why.is_empty()).then(|| format!("On the misses: {why}"))
}

pub fn claims(title: &str, claims: &[Claim]) -> Option<Table> {
    let score = Score::new(&[], &Vec::from_iter(claims));
    let guess = format!("A guess that every change is a loss meets {count}.", count = score.guess.written()?);
    let causes = claims.iter().filter_map(|claim| cause(&claim.why));
    let row = |claim: &Claim| {
        let computed = claim.numbers().into_iter().map(|value| claim.unit.format(value)).collect::<Vec<_>>().join(", ");
        let (verdict, mark) = if claim.holds() { ("Holds", None) } else { ("Missed", Some(Mark::Missed)) };
        let link = claim.computed.first().map(|value| value.link()).unwrap_or_default();
        vec![
            Noted::plain(&claim.text[..]),
            Noted(computed.into(), link, mark),
            Noted(verdict.into(), String::new(), mark),
        ]
    };
    let table = Table::new(title, paragraph([guess].into_iter().chain(causes)));
    let table = ["The paper finds", "Paygo", "Verdict"].into_iter().fold(table, Table::text_column);
    Some(table.noted_rows(claims.iter().map(row)))
}
