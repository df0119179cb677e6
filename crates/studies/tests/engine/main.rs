//! The engine's tests that set up their cases as scenarios, by key.

mod demography;
mod law;
mod scheme;
mod worked_cases;
