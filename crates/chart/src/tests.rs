use paygo_scenario::View;
use paygo_scenario::testing::scenario;
use paygo_studies::analyse;
use paygo_studies::report::Unit;

use super::scale::Extent;
use super::*;

#[test]
fn ticks_are_round() {
    let extent = Extent::covering([-0.013, 0.237].into_iter());
    let step = extent.step(6.0, &Unit::rate());
    let labels: Vec<_> = extent.rounded(step).ticks(step, &Unit::rate()).into_iter().map(|tick| tick.label).collect();
    assert_eq!(labels, ["−5", "0", "5", "10", "15", "20", "25"]);
}

#[test]
fn the_readout_follows_the_pointer() {
    let report = analyse(View::Worker, &scenario("preset=brazil-2009")).unwrap();
    let layout = Layout::new(report.chart("cash-flows").unwrap(), 800.0);
    let first = layout.readout(layout.nearest_stop((0.0, 100.0)).unwrap()).unwrap();
    assert_eq!(first.heading, "Age 20");
    // 31% of the first wage of 15,000.
    assert_eq!(first.rows[0].2, "−R$\u{a0}4,650");
    assert_eq!(layout.nearest_stop((800.0, 0.0)), Some(59));
}

#[test]
fn a_legend_leaves_out_what_is_not_drawn() {
    let report = analyse(View::Worker, &scenario("preset=new-zealand-2025")).unwrap();
    let entries = legend(report.chart("cash-flows").unwrap(), &Palette::LIGHT);
    assert_eq!(entries.iter().map(|entry| &entry.name).collect::<Vec<_>>(), ["Pension from the budget", "Earnings"]);
}

#[test]
fn the_arrow_keys_move_by_a_row_on_a_map_and_stop_at_its_edge() {
    let report = analyse(View::Reforms, &scenario("reforms.oldest=30&law.uplift=-0.1")).unwrap();
    let layout = Layout::new(report.chart("winners").unwrap(), 800.0);
    // Six groups of 30 cohorts, listed group by group from the top.
    assert_eq!(layout.stop_count(), 6 * 30);
    assert_eq!([layout.stop_beside(3, false), layout.stop_beside(33, true), layout.stop_beside(3, true)], [33, 3, 3]);
}
