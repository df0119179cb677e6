use paygo_scenario::Followed;
use paygo_scenario::testing::{assert_near, scenario};

use super::*;

#[test]
fn the_waterfall_ends_at_the_cohorts_change() {
    let report = report(&scenario("reform=hungary-1998&worker.birth_year=1960&law.uplift=-0.1")).unwrap();
    let total = report.chart("provisions").unwrap().series[2].points.last().unwrap().1;
    let men = &report.chart("change-by-cohort").unwrap().series[1];
    assert_near(total, crate::report::value_at(&men.points, 1960.0).unwrap(), 1e-9);
}

#[test]
fn each_example_leads_to_a_reform() {
    let start = scenario("");
    let examples = &report(&start).unwrap().sections[0].actions;
    assert!(examples.iter().any(|example| example.label == "See Czechia’s reform of 1996"));
    for example in examples {
        let (Followed::Changed(tried) | Followed::Another(tried)) = start.following(&example.query).unwrap();
        assert!(report(&tried).unwrap().finding.messages()[0].id.starts_with("men-"), "{example:?}");
    }
}
