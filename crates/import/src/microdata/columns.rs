//! Asks what each column of a survey is, and reads its people.

use paygo_engine::demography::Sex;

use super::{MOST_GROUPS, no_rows};
use crate::ImportError;
use crate::error::quoted;
use crate::grid::{Cell, Row, Sheet, column_letters};
use crate::interview::{Interview, Stop};
use crate::label::{Phrase, Sexes, words};
use crate::number::DecimalMark;
use crate::select::{choose_mark, decimal_evidence};

/// The heading is the first row this far down that is as wide as any.
const TITLE_ROWS: usize = 30;
const MOST_OTHER_COLUMNS: usize = 30;
const MOST_CATEGORIES: usize = 30;
const WAGE: &str = "wage* lnwage logwage lwage renda rendimento* mzda ber";
const EXPERIENCE: &str = "exp exper* tenure";
const WEIGHT: &str = "weight* wgt peso poids gewicht vaha suly";
const GROUP: &str = "group educ* school* degree";

pub struct Person {
    pub log_wage: f64,
    /// Age or experience.
    pub years: f64,
    pub weight: f64,
    pub sex: Option<Sex>,
    pub group: usize,
    /// For a column of categories, a position among its values.
    pub controls: Vec<f64>,
}

pub struct Control {
    pub name: String,
    column: usize,
    /// `None` for a column of numbers.
    pub categories: Option<Vec<String>>,
}

pub struct Survey {
    pub people: Vec<Person>,
    pub has_sex: bool,
    pub groups: Vec<String>,
    pub controls: Vec<Control>,
    pub years_name: String,
    pub has_square: bool,
    pub entry_age: f64,
    /// What must be added to `years` to give an age.
    pub years_before_experience: f64,
}

struct Roles {
    wage: usize,
    is_log: bool,
    years: usize,
    weight: Option<usize>,
    sex: Option<usize>,
    /// Where the sexes are 0 and 1.
    sex_of_one: Option<Sex>,
    group: Option<usize>,
    mark: DecimalMark,
}

impl Survey {
    pub fn read(sheet: &Sheet, interview: &mut Interview) -> Result<Self, Stop> {
        let top = &sheet.rows[..sheet.rows.len().min(TITLE_ROWS)];
        let width = top.iter().map(|row| row.filled().count()).max().filter(|&width| width > 1).ok_or_else(no_rows)?;
        let first = top.iter().position(|row| row.filled().count() == width).unwrap_or(0);
        let (heading, rows) = (&sheet.rows[first], &sheet.rows[first + 1..]);
        let name = |at: usize| {
            if heading.cell(at).is_empty() { column_letters(at) } else { heading.cell(at).text().into_owned() }
        };
        let names: Vec<String> = (0..heading.cells.len()).map(name).collect();
        let phrases: Vec<_> = names.iter().map(|name| Phrase::new(name)).collect();
        let like = |lists: &[&str]| phrases.iter().position(|phrase| lists.iter().any(|list| phrase.has(list)));
        let listed: Vec<&str> = names.iter().map(String::as_str).collect();

        let wage = interview.pick_name("wage", "Wage", &listed, like(&[WAGE, words::EARNINGS]))?;
        let is_log = phrases[wage].has("ln log lnwage logwage lwage");
        let is_log = interview.pick(
            "wage_is",
            "The wage is",
            &[(false, "amount", "An amount"), (true, "log", "A logarithm")],
            Some(is_log),
        )?;
        let years =
            interview.pick_name("years", "Age or experience", &listed, like(&[words::AGE]).or(like(&[EXPERIENCE])))?;
        let kinds = [(false, "age", "Age"), (true, "experience", "Experience")];
        let is_experience =
            interview.pick("years_is", "That column is", &kinds, Some(phrases[years].has(EXPERIENCE)))?;
        let ages = (14..=30).map(|age: i32| (age.to_string(), age.to_string())).collect();
        let entry_age = 14.0 + interview.ask("entry", "Work starts at", ages, Some(20 - 14))? as f64;
        let has_square =
            interview.pick("square", "With its square", &[(true, "yes", "Yes"), (false, "no", "No")], Some(true))?;
        let mut optional = |id, label, likely: Option<usize>| {
            let options: Vec<&str> = ["None"].into_iter().chain(listed.iter().copied()).collect();
            interview.pick_name(id, label, &options, Some(likely.map_or(0, |at| at + 1))).map(|at| at.checked_sub(1))
        };
        let named_sex = |at: usize| phrases[at].sex().and_then(Sexes::sex).filter(|_| is_dummy(rows, at));
        let weight = optional("weight", "Weight", like(&[WEIGHT]))?;
        let sex = optional("sex", "Sex", like(&[words::SEX]).or((0..names.len()).find(|&at| named_sex(at).is_some())))?;
        // Years of schooling are too many to be groups.
        let group = optional("group", "Group", like(&[GROUP]).filter(|&at| has_few_values(rows, at)))?;
        let ones = [(Sex::Male, "male", "Men"), (Sex::Female, "female", "Women")];
        let dummy = sex.filter(|&at| is_dummy(rows, at));
        let sex_of_one =
            dummy.map(|at| interview.pick("sex_of_one", "In that column, 1 is", &ones, named_sex(at))).transpose()?;

        let taken = [Some(wage), Some(years), weight, sex, group];
        let mut controls = Vec::new();
        for column in (0..names.len()).filter(|column| !taken.contains(&Some(*column))).take(MOST_OTHER_COLUMNS) {
            let uses = [
                (None, "no", "Left out"),
                (Some(false), "number", "Held equal, as a number"),
                (Some(true), "categories", "Held equal, as categories"),
            ];
            if let Some(is_categories) =
                interview.pick(&format!("control:{}", names[column]), &names[column], &uses, Some(None))?
            {
                controls.push(Control {
                    name: names[column].clone(),
                    column,
                    categories: is_categories.then(Vec::new),
                });
            }
        }
        let numeric =
            rows.iter().flat_map(|row| [Some(wage), Some(years), weight].into_iter().flatten().map(|at| row.cell(at)));
        let held = rows.iter().flat_map(|row| controls.iter().map(|control| row.cell(control.column)));
        let mark = choose_mark(decimal_evidence(numeric.chain(held)), sheet.comma_separated, interview)?;

        let mut survey = Self {
            people: Vec::with_capacity(rows.len()),
            has_sex: sex.is_some(),
            groups: Vec::new(),
            controls,
            years_name: names[years].clone(),
            has_square,
            entry_age,
            years_before_experience: if is_experience { entry_age } else { 0.0 },
        };
        let roles = Roles { wage, is_log, years, weight, sex, sex_of_one, group, mark };
        for row in rows {
            let person = survey.person(row, &roles)?;
            survey.people.extend(person);
        }
        interview.state("Rows used", survey.people.len().to_string());
        interview.state("Left out, for a missing value or no wage", (rows.len() - survey.people.len()).to_string());
        if survey.people.is_empty() { Err(no_rows().into()) } else { Ok(survey) }
    }

