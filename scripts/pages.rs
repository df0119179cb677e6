//! Writes the still pages as JSON, for scripts/site/pages.js.

use std::error::Error;
use std::path::PathBuf;

fn main() -> Result<(), Box<dyn Error>> {
    let folder =
        PathBuf::from(std::env::var_os("TRUNK_STAGING_DIR").ok_or("Trunk runs this, as a step of `make build`")?);
    Ok(std::fs::write(folder.join("pages.json"), serde_json::to_vec(&paygo::pages::all()?)?)?)
}
