use super::GROWTH;
use crate::field::{Kind, Section, field};
use crate::number::{Measure, Scale, Word};
use crate::stored::{Named, named};
use crate::{Money, Rules};

named!(Rules {
    Rules::Current => "law", "The law as it is";
    Rules::ByService => "l1", "L1: service";
    Rules::ByServiceAndAge => "l2", "L2: service and age";
});

const LENGTH: Scale = Scale::new(Measure::Age, 1.0, 70.0, 1.0).sliding(5.0, 50.0);
const RETIREMENT: Scale = Scale::new(Measure::Age, 30.0, 90.0, 1.0).sliding(45.0, 75.0);
const ENTRY: Scale = Scale::new(Measure::Age, 10.0, 89.0, 1.0).sliding(14.0, 60.0);
const RETURN: Scale = GROWTH.sliding(0.0, 0.15);
const AUTO: &[Word] = &[Word::none("auto", "Auto")];

pub static GRID: Section = Section {
    title: "The careers",
    fields: &[
        field!(
            "grid.years.min",
            grid.shortest,
            Kind::Number(LENGTH),
            "15",
            "Shortest career",
            "The fewest years of work in the grid."
        ),
        field!(
            "grid.years.max",
            grid.longest,
            Kind::Number(LENGTH),
            "45",
            "Longest career",
            "The most years of work in the grid."
        ),
        field!(
            "grid.age.min",
            grid.earliest_retirement,
            Kind::Number(RETIREMENT),
            "55",
            "Earliest retirement",
            "The lowest retirement age in the grid."
        ),
        field!(
            "grid.age.max",
            grid.latest_retirement,
            Kind::Number(RETIREMENT),
            "70",
            "Latest retirement",
            "The highest retirement age in the grid."
        ),
        field!(
            "grid.entry.min",
            grid.earliest_entry,
            Kind::Number(ENTRY),
            "18",
            "Earliest entry",
            "Careers that would start younger are left out."
        ),
        field!(
            "grid.entry.max",
            grid.latest_entry,
            Kind::Number(ENTRY),
            "55",
            "Latest entry",
            "Careers that would start older are left out."
        ),
        field!(
            "grid.step",
            grid.step,
            Kind::Number(Scale::new(Measure::Age, 0.08, 10.0, 0.25).sliding(0.25, 5.0)),
            "1",
            "Grid step",
            "The distance between neighbouring lengths and ages. A grid may have 100,000 careers."
        ),
        field!(
            "grid.final_year",
            grid.final_year,
            Kind::Number(Scale::new(Measure::Year, 1970.0, 2180.0, 1.0).sliding(1990.0, 2080.0)),
            "2060",
            "All retire in",
            "Every career ends in this year, so that all meet the same law."
        ),
    ],
};

pub static DESIGN: Section = Section {
    title: "Formula and eligibility",
    fields: &[
        field!(
            "design.basis",
            design.basis,
            Kind::Choice(Money::choices),
            "real",
            "Returns are",
            "Whether the careers' returns, the target and the band are after inflation or before it."
        ),
        field!(
            "design.target_return",
            design.target_return,
            Kind::Number(RETURN.or(&[Word::none("mean", "Mean")])),
            "mean",
            "Target return",
            "The return that a fair formula would give every career."
        ),
        field!(
            "design.rules",
            design.rules,
            Kind::Choice(Rules::choices),
            "l2",
            "Conditions apply to",
            "The rules under which conditions for retiring are designed."
        ),
        field!(
            "design.band.low",
            design.lowest_return,
            Kind::Number(RETURN.or(AUTO)),
            "auto",
            "Lowest acceptable return",
            "Auto is half a point below the target."
        ),
        field!(
            "design.band.high",
            design.highest_return,
            Kind::Number(RETURN.or(AUTO)),
            "auto",
            "Highest acceptable return",
            "Auto is half a point above the target."
        ),
        field!(
            "design.years.min",
            design.shortest,
            Kind::Number(LENGTH.or(AUTO)),
            "auto",
            "Years of work required",
            "Auto finds the requirement that keeps the most careers, all inside the band."
        ),
        field!(
            "design.age.min",
            design.earliest,
            Kind::Number(RETIREMENT.or(AUTO)),
            "auto",
            "Retirement allowed from",
            "Auto finds the age that keeps the most careers, all inside the band."
        ),
        field!(
            "design.age.max",
            design.latest,
            Kind::Number(RETIREMENT.or(AUTO)),
            "auto",
            "Retirement allowed until",
            "Auto finds the age that keeps the most careers, all inside the band."
        ),
    ],
};
