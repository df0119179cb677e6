//! What each measure means, and how it is written.

use paygo_scenario::CountryMeasure::{self, Age, Debt, Gross, LaterSpending, Net, Return, Spending, Wealth};
use paygo_scenario::Named;

use super::numbers::{Row, median};
use crate::report::{Axis, Figure, Quantity, Unit};

pub fn unit(measure: CountryMeasure) -> Unit {
    match measure {
        Gross | Net => Unit::rate(),
        Wealth => Unit::new(Quantity::Years, 1).basis("of pay"),
        Return => Unit::rate().basis("real"),
        Age => Unit::new(Quantity::Age, 1),
        Spending | LaterSpending => Unit::of_gdp(),
        Debt => Unit::of_gdp().decimals(0),
    }
}

pub fn axis(measure: CountryMeasure) -> Axis {
    Axis::new(measure.names().1, unit(measure))
}

pub fn meaning(measure: CountryMeasure) -> &'static str {
    match measure {
        Gross => "The first pension from all mandatory components over the last wage, both before tax.",
        Net => "The first pension over the last wage, both after tax and contributions.",
        Wealth => "The present value of all pensions when the first starts, in years of the last wage.",
        Return => {
            "What contributions earn, leaving out pensions from taxes. It is understated where they pay for other benefits too."
        }
        Age => "The age by which every component has started. Where it follows life expectancy, this is a projection.",
        Spending | LaterSpending => {
            "What each model’s pensions cost. Some leave out civil servants, or the disabled and survivors."
        }
        Debt => "The main scheme’s pensions that are already earned, discounted at 2% above inflation.",
    }
}

pub fn medians(rows: &[Row]) -> Vec<Figure> {
    let figures = [
        ("median_replacement_rate", Gross),
        ("median_net_replacement_rate", Net),
        ("median_spending_share", Spending),
        ("median_spending_share_2050", LaterSpending),
    ];
    let figure = |(name, measure): (&'static str, CountryMeasure)| {
        let figure = Figure::new(name, measure.names().1, median(rows, measure), unit(measure), meaning(measure));
        figure.remark("the median").or_say(if matches!(measure, Gross | Net) { "None" } else { "Computing…" })
    };
    figures.map(figure).into()
}
