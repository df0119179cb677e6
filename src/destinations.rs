//! Where imported tables go in a scenario.

use paygo_engine::career::{EarningsPath, WageProfile};
use paygo_engine::demography::{Age, AgeRow, BySex};
use paygo_engine::scheme::ServiceRow;
use paygo_import::sense::{self, Counted};
use paygo_import::{Imported, Profile, Target};
use paygo_scenario::field::Field;
use paygo_scenario::value::Value;
use paygo_scenario::{Change, Inputs, Problem, Stored, WageGroup, fields};
use serde_json::Value as Json;

#[derive(Debug, PartialEq)]
pub struct Destination {
    pub label: &'static str,
    pub key: &'static str,
    pub target: Target,
    /// A nominal series, from which the scenario's inflation is taken out.
    deflates: bool,
}

const fn destination(label: &'static str, key: &'static str, target: Target) -> Destination {
    Destination { label, key, target, deflates: false }
}

/// The template fills several fields, and is offered beside this one.
const SCHEME_KEY: &str = "scheme.contributors";

/// The first of each target is the one suggested for a file of that kind.
pub static DESTINATIONS: &[Destination] = &[
    destination("Life table", "demography.life_table", Target::LifeTable),
    destination("Pensioners’ life table", "demography.retired_life_table", Target::LifeTable),
    destination("Population", "demography.population", Target::Population),
    destination("The worker’s earnings", "worker.history", Target::Earnings),
    destination("Survey: wage profiles for reforms", "reforms.profiles", Target::Wages),
    destination("Survey: wage growth of groups", "groups.wage_growth", Target::Wages),
    destination("Contributors", "scheme.contributors_by_age", Target::Population),
    destination("Contributors’ average wages", "scheme.wages_by_age", Target::Population),
    destination("Contributors by age and service", "scheme.active_by_service", Target::Members),
    destination("Inactive members by age and service", "scheme.inactive_by_service", Target::Members),
    destination("Old-age pensioners", "scheme.pensioners_by_age", Target::Population),
    destination("Their average pensions", "scheme.pensions_by_age", Target::Population),
    destination("A scheme’s base year, from the template", SCHEME_KEY, Target::Scheme),
    destination("Prices", "economy.inflation", Target::Series),
    Destination { deflates: true, ..destination("Average wage, nominal", "economy.real_wage_growth", Target::Series) },
    destination("Average wage, real", "economy.real_wage_growth", Target::Series),
];

impl Destination {
    /// The inputs with the data in place and in use. `year` is the one that the preview showed.
    pub fn fill(&self, inputs: &Inputs, data: &Imported, year: Option<i32>) -> Result<Inputs, Problem> {
        let field = fields::find(self.key).expect("destinations are fields");
        let mut filled = inputs.clone();
        match data {
            Imported::LifeTable(rows) | Imported::Population(rows) => {
                Change::new(self.key, field.kind.write(&merged(field, inputs, rows).value())).apply(&mut filled)?;
                filled.display.year = year.filter(|year| (1950..=2300).contains(year)).unwrap_or(inputs.display.year);
                filled.death_age = inputs.death_age.filter(|_| self.target != Target::LifeTable);
            }
            Imported::Earnings(years) => {
                Change::new(self.key, field.kind.write(&years.value())).apply(&mut filled)?;
                use_history(&mut filled);
            }
            Imported::Profiles(profiles) => {
                let value = match self.key {
                    "reforms.profiles" => profiles.iter().map(wage_profile).collect::<Vec<_>>().value(),
                    _ => wage_groups(profiles).value(),
                };
                Change::new(self.key, field.kind.write(&value)).apply(&mut filled)?;
            }
            Imported::Members(new) => {
                let mut rows: Vec<ServiceRow> = Vec::new();
                rows.store(field.get(inputs));
                // As below, a matrix of one sex keeps the other's.
                rows.retain(|row| new.iter().all(|own| own.sex.zip(row.sex).is_some_and(|(own, kept)| own != kept)));
                rows.extend(new);
                Change::new(self.key, field.kind.write(&rows.value())).apply(&mut filled)?;
            }
            Imported::Series(rates) => self.overlay(field, rates, inputs, &mut filled)?,
            Imported::Scheme(totals, tables) => {
                totals.iter().try_for_each(|(key, value)| Change::new(key, Json::from(*value)).apply(&mut filled))?;
                for (destination, data) in parts(tables) {
                    filled = destination.fill(&filled, data, None)?;
                }
            }
        }
        Ok(filled)
    }

