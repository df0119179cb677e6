use super::*;

fn un(country: &str) -> Demography {
    let longevity = Longevity { age: 65, ..Longevity::default() };
    Demography { country: country.into(), start_year: 2025, phased_in_by: 2040, longevity, ..Demography::default() }
}

fn e65(demography: &Demography, year: i32) -> f64 {
    demography.mortality().unwrap().tables.at(year).life_expectancy(65)
}

#[track_caller]
fn assert_near(computed: f64, expected: f64, tolerance: f64) {
    assert!((computed - expected).abs() <= tolerance, "{computed} is not within {tolerance} of {expected}");
}

/// A constant force from `from`, for which life expectancy is its inverse.
fn flat_table(sex: Option<Sex>, year: i32, from: i32, force: f64) -> [AgeRow; 2] {
    [(from, force), (119, 2.0)].map(|(age, value)| AgeRow { sex, year, age, value })
}

#[test]
fn every_country_retraces_the_un_path_and_stays_finite_beyond_it() {
    assert_eq!(countries().count(), 236);
    for (code, _) in countries() {
        let (path, people) = (un(code).medium_path().unwrap(), un(code).population().unwrap());
        for (year, groups) in (1950..).zip(&path.country.population) {
            assert_near(people.at(year).total() / groups.iter().sum::<f64>(), 1.0, 1e-3);
            assert_near(people.at(year).aged(65..AGES) / groups[13..].iter().sum::<f64>(), 1.0, 1e-3);
        }
        assert_near(people.at(2101).total() / people.at(2100).total(), 1.0, 0.04);
        assert!(people.at(2300).old_age_ratio() < 2.0, "{code}");
        assert!((5.0..32.0).contains(&e65(&un(code), 1950)) && e65(&un(code), 2100) < 34.0, "{code}");
    }
}

#[test]
fn korea_has_the_uns_published_count_for_2021() {
    // World Population Prospects 2022: 4,016 thousand aged 60–64.
    assert_near(un("KOR").population().unwrap().at(2021).aged(60..65), 4_016_000.0, 1000.0);
}

#[test]
fn the_sexes_differ_by_the_stated_gap_and_add_up_to_both() {
    let path = un("KOR").medium_path().unwrap();
    let tables = path.mortality.tables.at(2012);
    assert_near(tables.female.life_expectancy(65) - tables.male.life_expectancy(65), 4.9, 1e-6);
    assert_near(tables.life_expectancy(65), path.country.mortality[62].life_expectancy(65), 0.01);
}

#[test]
fn life_expectancy_follows_a_shift_a_target_or_a_freeze() {
    let with = |longevity| Demography { longevity, ..un("BRA") };
    let shifted = with(Longevity { shift: 3.0, ..un("BRA").longevity });
    for (year, gain) in [(2020, 0.0), (2030, 1.0), (2060, 3.0)] {
        assert_near(e65(&shifted, year) - e65(&un("BRA"), year), gain, 1e-6);
    }
    let aimed = with(Longevity { target: crate::math::Curve::through([(2125.0, 30.0)]), ..un("BRA").longevity });
    assert_near(e65(&aimed, 2075), (e65(&un("BRA"), 2025) + 30.0) / 2.0, 1e-6);
    assert_near(e65(&aimed, 2200), 30.0, 1e-6);
    assert_eq!(e65(&with(Longevity { frozen_from: Some(2004), ..un("BRA").longevity }), 2050), e65(&un("BRA"), 2004));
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
fn a_users_table_replaces_only_the_sex_and_ages_it_covers() {
    let life_table = [flat_table(Some(Sex::Male), 2000, 50, 0.2), flat_table(Some(Sex::Male), 2010, 50, 0.4)].concat();
    let (own, bundled) = (Demography { life_table, ..un("BRA") }.mortality().unwrap(), un("BRA").mortality().unwrap());
    for (year, force) in [(1960, 0.2), (2005, 0.3), (2090, 0.4)] {
        assert_near(own.tables.at(year).male.forces[70], force, 1e-12);
    }
    assert_eq!(own.tables.at(2005).female, bundled.tables.at(2005).female);
    assert_near(own.tables.at(2005).male.forces[49], bundled.tables.at(2005).male.forces[49], 1e-15);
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

/// Compares with life expectancies computed from the UN's own death rates, where they are at hand.
#[test]
fn the_estimates_are_close_to_the_uns_death_rates() {
    let Some(folder) = std::env::var_os("PAYGO_REFERENCE_DIR") else { return };
    let text = std::fs::read_to_string(std::path::Path::new(&folder).join("un-life-expectancy.csv")).unwrap();
    let (mut expectancy, mut survival): (Vec<f64>, Vec<f64>) = (Vec::new(), Vec::new());
    for cells in text.lines().skip(1).map(|line| line.split(',').collect::<Vec<_>>()) {
        let path = un(cells[0]).medium_path().unwrap();
        let tables = path.mortality.tables.at(cells[1].parse().unwrap());
        expectancy.push((tables.life_expectancy(65) - cells[2].parse::<f64>().unwrap()).abs());
        survival.push((tables.survival(20, 65) - cells[5].parse::<f64>().unwrap()).abs());
    }
    let [median, ninetieth, survival] =
        [(&expectancy, 0.5), (&expectancy, 0.9), (&survival, 0.5)].map(|(errors, share)| {
            let mut errors = errors.clone();
            errors.sort_by(f64::total_cmp);
            errors[(share * errors.len() as f64).ceil() as usize - 1]
        });
    println!(
        "e65: median error {median:.3}, 90th percentile {ninetieth:.3}; survival from 20 to 65: median error {survival:.4}"
    );
    assert!(median <= 0.35 && ninetieth <= 1.2 && survival <= 0.02);
}

#[test]
fn scaled_death_rates_give_the_survival_of_their_own_forces() {
    let mortality = crate::scenario::testing::scenario("").inputs.demography.mortality().unwrap();
    let scaled = mortality.scaled(2030..=2150, |year| if year > 2030 { 1.7 } else { 1.0 });
    assert_eq!(scaled.half_year.at(2030), mortality.half_year.at(2030));
    for (year, age) in [(2031, 0), (2060, 65), (2150, 119)] {
        let force = 1.7 * mortality.tables.at(year).male.forces[age];
        assert_eq!(scaled.tables.at(year).male.forces[age], force);
        assert_near(scaled.half_year.at(year).male[age], (-force / 2.0).exp(), 1e-12);
    }
}
