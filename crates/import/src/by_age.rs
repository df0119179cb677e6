//! What life tables and populations share: the choice of sex and year, and rows by age.

use std::collections::{BTreeMap, BTreeSet};

use paygo_engine::demography::AgeRow;
use paygo_engine::math::rounded;

use super::ImportError;
use super::column::Column;
use super::error::quoted;
use super::interview::{Interview, Stop};
use super::label::{Sexes, Span};
use super::layout::Strip;
use super::number::DecimalMark;

const SEXES: [(Sexes, &str, &str); 3] =
    [(Sexes::Both, "both", "Both sexes together"), (Sexes::Male, "male", "Men"), (Sexes::Female, "female", "Women")];
const OFFERED_YEARS: std::ops::RangeInclusive<i32> = 1900..=2100;

/// `(first age, value)` of each age group.
pub type Groups = Vec<(usize, f64)>;

/// The columns of each sex and year.
pub struct Tables<'a> {
    columns: BTreeMap<(Sexes, i32), Vec<Column<'a>>>,
    /// The one that the preview shows.
    year: i32,
}

/// The groups of each sex and year.
pub struct Converted {
    groups: BTreeMap<(Sexes, i32), Groups>,
    year: i32,
}

impl<'a> Tables<'a> {
    pub fn choose(strips: &'a [Strip<'a>], mark: DecimalMark, interview: &mut Interview) -> Result<Self, Stop> {
        let kept = choose_sex(strips, interview)?;
        let periods: BTreeSet<Option<Span>> = kept.iter().map(|(_, strip)| strip.key.period).collect();
        let dated: Vec<Span> = periods.into_iter().flatten().collect();
        let year = choose_year(&dated, interview)?;
        interview.preview.year = (year != 0).then_some(year);
        let mut columns: BTreeMap<_, Vec<Column>> = BTreeMap::new();
        for (sex, strip) in kept {
            let own_year = if dated.len() > 1 { strip.key.period.map(Span::middle) } else { Some(year) };
            if let Some(year) = own_year {
                columns.entry((sex, year)).or_default().push(Column::new(strip, mark));
            }
        }
        Ok(Self { columns, year })
    }

    /// The columns of the previewed year, for its first sex.
    pub fn previewed(&self) -> &[Column<'a>] {
        self.columns.iter().find(|((_, year), _)| *year == self.year).map_or(&[], |(_, columns)| columns)
    }

    /// Converts the column called `name` in each table, which `convert` gets with its neighbours.
    pub fn convert(
        &self,
        name: &str,
        interview: &mut Interview,
        convert: impl Fn(&Column, &[Column]) -> Result<Groups, ImportError>,
    ) -> Result<Converted, Stop> {
        let (mut groups, mut faults) = (BTreeMap::new(), BTreeMap::new());
        // With one column for each sex and year, the names need not agree.
        let by_any_name = self.columns.values().all(|columns| columns.len() == 1);
        for (&(sex, year), columns) in &self.columns {
            match named(columns, name, by_any_name).and_then(|column| convert(column, columns)) {
                Ok(table) => drop(groups.insert((sex, year), table)),
                Err(error) if year == self.year => return Err(error.into()),
                Err(error) => drop(faults.entry(year).or_insert(error)),
            }
        }
        if self.columns.keys().any(|&(_, year)| year != self.year) {
            let mut all = "All years".to_owned();
            if let Some((year, error)) = faults.first_key_value() {
                interview.state(format!("Cannot read {year}"), error.to_string());
                all = format!("All years but the {} that cannot be read", faults.len());
            }
            let options = [(true, "all", all.as_str()), (false, "one", &format!("Only {}", self.year))];
            let keeps_all = interview.pick("keep", "Years to import", &options, faults.is_empty().then_some(true))?;
            groups.retain(|&(_, year), _| year == self.year || (keeps_all && !faults.contains_key(&year)));
        }
        Ok(Converted { groups, year: self.year })
    }
}

impl Converted {
    pub fn previewed(&self) -> impl Iterator<Item = (Sexes, &Groups)> {
        self.groups.iter().filter(|((_, year), _)| *year == self.year).map(|(&(sex, _), groups)| (sex, groups))
    }

