use paygo_engine::math::Sample;
use paygo_model::careers::{Design, Formula, Study};
use paygo_scenario::{Inputs, Named, Rules};

use super::figures::rate_unit;
use super::words;
use crate::report::{Cell, Quantity, Table, Unit};

type Statistic = (&'static str, fn(&Sample) -> Option<f64>);

const STATISTICS: [Statistic; 11] = [
    ("Highest", |sample| sample.quantile(1.0)),
    ("90th percentile", |sample| sample.quantile(0.9)),
    ("Upper quartile", |sample| sample.quantile(0.75)),
    ("Median", |sample| sample.quantile(0.5)),
    ("Lower quartile", |sample| sample.quantile(0.25)),
    ("10th percentile", |sample| sample.quantile(0.1)),
    ("Lowest", |sample| sample.quantile(0.0)),
    ("Mean", Sample::mean),
    ("Standard deviation", |sample| sample.variance().map(f64::sqrt)),
    ("Interquartile range", |sample| sample.range(0.25)),
    ("Interdecile range", |sample| sample.range(0.1)),
];

pub fn spread(inputs: &Inputs, study: &Study) -> Table {
    let table = Table::new("The spread of returns", "").text_column("Statistic");
    let row = |(name, statistic): Statistic| {
        let values =
            Rules::NAMES.iter().map(|named| study.under(named.0).and_then(|returns| statistic(&returns.sample)).into());
        std::iter::once(name.into()).chain(values).collect::<Vec<Cell>>()
    };
    Rules::NAMES.iter().fold(table, |table, named| table.column(named.2, rate_unit(inputs))).rows(STATISTICS.map(row))
}

pub fn formulas(design: &Design) -> Table {
    let row = |(name, (formula, _)): (&str, &(Formula, _))| {
        let fit = formula.quality;
        [
            name.into(),
            words::formula(formula).into(),
            fit.r_squared.into(),
            fit.squared_error.into(),
            fit.typical_error.into(),
            fit.largest_error.into(),
        ]
    };
    Table::new("The fitted formulas", "Errors are differences from the fair pension, as shares of the reference wage.")
        .text_column("Formula")
        .text_column("Pension")
        .column("R²", Unit::number(3))
        .column("Sum of squared errors", Unit::number(2))
        .column("Typical error", Unit::new(Quantity::Points, 1))
        .column("Largest error", Unit::new(Quantity::Points, 1))
        .rows(["L1", "L2"].into_iter().zip(&design.formulas).map(row))
}
