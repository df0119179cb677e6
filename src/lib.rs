//! An actuarial engine for public pay-as-you-go pensions.
//!
//! A link or a file gives a [`Scenario`]; [`analyse`] puts a [`View`]'s question to it and
//! returns a [`Report`].
//!
//! ```
//! let opened = paygo::Opened::from_link("#/worker?preset=brazil-2009&worker.wage_growth=0.0089");
//! let report = paygo::analyse(opened.view, &opened.scenario)?;
//! assert!((report.figure("fair_rate").unwrap() - 0.222).abs() < 0.001);
//! # Ok::<(), paygo::Problem>(())
//! ```

#![warn(missing_docs)]

mod analysis;
mod bundle;
mod career;
mod chart;
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;
mod demography;
mod dispatch;
mod evidence;
mod import;
mod law;
mod math;
mod model;
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod pages;
mod report;
mod scenario;
mod scheme;
mod teaching;
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod ui;

pub use dispatch::analyse;
#[doc(hidden)]
pub use dispatch::workloads::workload;
pub use import::life_expectancies;
pub use report::Report;
pub use scenario::{LinkTooLong, Opened, Problem, Scenario, View};
