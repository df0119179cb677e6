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

// Much of the library serves only the page, so the wasm build is the one that finds dead code.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]
#![warn(missing_docs)]

mod analysis;
mod career;
mod demography;
mod import;
mod law;
mod math;
mod scenario;
mod scheme;
#[cfg(any(test, target_arch = "wasm32"))]
mod teaching;
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub mod ui;
/// Chart geometry needs no browser, so it is tested natively.
#[cfg(all(test, not(target_arch = "wasm32")))]
mod ui {
    mod geometry;
}

#[doc(hidden)]
pub use analysis::workloads::workload;
pub use analysis::{Report, analyse};
pub use import::life_expectancies;
pub use scenario::{LinkTooLong, Opened, Problem, Scenario, View};
