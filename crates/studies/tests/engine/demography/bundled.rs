//! The bundled countries against World Population Prospects 2024.

use super::*;

fn sex_gap(country: &str, year: i32) -> f64 {
    let tables = tables(&un(country), year);
    tables.female.life_expectancy(65) - tables.male.life_expectancy(65)
}

#[test]
fn every_country_meets_its_counts_by_sex_and_stays_finite_beyond_them() {
    assert_eq!(countries().count(), 236);
    for (code, _) in countries() {
        let (path, people) = (un(code).medium_path().unwrap(), un(code).population().unwrap());
        for ((year, groups), sex) in (1950..).zip(&path.country.population).flat_map(|at| Sex::ALL.map(|sex| (at, sex)))
        {
            let ratio = |from: usize| {
                people.at(year)[sex][5 * from..].iter().sum::<f64>() / groups[sex][from..].iter().sum::<f64>()
            };
            assert!([0, 13].iter().all(|&from| (ratio(from) - 1.0).abs() < 1e-3), "{code} {year}");
        }
        assert_near(people.at(2101).total() / people.at(2100).total(), 1.0, 0.04);
        assert!(people.at(2300).old_age_ratio() < 2.0, "{code}");
        assert!((5.0..32.0).contains(&e65(&un(code), 1950)) && e65(&un(code), 2100) < 34.0, "{code}");
    }
}

#[test]
fn only_the_small_areas_are_estimated_and_every_file_is_small() {
    let is_estimated = |code| Country::load(code).unwrap().estimated_with.is_some();
    assert_eq!(countries().filter(|country| !is_estimated(country.0)).count(), 187);
    assert!(is_estimated("SMR") && !is_estimated("UGA"));
    assert!(countries().all(|country| Country::file(country.0).unwrap().len() < 24_000));
}

#[test]
fn men_and_women_are_the_uns_in_its_tenth_years() {
    // Men, women, and each aged 65 and over.
    for (code, year, counts) in [
        ("QAT", 2020, [2_021_502.0, 781_874.0, 20_984.0, 13_994.0]),
        ("JPN", 2050, [50_848_736.0, 54_274_424.0, 17_606_084.0, 21_795_448.0]),
        ("UGA", 2100, [60_013_304.0, 60_821_890.0, 11_114_833.0, 13_245_827.0]),
    ] {
        let people = un(code).population().unwrap().at(year).clone();
        let computed = [&people.male[..], &people.female[..], &people.male[65..], &people.female[65..]];
        computed.iter().zip(counts).for_each(|(ages, count)| assert_near(ages.iter().sum::<f64>() / count, 1.0, 1e-3));
    }
}

#[test]
fn the_gaps_between_the_sexes_are_the_uns() {
    let countries = "DZA BRA KOR CZE HUN JOR IRN MAR LBN DJI PSE USA DEU SWE".split(' ');
    for (year, gaps) in [
        (2012, [1.3, 2.4, 4.9, 3.5, 3.8, 2.6, 1.6, 1.8, 2.9, 1.3, 2.4, 2.5, 3.2, 2.6]),
        (2052, [1.6, 2.3, 4.7, 2.6, 2.9, 2.4, 1.3, 2.6, 2.4, 1.9, 2.7, 1.8, 2.2, 2.1]),
    ] {
        let errors: Vec<_> = countries.clone().zip(gaps).map(|(code, gap)| (code, sex_gap(code, year) - gap)).collect();
        println!("{year}: {errors:.2?}");
        assert!(errors.iter().all(|error| error.1.abs() <= 0.3));
    }
}

