//! Do all careers get the same return, and what formula would come closer?

mod charts;
mod eligibility;
mod formula;
mod study;
mod tables;
#[cfg(test)]
mod tests;

pub use eligibility::Conditions;
pub use study::{Returns, Study, careers, net_flows};

use super::report::{Action, Figure, Report, Section, Unit};
use crate::scenario::{Inputs, Money, Named, Problem, Rules, SurvivalFrom, View};

const LOW_GROWTH: &str =
    "economy.inflation=0.02&economy.real_wage_growth=0.01&design.band.low=auto&design.band.high=auto";

pub fn report(inputs: &Inputs) -> Result<Report, Problem> {
    let study = Study::of(inputs)?;
    let shown = study.under(inputs.display.rules).unwrap_or(&study.current);
    let overview = vec![
        charts::heat_map(inputs, &study, shown),
        charts::against_age(inputs, &study, shown),
        charts::against_length(inputs, &study, shown),
    ];
    let low_growth = Action::new("Try low wage growth: 1% real, with 2% inflation", View::Returns, LOW_GROWTH);
    let mut sections = vec![Section::new("Every career", overview, vec![]).actions([low_growth])];
    sections.push(formulas(inputs, &study));
    sections.extend(conditions(inputs, &study)?);
    Ok(Report {
        finding: finding(inputs, &study),
        notes: notes(inputs, &study)?,
        figures: figures(inputs, &study),
        sections,
        ..Report::default()
    })
}

pub fn rate_unit(inputs: &Inputs) -> Unit {
    Unit::rate().decimals(2).basis(if inputs.design.basis == Money::Nominal { "nominal" } else { "real" })
}

fn finding(inputs: &Inputs, study: &Study) -> String {
    let sample = &study.current.sample;
    let (Some(lowest), Some(highest)) = (sample.quantile(0.0), sample.quantile(1.0)) else {
        return format!("None of these {} careers has a rate of return.", study.careers.len());
    };
    let unit = rate_unit(inputs).decimals(1);
    let opening = format!(
        "The same scheme returns from {} to {} a year, {}, depending on the career",
        unit.format(lowest),
        unit.format(highest),
        unit.basis
    );
    match study.iqr_ratio().filter(|&ratio| ratio < 0.95) {
        Some(ratio) => format!(
            "{opening}; a formula on service and age would bring the middle half of careers {} closer together.",
            Unit::rate().decimals(0).format(1.0 - ratio)
        ),
        None => format!("{opening}."),
    }
}

fn notes(inputs: &Inputs, study: &Study) -> Result<Vec<String>, Problem> {
    let mut notes = Vec::new();
    for (count, what) in [
        (study.current.without_pension(), "earn no pension"),
        (study.current.without_return(), "have no single rate of return"),
    ] {
        notes.extend((count > 0).then(|| {
            format!("{count} of the {} careers {what}, and are left out of the statistics.", study.careers.len())
        }));
    }
    let fitted = study.under(Rules::ByServiceAndAge).map(|returns| &returns.sample);
    if let Some(fitted) = fitted.filter(|fitted| fitted.range(0.0) > study.current.sample.range(0.0)) {
        let [low, high] =
            [0.0, 1.0].map(|end| rate_unit(inputs).decimals(1).format(fitted.quantile(end).unwrap_or_default()));
        notes.push(format!(
            "The formula on service and age does not mend the extremes: its returns run from {low} to {high}."
        ));
    }
    if inputs.death_age.is_none() {
        notes.extend(survival_note(inputs));
        notes.extend(super::data::mortality_notes(inputs)?);
    }
    Ok(notes)
}

pub fn survival_note(inputs: &Inputs) -> Option<String> {
    let note = "Pensions are weighted by survival from retirement only, which overstates returns. Actuaries weight them from entry.";
    (inputs.survival_from == SurvivalFrom::Retirement).then(|| note.into())
}

