//! Legends, and the chart as a picture that stands alone.

use paygo_studies::report::{Chart, Series, Style};

use super::marks::TINT;
use super::shape::{LINE_HEIGHT, TEXT_SIZE, dashed, text_width, wrapped};
use super::{Align, Colour, Label, Layout, Palette, Point, Shape};

const POSTER_WIDTH: f64 = 800.0;
const MARGIN: f64 = 24.0;
const TITLE_SIZE: f64 = 19.0;
const SWATCH_WIDTH: f64 = 16.0;
const MOST_LINES: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Swatch {
    Block,
    Line,
    Dashes,
    Dot,
}

impl Swatch {
    /// In the page's style sheets.
    pub fn class(self) -> &'static str {
        match self {
            Self::Block => "swatch",
            Self::Line => "swatch line",
            Self::Dashes => "swatch dashes",
            Self::Dot => "swatch dot",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub name: String,
    pub swatch: Swatch,
    pub colour: Colour,
}

pub fn legend(chart: &Chart, palette: &Palette) -> Vec<Entry> {
    let is_drawn = |series: &&Series| series.points.iter().any(|point| !point.1.is_nan());
    // A legend of one is not shown, and would leave that series with no name.
    let keeps_all = chart.series.iter().filter(is_drawn).count() < 2;
    let series = chart.series.iter().filter(|series| keeps_all || is_drawn(series)).map(|series| Entry {
        name: series.name.clone(),
        colour: palette.tone(series.tone).faded(band_opacity(chart, series)),
        swatch: match series.style {
            Style::Bars | Style::GroupedBars | Style::Band => Swatch::Block,
            Style::Area if !series.starts.is_empty() => Swatch::Block,
            Style::Line | Style::Area => Swatch::Line,
            Style::Dashed => Swatch::Dashes,
            Style::Dots => Swatch::Dot,
        },
    });
    let mut gaps: Vec<&String> = chart
        .heat
        .iter()
        .flat_map(|heat| &heat.patches)
        .filter(|patch| patch.value.is_nan() || patch.is_faded)
        .map(|patch| &patch.remark)
        .collect();
    gaps.dedup();
    let reasons = gaps
        .iter()
        .enumerate()
        .filter(|(at, reason)| !gaps[..*at].contains(reason))
        .map(|(_, reason)| reason.as_str())
        .collect::<Vec<_>>();
    let blank = (!reasons.is_empty()).then(|| Entry {
        name: reasons.join(", or "),
        swatch: Swatch::Block,
        colour: palette.grid,
    });
    let series = series.chain(blank);
    let has_baseline = chart.series.iter().any(|series| !series.baseline.is_empty());
    series
        .chain(has_baseline.then(|| Entry {
            name: chart.baseline.clone(),
            swatch: Swatch::Line,
            colour: palette.faint(),
        }))
        .collect()
}

/// The chart with its title, its legend and its credit, and the picture's size.
pub fn poster(chart: &Chart, credit: &[String], palette: &Palette) -> (Vec<Shape>, Point) {
    let width = POSTER_WIDTH - 2.0 * MARGIN;
    let mut shapes = Vec::new();
    let mut y = 0.0;
    for text in wrapped(&chart.title, width * TEXT_SIZE / TITLE_SIZE * 0.9, 2) {
        let at = (0.0, y + 12.0);
        shapes.push(Shape::Label(Label {
            text,
            at,
            align: Align::Left,
            size: TITLE_SIZE,
            is_bold: true,
            colour: palette.ink,
        }));
        y += 26.0;
    }
    let paragraph = |text: &str, y: &mut f64, shapes: &mut Vec<Shape>| {
        for line in wrapped(text, width, MOST_LINES) {
            shapes.push(Shape::label(line, (0.0, *y + LINE_HEIGHT / 2.0), Align::Left, palette.muted));
            *y += LINE_HEIGHT;
        }
    };
    paragraph(&chart.caption, &mut y, &mut shapes);
    let mut x = 0.0;
    y += LINE_HEIGHT;
    for entry in legend(chart, palette) {
        let name = wrapped(&entry.name, width / 2.0, 1).concat();
        let length = SWATCH_WIDTH + 6.0 + text_width(&name);
        if x + length > width {
            (x, y) = (0.0, y + LINE_HEIGHT + 4.0);
        }
        shapes.extend(swatch(&entry).into_iter().map(|shape| shape.moved((x, y))));
        shapes.push(Shape::label(name, (x + SWATCH_WIDTH + 6.0, y), Align::Left, palette.ink));
        x += length + LINE_HEIGHT;
    }
    let layout = Layout::new(chart, width);
    shapes.extend(layout.shapes(palette).into_iter().map(|shape| shape.moved((0.0, y + LINE_HEIGHT))));
    y += layout.height() + LINE_HEIGHT + 8.0;
    credit.iter().for_each(|line| paragraph(&breakable(line, width), &mut y, &mut shapes));
    let size = (POSTER_WIDTH, y + 2.0 * MARGIN);
    let paper = Shape::Rectangle((0.0, 0.0), size, palette.paper);
    (std::iter::once(paper).chain(shapes.into_iter().map(|shape| shape.moved((MARGIN, MARGIN)))).collect(), size)
}

/// With a space wherever a word, such as a link, would run past a line.
fn breakable(text: &str, width: f64) -> String {
    let (mut broken, mut run) = (String::new(), 0.0);
    for letter in text.chars() {
        let own = text_width(letter.encode_utf8(&mut [0; 4]));
        run = if letter == ' ' { 0.0 } else { run + own };
        if run > 0.9 * width {
            broken.push(' ');
            run = own;
        }
        broken.push(letter);
    }
    broken
}

fn swatch(entry: &Entry) -> Vec<Shape> {
    let line = [(0.0, 0.0), (SWATCH_WIDTH, 0.0)];
    match entry.swatch {
        Swatch::Block => vec![Shape::Rectangle((4.0, -6.0), (SWATCH_WIDTH, 6.0), entry.colour)],
        Swatch::Line => vec![Shape::Line(line.into(), 2.25, entry.colour)],
        Swatch::Dashes => dashed(&line, 6.0, 2.25, entry.colour),
        Swatch::Dot => vec![Shape::Disc((SWATCH_WIDTH - 5.0, 0.0), 4.0, entry.colour)],
    }
}

/// A band is as dark as its own tint and those of the bands under it.
fn band_opacity(chart: &Chart, series: &Series) -> f64 {
    let place =
        chart.series.iter().filter(|other| other.style == Style::Band).position(|band| band.name == series.name);
    place.map_or(1.0, |under| 1.0 - (1.0 - TINT).powi(under as i32 + 1))
}
