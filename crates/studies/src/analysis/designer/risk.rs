//! What the random paths say, and which source of risk matters most.

use paygo_engine::law::FinancingRule;
use paygo_model::EffectiveInputs;
use paygo_scenario::{Inputs, Problem};

use super::numbers::paths::Path;
use super::numbers::risk::{by_year, one_at_a_time, share_ending, without_shocks};
use crate::report::{Axis, Chart, Figure, Report, Section, Series, Style, Tone, Unit};

const SOURCES: [&str; 4] = ["Fertility", "Mortality", "Wage growth", "Fund return"];

pub fn futures(inputs: &Inputs, paths: &[Path]) -> Result<Report, Problem> {
    let (plain, chance) = (without_shocks(inputs)?, share_ending(paths, None));
    let (first, count) = (inputs.economy.base_year, paths.len());
    let last = first + inputs.scheme.horizon - 1;
    let fan = |id, title, y: Axis, values: fn(&Path) -> &[f32]| {
        let years = by_year(paths, values);
        let at = |share: f64| years.iter().map(move |year| year.quantile(share).unwrap_or(f64::NAN));
        let calendar = || (first..).map(f64::from);
        let band = |name, tail: f64| Series {
            starts: at(tail).collect(),
            ..Series::new(name, Style::Band, Tone::Blue, calendar().zip(at(1.0 - tail)))
        };
        Chart::new(id, title, Axis::years(), y.reaching(0.0)).with_all([
            band("Nine paths in ten", 0.05),
            band("Half of the paths", 0.25),
            Series::new("Median", Style::Line, Tone::Blue, calendar().zip(at(0.5))),
            Series::new(
                "No shocks",
                Style::Dashed,
                Tone::Grey,
                calendar().zip(values(&plain).iter().map(|&value| value.into())),
            ),
        ])
    };
    let ending = |year: i32| (f64::from(year), share_ending(paths, Some(year)));
    let percent = Unit::rate().decimals(0);
    let guarantee = guarantee(inputs.effective()?.law.financed_by()).filter(|_| chance == 1.0);
    let charts = vec![
        fan("fund_fan", "The fund", Axis::new("Fund", Unit::of_gdp()), |path| &path.fund),
        fan("cost_fan", "The cost rate", Axis::new("Spending", Unit::of_payroll()), |path| &path.cost_rate),
        Chart::new(
            "exhaustion_years",
            "When the fund runs out",
            Axis::years(),
            Axis::new("Share of paths", Unit::rate()),
        )
        .with(Series::new("Runs out", Style::Bars, Tone::Orange, (first..=last).map(ending)))
        .caption(match guarantee {
            Some(why) => format!("It runs out in no path, since {why}."),
            None => format!("It lasts beyond {last} in {share} of the paths.", share = percent.format(chance)),
        })
        .controls(&["risk.paths", "risk.seed"])
        .wide(),
    ];
    let method = "The share of the random paths in which every pension is paid up to the horizon.";
    let figure = Figure::new("solvency_chance", "Chance of solvency", Some(chance), percent, method)
        .remark(format!("of {count} paths, until {last}"))
        .unless(guarantee.is_some(), "Does not apply", guarantee.unwrap_or_default());
    Ok(Report {
        figures: vec![figure.secondary()],
        sections: vec![Section::new("Random futures", charts, vec![]).text(
            "Fertility, mortality, wage growth and the fund’s return each stray from their paths by independent normal shocks, part of which \
             lasts into the next year. Their sizes are assumed, not estimated: change them under “Uncertainty”.",
        )],
        ..Report::default()
    })
}

/// Why pensions are paid whatever the future holds, which would pass for certain solvency.
fn guarantee(rule: FinancingRule) -> Option<&'static str> {
    match rule {
        FinancingRule::Fund => None,
        FinancingRule::Rate => Some("the contribution rate meets any deficit"),
        FinancingRule::Pensions => Some("pensions are cut to what can be paid"),
        FinancingRule::Budget => Some("the budget meets any deficit"),
    }
}

pub fn tornado(inputs: &Inputs) -> Result<Report, Problem> {
    let effects = one_at_a_time(inputs)?;
    let bars = |name, tone, side: usize| {
        Series::new(
            name,
            Style::Bars,
            tone,
            effects.iter().zip(0..).map(|(effect, at)| (f64::from(at), effect.1[side])),
        )
    };
    let y = Axis::new("Change in actuarial balance", Unit::of_payroll().decimals(2));
    let chart = Chart::new(
        "tornado",
        "One source of risk at a time",
        Axis::categories("Source", effects.iter().map(|effect| SOURCES[effect.0].into())),
        y,
    )
    .with_all([bars("Low", Tone::Orange, 0), bars("High", Tone::Blue, 1)])
    .caption("Each source’s average shock over the horizon is put at its 5th and its 95th percentile.")
    .sideways()
    .wide();
    Ok(Report { sections: vec![Section::new("What matters most", vec![chart], vec![])], ..Report::default() })
}
