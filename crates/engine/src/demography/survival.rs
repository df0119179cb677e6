use super::{AGES, Age, AgeSpan, Mortality, Sex};

/// When in each year its payments fall.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Timing {
    Start,
    Middle,
    #[default]
    End,
}

impl Timing {
    /// The share of the year gone by at the payment.
    pub fn elapsed(self) -> f64 {
        match self {
            Self::Start => 0.0,
            Self::Middle => 0.5,
            Self::End => 1.0,
        }
    }

    /// How much of a year's growth factor has come about by the payment.
    pub fn part_of(self, growth: f64) -> f64 {
        match self {
            Self::Start => 1.0,
            Self::Middle => growth.sqrt(),
            Self::End => growth,
        }
    }
}

/// How long a person lives, for certain or in expectation.
pub trait Survival {
    /// The expected share of a payment for `span`, at most a year long, that is made.
    fn share_paid(&self, span: AgeSpan, timing: Timing) -> f64;
}

/// Certain life until an age. The last year is paid for the months lived.
#[derive(Clone, Copy, Debug)]
pub struct DeathAt(pub Age);

impl Survival for DeathAt {
    fn share_paid(&self, span: AgeSpan, _: Timing) -> f64 {
        if span.start >= self.0 {
            0.0
        } else if span.end <= self.0 {
            1.0
        } else {
            (self.0 - span.start).years() / span.years()
        }
    }
}

/// The chance of being alive at each payment, for someone alive at a given age.
#[derive(Clone, Debug)]
pub struct CohortSurvival {
    half_year: [f64; AGES],
    /// At each birthday.
    alive: [f64; AGES + 1],
}

impl CohortSurvival {
    pub fn new(mortality: &Mortality, sex: Sex, birth_year: i32, alive_at: Age) -> Self {
        Self::from_half_years(mortality.cohort_half_years(sex, birth_year), alive_at)
    }

    pub fn from_half_years(half_year: [f64; AGES], alive_at: Age) -> Self {
        let first = (alive_at.completed_years() as usize).min(AGES - 1);
        let mut alive = [1.0; AGES + 1];
        let mut left =
            if alive_at.months() % 12 == 0 { 1.0 } else { 1.0 / half_year[first].powf(2.0 * alive_at.years().fract()) };
        alive[first] = left;
        for (alive, half) in alive[first + 1..].iter_mut().zip(&half_year[first..]) {
            left *= half * half;
            *alive = left;
        }
        Self { half_year, alive }
    }

    #[inline(always)]
    pub fn in_mid_year(&self, age: usize) -> f64 {
        self.alive[age] * self.half_year[age]
    }

    /// The force of mortality is constant within each year of age.
    pub fn at(&self, age: f64) -> f64 {
        let year = (age as usize).min(AGES - 1);
        match age - year as f64 {
            0.0 => self.alive[year],
            0.5 => self.alive[year] * self.half_year[year],
            part => self.alive[year] * self.half_year[year].powf(2.0 * part),
        }
    }
}

impl Survival for CohortSurvival {
    fn share_paid(&self, span: AgeSpan, timing: Timing) -> f64 {
        let age = span.start.completed_years() as usize;
        match timing {
            _ if span != AgeSpan::year_of_age(age as i32) || age >= AGES => {
                self.at(span.start.years() + timing.elapsed() * span.years())
            }
            Timing::Start => self.alive[age],
            Timing::Middle => self.in_mid_year(age),
            Timing::End => self.alive[age + 1],
        }
    }
}

/// One table until the pension starts, and another from then on.
pub struct TwoStage {
    working: CohortSurvival,
    retired: CohortSurvival,
    claim_age: Age,
    reaches_pension: f64,
}

impl TwoStage {
    /// `retired` is for someone alive at `claim_age`. `takes_pension_for_granted` ignores the chance of dying before it.
    pub fn new(
        working: CohortSurvival,
        retired: CohortSurvival,
        claim_age: Age,
        takes_pension_for_granted: bool,
    ) -> Self {
        let reaches_pension = if takes_pension_for_granted { 1.0 } else { working.at(claim_age.years()) };
        Self { working, retired, claim_age, reaches_pension }
    }
}

impl Survival for TwoStage {
    fn share_paid(&self, span: AgeSpan, timing: Timing) -> f64 {
        if span.start < self.claim_age {
            self.working.share_paid(span, timing)
        } else {
            self.reaches_pension * self.retired.share_paid(span, timing)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_payment_is_weighted_by_survival_to_its_own_date() {
        let survival = CohortSurvival::from_half_years([0.9; AGES], Age::from_years(20.5));
        let shares = [Timing::Start, Timing::Middle, Timing::End]
            .map(|timing| survival.share_paid(AgeSpan::year_of_age(21), timing));
        assert!(shares.iter().zip([0.9, 0.81, 0.729]).all(|(share, expected)| (share - expected).abs() < 1e-12));
    }
}
