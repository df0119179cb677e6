//! Each reform against current law, on every measure.

use std::rc::Rc;

use super::{Solvency, kept};
use crate::analysis::lives::Lives;
use crate::analysis::report::{Action, Axis, Cell, Chart, Quantity, Report, Section, Series, Style, Table, Tone, Unit};
use crate::analysis::tasks::report_progress;
use crate::analysis::{World, debt, generations, returns};
use crate::demography::{AGES, Age, BySex, Sex};
use crate::math::memoised;
use crate::scenario::{Inputs, Problem, View};
use crate::scheme::debt::Obligations;

const EARNERS: [(&str, f64); 3] = [("low", 0.5), ("middle", 1.0), ("high", 2.0)];
const AGES_SHOWN: std::ops::RangeInclusive<i32> = 0..=85;
const TONES: [Tone; 5] = [Tone::Blue, Tone::Orange, Tone::Green, Tone::Purple, Tone::Brown];

struct Score {
    solvency: Rc<Solvency>,
    debt: f64,
    replacement: [Option<f64>; 3],
    spread: Option<f64>,
    /// What the rest of an average earner's life is worth to them, in average wages, by age now.
    wealth: BySex<Vec<f64>>,
    fair_premium: Option<f64>,
    final_rate: f64,
}

impl Score {
    /// Moving a lever leaves the score of current law as it was.
    fn kept(inputs: &Inputs) -> Result<Rc<Self>, Problem> {
        memoised!(Inputs => Score, inputs, Self::of(inputs))
    }

    fn of(inputs: &Inputs) -> Result<Self, Problem> {
        let inputs = &*inputs.effective()?;
        let (base_year, rate) = (inputs.economy.base_year, &inputs.economy.discount_rate);
        let lives = Lives::new(inputs, &inputs.law, base_year - AGES_SHOWN.end()..=base_year)?;
        let wealth = |sex, age: i32| {
            let worker = inputs.standard_worker(sex, base_year - age, 1.0);
            let survival = lives.survival(&lives.law, &worker, Age::from_years(age.into()));
            let (contributions, benefits) = lives.still_to_come(base_year, &lives.law, &worker, &*survival);
            benefits - contributions
        };
        let replacement = |earnings| {
            lives.lifetime(&inputs.standard_worker(Sex::Male, inputs.youngest_cohort(), earnings)).replacement_rate()
        };
        Ok(Self {
            solvency: Solvency::of(inputs)?,
            debt: World::new(inputs, AGES as i32)?.project(|scheme| {
                Obligations::new(scheme, inputs.debt.attribution).at(&debt::per_gdp(scheme, rate)).debt()
            })?,
            replacement: EARNERS.map(|earner| replacement(earner.1)),
            spread: returns::Returns::under_current_law(inputs).ok().and_then(|returns| returns.sample.range(0.25)),
            wealth: BySex::from_fn(|sex| AGES_SHOWN.map(|age| wealth(sex, age)).collect()),
            fair_premium: generations::fair_premium(inputs)?,
            final_rate: inputs.law.contributions.total_rate.last(),
        })
    }

    /// `(measure, its value)`
    fn lines(&self, current: &Self) -> Vec<(String, Cell)> {
        let line = |name: &str, unit: Unit, value: Option<f64>| (unit.titled(name), Cell::in_unit(&unit, value));
        let finances = &self.solvency.finances;
        let changes = || {
            Sex::ALL
                .into_iter()
                .flat_map(|sex| self.wealth[sex].iter().zip(&current.wealth[sex]).map(|(new, old)| new - old))
        };
        let mut lines = vec![
            line("Financing gap closed", Unit::rate().decimals(0), self.solvency.gap_closed(&current.solvency)),
            (
                "Fund runs out".into(),
                finances.exhaustion().map_or("Lasts".into(), |end| Cell::in_unit(&Unit::year(), Some(end.year.into()))),
            ),
            line("Actuarial balance", Unit::of_payroll().decimals(2), Some(finances.actuarial_balance())),
            line("Implicit debt", Unit::of_gdp().decimals(0), Some(self.debt)),
        ];
        lines.extend(
            EARNERS
                .iter()
                .zip(self.replacement)
                .map(|(earner, rate)| line(&format!("Replacement rate, {} earner", earner.0), Unit::rate(), rate)),
        );
        lines.extend([
            line("Spread of returns across careers", Unit::new(Quantity::Points, 2), self.spread),
            line(
                "Worst-hit cohort’s change in wealth",
                Unit::new(Quantity::AverageWages, 2),
                changes().reduce(f64::min),
            ),
            line("Fair premium", Unit::rate(), self.fair_premium),
            line("Final contribution rate", Unit::rate(), Some(self.final_rate)),
        ]);
        lines
    }
}

pub fn report(inputs: &Inputs) -> Result<Report, Problem> {
    let mut laws = vec![("Current law", inputs.without_levers())];
    laws.extend(inputs.pulled_levers().next().map(|_| ("This reform", inputs.clone())));
    laws.extend(kept::reforms(inputs)?);
    let score = |(done, (_, law)): (usize, &(_, Inputs))| {
        report_progress(done as f64 / laws.len() as f64);
        Score::kept(law)
    };
    let scores = laws.iter().enumerate().map(score).collect::<Result<Vec<_>, _>>()?;
    let columns: Vec<_> = scores.iter().map(|score| score.lines(&scores[0])).collect();
    let row = |at: usize| {
        [columns[0][at].0.as_str().into()]
            .into_iter()
            .chain(columns.iter().map(|lines| lines[at].1.clone()))
            .collect::<Vec<Cell>>()
    };
    let caption = "Earners are men who start at 22 in the base year on half, one and two average wages, and retire at the pension age. \
                   The spread is the interquartile range of the careers in the returns view.";
    let table = laws.iter().fold(Table::new("Side by side", caption).text_column("Measure"), |table, law| {
        table.column(law.0, Unit::number(0))
    });
    let wealth = |id, title, sex: Sex| {
        let change = |score: &Score| {
            AGES_SHOWN
                .zip(score.wealth[sex].iter().zip(&scores[0].wealth[sex]))
                .map(|(age, (new, old))| (f64::from(age), new - old))
                .collect::<Vec<_>>()
        };
        let lines = laws
            .iter()
            .zip(&scores)
            .skip(1)
            .zip(TONES)
            .map(|((law, score), tone)| Series::new(law.0, Style::Line, tone, change(score)));
        Chart::new(
            id,
            title,
            Axis::new("Age now", Unit::number(0)),
            Axis::new("Change in wealth", Unit::number(2).basis("average wages")).reaching(0.0),
        )
        .with_all(lines)
        .caption("Pensions less contributions still to come, for an average earner who retires at the pension age.")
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
        .actions(views.map(|(label, view)| Action::new(label, view, "")));
    Ok(Report { sections: vec![section], ..Report::default() })
}
