//! What the tests of every crate share.

use proptest::test_runner::{Config, RngSeed};

/// A property test that draws the same cases in every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1889), failure_persistence: None, ..Config::default() }
}

#[track_caller]
pub fn assert_near(computed: f64, expected: f64, tolerance: f64) {
    assert!((computed - expected).abs() <= tolerance, "{computed} is not within {tolerance} of {expected}");
}

/// A file of other people's data, which the repository does not hold. A test that reads one is marked `#[ignore]`, and
/// `make test` includes it where `PAYGO_REFERENCE_DIR` is set.
pub fn reference_file(path: &str) -> Vec<u8> {
    let folder = std::env::var("PAYGO_REFERENCE_DIR").expect("PAYGO_REFERENCE_DIR names the folder of reference data");
    std::fs::read(format!("{folder}/{path}")).unwrap_or_else(|error| panic!("{folder}/{path}: {error}"))
}

/// The value in an `Option`. Without one the property test's case is dropped, which proptest counts, and draws another.
#[macro_export]
macro_rules! assume_some {
    ($option:expr) => {{
        let option = $option;
        proptest::prop_assume!(option.is_some(), "{} is None", stringify!($option));
        option.unwrap()
    }};
}
