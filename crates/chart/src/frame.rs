//! Where a chart's plot lies, and the axes and rules around it.

use paygo_studies::report::{Axis, Chart, Marker, Span, Style};

use super::scale::{Extent, Tick, least_gap};
use super::shape::{LINE_HEIGHT, dashed, text_width, wrapped};
use super::{Align, Palette, Point, Shape, heat};

const GAP: f64 = 8.0;
/// So many categories have room for one line each.
const MANY_ROWS: usize = 20;

/// An axis with its range and ticks.
struct Ruler {
    extent: Extent,
    ticks: Vec<Tick>,
    title: Vec<String>,
}

pub struct Frame {
    pub height: f64,
    pub width: f64,
    pub top_left: Point,
    pub bottom_right: Point,
    /// The distance between neighbouring bars, in the x axis's units.
    pub slot: f64,
    is_sideways: bool,
    across: Ruler,
    down: Ruler,
}

impl Frame {
    pub fn new(chart: &Chart, width: f64) -> Self {
        let (x_extent, slot) = x_extent(chart);
        let plot_height = match chart.x.categories.len() {
            rows @ MANY_ROWS.. if chart.is_sideways => rows as f64 * 22.0,
            _ if chart.has_labels() => (width * 0.55).clamp(340.0, 480.0),
            rows @ 1.. if chart.is_sideways => (rows as f64 * 34.0).max(240.0),
            _ if !chart.y.categories.is_empty() => (chart.y.categories.len() as f64 * 32.0).max(120.0),
            _ if chart.heat.is_some() => (width * 0.5).clamp(230.0, 330.0),
            _ => (width * 0.5).clamp(150.0, if chart.span == Span::Full { 270.0 } else { 230.0 }),
        };
        let x_ruler = |room: f64| Ruler::new(&chart.x, x_extent, room, false, width);
        let y_ruler = |room: f64| Ruler::new(&chart.y, y_extent(chart), room, chart.heat.is_none(), width);
        let mut down = if chart.is_sideways { x_ruler(plot_height / 30.0) } else { y_ruler(plot_height / 32.0) };
        if !(if chart.is_sideways { &chart.x } else { &chart.y }).categories.is_empty() {
            down.title.clear();
        }
        let widest = |ruler: &Ruler| ruler.ticks.iter().map(|tick| text_width(&tick.label)).fold(0.0, f64::max);
        let left = widest(&down).min(0.38 * width).ceil() + GAP;
        let across_with = |room| if chart.is_sideways { y_ruler(room) } else { x_ruler(room) };
        let spacing = (widest(&across_with(6.0)) + 3.0 * GAP).max(if width < 400.0 { 40.0 } else { 52.0 });
        let across = across_with(((width - left) / spacing).min(12.0));
        let overhang = if chart.x.categories.is_empty() || chart.is_sideways { widest(&across) / 2.0 } else { 0.0 };
        let has_top_marker = chart.markers.iter().any(|marker| matches!(marker, Marker::X(..)) != chart.is_sideways);
        let top = (down.title.len() + usize::from(has_top_marker)) as f64 * LINE_HEIGHT
            + if has_top_marker { 6.0 } else { 14.0 };
        let below = (1 + across.title.len()) as f64 * LINE_HEIGHT + 14.0;
        Self {
            width,
            height: top + plot_height + below + if chart.heat.is_some() { heat::KEY_HEIGHT } else { 0.0 },
            top_left: (left.max(overhang.ceil()), top),
            bottom_right: (width - overhang.ceil().max(4.0), top + plot_height),
            slot,
            is_sideways: chart.is_sideways,
            across,
            down,
        }
    }

    /// The pixel of a data point.
    pub fn place(&self, x: f64, y: f64) -> Point {
        if self.is_sideways { (self.across_at(y), self.down_at(x)) } else { (self.across_at(x), self.down_at(y)) }
    }

    pub fn slot_pixels(&self) -> f64 {
        let (ruler, pixels) = match self.is_sideways {
            true => (&self.down, self.bottom_right.1 - self.top_left.1),
            false => (&self.across, self.bottom_right.0 - self.top_left.0),
        };
        pixels * self.slot / (ruler.extent.high - ruler.extent.low).abs()
    }

