//! Net pensions and net pay, by hand. The worker pays 100 of his 1,000 in contributions.

use paygo_scenario::testing::assert_near;

use super::*;

/// `(net pension, net pay)`
#[track_caller]
fn assert_keeps(query: &str, expected: (f64, f64)) {
    let (pension, rate) =
        outcome(query, |outcome| (outcome.net_pension(), outcome.net_replacement_rate().unwrap())).unwrap();
    assert_near(pension, expected.0, 1e-9);
    assert_near(pension / rate, expected.1, 1e-9);
}

#[test]
fn brackets_go_in_steps_or_in_a_straight_line() {
    assert_keeps("", (600.0, 900.0));
    assert_keeps("tax.brackets=200:0.1;800:0.4", (560.0, 900.0 - 60.0 - 40.0));
    // The rate reaches 30% at 600, so its mean to there is 20%.
    assert_keeps("tax.brackets=200:0.1;800:0.4&tax.smooth=yes", (520.0, 900.0 - 150.0 - 40.0));
}

#[test]
fn contributions_are_deducted_credited_or_neither() {
    for (relief, tax) in [("deducted", 180.0), ("credited", 100.0), ("none", 200.0)] {
        assert_keeps(&format!("tax.brackets=0:0.2&law.relief={relief}"), (480.0, 900.0 - tax));
    }
}

#[test]
fn workers_and_pensioners_have_their_own_levies_allowances_and_credits() {
    let work =
        "tax.work.levies=0:0.1;500:0&tax.work.levies_deducted=1&tax.work.allowance=0:100;1700:0&tax.work.bonus=0:7";
    assert_keeps(
        &format!("tax.brackets=0:0.2&{work}&tax.pensions.credit=0:500&tax.pensions.levies=0:0.05"),
        (570.0, 900.0 - 50.0 - 160.0 + 7.0),
    );
}

#[test]
fn a_pension_may_be_partly_untaxed_and_free_of_levies() {
    assert_keeps("tax.brackets=0:0.2&tax.pensions.levies=0:0.05&law.untaxed=0.25&law.levied=no", (510.0, 720.0));
}

#[test]
fn tax_amounts_follow_their_index_and_their_amendments() {
    let doubled = "economy.real_wage_growth@2026=0.25&economy.real_wage_growth@2027=0&law.reference.revaluation=prices&tax.brackets=400:0.5";
    assert_keeps(doubled, (550.0, 700.0));
    assert_keeps(&format!("{doubled}&tax.follows=prices"), (500.0, 650.0));
    assert_keeps("tax.brackets=0:0.1&tax.brackets@2050=0:0.5", (300.0, 810.0));
}

#[test]
fn pensioners_pay_the_levy_on_pensions_in_every_view() {
    assert_keeps("law.pensioner_rate=0.3", (420.0, 900.0));
    for (view, name) in [(View::Worker, "irr"), (View::Returns, "irr_mean"), (View::Generations, "newborn_ratio")] {
        // To a pensioner, a levy of 30% is a pension that is 30% lower.
        let [levied, lowered] = ["law.pensioner_rate=0.3", "law.uplift=-0.3"].map(|query| figure(view, query, name));
        assert_near(levied, lowered, 1e-9);
    }
    assert!(figure(View::Reforms, "law.pensioner_rate=0.3", "mean_change_men") < -1.0);
    let payable = |levy| figure(View::Worker, &format!("worker.payable=yes&law.pensioner_rate={levy}"), "irr_payable");
    assert!(payable(0.3) <= figure(View::Worker, "law.pensioner_rate=0.3", "irr") && payable(0.9) < payable(0.0));
}

#[test]
fn gross_wealth_counts_all_pensions_at_retirement_in_years_of_pay() {
    let query = format!(
        "{STILL}&law.2.system=flat&law.2.flat=2025:100&tax.brackets=0:0.5&economy.discount_rate=0.02&economy.timing=end"
    );
    assert_near(figure(View::Worker, &query, "gross_wealth"), 0.7 * (1.0 - 1.02f64.powi(-20)) / 0.02, 1e-9);
    assert_near(figure(View::Worker, &query, "monthly_pension"), 700.0 / 12.0, 1e-9);
}