    fn person(&mut self, row: &Row, roles: &Roles) -> Result<Option<Person>, ImportError> {
        let used = [Some(roles.wage), Some(roles.years), roles.weight, roles.sex, roles.group].into_iter().flatten();
        if used.chain(self.controls.iter().map(|control| control.column)).any(|at| row.cell(at).is_missing()) {
            return Ok(None);
        }
        let refuse = |at: usize, what: &str| {
            ImportError::at(
                row.number,
                format!("{} in column {} is not {what}.", quoted(&row.cell(at).text()), column_letters(at)),
            )
        };
        let number = |at: usize| row.cell(at).number(roles.mark).ok_or_else(|| refuse(at, "a number"));
        let (wage, years, weight) = (number(roles.wage)?, number(roles.years)?, roles.weight.map_or(Ok(1.0), number)?);
        if weight < 0.0 {
            return Err(refuse(roles.weight.unwrap_or_default(), "a weight, which cannot be negative"));
        }
        if weight == 0.0 || (wage <= 0.0 && !roles.is_log) {
            return Ok(None);
        }
        let sex = roles
            .sex
            .map(|at| {
                sex_of(row.cell(at), roles.sex_of_one)
                    .ok_or_else(|| refuse(at, "a sex: use words, M and F, or 1 for men and 2 for women"))
            })
            .transpose()?;
        let mut controls = Vec::with_capacity(self.controls.len());
        for control in &mut self.controls {
            controls.push(match &mut control.categories {
                Some(known) if known.len() > MOST_CATEGORIES => {
                    return Err(refuse(control.column, "among the 30 categories that a column may have"));
                }
                Some(known) => position(known, row.cell(control.column)) as f64,
                None => number(control.column)?,
            });
        }
        let group = roles
            .group
            .filter(|_| self.groups.len() <= MOST_CATEGORIES)
            .map_or(0, |at| position(&mut self.groups, row.cell(at)));
        Ok(Some(Person { log_wage: if roles.is_log { wage } else { wage.ln() }, years, weight, sex, group, controls }))
    }
}

fn is_dummy(rows: &[Row], column: usize) -> bool {
    let mut cells = rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_missing());
    cells.clone().any(|cell| truth(cell) == Some(false)) && cells.all(|cell| truth(cell).is_some())
}

fn truth(cell: &Cell) -> Option<bool> {
    match &cell.text().to_lowercase()[..] {
        "1" | "1.0" | "true" | "yes" => Some(true),
        "0" | "0.0" | "false" | "no" => Some(false),
        _ => None,
    }
}

fn has_few_values(rows: &[Row], column: usize) -> bool {
    let mut known = Vec::new();
    let mut cells = rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_missing());
    cells.all(|cell| position(&mut known, cell) < MOST_GROUPS)
}

fn sex_of(cell: &Cell, sex_of_one: Option<Sex>) -> Option<Sex> {
    if let Some((one, is_one)) = sex_of_one.zip(truth(cell)) {
        return Sex::ALL.into_iter().find(|&sex| (sex == one) == is_one);
    }
    let text = cell.text();
    Sexes::from_code(&text).or_else(|| Phrase::new(&text).sex()).and_then(Sexes::sex)
}

/// The value's place among those seen so far, whatever its letter case.
fn position(known: &mut Vec<String>, cell: &Cell) -> usize {
    let text = cell.text();
    known.iter().position(|name| name.eq_ignore_ascii_case(&text)).unwrap_or_else(|| {
        known.push(text.into_owned());
        known.len() - 1
    })
}
