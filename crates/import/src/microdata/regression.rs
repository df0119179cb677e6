use paygo_engine::math::{LeastSquares, Unfittable, rounded};

use super::columns::{Person, Survey};

pub struct Fit {
    terms: Vec<String>,
    estimate: LeastSquares,
    people: usize,
    has_square: bool,
}

/// Log wage on a constant, years, perhaps their square, and the controls.
pub fn fit(survey: &Survey, people: &[&Person]) -> Result<Fit, String> {
    let column = |value: &dyn Fn(&Person) -> f64| people.iter().map(|person| value(person)).collect::<Vec<f64>>();
    let mut terms =
        vec![("Constant".to_owned(), column(&|_| 1.0)), (survey.years_name.clone(), column(&|person| person.years))];
    terms
        .extend(survey.has_square.then(|| (format!("{}²", survey.years_name), column(&|person| person.years.powi(2)))));
    let needed = terms.len();
    for (at, control) in survey.controls.iter().enumerate() {
        let Some(categories) = &control.categories else {
            terms.push((control.name.clone(), column(&|person| person.controls[at])));
            continue;
        };
        let dummies = categories.iter().enumerate().map(|(code, name)| {
            (format!("{}: {name}", control.name), column(&|person| f64::from(person.controls[at] == code as f64)))
        });
        // The first category that this group has is the one that the others are compared with.
        terms.extend(dummies.filter(|(_, values)| values.contains(&1.0)).skip(1));
    }
    let (mut terms, mut columns): (Vec<_>, Vec<_>) = terms.into_iter().unzip();
    let (wages, weights) = (column(&|person| person.log_wage), column(&|person| person.weight));
    loop {
        match LeastSquares::fit(&columns, &wages, Some(&weights)) {
            Ok(estimate) => return Ok(Fit { terms, estimate, people: people.len(), has_square: survey.has_square }),
            // A control that the others already determine changes no estimate.
            Err(Unfittable::Collinear(at)) if at >= needed => drop((terms.remove(at), columns.remove(at))),
            Err(Unfittable::Collinear(_)) => {
                return Err(format!("{} varies too little to estimate its effect.", survey.years_name));
            }
            Err(Unfittable::TooFewRows) => {
                return Err(format!("{} rows are too few for {} coefficients.", people.len(), columns.len()));
            }
        }
    }
}

impl Fit {
    /// The coefficients of age and its square, where `years = age − offset`.
    pub fn by_age(&self, offset: f64) -> [f64; 2] {
        let curvature = if self.has_square { self.estimate.coefficients[2] } else { 0.0 };
        [self.estimate.coefficients[1] - 2.0 * curvature * offset, curvature].map(|coefficient| rounded(coefficient, 6))
    }

    pub fn terms(&self) -> Vec<(String, f64, f64)> {
        let estimates = self.estimate.coefficients.iter().zip(&self.estimate.standard_errors);
        self.terms
            .iter()
            .zip(estimates)
            .map(|(term, (&coefficient, &error))| (term.clone(), coefficient, error))
            .collect()
    }

    pub fn rows(&self, title: &str) -> Vec<Vec<String>> {
        let digits =
            |number: f64, digits| if number.is_finite() { rounded(number, digits).to_string() } else { "–".into() };
        let row = |(at, term): (usize, &String)| {
            let once = |text: String| if at == 0 { text } else { String::new() };
            let [estimate, error] = [self.estimate.coefficients[at], self.estimate.standard_errors[at]];
            vec![
                once(title.into()),
                term.clone(),
                digits(estimate, 6),
                digits(error, 3),
                once(self.people.to_string()),
                once(digits(self.estimate.r_squared, 3)),
            ]
        };
        self.terms.iter().enumerate().map(row).collect()
    }
}
