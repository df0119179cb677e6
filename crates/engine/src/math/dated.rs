/// A value that changes in steps, by calendar year or by year of birth.
///
/// Steps are in order and each one changes the value, so equal paths compare equal.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Dated<T> {
    initial: T,
    steps: Vec<(i32, T)>,
}

impl<T: Copy + PartialEq> Dated<T> {
    pub fn constant(value: T) -> Self {
        Self { initial: value, steps: Vec::new() }
    }

    /// The path with these steps, given in any order. Of two for one year, the later wins.
    pub fn stepped(initial: T, steps: impl IntoIterator<Item = (i32, T)>) -> Self {
        let mut steps: Vec<_> = steps.into_iter().collect();
        super::sort_by(&mut steps, |a, b| a.0.cmp(&b.0));
        let mut path = Self::constant(initial);
        for (year, value) in steps {
            path.replace_from(year, value);
        }
        path
    }

    pub fn at(&self, year: i32) -> T {
        match self.steps[..] {
            [.., (from, last)] if from <= year => last,
            [(first, _), ..] if first <= year => self.steps[self.steps.partition_point(|step| step.0 <= year) - 1].1,
            _ => self.initial,
        }
    }

    pub fn reader(&self) -> Reader<'_, T> {
        Reader { value: self.initial, ahead: &self.steps }
    }

    /// The value before the first step.
    pub fn initial(&self) -> T {
        self.initial
    }

    /// The value from the last step on.
    pub fn last(&self) -> T {
        self.at(i32::MAX)
    }

    pub fn steps(&self) -> &[(i32, T)] {
        &self.steps
    }

    /// Holds `value` from `year` on, dropping any later steps.
    pub fn replace_from(&mut self, year: i32, value: T) {
        self.steps.truncate(self.steps.partition_point(|&(from, _)| from < year));
        if self.last() != value {
            self.steps.push((year, value));
        }
    }

    /// Changes the value of the last step alone, which keeps the history before it.
    pub fn replace_last(&mut self, value: T) {
        match self.steps.last() {
            Some(&(year, _)) => self.replace_from(year, value),
            None => self.initial = value,
        }
    }

    pub fn changes_after(&self, year: i32) -> bool {
        self.steps.last().is_some_and(|step| step.0 > year)
    }

    /// This path without its steps after `year`.
    pub fn held_from(&self, year: i32) -> Self {
        Self { initial: self.initial, steps: self.steps[..self.steps.partition_point(|step| step.0 <= year)].to_vec() }
    }

    /// This path before `year`, and `later` from then on.
    pub fn spliced(&self, year: i32, later: &Self) -> Self {
        let mut path = self.clone();
        path.replace_from(year, later.at(year));
        later.steps.iter().filter(|step| step.0 > year).for_each(|&(from, value)| path.replace_from(from, value));
        path
    }

    pub fn map<U: Copy + PartialEq>(&self, convert: impl Fn(T) -> U) -> Dated<U> {
        let steps = self.steps.iter().map(|&(year, value)| (year, convert(value)));
        Dated::stepped(convert(self.initial), steps)
    }

    /// What two paths make together in each year.
    pub fn zip<U: Copy + PartialEq, V: Copy + PartialEq>(
        &self,
        other: &Dated<U>,
        join: impl Fn(T, U) -> V,
    ) -> Dated<V> {
        let years = self.steps.iter().map(|step| step.0).chain(other.steps.iter().map(|step| step.0));
        Dated::stepped(join(self.initial, other.initial), years.map(|year| (year, join(self.at(year), other.at(year)))))
    }

    /// Each value that it takes.
    pub fn values(&self) -> impl Iterator<Item = T> {
        [self.initial].into_iter().chain(self.steps.iter().map(|step| step.1))
    }

    /// The first year in which a step of either path sets them apart.
    pub fn first_differing_step(&self, other: &Self) -> Option<i32> {
        let years = self.steps.iter().chain(&other.steps).map(|&(year, _)| year);
        years.filter(|&year| self.at(year) != other.at(year)).min()
    }
}

/// Reads a path year after year, without searching it each time. Years must not go back.
pub struct Reader<'a, T> {
    value: T,
    ahead: &'a [(i32, T)],
}

impl<T: Copy> Reader<'_, T> {
    #[inline(always)]
    pub fn at(&mut self, year: i32) -> T {
        while let [(from, value), rest @ ..] = self.ahead
            && *from <= year
        {
            (self.value, self.ahead) = (*value, rest);
        }
        self.value
    }
}

impl<T: Copy + PartialEq> From<T> for Dated<T> {
    fn from(value: T) -> Self {
        Self::constant(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_applies_from_its_own_year() {
        let path = Dated::stepped(1, [(2040, 3), (2030, 2)]);
        assert_eq!([2029, 2030, 2039, 2040].map(|year| path.at(year)), [1, 2, 2, 3]);
    }

    #[test]
    fn replacing_from_a_year_drops_later_steps() {
        let mut path = Dated::stepped(1, [(2030, 2), (2040, 3)]);
        path.replace_from(2035, 9);
        assert_eq!(path.steps(), [(2030, 2), (2035, 9)]);
    }

    #[test]
    fn a_step_that_changes_nothing_is_not_kept() {
        assert_eq!(Dated::stepped(1, [(2030, 1)]), Dated::constant(1));
    }
}
