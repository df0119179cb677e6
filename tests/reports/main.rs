//! Every preset's report in every view. The reports are computed once, and each module checks another side of them.

mod figures;
mod findings;
mod labels;
mod matrix;
mod released;
mod wording;

use serde::de::DeserializeOwned;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn read<T: DeserializeOwned>(path: &str) -> T {
    serde_json::from_slice(&std::fs::read(format!("{ROOT}/{path}")).unwrap()).unwrap()
}
