pub mod components;
pub mod delay;
pub mod earners;
pub mod groups;
mod sweep;
mod verdict;

pub use sweep::Sweep;
pub use verdict::Verdict;

use paygo_engine::career::{EarningsPath, Lifetime, Scope, Worker};
use paygo_engine::demography::Age;
use paygo_engine::math::internal_rate_of_return;
use paygo_model::{Lives, Outcome, World};
use paygo_scenario::{Inputs, Problem, WorkerFigure};

pub fn value(which: WorkerFigure, outcome: &Outcome) -> Option<f64> {
    let lifetime = &outcome.lifetime;
    match which {
        WorkerFigure::FairRate => outcome.valuation().fair_rate(),
        WorkerFigure::Return => lifetime.rate_of_return().ok(),
        WorkerFigure::ReplacementRate => outcome.replacement_rate(),
        WorkerFigure::Wealth => Some(outcome.valuation().wealth()),
        WorkerFigure::BenefitRatio => outcome.valuation().benefit_ratio(),
        WorkerFigure::BreakEvenAge => lifetime.break_even_age(),
        WorkerFigure::FundRunsOut => outcome.account().runs_out.map(|end| end.age),
        WorkerFigure::FirstPension => Some(outcome.first.gross),
        WorkerFigure::MonthlyPension => Some(outcome.first.gross / 12.0),
        WorkerFigure::NetMonthlyPension => Some(outcome.net_pension() / 12.0),
        WorkerFigure::NetReplacementRate => outcome.net_replacement_rate(),
        WorkerFigure::GrossWealth => outcome.gross_wealth(),
    }
}

/// The salary that gives this worker's earnings.
pub fn salary(outcome: &Outcome) -> f64 {
    let (worker, indices) = (&outcome.inputs.worker, &outcome.lives.calculator.indices);
    worker.level(indices) / Worker { salary: Some(1.0), ..worker.clone() }.level(indices)
}

pub fn nominal_return(outcome: &Outcome) -> Option<f64> {
    internal_rate_of_return(&outcome.lifetime.nominal_net_flows()).ok()
}

/// The lifetime under the scheme's rule of financing, with each year's pension cut to the share that it can pay.
pub fn payable(inputs: &Inputs, outcome: &Outcome) -> Result<Lifetime, Problem> {
    let (base_year, born) = (inputs.economy.base_year, inputs.worker.member.birth_year);
    let finances = World::new(inputs, inputs.worker.member.year_at(Age::LIMIT) - base_year)?
        .project(|projection| projection.finances())?;
    let paid =
        Inputs { balanced: Some(finances.balanced(|account| account.payable() * account.balancing)), ..inputs.clone() };
    Ok(Lives::new(&paid, born..=born)?.lifetime(&inputs.worker, &outcome.entitlement, Scope::Law))
}

/// The last year of work, if the history lists earnings after it.
pub fn history_cut_off(inputs: &Inputs) -> Option<i32> {
    let worker = &inputs.worker;
    let last_year = worker.member.birth_year + worker.retirement_age.years().ceil() as i32 - 1;
    let runs_on = worker.history.iter().any(|&(year, earned)| year > last_year && earned > 0.0);
    (worker.path == EarningsPath::History && runs_on).then_some(last_year)
}
