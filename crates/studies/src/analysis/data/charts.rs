use std::ops::Range;

use paygo_engine::demography::{AGES, LifeTable, Mortality, People, Sex, Yearly};
use paygo_scenario::Inputs;

use crate::report::people::{OLDEST_SHOWN, over_time, yearly};
use crate::report::{Axis, Chart, Quantity, SEXES, Series, Style, Tone, Unit};

const PANDEMIC: i32 = 2020;
const GROUPS: [(&str, Range<usize>, Tone); 3] =
    [("Under 20", 0..20, Tone::Grey), ("20 to 64", 20..65, Tone::Orange), ("65 and over", 65..AGES, Tone::Blue)];

pub fn age_groups(inputs: &Inputs, population: &Yearly<People>) -> Chart {
    let group = |(name, ages, tone): (&str, Range<usize>, Tone)| {
        Series::new(name, Style::Area, tone, yearly(inputs.display.year, |year| population.at(year).aged(ages.clone())))
    };
    over_time(
        "age-groups",
        "Population by age",
        Axis::new("People", Unit::new(Quantity::People, 0)),
        inputs.display.year,
    )
    .stacked(GROUPS.map(group))
}

pub fn fertility(inputs: &Inputs, total_fertility: impl Fn(i32) -> f64) -> Chart {
    over_time("fertility", "Fertility", Axis::new("Births a woman", Unit::number(2)), inputs.display.year)
        .with(Series::new("Total fertility", Style::Area, Tone::Orange, yearly(inputs.display.year, total_fertility)))
}

pub fn survival(inputs: &Inputs, mortality: &Mortality) -> Chart {
    let year = inputs.display.year;
    let curve = |table: &LifeTable| {
        (20..=OLDEST_SHOWN + 5).map(|age| (age as f64, table.survival(20, age))).collect::<Vec<_>>()
    };
    let lines = SEXES.into_iter().flat_map(|(sex, name, tone)| {
        [
            Series::new(format!("{name}, period"), Style::Line, tone, curve(&mortality.tables.at(year)[sex])),
            Series::new(format!("{name}, cohort"), Style::Dashed, tone, curve(&mortality.cohort_table(sex, year - 20))),
        ]
    });
    Chart::new(
        "survival",
        "Survival from age 20",
        Axis::new("Age", Unit::age()),
        Axis::new("Still alive", Unit::rate()),
    )
    .caption(format!(
        "Period: at the death rates of {year}. Cohort: at those that the 20-year-olds of {year} will meet."
    ))
    .with_all(lines)
}

pub fn life_expectancy(inputs: &Inputs, mortality: &Mortality) -> Chart {
    let line = |(sex, name, tone): (Sex, &str, Tone)| {
        Series::new(
            name,
            Style::Line,
            tone,
            yearly(inputs.display.year, |year| mortality.tables.at(year)[sex].life_expectancy(65)),
        )
    };
    over_time(
        "life-expectancy",
        "Life expectancy at 65",
        Axis::new("Life left", Unit::new(Quantity::Years, 1)),
        inputs.display.year,
    )
    .caption(match mortality.is_crisis(PANDEMIC) {
        true => "At each year’s death rates. The pandemic shows in 2020 alone.",
        false => "At each year’s death rates.",
    })
    .with_all(SEXES.map(line))
}
