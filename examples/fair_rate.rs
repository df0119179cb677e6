//! The Rust API: change a preset, read figures from its report, and get a link that opens it on the site.
//!
//!     cargo run --example fair_rate

use paygo::{Scenario, View, analyse};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut scenario = Scenario::preset("brazil-2009")?;
    for discount_rate in ["2%", "3%", "4%"] {
        scenario.set("economy.discount_rate", discount_rate)?;
        let report = analyse(View::Worker, &scenario)?;
        let fair_rate = report.figure("fair_rate").ok_or("this worker has no fair rate")?;
        println!("Discounted at {discount_rate}, the fair contribution rate is {:.1}%.", 100.0 * fair_rate);
    }
    println!("{}", scenario.link(View::Worker)?);
    Ok(())
}
