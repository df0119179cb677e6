use paygo_engine::demography::Sex;
use serde::{Deserialize, Serialize};

use super::{Cell, Heat, Name, Table, Unit};

/// Each sex with its name and colour.
pub const SEXES: [(Sex, &str, Tone); 2] = [(Sex::Female, "Women", Tone::Purple), (Sex::Male, "Men", Tone::Green)];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Chart {
    pub id: Name,
    pub title: String,
    pub caption: String,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    pub markers: Vec<Marker>,
    /// The x axis runs down the side, which gives long category names room.
    pub is_sideways: bool,
    pub heat: Option<Heat>,
    pub span: Span,
    /// The keys of the fields that belong beside this chart.
    pub controls: Vec<Name>,
    /// The link of the scenario that it shows, if that is not the report's own.
    pub link: String,
    /// The name of its series' baselines.
    pub baseline: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Axis {
    pub title: String,
    pub unit: Unit,
    /// If there are any, the axis's values are positions in this list.
    pub categories: Vec<String>,
    /// Negative values are sizes that point the other way, as in a population pyramid.
    pub is_mirrored: bool,
    /// A value that the axis covers even if no point does, so that charts can share a scale.
    pub reaches: Option<f64>,
    /// The place of a category that stands out.
    pub emphasis: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    pub name: String,
    pub style: Style,
    pub tone: Tone,
    /// `(x, y)`. A `y` that is not a number is a gap.
    pub points: Vec<(f64, f64)>,
    /// Where each bar or band starts. Empty for zero.
    pub starts: Vec<f64>,
    /// The same series at the starting point, where it differs.
    pub baseline: Vec<(f64, f64)>,
    /// The name of each dot of a scatter, if they have names.
    pub labels: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Style {
    Line,
    Dashed,
    /// A line with a tint down to its starts.
    Area,
    /// A tint between its starts and its points, with no line.
    Band,
    Bars,
    /// Bars that stand beside those of the other grouped series.
    GroupedBars,
    Dots,
}

/// How much of the page's width a chart would like.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Span {
    Third,
    #[default]
    Half,
    Full,
}

/// A colour of the page's palette.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Tone {
    Blue,
    Orange,
    Brown,
    Green,
    Purple,
    Grey,
}

/// A labelled rule across the plot.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Marker {
    X(f64, String),
    Y(f64, String),
}

impl Chart {
    pub fn new(id: &'static str, title: impl Into<String>, x: Axis, y: Axis) -> Self {
        Self { id: Name(id), title: title.into(), x, y, ..Self::default() }
    }

    /// Bars that each start where the last one ended, and then one for their sum.
    pub fn waterfall(
        id: &'static str,
        title: impl Into<String>,
        y: Axis,
        steps: Vec<(String, f64)>,
        total: &str,
    ) -> Self {
        let mut level = 0.0;
        let mut spans: Vec<_> = steps
            .iter()
            .map(|step| {
                (level, {
                    level += step.1;
                    level
                })
            })
            .collect();
        spans.push((0.0, level));
        let bars = |name: &str, tone, is_mine: &dyn Fn(usize, f64) -> bool| {
            let points = spans
                .iter()
                .enumerate()
                .map(|(at, span)| (at as f64, if is_mine(at, span.1 - span.0) { span.1 } else { f64::NAN }));
            Series { starts: spans.iter().map(|span| span.0).collect(), ..Series::new(name, Style::Bars, tone, points) }
        };
        let last = steps.len();
        let series = [
            bars("Adds", Tone::Blue, &|at, size| at < last && size >= 0.0),
            bars("Takes away", Tone::Orange, &|at, size| at < last && size < 0.0),
            bars(total, Tone::Grey, &|at, _| at == last),
        ];
        Self::new(id, title, Axis::categories("Item", steps.into_iter().map(|step| step.0).chain([total.into()])), y)
            .with_all(series)
            .sideways()
    }

    pub fn caption(self, caption: impl Into<String>) -> Self {
        Self { caption: caption.into(), ..self }
    }

    pub fn with(mut self, series: Series) -> Self {
        self.series.push(series);
        self
    }

    pub fn with_all(mut self, series: impl IntoIterator<Item = Series>) -> Self {
        self.series.extend(series);
        self
    }

    /// Adds series with the same x values, each on top of the one before.
    pub fn stacked(mut self, layers: impl IntoIterator<Item = Series>) -> Self {
        let first = self.series.len();
        for mut layer in layers {
            let below = self.series[first..].last();
            layer.starts =
                below.map_or(vec![0.0; layer.points.len()], |below| below.points.iter().map(|point| point.1).collect());
            layer.points.iter_mut().zip(&layer.starts).for_each(|(point, start)| point.1 += start);
            self.series.push(layer);
        }
        self
    }

    pub fn marked(mut self, markers: impl IntoIterator<Item = Marker>) -> Self {
        self.markers.extend(markers);
        self
    }

