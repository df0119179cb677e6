use super::Lifetime;

/// A survivor's contributions saved in an account, from which the same pension is drawn.
pub struct FundedAccount {
    /// The real balance at the end of each year of the lifetime. A negative one is a debt.
    pub balances: Vec<f64>,
    /// `None` if there is no pension, or the account outlasts the oldest age.
    pub runs_out: Option<Exhaustion>,
}

#[derive(Clone, Copy, Debug)]
pub struct Exhaustion {
    pub age: f64,
    pub year: i32,
    /// How many years of pension the account paid.
    pub years_paid: f64,
}

impl FundedAccount {
    /// `balance(t) = balance(t − 1) · (1 + i) + (contribution − pension) · (1 + i)^(share of the year left)`
    pub fn new(lifetime: &Lifetime, real_return: impl Fn(i32) -> f64) -> Self {
        let mut account = Self { balances: Vec::with_capacity(lifetime.years.len()), runs_out: None };
        let (mut balance, mut years_paid) = (0.0, 0.0);
        for year in &lifetime.years {
            let growth = 1.0 + real_return(year.year);
            let carry = growth / lifetime.timing.part_of(growth);
            let available = balance * growth + year.contribution() * carry;
            let due = year.pension * carry;
            if account.runs_out.is_none() && due > available {
                let unpaid = year.years_retired * (1.0 - available / due);
                account.runs_out = Some(Exhaustion {
                    age: f64::from(year.age + 1) - unpaid,
                    year: year.year,
                    years_paid: years_paid + year.years_retired - unpaid,
                });
            }
            years_paid += year.years_retired;
            balance = available - due;
            account.balances.push(balance);
        }
        account
    }
}

impl Lifetime {
    /// The age by which the pensions received add up to the contributions paid, without interest.
    pub fn break_even_age(&self) -> Option<f64> {
        FundedAccount::new(self, |_| 0.0).runs_out.map(|end| end.age)
    }
}
