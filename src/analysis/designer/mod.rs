//! What would a reform do, on all sides at once?

mod kept;
pub mod paths;
pub mod risk;
pub mod scorecard;
pub mod solver;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::World;
use super::projection::{balance_figure, balancing_figure, exhaustion_figure};
use super::report::{Axis, Chart, Figure, Report, Section, Series, Style, Tone, Unit};
use super::tasks::Task;
use crate::math::memoised;
use crate::scenario::{Inputs, Problem};
use crate::scheme::{Account, Finances, Projection};

/// A law's finances, for setting beside another's.
struct Solvency {
    finances: Finances,
    gdp: Vec<f64>,
    balancing: Figure,
}

impl Solvency {
    /// Moving a lever leaves current law as it was.
    fn of(inputs: &Inputs) -> Result<Rc<Self>, Problem> {
        memoised!(Inputs => Solvency, inputs, Self::project(inputs))
    }

    fn project(inputs: &Inputs) -> Result<Self, Problem> {
        World::new(&*inputs.effective()?, 0)?.project(|projection: &Projection| {
            let finances = projection.finances();
            Self {
                gdp: finances.valued().iter().map(|account| projection.gdp.at(account.year)).collect(),
                finances,
                balancing: balancing_figure(projection),
            }
        })
    }

    /// `None` if the other law has no gap to close.
    fn gap_closed(&self, current: &Self) -> Option<f64> {
        (current.finances.gap() > 0.0).then(|| 1.0 - self.finances.gap() / current.finances.gap())
    }

    fn series(&self, name: &str, tone: Tone, amount: fn(&Account) -> f64) -> Series {
        let years = self.finances.valued().iter().zip(&self.gdp);
        Series::new(name, Style::Line, tone, years.map(|(account, gdp)| (account.year.into(), amount(account) / gdp)))
    }
}

pub fn report(inputs: &Inputs) -> Result<Report, Problem> {
    kept::reforms(inputs)?;
    let (current, reformed) = (Solvency::of(&inputs.without_levers())?, Solvency::of(inputs)?);
    let is_reformed = inputs.pulled_levers().next().is_some();
    let chart = |id, title, y, amount| {
        let reform = is_reformed.then(|| reformed.series("The reform", Tone::Blue, amount));
        Chart::new(id, title, Axis::years(), Axis::new(y, Unit::of_gdp()).reaching(0.0))
            .with(current.series("Current law", Tone::Grey, amount))
            .with_all(reform)
    };
    let closed = reformed.gap_closed(&current);
    let method = "How far the reform shrinks the sum that would bring the actuarial balance to zero, against the same scenario without its levers.";
    let charts = vec![
        chart("reform_fund", "The reserve fund", "Fund", |account| account.fund),
        chart("reform_balance", "Revenue less spending", "Balance", |account| account.revenue - account.spending),
    ];
    let risk = [Task::Tornado].into_iter().chain((inputs.risk.paths > 0).then_some(Task::Paths));
    Ok(Report {
        finding: finding(&current, is_reformed.then_some(&*reformed)),
        notes: super::projection::notes(inputs)?,
        figures: vec![
            Figure::new("gap_closed", "Gap closed", closed, Unit::rate().decimals(0), method)
                .or_say("No gap")
                .remark(if closed.is_some() { "of the gap under current law" } else { "under current law" }),
            exhaustion_figure(&reformed.finances),
            balance_figure(&reformed.finances),
            reformed.balancing.clone(),
        ],
        sections: vec![Section::new("Solvency", charts, vec![]).actions(kept::actions(inputs))],
        tasks: [Task::Scorecard, Task::Solution].into_iter().chain(risk).collect(),
        ..Report::default()
    })
}

fn finding(current: &Solvency, reformed: Option<&Solvency>) -> String {
    let fund = |law: &Solvency| match law.finances.exhaustion() {
        Some(end) => format!("the fund runs out in {}", end.year),
        None if law.finances.last_valued().balance() < 0.0 => {
            format!("the fund lasts to {}, though it is shrinking by then", law.finances.last_valued().year)
        }
        None => format!("the fund lasts beyond {}", law.finances.last_valued().year),
    };
    let Some(reformed) = reformed else {
        return format!("Under current law {}. Move a lever to start a reform.", fund(current));
    };
    let percent = |share: f64| Unit::rate().decimals(0).format(share.abs());
    match reformed.gap_closed(current) {
        Some(closed) if closed >= 1.0 => format!("This reform closes the whole financing gap, and {}.", fund(reformed)),
        Some(closed) if closed < 0.0 => {
            format!("This reform widens the financing gap by {}, and {}.", percent(closed), fund(reformed))
        }
        Some(closed) => format!("This reform closes {} of the financing gap, and {}.", percent(closed), fund(reformed)),
        None => format!("Current law has no financing gap. With this reform {}.", fund(reformed)),
    }
}