    /// Adds the sample and the extent to the preview, and gives the rows.
    pub fn finish(&self, quantity: &str, interview: &mut Interview) -> Vec<AgeRow> {
        let years: BTreeSet<i32> = self.groups.keys().map(|&(_, year)| year).collect();
        if let (Some(first), Some(last), 2..) = (years.first(), years.last(), years.len()) {
            interview.state("Years", format!("{first} to {last} ({})", years.len()));
        }
        if let Some((_, groups)) = self.previewed().next() {
            interview.state("Ages", format!("{} to {}", groups[0].0, age_label(groups, groups.len() - 1)));
            let row = |(at, &(age, _)): (usize, &(usize, f64))| {
                let value = |groups: &Groups| {
                    groups.iter().find(|group| group.0 == age).map(|group| rounded(group.1, 12).to_string())
                };
                let values = self.previewed().map(|(_, groups)| value(groups).unwrap_or_default());
                [age_label(groups, at)].into_iter().chain(values).collect()
            };
            let headings = self.previewed().map(|(sex, _)| format!("{}: {quantity}", sex.label()));
            interview.show(
                ["Age".to_owned()].into_iter().chain(headings).collect(),
                groups.iter().enumerate().map(row).collect(),
            );
        }
        let rows = self.groups.iter().flat_map(|(&(sex, year), groups)| {
            groups.iter().map(move |&(age, value)| AgeRow { sex: sex.sex(), year, age: age as i32, value })
        });
        rows.collect()
    }
}

fn age_label(groups: &Groups, at: usize) -> String {
    let from = groups[at].0 as i32;
    groups.get(at + 1).map_or(format!("{from}+"), |next| Span::years(from, next.0 as i32 - 1).label())
}

pub fn named<'c>(columns: &'c [Column], name: &str, by_any_name: bool) -> Result<&'c Column<'c>, ImportError> {
    let matching: Vec<&Column> = columns.iter().filter(|column| column.name() == name).collect();
    let refuse = |column: &Column, cause: String| Err(column.refuse(column.strip.points[0].row, cause));
    match (&matching[..], columns) {
        ([only], _) => Ok(only),
        ([], [only]) if by_any_name => Ok(only),
        ([], _) => refuse(&columns[0], format!("The table that starts here has no values under {}.", quoted(name))),
        ([_, second, ..], _) => refuse(second, "A second table for the same sex and year starts here.".into()),
    }
}

/// One sex, or the two apart. The total of a file that has both is kept only when asked for.
fn choose_sex<'a>(strips: &'a [Strip<'a>], interview: &mut Interview) -> Result<Vec<(Sexes, &'a Strip<'a>)>, Stop> {
    let sex_of = |strip: &Strip| strip.key.sex.unwrap_or(Sexes::Both);
    let present: Vec<_> =
        SEXES.into_iter().filter(|option| strips.iter().any(|strip| sex_of(strip) == option.0)).collect();
    if let [(only, value, _)] = present[..] {
        let is_stated = strips.iter().any(|strip| strip.key.sex.is_some());
        // Asking for the men of a table of women must not turn them into men.
        if is_stated && interview.answer("sex").is_some_and(|answer| !answer.eq_ignore_ascii_case(value)) {
            interview.pick("sex", "Sex", &present, None)?;
        }
        let sex = interview.pick(if is_stated { "sex_is" } else { "sex" }, "Sex", &SEXES, Some(only))?;
        return Ok(strips.iter().map(|strip| (sex, strip)).collect());
    }
    let mut options: Vec<_> = present.iter().map(|&(sex, value, label)| (Some(sex), value, label)).collect();
    let has_both_apart = present.iter().filter(|option| option.0 != Sexes::Both).count() == 2;
    if has_both_apart {
        options.insert(0, (None, "apart", "Men and women apart"));
    }
    let chosen = interview.pick("sex", "Sex", &options, has_both_apart.then_some(None))?;
    let is_kept = |sex: Sexes| chosen.map_or(sex != Sexes::Both, |chosen| chosen == sex);
    Ok(strips.iter().map(|strip| (sex_of(strip), strip)).filter(|&(sex, _)| is_kept(sex)).collect())
}

/// The year to preview, or for a lone table the year to give it.
fn choose_year(periods: &[Span], interview: &mut Interview) -> Result<i32, Stop> {
    let answer = interview.answer("year");
    // Any year of a period picks it; one that ends a period and starts the next picks the next.
    let matching = answer.and_then(|answer| answer.parse::<i32>().ok()).and_then(|year| {
        let within = || periods.iter().rposition(|period| (period.from..=period.last()).contains(&year));
        periods.iter().position(|period| period.middle() == year).or_else(within)
    });
    if periods.len() > 1 || (periods.len() == 1 && answer.is_some() && matching.is_none()) {
        let options = periods.iter().map(|period| (period.middle().to_string(), period.label())).collect();
        let chosen = if answer.is_some() { matching } else { Some(periods.len() - 1) };
        return Ok(periods[interview.record("year", "Year", options, chosen)?].middle());
    }
    let stated = periods.first().map_or(0, |period| period.middle());
    let years: Vec<i32> = OFFERED_YEARS.chain([0, stated]).collect::<BTreeSet<_>>().into_iter().collect();
    let label = |year: i32| if year == 0 { "Not stated".to_owned() } else { year.to_string() };
    let options = years.iter().map(|&year| (year.to_string(), label(year))).collect();
    let id = if periods.is_empty() { "year" } else { "year_is" };
    Ok(years[interview.ask(id, "Year", options, years.iter().position(|&year| year == stated))?])
}
