//! How components combine, by hand.

use paygo_engine::career::Valuation;
use paygo_engine::demography::Age;
use paygo_scenario::Opened;
use paygo_scenario::testing::assert_near;

use super::*;

fn flat(amount: f64, rest: &str) -> String {
    format!("law.2.system=flat&law.2.flat=2025:{amount}&{rest}")
}

#[test]
fn a_component_adds_replaces_or_tops_up() {
    for (amount, way, paid) in [
        (100.0, "add", [600.0, 100.0]),
        (700.0, "greater", [0.0, 700.0]),
        (500.0, "greater", [600.0, 0.0]),
        (700.0, "top_up", [600.0, 100.0]),
        (500.0, "top_up", [600.0, 0.0]),
        (700.0, "tested", [600.0, 100.0]),
    ] {
        assert_pays(&flat(amount, &format!("law.2.combine={way}")), &paid);
    }
}

#[test]
fn a_top_up_needs_a_pension_to_top_up_and_a_means_test_does_not() {
    assert_pays(&flat(700.0, "law.2.combine=top_up&worker.entry_age=60"), &[0.0, 0.0]);
    assert_pays(&flat(700.0, "law.2.combine=tested&worker.entry_age=60"), &[0.0, 700.0]);
}

#[test]
fn a_taper_takes_its_share_of_what_counts_above_each_threshold() {
    // Half of 600 counts. Of that, 100 is free, 100 loses a half, and 100 all.
    assert_pays(
        &flat(400.0, "law.2.combine=tested&law.2.against=1:0.5&law.2.test.income=2025:100:0.5;2025:200:1"),
        &[600.0, 250.0],
    );
}

#[test]
fn a_reduction_that_outlasts_one_component_falls_on_the_next() {
    assert_pays(
        &flat(550.0, "law.2.combine=tested&law.3.system=flat&law.3.flat=2025:80&law.3.combine=tested_after"),
        &[600.0, 0.0, 30.0],
    );
}

#[test]
fn a_means_test_is_applied_every_year_and_a_top_up_once() {
    // The main pension stands still, and from 2051 the floor of 500 rises by 10% a year.
    let at_68 = |system: &str| {
        let query = format!("law.2.flat=2025:500&economy.real_wage_growth@2051=0.1&law.2.system={system}");
        outcome(&query, |outcome| outcome.lives.calculator.payments(&outcome.entitlement.award).at(Age::whole(68))[1])
            .unwrap()
    };
    assert_near(at_68("means_tested"), 500.0 * 1.331 - 600.0, 1e-9);
    assert_eq!(at_68("flat&law.2.combine=top_up"), 0.0);
}

#[test]
fn residence_contributions_and_credits_are_counted_apart() {
    let by = |counts: &str| {
        flat(
            400.0,
            &format!(
                "law.2.flat_years=50&worker.arrival_age=20&worker.care=30:35&worker.unemployment=40:43&worker.children=1&{counts}"
            ),
        )
    };
    assert_pays(&by(""), &[480.0, 400.0 * 32.0 / 50.0]);
    assert_pays(&by("law.2.service.counts=residence"), &[480.0, 400.0 * 45.0 / 50.0]);
    assert_pays(&by("law.2.credits.children=3&law.2.credits.unemployment=1"), &[480.0, 400.0 * 36.0 / 50.0]);
}

#[test]
fn a_credit_with_a_wage_enters_the_mean_and_one_without_is_service_alone() {
    let away = "worker.care=30:34&worker.children=2&law.credits.children=2";
    assert_pays(away, &[600.0]);
    assert_pays(&format!("{away}&law.credits.children.wage=0.5"), &[0.6 * (36.0 * 1000.0 + 4.0 * 500.0) / 40.0]);
    assert_pays(
        "worker.unemployment=30:34&law.credits.unemployment=2&law.credits.unemployment.wage=0.8&law.system=points",
        &[376.0],
    );
}

#[test]
fn a_band_of_earnings_is_charged_and_counted_alone() {
    let band = "law.exempt=0.2&law.ceiling=0.9";
    assert_pays(band, &[0.6 * 700.0]);
    assert_near(outcome(band, |outcome| outcome.valuation().contributions).unwrap(), 40.0 * 0.2 * 700.0, 1e-9);
    assert_pays("law.threshold=1.01", &[0.0]);
}

#[test]
fn a_pension_from_the_budget_is_no_return_on_contributions() {
    let measures = |query: &str| {
        outcome(query, |outcome| {
            (outcome.lifetime.rate_of_return().unwrap(), outcome.valuation().fair_rate().unwrap(), outcome.first.gross)
        })
        .unwrap()
    };
    let (alone, with_budget) = (measures(""), measures(&flat(100.0, "")));
    assert_eq!((with_budget.0, with_budget.1, with_budget.2 - alone.2), (alone.0, alone.1, 100.0));
    // Five points of contribution buy it: 20 × 700 / (40 × 1,000).
    assert_near(measures(&flat(100.0, "law.2.contribution_rate=0.05")).1, 0.35, 1e-12);
}

#[test]
fn each_components_flows_are_its_own() {
    let query = flat(100.0, "law.2.paid_by=main&law.2.contribution_rate=0.05&law.3.system=flat&law.3.flat=2025:10");
    let flows = outcome(&query, |outcome| {
        [0, 1, 2].map(|part| {
            let lifetime = outcome.lifetime_of(part);
            let valuation = Valuation::new(&lifetime, &0.0.into());
            [valuation.contributions, valuation.benefits, valuation.from_budget].map(f64::round)
        })
    });
    assert_eq!(flows.unwrap(), [[6000.0, 12_000.0, 0.0], [2000.0, 2000.0, 0.0], [0.0, 0.0, 200.0]]);
}

#[test]
fn the_flat_part_the_minimum_and_the_guarantee_are_cases_of_components() {
    let moving = "economy.inflation=0.03&economy.real_wage_growth=0.01&law.indexation=0.5";
    let worth = |query: &str| outcome(&format!("{moving}&{query}"), |outcome| outcome.valuation().benefits).unwrap();
    for (short, written_out) in [
        ("law.flat=2025:100", flat(100.0, "law.2.paid_by=main")),
        ("law.minimum_pension=0.9", flat(900.0, "law.2.paid_by=main&law.2.combine=top_up")),
        ("law.guarantee.rules=law.accrual.rate:0.02", "law.2.system=benefit&law.2.paid_by=main&law.2.accrual.rate=0.02&law.2.reference.revaluation=wages&law.2.combine=greater".into()),
    ] {
        assert!(worth(short) > worth(""));
        assert_near(worth(short), worth(&written_out), 1e-8);
    }
}

#[test]
fn a_key_of_a_thirteenth_component_names_the_limit() {
    let problems = Opened::from_link("#/worker?law.13.system=flat&law.2.sytem=flat").problems;
    assert!(
        problems[0].to_string().contains("limit is 12") && problems[1].to_string().contains("“law.2.system”"),
        "{problems:?}"
    );
}

#[test]
fn components_cannot_take_more_than_the_main_contribution() {
    let taking =
        |number| format!("law.{number}.system=notional&law.{number}.paid_by=main&law.{number}.contribution_rate=0.15");
    assert_eq!(
        outcome(&format!("{}&{}", taking(2), taking(3)), |_| ()).unwrap_err().key(),
        Some("law.3.contribution_rate")
    );
}
