use paygo_model::reform::{Effect, Effects, Laws};
use paygo_scenario::{Problem, Scenario};

use super::{Fill, unknown};

/// Of the group and the membership that the scenario shows, as the view does.
pub fn measure(scenario: &Scenario, fill: Fill) -> Result<(), Problem> {
    let inputs = &scenario.inputs;
    let (group, is_switcher) =
        (inputs.display.group.parse::<usize>().unwrap_or(1) - 1, inputs.worker.member.is_switcher);
    let effects = Effects::with_switchers_of(Some(group), inputs, &Laws::of(scenario))?;
    fill(&|value| {
        let born = value.at as i32;
        let profile = inputs.cohorts.profiles.get(group).ok_or_else(|| unknown(value));
        let cohort = |is_switcher| match effects.cohorts.contains(&born) {
            true => Ok(effects.at(group, is_switcher, born)),
            false => Err(unknown(value)),
        };
        let working = profile.map(|_| {
            let cohorts = effects.cohorts.clone().map(|born| (born, effects.at(group, is_switcher, born)));
            cohorts.filter(|cohort| !cohort.1.before.is_retired)
        })?;
        let levels = working.clone().map(|cohort| cohort.1.before.net());
        Ok(match &value.measure[..] {
            "mean_change" => effects.mean(group, is_switcher, Effect::change),
            "lowest_wealth_before" => levels.reduce(f64::min),
            "highest_wealth_before" => levels.reduce(f64::max),
            "hardest_hit_born_by" => {
                let older = working.filter(|cohort| cohort.0 <= born);
                older.min_by(|a, b| a.1.change().total_cmp(&b.1.change())).map(|cohort| cohort.0.into())
            }
            "wealth_before" => Some(cohort(is_switcher)?.before.net()),
            "wealth_after" => Some(cohort(is_switcher)?.after.net()),
            "contributions_after" => Some(cohort(is_switcher)?.after.contributions),
            "pensions_after" => Some(cohort(is_switcher)?.after.benefits),
            "change" => Some(cohort(is_switcher)?.change()),
            "contributions_change" => Some(cohort(is_switcher)?.relative(|wealth| wealth.contributions)),
            "pensions_change" => Some(cohort(is_switcher)?.relative(|wealth| wealth.benefits)),
            "gain_from_switching" => Some(cohort(true)?.change() - cohort(false)?.change()),
            _ => return Err(unknown(value)),
        })
    })
}
