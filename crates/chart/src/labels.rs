//! Names beside the dots of a scatter.

use paygo_studies::report::Chart;

use super::frame::Frame;
use super::shape::{TEXT_SIZE, text_width};
use super::{Align, Palette, Point, Shape};

/// From a dot's centre to its name.
const REACH: f64 = 7.0;
const DOT: f64 = 4.0;

/// `(centre, half the width and height)`
type Area = (Point, Point);

/// Each name takes the first free place around its dot, and later series choose first. One with no place is left to the readout.
pub fn beside_dots(chart: &Chart, frame: &Frame, palette: &Palette) -> Vec<Shape> {
    let named = chart.series.iter().rev().flat_map(|series| series.labels.iter().zip(&series.points));
    let dots: Vec<_> = named.map(|(name, &(x, y))| (name, frame.place(x, y))).collect();
    let mut taken: Vec<Area> = dots.iter().map(|dot| (dot.1, (DOT, DOT))).collect();
    let mut shapes = Vec::new();
    for (name, (x, y)) in dots {
        let half = (text_width(name) / 2.0, TEXT_SIZE / 2.0);
        let (aside, above) = (REACH + half.0, REACH + half.1 - 1.0);
        let offsets = [(aside, 0.0), (-aside, 0.0), (0.0, -above), (0.0, above)];
        let corners = [(1.0, -1.0), (1.0, 1.0), (-1.0, -1.0), (-1.0, 1.0)].map(|(x, y)| (x * (aside - 2.0), y * REACH));
        let is_free = |&(x, y): &Point| {
            let is_inside =
                x - half.0 >= frame.top_left.0 && x + half.0 <= frame.width && y + half.1 <= frame.bottom_right.1;
            is_inside && taken.iter().all(|&other| !overlap(((x, y), half), other))
        };
        if let Some(centre) = offsets.into_iter().chain(corners).map(|by| (x + by.0, y + by.1)).find(is_free) {
            taken.push((centre, half));
            shapes.push(Shape::label(name, centre, Align::Centre, palette.ink));
        }
    }
    shapes
}

fn overlap((a, of_a): Area, (b, of_b): Area) -> bool {
    (a.0 - b.0).abs() < of_a.0 + of_b.0 && (a.1 - b.1).abs() < of_a.1 + of_b.1
}

#[cfg(test)]
mod tests {
    use paygo_studies::report::{Axis, Series, Style, Tone};

    use super::*;

    #[test]
    fn names_keep_clear_of_each_other_and_a_lone_dot_always_has_its_own() {
        let points = (0..12).map(|at| (0.5 + 0.002 * f64::from(at), 0.5)).chain([(0.0, 0.0), (1.0, 1.0)]);
        let labels = (0..14).map(|at| format!("Country {at}")).collect();
        let series = Series { labels, ..Series::new("", Style::Dots, Tone::Blue, points) };
        let chart = Chart::new("", "", Axis::default(), Axis::default()).with(series);
        let shapes = beside_dots(&chart, &Frame::new(&chart, 360.0), &Palette::LIGHT);
        let labels: Vec<_> = shapes
            .iter()
            .filter_map(|shape| if let Shape::Label(label) = shape { Some(label) } else { None })
            .collect();
        let area = |at: usize| (labels[at].at, (text_width(&labels[at].text) / 2.0, TEXT_SIZE / 2.0));
        assert!((0..labels.len()).all(|a| (0..a).all(|b| !overlap(area(a), area(b)))));
        assert!(["Country 12", "Country 13"].iter().all(|name| labels.iter().any(|label| label.text == *name)));
    }
}
