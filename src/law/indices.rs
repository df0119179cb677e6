use std::ops::RangeInclusive;
use std::rc::Rc;

use super::{Economy, Law};
use crate::demography::{Age, AgeSpan, CohortSurvival, Mortality, Sex, Survival, Timing};
use crate::math::{Index, Memo};

/// The furthest back that a rule may look from any year.
const LONGEST_LAG: i32 = 6;

/// All that a law refers to outside itself: prices, wages, its own past rises, and mortality.
pub struct Indices {
    pub economy: Economy,
    /// One in the base year.
    pub prices: Index,
    /// The nominal average wage.
    pub wages: Index,
    pub net_wages: Index,
    /// What one unit of pension in payment becomes, and one unit of its flat part.
    pub pensions: Index,
    pub flat_pensions: Index,
    /// What one unit in a notional account becomes.
    pub notional: Index,
    mortality: Option<Rc<Mortality>>,
    /// A cohort's earnings classes all ask for the same terms, one after the other.
    notional_terms: Memo<(i32, Age), NotionalTerms>,
    annuity_prices: Memo<(i32, Age, f64), f64>,
}

/// What mortality means for the accounts of those who retire at one age, women and men together.
pub struct NotionalTerms {
    /// By age: how many were alive in mid-year for each who lives to retire.
    pub inheritance: Vec<f64>,
    pub divisor: f64,
}

impl Indices {
    /// `mortality` is needed only by a law that prices annuities.
    pub fn new(economy: &Economy, law: &Law, years: &RangeInclusive<i32>, mortality: Option<Rc<Mortality>>) -> Self {
        let base_year = economy.base_year;
        let mentioned = law
            .amounts
            .years()
            .chain(law.guarantee.law.iter().flat_map(|other| other.amounts.years()))
            .chain([base_year]);
        let years = mentioned.clone().fold(*years.start(), i32::min)..=mentioned.fold(*years.end(), i32::max);
        let wider = years.start() - LONGEST_LAG..=*years.end();
        let prices = Index::compound(&wider, (base_year, 1.0), |year| economy.inflation.at(year));
        let wages =
            Index::compound(&wider, (base_year, economy.average_wage), |year| economy.nominal_wage_growth(year));
        let mut indices = Self {
            net_wages: wages.scaled(|year| 1.0 - economy.wage_tax.at(year)),
            notional: Index::compound(&wider, (base_year, 1.0), |year| {
                (1.0 + economy.nominal_wage_growth(year)) * (1.0 + law.accounts.margin.at(year)) - 1.0
            }),
            notional_terms: Memo::new(),
            annuity_prices: Memo::new(),
            pensions: prices.clone(),
            flat_pensions: prices.clone(),
            economy: economy.clone(),
            prices,
            wages,
            mortality,
        };
        (indices.pensions, indices.flat_pensions) = law.indexation.levels(&law.amounts, &indices, &years);
        indices
    }

    /// `net = average net wage × (gross / average wage)^(1 − progressivity)`
    pub fn net_of_tax(&self, wage: f64, year: i32) -> f64 {
        self.net_wages.at(year) * (wage / self.wages.at(year)).powf(1.0 - self.economy.tax_progressivity)
    }

    pub(super) fn notional_terms(&self, birth_year: i32, age: Age) -> Rc<NotionalTerms> {
        self.notional_terms.of(&(birth_year, age), || {
            let (lives, award_year) = (self.lives(birth_year), birth_year + age.completed_years());
            let alive = |age: f64| lives.iter().map(|life| life.at(age)).sum::<f64>();
            let at_award = alive(age.years()).max(f64::MIN_POSITIVE);
            NotionalTerms {
                inheritance: (0..age.completed_years())
                    .map(|worked| alive(f64::from(worked) + 0.5) / at_award)
                    .collect(),
                divisor: self.annuity(birth_year, age, &|year| {
                    self.pensions.ratio(award_year, year) / self.notional.ratio(award_year, year)
                }),
            }
        })
    }

    /// The price, at a real rate of interest, of an annuity that starts at one and is indexed like a pension.
    pub(super) fn annuity_price(&self, birth_year: i32, age: Age, interest: f64) -> f64 {
        let award_year = birth_year + age.completed_years();
        let weight = |year: i32| {
            self.pensions.ratio(award_year, year)
                / self.prices.ratio(award_year, year)
                / (1.0 + interest).powi(year - award_year)
        };
        *self.annuity_prices.of(&(birth_year, age, interest), || self.annuity(birth_year, age, &weight))
    }

    fn lives(&self, birth_year: i32) -> [CohortSurvival; 2] {
        let mortality = self.mortality.as_ref().expect("a law that prices annuities is given mortality");
        Sex::ALL.map(|sex| CohortSurvival::new(mortality, sex, birth_year, Age::default()))
    }

    /// The price at `age` of one a year for life, paid in mid-year, the same for women and men, where `weight` is
    /// what a unit paid in each calendar year is worth at the start.
    ///
    /// # Panics
    /// If the indices were built without mortality.
    fn annuity(&self, birth_year: i32, age: Age, weight: &dyn Fn(i32) -> f64) -> f64 {
        let lives = self.lives(birth_year);
        let both = |share: &dyn Fn(&CohortSurvival) -> f64| lives.iter().map(share).sum::<f64>();
        let value = |year_of_age: i32| {
            let span = AgeSpan::year_of_age(year_of_age).overlap(AgeSpan::new(age, Age::LIMIT));
            span.years() * weight(birth_year + year_of_age) * both(&|life| life.share_paid(span, Timing::Middle))
        };
        (age.completed_years()..Age::LIMIT.completed_years()).map(value).sum::<f64>()
            / both(&|life| life.at(age.years()))
    }
}
