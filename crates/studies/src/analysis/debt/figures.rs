use paygo_scenario::Inputs;

use super::numbers::Valuation;
use super::{fiscal, of_gdp};
use crate::report::{Figure, Unit};

/// A mature scheme owes far fewer years of spending than this.
const YOUNG: f64 = 60.0;

pub fn all(inputs: &Inputs, valuation: &Valuation) -> Vec<Figure> {
    let share = |name, label, value: f64, method| Figure::new(name, label, Some(value), of_gdp(), method);
    let horizon = match inputs.debt.counts_horizon_liability {
        true => format!("rights earned by {year}", year = valuation.horizon),
        false => format!("payments up to {year}", year = valuation.horizon),
    };
    let mut figures = vec![
        share(
            "ipd",
            "Implicit pension debt",
            valuation.sheet.debt(),
            "The present value of all pensions earned by the end of the base year, on projected wages.",
        )
        .remark(format!("at the end of {year}", year = inputs.economy.base_year)),
        share(
            "payg_asset",
            "Pay-as-you-go asset",
            valuation.asset(),
            "The present value of future contributions, less that of the new rights that they earn.",
        )
        .remark(horizon),
        share(
            "financing_gap",
            "Financing gap",
            valuation.gap(),
            "The present value of spending less revenue, without the state’s transfers. It equals the debt less the asset.",
        ),
        share(
            "contingent_liability",
            "Left to the state",
            valuation.contingent(),
            "The contingent liability: the debt, less the asset and the reserves.",
        )
        .remark("after reserves"),
        share(
            "closed_group_liability",
            "Closed-group liability",
            valuation.closed_group,
            "The present value of all that will be paid to those who are old enough to be members today, less all that they will pay.",
        )
        .remark("before reserves")
        .secondary(),
        Figure::new(
            "ipd_multiple",
            "Debt in years of spending",
            Some(valuation.multiple()),
            Unit::number(1),
            "The debt over the pensions paid in the base year.",
        )
        .remark(if valuation.multiple() > YOUNG { "a young scheme pays little as yet" } else { "" })
        .secondary(),
    ];
    figures.extend(fiscal::figures(inputs, valuation));
    figures.push(
        share(
            "quick_estimate",
            "Quick estimate of debt",
            valuation.quick_estimate(valuation.known_spending(inputs)),
            "Known spending, times the years of spending that these rules and this population owe.",
        )
        .remark(if inputs.debt.known_spending.is_some() {
            "from your spending"
        } else {
            "from the model’s spending; enter yours below"
        })
        .secondary(),
    );
    figures
}
