//! The worker's life, year by year.

use paygo_engine::career::{FundedAccount, LifeYear, Lifetime};
use paygo_engine::demography::Age;
use paygo_model::Outcome;
use paygo_scenario::{Inputs, Money};

use crate::report::{Axis, Chart, Marker, Series, Style, Tone, Unit};

pub const OLDEST_SHOWN: f64 = 100.0;

/// Shows real amounts in the money that the scenario asks for.
struct Amounts<'a> {
    inputs: &'a Inputs,
    years: &'a [LifeYear],
}

impl<'a> Amounts<'a> {
    fn new(inputs: &'a Inputs, outcome: &'a Outcome) -> Self {
        let years = &outcome.lifetime.years;
        let lived =
            years.partition_point(|year| f64::from(year.age) < inputs.death_age.map_or(OLDEST_SHOWN, Age::years));
        Self { inputs, years: &years[..lived] }
    }

    fn axis(&self, title: &str) -> Axis {
        let economy = &self.inputs.economy;
        match self.inputs.display.money {
            Money::Real => Axis::new(title, Unit::real_money(economy)),
            Money::Nominal => Axis::new(title, Unit::nominal_money(economy)),
        }
    }

    fn shown(&self, year: &LifeYear, amount: f64) -> f64 {
        if self.inputs.display.money == Money::Nominal { amount * year.price_level } else { amount }
    }

    fn yearly(&self, amount: impl Fn(&LifeYear) -> f64) -> Vec<(f64, f64)> {
        let point = |year: &LifeYear| (f64::from(year.age), self.shown(year, amount(year)));
        self.years.iter().map(point).map(|(age, amount)| (age, if amount == 0.0 { f64::NAN } else { amount })).collect()
    }

    fn balances(&self, account: &FundedAccount) -> Vec<(f64, f64)> {
        let opening = self.years.first().map(|year| (f64::from(year.age), 0.0));
        let closing = |(year, &balance): (&LifeYear, &f64)| (f64::from(year.age + 1), self.shown(year, balance));
        opening.into_iter().chain(self.years.iter().zip(&account.balances).map(closing)).collect()
    }
}

pub fn cash_flows(inputs: &Inputs, outcome: &Outcome, payable: Option<&Lifetime>) -> Chart {
    let amounts = Amounts::new(inputs, outcome);
    let payable = payable.map(|payable| {
        Amounts { years: &payable.years[..amounts.years.len()], ..amounts }.yearly(LifeYear::expected_pension)
    });
    let has_budget = amounts.years.iter().any(|year| year.from_budget > 0.0);
    let from_budget = has_budget.then(|| {
        let starts = amounts.years.iter().map(|year| amounts.shown(year, year.expected_pension()));
        let both = amounts.yearly(|year| {
            if year.from_budget > 0.0 { year.expected_pension() + year.expected_from_budget() } else { 0.0 }
        });
        Series { starts: starts.collect(), ..Series::new("Pension from the budget", Style::Bars, Tone::Purple, both) }
    });
    let by_employee = |year: &LifeYear| year.base.employee_pays(year.contribution_rate) * year.alive_working;
    Chart::new("cash-flows", "Paid in and paid out", Axis::new("Age", Unit::age()), amounts.axis("Amount a year"))
        .caption(match inputs.death_age {
            Some(_) => "Contributions fall below the line, pensions rise above it.",
            None => "Each year is weighted by the chance of being alive, so this is an average over many lives.",
        })
        .with(Series::new("Pension", Style::Bars, Tone::Blue, amounts.yearly(LifeYear::expected_pension)))
        .with_all(from_budget)
        .with(Series::new(
            "Contributions",
            Style::Bars,
            Tone::Orange,
            amounts.yearly(|year| -year.expected_contribution()),
        ))
        .with(Series::new(
            "Of which the employee’s",
            Style::Bars,
            Tone::Brown,
            amounts.yearly(|year| -by_employee(year)),
        ))
        .with(Series::new(
            "Earnings",
            Style::Line,
            Tone::Green,
            amounts.yearly(|year| year.earnings * year.alive_working),
        ))
        .with_all(payable.map(|payable| Series::new("Pension that can be paid", Style::Dashed, Tone::Orange, payable)))
        .controls(&["show.money"])
        .wide()
}

pub fn funded_balance(inputs: &Inputs, outcome: &Outcome) -> Chart {
    let amounts = Amounts::new(inputs, outcome);
    let account = outcome.account();
    let last_age = amounts.years.last().map_or(0.0, |year| f64::from(year.age + 1));
    let runs_out = account.runs_out.filter(|end| end.age < last_age - 0.05);
    let chart = Chart::new(
        "funded-balance",
        "If the same money were saved",
        Axis::new("Age", Unit::age()),
        amounts.axis("Balance"),
    )
    .caption("The account of someone still alive, which takes the contributions and pays the same pension.")
    .with(Series::new("At the rate charged", Style::Area, Tone::Orange, amounts.balances(&account)))
    .marked(runs_out.map(|end| Marker::X(end.age, format!("Runs out at {age}", age = end.age.floor()))));
    match outcome.account_at_fair_rate() {
        Some(fair) => chart.with(Series::new("At the fair rate", Style::Line, Tone::Blue, amounts.balances(&fair))),
        None => chart,
    }
}
