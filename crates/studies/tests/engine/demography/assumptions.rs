//! What a user's assumptions do to death rates and populations.

use paygo_engine::math::Curve;

use super::*;

/// A constant force from `from`, for which life expectancy is its inverse.
fn flat_table(sex: Option<Sex>, year: i32, from: i32, force: f64) -> [AgeRow; 2] {
    [(from, force), (119, 2.0)].map(|(age, value)| AgeRow { sex, year, age, value })
}

fn held(demography: &Demography) -> Demography {
    Demography { holds_still: true, ..demography.clone() }
}

/// Men's force at 70 in the later year, over that in the earlier.
fn improvement(demography: &Demography, from: i32, to: i32) -> f64 {
    tables(demography, to).male.forces[70] / tables(demography, from).male.forces[70]
}

#[test]
fn a_stated_gap_splits_the_same_table_of_both_sexes() {
    let split = tables(&Demography { sex_gap: Some(1.0), ..un("KOR") }, 2012);
    assert_near(split.female.life_expectancy(65) - split.male.life_expectancy(65), 1.0, 1e-6);
    assert_near(split.life_expectancy(65), e65(&un("KOR"), 2012), 0.01);
}

#[test]
fn life_expectancy_follows_a_shift_a_target_or_a_freeze() {
    let with = |longevity| Demography { longevity, ..un("BRA") };
    let shifted = with(Longevity { shift: 3.0, ..un("BRA").longevity });
    for (year, gain) in [(2020, 0.0), (2030, 1.0), (2060, 3.0)] {
        assert_near(e65(&shifted, year) - e65(&un("BRA"), year), gain, 1e-6);
    }
    let aimed = with(Longevity { target: Curve::through([(2125.0, 30.0)]), ..un("BRA").longevity });
    assert_near(e65(&aimed, 2075), (e65(&un("BRA"), 2025) + 30.0) / 2.0, 1e-6);
    assert_near(e65(&aimed, 2200), 30.0, 1e-6);
    assert_eq!(e65(&with(Longevity { frozen_from: Some(2004), ..un("BRA").longevity }), 2050), e65(&un("BRA"), 2004));
}

#[test]
fn a_target_joins_the_uns_improvement_unless_it_is_held() {
    let longevity = Longevity { target: Curve::through([(2040.0, 25.0)]), ..un("BRA").longevity };
    let aimed = Demography { longevity, ..un("BRA") };
    assert_near(e65(&aimed, 2040), 25.0, 1e-6);
    assert_near(improvement(&aimed, 2040, 2090), improvement(&un("BRA"), 2040, 2090), 1e-9);
    assert_near(e65(&held(&aimed), 2090), 25.0, 1e-6);
}

#[test]
fn an_official_path_is_met_by_sex_and_then_joins_the_uns_improvement() {
    let points = vec![(2025, 17.0, 21.0), (2045, 19.0, 22.0)];
    let expectancy = ExpectancyPath { points, age: 65, country: "USA".into() };
    let official = Demography { expectancy: expectancy.clone(), ..un("USA") };
    for (year, men, women) in [(2025, 17.0, 21.0), (2035, 18.0, 21.5), (2045, 19.0, 22.0)] {
        assert_near(tables(&official, year).male.life_expectancy(65), men, 1e-6);
        assert_near(tables(&official, year).female.life_expectancy(65), women, 1e-6);
    }
    assert_near(improvement(&official, 2045, 2090), improvement(&un("USA"), 2045, 2090), 1e-12);
    assert_eq!(tables(&held(&official), 2090), tables(&official, 2045));
    assert_eq!(tables(&Demography { expectancy, ..un("CAN") }, 2035), tables(&un("CAN"), 2035));
}

