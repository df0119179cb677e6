use paygo_engine::demography::{AgeRow, ExpectancyPath, Sex, countries};

use super::YEAR;
use crate::Inputs;
use crate::field::Axis::Calendar;
use crate::field::{Column, Kind, Section, field};
use crate::number::{Measure, Scale, Word};
use crate::stored::{Named, Row};
use crate::value::Cell;

const UN: &[Word] = &[Word::none("un", "UN forecast")];
const PROJECTED_YEAR: Scale = Scale::new(Measure::Year, 1950.0, 2100.0, 1.0);
const FUTURE_YEAR: Scale = Scale { slider: (2030.0, 2100.0, 10.0), ..YEAR };
const YEARS_LEFT: Scale = Scale::new(Measure::Years, 1.0, 100.0, 0.1).sliding(15.0, 30.0);
const MEASURED_AT: Scale = Scale::new(Measure::Count, 0.0, 80.0, 5.0);

pub const SEX: Scale = Scale::new(Measure::Count, 0.0, 2.0, 1.0).or(&[
    Word::new("both", 0.0, "Both"),
    Word::new("male", 1.0, "Men"),
    Word::new("female", 2.0, "Women"),
]);

/// The columns of a table by sex, year and age. Year 0 stands for no year in particular.
pub const fn by_age(label: &'static str, value: Scale) -> [Column; 4] {
    [
        Column::key("Sex", SEX),
        Column::key("Year", Scale { min: 0.0, ..YEAR }),
        Column::key("Age", Scale::new(Measure::Count, 0.0, 119.0, 5.0)),
        Column::number(label, value),
    ]
}

pub const DEATH_RATES: [Column; 4] = by_age("Rate", Scale::new(Measure::Plain, 0.0, 20.0, 0.001).sliding(0.0, 0.1));
pub const COUNTS: [Column; 4] = by_age("People", Scale::new(Measure::Plain, 0.0, 1e10, 1000.0).sliding(0.0, 1e6));

fn has_own_last_year(inputs: &Inputs) -> bool {
    let demography = &inputs.demography;
    demography.life_table.iter().chain(&demography.retired_life_table).any(|row| row.year > 0)
        || demography.official_path().is_some()
        || !demography.longevity.target.points().is_empty()
}

