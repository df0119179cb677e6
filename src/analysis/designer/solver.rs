//! The setting of one lever that meets a target, and the frontier between two.

use crate::analysis::lives::Lives;
use crate::analysis::report::{Action, Axis, Chart, Figure, Quantity, Report, Section, Series, Style, Tone, Unit};
use crate::analysis::tasks::report_progress;
use crate::analysis::{World, generations};
use crate::demography::Sex;
use crate::scenario::designer::{LeverKind, Target};
use crate::scenario::number::Scale;
use crate::scenario::{Inputs, Problem, View};

/// The range is tried in this many parts before one is narrowed down.
const PARTS: i64 = 6;
const FRONTIER_POINTS: u8 = 6;

#[derive(Clone, Copy, Debug)]
pub struct Solution {
    pub value: f64,
    /// See [`margin`].
    pub margin: f64,
    /// False if no setting crosses the target. The value is then the closest.
    pub is_reached: bool,
}

/// By how much the target is exceeded. `None` if the measure does not exist.
pub fn margin(inputs: &Inputs) -> Result<Option<f64>, Problem> {
    let inputs = &*inputs.effective()?;
    let (designer, born) = (&inputs.designer, inputs.youngest_cohort());
    match designer.target {
        Target::Balance => World::new(inputs, 0)?.project(|scheme| Some(scheme.finances().actuarial_balance())),
        Target::Lasts => World::new(inputs, designer.lasts_until - inputs.economy.base_year)?.project(|scheme| {
            let accounts =
                scheme.finances().accounts.into_iter().filter(|account| account.year <= designer.lasts_until);
            accounts.map(|account| (account.fund - account.shortfall) / account.spending).reduce(f64::min)
        }),
        Target::Fairness => {
            Ok(generations::fair_premium(inputs)?.map(|fair| inputs.law.contributions.total_rate.last() - fair))
        }
        Target::Return => {
            let lifetime =
                Lives::new(inputs, &inputs.law, born..=born)?.lifetime(&inputs.standard_worker(Sex::Male, born, 1.0));
            Ok(lifetime.rate_of_return().ok().map(|rate| rate - designer.target_return))
        }
    }
}

fn scale(lever: LeverKind) -> &'static Scale {
    lever.field().scale().expect("levers are numbers")
}

fn set(inputs: &Inputs, lever: LeverKind, value: f64) -> Inputs {
    let mut inputs = inputs.clone();
    lever.field().set_number(&mut inputs, Some(value));
    inputs
}

/// Bisects in the steps that a law could name, and ends on the side that meets the target.
pub fn solve(inputs: &Inputs) -> Option<Solution> {
    let lever = inputs.designer.solve;
    let per_unit = match lever {
        LeverKind::PensionAge => 12.0,
        LeverKind::Averaging => 1.0,
        _ => 1e6,
    };
    let at = |steps: i64| {
        margin(&set(inputs, lever, steps as f64 / per_unit))
            .ok()
            .flatten()
            .filter(|margin| margin.is_finite())
            .map(|margin| (steps, margin))
    };
    let solution =
        |(steps, margin): (i64, f64), is_reached| Solution { value: steps as f64 / per_unit, margin, is_reached };
    let [low, high] = [scale(lever).min, scale(lever).max].map(|end| (end * per_unit).round() as i64);
    let tried: Vec<_> = (0..=PARTS).filter_map(|part| at(low + (high - low) * part / PARTS)).collect();
    let crossing = tried
        .windows(2)
        .filter(|pair| (pair[0].1 < 0.0) != (pair[1].1 < 0.0))
        .min_by_key(|pair| (pair[0].0 + pair[1].0).abs());
    let Some(&[a, b]) = crossing else {
        return tried
            .into_iter()
            .min_by(|a, b| a.1.abs().total_cmp(&b.1.abs()))
            .map(|closest| solution(closest, false));
    };
    let (mut short, mut met) = if a.1 < 0.0 { (a, b) } else { (b, a) };
    while short.0.abs_diff(met.0) > 1 {
        let middle = at(short.0.midpoint(met.0))?;
        *(if middle.1 < 0.0 { &mut short } else { &mut met }) = middle;
    }
    Some(solution(met, true))
}

