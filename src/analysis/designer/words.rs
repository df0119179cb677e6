use crate::law::Law;
use crate::model::Solvency;
use crate::report::{Unit, finances, paragraph};
use crate::scenario::Inputs;

/// What a reform does to the actuarial deficit, with the share as it is written.
enum Gap {
    NoReform,
    Absent,
    Closed,
    Narrowed(String),
    Widened(String),
}

enum Fund {
    RunsOut,
    Shrinks,
    Lasts,
}

/// `law` is the reformed one.
pub fn finding(law: &Law, current: &Solvency, reformed: Option<&Solvency>) -> String {
    use Fund::{Lasts, RunsOut, Shrinks};
    use Gap::{Absent, Closed, Narrowed, NoReform, Widened};
    let percent = |share: f64| Unit::rate().decimals(0).format(share.abs());
    let gap = match reformed.map(|reformed| reformed.gap_closed(current)) {
        None => NoReform,
        Some(None) => Absent,
        Some(Some(1.0..)) => Closed,
        Some(Some(0.0)) => Narrowed("none".into()),
        Some(Some(0.0..0.005)) => Narrowed("almost none".into()),
        Some(Some(-0.005..0.0)) => Widened("less than 1%".into()),
        Some(Some(share)) if share < 0.0 => Widened(percent(share)),
        Some(Some(share)) => Narrowed(percent(share)),
    };
    let (shown, finances) = (reformed.unwrap_or(current), &reformed.unwrap_or(current).finances);
    let change = Unit::of_payroll()
        .decimals(2)
        .format_change(finances.actuarial_balance() - current.finances.actuarial_balance());
    let no_gap = match change {
        Some(change) => {
            format!("There was no actuarial deficit to close. This reform moves the balance by {change} of payroll.")
        }
        None => "There was no actuarial deficit to close.".into(),
    };
    if let Some(outcome) = finances::by_rule(law, finances, |year| shown.gdp_in(year)) {
        return paragraph(match gap {
            NoReform => [outcome, "Move a lever to start a reform.".into()],
            Absent => [no_gap, outcome],
            Closed => ["This reform closes the whole actuarial deficit.".into(), outcome],
            Narrowed(share) => [format!("This reform closes {share} of the actuarial deficit."), outcome],
            Widened(share) => [format!("This reform widens the actuarial deficit by {share}."), outcome],
        });
    }
    let (fund, year) = match (finances.exhaustion(), finances.last_valued()) {
        (Some(end), _) => (RunsOut, end.year),
        (None, last) => (if last.balance() < 0.0 { Shrinks } else { Lasts }, last.year),
    };
    match (gap, fund) {
        (NoReform, RunsOut) => {
            format!("With no reform, the fund runs out in {year}. Move a lever to start a reform.")
        }
        (NoReform, Shrinks) => format!(
            "With no reform, the fund lasts to {year}, though it is shrinking by then. Move a lever to start a reform."
        ),
        (NoReform, Lasts) => format!("With no reform, the fund lasts beyond {year}. Move a lever to start a reform."),
        (Absent, RunsOut) => {
            format!("{no_gap} With the reform, the fund runs out in {year}.")
        }
        (Absent, Shrinks) => {
            format!("{no_gap} With the reform, the fund lasts to {year}, though it is shrinking by then.")
        }
        (Absent, Lasts) => {
            format!("{no_gap} With the reform, the fund lasts beyond {year}.")
        }
        (Closed, RunsOut) => {
            format!("This reform closes the whole actuarial deficit, and the fund runs out in {year}.")
        }
        (Closed, Shrinks) => format!(
            "This reform closes the whole actuarial deficit, and the fund lasts to {year}, though it is shrinking by then."
        ),
        (Closed, Lasts) => format!("This reform closes the whole actuarial deficit, and the fund lasts beyond {year}."),
        (Narrowed(share), RunsOut) => {
            format!("This reform closes {share} of the actuarial deficit, and the fund runs out in {year}.")
        }
        (Narrowed(share), Shrinks) => format!(
            "This reform closes {share} of the actuarial deficit, and the fund lasts to {year}, though it is shrinking by then."
        ),
        (Narrowed(share), Lasts) => {
            format!("This reform closes {share} of the actuarial deficit, and the fund lasts beyond {year}.")
        }
        (Widened(share), RunsOut) => {
            format!("This reform widens the actuarial deficit by {share}, and the fund runs out in {year}.")
        }
        (Widened(share), Shrinks) => format!(
            "This reform widens the actuarial deficit by {share}, and the fund lasts to {year}, though it is shrinking by then."
        ),
        (Widened(share), Lasts) => {
            format!("This reform widens the actuarial deficit by {share}, and the fund lasts beyond {year}.")
        }
    }
}

/// For levers that bind on nobody, or that come too late.
pub fn no_effect(current: &Solvency, reformed: &Solvency) -> Option<String> {
    let note = "These levers leave the scheme’s finances as they are: no member is touched within the horizon.";
    (current.finances.gap() == reformed.finances.gap()).then(|| note.into())
}

pub fn routes_stay(inputs: &Inputs) -> Option<String> {
    let raises_age =
        [inputs.levers.pension_age, inputs.levers.life_link].iter().any(|lever| lever.value.unwrap_or(0.0) > 0.0);
    let has_route = inputs.law.main.eligibility.routes.iter().any(|route| !route.is_reduced);
    let note = "This law gives long careers a full pension early. That route stays as it is, so the new pension age spares those who take it.";
    (raises_age && has_route).then(|| note.into())
}