pub static MORTALITY: Section = Section {
    title: "Life expectancy",
    fields: &[
        field!(
            "demography.country",
            demography.country,
            Kind::Choice(|| countries().collect()),
            "FRA",
            "Country",
            "Whose population and mortality are used, by ISO 3166 three-letter code. The law stays as it is."
        ),
        field!(
            "demography.life_table",
            demography.life_table,
            Kind::Table(&DEATH_RATES),
            "",
            "Own life table",
            "Replaces the country's death rates. Each row holds the force of mortality up to the next age listed; the last is the open group's death rate."
        ),
        field!(
            "demography.retired_life_table",
            demography.retired_life_table,
            Kind::Table(&DEATH_RATES),
            "",
            "Pensioners’ life table",
            "Replaces the death rates from the day that a pension starts. The population is unaffected."
        ),
        field!(
            "demography.expectancy",
            demography.expectancy.points,
            Kind::Table(&[Column::key("Year", FUTURE_YEAR), Column::number("Men", YEARS_LEFT), Column::number("Women", YEARS_LEFT)]),
            "",
            "Official life expectancy",
            "A projection by sex that takes the place of the UN's, in straight lines between its years. Own life tables and the changes below go on top of it."
        )
        .when(|inputs| inputs.demography.expectancy.is_for(&inputs.demography.country)),
        field!(
            "demography.expectancy.age",
            demography.expectancy.age,
            Kind::Number(MEASURED_AT),
            "65",
            "Official figures are at age",
            "The age at which the official life expectancy is measured."
        )
        .when(|inputs| inputs.demography.official_path().is_some()),
        field!(
            "demography.expectancy.country",
            demography.expectancy.country,
            Kind::Choice(|| [(ExpectancyPath::ANY_COUNTRY, "Any country")].into_iter().chain(countries()).collect()),
            ExpectancyPath::ANY_COUNTRY,
            "Official figures are for",
            "Any other country keeps the UN's life expectancy."
        )
        .when(|inputs| !inputs.demography.expectancy.points.is_empty()),
        field!(
            "demography.hold_still",
            demography.holds_still,
            Kind::Choice(bool::choices),
            "no",
            "Hold own mortality still",
            "After the last year of an own life table, official figures or targets, life expectancy stays as it is. Otherwise death rates go on falling as the UN's do."
        )
        .when(has_own_last_year),
        field!(
            "demography.longevity.shift",
            demography.longevity.shift,
            Kind::Number(Scale::new(Measure::Years, -10.0, 15.0, 0.5).sliding(-4.0, 6.0)),
            "0",
            "Extra life expectancy",
            "Years added to life expectancy once changes are phased in."
        ),
        field!(
            "demography.longevity.target",
            demography.longevity.target,
            Kind::Table(&[
                Column::key("Year", FUTURE_YEAR),
                Column::number("Years left", YEARS_LEFT)
            ]),
            "",
            "Life expectancy targets",
            "Life expectancy of both sexes runs in straight lines through these."
        ),
        field!(
            "demography.longevity.age",
            demography.longevity.age,
            Kind::Number(MEASURED_AT),
            "65",
            "Life expectancy is at age",
            "The age at which the extra years and the targets are measured."
        )
        .when(|inputs| {
            inputs.demography.longevity.shift != 0.0 || !inputs.demography.longevity.target.points().is_empty()
        }),
        field!(
            "demography.longevity.frozen_from",
            demography.longevity.frozen_from,
            Kind::Number(PROJECTED_YEAR.or(&[Word::none("never", "Never")])),
            "never",
            "Mortality frozen from",
            "Death rates stop falling in this year."
        ),
        field!(
            "demography.sex_gap",
            demography.sex_gap,
            Kind::Number(
                Scale::new(Measure::Years, -3.0, 8.0, 0.1).sliding(0.0, 6.0).or(&[Word::none("country", "As in the country")])
            ),
            "country",
            "Women live longer by",
            "Replaces the country's gap in life expectancy at 65, and splits an own table for both sexes."
        ),
        field!(
            "demography.start_year",
            demography.start_year,
            Kind::Number(PROJECTED_YEAR.sliding(1990.0, 2050.0)),
            "2025",
            "Changes start after",
            "Up to this year, population and life expectancy follow the UN's."
        ),
        field!(
            "demography.phased_in_by",
            demography.phased_in_by,
            Kind::Number(PROJECTED_YEAR.sliding(2000.0, 2100.0)),
            "2040",
            "Changes are phased in by",
            "The year in which long-run fertility and extra life expectancy are reached."
        ),
    ],
};

pub static POPULATION: Section = Section {
    title: "Population",
    fields: &[
        field!(
            "demography.fertility",
            demography.fertility,
            Kind::Path(Scale::new(Measure::Plain, 0.0, 10.0, 0.05).sliding(0.7, 3.5).or(UN), Calendar),
            "un",
            "Long-run fertility",
            "Births a woman, once changes are phased in."
        ),
        field!(
            "demography.migration",
            demography.migration,
            Kind::Path(Scale::new(Measure::Plain, -50.0, 50.0, 0.5).sliding(-5.0, 10.0).or(UN), Calendar),
            "un",
            "Net migration",
            "Migrants a year for each thousand people, mostly young adults."
        ),
        field!(
            "demography.migration.un_ages",
            demography.keeps_migrant_ages,
            Kind::Choice(bool::choices),
            "no",
            "Migrants have the UN’s ages",
            "Keeps the UN’s gains and losses at each age, and makes up the rate above with young adults and children. Otherwise all migrants are those."
        )
        .when(|inputs| inputs.demography.migration != None.into()),
        field!(
            "demography.population",
            demography.population,
            Kind::Table(&COUNTS),
            "",
            "Own population",
            "Replaces the population in its years, and is projected on from there. Each row covers the ages up to the next."
        ),
    ],
};

impl Row for AgeRow {
    fn cells(&self) -> Vec<Cell> {
        [self.sex.map_or(0, |sex| sex as i32 + 1).into(), self.year.into(), self.age.into(), self.value]
            .map(Cell::Number)
            .into()
    }

    fn from_cells(cells: &[Cell]) -> Self {
        let [sex, year, age] = [0, 1, 2].map(|column| cells[column].number() as usize);
        Self {
            sex: sex.checked_sub(1).map(|sex| Sex::ALL[sex]),
            year: year as i32,
            age: age as i32,
            value: cells[3].number(),
        }
    }
}
