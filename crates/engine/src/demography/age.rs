use std::fmt;
use std::ops::{Add, Sub};

/// An age, or a length of time, in whole months.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Age(i32);

impl Age {
    /// Nobody lives beyond this age.
    pub const LIMIT: Self = Self::whole(120);

    #[inline(always)]
    pub const fn whole(years: i32) -> Self {
        Self(12 * years)
    }

    pub const fn from_months(months: i32) -> Self {
        Self(months)
    }

    /// Rounds to the nearest month.
    pub fn from_years(years: f64) -> Self {
        Self((12.0 * years).round() as i32)
    }

    #[inline(always)]
    pub fn years(self) -> f64 {
        f64::from(self.0) / 12.0
    }

    #[inline(always)]
    pub fn months(self) -> i32 {
        self.0
    }

    #[inline(always)]
    pub const fn completed_years(self) -> i32 {
        self.0.div_euclid(12)
    }
}

impl Add for Age {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Age {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl fmt::Display for Age {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (self.completed_years(), self.0.rem_euclid(12)) {
            (years, 0) => write!(out, "{years}"),
            (years, 1) => write!(out, "{years} and 1 month"),
            (years, months) => write!(out, "{years} and {months} months"),
        }
    }
}

/// The ages from `start` up to, but not including, `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AgeSpan {
    pub start: Age,
    pub end: Age,
}

impl AgeSpan {
    #[inline(always)]
    pub fn new(start: Age, end: Age) -> Self {
        Self { start, end: end.max(start) }
    }

    /// From one birthday to the next.
    #[inline(always)]
    pub fn year_of_age(age: i32) -> Self {
        Self::new(Age::whole(age), Age::whole(age + 1))
    }

    #[inline(always)]
    pub fn overlap(self, other: Self) -> Self {
        Self::new(self.start.max(other.start), self.end.min(other.end))
    }

    pub fn contains(self, age: Age) -> bool {
        self.start <= age && age < self.end
    }

    #[inline(always)]
    pub fn years(self) -> f64 {
        (self.end - self.start).years()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_month_survives_being_written_with_two_decimals() {
        for months in 0..=Age::LIMIT.months() {
            let age = Age::from_months(months);
            assert_eq!(Age::from_years(format!("{:.2}", age.years()).parse().unwrap()), age);
        }
    }

    #[test]
    fn retiring_at_sixty_and_two_months_works_two_months_of_that_year() {
        let career = AgeSpan::new(Age::whole(20), Age::from_months(722));
        assert_eq!(career.overlap(AgeSpan::year_of_age(60)).years(), 2.0 / 12.0);
        assert_eq!(career.overlap(AgeSpan::year_of_age(61)).years(), 0.0);
    }
}