/// Compares with life expectancies computed from the UN's own death rates.
#[test]
#[ignore = "needs the folder that PAYGO_REFERENCE_DIR names"]
fn life_expectancy_between_the_tenth_years_is_the_uns() {
    let text = String::from_utf8(paygo_engine::testing::reference_file("un-life-expectancy.csv")).unwrap();
    for (sex, column) in [(Sex::Male, 3), (Sex::Female, 4)] {
        let error = |line: &str| {
            let cells: Vec<_> = line.split(',').collect();
            let computed = tables(&un(cells[0]), cells[1].parse().unwrap())[sex].life_expectancy(65);
            (computed - cells[column].parse::<f64>().unwrap()).abs()
        };
        let mut errors: Vec<_> = text.lines().skip(1).map(error).collect();
        errors.sort_by(f64::total_cmp);
        let [median, ninetieth] = [0.5, 0.9].map(|share| errors[(share * errors.len() as f64).ceil() as usize - 1]);
        println!("{sex:?}, {} cases: median error {median:.3}, 90th percentile {ninetieth:.3}", errors.len());
        assert!(median <= 0.08 && ninetieth <= 0.3);
    }
}

#[test]
fn the_pandemic_raises_deaths_in_2020_alone() {
    // The UN's death rates of Peruvian men aged 70–74, in 2010, 2020 and 2030.
    let (before, pandemic, after) = (0.040_047, 0.048_884, 0.025_970);
    let rate = |year| {
        let men = tables(&un("PER"), year).male;
        let lived: f64 =
            (70..75).map(|age| (men.survival(70, age) - men.survival(70, age + 1)) / men.forces[age]).sum();
        (1.0 - men.survival(70, 75)) / lived
    };
    [(2010, before), (2020, pandemic), (2030, after)]
        .iter()
        .for_each(|&(year, un)| assert_near(rate(year) / un, 1.0, 2e-3));
    let others: Vec<_> = (2010..=2030).filter(|&year| year != 2020).map(rate).collect();
    assert!(others.is_sorted_by(|earlier, later| earlier > later), "{others:?}");
}

#[test]
fn no_assumption_carries_the_pandemic_into_later_years() {
    let frozen = Demography { longevity: Longevity { frozen_from: Some(2020), ..un("PER").longevity }, ..un("PER") };
    assert_eq!(tables(&frozen, 2050), tables(&un("PER"), 2019));
    let target = paygo_engine::math::Curve::through([(2040.0, 22.0)]);
    let aimed = Demography { start_year: 2020, longevity: Longevity { target, ..un("PER").longevity }, ..un("PER") };
    assert_near(e65(&aimed, 2030), (e65(&un("PER"), 2019) + 22.0) / 2.0, 1e-6);
}

#[test]
fn a_baby_boom_stays_sharp_between_the_tenth_years() {
    // Japan's births peaked in 1947–49 and again in 1971–74. Lines between the same ages would halve the peaks.
    let people = un("JPN").population().unwrap();
    let born = |year: i32, first: i32| people.at(year).aged((year - first - 4) as usize..(year - first + 1) as usize);
    let peak = |year| born(year, 1971) / born(year, 1981);
    assert!(peak(2000) > 1.25);
    (2001..=2020).for_each(|year| assert_near(peak(year) / peak(2000), 1.0, 0.04));
}

#[test]
fn births_and_deaths_explain_a_country_with_little_migration() {
    let closed = Demography { migration: Some(0.0).into(), ..un("IDN") }.population().unwrap();
    let people = un("IDN").population().unwrap();
    for ages in [0..5, 20..65, 65..85, 85..AGES] {
        assert_near(closed.at(2055).aged(ages.clone()) / people.at(2055).aged(ages), 1.0, 0.03);
    }
}

#[test]
fn a_name_takes_its_article_in_a_sentence() {
    let names = ["GBR", "NLD", "KOR", "SLB", "FRA", "IRN", "FSM"].map(Country::in_sentence);
    assert_eq!(names[..4], ["the United Kingdom", "the Netherlands", "the Republic of Korea", "the Solomon Islands"]);
    assert_eq!(names[4..], ["France", "Iran (Islamic Republic of)", "Micronesia (Fed. States of)"]);
}
