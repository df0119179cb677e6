use paygo_engine::scheme::generations::CohortAccount;
use paygo_model::BalancingRate;
use paygo_model::fairness::Study;

use super::numbers;
use crate::report::{Axis, Cell, Chart, Marker, Series, Style, Table, Tone, Unit};

fn premiums(title: &str) -> Axis {
    Axis::new(title, Unit::rate())
}

fn money(study: &Study) -> Unit {
    let economy = &study.inputs.economy;
    Unit::nominal_money(economy).basis(format!("{year} values", year = economy.base_year))
}

pub fn cohorts(study: &Study, returns: &[(i32, f64)]) -> Vec<Chart> {
    let base_year = study.inputs.economy.base_year;
    let by_cohort = |value: fn(&CohortAccount) -> f64| {
        returns.iter().map(move |&(born, _)| (born.into(), value(study.accounts.at(born))))
    };
    let bars = |name, tone, value| Series::new(name, Style::Bars, tone, by_cohort(value));
    let births = || Axis::new("Year of birth", Unit::year());
    vec![
        Chart::new(
            "cohort-ratios",
            "What each cohort gets back for what it pays",
            births(),
            Axis::new("Ratio", Unit::number(2)),
        )
        .caption("Pensions over contributions, both discounted at the growth of wages.")
        .with(Series::new("Ratio", Style::Area, Tone::Blue, by_cohort(CohortAccount::benefit_ratio)))
        .marked([Marker::Y(1.0, "Break-even".into())]),
        Chart::new("cohort-returns", "Rate of return", births(), Axis::new("Return", Unit::rate().basis("real"))).with(
            Series::new("Return", Style::Area, Tone::Green, returns.iter().map(|&(born, rate)| (born.into(), rate))),
        ),
        Chart::new(
            "accounts",
            "Contributions and pensions over each cohort’s whole life",
            births(),
            Axis::new("Present value", money(study)),
        )
        .caption(format!("Pensions above the line and contributions below it. The past runs to {base_year}."))
        .stacked([
            bars("Past pensions", Tone::Grey, |account| account.past_benefits),
            bars("Future pensions", Tone::Blue, |account| account.future_benefits),
        ])
        .stacked([
            bars("Past contributions", Tone::Brown, |account| -account.past_premiums),
            bars("Future contributions", Tone::Orange, |account| -account.future_premiums),
        ])
        .wide(),
    ]
}

pub fn table(study: &Study, returns: &[(i32, f64)]) -> Table {
    let row = |&(born, rate): &(i32, f64)| {
        let account @ CohortAccount { past_premiums, future_premiums, past_benefits, future_benefits, .. } =
            *study.accounts.at(born);
        let (profit, ratio) = (account.profit(), account.benefit_ratio());
        [born.into(), past_premiums, future_premiums, past_benefits, future_benefits, profit, ratio, rate]
            .map(Cell::from)
    };
    let table = Table::new("The accounts in figures", "").column("Born", Unit::year());
    ["Past contributions", "Future contributions", "Past pensions", "Future pensions", "Lifetime gain"]
        .into_iter()
        .fold(table, |table, title| table.column(title, money(study)))
        .column("Ratio", Unit::number(2))
        .column("Return", Unit::rate().basis("real"))
        .rows(returns.iter().map(row))
        .folded()
}

/// The premium tried and the fair one, as lines of `value`.
fn both_premiums(study: &Study, value: impl Fn(&Study, Option<f64>) -> Vec<(f64, f64)>) -> Vec<Series> {
    let tried = study.inputs.fairness.premium;
    let name = if tried.is_some() { "At the rate tried" } else { "At the law’s rate" };
    let line = |name, tone, premium| Series::new(name, Style::Line, tone, value(study, premium));
    let fair = study.fair_premium.map(|fair| line("At the fair rate", Tone::Blue, Some(fair.value)));
    [line(name, Tone::Orange, tried)].into_iter().chain(fair).collect()
}

pub fn profit(study: &Study) -> Chart {
    Chart::new(
        "sequence",
        "Lifetime gain for each person alive",
        Axis::years(),
        Axis::new("Gain", money(study)).reaching(0.0),
    )
    .caption("The lifetime gain of all cohorts alive, over contributors and pensioners. Level is fair.")
    .with_all(both_premiums(study, numbers::profits))
}

pub fn moves(study: &Study) -> Chart {
    let test = &study.inputs.fairness;
    let top = numbers::over_time(study, (0..test.years).map(|_| test.band));
    let starts = vec![-test.band; test.years as usize];
    Chart::new(
        "moves",
        "Its move from year to year",
        Axis::years(),
        Axis::new("Change in the gain", Unit::rate().decimals(2)),
    )
    .caption("A fair rate keeps every move inside the band.")
    .with(Series { starts, ..Series::new("The band", Style::Band, Tone::Grey, top) })
    .with_all(both_premiums(study, numbers::moves))
}

pub fn objective(study: &Study, balancing: BalancingRate) -> Chart {
    let balancing = balancing.rate().filter(|&rate| rate < 1.0);
    let moves = Axis::new("Sum of yearly moves", Unit::rate()).reaching(0.0);
    Chart::new("objective", "Unsteadiness at each rate", premiums("Contribution rate"), moves)
        .caption("The line breaks where the gain crosses zero and the sum has no bound.")
        .with(Series::new("Sum of yearly moves", Style::Line, Tone::Blue, numbers::objective(study, balancing)))
        .marked(study.fair_premium.map(|fair| Marker::X(fair.value, "Fair".into())))
        .marked(balancing.map(|rate| Marker::X(rate, "Balances the fund".into())))
}

fn fair_premium_by(id: &'static str, title: &str, choice: Axis, chosen: f64, points: Vec<(f64, f64)>) -> Chart {
    Chart::new(id, title, choice, premiums("Generationally fair rate"))
        .with(Series::new("Generationally fair rate", Style::Area, Tone::Blue, points))
        .marked([Marker::X(chosen, "Chosen".into())])
}

pub fn pairs(study: &Study) -> Chart {
    let levels = Axis::new("Level of pensions", Unit::rate().decimals(0).basis("of the law’s"));
    fair_premium_by(
        "pairs",
        "Fair pairs",
        levels,
        study.inputs.fairness.benefit_level,
        numbers::by_benefit_level(study),
    )
    .caption("The rate that goes with each level of pensions for future service.")
}

pub fn discounting(study: &Study) -> Chart {
    let (margins, chosen) = (Axis::new("Above wage growth", Unit::rate()), study.inputs.fairness.discount_margin);
    fair_premium_by("discounting", "By the discount rate", margins, chosen, numbers::by_discount_margin(study))
        .caption("Where the gain comes near zero, its yearly ratios are erratic and the answer can jump.")
}

pub fn oldest_age(study: &Study) -> Chart {
    let (ages, chosen) = (Axis::new("Cohorts count up to age", Unit::age()), study.inputs.fairness.oldest_age);
    fair_premium_by("oldest-age", "By the oldest age counted", ages, chosen.into(), numbers::by_oldest_age(study))
}
