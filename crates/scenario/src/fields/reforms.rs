use paygo_engine::career::WageProfile;
use paygo_engine::demography::{Age, Sex};

use super::YEAR;
use crate::field::{Column, Kind, Section, field};
use crate::number::{Measure, Scale, Word};
use crate::stored::Row;
use crate::value::Cell;

const SEX: Scale =
    Scale::new(Measure::Count, 0.0, 1.0, 1.0).or(&[Word::new("male", 0.0, "Men"), Word::new("female", 1.0, "Women")]);

pub static COHORTS: Section = Section {
    title: "Cohorts and wage profiles",
    fields: &[
        field!(
            "reforms.year",
            cohorts.reform_year,
            Kind::Number(
                Scale { min: 1960.0, max: 2100.0, ..YEAR }.sliding(1990.0, 2050.0).or(&[Word::none("auto", "Auto")])
            ),
            "auto",
            "Reform year",
            "Changes to the law start in this year, and wealth is valued in it. Auto is the reform's own year, or the base year."
        ),
        field!(
            "reforms.oldest",
            cohorts.oldest_age,
            Kind::Number(Scale::new(Measure::Count, 20.0, 100.0, 5.0)),
            "80",
            "Oldest cohort's age",
            "Cohorts run from this age in the reform year down to those born the year before it."
        ),
        field!(
            "reforms.profiles",
            cohorts.profiles,
            Kind::Table(&[
                Column::text("Group"),
                Column::number("Sex", SEX),
                Column::number("Entry", Scale::new(Measure::Age, 10.0, 45.0, 1.0).sliding(18.0, 22.0)),
                Column::number("Level", Scale::new(Measure::Plain, 0.01, 100.0, 0.05).sliding(0.5, 1.5)),
                Column::number("Age", Scale::new(Measure::Plain, -1.0, 1.0, 0.001).sliding(0.0, 0.08)),
                Column::number("Age²", Scale::new(Measure::Plain, -0.02, 0.02, 0.0001).sliding(-0.001, 0.0)),
            ]),
            "Average:male:22:1.1:0.05:-0.0005;Low earner:male:20:0.6:0.03:-0.0003;High earner:male:24:2:0.08:-0.0008;\
             Average:female:22:0.9:0.04:-0.0004;Low earner:female:20:0.5:0.02:-0.0002;High earner:female:24:1.6:0.07:-0.0007",
            "Wage profiles",
            "Log wage is quadratic in age, and its mean from 20 to 59 is the level times the average wage. Each sex's first row gives the headline."
        ),
    ],
};

impl Row for WageProfile {
    fn cells(&self) -> Vec<Cell> {
        let numbers = [f64::from(self.sex as u8), self.entry_age.years(), self.level, self.slope, self.curvature];
        [Cell::Text(self.name.clone())].into_iter().chain(numbers.map(Cell::Number)).collect()
    }

    fn from_cells(cells: &[Cell]) -> Self {
        let [sex, entry, level, slope, curvature] = [1, 2, 3, 4, 5].map(|column| cells[column].number());
        Self {
            name: cells[0].text().into(),
            sex: Sex::ALL[sex as usize],
            entry_age: Age::from_years(entry),
            level,
            slope,
            curvature,
        }
    }
}
