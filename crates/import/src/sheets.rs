//! Which of a workbook's sheets to read. A hidden one is read only when it is chosen.

use std::collections::BTreeSet;

use super::error::quoted;
use super::grid::Sheet;
use super::interview::{Interview, Stop, is_named};
use super::label::{Phrase, Span};
use super::layout::{self, Axis, Strip};
use super::pointer::Pointer;
use super::select::clash;
use super::{ImportError, Preview, Request};

const ID: &str = "sheet";
const ALL: &str = "all";

/// A sheet with a table, sound or not.
pub struct Found<'a> {
    sheet: &'a Sheet,
    strips: Result<Vec<Strip<'a>>, ImportError>,
}

impl<'a> Found<'a> {
    pub fn in_sheet(sheet: &'a Sheet, axis: Axis, pointer: &Pointer) -> Option<Self> {
        let strips = layout::strips(sheet, axis, pointer).map_err(|error| error.in_sheet(&sheet.name));
        (!strips.as_ref().is_ok_and(Vec::is_empty)).then_some(Self { sheet, strips })
    }

    fn sound(&self) -> &[Strip<'a>] {
        self.strips.as_deref().unwrap_or_default()
    }

    fn named_period(&self) -> Option<Span> {
        Phrase::new(&self.sheet.title).period()
    }

    fn periods(&self) -> impl Iterator<Item = Span> {
        self.sound()
            .iter()
            .filter_map(|strip| strip.key.period)
            .chain(self.strips.is_err().then(|| self.named_period()).flatten())
    }
}

pub fn choose<'a>(mut found: Vec<Found<'a>>, interview: &mut Interview) -> Result<Vec<Strip<'a>>, Stop> {
    if let [only] = &found[..]
        && only.sheet.name.is_empty()
    {
        return Ok(found.remove(0).strips?);
    }
    let visible: Vec<&Found> = found.iter().filter(|own| !own.sheet.is_hidden).collect();
    let mut wanted: Vec<&Found> = visible.iter().copied().filter(|own| own.strips.is_ok()).collect();
    let faulty = faults(&visible, &wanted);
    let year = interview.answer("year").and_then(|year| year.parse().ok());
    if !are_one_table(&wanted) || !faulty.is_empty() {
        wanted = narrowed([wanted, faulty].concat(), year, interview.answer("sex"));
    }
    let broken = wanted.iter().find(|own| own.strips.is_err());
    let is_together = wanted.len() > 1 && broken.is_none() && are_one_table(&wanted);
    let lone = broken.or(wanted.first().filter(|_| wanted.len() == 1));
    let default = lone.and_then(|lone| found.iter().position(|own| std::ptr::eq(own, *lone)));
    let together: BTreeSet<String> = wanted.iter().map(|own| own.sheet.name.clone()).collect();
    let mut options: Vec<_> = found.iter().map(|own| option(own.sheet)).collect();
    if is_together {
        options.insert(0, (ALL.into(), "All, as one table".into()));
    }
    let chosen = interview.ask(ID, "Sheet", options, if is_together { Some(0) } else { default })?;
    if let Some(at) = chosen.checked_sub(is_together.into()) {
        return Ok(found.remove(at).strips?);
    }
    let kept = found.into_iter().filter(|own| together.contains(&own.sheet.name));
    Ok(kept.flat_map(|own| own.strips.unwrap_or_default()).collect())
}

/// A sheet of notes may look like a broken table, so its fault counts only if the sheet is at least half as long as
/// the longest sound one.
fn faults<'f, 'a>(all: &[&'f Found<'a>], sound: &[&Found]) -> Vec<&'f Found<'a>> {
    let longest = sound.iter().map(|own| own.sheet.rows.len()).max().unwrap_or(0);
    all.iter().copied().filter(|own| own.strips.is_err() && 2 * own.sheet.rows.len() >= longest).collect()
}

