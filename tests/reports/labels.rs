//! No label of a chart is clipped, and none overlaps another.

use paygo_chart::{Label, Layout, Palette, Shape, TEXT_SIZE, text_width};
use paygo_scenario::testing::{Reach, any_scenario, seeded};
use paygo_scenario::{Form, View};
use paygo_studies::analyse;
use paygo_studies::report::Report;
use proptest::prelude::*;

use super::matrix;

/// A phone, half a laptop's screen and a whole one, in CSS pixels.
const WIDTHS: [f64; 3] = [290.0, 480.0, 1000.0];

struct Bounds {
    left: f64,
    top: f64,
    right: f64,
    bottom: f64,
}

impl Bounds {
    fn of(label: &Label) -> Self {
        let ((x, y), width) = (label.at, text_width(&label.text));
        let left = x - width * [0.0, 0.5, 1.0][label.align as usize];
        Self { left, top: y - TEXT_SIZE / 2.0, right: left + width, bottom: y + TEXT_SIZE / 2.0 }
    }

    fn is_within(&self, width: f64, height: f64) -> bool {
        self.left >= -1.0 && self.top >= -1.0 && self.right <= width + 1.0 && self.bottom <= height + 1.0
    }

    fn is_apart_from(&self, other: &Self) -> bool {
        self.right <= other.left || other.right <= self.left || self.bottom <= other.top || other.bottom <= self.top
    }
}

fn faults(report: &Report) -> Vec<String> {
    let mut faults = Vec::new();
    for (chart, width) in report.charts().flat_map(|chart| WIDTHS.map(|width| (chart, width))) {
        let layout = Layout::new(chart, width);
        let shapes = layout.shapes(&Palette::LIGHT);
        let labels: Vec<_> = shapes
            .iter()
            .filter_map(|shape| if let Shape::Label(label) = shape { Some((label, Bounds::of(label))) } else { None })
            .collect();
        for (at, (label, bounds)) in labels.iter().enumerate() {
            if !bounds.is_within(width, layout.height()) {
                faults.push(format!("{} at {width}: {label:?} is clipped", chart.id.0));
            }
            let met = labels[..at].iter().filter(|(_, earlier)| !bounds.is_apart_from(earlier));
            faults.extend(met.map(|(other, _)| format!("{} at {width}: {label:?} meets {other:?}", chart.id.0)));
        }
    }
    faults
}

#[test]
fn in_any_preset() {
    let views: Vec<_> =
        View::ALL.iter().copied().filter(|&view| Form::of(view).is_some() || view == View::Home).collect();
    matrix::assert_no_faults(&views, |case| faults(&case.report));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn after_everyday_changes(scenario in any_scenario(Reach::Everyday, 10)) {
        let report = analyse(View::Worker, &scenario);
        prop_assume!(report.is_ok());
        prop_assert_eq!(faults(&report.unwrap()), Vec::<String>::new());
    }
}
