//! A whole scheme: its members as stocks and flows, their pensions, and its finances.
//!
//! Each cohort of each sex is followed alone. `membership` moves its people between states, `awards` has the law price
//! their claims, and `payout` pays those until the last death. Amounts are nominal, and headcounts those of mid-year.

mod assumptions;
mod awards;
mod balancing;
mod base_year;
mod census;
mod claiming;
mod cohort;
mod components;
mod couples;
pub mod debt;
mod finance;
pub mod generations;
pub mod membership;
mod observed;
mod paid;
mod payout;
mod premium;
mod projection;
mod records;
mod rights;
mod stock;
mod streams;
pub mod workforce;

pub use assumptions::{Inconsistent, Residents, Scheme, ServiceRow, Setting};
pub use base_year::{Check, Measure};
pub use census::Census;
pub use cohort::Outcomes;
pub use components::Projected;
pub use finance::{Account, Finances};
pub use paid::{Kind, Paid};
pub use projection::{Projection, SchemeYear};
pub use rights::Attribution;
