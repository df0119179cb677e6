use paygo_engine::career::Career;
use paygo_model::careers::Study;
use paygo_scenario::{Inputs, Named, Problem, Rules};

use super::{Fill, unknown};
use crate::analysis::returns::Eligibility;

pub fn measure(inputs: &Inputs, fill: Fill) -> Result<(), Problem> {
    let study = Study::of(inputs)?;
    let eligibility = Eligibility::of(inputs, &study);
    let conditions = eligibility.as_ref().and_then(|eligibility| eligibility.conditions.as_ref());
    fill(&|value| {
        let rules =
            Rules::NAMES.iter().find(|named| named.1 == value.of).map(|named| named.0).ok_or_else(|| unknown(value));
        let (returns, formula) =
            (rules.clone().map(|rules| study.under(rules)), rules.map(|rules| study.formula(rules)));
        let sample = returns.clone().map(|returns| returns.map(|returns| &returns.sample));
        let careers =
            returns.map(|returns| study.careers.iter().zip(returns.into_iter().flat_map(|returns| &returns.rates)));
        let at_quantile = |pair: &(&Career, &f64)| {
            sample.clone().is_ok_and(|sample| sample.and_then(|sample| sample.quantile(value.at)) == Some(*pair.1))
        };
        let kept = careers.clone().map(|careers| {
            careers.filter(|pair| conditions.is_some_and(|conditions| conditions.allow(*pair.0))).map(|pair| *pair.1)
        });
        let count = study.careers.len() as f64;
        Ok(match &value.measure[..] {
            "careers" => Some(count),
            "iqr_ratio" => study.iqr_ratio(),
            "mean" => sample?.and_then(|sample| sample.mean()),
            "standard_deviation" => sample?.and_then(|sample| sample.variance()).map(f64::sqrt),
            "quantile" => sample?.and_then(|sample| sample.quantile(value.at)),
            "length_at_quantile" => careers?.find(at_quantile).map(|pair| pair.0.length.years()),
            "age_at_quantile" => careers?.find(at_quantile).map(|pair| pair.0.retirement_age.years()),
            "share_below" => Some(careers?.filter(|pair| *pair.1 < value.at).count() as f64 / count),
            "share_in_band" => match &eligibility {
                Some(eligibility) => {
                    Some(careers?.filter(|pair| eligibility.band.contains(pair.1)).count() as f64 / count)
                }
                None => None,
            },
            "base" => formula?.map(|formula| formula.base),
            "for_service" => formula?.map(|formula| formula.for_service),
            "for_age" => formula?.map(|formula| formula.for_age),
            "squared_error" => formula?.map(|formula| formula.quality.squared_error),
            "years_required" => conditions.map(|conditions| conditions.shortest.years()),
            "earliest_age" => conditions.map(|conditions| conditions.ages.start().years()),
            "latest_age" => conditions.map(|conditions| conditions.ages.end().years()),
            "lowest_kept" => kept?.reduce(f64::min),
            "highest_kept" => kept?.reduce(f64::max),
            _ => return Err(unknown(value)),
        })
    })
}
