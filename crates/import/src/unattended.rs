//! The importer without its dialog, for scripts.

use paygo_engine::demography::{AgeRow, LifeTable};

use super::interview::is_named;
use super::pointer::POINTING;
use super::{Imported, Preview, Question, Request, Target, Workbook};

const MOST_LISTED: usize = 60;

/// Period life expectancy at birth and at 65 of the life table in a file.
pub fn life_expectancies(file: &[u8], choices: &[(&str, &str)]) -> Result<(Option<f64>, Option<f64>), String> {
    let (Imported::LifeTable(rows), _) = read_unattended(file, Target::LifeTable, choices)? else {
        unreachable!("a life table was asked for")
    };
    Ok(expectancies(&rows))
}

pub fn expectancies(rows: &[AgeRow]) -> (Option<f64>, Option<f64>) {
    let groups: Vec<(usize, f64)> = rows.iter().map(|row| (row.age as usize, row.value)).collect();
    let table = LifeTable::from_groups(&groups);
    let at = |age: usize| groups.first().filter(|first| first.0 <= age).map(|_| table.life_expectancy(age));
    (at(0), at(65))
}

/// A file's data and its preview, if `choices` leave no question open. A table by age is of one year, and a life table of one sex.
pub fn read_unattended(file: &[u8], target: Target, choices: &[(&str, &str)]) -> Result<(Imported, Preview), String> {
    let workbook = Workbook::read(file).map_err(|error| error.to_string())?;
    let all_choices = [("keep", "one")].iter().chain(choices).map(|&(id, value)| (id.into(), value.into()));
    let mut request = Request { target: Some(target), choices: all_choices.collect(), ..Request::default() };
    let mut preview = workbook.interpret(&request);
    let apart = preview.questions.iter().find(|question| question.chosen.as_deref() == Some("apart"));
    if let Some(sex) = apart.filter(|_| target == Target::LifeTable) {
        let options: Vec<_> = sex.options.iter().filter(|option| option.0 != "apart").cloned().collect();
        if choices.iter().any(|choice| choice.0 == "sex") || options.iter().all(|option| option.0 != "both") {
            return Err(asking(&Question { options, ..sex.clone() }));
        }
        request.choices.insert("sex".into(), "both".into());
        preview = workbook.interpret(&request);
    }
    let Some(mut data) = preview.data.take() else {
        return Err(refusing(&preview).or(preview.questions.last().map(asking)).unwrap_or_default());
    };
    if let Some((id, _)) = choices.iter().find(|(id, answer)| !is_asked(&preview, id, answer)) {
        return Err(format!("This file has no choice of “{id}”."));
    }
    if let Imported::LifeTable(rows) | Imported::Population(rows) = &mut data {
        rows.retain(|row| row.year == preview.year.unwrap_or(0));
    }
    Ok((data, preview))
}

/// In a table by age, `sex` and `year` are checked against the file even where it has only one.
fn is_asked(preview: &Preview, id: &str, answer: &str) -> bool {
    let is_by_age = matches!(preview.target, Some(Target::LifeTable | Target::Population));
    let names_column = |question: &Question| {
        question.id == "column" && question.chosen.as_ref().is_some_and(|own| is_named(own, answer))
    };
    let answers = |question: &Question| question.id == id || (id == "place" && names_column(question));
    let is_pointing = POINTING.contains(&id) || (id == "sheet" && is_named(&preview.excerpt.sheet, answer));
    (is_by_age && matches!(id, "sex" | "year" | "keep")) || is_pointing || preview.questions.iter().any(answers)
}

/// The cause, and the choices that could mend it.
fn refusing(preview: &Preview) -> Option<String> {
    let made = preview.questions.iter().filter(|question| question.options.len() > 1);
    let made: String =
        made.filter_map(|question| Some(format!("\n  {}={}", question.id, question.chosen.as_ref()?))).collect();
    let made = if made.is_empty() { made } else { format!("\nThese choices were made, and can be changed:{made}") };
    let pointing = "To point at the table, choose its cells, its ages or years, and its values, as in range=A4:D110, along=A and values=C.";
    Some(format!("{}{made}\n{pointing}", preview.refusal.as_ref()?))
}

fn asking(question: &Question) -> String {
    let line = |(value, label): &(String, String)| {
        if value == label { format!("\n  {value}") } else { format!("\n  {value}: {label}") }
    };
    let listed: String = question.options.iter().take(MOST_LISTED).map(line).collect();
    let more = if question.options.len() > MOST_LISTED { "\n  …" } else { "" };
    format!("{}: choose “{}” from{listed}{more}", question.label, question.id)
}
