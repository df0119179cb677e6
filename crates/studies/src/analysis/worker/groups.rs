//! Women and men of each group, side by side.

use paygo_model::Outcome;
use paygo_scenario::{GroupRetirement, Inputs};

use super::numbers::groups::Deal;
use crate::report::{Axis, Cell, Chart, Marker, Quantity, SEXES, Series, Style, Table, Unit, paragraph};

const MOST_GROUPS: usize = 12;

pub fn compare(inputs: &Inputs, outcome: &Outcome) -> Option<(Chart, Table)> {
    let groups = inputs.groups.list.get(..MOST_GROUPS).unwrap_or(&inputs.groups.list);
    if groups.is_empty() {
        return None;
    }
    let retirement = match inputs.groups.retirement {
        GroupRetirement::WhenEligible => String::from("Each retires when first entitled to a full pension."),
        GroupRetirement::WithWorker => format!("All retire at {age}.", age = inputs.worker.retirement_age),
    };
    let cut =
        (groups.len() < inputs.groups.list.len()).then(|| format!("Only the first {MOST_GROUPS} groups are shown."));
    let caption = paragraph([retirement].into_iter().chain(cut));
    let names = Axis::categories("Group", groups.iter().map(|group| group.name.clone()));
    let charged = outcome.valuation().charged_rate();
    let mut chart =
        Chart::new("groups", "Women and men, by group", names, Axis::new("Fair contribution rate", Unit::rate()))
            .caption(&caption)
            .marked(charged.map(|rate| Marker::Y(rate, "Charged".into())))
            .sideways();
    let mut rows: Vec<Vec<Cell>> = Vec::new();
    for (sex, name, tone) in SEXES {
        let mut fair_rates = Vec::new();
        for (at, group) in groups.iter().enumerate() {
            let deal = Deal::of(group, sex, outcome);
            fair_rates.push((at as f64, deal.fair_rate.unwrap_or(f64::NAN)));
            rows.push(vec![
                group.name.as_str().into(),
                name.into(),
                group.wage_growth[sex].into(),
                deal.retirement_age.years().into(),
                deal.fair_rate.into(),
                deal.rate_of_return.into(),
                deal.replacement_rate.into(),
            ]);
        }
        chart = chart.with(Series::new(name, Style::GroupedBars, tone, fair_rates));
    }
    let table = Table::new("The groups in figures", caption)
        .text_column("Group")
        .text_column("Sex")
        .column("Wage growth", Unit::rate().decimals(2).basis("real"))
        .column("Retires at", Unit::new(Quantity::Age, 1))
        .column("Fair rate", Unit::rate())
        .column("Return", Unit::rate().decimals(2).basis("real"))
        .column("Replacement", Unit::rate());
    Some((chart, table.rows(rows).folded()))
}