    pub fn y_extent(&self) -> Extent {
        if self.is_sideways { self.across.extent } else { self.down.extent }
    }

    fn across_at(&self, value: f64) -> f64 {
        self.top_left.0 + (self.bottom_right.0 - self.top_left.0) * self.across.extent.share(value)
    }

    fn down_at(&self, value: f64) -> f64 {
        self.bottom_right.1 - (self.bottom_right.1 - self.top_left.1) * self.down.extent.share(value)
    }

    pub fn grid(&self, chart: &Chart, palette: &Palette) -> Vec<Shape> {
        let ((left, top), (right, bottom)) = (self.top_left, self.bottom_right);
        let rule_colour = |tick: &Tick| if tick.value == 0.0 { palette.muted } else { palette.grid };
        let mut shapes = Vec::new();
        for (row, line) in self.down.title.iter().enumerate() {
            shapes.push(Shape::label(line, (0.0, (row as f64 + 0.5) * LINE_HEIGHT), Align::Left, palette.muted));
        }
        for tick in &self.down.ticks {
            let y = self.down_at(tick.value).round();
            if !self.is_sideways && chart.heat.is_none() {
                shapes.push(Shape::Rectangle((left, y), (right, y + 1.0), rule_colour(tick)));
            }
            let lines = wrapped(&tick.label, left - GAP, if self.down.ticks.len() < MANY_ROWS { 2 } else { 1 });
            let stands_out = self.is_sideways && chart.x.emphasis == Some(tick.value as usize);
            for (row, line) in lines.iter().enumerate() {
                let offset = (row as f64 - (lines.len() - 1) as f64 / 2.0) * (LINE_HEIGHT - 2.0);
                let label = Shape::label(line, (left - GAP, y + offset), Align::Right, palette.muted);
                shapes.push(if stands_out { label.in_bold(palette.ink) } else { label });
            }
        }
        for tick in &self.across.ticks {
            let x = self.across_at(tick.value).round();
            shapes.push(match self.is_sideways {
                true => Shape::Rectangle((x, top), (x + 1.0, bottom), rule_colour(tick)),
                false => Shape::Rectangle((x, bottom), (x + 1.0, bottom + 5.0), palette.muted),
            });
            let is_category = !self.is_sideways && !chart.x.categories.is_empty();
            let room = if is_category { (right - left) / self.across.ticks.len() as f64 - 4.0 } else { self.width };
            let label = wrapped(&tick.label, room, 1).concat();
            // The foot of a long chart may be off the screen.
            if self.is_sideways && self.down.ticks.len() >= MANY_ROWS && chart.markers.is_empty() {
                shapes.push(Shape::label(&label, (x, top - 7.0), Align::Centre, palette.muted));
            }
            shapes.push(Shape::label(label, (x, bottom + LINE_HEIGHT), Align::Centre, palette.muted));
        }
        for (row, line) in self.across.title.iter().enumerate() {
            let at = (self.inside((left + right) / 2.0, line), bottom + 4.0 + (row as f64 + 2.0) * LINE_HEIGHT);
            shapes.push(Shape::label(line, at, Align::Centre, palette.muted));
        }
        shapes
    }

    pub fn markers(&self, chart: &Chart, palette: &Palette) -> Vec<Shape> {
        let ((left, top), (right, bottom)) = (self.top_left, self.bottom_right);
        let mut shapes = Vec::new();
        let mut taken: Vec<(f64, f64)> = Vec::new();
        for marker in &chart.markers {
            let (Marker::X(value, text) | Marker::Y(value, text)) = marker;
            if matches!(marker, Marker::X(..)) == self.is_sideways {
                let y = self.down_at(*value);
                shapes.extend(dashed(&[(left, y), (right, y)], 3.0, 1.0, palette.ink));
                let beside = if y - top < LINE_HEIGHT { y + 10.0 } else { y - 9.0 };
                shapes.push(Shape::label(text, (right, beside), Align::Right, palette.ink));
                continue;
            }
            let x = self.across_at(*value);
            shapes.extend(dashed(&[(x, top), (x, bottom)], 3.0, 1.0, palette.ink));
            let half = text_width(text) / 2.0;
            let centre = self.inside(x.max(left + half), text);
            // A label that would collide goes inside the plot, beside its rule.
            if taken.iter().all(|&(from, to)| centre + half + GAP < from || to < centre - half - GAP) {
                taken.push((centre - half, centre + half));
                shapes.push(Shape::label(text, (centre, top - 9.0), Align::Centre, palette.ink));
            } else {
                let fits_left = x - 2.0 * half - GAP > left;
                let goes_left =
                    x + 2.0 * half + GAP > right || (fits_left && taken.iter().any(|&(from, to)| from + to > 2.0 * x));
                let (edge, align) = if goes_left { (x - 4.0, Align::Right) } else { (x + 4.0, Align::Left) };
                shapes.push(Shape::label(text, (edge, top + 10.0), align, palette.ink));
            }
        }
        shapes
    }

