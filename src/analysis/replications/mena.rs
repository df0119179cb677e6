use super::Paper;
use super::comparison::{Case, Claim, Comparison};
use crate::analysis::debt::grid::{CASES, CENTRAL, Grid};
use crate::analysis::report::Unit;
use crate::scenario::{Problem, Scenario};
use crate::scheme::debt::Consolidation;

/// Table 2 of Robalino and Bogomolova (2006), in percent of GDP: the six debts, and the asset at prices and 4%.
const TABLE_2: [(&str, [u8; 6], i16); 12] = [
    ("djibouti-cnr-2006", [23, 19, 17, 14, 14, 12], 25),
    ("djibouti-ops-2006", [151, 113, 102, 79, 86, 67], -35),
    ("iran-csro-2006", [52, 38, 33, 25, 27, 21], -41),
    ("iran-sso-2006", [82, 64, 48, 39, 38, 32], -133),
    ("jordan-ssc-2006", [240, 173, 140, 105, 110, 84], -307),
    ("lebanon-civil-2006", [25, 20, 16, 13, 13, 11], -31),
    ("lebanon-military-2006", [58, 43, 41, 32, 35, 29], -80),
    ("morocco-cnss-2006", [50, 40, 32, 26, 26, 22], -34),
    ("morocco-cmr-2006", [111, 84, 70, 55, 57, 45], -28),
    ("morocco-rcar-2006", [11, 7, 7, 5, 6, 4], 7),
    ("west-bank-2006", [68, 50, 42, 32, 34, 26], -85),
    ("gaza-2006", [53, 40, 30, 24, 23, 19], -124),
];

/// Table 4: explicit and implicit debt, then the balances without and with the latter, for 10, 20 and 30 years.
const TABLE_4: [(&str, [f64; 2], [f64; 6]); 5] = [
    ("Djibouti", [0.65, 0.93], [3.38, 8.22, 2.00, 4.85, 1.51, 3.66]),
    ("Iran", [0.20, 0.64], [1.04, 4.37, 0.61, 2.58, 0.46, 1.95]),
    ("Jordan", [1.10, 1.05], [5.72, 11.18, 3.38, 6.60, 2.55, 4.98]),
    ("Lebanon", [1.75, 0.45], [9.10, 11.44, 5.37, 6.76, 4.06, 5.10]),
    ("Morocco", [0.70, 0.86], [3.64, 8.11, 2.15, 4.79, 1.62, 3.62]),
];

pub fn paper() -> Result<Paper, Problem> {
    let (mut debts, mut assets) = (Vec::new(), Vec::new());
    for (preset, published, asset) in TABLE_2 {
        let scenario = Scenario::preset(preset)?;
        let (name, sheets) = (&scenario.origin().name, Grid::new(&scenario.inputs)?.0);
        let debt = |case: usize| {
            Case::new(
                format!("{name}: {}", CASES[case].to_ascii_lowercase()),
                f64::from(published[case]) / 100.0,
                sheets[case].debt(),
            )
            .fitted_if(case == CENTRAL)
        };
        debts.extend((0..6).map(debt));
        assets.push((name, f64::from(asset) / 100.0, sheets[CENTRAL].asset));
    }
    let same_sign = assets.iter().filter(|asset| asset.1 * asset.2 > 0.0).count();
    let of_gdp = |decimals| Unit::of_gdp().decimals(decimals);
    Ok(Paper {
        title: "Middle East and North Africa: implicit debt",
        citation: "David Robalino and Tatyana Bogomolova (2006), “Implicit pension debt in the Middle East and North Africa: magnitude and \
                   fiscal implications”, World Bank. The schemes’ headcounts are unpublished, so the presets are stylised, and each one’s payroll is scaled to one cell.",
        comparisons: vec![
            Comparison::new("Table 2: implicit debt", of_gdp(1), debts).within_share(0.15),
            Comparison::new("Table 4: fiscal balances", of_gdp(2), TABLE_4.iter().flat_map(balances).collect())
                .within(0.0001)
                .note("From the table’s own debts, at an interest rate of 5%. Its note says 4%, which does not give its figures."),
            Comparison::new("Table 2: the asset at prices and 4%", of_gdp(0), assets.iter().map(|&(name, published, computed)| Case::new(name, published, computed)).collect())
                .note("Only the sign is a target. Most negative assets are far smaller than published, Jordan’s by a factor of eleven. They turn on early retirement and length of service, which the presets only assume."),
        ],
        claims: vec![Claim::new("The asset has the published sign in at least ten of the twelve schemes", same_sign >= 10, format!("{same_sign} of 12"))],
    })
}

fn balances(&(country, [explicit, implicit], published): &(&str, [f64; 2], [f64; 6])) -> [Case; 6] {
    std::array::from_fn(|column| {
        let (years, with) = (10 * (column as i32 / 2 + 1), column % 2 == 1);
        let balance = Consolidation { interest_rate: 0.05, years, reduction: 0.5 }
            .balance(explicit + implicit * f64::from(with), 0.04);
        Case::new(
            format!("{country}, {years} years, {} pensions", if with { "with" } else { "without" }),
            published[column] / 100.0,
            balance,
        )
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_region_meets_its_targets() {
        super::paper()
            .unwrap()
            .assert_misses(91, &["Djibouti CNR (stylised): wages, 2%", "Morocco RCAR (stylised): wages, 2%"]);
    }
}
