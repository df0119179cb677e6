mod conditions;

pub use conditions::Conditions;

use std::ops::RangeInclusive;

use paygo_engine::career::Career;
use paygo_engine::demography::LOW_AND_HIGH;
use paygo_engine::math::Sample;
use paygo_model::careers::{Returns, Study};
use paygo_scenario::{Inputs, Problem, Rules};

/// A finer grid is thinned to about this many rows and columns for drawing.
const MOST_DRAWN: i32 = 60;

/// The conditions for retiring that best keep returns inside a band.
pub struct Eligibility<'a> {
    pub returns: &'a Returns,
    pub band: RangeInclusive<f64>,
    pub conditions: Option<Conditions>,
    /// How many careers they allow, and how many of those have a return outside the band.
    pub kept: usize,
    pub outside: usize,
}

impl<'a> Eligibility<'a> {
    /// `None` if no career has a return under the rules that are to be judged.
    pub fn of(inputs: &Inputs, study: &'a Study) -> Option<Self> {
        let returns = study.under(inputs.design.rules)?;
        let mean = returns.sample.mean()?;
        let band = conditions::band(&inputs.design, study.design.as_ref().map_or(mean, |design| design.target));
        let conditions = Conditions::best(&study.careers, &returns.rates, &band, &inputs.design);
        let is_kept = |pair: &(&Career, &f64)| conditions.as_ref().is_some_and(|best| best.allow(*pair.0));
        let kept = study.careers.iter().zip(&returns.rates).filter(is_kept);
        let (kept, outside) = (kept.clone().count(), kept.filter(|pair| !band.contains(pair.1)).count());
        Some(Self { returns, band, conditions, kept, outside })
    }

    pub fn in_use(&self) -> Vec<(&'static str, f64)> {
        let conditions = self.conditions.iter().flat_map(|best| {
            [
                ("design.years.min", best.shortest),
                ("design.age.min", *best.ages.start()),
                ("design.age.max", *best.ages.end()),
            ]
        });
        let band = [("design.band.low", *self.band.start()), ("design.band.high", *self.band.end())];
        conditions.map(|(key, age)| (key, age.years())).chain(band).collect()
    }
}

/// The careers' mean return on half, one and two average wages.
pub fn by_earnings(inputs: &Inputs, earnings_gap: f64) -> Result<[Option<f64>; 3], Problem> {
    let mut inputs = Inputs { earnings_gap, ..inputs.clone() };
    let [low, middle, high] = [LOW_AND_HIGH[0], 1.0, LOW_AND_HIGH[1]].map(|earnings| {
        inputs.worker.earnings = earnings;
        Returns::under_current_law(&inputs).map(|returns| returns.sample.mean())
    });
    Ok([low?, middle?, high?])
}

pub fn ends(returns: &Returns) -> Option<[f64; 2]> {
    Some([returns.sample.quantile(0.0)?, returns.sample.quantile(1.0)?])
}

/// The share by which the formula on service and age narrows the middle half, if that is worth saying.
pub fn narrowing(study: &Study) -> Option<f64> {
    study.iqr_ratio().filter(|&ratio| ratio < 0.95).map(|ratio| 1.0 - ratio)
}

/// That formula's lowest and highest returns, if they lie further apart than current law's.
pub fn wider_extremes(study: &Study) -> Option<[f64; 2]> {
    study
        .under(Rules::ByServiceAndAge)
        .filter(|fitted| fitted.sample.range(0.0) > study.current.sample.range(0.0))
        .and_then(ends)
}

/// The careers to draw, each with its place in the study.
pub fn drawn(study: &Study) -> Vec<(usize, Career)> {
    let thinning = |months: fn(&Career) -> i32| {
        let values = Sample::of(study.careers.iter().map(|career| months(career).into()));
        let mut values = values.values().to_vec();
        values.dedup();
        let step = values.get(1).map_or(1.0, |second| second - values[0]) as i32;
        let (first, stride) = (values[0] as i32, step * (1 + (values.len() as i32 - 1) / MOST_DRAWN));
        move |career: &Career| (months(career) - first) % stride == 0
    };
    let (by_length, by_age) =
        (thinning(|career| career.length.months()), thinning(|career| career.retirement_age.months()));
    study.careers.iter().copied().enumerate().filter(|(_, career)| by_length(career) && by_age(career)).collect()
}
