//! Wage profiles from a survey with a row a person: a weighted regression of log wage on age.

mod columns;
mod regression;
#[cfg(test)]
mod tests;

use columns::{Person, Survey};
use paygo_engine::demography::Sex;
use paygo_engine::math::rounded;
use serde::{Deserialize, Serialize};

use super::grid::Sheet;
use super::interview::{Interview, Stop};
use super::{ImportError, Imported};

/// With the average of each sex, this many make the sixteen profiles that a scenario can show.
const MOST_GROUPS: usize = 7;

/// One group's estimated wage by age.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    pub name: String,
    pub sex: Sex,
    pub entry_age: f64,
    /// The group's mean wage over everyone's.
    pub level: f64,
    /// The coefficients of age and of its square.
    pub slope: f64,
    pub curvature: f64,
    /// The whole regression: each term, its coefficient and its standard error.
    pub terms: Vec<(String, f64, f64)>,
}

pub fn read(sheet: &Sheet, interview: &mut Interview) -> Result<Imported, Stop> {
    let survey = Survey::read(sheet, interview)?;
    if survey.groups.len() > MOST_GROUPS {
        return Err(ImportError::new(format!(
            "The group column has more than the limit of {MOST_GROUPS} values. Choose another, or none."
        ))
        .into());
    }
    let overall = mean_wage(&survey.people.iter().collect::<Vec<_>>());
    let sexes: &[Option<Sex>] = if survey.has_sex { &[Some(Sex::Male), Some(Sex::Female)] } else { &[None] };
    let groups = [(None, "Average")]
        .into_iter()
        .chain(survey.groups.iter().enumerate().map(|(at, name)| (Some(at), name.as_str())));
    let mut profiles = Vec::new();
    interview.preview.sample =
        vec![["Group", "Term", "Coefficient", "Standard error", "Rows", "R²"].map(String::from).into()];
    for (&sex, (group, name)) in sexes.iter().flat_map(|sex| groups.clone().map(move |group| (sex, group))) {
        let people: Vec<_> = survey
            .people
            .iter()
            .filter(|person| person.sex == sex && group.is_none_or(|group| person.group == group))
            .collect();
        if people.is_empty() {
            continue;
        }
        let title =
            sex.map_or(name.into(), |sex| format!("{name}, {}", if sex == Sex::Male { "men" } else { "women" }));
        let fit = regression::fit(&survey, &people).map_err(|cause| ImportError::new(format!("{title}: {cause}")))?;
        interview.preview.sample.extend(fit.rows(&title));
        let [slope, curvature] = fit.by_age(survey.years_before_experience);
        let level = rounded(mean_wage(&people) / overall, 4);
        let profile = |sex| Profile {
            name: name.into(),
            sex,
            entry_age: survey.entry_age,
            level,
            slope,
            curvature,
            terms: fit.terms(),
        };
        profiles.extend(Sex::ALL.into_iter().filter(|own| sex.is_none_or(|sex| sex == *own)).map(profile));
    }
    profiles.sort_by_key(|profile| profile.sex);
    Ok(Imported::Profiles(profiles))
}

fn no_rows() -> ImportError {
    ImportError::new("No table was found with a heading row and a row for each person.")
}

fn mean_wage(people: &[&Person]) -> f64 {
    people.iter().map(|person| person.weight * person.log_wage.exp()).sum::<f64>()
        / people.iter().map(|person| person.weight).sum::<f64>()
}
