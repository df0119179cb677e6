use paygo_engine::career::WageProfile;
use paygo_model::reform::{Effect, Wealth, first_of};

use super::figures::wages_of;
use super::numbers::Shown;
use crate::report::{Axis, Cell, Chart, Heat, Marker, Patch, SEXES, Series, Style, Table, Tone, Unit};

fn births() -> Axis {
    Axis::new("Year of birth", Unit::year())
}

impl Shown<'_> {
    fn wealth_axis(&self, title: &str) -> Axis {
        Axis::new(title, wages_of(self.laws.year)).reaching(0.0)
    }

    fn line(&self, name: &str, style: Style, tone: Tone, measure: impl Fn(Effect) -> f64) -> Series {
        Series::new(name, style, tone, self.effects.by_cohort(self.group, self.is_switcher, measure))
    }

    fn membership(&self) -> &'static [&'static str] {
        if self.effects.has_switchers { &["worker.switcher"] } else { &[] }
    }
}

pub fn by_sex(shown: &Shown) -> Chart {
    let lines = SEXES.into_iter().filter_map(|(sex, name, tone)| {
        let group = first_of(sex, &shown.inputs.cohorts.profiles)?;
        Some(Series::new(name, Style::Line, tone, shown.effects.by_cohort(group, shown.is_switcher, Effect::change)))
    });
    let working = shown.effects.cohorts.clone().find(|&year| !shown.effects.at(0, false, year).before.is_retired);
    Chart::new("change-by-cohort", "The change in wealth", births(), shown.wealth_axis("Change"))
        .caption(
            "Expected pensions less contributions from the reform on, for the average woman and man of each cohort.",
        )
        .with_all(lines)
        .marked(working.map(|year| Marker::X(f64::from(year) - 0.5, "Retired | not yet".into())))
        .controls(shown.membership())
        .wide()
}

pub fn map(shown: &Shown) -> Chart {
    let profiles = &shown.inputs.cohorts.profiles;
    let row = |group: usize| {
        let changes = shown.effects.by_cohort(group, shown.is_switcher, Effect::change).into_iter();
        changes.map(move |(x, value)| Patch { x, y: group as f64, value, ..Patch::default() })
    };
    let patches = (0..profiles.len()).flat_map(row).collect();
    Chart::new(
        "winners",
        "Winners and losers",
        births(),
        Axis::categories("Group", profiles.iter().map(WageProfile::label)),
    )
    .heat(Heat { value: shown.wealth_axis("Change"), patches, is_diverging: true, opens: None })
    .wide()
}

pub fn levels(shown: &Shown) -> Chart {
    Chart::new("wealth-levels", "Wealth before and after", births(), shown.wealth_axis("Wealth"))
        .caption("It is highest at retirement, when all is paid in and nothing yet drawn.")
        .with(shown.line("Before", Style::Dashed, Tone::Grey, |effect| effect.before.net()))
        .with(shown.line("After", Style::Line, Tone::Blue, |effect| effect.after.net()))
        .with(shown.line("Change", Style::Line, Tone::Orange, Effect::change))
        .controls(&["show.group"])
}

pub fn parts(shown: &Shown) -> Chart {
    // A month more of work can double what little was left to pay, which would flatten the rest.
    let contributions = |effect: Effect| {
        Some(effect.relative(|wealth| wealth.contributions)).filter(|change| *change <= 1.0).unwrap_or(f64::NAN)
    };
    let changes = shown
        .effects
        .by_cohort(shown.group, shown.is_switcher, |effect| effect.relative(|wealth| wealth.contributions));
    let is_cut = changes.iter().any(|change| change.1 > 1.0);
    Chart::new(
        "wealth-parts",
        "Contributions and pensions",
        births(),
        Axis::new("Change in present value", Unit::rate()).reaching(0.0),
    )
    .caption(if is_cut { "Rises of more than 100%, close to retirement, are in the table only." } else { "" })
    .with(shown.line("Contributions", Style::Line, Tone::Orange, contributions))
    .with(shown.line("Pensions", Style::Line, Tone::Blue, |effect| effect.relative(|wealth| wealth.benefits)))
}

pub fn switching(shown: &Shown) -> Option<Chart> {
    let line = |name, is_switcher, tone| {
        Series::new(name, Style::Line, tone, shown.effects.by_cohort(shown.group, is_switcher, Effect::change))
    };
    let chart = Chart::new("switching", "Staying or switching", births(), shown.wealth_axis("Change"))
        .caption("Switchers save part of their contribution in the funded pillar, for a smaller public pension.")
        .with_all([line("Switchers", true, Tone::Orange), line("Stayers", false, Tone::Blue)]);
    shown.effects.has_switchers.then(|| chart.wide())
}

pub fn table(shown: &Shown) -> Table {
    type Part = ([&'static str; 3], fn(Wealth) -> f64);
    const PARTS: [Part; 3] = [
        (["Contributions before", "Contributions after", "Contributions change"], |wealth| wealth.contributions),
        (["Pensions before", "Pensions after", "Pensions change"], |wealth| wealth.benefits),
        (["Wealth before", "Wealth after", "Wealth change"], Wealth::net),
    ];
    let (unit, group) = (wages_of(shown.laws.year), shown.profile().label().to_ascii_lowercase());
    let mut table = Table::new(format!("Present values for every cohort: {group}"), "Pick another group below.");
    table = table.column("Born", Unit::year()).text_column("Member");
    for ([before, after, change], _) in PARTS {
        table = table.column(before, unit.clone()).column(after, unit.clone()).column(change, Unit::rate());
    }
    let row = |(year, is_switcher): (i32, bool)| {
        let effect = shown.effects.at(shown.group, is_switcher, year);
        let values =
            PARTS.into_iter().flat_map(|(_, part)| [part(effect.before), part(effect.after), effect.relative(part)]);
        let member = if is_switcher { "Switcher" } else { "Stayer" };
        [year.into(), member.into()]
            .into_iter()
            .chain(values.chain([effect.change()]).map(Cell::from))
            .collect::<Vec<_>>()
    };
    let members = [false, true].into_iter().take(1 + usize::from(shown.effects.has_switchers));
    table
        .column("Change in wealth", unit)
        .rows(members.flat_map(|member| shown.effects.cohorts.clone().map(move |year| (year, member))).map(row))
        .folded()
}