    pub fn controls(self, keys: &[&'static str]) -> Self {
        Self { controls: keys.iter().copied().map(Name).collect(), ..self }
    }

    pub fn wide(self) -> Self {
        Self { span: Span::Full, ..self }
    }

    pub fn narrow(self) -> Self {
        Self { span: Span::Third, ..self }
    }

    pub fn heat(self, heat: Heat) -> Self {
        Self { heat: Some(heat), ..self }
    }

    pub fn sideways(self) -> Self {
        Self { is_sideways: true, ..self }
    }

    /// Whether the points stand alone, rather than sharing their places on the x axis.
    /// For those who cannot see it.
    pub fn in_words(&self) -> String {
        format!("{values} by {places}.", values = self.y.heading(), places = self.x.title.to_ascii_lowercase())
    }

    pub fn is_scatter(&self) -> bool {
        self.x.categories.is_empty()
            && !self.series.is_empty()
            && self.series.iter().all(|series| series.style == Style::Dots)
    }

    pub fn has_labels(&self) -> bool {
        self.series.iter().any(|series| !series.labels.is_empty())
    }

    /// Every x that has a value, in order.
    pub fn stops(&self) -> Vec<f64> {
        let points = self.series.iter().flat_map(|series| series.points.iter().chain(&series.baseline));
        let mut stops: Vec<f64> = points.map(|point| point.0).collect();
        paygo_engine::math::sort_by(&mut stops, f64::total_cmp);
        stops.dedup();
        stops
    }

    /// The chart's numbers: a column a series, or for a scatter a row a point.
    pub fn table(&self) -> Table {
        if let Some(heat) = &self.heat {
            return heat.table(self);
        }
        let table = Table::new(&self.title, &self.caption);
        if self.is_scatter() {
            let table = table
                .text_column(if self.has_labels() { "Name" } else { "Series" })
                .column(&self.x.title, self.x.unit.clone());
            let rows = self.series.iter().flat_map(|series| {
                series.points.iter().enumerate().map(|(at, &(x, y))| [series.label(at).into(), x.into(), y.into()])
            });
            return table.column(&self.y.title, self.y.unit.clone()).rows(rows);
        }
        let columns: Vec<_> = self.series.iter().flat_map(|series| series.columns(&self.baseline)).collect();
        let table = table.axis_column(&self.x);
        let row = |x: f64| {
            let first = self.x.cell(x);
            let values = columns.iter().map(|(_, points)| value_at(points, x).map(|y| self.y.shown(y)).into());
            std::iter::once(first).chain(values).collect::<Vec<Cell>>()
        };
        let table = columns.iter().fold(table, |table, (name, _)| table.column(name, self.y.unit.clone()));
        table.rows(self.stops().into_iter().map(row))
    }
}

impl Axis {
    pub fn new(title: impl Into<String>, unit: Unit) -> Self {
        Self { title: title.into(), unit, ..Self::default() }
    }

    pub fn years() -> Self {
        Self::new("Year", Unit::year())
    }

    pub fn reaching(self, value: f64) -> Self {
        Self { reaches: Some(value), ..self }
    }

    pub fn cell(&self, value: f64) -> Cell {
        self.categories.get(value as usize).map_or(value.into(), |name| name.as_str().into())
    }

    pub fn mirrored(self) -> Self {
        Self { is_mirrored: true, ..self }
    }

    /// The number that a reader is shown for a value.
    pub fn shown(&self, value: f64) -> f64 {
        if self.is_mirrored { value.abs() } else { value }
    }

    pub fn categories(title: impl Into<String>, names: impl IntoIterator<Item = String>) -> Self {
        Self { categories: names.into_iter().collect(), ..Self::new(title, Unit::default()) }
    }

    pub fn heading(&self) -> String {
        self.unit.titled(&self.title)
    }
}

impl Series {
    pub fn new(
        name: impl Into<String>,
        style: Style,
        tone: Tone,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) -> Self {
        let points = points.into_iter().collect();
        Self { name: name.into(), style, tone, points, starts: Vec::new(), baseline: Vec::new(), labels: Vec::new() }
    }

    /// A point's own name, or else that of its series.
    pub fn label(&self, at: usize) -> &str {
        self.labels.get(at).unwrap_or(&self.name)
    }

    /// The numbers that a reader is shown: the series' own sizes, then its baseline's.
    pub fn columns(&self, baseline: &str) -> Vec<(String, Vec<(f64, f64)>)> {
        let name = &self.name;
        if self.style == Style::Band {
            let lows = self.points.iter().zip(&self.starts).map(|(point, &start)| (point.0, start));
            return vec![(format!("{name}, from"), lows.collect()), (format!("{name}, to"), self.points.clone())];
        }
        let start = |at: usize| self.starts.get(at).copied().unwrap_or(0.0);
        let sizes = self.points.iter().enumerate().map(|(at, &(x, y))| (x, y - start(at)));
        let mut columns = vec![(self.name.clone(), sizes.collect())];
        if !self.baseline.is_empty() {
            columns.push((format!("{name}: {baseline}"), self.baseline.clone()));
        }
        columns
    }
}

pub fn value_at(points: &[(f64, f64)], x: f64) -> Option<f64> {
    points.iter().find(|point| point.0 == x).map(|point| point.1).filter(|y| y.is_finite())
}