/// Those of the year and the sex that were asked for. Where each is named for its years, the latest is meant.
fn narrowed<'f, 'a>(mut sheets: Vec<&'f Found<'a>>, year: Option<i32>, sex: Option<&str>) -> Vec<&'f Found<'a>> {
    let named: Option<Vec<i32>> = sheets.iter().map(|own| Some(own.named_period()?.middle())).collect();
    let year = year.or_else(|| named?.into_iter().max());
    let tests: [&dyn Fn(&Found) -> bool; 3] = [
        &|own| own.periods().any(|period| year.is_some_and(|year| (period.from..=period.last()).contains(&year))),
        &|own| own.periods().any(|period| Some(period.middle()) == year),
        &|own| {
            own.strips.is_err()
                || own
                    .sound()
                    .iter()
                    .any(|strip| strip.key.sex.zip(sex).is_some_and(|(own, sex)| is_named(own.name(), sex)))
        },
    ];
    for test in tests {
        if sheets.iter().any(|own| test(own) && (own.strips.is_ok() || own.named_period().is_some())) {
            sheets.retain(|own| test(own));
        }
    }
    sheets
}

/// Whether they have the same columns, and differ in sex or year.
fn are_one_table(sheets: &[&Found]) -> bool {
    let columns = |own: &Found| own.sound().iter().map(|strip| strip.key.column.clone()).collect::<BTreeSet<_>>();
    let are_alike = sheets.windows(2).all(|pair| columns(pair[0]) == columns(pair[1]));
    are_alike && !clash(sheets.iter().flat_map(|own| own.sound()), |strip| &strip.sheet.name)
}

fn option(sheet: &Sheet) -> (String, String) {
    (sheet.name.clone(), if sheet.is_hidden { format!("{} (hidden)", sheet.name) } else { sheet.name.clone() })
}

/// For a table that must stand on one sheet.
pub fn one_of<'a>(sheets: &'a [Sheet], interview: &mut Interview) -> Result<&'a Sheet, Stop> {
    if let [only] = sheets
        && !only.is_hidden
    {
        return Ok(only);
    }
    let visible: Vec<usize> = (0..sheets.len()).filter(|&at| !sheets[at].is_hidden).collect();
    let default = visible.first().copied().filter(|_| visible.len() == 1);
    Ok(&sheets[interview.ask(ID, "Sheet", sheets.iter().map(option).collect(), default)?])
}

/// For a table that may take several.
pub fn in_view<'a>(sheets: &'a [Sheet], interview: &mut Interview) -> Result<Vec<&'a Sheet>, Stop> {
    if sheets.len() == 1 {
        return Ok(vec![one_of(sheets, interview)?]);
    }
    let options = [(ALL.into(), "All that are not hidden".into())].into_iter().chain(sheets.iter().map(option));
    Ok(match interview.ask(ID, "Sheet", options.collect(), Some(0))? {
        0 => sheets.iter().filter(|sheet| !sheet.is_hidden).collect(),
        chosen => vec![&sheets[chosen - 1]],
    })
}

/// The sheet that was asked for, chosen or faulted, or else the longest.
pub fn shown<'a>(sheets: &'a [Sheet], request: &Request, preview: &Preview) -> &'a Sheet {
    let chosen =
        preview.questions.iter().find(|question| question.id == ID).and_then(|question| question.chosen.as_ref());
    let named =
        request.choices.get(ID).or(chosen).and_then(|name| sheets.iter().find(|sheet| is_named(&sheet.name, name)));
    let cause = preview.refusal.as_ref().map_or("", |refusal| &refusal.cause);
    let faulted = || sheets.iter().find(|sheet| cause.ends_with(&format!("{}.", quoted(&sheet.name))));
    let longest = || sheets.iter().rev().max_by_key(|sheet| (!sheet.is_hidden, sheet.rows.len()));
    named.or_else(faulted).or_else(longest).expect("an empty file is refused")
}
