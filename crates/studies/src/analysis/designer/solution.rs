//! The setting of one lever that meets a target, and the frontier between two.

use paygo_engine::law::FinancingRule;
use paygo_scenario::designer::{LeverKind, Target};
use paygo_scenario::{Inputs, Problem, View};

use super::numbers::solver::{self, Solution, scale, solve};
use crate::report::{Action, Axis, Chart, Figure, Quantity, Report, Section, Series, Style, Tone, Unit};

fn unit(inputs: &Inputs, lever: LeverKind) -> Unit {
    match lever {
        LeverKind::ContributionRate => Unit::new(Quantity::Points, 2),
        LeverKind::Averaging => Unit::new(Quantity::Years, 0),
        _ => Unit::of_input(scale(lever).measure, &inputs.economy).decimals(2),
    }
}

fn sentence(inputs: &Inputs, solution: Option<Solution>) -> String {
    let (designer, lever) = (&inputs.designer, inputs.designer.solve);
    let Some(Solution { value, margin, is_reached, has_effect }) = solution else {
        return "This target cannot be measured in this scenario.".into();
    };
    let (is_short, year, reserve) = (margin < 0.0, designer.lasts_until, Unit::number(1).format(margin));
    let rates = [margin, -margin, designer.target_return, designer.target_return + margin];
    let [margin, shortfall, target, reached] = rates.map(|rate| Unit::rate().decimals(2).format(rate));
    let (lever, value) = (lever.field().label, unit(inputs, lever).format(value));
    let draws_on_fund = !matches!(inputs.law.financed_by(), FinancingRule::Budget | FinancingRule::Rate);
    match (designer.target, is_reached) {
        _ if !has_effect => format!("“{lever}” does not move this target under this law. Choose another lever."),
        (Target::Balance, true) => format!(
            "For a zero actuarial balance, set “{lever}” to {value}. That leaves a balance of {margin} of payroll."
        ),
        (Target::Balance, false) => format!(
            "“{lever}” cannot reach a zero actuarial balance at any setting. The closest is {value}, which leaves a balance of {margin} of payroll."
        ),
        (Target::Lasts, true) if !draws_on_fund => {
            format!("To need nothing from the budget or a moving rate until {year}, set “{lever}” to {value}.")
        }
        (Target::Lasts, false) if is_short && !draws_on_fund => format!(
            "“{lever}” cannot pay for pensions until {year} at any setting. The closest is {value}, which leaves {shortfall} of the worst year’s pensions to the budget or a moving rate."
        ),
        (Target::Lasts, false) if is_short => format!(
            "“{lever}” cannot reach a fund that lasts until {year} at any setting. The closest is {value}, which leaves {shortfall} of the worst year’s pensions unpaid."
        ),
        (Target::Lasts, true) => format!(
            "For a fund that just lasts until {year}, set “{lever}” to {value}. That leaves at least {reserve} years’ spending in the fund."
        ),
        (Target::Lasts, false) => format!(
            "“{lever}” cannot reach a fund that just lasts until {year} at any setting. The closest is {value}, which leaves at least {reserve} years’ spending in the fund."
        ),
        (Target::Fairness, true) => format!(
            "For generational fairness, set “{lever}” to {value}. That leaves a final rate {margin} from the generationally fair one."
        ),
        (Target::Fairness, false) => format!(
            "“{lever}” cannot reach generational fairness at any setting. The closest is {value}, which leaves a final rate {margin} from the generationally fair one."
        ),
        (Target::Return, true) => {
            format!("For a return of {target}, set “{lever}” to {value}. That leaves a return of {reached}.")
        }
        (Target::Return, false) => format!(
            "“{lever}” cannot reach a return of {target} at any setting. The closest is {value}, which leaves a return of {reached}."
        ),
    }
}

fn frontier(inputs: &Inputs) -> Chart {
    let (lever, other) = (inputs.designer.solve, inputs.designer.against);
    let points = solver::frontier(inputs);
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

pub fn solution(inputs: &Inputs) -> Result<Report, Problem> {
    let (lever, solution) = (inputs.designer.solve, solve(inputs));
    let apply = |solution: Solution| {
        let label = if solution.is_reached { "Apply this setting" } else { "Apply the closest setting" };
        Action::new(label, View::Designer, format!("{key}={value}", key = lever.field().key, value = solution.value))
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
                .actions(solution.filter(|solution| solution.has_effect).map(apply)),
        ],
        ..Report::default()
    })
}
