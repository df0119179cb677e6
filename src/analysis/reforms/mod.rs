//! Who wins and who loses from a reform?

mod charts;
mod cohort;
mod effects;
mod laws;
#[cfg(test)]
mod tests;
mod wealth;

pub use effects::{Effect, Effects, first_of};
pub use laws::Laws;

use super::report::{Action, Figure, Quantity, Report, Section, Unit};
use crate::career::WageProfile;
use crate::demography::Sex;
use crate::scenario::{Inputs, Problem, Scenario, View};

/// A change smaller than this many average wages is written as none.
const NEGLIGIBLE: f64 = 0.05;

pub fn report(scenario: &Scenario) -> Result<Report, Problem> {
    let (inputs, laws) = (&scenario.inputs, Laws::of(scenario));
    let group = inputs.display.group.parse::<usize>().unwrap_or(1).min(inputs.cohorts.profiles.len()).max(1) - 1;
    let is_switcher = inputs.worker.member.is_switcher;
    let effects = Effects::with_switchers_of((!is_switcher).then_some(group), inputs, &laws)?;
    let shown = Shown { inputs, laws: &laws, effects: &effects, group, is_switcher };
    let notes = shown.zigzag().into_iter().chain(super::data::mortality_notes(inputs)?).collect();
    let (finding, figures) = (shown.finding(), shown.figures());
    if laws.provisions.is_empty() {
        let start = Section::new("Try a reform", vec![charts::levels(&shown)], vec![]).actions(examples(inputs));
        return Ok(Report { finding, notes, figures, sections: vec![start], ..Report::default() });
    }
    let overview =
        Section::new("Every cohort", vec![charts::by_sex(&shown), charts::map(&shown)], vec![charts::table(&shown)]);
    let detail = [charts::levels(&shown), charts::parts(&shown)].into_iter().chain(charts::switching(&shown)).collect();
    Ok(Report {
        finding,
        notes,
        figures,
        sections: vec![
            overview,
            Section::new(format!("One group: {}", group_name(&inputs.cohorts.profiles[group])), detail, vec![]),
            Section::new(
                "One cohort of that group",
                vec![cohort::waterfall(scenario, &shown)?, cohort::timeline(scenario, &shown)?],
                vec![],
            ),
        ],
        ..Report::default()
    })
}

pub fn group_name(profile: &WageProfile) -> String {
    format!("{}, {}", if profile.sex == Sex::Male { "Men" } else { "Women" }, profile.name.to_ascii_lowercase())
}

pub fn wages_of(year: i32) -> Unit {
    Unit::new(Quantity::AverageWages, 2).basis(format!("of {year}"))
}

fn examples(inputs: &Inputs) -> [Action; 4] {
    let rate = (1000.0 * inputs.law.contributions.total_rate.last() + 20.0).round().min(1000.0) / 1000.0;
    [
        Action::new("Try two points more in contributions", View::Reforms, format!("law.contribution_rate={rate}")),
        Action::new("Try new pensions a tenth lower", View::Reforms, "law.uplift=-0.1"),
        Action::new("See Czechia’s reform of 1996", View::Reforms, "reform=czechia-1996"),
        Action::new("See Hungary’s of 1998", View::Reforms, "reform=hungary-1998"),
    ]
}

/// The results, and the part of them that the user has picked out.
struct Shown<'a> {
    inputs: &'a Inputs,
    laws: &'a Laws,
    effects: &'a Effects,
    group: usize,
    is_switcher: bool,
}

impl Shown<'_> {
    fn mean(&self, sex: Sex, measure: impl Fn(Effect) -> f64) -> Option<f64> {
        self.effects.mean(first_of(sex, &self.inputs.cohorts.profiles)?, self.is_switcher, measure)
    }

    fn finding(&self) -> String {
        if self.laws.provisions.is_empty() {
            return "Nothing has changed yet: move any rule of the law to see who wins and who loses.".into();
        }
        let outcome = |(sex, people): (Sex, &str)| {
            Some(match self.mean(sex, Effect::change)? {
                change if change.abs() < NEGLIGIBLE => format!("{people} are about as well off as before"),
                change => format!(
                    "{people} {} {:.1} years of average pay",
                    if change < 0.0 { "lose" } else { "gain" },
                    change.abs()
                ),
            })
        };
        let outcomes: Vec<_> = [(Sex::Male, "men"), (Sex::Female, "women")].into_iter().filter_map(outcome).collect();
        format!("Under {}, on average over those not yet retired, {}.", self.laws.name, outcomes.join(", and "))
    }

    /// A rise that is held back makes the wait for the first one differ from cohort to cohort.
    fn zigzag(&self) -> Option<String> {
        let threshold = self
            .laws
            .after
            .latest()
            .indexation
            .threshold
            .last()
            .max(self.laws.before.latest().indexation.threshold.last());
        (threshold > 0.0).then(|| {
            let threshold = Unit::rate().decimals(0).format(threshold);
            format!("The zigzag is the law’s: pensions rise only once prices have risen by {threshold}, so some cohorts wait longer for their first rise.")
        })
    }

    fn figures(&self) -> Vec<Figure> {
        let unit = || wages_of(self.laws.year);
        let mean = |name, label, sex| {
            let method = "The change in expected pensions less contributions from the reform year on, in present values. It is \
                          the plain mean over all cohorts born and not yet retired, for this sex’s first wage profile.";
            Figure::new(name, label, self.mean(sex, Effect::change), unit(), method)
        };
        let profiles = &self.inputs.cohorts.profiles;
        let all = (0..profiles.len()).flat_map(|group| self.effects.cohorts.clone().map(move |year| (group, year)));
        let changes: Vec<_> =
            all.map(|(group, year)| (self.effects.at(group, self.is_switcher, year).change(), group, year)).collect();
        let extreme = |name, label, sign: f64| {
            let found = changes
                .iter()
                .filter(|found| sign * found.0 > 1e-9)
                .max_by(|a, b| (sign * a.0).total_cmp(&(sign * b.0)));
            let who = found.map_or(String::new(), |&(_, group, year)| {
                format!("{}, born {year}", group_name(&profiles[group]).to_ascii_lowercase())
            });
            Figure::new(
                name,
                label,
                found.map(|found| found.0),
                unit(),
                "The largest among all cohorts and wage profiles.",
            )
            .or_say(if sign < 0.0 { "No losers" } else { "No winners" })
            .remark(who)
        };
        vec![
            mean("mean_change_men", "Change for men", Sex::Male),
            mean("mean_change_women", "Change for women", Sex::Female),
            extreme("largest_loss", "Largest loss", -1.0),
            extreme("largest_gain", "Largest gain", 1.0),
        ]
    }
}
