use super::{Contributions, Indices, Member, WorkYear};
use crate::demography::Age;
use crate::math::Dated;

/// A second pillar: part of the contribution is saved, and the public pension is cut in return.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FundedPillar {
    /// The part of the total contribution rate that is saved, by calendar year.
    pub rate: Dated<f64>,
    /// The oldest cohort that can join.
    pub born_from: i32,
    /// The share of the public pension that a member keeps.
    pub public_share: f64,
    /// Over this many years before the award, the real return falls in a straight line to zero.
    pub glide_years: f64,
    /// The real interest rate at which the annuity is priced.
    pub annuity_rate: f64,
}

impl FundedPillar {
    pub fn exists(&self) -> bool {
        self.rate != 0.0.into()
    }

    pub fn includes(&self, member: Member) -> bool {
        member.is_switcher && member.birth_year >= self.born_from && self.exists()
    }

    /// The first year's nominal annuity that the savings buy. It is indexed like the public
    /// pension, and priced alike for both sexes.
    pub fn annuity(
        &self,
        contributions: &Contributions,
        member: Member,
        record: &[WorkYear],
        age: Age,
        indices: &Indices,
    ) -> f64 {
        let award_year = member.year_at(age);
        let mut worked = record.iter().peekable();
        let mut capital = 0.0;
        for year in record.first().map_or(award_year, |work| work.year)..=award_year {
            let glide =
                if self.glide_years > 0.0 { (f64::from(award_year - year) / self.glide_years).min(1.0) } else { 1.0 };
            capital *= (1.0 + glide * indices.economy.fund_return_in(year)) * indices.prices.ratio(year - 1, year);
            if let Some(work) = worked.next_if(|work| work.year == year) {
                capital += self.rate.at(year).min(contributions.total_rate.at(year))
                    * contributions.base(work, indices).employee;
            }
        }
        capital / indices.annuity_price(member.birth_year, age, self.annuity_rate)
    }
}