fn unit(inputs: &Inputs, lever: LeverKind) -> Unit {
    match lever {
        LeverKind::ContributionRate => Unit::new(Quantity::Points, 2),
        LeverKind::Averaging => Unit::new(Quantity::Years, 0),
        _ => Unit::of_input(scale(lever).measure, &inputs.economy).decimals(2),
    }
}

fn sentence(inputs: &Inputs, solution: Option<Solution>) -> String {
    let (designer, lever) = (&inputs.designer, inputs.designer.solve);
    let Some(Solution { value, margin, is_reached }) = solution else {
        return "This target cannot be measured in this scenario.".into();
    };
    let rate = |rate| Unit::rate().decimals(2).format(rate);
    let (aim, result) = match designer.target {
        Target::Balance => ("a zero actuarial balance".into(), format!("a balance of {} of payroll", rate(margin))),
        Target::Lasts if margin < 0.0 => (
            format!("a fund that lasts until {}", designer.lasts_until),
            format!("{} of the worst year’s pensions unpaid", rate(-margin)),
        ),
        Target::Lasts => (
            format!("a fund that just lasts until {}", designer.lasts_until),
            format!("at least {} years’ spending in the fund", Unit::number(1).format(margin)),
        ),
        Target::Fairness => {
            ("generational fairness".into(), format!("a final rate {} from the fair premium", rate(margin)))
        }
        Target::Return => (
            format!("a return of {}", rate(designer.target_return)),
            format!("a return of {}", rate(designer.target_return + margin)),
        ),
    };
    let (name, value) = (lever.field().label, unit(inputs, lever).format(value));
    match is_reached {
        true => format!("For {aim}, set “{name}” to {value}. That leaves {result}."),
        false => format!("“{name}” cannot reach {aim} at any setting. The closest is {value}, which leaves {result}."),
    }
}

fn frontier(inputs: &Inputs) -> Chart {
    let (lever, other) = (inputs.designer.solve, inputs.designer.against);
    let (low, high, step) = scale(other).slider;
    let point = |at: u8| {
        report_progress(f64::from(at + 1) / f64::from(FRONTIER_POINTS + 1));
        let x = ((low + (high - low) * f64::from(at) / f64::from(FRONTIER_POINTS - 1)) / step).round() * step;
        (
            x,
            solve(&set(inputs, other, x))
                .filter(|solution| solution.is_reached)
                .map_or(f64::NAN, |solution| solution.value),
        )
    };
    let points: Vec<_> = (0..FRONTIER_POINTS).filter(|_| lever != other).map(point).collect();
    let caption = match points.iter().any(|point| point.1.is_finite()) {
        true => "Every pair on the line meets the target. It has gaps where none does.",
        false if lever == other => "Choose two different levers.",
        false => "No pair of settings in this range meets the target.",
    };
    let detail: &[_] = match inputs.designer.target {
        Target::Lasts => &["designer.target.year"],
        Target::Return => &["designer.target.return"],
        _ => &[],
    };
    let axis = |lever: LeverKind| Axis::new(lever.field().label, unit(inputs, lever));
    Chart::new("frontier", "The frontier between two levers", axis(other), axis(lever))
        .with(Series::new("Meets the target", Style::Line, Tone::Blue, points))
        .controls(&[&["designer.solve", "designer.target"], detail, &["designer.against"]].concat())
        .caption(caption)
        .wide()
}

pub fn report(inputs: &Inputs) -> Result<Report, Problem> {
    let (lever, solution) = (inputs.designer.solve, solve(inputs));
    let apply = |solution: Solution| {
        let label = if solution.is_reached { "Apply this setting" } else { "Apply the closest setting" };
        Action::new(label, View::Designer, format!("{}={}", lever.field().key, solution.value))
    };
    let value = solution.filter(|solution| solution.is_reached).map(|solution| solution.value);
    let figure = Figure::new(
        "solved_lever",
        "Lever that meets the target",
        value,
        unit(inputs, lever),
        "The setting of the chosen lever that meets the chosen target, with the others as they are.",
    );
    Ok(Report {
        figures: vec![figure.or_say("Out of reach").remark(lever.field().label.to_ascii_lowercase()).secondary()],
        sections: vec![
            Section::new("Solve for a lever", vec![frontier(inputs)], vec![])
                .text(sentence(inputs, solution))
                .actions(solution.map(apply)),
        ],
        ..Report::default()
    })
}
