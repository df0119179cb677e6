//! Funded and notional accounts, and named indices, by hand.

use paygo_model::CachedDemography;
use paygo_scenario::testing::assert_near;

use super::*;

fn funded(rest: &str) -> String {
    format!("{ALL_DIE_AT_85}&law.2.system=funded&law.2.contribution_rate=0.1&{rest}")
}

/// `q + q² + … + qⁿ`
fn grown(q: f64, n: i32) -> f64 {
    (1..=n).map(|years| q.powi(years)).sum()
}

#[test]
fn an_account_grows_by_its_return_after_fees_and_tax() {
    assert_pays(&funded(""), &[600.0, 40.0 * 100.0 / 20.0]);
    let terms = "law.2.account.return=0.04&law.2.account.return_tax=0.25&law.2.account.fee=0.01&law.2.account.entry_fee=0.02&law.2.account.entry_tax=0.15";
    assert_pays(&funded(terms), &[600.0, 100.0 * 0.98 * 0.85 * grown(1.03 * 0.99, 40) / 20.0]);
    assert_pays(
        &funded("law.2.account.return=0.04&law.2.account.lag=1"),
        &[600.0, 100.0 * grown(1.04, 40) / 1.04 / 20.0],
    );
}

#[test]
fn an_annuity_is_priced_by_its_interest_and_its_loading() {
    assert_pays(
        &funded("law.2.annuity.rate=0.02&law.2.annuity.value=0.9"),
        &[600.0, 0.9 * 4000.0 / (1.02 * grown(1.0 / 1.02, 20))],
    );
}

#[test]
fn an_annuity_by_sex_pays_women_less_and_a_period_table_pays_more() {
    let paid = |rest: &str| {
        outcome(&format!("law.2.system=funded&law.2.contribution_rate=0.1&{rest}"), |outcome| outcome.first.parts[1])
            .unwrap()
    };
    assert_eq!(paid("worker.sex=female"), paid(""));
    assert!(
        paid("worker.sex=female&law.2.annuity.by_sex=yes") < paid("") && paid("") < paid("law.2.annuity.by_sex=yes")
    );
    assert!(paid("law.2.annuity.tables=period") > paid("") && paid("law.2.account.inherits=yes") > paid(""));
}

#[test]
fn statutory_divisors_are_joined_by_straight_lines_and_then_follow_longevity() {
    let notional = "law.system=notional&law.account.inherits=no&law.annuity.divisors=";
    assert_pays(&format!("{notional}2050:60:20;2050:70:12"), &[40.0 * 160.0 / 16.0]);
    assert!(outcome(&format!("{notional}2025:60:20;2025:70:12"), |outcome| outcome.first.gross).unwrap() < 380.0);
}

#[test]
fn an_assets_test_looks_at_the_balance_that_bought_the_annuity() {
    // 4,000 is saved. Half of it counts from 65, and 10% of what is above 500 is withdrawn.
    let tested = "law.3.system=means_tested&law.3.flat=2025:400&law.3.against=2:0.5&law.3.test.assets=2025:500:0.1&law.3.test.assets_counted=65:0.5";
    assert_pays(&funded(tested), &[600.0, 200.0, 250.0]);
}

/// The rises of 2051 to 2053, when prices rise by 1%, 5% and 1%, and wages by 1%, 5% and 6.05%.
fn rises(index: &str) -> [f64; 3] {
    let economy = "economy.inflation@2051=0.01&economy.inflation@2052=0.05&economy.inflation@2053=0.01&economy.real_wage_growth@2053=0.05";
    let query = format!("{economy}&law.indexation_index=index_2&{index}");
    outcome(&query, |outcome| {
        [2051, 2052, 2053].map(|year| outcome.lives.calculator.latest().parts[0].levels.pensions.growth(year))
    })
    .unwrap()
}

#[test]
fn a_named_index_mixes_averages_and_is_held_between_its_limits() {
    for (index, expected) in [
        ("index.2.wages=1&index.2.prices_floor=yes&index.2.min=0.025", [0.025, 0.05, 0.0605]),
        ("index.2.wages=0.5&index.2.max=0.04", [0.01, 0.04, 0.03525]),
        ("index.2.margin=-0.01&index.2.prices_floor=yes", [0.01, 0.05, 0.01]),
        ("index.2.years=2&index.2.lag=1", [0.0, 1.01f64.sqrt() - 1.0, (1.01f64 * 1.05).sqrt() - 1.0]),
        ("index.2.gdp=1&economy.gdp_growth=0.1", [0.111, 0.155, 0.111]),
    ] {
        rises(index).into_iter().zip(expected).for_each(|(rise, expected)| assert_near(rise, expected, 1e-12));
    }
}

#[test]
fn the_wage_bill_follows_those_of_working_age() {
    let people = scenario("").inputs.demography.population().unwrap();
    let growth = people.at(2051).aged(20..65) / people.at(2050).aged(20..65);
    assert_near(rises("index.2.wage_bill=1")[0], 1.01 * growth - 1.0, 1e-9);
}

#[test]
fn the_schemes_average_wage_is_apart_from_the_economys() {
    // The economy's average earner has 1.25 points a year, each worth 1% of 800.
    assert_pays("economy.scheme_wage=0.8&law.system=points", &[40.0 * 1.25 * 8.0]);
    assert_pays("economy.scheme_wage=0.8&law.ceiling=1", &[0.6 * 800.0]);
}

#[test]
fn limits_may_follow_another_index_after_the_base_year() {
    // The average wage, and his own, are a quarter higher from 2030.
    let rise = "economy.real_wage_growth@2030=0.25&economy.real_wage_growth@2031=0&worker.earnings_path=profile&worker.profile=";
    assert_pays(&format!("{rise}&law.ceiling=1&law.band_follows=prices"), &[0.6 * (1250.0 + 1000.0) / 2.0]);
    assert_pays(&format!("{rise}&law.maximum_pension=0.5&law.limits_follow=prices"), &[500.0]);
}