fn figures(inputs: &Inputs, study: &Study) -> Vec<Figure> {
    let sample = &study.current.sample;
    let rate = |name, label, value: Option<f64>, method| Figure::new(name, label, value, rate_unit(inputs), method);
    let career_of = |rate: Option<f64>| match study.current.rates.iter().position(|&found| Some(found) == rate) {
        Some(at) => format!("work from {} to {}", study.careers[at].entry_age(), study.careers[at].retirement_age),
        None => "no career has a return".into(),
    };
    let [lowest, highest] = [0.0, 1.0].map(|end| sample.quantile(end));
    let count = |name, label, count: usize, method| {
        Figure::new(name, label, Some(count as f64), Unit::number(0), method).secondary()
    };
    vec![
        rate("irr_mean", "Mean return", sample.mean(), "The plain mean of the careers’ internal rates of return. Every career counts once, however few people follow it.")
            .remark(format!("over {} careers", sample.values().len())),
        rate("irr_min", "Lowest return", lowest, "The lowest internal rate of return among the careers that have one.").remark(career_of(lowest)),
        rate("irr_max", "Highest return", highest, "The highest internal rate of return among the careers.").remark(career_of(highest)),
        Figure::new("iqr_ratio", "Spread left by a fairer formula", study.iqr_ratio(), Unit::rate().decimals(0),
            "The interquartile range of returns under the formula fitted to service and age, over that under current law.")
            .remark(if study.iqr_ratio().is_some() { "of today’s interquartile range" } else { "too few careers have a return" }),
        count("careers", "Careers", study.careers.len(), "Every length and retirement age of the grid whose entry age is allowed."),
        count("careers_without_pension", "With no pension", study.current.without_pension(), "Careers too short to qualify. They have no return, which is not a return of zero."),
        count("careers_without_return", "With no single return", study.current.without_return(), "Careers that earn a pension, but pay nothing in or do not live to draw it."),
    ]
}

fn formulas(inputs: &Inputs, study: &Study) -> Section {
    let mut section =
        Section::new("A fairer formula", charts::histograms(inputs, study), vec![tables::spread(inputs, study)]);
    let Some(design) = &study.design else {
        return section.text("No formula can be fitted: too few careers both pay in and live to draw a pension.");
    };
    section.charts.push(charts::fair_shares(study, design));
    section.tables.insert(0, tables::formulas(design));
    let adopt = |label, at: usize| Action::new(label, View::Returns, design.formulas[at].0.query());
    section.actions([adopt("Make L1 the law", 0), adopt("Make L2 the law", 1)]).text(format!(
        "A fair pension would give every career the same return of {}. L1 comes as close to that as a straight line in \
         service can, and L2 adds the retirement age. L2 pays {}.",
        rate_unit(inputs).format(design.target),
        design.formulas[1].0.in_words()
    ))
}

fn conditions(inputs: &Inputs, study: &Study) -> Result<Option<Section>, Problem> {
    let Some((returns, centre)) =
        study.under(inputs.design.rules).and_then(|returns| Some((returns, returns.sample.mean()?)))
    else {
        return Ok(None);
    };
    let band = eligibility::band(&inputs.design, study.design.as_ref().map_or(centre, |design| design.target));
    let [low, high] = [band.start(), band.end()].map(|&rate| rate_unit(inputs).format(rate));
    if band.is_empty() {
        return Err(Problem::at(
            "design.band.high",
            format!("The highest acceptable return ({high}) is below the lowest ({low})."),
        ));
    }
    let best = Conditions::best(&study.careers, &returns.rates, &band, &inputs.design);
    let rules = if inputs.design.rules == Rules::Current {
        "current law".into()
    } else {
        inputs.design.rules.names().0.to_ascii_uppercase()
    };
    let text = match &best {
        None => format!("Under {rules}, no conditions keep returns between {low} and {high}."),
        Some(best) => {
            let kept: Vec<_> = study.careers.iter().zip(&returns.rates).filter(|pair| best.allow(*pair.0)).collect();
            let verdict = match kept.iter().filter(|pair| !band.contains(pair.1)).count() {
                0 => "All of them return".into(),
                outside => format!("{outside} of them do not return"),
            };
            format!(
                "Under {rules}, asking for {} years of work and retirement from {} to {} keeps {} of the {} careers. {verdict} between {low} and {high}.",
                best.shortest,
                best.ages.start(),
                best.ages.end(),
                kept.len(),
                study.careers.len(),
            )
        }
    };
    Ok(Some(
        Section::new("Who may retire", vec![charts::kept(inputs, study, returns, best.as_ref())], vec![]).text(text),
    ))
}
