//! What the designer's levers do to the law.

use paygo_engine::demography::{Age, Sex};
use paygo_engine::law::{Averaging, Combine, Component, Payer, System};
use paygo_engine::math::Dated;
use paygo_scenario::designer::{Accounts, LeverKind};
use paygo_scenario::value::Value;
use paygo_scenario::{Inputs, Problem, components};

use crate::CachedDemography;

/// Where a ceiling or an averaging period is phased in from, if the law has none.
const NO_CEILING: f64 = 10.0;
const WHOLE_CAREER: f64 = 50.0;

/// A lever that this law leaves without meaning stays at rest.
pub fn with_levers_pulled(stated: &Inputs) -> Result<Inputs, Problem> {
    let (mut pulling, mut inputs) = (stated.clone(), stated.without_levers());
    stated.pulled_levers().filter(|lever| !lever.applies(stated)).for_each(|lever| lever.copy(&inputs, &mut pulling));
    pull_rates(&pulling, &mut inputs);
    pull_averaging(&pulling, &mut inputs);
    pull_ages(&pulling, &mut inputs)?;
    pull_transition(&pulling, &mut inputs)?;
    Ok(inputs)
}

fn pull_rates(stated: &Inputs, inputs: &mut Inputs) {
    let (levers, main, base_year) = (&stated.levers, &mut inputs.law.main, stated.economy.base_year);
    let (added, replaced) = (|old: f64, by: f64| (old + by).clamp(0.0, 1.0), |_, new| new);
    levers.contribution_rate.pull(&mut main.contributions.total_rate, base_year, added);
    levers.transfer.pull(&mut inputs.law.financing.transfer, base_year, added);
    levers.minimum_pension.pull(&mut main.minimum_pension, base_year, replaced);
    if levers.indexation.value.is_some() {
        let start = levers.indexation.first_year(base_year);
        levers.indexation.pull(&mut main.indexation.wage_weight, base_year, replaced);
        main.indexation.index.replace_from(start, None);
        if main.is_flat() {
            main.indexation.flat_tracks_amount.replace_from(start, false);
        }
    }

    let accrual = &mut main.accrual;
    let has_yearly_rate = accrual.steps.is_empty() && accrual.scale.is_empty() && accrual.base.at(base_year) == 0.0;
    let scaled = |old, by| old * (1.0 + by);
    match main.system {
        System::DefinedBenefit if has_yearly_rate => levers.accrual.pull(&mut accrual.rate, base_year, scaled),
        System::Notional => levers.accrual.pull(&mut main.account.credit_rate, base_year, scaled),
        _ => levers.accrual.pull(&mut main.uplift, base_year, |old, by| old + by + old * by),
    }
    if levers.ceiling.value.is_some() {
        let mut ceiling = main.contributions.ceiling.map(|ceiling| ceiling.unwrap_or(NO_CEILING));
        levers.ceiling.pull(&mut ceiling, base_year, replaced);
        main.contributions.ceiling =
            main.contributions.ceiling.spliced(levers.ceiling.first_year(base_year), &ceiling.map(Some));
    }
}

/// A law that averages no fixed number of years moves to the best ones, and wakes no window that it once had.
fn pull_averaging(stated: &Inputs, inputs: &mut Inputs) {
    let (lever, base_year) = (stated.levers.averaging, stated.economy.base_year);
    if lever.value.is_none() {
        return;
    }
    let (start, mut years) = (lever.first_year(base_year), inputs.law.main.reference_wage.years.clone());
    if matches!(inputs.law.main.reference_wage.averaging, Averaging::WholeCareer | Averaging::BestShare) {
        years = WHOLE_CAREER.into();
        inputs.law.main.reference_wage.window.replace_from(start, None);
        components::rule(0, "reference.averaging").amend(inputs, start, Value::Text("best".into()));
    }
    lever.pull(&mut years, base_year, |_, new| new);
    let reference = &mut inputs.law.main.reference_wage;
    reference.years = reference.years.spliced(start, &years);
}

