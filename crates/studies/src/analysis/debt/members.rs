//! Who holds the rights: the base year's members by age.

use std::ops::RangeInclusive;

use paygo_engine::demography::AGES;
use paygo_engine::scheme::Census;

use crate::report::{Axis, Chart, Section, Series, Style, Tone, Unit};

pub fn section(census: &Census, year: i32) -> Section {
    let of_all = |counts: &[f64; AGES]| counts.map(|count| count / counts.iter().sum::<f64>());
    let coverage = std::array::from_fn(|age| census.contributors[age] / census.residents[age]);
    let charts = vec![
        chart(
            ("contributors-by-age", "Contributors"),
            ("Share of all", of_all(&census.contributors)),
            15..=75,
            Tone::Blue,
        ),
        chart(("coverage-by-age", "Coverage"), ("Share of residents", coverage), 15..=75, Tone::Green),
        chart(
            ("pensioners-by-age", "Old-age pensioners"),
            ("Share of all", of_all(&census.pensioners)),
            40..=100,
            Tone::Orange,
        ),
    ];
    Section::new(format!("Its members in {year}"), charts, vec![])
        .text("They are simulated from the scheme’s history, unless tables by age are given under “Your own members”.")
}

fn chart(
    (id, title): (&'static str, &str),
    (measure, shares): (&str, [f64; AGES]),
    ages: RangeInclusive<usize>,
    tone: Tone,
) -> Chart {
    Chart::new(id, title, Axis::new("Age", Unit::number(0)), Axis::new(measure, Unit::rate()).reaching(0.0))
        .with(Series::new(title, Style::Area, tone, ages.map(|age| (age as f64, shares[age]))))
        .narrow()
}
