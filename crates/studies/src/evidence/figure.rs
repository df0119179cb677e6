//! A paper's figure, redrawn from a view's chart.

use paygo_scenario::{Problem, Scenario, View};
use serde::Deserialize;

use super::Analyse;
use super::case::{joined, link};
use super::sample::Sample;
use crate::report::{Chart, Name, Report, Series, Span, Style, Tone};

/// In place of a view's chart, the paper's sample.
const SAMPLE: &str = "sample";
const TONES: [Tone; 6] = [Tone::Blue, Tone::Orange, Tone::Green, Tone::Purple, Tone::Brown, Tone::Grey];

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Figure {
    id: Name,
    title: String,
    caption: String,
    span: Span,
    view: Option<View>,
    query: String,
    chart: String,
    /// The names of the series that are kept. Without any, all are.
    only: Vec<String>,
    /// `(name, query)` of scenarios whose first series are drawn together.
    lines: Vec<(String, String)>,
}

/// Makes each report once, however many figures are taken from it.
pub struct Reports {
    analyse: Analyse,
    made: Vec<(String, Report)>,
}

impl Reports {
    pub fn new(analyse: Analyse) -> Self {
        Self { analyse, made: Vec::new() }
    }

    fn chart(&mut self, view: View, query: &str, id: &str) -> Result<Chart, Problem> {
        let link = link(view, query);
        if !self.made.iter().any(|made| made.0 == link) {
            self.made.push((link.clone(), (self.analyse)(view, &Scenario::from_query(query)?)?));
        }
        let chart = self.made.iter().find(|made| made.0 == link).and_then(|made| made.1.chart(id));
        chart.cloned().ok_or_else(|| Problem::general(format!("{link} has no chart “{id}”.")))
    }
}

impl Figure {
    pub fn place(&mut self, view: View, query: &str) {
        (self.view, self.query) = (self.view.or(Some(view)), joined([query, &self.query]));
    }

    /// One for each line, or its own.
    pub fn queries(&self) -> Vec<String> {
        match self.lines.is_empty() {
            true => vec![self.query.clone()],
            false => self.lines.iter().map(|line| joined([&self.query[..], &line.1])).collect(),
        }
    }

    pub fn draw(&self, sample: &Sample, reports: &mut Reports) -> Result<Chart, Problem> {
        let (view, queries) = (self.view.unwrap_or_default(), self.queries());
        let mut taken = |query: &String| {
            let mut chart =
                if self.chart == SAMPLE { sample.chart() } else { reports.chart(view, query, &self.chart)? };
            chart.series.retain(|series| self.only.is_empty() || self.only.contains(&series.name));
            Ok::<_, Problem>(chart)
        };
        let mut chart = taken(&queries[0])?;
        if !self.lines.is_empty() {
            chart.markers.clear();
            chart.series.clear();
        }
        for (at, ((name, _), query)) in self.lines.iter().zip(&queries).enumerate() {
            let (style, tone) = (if at < TONES.len() { Style::Line } else { Style::Dashed }, TONES[at % TONES.len()]);
            chart
                .series
                .extend(taken(query)?.series.into_iter().take(1).map(|own| Series::new(name, style, tone, own.points)));
        }
        // A cell of a map opens its worker on top of the scenario, which here is not the page's.
        if let Some((_, opens)) = chart.heat.as_mut().and_then(|heat| heat.opens.as_mut()) {
            *opens = joined([&self.query[..], opens.trim_start_matches('&')]);
        }
        let (title, caption) = (self.title.clone(), self.caption.clone());
        Ok(Chart {
            id: self.id,
            title,
            caption,
            span: self.span,
            controls: Vec::new(),
            link: link(view, &queries[0]),
            ..chart
        })
    }
}