    /// The nearest centre at which the text stays on the canvas.
    fn inside(&self, centre: f64, text: &str) -> f64 {
        let half = text_width(text) / 2.0;
        centre.min(self.width - half).max(half)
    }
}

impl Ruler {
    fn new(axis: &Axis, extent: Extent, room: f64, ends_on_ticks: bool, width: f64) -> Self {
        let title = wrapped(&axis.heading(), width, 2);
        if !axis.categories.is_empty() {
            let tick = |(at, name): (usize, &String)| Tick { value: at as f64, label: name.clone() };
            return Self { extent, ticks: axis.categories.iter().enumerate().map(tick).collect(), title };
        }
        let step = extent.step(room - if ends_on_ticks { 1.0 } else { 0.0 }, &axis.unit);
        let extent = if ends_on_ticks { extent.rounded(step) } else { extent };
        let mut ticks = extent.ticks(step, &axis.unit);
        if axis.is_mirrored {
            ticks.iter_mut().for_each(|tick| tick.label.retain(|letter| letter != '−'));
        }
        Self { extent, ticks, title }
    }
}

/// Listed down the side, the first category is at the top.
fn category_extent(axis: &Axis, is_down_the_side: bool) -> Option<Extent> {
    let (first, last) = (-0.5, axis.categories.len() as f64 - 0.5);
    let (low, high) = if is_down_the_side { (last, first) } else { (first, last) };
    (!axis.categories.is_empty()).then_some(Extent { low, high })
}

fn x_extent(chart: &Chart) -> (Extent, f64) {
    if let Some(extent) = category_extent(&chart.x, chart.is_sideways) {
        return (extent, 1.0);
    }
    if let Some(heat) = &chart.heat {
        return heat::extent(heat, |patch| patch.x);
    }
    let stops = chart.stops();
    let slot = least_gap(&stops);
    let has_bars = chart.series.iter().any(|series| matches!(series.style, Style::Bars | Style::GroupedBars));
    let margin = match &stops[..] {
        [first, .., last] if chart.has_labels() => (last - first) / 20.0,
        _ if chart.has_labels() => 0.0,
        _ if has_bars || chart.is_scatter() => slot / 2.0,
        _ => 0.0,
    };
    let marked = chart.markers.iter().filter_map(|marker| if let Marker::X(x, _) = marker { Some(*x) } else { None });
    (Extent::covering(stops.iter().flat_map(|x| [x - margin, x + margin]).chain(marked)), slot)
}

fn y_extent(chart: &Chart) -> Extent {
    if let Some(heat) = &chart.heat {
        return category_extent(&chart.y, true).unwrap_or_else(|| heat::extent(heat, |patch| patch.y).0);
    }
    let values = chart.series.iter().flat_map(|series| {
        let rises_from_zero =
            matches!(series.style, Style::Area | Style::Bars | Style::GroupedBars) && series.starts.is_empty();
        let points = series.points.iter().chain(&series.baseline).map(|point| point.1);
        points.chain(series.starts.iter().copied()).chain(rises_from_zero.then_some(0.0))
    });
    let marked = chart.markers.iter().filter_map(|marker| if let Marker::Y(y, _) = marker { Some(*y) } else { None });
    Extent::covering(
        values.chain(marked).chain(chart.y.reaches).flat_map(|y| [y, if chart.y.is_mirrored { -y } else { y }]),
    )
}