/// A cohort is affected according to the year in which it reaches its old pension age. Each lever is an amendment
/// from its own start, so that early pensions awarded before then stand.
fn pull_ages(stated: &Inputs, inputs: &mut Inputs) -> Result<(), Problem> {
    let (rise, link, base_year) = (stated.levers.pension_age, stated.levers.life_link, stated.economy.base_year);
    let mut starts: Vec<_> = [rise, link]
        .iter()
        .filter(|lever| lever.value.unwrap_or(0.0) != 0.0)
        .map(|lever| lever.first_year(base_year))
        .collect();
    paygo_engine::math::sort_by(&mut starts, i32::cmp);
    for start in starts {
        let [years, share] =
            [rise, link].map(|lever| lever.value.filter(|_| lever.first_year(base_year) <= start).unwrap_or(0.0));
        let mortality = stated.demography.mortality()?;
        let expectancy = |year: i32| mortality.ordinary(year).life_expectancy(65);
        let before = link.first_year(base_year) - 1;
        for (sex, rule) in [(Sex::Male, "pension_age.male"), (Sex::Female, "pension_age.female")] {
            let old = &stated.law.main.eligibility.pension_age[sex];
            let age = |born: i32| {
                let year = born + old.at(born).completed_years();
                let gain = if share > 0.0 && year > before { expectancy(year) - expectancy(before) } else { 0.0 };
                let added = years * rise.share_in(year, base_year) + share * gain * link.share_in(year, base_year);
                (born, Age::from_years((old.at(born).years() + added).clamp(0.0, 100.0)))
            };
            let (cohorts, mut path) = (rise.first_year(base_year).min(before) - 101..=base_year + 150, old.clone());
            cohorts
                .map(age)
                .skip_while(|&(born, age)| age == old.at(born))
                .for_each(|(born, age)| path.replace_from(born, age));
            components::rule(0, rule).amend(inputs, start, Value::Path(path.map(|age| Some(age.years()))));
        }
    }
    Ok(())
}

/// All that the main contribution pays for gives up a share of each later year to a new component.
fn pull_transition(stated: &Inputs, inputs: &mut Inputs) -> Result<(), Problem> {
    let mut moved = Dated::constant(0.0);
    stated.levers.transition.pull(&mut moved, stated.economy.base_year, |_, share| share);
    if moved == 0.0.into() {
        return Ok(());
    }
    let why = "The accounts would be one component too many: the limit is 12 in a law.";
    let place = inputs.free_place().ok_or(Problem::at(LeverKind::Transition.field().key, why))?;
    let law = &mut inputs.law;
    if law.components().count() == 1 {
        // It had nothing to be set against.
        law.main.combination.way = Combine::Adds;
    }
    law.funded.rate = law.funded.rate.zip(&moved, |rate, moved| rate * (1.0 - moved));
    for old in [&mut law.main].into_iter().chain(law.others.iter_mut().filter(|other| other.payer == Payer::Main)) {
        old.coverage.scale(&moved.map(|moved| 1.0 - moved));
    }
    for other in law.others.iter_mut().filter(|other| other.payer != Payer::Main) {
        let against = &mut other.combination.against;
        against.extend(against.first().filter(|row| row.0 == 1).map(|row| (place as i32 + 1, row.1)));
        paygo_engine::math::sort_by(against, |a, b| a.0.cmp(&b.0));
        against.dedup_by_key(|row| row.0);
    }
    *inputs.component_mut(place) = new_accounts(&inputs.law.main, stated.levers.moves_to, moved);
    Ok(())
}

fn new_accounts(main: &Component, kind: Accounts, moved: Dated<f64>) -> Component {
    let mut accounts = Component { payer: Payer::Main, ..components::blank().clone() };
    (accounts.coverage.years, accounts.contributions.total_rate) = (moved, main.contributions.total_rate.clone());
    accounts.untaxed = main.untaxed.clone();
    (accounts.name, accounts.system) = match kind {
        Accounts::Notional => ("New notional account".into(), System::Notional),
        Accounts::Funded => ("New funded pillar".into(), System::Funded),
    };
    if kind == Accounts::Notional {
        (accounts.account.credit_rate, accounts.service) =
            (main.contributions.total_rate.clone(), main.service.clone());
    }
    accounts
}