#[test]
fn a_life_expectancy_at_birth_is_refused_at_65() {
    let path = |age| ExpectancyPath { points: vec![(2030, 80.0, 85.0)], age, country: "FRA".into() };
    let refusal = |demography: Demography| demography.population().err().and_then(|problem| problem.key());
    assert_eq!(refusal(Demography { expectancy: path(65), ..un("FRA") }), Some("demography.expectancy"));
    assert_near(tables(&Demography { expectancy: path(0), ..un("FRA") }, 2030).female.life_expectancy(0), 85.0, 1e-6);
    let longevity = Longevity { target: Curve::through([(2030.0, 85.0)]), ..un("FRA").longevity };
    assert_eq!(refusal(Demography { longevity, ..un("FRA") }), Some("demography.longevity.target"));
}

#[test]
fn a_users_table_replaces_only_the_sex_and_ages_it_covers() {
    let life_table = [flat_table(Some(Sex::Male), 2000, 50, 0.2), flat_table(Some(Sex::Male), 2010, 50, 0.4)].concat();
    let own = Demography { life_table, ..un("BRA") };
    for (year, force) in [(1960, 0.2), (2005, 0.3), (2010, 0.4)] {
        assert_near(tables(&own, year).male.forces[70], force, 1e-12);
    }
    assert_eq!(tables(&own, 2005).female, tables(&un("BRA"), 2005).female);
    assert_near(tables(&own, 2005).male.forces[49], tables(&un("BRA"), 2005).male.forces[49], 1e-15);
}

#[test]
fn a_users_table_joins_the_uns_improvement_unless_it_is_held_or_has_no_year() {
    let own = |year| Demography { life_table: flat_table(Some(Sex::Male), year, 50, 0.2).into(), ..un("BRA") };
    assert_near(improvement(&own(2010), 2010, 2090), improvement(&un("BRA"), 2010, 2090), 1e-12);
    assert!(improvement(&own(2010), 2010, 2090) < 0.6);
    assert_eq!([improvement(&held(&own(2010)), 2010, 2090), improvement(&own(0), 2010, 2090)], [1.0; 2]);
}

#[test]
fn without_migration_people_are_conserved_and_replacement_fertility_settles() {
    let closed = Demography { migration: Some(0.0).into(), fertility: Some(2.06).into(), ..un("DEU") };
    let (people, mortality) = (closed.population().unwrap(), closed.mortality().unwrap());
    let cohort = mortality.cohort_table(Sex::Female, 2000);
    let expected = cohort.survival(30, 70) * ((cohort.forces[30] - cohort.forces[70]) / 2.0).exp();
    assert_near(people.at(2070).female[70] / people.at(2030).female[30], expected, 1e-12);
    // 2.05 births replace a woman who is sure to live through her fertile years.
    assert_near(people.at(2400).total() / people.at(2370).total(), 1.0, 0.01);
}

#[test]
fn net_migration_adds_its_share_of_the_population() {
    let total = |rate| Demography { migration: Some(rate).into(), ..un("DEU") }.population().unwrap().at(2026).total();
    assert_near(total(5.0) / total(0.0), 1.005, 1e-12);
}

#[test]
fn a_users_population_is_kept_in_its_year_and_projected_from_there() {
    let population =
        [(0, 600.0), (30, 300.0), (60, 100.0)].map(|(age, value)| AgeRow { sex: None, year: 2022, age, value }).into();
    let people = Demography { population, ..un("FRA") }.population().unwrap();
    assert_near(people.at(2022).aged(30..60), 300.0, 1e-9);
    assert_near(people.at(2022).total(), 1000.0, 1e-9);
    assert_near(people.at(2023).total(), 1000.0, 20.0);
}

#[test]
fn scaled_death_rates_give_the_survival_of_their_own_forces() {
    let mortality = paygo_scenario::testing::scenario("").inputs.demography.mortality().unwrap();
    let scaled = mortality.scaled(2030..=2150, |year| if year > 2030 { 1.7 } else { 1.0 });
    assert_eq!(scaled.half_year.at(2030), mortality.half_year.at(2030));
    for (year, age) in [(2031, 0), (2060, 65), (2150, 119)] {
        let force = 1.7 * mortality.tables.at(year).male.forces[age];
        assert_eq!(scaled.tables.at(year).male.forces[age], force);
        assert_near(scaled.half_year.at(year).male[age], (-force / 2.0).exp(), 1e-12);
    }
}