    /// Where the data is far from the UN's figures for the scenario's country.
    pub fn doubts(&self, inputs: &Inputs, data: &Imported, year: Option<i32>) -> Vec<String> {
        let counted = match self.key {
            "demography.population" => Counted::Everyone,
            "scheme.wages_by_age" | "scheme.pensions_by_age" => Counted::Money,
            _ => Counted::SomePeople,
        };
        match data {
            Imported::Scheme(_, tables) => {
                parts(tables).flat_map(|(own, data)| own.doubts(inputs, data, None)).collect()
            }
            _ => sense::against_un(data, counted, year, (&inputs.demography.country, inputs.economy.base_year)),
        }
    }

    /// Years that the series lacks keep their values.
    fn overlay(
        &self,
        field: &Field,
        rates: &[(i32, f64)],
        inputs: &Inputs,
        filled: &mut Inputs,
    ) -> Result<(), Problem> {
        let (Value::Path(old), Some(first)) = (field.get(inputs), rates.first()) else { return Ok(()) };
        let last = rates.iter().map(|rate| rate.0 + 1).chain(old.steps().iter().map(|step| step.0)).max();
        for year in first.0..=last.unwrap_or(first.0) {
            let inflation = if self.deflates { inputs.economy.inflation.at(year) } else { 0.0 };
            let listed = rates.iter().find(|rate| rate.0 == year).map(|rate| (rate.1 - inflation) / (1.0 + inflation));
            let value: Json = listed.map(|rate| (1e8 * rate).round() / 1e8).or(old.at(year)).into();
            Change::new(format!("{}@{year}", self.key), value).apply(filled)?;
        }
        Ok(())
    }
}

fn parts(tables: &[(String, Imported)]) -> impl Iterator<Item = (&'static Destination, &Imported)> {
    tables.iter().map(|(key, data)| {
        (DESTINATIONS.iter().find(|own| own.key == key).expect("the template fills destinations"), data)
    })
}

/// Men's and women's tables often come as two files, so a table of one sex keeps the other's.
fn merged(field: &Field, inputs: &Inputs, new: &[AgeRow]) -> Vec<AgeRow> {
    let mut rows: Vec<AgeRow> = Vec::new();
    rows.store(field.get(inputs));
    let sexes: Vec<_> = new.chunk_by(|a, b| a.sex == b.sex).map(|rows| rows[0].sex).collect();
    rows.retain(|row| row.sex.is_some() && !sexes.contains(&None) && !sexes.contains(&row.sex));
    rows.extend(new);
    rows
}

fn wage_profile(Profile { name, sex, entry_age, level, slope, curvature, .. }: &Profile) -> WageProfile {
    WageProfile {
        name: name.clone(),
        sex: *sex,
        entry_age: Age::from_years(*entry_age),
        level: *level,
        slope: *slope,
        curvature: *curvature,
    }
}

/// A group's growth is its profile's slope at 40, which is the mean from 20 to 60. A sex that it lacks takes the other's.
fn wage_groups(profiles: &[Profile]) -> Vec<WageGroup> {
    let mut groups: Vec<WageGroup> = Vec::new();
    for profile in profiles {
        let growth = (1e6 * (profile.slope + 80.0 * profile.curvature)).round() / 1e6;
        match groups.iter_mut().find(|group| group.name == profile.name) {
            Some(group) => group.wage_growth[profile.sex] = growth,
            None => groups.push(WageGroup { name: profile.name.clone(), wage_growth: BySex::from_fn(|_| growth) }),
        }
    }
    groups
}

/// A history that cannot be this worker's gets a year of birth that fits it.
fn use_history(inputs: &mut Inputs) {
    let worker = &mut inputs.worker;
    worker.path = EarningsPath::History;
    let start = worker.career().start;
    if !(Age::whole(12)..Age::whole(45)).contains(&start) {
        let shift = (start - worker.entry_age).completed_years();
        worker.member.birth_year = (worker.member.birth_year + shift).clamp(1880, 2150);
    }
}

#[cfg(test)]
mod tests {
    use paygo_engine::demography::Sex;
    use paygo_model::EffectiveInputs;
    use paygo_scenario::testing::scenario;

    use super::*;

