//! Is the scheme fair between generations?

mod charts;
mod figures;
mod numbers;
#[cfg(test)]
mod tests;
mod words;

use paygo_model::fairness::{Study, world};
use paygo_model::{BalancingRate, in_use};
use paygo_scenario::{Inputs, Problem};

use crate::report::{Report, Section, keyed, notes};

pub fn report(inputs: &Inputs) -> Result<Report, Problem> {
    let notes = notes::scheme(inputs)?;
    world(inputs)?.project(|projection| {
        let (study, balancing) = (&Study::new(inputs, projection), BalancingRate::of(projection));
        let finances = projection.finances();
        let returns = numbers::cohort_returns(study);
        let search = vec![
            charts::profit(study),
            charts::moves(study),
            charts::objective(study, balancing),
            charts::pairs(study),
        ];
        let firmness = vec![charts::oldest_age(study), charts::discounting(study)];
        Report {
            finding: words::finding(study).into(),
            notes: words::unfunded(&finances).into_iter().chain(notes::few_qualify(projection)).chain(notes).collect(),
            in_use: keyed(in_use::of_scheme(projection, &finances)),
            figures: figures::all(study, balancing),
            sections: vec![
                Section::new(
                    "Each cohort’s account",
                    charts::cohorts(study, &returns),
                    vec![charts::table(study, &returns)],
                ),
                Section::new("The rate that is fair between generations", search, vec![])
                    .text(words::fair_premium(study)),
                Section::new("How firm is it?", firmness, vec![])
                    .text("The answer turns on two choices that no data can settle."),
            ],
            ..Report::default()
        }
    })
}
