use paygo_engine::demography::{BySex, Mortality, People};

use crate::report::{Figure, Quantity, Unit};

pub fn all(year: i32, mortality: &Mortality, people: &People) -> Vec<Figure> {
    let (tables, born) = (mortality.tables.at(year), year - 65);
    let years = || Unit::new(Quantity::Years, 1);
    let expectancy = |name, label, value: f64| {
        let method = "The years that a 65-year-old would live on average if this year’s death rates never changed.";
        Figure::new(name, label, Some(value), years(), method).remark(format!("at the death rates of {year}"))
    };
    let cohort = BySex::from_fn(|sex| mortality.cohort_table(sex, born));
    vec![
        expectancy("life_expectancy_65", "Life expectancy at 65", tables.life_expectancy(65)),
        Figure::new(
            "cohort_life_expectancy_65",
            "Allowing for future gains",
            Some(cohort.life_expectancy(65)),
            years(),
            "The years left to those who turn 65 this year, at the death rates that they will meet as they age.",
        )
        .remark(format!("for those born in {born}")),
        Figure::new(
            "old_age_ratio",
            "Old-age dependency",
            Some(people.old_age_ratio()),
            Unit::rate(),
            "People aged 65 and over, divided by people aged 20 to 64.",
        )
        .remark("of people aged 20 to 64"),
        Figure::new(
            "population",
            "Population",
            Some(people.total()),
            Unit::new(Quantity::People, 0),
            "Everyone, in the middle of the year.",
        )
        .remark(format!("in {year}")),
        expectancy("life_expectancy_65_men", "Men at 65", tables.male.life_expectancy(65)).secondary(),
        expectancy("life_expectancy_65_women", "Women at 65", tables.female.life_expectancy(65)).secondary(),
        Figure::new(
            "survival_20_to_65",
            "Survival from 20 to 65",
            Some(tables.survival(20, 65)),
            Unit::rate(),
            "The share of 20-year-olds who would reach 65 at this year’s death rates.",
        )
        .secondary(),
    ]
}
