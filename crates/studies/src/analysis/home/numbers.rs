//! What a country's scheme costs and owes, and what a small reform would do.

use paygo_engine::career::Worker;
use paygo_engine::scheme::debt::BalanceSheet;
use paygo_model::{Costs, EffectiveInputs, MID_CENTURY, Outcome, debt};
use paygo_scenario::designer::LeverKind;
use paygo_scenario::{Inputs, Problem};

/// A point of contributions, and a year of age.
const STEPS: [(LeverKind, f64); 2] = [(LeverKind::ContributionRate, 0.01), (LeverKind::PensionAge, 1.0)];
/// In average wages.
pub const EARNINGS: [f64; 3] = [0.5, 1.0, 2.0];

/// Amounts are shares of GDP.
pub struct Outlook {
    pub first_year: i32,
    /// The middle of the century, if the projection has it.
    pub later_year: i32,
    pub costs: Costs,
    pub sheet: BalanceSheet,
    pub reserves: f64,
    /// Those that the law leaves any meaning.
    pub steps: Vec<Step>,
}

pub struct Step {
    pub lever: LeverKind,
    /// As in a link.
    pub query: String,
    pub costs: Costs,
}

impl Outlook {
    pub fn of(inputs: &Inputs) -> Result<Self, Problem> {
        let (costs, effective, first_year) = (Costs::of(inputs)?, inputs.effective()?, inputs.economy.base_year);
        let step = |(lever, by): (LeverKind, f64)| {
            let field = lever.field();
            let query =
                format!("{key}={to}", key = field.key, to = field.get(inputs).number().unwrap_or_default() + by);
            let further = inputs.with(&query).ok().filter(|_| field.applies(inputs))?;
            Some(Costs::of(&further).map(|costs| Step { lever, query, costs }))
        };
        let [sheet] = debt::sheets(&effective, [&effective.economy.discount_rate])?;
        Ok(Self {
            first_year,
            later_year: MID_CENTURY.max(first_year + 1).min(costs.spending.last_year()),
            reserves: costs.solvency.finances.accounts[0].fund / costs.solvency.gdp_in(first_year),
            steps: STEPS.into_iter().filter_map(step).collect::<Result<_, _>>()?,
            costs,
            sheet,
        })
    }

    pub fn spending_now(&self) -> f64 {
        *self.costs.spending.at(self.first_year)
    }

    /// What a step brings in and saves in a year, before any rule of financing moves.
    pub fn gain(&self, step: &Step, year: i32) -> f64 {
        let balance = |costs: &Costs| {
            let account = &costs.solvency.finances.accounts[(year - self.first_year) as usize];
            (account.revenue - account.raised) / costs.solvency.gdp_in(year) - costs.spending.at(year)
        };
        balance(&step.costs) - balance(&self.costs)
    }
}

/// The gross and net replacement rates of the same career at each of [`EARNINGS`].
pub fn by_earnings(outcome: &Outcome) -> [[Option<f64>; 2]; 3] {
    EARNINGS.map(|earnings| {
        let worker = Worker { earnings, salary: None, ..outcome.inputs.worker.clone() };
        let inputs = Inputs { worker, ..outcome.inputs.clone() };
        outcome.with(&inputs).map_or([None; 2], |own| [own.replacement_rate(), own.net_replacement_rate()])
    })
}
