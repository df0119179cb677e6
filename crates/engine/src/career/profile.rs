use super::{EarningsPath, Quadratic, Worker};
use crate::demography::{Age, Sex};

/// The ages over which a profile's level is its mean.
const WORKING_AGES: std::ops::Range<i32> = 20..60;

/// A kind of worker, whose log wage is quadratic in age.
#[derive(Clone, Debug, PartialEq)]
pub struct WageProfile {
    pub name: String,
    pub sex: Sex,
    pub entry_age: Age,
    /// The mean wage over working ages, as a multiple of the average wage.
    pub level: f64,
    /// The coefficients of age and of its square.
    pub slope: f64,
    pub curvature: f64,
}

impl WageProfile {
    pub fn label(&self) -> String {
        let name = self.name.to_ascii_lowercase();
        match self.sex {
            Sex::Male => format!("Men, {name}"),
            Sex::Female => format!("Women, {name}"),
        }
    }

    /// `like`, with this sex, entry age and wage.
    pub fn worker(&self, like: &Worker) -> Worker {
        let shape = Quadratic { a: 0.0, b: self.slope, c: self.curvature };
        let mean = WORKING_AGES.map(|age| shape.at(age.into()).exp()).sum::<f64>() / WORKING_AGES.len() as f64;
        let mut worker = Worker {
            entry_age: self.entry_age,
            earnings: self.level,
            path: EarningsPath::LogQuadratic,
            ..like.clone()
        };
        (worker.curve, worker.member.sex) = (Quadratic { a: -mean.ln(), ..shape }, self.sex);
        worker
    }
}
