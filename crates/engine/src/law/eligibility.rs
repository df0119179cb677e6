//! From what age a pension may be drawn, and what drawing it early or late does to it.

use super::Member;
use super::amounts::stepwise;
use super::service::SLACK;
use crate::demography::{Age, BySex, Sex};
use crate::math::Dated;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Eligibility {
    /// By year of birth.
    pub pension_age: BySex<Dated<Age>>,
    /// `(children, cut)` in order: a woman with at least so many retires this much sooner.
    pub mothers_cut: Vec<(i32, Age)>,
    pub early_window: Age,
    /// The window opens no sooner than this, by year of birth.
    pub earliest_age: Dated<Age>,
    /// For each year before the pension age, by year of award.
    pub early_reduction: Dated<f64>,
    /// `(years early, rate)` in order: each replaces the reduction for further years.
    pub early_steps: Vec<(f64, f64)>,
    pub late_window: Age,
    /// The bonus stops growing at this age, by year of birth.
    pub latest_age: Dated<Option<Age>>,
    /// For each year after the pension age, by year of award.
    pub late_bonus: Dated<f64>,
    pub late_steps: Vec<(f64, f64)>,
    /// In order of service, sex and year of birth.
    pub routes: Vec<Route>,
    /// Whether a route with no cut lowers the age from which a member's cuts and bonuses count.
    pub routes_set_age: bool,
    /// What a link to life expectancy adds to the pension age and the routes, by year of birth.
    pub linked: Dated<Age>,
}

/// A way to an early pension for long careers. It holds for later cohorts too, until another has the same service and sex.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Route {
    pub service: f64,
    /// `None` is both.
    pub sex: Option<Sex>,
    pub born_from: i32,
    /// Zero is any age.
    pub age: Age,
    pub is_reduced: bool,
}

impl Eligibility {
    /// A mother is phased in with the older childless women who come of age in the same year as she does.
    pub fn pension_age(&self, member: Member) -> Age {
        let cuts = self.mothers_cut.iter().filter(|row| member.sex == Sex::Female && member.children >= row.0);
        let cut = cuts.map(|row| row.1).next_back().unwrap_or_default();
        let age = self.pension_age[member.sex].at(member.birth_year - cut.completed_years()) - cut;
        (age + self.linked.at(member.birth_year)).max(Age::default())
    }

    /// The earliest age without a route.
    pub fn earliest(&self, member: Member) -> Age {
        let pension_age = self.pension_age(member);
        (pension_age - self.early_window).max(self.earliest_age.at(member.birth_year)).min(pension_age)
    }

    /// The first age, from `wanted` on, at which a pension may start. `service` gives the years served by an age.
    pub fn start(&self, member: Member, wanted: Age, service: impl Fn(Age) -> f64) -> Age {
        let for_all = self.earliest(member);
        if wanted >= for_all {
            return wanted;
        }
        self.routes_of(member).fold(for_all, |start, route| match wanted.max(route.age) {
            age if age < start && service(age) + SLACK >= route.service => age,
            _ => start,
        })
    }

    /// `1 − the reductions for the years early`, or `1 + the bonuses for the years late`.
    pub fn adjustment(&self, member: Member, age: Age, service: f64) -> f64 {
        let (year, pension_age) = (member.year_at(age), self.own_age(member, age, service));
        if age >= pension_age {
            let until = self.latest_age.at(member.birth_year).map_or(age, |latest| latest.clamp(pension_age, age));
            let late = (until - pension_age).min(self.late_window).years();
            return 1.0 + stepwise(late, self.late_bonus.at(year), self.late_steps.iter().copied());
        }
        if self.routes_of(member).any(|route| !route.is_reduced && age >= route.age && service + SLACK >= route.service)
        {
            return 1.0;
        }
        let early = (pension_age - age).years();
        (1.0 - stepwise(early, self.early_reduction.at(year), self.early_steps.iter().copied())).max(0.0)
    }

    /// The age from which cuts and bonuses count. A route's service is reached as if work ran on without a break.
    fn own_age(&self, member: Member, age: Age, service: f64) -> Age {
        let routes = self.routes_of(member).filter(|route| self.routes_set_age && !route.is_reduced);
        let opening = |route: Route| route.age.max(Age::from_years(age.years() + route.service - service));
        routes.map(opening).fold(self.pension_age(member), Age::min)
    }

    /// A link to life expectancy raises a route's age, or its service if it is open at any age.
    pub fn routes_of(&self, member: Member) -> impl Iterator<Item = Route> {
        let linked = self.linked.at(member.birth_year);
        let kinds = self.routes.chunk_by(|a, b| (a.service, a.sex) == (b.service, b.sex));
        let own = kinds.filter_map(move |rows| rows.iter().rfind(|route| route.born_from <= member.birth_year));
        own.filter(move |route| route.sex.is_none_or(|sex| sex == member.sex)).map(move |&route| {
            match route.age == Age::default() {
                true => Route { service: route.service + linked.years(), ..route },
                false => Route { age: route.age + linked, ..route },
            }
        })
    }
}
