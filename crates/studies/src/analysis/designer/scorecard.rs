//! Each reform against none, on every measure.

use paygo_engine::demography::Sex;
use paygo_model::score::Score;
use paygo_model::{EffectiveInputs, report_progress};
use paygo_scenario::{Inputs, Problem, View};

use super::kept;
use crate::report::{
    Action, Axis, Cell, Chart, Quantity, Report, Section, Series, Style, Table, Tone, Unit, finances, notes,
};

/// Of the present reform, and then of those that are kept.
pub const TONES: [Tone; 5] = [Tone::Blue, Tone::Orange, Tone::Green, Tone::Purple, Tone::Brown];

/// `(measure, its value)`
fn lines(score: &Score, current: &Score) -> Vec<(String, Cell)> {
    let line = |name: &str, unit: Unit, value: Option<f64>| (unit.titled(name), Cell::in_unit(&unit, value));
    let (finances, [low, middle, high]) = (&score.solvency.finances, score.replacement);
    let otherwise = if finances.has_fund() { "Lasts" } else { finances::without_fund(finances) };
    let end =
        finances.fund_runs_out().map_or(otherwise.into(), |end| Cell::in_unit(&Unit::year(), Some(end.year.into())));
    vec![
        line("Actuarial deficit closed", Unit::rate().decimals(0), score.solvency.gap_closed(&current.solvency)),
        ("Fund runs out".into(), end),
        line("Actuarial balance", Unit::of_payroll().decimals(2), Some(finances.actuarial_balance())),
        line("Implicit debt", Unit::of_gdp().decimals(0), Some(score.debt)),
        line("Replacement rate, low earner", Unit::rate(), low),
        line("Replacement rate, middle earner", Unit::rate(), middle),
        line("Replacement rate, high earner", Unit::rate(), high),
        line("Spread of returns across careers", Unit::new(Quantity::Points, 2), score.spread),
        line(
            "Worst-hit cohort’s change in wealth",
            Unit::new(Quantity::AverageWages, 2),
            score.worst_change_from(current),
        ),
        line("Rate that is fair between generations", Unit::rate(), score.fair_premium),
        line("Final contribution rate", Unit::rate(), Some(score.final_rate)),
    ]
}

pub fn scorecard(inputs: &Inputs) -> Result<Report, Problem> {
    let mut laws = vec![("No reform", inputs.without_levers())];
    laws.extend(inputs.pulled_levers().next().map(|_| ("This reform", inputs.clone())));
    laws.extend(kept::reforms(inputs)?);
    let score = |(done, (_, law)): (usize, &(_, Inputs))| {
        report_progress(done as f64 / laws.len() as f64);
        Score::kept(law)
    };
    let scores = laws.iter().enumerate().map(score).collect::<Result<Vec<_>, _>>()?;
    let columns: Vec<_> = scores.iter().map(|score| lines(score, &scores[0])).collect();
    let row = |at: usize| {
        [columns[0][at].0.as_str().into()]
            .into_iter()
            .chain(columns.iter().map(|lines| lines[at].1.clone()))
            .collect::<Vec<Cell>>()
    };
    let caption = "Earners are men who start at 22 in the base year on half, one and two average wages, and retire when a full pension is due. \
                   The spread is the interquartile range of the returns in All careers.";
    let table = laws.iter().fold(Table::new("Side by side", caption).text_column("Measure"), |table, law| {
        table.column(law.0, Unit::number(0))
    });
    let tones = &TONES[usize::from(inputs.pulled_levers().next().is_none())..];
    let wealth = |id, title, sex: Sex| {
        let lines = laws
            .iter()
            .zip(&scores)
            .skip(1)
            .zip(tones.iter().copied())
            .map(|((law, score), tone)| Series::new(law.0, Style::Line, tone, score.changes_from(&scores[0], sex)));
        Chart::new(
                id,
                title,
                Axis::new("Age now", Unit::number(0)),
                Axis::new("Change in wealth", Unit::number(2).basis("average wages")).reaching(0.0),
            )
            .with_all(lines)
            .caption("Pensions less contributions still to come, for an average earner who works from 22 until a full pension is due.")
    };
    let charts = if laws.len() > 1 {
        vec![
            wealth("wealth_men", "Who bears it: men", Sex::Male),
            wealth("wealth_women", "Who bears it: women", Sex::Female),
        ]
    } else {
        Vec::new()
    };
    let views = [
        ("Open in Projection", View::Projection),
        ("Debt", View::Debt),
        ("One worker", View::Worker),
        ("All careers", View::Returns),
        ("Reforms", View::Reforms),
        ("Generations", View::Generations),
    ];
    let section = Section::new("The scorecard", charts, vec![table.rows((0..columns[0].len()).map(row))])
        .text(before_balancing(&*inputs.for_workers()?))
        .actions(views.map(|(label, view)| Action::new(label, view, "")));
    Ok(Report { sections: vec![section], ..Report::default() })
}

fn before_balancing(inputs: &Inputs) -> &'static str {
    if notes::before_balancing(inputs).is_some() {
        "The earners’ pensions and wealth are before automatic balancing, which can lower pensions or raise contributions."
    } else {
        ""
    }
}
