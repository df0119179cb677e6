use paygo_engine::career::Lifetime;
use paygo_engine::math::NoSingleReturn;
use paygo_model::Outcome;
use paygo_scenario::{Inputs, Named, WorkerFigure};

use super::numbers::{Verdict, nominal_return, value};
use crate::report::{Figure, Quantity, Unit};

pub fn all(inputs: &Inputs, outcome: &Outcome) -> Vec<Figure> {
    WorkerFigure::NAMES.iter().map(|&(which, ..)| figure(which, inputs, outcome)).collect()
}

pub fn payable(payable: &Lifetime) -> Figure {
    let method = "The rate of return if, once the fund has run out, every pension is cut to what that year’s revenue can pay. \
                  Projection has the scheme’s assumptions.";
    let rate = payable.rate_of_return();
    let remark = rate.as_ref().err().map_or("on what can be paid".into(), ToString::to_string);
    Figure::new("irr_payable", "Return if the fund runs out", rate.ok(), Unit::rate().decimals(2).basis("real"), method)
        .remark(remark)
}

pub fn unit(which: WorkerFigure, inputs: &Inputs) -> Unit {
    match which {
        WorkerFigure::FairRate | WorkerFigure::ReplacementRate | WorkerFigure::NetReplacementRate => Unit::rate(),
        WorkerFigure::GrossWealth => Unit::new(Quantity::Years, 1),
        WorkerFigure::Return => Unit::rate().decimals(2).basis("real"),
        WorkerFigure::Wealth
        | WorkerFigure::FirstPension
        | WorkerFigure::MonthlyPension
        | WorkerFigure::NetMonthlyPension => Unit::real_money(&inputs.economy),
        WorkerFigure::BenefitRatio => Unit::number(2),
        WorkerFigure::BreakEvenAge | WorkerFigure::FundRunsOut => Unit::new(Quantity::Age, 1),
    }
}

fn figure(which: WorkerFigure, inputs: &Inputs, outcome: &Outcome) -> Figure {
    let (name, label) = which.names();
    let figure = Figure::new(name, label, value(which, outcome), unit(which, inputs), method(which));
    let remark = if figure.value.is_some() { remark(which, outcome) } else { why_none(which, outcome) };
    let is_from_taxes = matches!(which, WorkerFigure::FairRate | WorkerFigure::Return)
        && match Verdict::of(outcome) {
            Verdict::FromBudget => true,
            Verdict::PaysForNothing => which == WorkerFigure::Return && figure.value.is_none(),
            _ => false,
        };
    match which {
        _ if is_from_taxes => figure.unless(true, "None", "taxes pay for the pension"),
        WorkerFigure::FairRate
        | WorkerFigure::Return
        | WorkerFigure::ReplacementRate
        | WorkerFigure::NetMonthlyPension
        | WorkerFigure::MonthlyPension => figure.remark(remark),
        _ => figure.remark(remark).secondary(),
    }
}

fn remark(which: WorkerFigure, outcome: &Outcome) -> String {
    match which {
        WorkerFigure::FairRate => {
            let charged = outcome.valuation().charged_rate().unwrap_or_default();
            format!("against {rate} charged", rate = Unit::rate().format(charged))
        }
        WorkerFigure::Return => {
            let nominal = nominal_return(outcome).map(|rate| Unit::rate().decimals(2).format(rate));
            nominal.map(|rate| format!("({rate} nominal)")).unwrap_or_default()
        }
        WorkerFigure::FirstPension => "a year".into(),
        WorkerFigure::MonthlyPension | WorkerFigure::NetMonthlyPension if outcome.first.gross == 0.0 => {
            "none is earned".into()
        }
        WorkerFigure::MonthlyPension => format!("before tax, from {age}", age = outcome.first.age),
        WorkerFigure::NetMonthlyPension if outcome.inputs.law.tax.exists() => "after tax and levies".into(),
        WorkerFigure::NetMonthlyPension => "this law has no tax rules".into(),
        WorkerFigure::NetReplacementRate if outcome.inputs.law.tax.exists() => "after tax and contributions".into(),
        WorkerFigure::NetReplacementRate => "after contributions; no tax is set".into(),
        WorkerFigure::GrossWealth => "of the last wage, at retirement".into(),
        WorkerFigure::ReplacementRate => "of the last wage".into(),
        WorkerFigure::Wealth => "over a whole life, valued at entry".into(),
        WorkerFigure::BenefitRatio => "in present values".into(),
        WorkerFigure::BreakEvenAge => "without interest".into(),
        WorkerFigure::FundRunsOut => {
            outcome.account().runs_out.map(|end| format!("at this age, in {year}", year = end.year)).unwrap_or_default()
        }
    }
}

