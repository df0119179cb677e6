//! People: their ages and sexes, how long they live, and how many there will be.

mod age;
mod by_earnings;
mod country;
mod life_table;
mod longevity;
mod medium_path;
mod mortality;
mod outlook;
mod own_tables;
mod population;
mod sex;
mod sex_split;
mod survival;
mod yearly;

pub use age::{Age, AgeSpan};
pub use by_earnings::{Gradient, LOW_AND_HIGH};
pub use country::{Country, countries};
pub use life_table::{AGES, AgeRow, LifeTable};
pub use longevity::{ExpectancyPath, Longevity};
pub use medium_path::MediumPath;
pub use mortality::Mortality;
pub use outlook::{Demography, LAST_YEAR};
pub use population::People;
pub use sex::{BySex, Sex};
pub use survival::{CohortSurvival, DeathAt, Survival, Timing, TwoStage};
pub use yearly::Yearly;
