use paygo_engine::scheme::Kind;
use paygo_model::World;
use paygo_scenario::testing::{assert_near, scenario};

use super::*;
use crate::analyse;

fn valued(query: &str) -> Valuation {
    Valuation::new(&scenario(query).inputs).unwrap()
}

#[test]
fn todays_wages_owe_less_unless_wages_stand_still() {
    let valued = |query| Methods::new(&scenario(query).inputs).unwrap();
    let (growing, still) = (valued(""), valued("economy.real_wage_growth=0&scheme.wage_by_age="));
    assert!(growing.on_todays_wages < 0.95 * growing.by_service);
    assert_near(still.on_todays_wages, still.by_service, 1e-12);
}

#[test]
fn the_linear_attribution_overstates_a_young_schemes_debt() {
    let young = Methods::new(&scenario("scheme.start_year=2015").inputs).unwrap();
    assert!(young.linear > 1.2 * young.by_service);
}

#[test]
fn a_scheme_closed_before_the_horizon_has_the_same_asset_at_any_horizon() {
    let closed = "scheme.coverage.male@2040=0&scheme.coverage.female@2040=0&scheme.administration=0&scheme.horizon=";
    assert_near(valued(&format!("{closed}30")).asset(), valued(&format!("{closed}90")).asset(), 1e-9);
}

#[test]
fn constant_ratios_hold_the_disabled_at_their_share_of_the_population() {
    let inputs = scenario("scheme.constant_ratios=yes&scheme.disability_rate=0.01&scheme.coverage.male@2026=0.1&scheme.coverage.female@2026=0.1").inputs;
    let disabled = |inputs: &Inputs| {
        World::new(inputs, 0)
            .unwrap()
            .project(|scheme| [2025, 2060].map(|year| scheme.years.at(year).paid.pensioners[Kind::Disability as usize]))
            .unwrap()
    };
    let ([first, held], [_, free]) = (disabled(&inputs), disabled(&inputs.with("scheme.constant_ratios=no").unwrap()));
    assert!(held > first && free < first, "{first} {held} {free}");
}

#[test]
fn a_countrys_schemes_add_up() {
    let figure =
        |preset: &str, name| analyse(View::Debt, &scenario(&format!("preset={preset}"))).unwrap().figure(name).unwrap();
    assert_near(
        figure("iran-sso-2006", "country_ipd"),
        figure("iran-sso-2006", "ipd") + figure("iran-csro-2006", "ipd"),
        1e-12,
    );
}

#[test]
fn another_scheme_that_cannot_be_read_is_named() {
    let problem = analyse(View::Debt, &scenario("debt.other_schemes=Army:atlantis")).unwrap_err().to_string();
    assert!(problem.contains("“Army”") && problem.contains("atlantis"), "{problem}");
}
