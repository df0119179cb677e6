use super::*;
use crate::{Preview, Request, Target, Workbook};

fn preview(text: &str, choices: &[(&str, &str)]) -> Result<Preview, ImportError> {
    let choices = choices.iter().map(|&(id, value)| (id.into(), value.into())).collect();
    let request = Request { target: Some(Target::Wages), choices, ..Request::default() };
    Ok(Workbook::read(text.as_bytes())?.interpret(&request))
}

fn profiles(text: &str, choices: &[(&str, &str)]) -> Vec<Profile> {
    match preview(text, choices).unwrap() {
        Preview { data: Some(Imported::Profiles(profiles)), .. } => profiles,
        other => panic!("{other:?}"),
    }
}

/// Wages that follow known curves exactly, with a city premium that is more common among the old.
fn survey() -> String {
    let row = |n: i32| {
        let (age, is_man, is_graduate) = (f64::from(20 + n % 41), n % 2 == 0, n % 3 == 0);
        let in_city = f64::from(n % 7) * 10.0 < age;
        let log_wage =
            6.0 + if is_graduate { 0.08 } else { 0.04 } * age - 0.0005 * age * age + if in_city { 0.3 } else { 0.0 };
        let [sex, school, place] = [
            if is_man { "M" } else { "F" },
            if is_graduate { "University" } else { "School" },
            if in_city { "city" } else { "village" },
        ];
        format!("{age};{sex};{school};{place};{};{}\n", 1 + n % 5, format!("{:.8}", log_wage.exp()).replace('.', ","))
    };
    format!("Survey of 2002\nAge;Sex;Education;Place;Weight;Monthly wage\n{}", (0..600).map(row).collect::<String>())
}

#[test]
fn known_curves_are_recovered_for_each_sex_and_group_once_the_city_is_held_equal() {
    let found = profiles(&survey(), &[("control:Place", "categories")]);
    let names: Vec<_> = found.iter().map(|profile| (profile.sex, profile.name.as_str())).collect();
    assert_eq!(
        names[..4],
        [(Sex::Male, "Average"), (Sex::Male, "University"), (Sex::Male, "School"), (Sex::Female, "Average")]
    );
    assert_eq!(
        [1, 2, 4, 5].map(|at| (found[at].slope, found[at].curvature)),
        [0.08, 0.04, 0.08, 0.04].map(|slope| (slope, -0.0005))
    );
    assert_ne!(profiles(&survey(), &[])[1].slope, 0.08);
}

#[test]
fn experience_is_turned_into_age() {
    // 0.1·e − 0.002·e² with e = age − 20 is 0.18·age − 0.002·age² and a constant.
    let rows: String = (0..9)
        .map(|years| format!("{years},{}\n", 0.1 * f64::from(years) - 0.002 * f64::from(years * years)))
        .collect();
    let found = profiles(&format!("exper,lnwage\n{rows}"), &[]);
    assert_eq!((found.len(), found[0].slope, found[0].curvature), (2, 0.18, -0.002));
}

#[test]
fn rows_without_a_wage_are_counted_and_a_bad_one_is_named() {
    let text = "age,wage\n20,100\n30,0\n35,n/a\n40,120\n50,130\n60,125\n";
    assert_eq!(preview(text, &[]).unwrap().facts[..2].iter().map(|fact| &fact.1[..]).collect::<Vec<_>>(), ["4", "2"]);
    assert_eq!(preview(&text.replace("120", "many"), &[]).unwrap().refusal.unwrap().row, Some(5));
}

/// log wage = 1 + 0.05 x − 0.001 x² for men, and 0.2 less for women.
fn with_schooling(sex_heading: &str) -> String {
    let row = |n: i32| {
        let (years, is_woman) = (f64::from(1 + n * 7 % 40), n % 2);
        let wage = (1.0 - 0.2 * f64::from(is_woman) + 0.05 * years - 0.001 * years * years).exp();
        format!("{wage},{},{years},{is_woman}\n", 8 + n % 11)
    };
    format!("wage,educ,exper,{sex_heading}\n{}", (0..44).map(row).collect::<String>())
}

#[test]
fn a_dummy_gives_the_sex_that_it_is_named_for_and_years_of_schooling_are_no_groups() {
    for (heading, choices, constants) in
        [("female", &[][..], [1.0, 0.8]), ("male", &[], [0.8, 1.0]), ("sex", &[("sex_of_one", "female")], [1.0, 0.8])]
    {
        let found = profiles(&with_schooling(heading), choices);
        assert_eq!(found.len(), 2);
        for (profile, constant) in found.iter().zip(constants) {
            let errors =
                profile.terms.iter().zip([constant, 0.05, -0.001]).map(|(term, expected)| (term.1 - expected).abs());
            assert!(errors.sum::<f64>() < 1e-9, "{heading}: {profile:?}");
        }
    }
    assert_eq!(preview(&with_schooling("sex"), &[]).unwrap().questions.pop().unwrap().id, "sex_of_one");
}

#[test]
fn a_refusal_leaves_the_question_that_would_mend_it() {
    let refused = preview(&with_schooling("female"), &[("group", "educ")]).unwrap();
    assert!(refused.refusal.is_some() && refused.questions.iter().any(|question| question.id == "group"));
}
