//! The rules of financing, by their identities.

use paygo_engine::scheme::Account;
use paygo_model::World;
use paygo_scenario::testing::assert_near;

use super::*;

/// The generic scheme, at a rate that does not pay for it.
fn accounts(query: &str) -> Vec<Account> {
    World::new(&scenario(&format!("law.contribution_rate=0.12&{query}")).inputs.effective().unwrap(), 0)
        .unwrap()
        .project(|scheme| scheme.finances().accounts)
        .unwrap()
}

#[test]
fn a_moving_rate_keeps_the_reserve_between_its_limits_and_moves_only_at_them() {
    let accounts = accounts("law.financing=rate&law.financing.reserve.min=1&law.financing.reserve.max=3");
    let raised: Vec<_> = accounts.windows(2).filter(|pair| pair[1].added_rate > 0.0).collect();
    assert!(raised.len() > 40 && accounts.iter().all(|account| account.shortfall == 0.0));
    for pair in raised {
        let (months, change) = (12.0 * pair[1].fund / pair[1].spending, pair[1].added_rate - pair[0].added_rate);
        assert_near(
            months,
            if change > 1e-12 {
                1.0
            } else if change < -1e-12 {
                3.0
            } else {
                months.clamp(1.0, 3.0)
            },
            1e-9,
        );
        assert_near(pair[1].raised, pair[1].added_rate * pair[1].payroll, 1e-9 * pair[1].raised);
    }
}

#[test]
fn pensions_may_bear_last_years_rise_in_the_rate() {
    let accounts = accounts("law.financing=rate&law.financing.pensions_bear=0.04");
    assert!(accounts[60].balancing < 0.95);
    assert_near(accounts[60].balancing, (0.84 - accounts[59].added_rate) / (0.84 - accounts[0].added_rate), 1e-9);
}

#[test]
fn the_budget_covers_each_deficit_and_the_gap_stays_in_sight() {
    for (account, promised) in accounts("law.financing=budget").iter().zip(accounts("")) {
        assert_near(account.raised, (promised.spending - promised.revenue).max(0.0), 1e-9 * promised.spending);
        assert_eq!(account.shortfall, 0.0);
    }
    let balance = |rule| {
        figure(View::Projection, &format!("law.contribution_rate=0.12&law.financing={rule}"), "actuarial_balance")
    };
    ["budget", "rate"].into_iter().for_each(|rule| assert_near(balance(rule), balance("fund"), 1e-12));
}

#[test]
fn the_finding_fits_the_rule() {
    for (rule, claim) in [
        ("fund", "fund-runs-out"),
        ("rate", "rate-moves"),
        ("pensions", "balanced-by-cuts"),
        ("budget", "budget-covers"),
    ] {
        let report = paygo_studies::analyse(
            View::Projection,
            &scenario(&format!("law.contribution_rate=0.12&law.financing={rule}")),
        )
        .unwrap();
        assert!(report.finding.claims(claim), "{}", report.finding);
    }
}

#[test]
fn a_funded_pillar_takes_its_contributions_out_of_the_scheme_and_notional_accounts_do_not() {
    let [before, notional, funded] =
        ["", "lever.transition=0.25", "lever.transition=0.25&lever.transition.to=funded"].map(accounts);
    assert_near(notional[10].revenue / before[10].revenue, 1.0, 1e-12);
    assert_near(funded[10].revenue / before[10].revenue, 0.75, 1e-12);
    assert!(funded[60].spending < notional[60].spending && notional[60].spending < before[60].spending);
}

#[test]
fn a_worker_meets_balancing_where_that_is_asked_for() {
    let law = "law.contribution_rate=0.12&law.financing=rate&law.balancing=dependency";
    let (projected, inputs) = (accounts(law), scenario(&format!("{law}&worker.balanced=yes")).inputs);
    let pension = |query: &str| figure(View::Worker, query, "first_pension");
    assert_near(pension(&format!("{law}&worker.balanced=yes")) / pension(law), projected[2068 - 2025].balancing, 1e-9);
    let rate = Outcome::of(&inputs.for_workers().unwrap()).unwrap().lifetime.years[40].contribution_rate;
    assert_near(rate, 0.12 + projected[40].added_rate, 1e-9);
}
