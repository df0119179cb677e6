//! Part of a cohort that has not yet claimed, by state and by whole years of service.

/// More years than anyone can serve.
const MOST_YEARS: usize = 112;

/// Shares of the whole cohort.
#[derive(Clone)]
pub struct Stock {
    pub never: f64,
    /// By service, up to `length`.
    members: [Members; MOST_YEARS],
    length: usize,
    /// Their sums, and the same weighted by service.
    pub all: Members,
    pub service: Members,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Members {
    pub active: f64,
    pub inactive: f64,
}

/// What becomes of each state at a birthday. The rates of a state need not add up to one.
#[derive(Clone, Copy)]
pub struct Rates {
    pub of_active: Members,
    pub of_inactive: Members,
    /// Of the never insured: those who enter, and those who do not.
    pub entry: f64,
    pub no_entry: f64,
}

impl Members {
    #[inline(always)]
    pub fn total(self) -> f64 {
        self.active + self.inactive
    }

    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        Self { active: self.active + other.active, inactive: self.inactive + other.inactive }
    }

    #[inline(always)]
    pub fn times(self, factor: f64) -> Self {
        Self { active: self.active * factor, inactive: self.inactive * factor }
    }

    #[inline(always)]
    fn moved(self, rates: &Rates) -> Self {
        rates.of_active.times(self.active).plus(rates.of_inactive.times(self.inactive))
    }
}

impl Rates {
    /// Nobody changes state, and all are multiplied by a factor.
    pub fn staying(factor: f64) -> Self {
        let (of_active, of_inactive) =
            (Members { active: factor, inactive: 0.0 }, Members { active: 0.0, inactive: factor });
        Self { of_active, of_inactive, entry: 0.0, no_entry: factor }
    }
}

impl Stock {
    pub fn new(never: f64) -> Self {
        Self {
            never,
            members: [Members::default(); MOST_YEARS],
            length: 0,
            all: Members::default(),
            service: Members::default(),
        }
    }

    #[inline(always)]
    pub fn total(&self) -> f64 {
        self.never + self.all.total()
    }

    pub fn by_service(&self) -> &[Members] {
        &self.members[..self.length]
    }

    /// Moves people between the states. A share of the active then serves the year.
    pub fn advance(&mut self, rates: &Rates, serving: f64) {
        let entrants = self.never * rates.entry;
        self.never *= rates.no_entry;
        if self.length == 0 && entrants == 0.0 {
            return;
        }
        self.length = (self.length.max(1) + usize::from(serving > 0.0)).min(MOST_YEARS);
        // Scalar on purpose: in WebAssembly, packing each pair into a vector costs several times what it saves.
        let (mut rising, mut joining) = (0.0, entrants);
        for members in &mut self.members[..self.length] {
            let moved = members.moved(rates);
            let active = moved.active + joining;
            *members = Members { active: active - active * serving + rising, inactive: moved.inactive };
            (joining, rising) = (0.0, active * serving);
        }
        (self.all, self.service) = (self.all.moved(rates), self.service.moved(rates));
        self.all.active += entrants;
        self.service.active += self.all.active * serving;
    }

    /// Gives another stock a share of each state, which may depend on service.
    #[inline(always)]
    pub fn give(&mut self, to: &mut Self, share: impl Fn(f64) -> Members) {
        if self.length == 0 {
            return;
        }
        to.length = to.length.max(self.length);
        let (mut all, mut service) = (Members::default(), Members::default());
        let (mut all_left, mut service_left) = (all, service);
        for years in 0..self.length {
            let (own, share) = (self.members[years], share(years as f64));
            let given = Members { active: own.active * share.active, inactive: own.inactive * share.inactive };
            let left = own.plus(given.times(-1.0));
            (self.members[years], to.members[years]) = (left, to.members[years].plus(given));
            (all, service) = (all.plus(given), service.plus(given.times(years as f64)));
            (all_left, service_left) = (all_left.plus(left), service_left.plus(left.times(years as f64)));
        }
        (self.all, self.service, to.all, to.service) =
            (all_left, service_left, to.all.plus(all), to.service.plus(service));
        self.trim();
        to.trim();
    }

    fn trim(&mut self) {
        while self.length > 0 && self.members[self.length - 1].total() == 0.0 {
            self.length -= 1;
        }
    }

    /// The same share of everyone, the never insured included.
    pub fn give_share(&mut self, to: &mut Self, share: f64) {
        self.give(to, |_| Members { active: share, inactive: share });
        (to.never, self.never) = (to.never + share * self.never, (1.0 - share) * self.never);
    }

    pub fn clear(&mut self) {
        self.members[..self.length].fill(Members::default());
        (self.never, self.length, self.all, self.service) = (0.0, 0, Members::default(), Members::default());
    }

    /// Changes the members with each number of years, up to so many.
    pub fn edit(&mut self, length: usize, mut edit: impl FnMut(usize, &mut Members)) {
        (self.length, self.all, self.service) =
            (self.length.max(length).min(MOST_YEARS), Members::default(), Members::default());
        for (years, members) in self.members[..self.length].iter_mut().enumerate().rev() {
            edit(years, members);
            (self.all, self.service) = (self.all.plus(*members), self.service.plus(members.times(years as f64)));
        }
    }
}
