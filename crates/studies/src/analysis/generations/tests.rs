use paygo_scenario::testing::{assert_near, scenario};

use super::report;
use crate::report::Report;

fn of(query: &str) -> Report {
    report(&scenario(query).inputs).unwrap()
}

#[test]
fn it_leads_with_what_cohorts_get_back_and_says_that_the_fund_cannot_pay_it() {
    let report = of("preset=korea-2013");
    let ratios = &report.sections[0].charts[0].series[0].points;
    for (name, born) in [("retiree_ratio", 1948.0), ("midlife_ratio", 1973.0), ("newborn_ratio", 2013.0)] {
        assert_eq!(report.figure(name), crate::report::value_at(ratios, born));
    }
    assert_eq!(report.finding.messages()[0].argument("elder"), Some(1948.0));
    assert!(report.notes[0].contains("The fund runs out"));
    assert!(report.figures[3].remark.starts_with("its range is 1"));
}

#[test]
fn a_fair_premium_is_not_offered_if_an_age_has_none_or_its_range_more_than_doubles() {
    for (preset, why) in [("brazil-2009-age", "does not always find one"), ("algeria-2020", "no data can settle")] {
        let report = of(&format!("preset={preset}"));
        assert_eq!((report.figure("fair_premium"), report.figure("fair_benefit_level")), (None, None));
        assert!(report.sections[1].text.contains(why), "{}", report.sections[1].text);
    }
}

#[test]
fn a_rate_that_moves_to_pay_for_pensions_is_in_what_cohorts_pay() {
    // The rate ends up the same, whatever the law starts it at.
    let law =
        "preset=generic&scheme.fund_years=0&law.financing=rate&law.financing.reserve.min=0&law.financing.reserve.max=0";
    let [low, high] =
        [0.05, 0.1].map(|rate| of(&format!("{law}&law.contribution_rate={rate}")).figure("newborn_ratio").unwrap());
    assert_near(low, high, 1e-9);
}

#[test]
fn where_nobody_pays_there_is_no_ratio() {
    let report = of("preset=australia-2025");
    assert_eq!(report.figure("newborn_ratio"), None);
    assert!(report.finding.claims("no-contributions"));
}
