//! Rules that keep a scheme in balance by themselves.

use super::*;

#[test]
fn a_notional_account_scheme_in_a_steady_state_balances() {
    for (births, indexation) in [(0.0f64, "prices"), (0.01, "wages"), (-0.007, "wages&law.indexation_deduction=0.016")]
    {
        let inputs = scenario(&format!(
            "{PLAIN}&law.system=notional&law.notional.rate=0.2&law.notional.margin={births}&law.indexation={indexation}&demography.longevity.frozen_from=1950&economy.timing=middle"
        ))
        .inputs;
        in_steady_state(
            &inputs,
            |_, year| (1.0 + births).powi(year - 2000),
            |scheme| {
                let year = scheme.years.at(2040);
                assert_near(year.paid.total() / year.payroll, 0.2, 1e-9);
            },
        );
    }
}

#[test]
fn the_reserve_rule_keeps_a_failing_scheme_solvent_and_leaves_a_sound_one_alone() {
    let run = |query: &str| {
        World::new(&scenario(query).inputs, 0)
            .unwrap()
            .project(|scheme| (scheme.finances().exhaustion().is_some(), scheme.years.at(2080).balancing))
            .unwrap()
    };
    assert_eq!(run("preset=korea-2013"), (true, 1.0));
    let (fails, factor) = run("preset=korea-2013&law.balancing=reserve");
    assert!(!fails && factor < 0.6, "{factor}");
    assert_eq!(run("law.contribution_rate=0.6&law.balancing=reserve"), (false, 1.0));
}

#[test]
fn at_full_strength_the_dependency_rule_holds_the_cost_rate() {
    // Everyone's pension is the same share of the wage, so the cost rate follows dependency alone.
    let query = format!(
        "{PLAIN}&law.system=points&law.indexation=wages&scheme.classes=1&law.balancing=dependency&law.balancing.strength=1"
    );
    let births = |_, year: i32| 0.99f64.powi((year - 1990).max(0));
    let [first, last] = in_steady_state(&scenario(&query).inputs, births, |scheme| {
        [2025, 2070].map(|year| scheme.years.at(year).paid.total() / scheme.years.at(year).payroll)
    });
    assert_near(last, first, 1e-9);
}
