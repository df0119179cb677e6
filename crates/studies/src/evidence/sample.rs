//! Countries whose debts are regressed on their spending.

use paygo_engine::math::LeastSquares;
use paygo_scenario::View;
use serde::Deserialize;

use super::case::{Source, Value};
use crate::report::{Axis, Chart, Series, Style, Tone, Unit};

/// The debt on the fitted line, at a share of GDP.
pub const MEASURE: &str = "debt_on_spending";

#[derive(Default, Deserialize)]
#[serde(transparent)]
pub struct Sample {
    /// `(group, query)`
    countries: Vec<(String, String)>,
    /// Each one's spending and debt.
    #[serde(skip)]
    points: Vec<[Value; 2]>,
}

#[derive(Clone, Copy)]
pub struct Line {
    intercept: f64,
    slope: f64,
}

impl Line {
    pub fn at(self, spending: f64) -> f64 {
        self.intercept + self.slope * spending
    }
}

impl Sample {
    pub fn spread(&mut self) {
        let value = |query: &String, measure: &str| {
            let (measure, of) = (Some(measure.into()), Some("prices".into()));
            Source { view: Some(View::Debt), query: query.clone(), measure, of, at: Some(0.04) }.value()
        };
        let point =
            |(_, query): &(_, String)| ["country_spending", "country_debt"].map(|measure| value(query, measure));
        self.points = self.countries.iter().map(point).collect();
    }

    pub fn values(&mut self) -> impl Iterator<Item = &mut Value> {
        self.points.iter_mut().flatten()
    }

    fn column(&self, at: usize) -> Vec<f64> {
        self.points.iter().map(|point| point[at].computed.unwrap_or(f64::NAN)).collect()
    }

    pub fn line(&self) -> Option<Line> {
        self.points.first()?;
        let fit = LeastSquares::fit(&[vec![1.0; self.points.len()], self.column(0)], &self.column(1), None).ok()?;
        Some(Line { intercept: fit.coefficients[0], slope: fit.coefficients[1] })
    }

    pub fn chart(&self) -> Chart {
        let points: Vec<_> = self.column(0).into_iter().zip(self.column(1)).collect();
        let most = points.iter().map(|point| point.0).fold(0.0, f64::max);
        let line = self
            .line()
            .map(|line| Series::new("Least squares", Style::Dashed, Tone::Grey, [0.0, most].map(|x| (x, line.at(x)))));
        let (mut rest, mut series) = (&points[..], Vec::from_iter(line));
        for (group, tone) in
            self.countries.chunk_by(|a, b| a.0 == b.0).zip([Tone::Orange, Tone::Blue].into_iter().cycle())
        {
            series.push(Series::new(&group[0].0, Style::Dots, tone, rest[..group.len()].iter().copied()));
            rest = &rest[group.len()..];
        }
        let (x, y) = (Axis::new("Pension spending", Unit::of_gdp()), Axis::new("Debt", Unit::of_gdp().decimals(0)));
        Chart::new("", "", x, y.reaching(0.0)).with_all(series)
    }
}