fn why_none(which: WorkerFigure, outcome: &Outcome) -> String {
    match (which, outcome.lifetime.rate_of_return()) {
        (WorkerFigure::Return, Err(NoSingleReturn::Several(rates))) => {
            let rates: Vec<_> = rates.iter().map(|&rate| Unit::rate().decimals(2).format(rate)).collect();
            format!("several rates fit: {rates}", rates = rates.join(", "))
        }
        (WorkerFigure::FairRate, _) if outcome.lifetime.is_refunded => "a refund grows with any rate".into(),
        (WorkerFigure::Return, Err(reason)) => reason.to_string(),
        (WorkerFigure::BreakEvenAge | WorkerFigure::FundRunsOut, _)
            if outcome.lifetime.years.iter().any(|year| year.pension > 0.0) =>
        {
            "not before 120".into()
        }
        (WorkerFigure::BreakEvenAge | WorkerFigure::FundRunsOut, _) if outcome.first.gross > 0.0 => {
            "contributions earn no pension".into()
        }
        (WorkerFigure::BreakEvenAge | WorkerFigure::FundRunsOut, _) => "no pension is paid".into(),
        (WorkerFigure::ReplacementRate | WorkerFigure::NetReplacementRate | WorkerFigure::GrossWealth, _) => {
            "there is no wage".into()
        }
        _ => "nothing is paid in".into(),
    }
}

fn method(which: WorkerFigure) -> &'static str {
    match which {
        WorkerFigure::FairRate => {
            "The constant rate, employee and employer together, at which contributions have the same present value \
             as the pension they earn."
        }
        WorkerFigure::Return => {
            "The real interest rate at which contributions and pensions have the same present value: what a savings \
             account would have to pay to match the scheme. Pensions from the budget are left out."
        }
        WorkerFigure::ReplacementRate => {
            "The first year's pension from all components over the last year's wage, both before tax and in the same prices."
        }
        WorkerFigure::NetReplacementRate => {
            "The first year's pension after levies and tax, over the last year's wage after the employee's contributions and tax."
        }
        WorkerFigure::MonthlyPension => {
            "A twelfth of the first year's pension from all components, extra payments included."
        }
        WorkerFigure::NetMonthlyPension => {
            "A twelfth of the first year's pension, less income tax and levies, for someone single with no other income."
        }
        WorkerFigure::GrossWealth => {
            "The present value of all pensions before tax, for someone alive when the first starts, over the last year's wage."
        }
        WorkerFigure::Wealth => {
            "The present value of the pensions that contributions buy less that of all contributions, the employer's included, at the start \
             of the year of entry."
        }
        WorkerFigure::BenefitRatio => {
            "The present value of pensions over that of contributions. Above 1, the worker gets back more than is paid in."
        }
        WorkerFigure::BreakEvenAge => {
            "The age by which someone still alive has received as much as was paid in, after inflation and with no interest."
        }
        WorkerFigure::FundRunsOut => {
            "The same contributions are saved at the fund return, and the same pension is drawn. This is the age at \
             which someone still alive has emptied the account."
        }
        WorkerFigure::FirstPension => "The pension for a full year before tax, once every component has started.",
    }
}
