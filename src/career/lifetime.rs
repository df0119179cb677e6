use super::Worker;
use crate::demography::{Age, AgeSpan, Survival, Timing};
use crate::law::{Award, ContributionBase, Indices, Law, TooLittleService};

/// One year of age. Amounts are real, and are those of someone who lives through it.
#[derive(Clone, Debug, Default)]
pub struct LifeYear {
    pub age: i32,
    pub year: i32,
    /// Turns this year's real amounts into nominal ones.
    pub price_level: f64,
    pub earnings: f64,
    pub base: ContributionBase,
    pub contribution_rate: f64,
    pub pension: f64,
    /// The share of the year for which the pension is due.
    pub years_retired: f64,
    /// The expected share of this year's contribution that is paid.
    pub alive_working: f64,
    /// The expected share of this year's pension that is paid.
    pub alive_retired: f64,
}

impl LifeYear {
    pub fn contribution(&self) -> f64 {
        self.base.both_pay(self.contribution_rate)
    }

    pub fn expected_contribution(&self) -> f64 {
        self.contribution() * self.alive_working
    }

    pub fn expected_pension(&self) -> f64 {
        self.pension * self.alive_retired
    }
}

/// A worker's flows under one law, from the year of entry to the oldest age.
#[derive(Clone, Debug)]
pub struct Lifetime {
    pub years: Vec<LifeYear>,
    pub award: Result<Award, TooLittleService>,
    /// Real, for a full year. Zero without a pension.
    pub first_pension: f64,
    /// Real, for a full year. Zero if no year was worked.
    pub last_wage: f64,
    pub timing: Timing,
}

impl Lifetime {
    pub fn new(worker: &Worker, law: &Law, indices: &Indices, survival: &dyn Survival, timing: Timing) -> Self {
        Self::from_year(worker.member.birth_year, worker, law, indices, survival, timing)
    }

    /// Leaves out the flows before a year, though not the rights that they earned.
    pub fn from_year(
        from: i32,
        worker: &Worker,
        law: &Law,
        indices: &Indices,
        survival: &dyn Survival,
        timing: Timing,
    ) -> Self {
        let record = worker.record(indices);
        let career = worker.career();
        let award = law.award(worker.member, &record, career.end, indices);
        let first_age = career.start.completed_years().max(from - worker.member.birth_year);
        let year_of_life = |age| {
            let year = worker.member.birth_year + age;
            LifeYear { age, year, price_level: indices.prices.at(year), ..LifeYear::default() }
        };
        let mut years: Vec<_> = (first_age..Age::LIMIT.completed_years()).map(year_of_life).collect();

        let mut rates = law.contributions.total_rate.reader();
        for work in &record {
            let Some(flows) = years.get_mut((work.year - worker.member.birth_year - first_age) as usize) else {
                continue;
            };
            let deflator = 1.0 / flows.price_level;
            flows.earnings = work.wage * work.covered * deflator;
            flows.base = law.contributions.base(work, indices).scaled(deflator);
            flows.contribution_rate = rates.at(work.year);
            flows.alive_working = survival.share_paid(AgeSpan::year_of_age(flows.age).overlap(career), timing);
        }
        if let Ok(award) = &award {
            let mut payments = law.payments(award, indices);
            for flows in years.iter_mut().skip((award.age.completed_years() - first_age).max(0) as usize) {
                let retired = AgeSpan::year_of_age(flows.age).overlap(AgeSpan::new(award.age, Age::LIMIT));
                flows.years_retired = retired.years();
                flows.pension = payments(flows.year) * flows.years_retired / flows.price_level;
                flows.alive_retired = survival.share_paid(retired, timing);
            }
        }

        let real = |amount: f64, year: i32| amount / indices.prices.at(year);
        Self {
            years,
            first_pension: award
                .as_ref()
                .map_or(0.0, |award| real(law.payment(award, award.year, indices), award.year)),
            last_wage: record.last().map_or(0.0, |work| real(work.wage, work.year)),
            award,
            timing,
        }
    }

    /// The same life with one total contribution rate throughout.
    pub fn paying(&self, rate: f64) -> Self {
        let years = self.years.iter().map(|year| LifeYear { contribution_rate: rate, ..*year }).collect();
        Self { years, award: self.award.clone(), ..*self }
    }
}
