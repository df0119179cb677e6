//! Moving from one law to another, by hand. The worker has 20 years before 2030 and 20 after.

use paygo_scenario::testing::assert_near;

use super::*;

/// His pay doubles in 2030, and the old law pays 1.5% a year of the last year's.
const FINAL_SALARY: &str = "worker.earnings_path=profile&worker.profile=44:1;45:2&law.reference.averaging=last&law.reference.years=1&law.covers.years@2030=0";

#[test]
fn pro_rata_rights_follow_later_pay_and_frozen_ones_do_not() {
    assert_pays(FINAL_SALARY, &[0.3 * 2000.0]);
    assert_pays(&format!("{FINAL_SALARY}&law.transition=frozen"), &[0.3 * 1000.0]);
    let rise = "economy.real_wage_growth@2040=0.1&economy.real_wage_growth@2041=0";
    assert_pays(&format!("{FINAL_SALARY}&law.transition=frozen&{rise}&law.transition.follows=wages"), &[330.0]);
}

#[test]
fn pro_rata_keeps_what_each_year_earned_and_shares_the_rest_by_service() {
    assert_pays(
        "law.accrual.rate=0.02&law.accrual.rate@2030=0.01&law.accrual.base=0.1&law.flat=2025:40&law.covers.years@2030=0",
        &[400.0 + 50.0 + 20.0],
    );
}

#[test]
fn later_years_do_not_dilute_a_pension_that_was_earned_in_full() {
    let closed = |law: &str, paid| assert_pays(&format!("{law}&law.covers.years@2030=0"), &[paid]);
    for (needed, paid) in [(16, 400.0), (32, 250.0)] {
        closed(&format!("law.system=flat&law.flat=2025:400&law.flat_years={needed}"), paid);
        let best = format!("law.reference.averaging=best&law.reference.years={needed}&law.reference.zero_fill=yes");
        closed(&format!("{best}&law.accrual.rate=0&law.accrual.base=0.4"), paid);
    }
    // At 1.5% a year, 30% has been earned by 2030.
    closed("law.accrual.maximum=0.24", 240.0);
    closed("law.accrual.maximum=0.45", 300.0);
}

#[test]
fn a_contributory_component_that_comes_or_goes_covers_the_years_in_which_it_exists() {
    let second = "law.2.accrual.rate=0.01&law.2.contribution_rate=0.1";
    for dated in ["law.2.system@2030=benefit", "law.2.system=benefit&law.2.system@2030=none"] {
        assert_pays(&format!("{second}&{dated}"), &[600.0, 200.0]);
        let paid = outcome(&format!("{second}&{dated}"), |outcome| outcome.valuation().contributions).unwrap();
        assert_near(paid, 40.0 * 200.0 + 20.0 * 100.0, 1e-9);
    }
    assert_pays("law.2.flat=2025:100&law.2.system@2030=flat", &[600.0, 100.0]);
    assert_pays("law.2.flat=2025:100&law.2.system=flat&law.2.system@2030=none", &[600.0]);
}

#[test]
fn established_members_are_spared() {
    let spared = |years| {
        format!(
            "law.covers.years@2030=0&law.covers.established=1&law.covers.established.by=2029&law.covers.established.years={years}"
        )
    };
    assert_pays(&spared(20.0), &[600.0]);
    assert_pays(&spared(20.1), &[300.0]);
}

#[test]
fn a_share_may_go_by_cohort_by_award_or_by_choice() {
    assert_pays("law.covers.cohorts@1985=0.5&law.covers.awards@2050=0.5", &[150.0]);
    let choice = "law.covers.switchers=0&law.2.system=points&law.2.point_value=0.01&law.2.covers.cohorts=0&law.2.covers.switchers=1";
    assert_pays(choice, &[600.0, 0.0]);
    assert_pays(&format!("{choice}&worker.switcher=yes"), &[0.0, 400.0]);
}

#[test]
fn any_rule_may_be_amended_from_a_year_of_award() {
    for (year, paid) in [(2050, 400.0), (2051, 600.0)] {
        assert_pays(&format!("law.system@{year}=points"), &[paid]);
    }
    // Stopping at 62, in 2047, he is too late for a window that has closed and in time for one that has not.
    assert_pays("worker.retirement_age=62&law.early.years@2047=0", &[555.0]);
    assert_pays("worker.retirement_age=62&law.pension_age.male@from2048=70", &[555.0 * 0.85]);
}

#[test]
fn the_lever_keeps_earned_rights_and_credits_later_contributions() {
    for to in ["notional", "funded"] {
        let lever = format!("{ALL_DIE_AT_85}&lever.transition.to={to}&lever.transition.start=2030");
        assert_pays(&format!("{lever}&lever.transition=1"), &[300.0, 20.0 * 200.0 / 20.0]);
        assert_pays(&format!("{lever}&lever.transition=0.5"), &[450.0, 100.0]);
        // Under a ceiling of 500, the employee pays 5% of that and the employer 15% of all 1,000.
        let bands = "law.ceiling=0.5&law.employer_above_ceiling=yes&law.employee_rate=0.05";
        assert_pays(&format!("{lever}&lever.transition=1&{bands}"), &[150.0, 175.0]);
        assert_near(
            outcome(&format!("{lever}&lever.transition=0.5"), |outcome| outcome.valuation().contributions).unwrap(),
            8000.0,
            1e-9,
        );
    }
}

#[test]
fn the_averaging_lever_wakes_no_repealed_window() {
    let balance =
        |rest| figure(View::Projection, &format!("preset=hungary&lever.averaging=45{rest}"), "actuarial_balance");
    assert_near(balance(""), balance("&law.reference.window=all"), 1e-12);
}

#[test]
fn a_lever_without_effect_is_pointed_out_in_every_view() {
    for query in [
        "preset=brazil-2009&lever.pension_age=2",
        "preset=brazil-2009&lever.life_link=1",
        "preset=germany-2025&lever.averaging=20",
    ] {
        for view in [View::Designer, View::Projection, View::Worker] {
            let notes = paygo_studies::dispatch::analyse_quickly(view, &scenario(query)).unwrap().0.notes;
            assert!(
                notes.iter().any(|note| note.contains("no effect") || note.contains("without effect")),
                "{query}: {notes:?}"
            );
            assert!(!notes.iter().any(|note| note.contains("include the reform")), "{query}");
        }
    }
    let notes = paygo_studies::dispatch::analyse_quickly(View::Designer, &scenario("lever.minimum_pension=0.0001"))
        .unwrap()
        .0
        .notes;
    assert!(notes[0].contains("leave the scheme’s finances as they are"), "{notes:?}");
}

#[test]
fn a_refund_leaves_out_the_years_that_another_component_covers() {
    let refunded = |query: &str| {
        let short = format!("worker.entry_age=57&law.refund=both&{query}");
        outcome(&short, |outcome| outcome.lifetime.years.iter().map(|year| year.pension).sum::<f64>()).unwrap()
    };
    let year = outcome("", |outcome| outcome.inputs.worker.member.birth_year + 63).unwrap();
    let ratio = refunded(&format!("law.covers.years@{year}=0")) / refunded("");
    paygo_scenario::testing::assert_near(ratio, 6.0 / 8.0, 1e-9);
}
