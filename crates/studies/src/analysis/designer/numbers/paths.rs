//! Projections under random fertility, mortality, wages and returns.

use std::ops::Range;
use std::rc::Rc;

use paygo_engine::demography::{Mortality, Yearly};
use paygo_engine::math::Dated;
use paygo_engine::scheme::Projection;
use paygo_model::{CachedDemography, EffectiveInputs, Lived, World};
use paygo_scenario::{Inputs, Problem};
use rand_distr::{Distribution, StandardNormal};
use rand_pcg::Pcg64;
use rand_pcg::rand_core::SeedableRng;
use serde::{Deserialize, Serialize};

/// How many paths a worker takes at a time.
pub const BATCH: i32 = 100;
/// No year's shock wipes out wages or the fund.
const WORST_YEAR: f64 = -0.9;

/// What is kept of one projection.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Path {
    /// By year, over GDP and over payroll.
    pub fund: Vec<f32>,
    pub cost_rate: Vec<f32>,
    pub exhaustion: Option<i32>,
    pub balance: f64,
}

impl Path {
    pub fn of(projection: &Projection) -> Self {
        let (finances, gdp) = (projection.finances(), &projection.gdp);
        Self {
            fund: finances.valued().iter().map(|account| (account.fund / gdp.at(account.year)) as f32).collect(),
            cost_rate: finances.valued().iter().map(|account| account.cost_rate() as f32).collect(),
            exhaustion: finances.exhaustion().map(|end| end.year),
            balance: finances.actuarial_balance(),
        }
    }
}

/// Each path has a generator of its own, so it is the same whoever computes it and in whatever order.
pub fn run(inputs: &Inputs, numbers: Range<i32>) -> Result<Vec<Path>, Problem> {
    let inputs = &*inputs.effective()?;
    World::new(inputs, 0)?.project(|plain| {
        let path = |number: i32| {
            let mut generator = Pcg64::seed_from_u64((inputs.risk.seed as u64) << 32 | number as u64);
            shocked(inputs, plain, &mut |_| StandardNormal.sample(&mut generator))
        };
        numbers.map(path).collect()
    })?
}

/// The future, after the plain projection's past, in which `draw` gives each year's standardised shock to each
/// source of risk: fertility, mortality, wage growth and the fund's return.
pub fn shocked(inputs: &Inputs, plain: &Projection, draw: &mut dyn FnMut(usize) -> f64) -> Result<Path, Problem> {
    let (risk, demography, base_year) = (&inputs.risk, &inputs.demography, inputs.economy.base_year);
    let last_year = base_year + inputs.scheme.horizon;
    let processes = [risk.fertility, risk.mortality, risk.wages, risk.returns];
    let [fertility, mortality, wages, returns] = std::array::from_fn(|source| {
        let (process, mut deviation) = (processes[source], 0.0);
        Yearly::from_fn(base_year..=last_year, |year| {
            if year > base_year {
                deviation = process.persistence * deviation + process.shock * draw(source);
            }
            deviation
        })
    });

    let mut varied = inputs.clone();
    let (economy, years) = (&inputs.economy, base_year + 1..=last_year);
    let growth = years.clone().map(|year| (year, (economy.real_wage_growth.at(year) + wages.at(year)).max(WORST_YEAR)));
    let growth = economy.real_wage_growth.spliced(base_year + 1, &Dated::stepped(0.0, growth));
    varied.economy.real_wage_growth = growth.spliced(last_year + 1, &economy.real_wage_growth);
    years.for_each(|year| {
        varied
            .economy
            .fund_return
            .replace_from(year, Some((economy.fund_return_in(year) + returns.at(year)).max(WORST_YEAR)))
    });

    let (everyone, retired) = (demography.mortality()?, demography.retired_mortality()?);
    // Annuities and links to life expectancy look at whole lives. Nothing else looks beyond the years that are projected.
    let lived = match plain.setting.law.needs_mortality() {
        true => retired.tables.first_year..=retired.tables.last_year().max(last_year),
        false => plain.setting.first_year() - 1..=last_year,
    };
    let scaled = |table: &Mortality| Rc::new(table.scaled(lived.clone(), |year| mortality.at(year).exp()));
    let (shocked, is_shared) = (scaled(&everyone), Rc::ptr_eq(&everyone, &retired));
    let retired = if is_shared { shocked.clone() } else { scaled(&retired) };

    let (path, mut people) =
        (demography.medium_path()?, plain.setting.residents.people.part(plain.setting.first_year() - 1..=base_year));
    let births_a_woman = |year| demography.total_fertility(&path, year) * fertility.at(year).exp();
    demography.project(&mut people, &path, &shocked, &births_a_woman, last_year);
    let world = World::with_people(&varied, 0, Lived { people: Rc::new(people), everyone: shocked, retired })?;
    Ok(Path::of(&plain.in_another_future(&world.setting())))
}