    fn fill(label: &str, query: &str, data: Imported) -> Result<Inputs, Problem> {
        DESTINATIONS.iter().find(|found| found.label == label).unwrap().fill(&scenario(query).inputs, &data, None)
    }

    #[test]
    fn a_womens_table_joins_the_mens_and_switches_survival_weighting_on() {
        let women = Imported::LifeTable(vec![AgeRow { sex: Some(Sex::Female), year: 0, age: 0, value: 0.01 }]);
        let filled =
            fill("Life table", "worker.death_age=80&demography.life_table=male:0:0:0.02;female:0:0:0.5", women);
        assert_eq!(filled.unwrap(), scenario("demography.life_table=male:0:0:0.02;female:0:0:0.01").inputs);
    }

    #[test]
    fn nominal_wages_lose_their_inflation_and_later_years_keep_their_path() {
        let before = "economy.inflation=0.1&economy.real_wage_growth=0.01&economy.real_wage_growth@2050=0";
        let filled = fill("Average wage, nominal", before, Imported::Series(vec![(2020, 0.21)])).unwrap();
        assert_eq!(filled.economy.real_wage_growth.steps(), [(2020, 0.1), (2021, 0.01), (2050, 0.0)]);
    }

    #[test]
    fn a_value_out_of_range_names_its_year() {
        let problem = fill("Prices", "", Imported::Series(vec![(1990, -0.9)])).unwrap_err();
        assert!(problem.to_string().contains("@1990"), "{problem}");
    }

    #[test]
    fn a_population_must_match_the_countrys_but_wages_need_not() {
        let data = Imported::Population(vec![AgeRow { sex: None, year: 0, age: 20, value: 9e7 }]);
        let doubts = |key| {
            DESTINATIONS.iter().find(|own| own.key == key).unwrap().doubts(&scenario("").inputs, &data, None).len()
        };
        assert_eq!(
            ["demography.population", "scheme.contributors_by_age", "scheme.wages_by_age"].map(doubts),
            [1, 1, 0]
        );
    }

    #[test]
    fn a_hyperinflation_can_be_used_but_not_one_that_never_ends() {
        let filled = fill("Prices", "", Imported::Series(vec![(1993, 0.1), (1994, 20.76), (1995, 0.66)])).unwrap();
        assert_eq!([1994, 1996].map(|year| filled.economy.inflation.at(year)), [20.76, 0.02]);
        assert!(filled.effective().is_ok());
        assert_eq!(
            scenario("economy.inflation=20.76").inputs.effective().unwrap_err().key(),
            Some("economy.inflation")
        );
    }

    #[test]
    fn an_older_history_brings_its_own_year_of_birth() {
        let filled = fill("The worker’s earnings", "", Imported::Earnings(vec![(1989, 100.0)])).unwrap();
        assert_eq!(filled.worker.member.birth_year, 1989 - 22);
    }

    #[test]
    fn a_filled_in_template_sets_the_base_year_in_one_step() {
        use Sex::{Female, Male};
        let workbook = paygo_import::Workbook::read(include_bytes!("../tests/fixtures/released/tables/template.xlsx"));
        let preview = workbook.unwrap().interpret(&Default::default());
        let destination = DESTINATIONS.iter().find(|own| Some(own.target) == preview.target).unwrap();
        let inputs = destination.fill(&scenario("").inputs, &preview.data.unwrap(), None).unwrap();
        let observed = &inputs.scheme.observed;
        assert_eq!(
            (inputs.economy.base_year, inputs.economy.average_wage, inputs.scheme.fund),
            (2024, 30000.0, Some(2e10))
        );
        let given = |rows: &[AgeRow]| {
            rows.iter()
                .filter(|row| row.value > 0.0)
                .map(|row| (row.sex.unwrap(), row.age, row.value))
                .collect::<Vec<_>>()
        };
        assert_eq!(given(&observed.contributors), [(Male, 20, 300.0), (Female, 25, 200.0)]);
        assert_eq!(given(&observed.wages), [(Male, 20, 2e4), (Male, 25, 3e4)]);
        assert_eq!(given(&observed.pensioners), [(Female, 65, 40.0)]);
        assert!(
            observed
                .active
                .iter()
                .all(|row| row.sex == Some(Male) && (row.count == 300.0) == ((row.age, row.service) == (20, 0)))
        );
        assert!(observed.pensions.is_empty() && observed.inactive.is_empty());
    }
}
