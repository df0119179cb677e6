//! The charts of a population that several views show.

use paygo_engine::demography::{People, Sex, Yearly};

use super::{Axis, Chart, Marker, Quantity, SEXES, Series, Style, Tone, Unit};

pub const OLDEST_SHOWN: usize = 105;

pub fn over_time(id: &'static str, title: &str, y: Axis, year: i32) -> Chart {
    Chart::new(id, title, Axis::years(), y).marked([Marker::X(year.into(), year.to_string())])
}

pub fn yearly(shown: i32, value: impl Fn(i32) -> f64) -> Vec<(f64, f64)> {
    (1950..=shown.max(2100)).map(|year| (year.into(), value(year))).collect()
}

pub fn pyramid(year: i32, people: &People) -> Chart {
    let count = Axis::new("People at each age", Unit::new(Quantity::People, 0)).mirrored();
    let chart = Chart::new("pyramid", format!("The population in {year}"), Axis::new("Age", Unit::age()), count);
    let side = |(sex, name, tone): (Sex, &str, Tone)| {
        let sign = if sex == Sex::Male { -1.0 } else { 1.0 };
        Series::new(name, Style::Bars, tone, (0..OLDEST_SHOWN).map(|age| (age as f64, sign * people[sex][age])))
    };
    chart.with_all(SEXES.into_iter().rev().map(side)).caption("Men on the left, women on the right.").sideways()
}

pub fn dependency(year: i32, population: &Yearly<People>) -> Chart {
    over_time(
        "dependency",
        "Old-age dependency",
        Axis::new("Aged 65 and over", Unit::rate().basis("of those aged 20 to 64")),
        year,
    )
    .caption("A pay-as-you-go scheme’s cost rises in step with this ratio.")
    .with(Series::new(
        "Old-age dependency",
        Style::Area,
        Tone::Blue,
        yearly(year, |year| population.at(year).old_age_ratio()),
    ))
}
