//! The shapes of a chart's series.

use paygo_studies::report::{Chart, Series, Style};

use super::frame::Frame;
use super::shape::dashed;
use super::{Colour, Palette, Point, Shape};

const LINE_WIDTH: f64 = 2.25;
const FAINT_WIDTH: f64 = 1.25;
pub const TINT: f64 = 0.16;

pub fn draw(chart: &Chart, frame: &Frame, palette: &Palette, shapes: &mut Vec<Shape>) {
    let mut lines = Vec::new();
    let mut baselines = Vec::new();
    let are_dots_few = chart.has_labels() || chart.is_sideways;
    for (at, series) in chart.series.iter().enumerate() {
        let colour = palette.tone(series.tone);
        let placed = |run: &[Point]| run.iter().map(|&(x, y)| frame.place(x, y)).collect::<Vec<_>>();
        if matches!(series.style, Style::Bars | Style::GroupedBars) {
            let (from, to) = bar_span(chart, at, frame);
            for (n, &(x, y)) in series.points.iter().enumerate().filter(|(_, point)| point.1.is_finite()) {
                shapes.push(Shape::Rectangle(frame.place(x + from, start(series, n)), frame.place(x + to, y), colour));
            }
            let tops = series.baseline.iter().filter(|point| point.1.is_finite());
            baselines
                .extend(tops.map(|&(x, y)| Shape::Line(placed(&[(x + from, y), (x + to, y)]), 1.5, palette.faint())));
            continue;
        }
        baselines.extend(runs(&series.baseline).map(|(_, run)| Shape::Line(placed(run), FAINT_WIDTH, palette.faint())));
        for (first, run) in runs(&series.points) {
            if matches!(series.style, Style::Area | Style::Band) {
                let floor = run.iter().enumerate().rev().map(|(n, &(x, _))| frame.place(x, start(series, first + n)));
                shapes.push(Shape::Polygon(placed(run).into_iter().chain(floor).collect(), colour.faded(TINT)));
            }
            lines.extend(stroke(series.style, placed(run), colour, are_dots_few));
        }
    }
    shapes.append(&mut baselines);
    shapes.append(&mut lines);
}

fn stroke(style: Style, points: Vec<Point>, colour: Colour, are_dots_few: bool) -> Vec<Shape> {
    match style {
        Style::Band => Vec::new(),
        Style::Dots if are_dots_few => points.into_iter().map(|point| Shape::Disc(point, 4.0, colour)).collect(),
        Style::Dots => points.into_iter().map(|point| Shape::Disc(point, 2.75, colour.faded(0.7))).collect(),
        _ if points.len() == 1 => vec![Shape::Disc(points[0], 3.0, colour)],
        Style::Dashed => dashed(&points, 7.0, LINE_WIDTH, colour),
        _ => vec![Shape::Line(points, LINE_WIDTH, colour)],
    }
}

fn start(series: &Series, at: usize) -> f64 {
    series.starts.get(at).copied().unwrap_or(0.0)
}

/// The unbroken stretches of a series, each with the position of its first point.
fn runs(points: &[Point]) -> impl Iterator<Item = (usize, &[Point])> {
    let mut next = 0;
    points.split(|point| !point.1.is_finite()).filter_map(move |run| {
        let first = next;
        next += run.len() + 1;
        (!run.is_empty()).then_some((first, run))
    })
}

/// Where a series' bars begin and end, relative to their x.
fn bar_span(chart: &Chart, series: usize, frame: &Frame) -> (f64, f64) {
    let filled = frame.slot
        * match frame.slot_pixels() {
            _ if !chart.x.categories.is_empty() => 0.7,
            // Gaps under a pixel wide come out uneven.
            ..7.0 => 1.0,
            _ => 0.84,
        };
    if chart.series[series].style == Style::Bars {
        return (-filled / 2.0, filled / 2.0);
    }
    let grouped = |among: &[Series]| among.iter().filter(|series| series.style == Style::GroupedBars).count() as f64;
    let width = filled / grouped(&chart.series);
    let from = grouped(&chart.series[..series]) * width - filled / 2.0;
    (from + 0.04 * width, from + 0.96 * width)
}
