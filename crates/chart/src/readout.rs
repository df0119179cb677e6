//! The values under the pointer, or at the place reached with the arrow keys.

use paygo_studies::report::{Axis, Tone, value_at};

use super::{Layout, Point, heat};

#[derive(Clone, Debug, PartialEq)]
pub struct Readout {
    pub heading: String,
    /// `(colour, name, value)`. A baseline has no colour.
    pub rows: Vec<(Option<Tone>, String, String)>,
    /// Opposite corners of the place to highlight.
    pub cursor: (Point, Point),
}

impl Layout<'_> {
    /// The data points at which a readout can stand, in the order of the arrow keys.
    fn stops(&self) -> Vec<Point> {
        if let Some(heat) = &self.chart.heat {
            return heat.patches.iter().map(|patch| (patch.x, patch.y)).collect();
        }
        if !self.chart.is_scatter() {
            return self.chart.stops().into_iter().map(|x| (x, f64::NAN)).collect();
        }
        let points = self.chart.series.iter().flat_map(|series| series.points.iter().copied());
        let mut points: Vec<Point> = points.filter(|point| point.1.is_finite()).collect();
        paygo_engine::math::sort_by(&mut points, |a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        points
    }

    pub fn stop_count(&self) -> usize {
        self.stops().len()
    }

    /// The stop above or below on a map, and otherwise the next one.
    pub fn stop_beside(&self, stop: usize, is_up: bool) -> usize {
        let (stops, place) = (self.stops(), |&(x, y): &Point| self.frame.place(x, y));
        let Some((across, down)) = stops.get(stop).map(place).filter(|_| self.chart.heat.is_some()) else {
            return if is_up { stop.saturating_sub(1) } else { (stop + 1).min(stops.len().saturating_sub(1)) };
        };
        let beyond = stops
            .iter()
            .map(place)
            .enumerate()
            .filter(|(_, to)| to.0 == across && to.1 != down && (to.1 < down) == is_up);
        beyond.min_by(|a, b| (a.1.1 - down).abs().total_cmp(&(b.1.1 - down).abs())).map_or(stop, |(at, _)| at)
    }

    pub fn nearest_stop(&self, pointer: Point) -> Option<usize> {
        let distance = |(x, y): Point| {
            let (across, down) = self.frame.place(x, y);
            // A stop without a y stretches across the plot.
            (across - pointer.0).powi(2).max(0.0) + (down - pointer.1).powi(2).max(0.0)
        };
        self.stops().into_iter().map(distance).enumerate().min_by(|a, b| a.1.total_cmp(&b.1)).map(|(at, _)| at)
    }

    pub fn readout(&self, stop: usize) -> Option<Readout> {
        let chart = self.chart;
        let (x, y) = *self.stops().get(stop)?;
        let mut heading = describe(&chart.x, x);
        if let Some(heat) = &chart.heat {
            let patch = &heat.patches[stop];
            let value =
                patch.value.is_finite().then(|| (None, heat.value.title.clone(), heat.value.unit.format(patch.value)));
            let remark = (!patch.remark.is_empty()).then(|| (None, patch.remark.clone(), String::new()));
            let heading = [heading, describe(&chart.y, y)].join(" · ");
            return Some(Readout {
                heading,
                rows: value.into_iter().chain(remark).collect(),
                cursor: heat::corners(heat, &self.frame)(patch),
            });
        }
        let mut rows = Vec::new();
        if chart.has_labels() {
            let here = chart.series.iter().flat_map(|series| {
                series.points.iter().zip(&series.labels).filter(|dot| *dot.0 == (x, y)).map(|dot| dot.1.as_str())
            });
            heading = here.collect::<Vec<_>>().join(", ");
            rows.extend(
                [(&chart.x, x), (&chart.y, y)].map(|(axis, at)| (None, axis.title.clone(), axis.unit.format(at))),
            );
        }
        for series in chart.series.iter().filter(|series| series.labels.is_empty()) {
            for (at, (name, points)) in series.columns(&chart.baseline).into_iter().enumerate() {
                let value = if y.is_nan() { value_at(&points, x) } else { points.contains(&(x, y)).then_some(y) };
                rows.extend(
                    value.map(|value| {
                        ((at == 0).then_some(series.tone), name, chart.y.unit.format(chart.y.shown(value)))
                    }),
                );
            }
        }
        let extent = self.frame.y_extent();
        let (from, to, margin) = if y.is_nan() { (extent.low, extent.high, 0.5) } else { (y, y, 5.0) };
        let (a, b) = (self.frame.place(x, from), self.frame.place(x, to));
        let cursor = ((a.0.min(b.0) - margin, a.1.min(b.1) - margin), (a.0.max(b.0) + margin, a.1.max(b.1) + margin));
        Some(Readout { heading, rows, cursor })
    }
}

/// A value on an axis, with what it is.
fn describe(axis: &Axis, value: f64) -> String {
    axis.categories.get(value as usize).cloned().unwrap_or_else(|| {
        let is_whole = value.fract() == 0.0 && axis.unit.scale() == 1.0;
        let unit = axis.unit.clone().decimals(if is_whole { 0 } else { axis.unit.decimals });
        format!("{title} {value}", title = axis.title, value = unit.format(value))
    })
}
