//! Stopping work, ceasing to contribute and claiming, by hand.

use paygo_engine::demography::Age;
use paygo_scenario::testing::{assert_near, scenario};

use super::*;

fn starts_at(query: &str) -> f64 {
    outcome(query, |outcome| outcome.entitlement.award.age.years()).unwrap()
}

#[test]
fn the_three_ages_are_apart() {
    // Work to 63, contributions to 60, and a claim at 67: 35 years, with two years' bonus.
    let query = "worker.retirement_age=63&law.service.until=60&worker.claim_age=67";
    assert_pays(query, &[525.0 * 1.1]);
    let totals = outcome(query, |outcome| {
        (outcome.valuation().contributions, outcome.lifetime.years.iter().map(|year| year.earnings).sum::<f64>())
    });
    assert_eq!(totals.unwrap(), (35.0 * 200.0, 38_000.0));
    assert_pays("worker.claim_age=62.5", &[37.5 * 15.0 * 0.875]);
}

#[test]
fn an_automatic_claim_follows_the_laws_habit() {
    assert_eq!(
        ["", "&law.claim_at_pension_age=yes"].map(|habit| starts_at(&format!("worker.retirement_age=55{habit}"))),
        [60.0, 65.0]
    );
}

#[test]
fn the_earliest_and_the_latest_age_stay_when_the_pension_age_moves() {
    let law =
        "law.early.years=15&law.early.from_age=62&law.late.years=15&law.late.until_age=70&law.pension_age.male=68";
    assert_eq!(starts_at(&format!("{law}&worker.retirement_age=55")), 62.0);
    assert_pays(&format!("{law}&worker.claim_age=73"), &[600.0 * 1.1]);
}

#[test]
fn cuts_and_bonuses_go_in_steps() {
    assert_pays("worker.retirement_age=60&law.early.steps=2:0.02", &[525.0 * (1.0 - 0.1 - 0.06)]);
    assert_pays("worker.claim_age=69&law.late.steps=1:0.1;3:0", &[600.0 * 1.25]);
}

#[test]
fn a_route_needs_its_service_its_sex_and_its_cohort() {
    let routes = "law.early.years=0&worker.retirement_age=60&law.early.routes=35:both:1900:60:yes;35:both:1990:62:yes;38:male:1900:0:no";
    assert_pays(routes, &[525.0 * 0.75]);
    assert_pays(&format!("{routes}&worker.entry_age=22"), &[570.0]);
    assert_pays(&format!("{routes}&worker.entry_age=22&worker.sex=female"), &[570.0 * 0.75]);
    assert_eq!(
        ["worker.entry_age=25.1", "worker.birth_year=1990"].map(|who| starts_at(&format!("{routes}&{who}"))),
        [65.0, 62.0]
    );
}

#[test]
fn a_link_adds_its_share_of_the_gain_in_life_expectancy() {
    // Life expectancy at 65 is 20.5 in every year, by the convention that a death comes in mid-year.
    let link = format!("{ALL_DIE_AT_85}&law.life_link=0.5&law.life_link.base=17.5&law.early.years=0");
    assert_eq!(
        ["", "&law.life_link.from=2051", "&law.life_link.base=18&law.life_link.step=1"]
            .map(|rest| starts_at(&format!("{link}{rest}"))),
        [66.5, 65.0, 66.0]
    );
}

#[test]
fn components_start_at_their_own_ages_and_the_first_pension_waits_for_all() {
    let query = "worker.retirement_age=60&law.2.system=flat&law.2.flat=2025:100&law.2.starts=own_age&law.2.pension_age.male=66.5";
    let (age, benefits) = outcome(query, |outcome| (outcome.first.age, outcome.valuation().from_budget)).unwrap();
    assert_eq!(age, Age::from_years(66.5));
    assert_near(benefits, 18.5 * 100.0, 1e-9);
}

#[test]
fn wages_are_revalued_to_one_age_and_the_formula_is_fixed_at_another() {
    // Wages rise by 10% in the years of ages 61 and 63, and prices by 5% in that of 64. His own pay follows neither.
    let economy = "economy.real_wage_growth@2046=0.1&economy.real_wage_growth@2047=0&economy.real_wage_growth@2048=0.1&economy.real_wage_growth@2049=0\
        &economy.inflation@2049=0.05&economy.inflation@2050=0&worker.retirement_age=60&worker.claim_age=65";
    let law = "law.reference.to_age=60&law.formula_age=62&law.reference.brackets=2025:500:0.5";
    assert_pays(&format!("{economy}&{law}"), &[0.525 * (550.0 + 450.0 / 2.0)]);
}

#[test]
fn koreas_worker_pays_until_sixty_and_draws_from_the_pension_age() {
    assert_near(figure(View::Worker, "preset=korea-2013", "replacement_rate"), 0.396, 0.0005);
    for query in ["economy.oecd=yes", "worker.retirement_age=65"] {
        let inputs = scenario(&format!("preset=korea-2013&{query}")).inputs;
        let years = Outcome::of(&inputs.for_workers().unwrap()).unwrap().lifetime.years;
        assert_eq!(years.iter().rfind(|year| year.contribution() > 0.0).unwrap().age, 59);
        assert_eq!(years.iter().rfind(|year| year.earnings > 0.0).unwrap().age, 64);
    }
}

#[test]
fn a_salary_is_the_wage_of_the_base_year_on_any_path() {
    for path in ["growth&worker.wage_growth=0.03", "profile", "log_quadratic"] {
        let wage = outcome(
            &format!("worker.salary=1234&economy.real_wage_growth=0.01&worker.earnings_path={path}"),
            |outcome| outcome.lifetime.years.iter().find(|year| year.year == 2025).unwrap().earnings,
        );
        assert_near(wage.unwrap(), 1234.0, 1e-9);
    }
}

#[test]
fn the_insured_ages_go_by_year_of_service() {
    // He is 55 in 2040.
    assert_pays("law.service.until@2040=50", &[30.0 * 15.0]);
    assert_pays("law.service.until=60&law.service.until@2040=62", &[37.0 * 15.0]);
    assert_pays("law.service.from=30&law.service.from@2012=0", &[38.0 * 15.0]);
}

#[test]
fn the_standard_worker_takes_a_route_with_no_cut_unless_the_pension_is_an_account() {
    let age = |law: &str| {
        let inputs = scenario(&format!("economy.oecd=yes&{law}")).inputs;
        inputs.effective().unwrap().worker.retirement_age.years()
    };
    // Entry is at 22, and the pension age is 65.
    assert_eq!(age("law.early.routes=40:both:1900:57:no"), 62.0);
    assert_eq!(age("law.early.routes=40:both:1900:57:yes"), 65.0);
    assert_eq!(age("law.early.routes=40:both:1900:57:no&law.system=notional"), 65.0);
}

#[test]
fn cuts_and_bonuses_may_count_from_the_age_at_which_a_route_opens() {
    // From 20, the route's 42 years are reached at 62. Each year accrues 15, and is worth 5% either way.
    let own = "worker.entry_age=20&law.early.routes=42:both:1900:60:no&law.early.routes_set_age=yes";
    assert_pays(&format!("{own}&worker.retirement_age=61"), &[615.0 * 0.95]);
    assert_pays(&format!("{own}&worker.retirement_age=64"), &[660.0 * 1.1]);
    assert_pays(&format!("{own}&worker.retirement_age=64&worker.entry_age=30"), &[510.0 * 0.95]);
}
