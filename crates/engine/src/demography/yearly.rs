use std::ops::RangeInclusive;

/// A value for each year of a range. Years outside it take the nearest.
#[derive(Clone, Debug, PartialEq)]
pub struct Yearly<T> {
    pub first_year: i32,
    pub values: Vec<T>,
}

impl<T> Yearly<T> {
    pub fn from_fn(years: RangeInclusive<i32>, value: impl FnMut(i32) -> T) -> Self {
        Self { first_year: *years.start(), values: years.map(value).collect() }
    }

    #[inline(always)]
    pub fn at(&self, year: i32) -> &T {
        &self.values[((year - self.first_year).max(0) as usize).min(self.values.len() - 1)]
    }

    pub fn at_mut(&mut self, year: i32) -> &mut T {
        &mut self.values[(year - self.first_year) as usize]
    }

    /// A copy of these years.
    pub fn part(&self, years: RangeInclusive<i32>) -> Self
    where
        T: Clone,
    {
        Self::from_fn(years, |year| self.at(year).clone())
    }

    pub fn last_year(&self) -> i32 {
        self.first_year + self.values.len() as i32 - 1
    }

    pub fn years(&self) -> RangeInclusive<i32> {
        self.first_year..=self.last_year()
    }
}
