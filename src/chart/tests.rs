use proptest::prelude::*;

use super::scale::Extent;
use super::shape::{TEXT_SIZE, text_width};
use super::*;
use crate::analyse;
use crate::report::Unit;
use crate::scenario::testing::{Reach, any_scenario, scenario, seeded};
use crate::scenario::{Form, Scenario, View};

fn bounds(label: &Label) -> (Point, Point) {
    let width = text_width(&label.text);
    let left = label.at.0 - width * [0.0, 0.5, 1.0][label.align as usize];
    ((left, label.at.1 - TEXT_SIZE / 2.0), (left + width, label.at.1 + TEXT_SIZE / 2.0))
}

fn assert_labels_are_whole_and_apart(view: View, scenario: &Scenario) {
    let Ok(report) = analyse(view, scenario) else { return };
    for (chart, width) in report.charts().flat_map(|chart| [290.0, 480.0, 1000.0].map(|width| (chart, width))) {
        let layout = Layout::new(chart, width);
        let shapes = layout.shapes(&Palette::LIGHT);
        let labels: Vec<_> = shapes
            .iter()
            .filter_map(|shape| if let Shape::Label(label) = shape { Some(label) } else { None })
            .collect();
        for (at, label) in labels.iter().enumerate() {
            let (from, to) = bounds(label);
            let is_whole = from.0 >= -1.0 && from.1 >= -1.0 && to.0 <= width + 1.0 && to.1 <= layout.height() + 1.0;
            assert!(is_whole, "{} at {width}: {label:?}", chart.id.0);
            for other in &labels[..at] {
                let (other_from, other_to) = bounds(other);
                let is_apart =
                    to.0 <= other_from.0 || other_to.0 <= from.0 || to.1 <= other_from.1 || other_to.1 <= from.1;
                assert!(is_apart, "{} at {width}: {label:?} meets {other:?}", chart.id.0);
            }
        }
    }
}

#[test]
fn no_label_of_any_preset_is_clipped_or_overlaps_another() {
    for preset in crate::scenario::testing::all_presets() {
        for &view in View::ALL.iter().filter(|&&view| Form::of(view).is_some()) {
            assert_labels_are_whole_and_apart(view, &preset.scenario());
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn nor_is_one_after_everyday_changes(scenario in any_scenario(Reach::Everyday, 10)) {
        assert_labels_are_whole_and_apart(View::Worker, &scenario);
    }
}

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
