use paygo_engine::demography::Sex;

use super::numbers::Shown;
use crate::report::{Figure, Quantity, Unit};

pub fn wages_of(year: i32) -> Unit {
    Unit::new(Quantity::AverageWages, 2).basis(format!("of {year}"))
}

pub fn all(shown: &Shown) -> Vec<Figure> {
    let unit = || wages_of(shown.laws.year);
    let mean = |name, label, sex| {
        let method = "The change in expected pensions less contributions from the reform year on, in present values. It is \
                      the plain mean over all cohorts born and not yet retired, for this sex’s first wage profile.";
        Figure::new(name, label, shown.mean_change(sex), unit(), method)
    };
    let extreme = |name, label, sign: f64| {
        let found = shown.extreme(sign);
        let who =
            found.map(|(_, group, year)| format!("{group}, born {year}", group = group.label().to_ascii_lowercase()));
        Figure::new(name, label, found.map(|found| found.0), unit(), "The largest among all cohorts and wage profiles.")
            .remark(who.unwrap_or_default())
    };
    vec![
        mean("mean_change_men", "Change for men", Sex::Male),
        mean("mean_change_women", "Change for women", Sex::Female),
        extreme("largest_loss", "Largest loss", -1.0).or_say("No losers"),
        extreme("largest_gain", "Largest gain", 1.0).or_say("No winners"),
    ]
}
