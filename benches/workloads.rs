//! Times one workload natively, for the browser's benchmarks to set beside their own.
//!
//!     cargo bench --bench workloads -- NAME QUERY REPEATS
//!
//! It prints the milliseconds of one run, followed by the workload's numbers, as JSON.

use std::time::Instant;

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let [name, query, repeats] = &arguments[..] else { return };
    let repeats: u32 = repeats.parse().expect("a number of repeats");
    let mut work = paygo_studies::dispatch::workloads::workload(name, query).expect("a valid workload");
    let (mut numbers, began) = (work(), Instant::now());
    for _ in 0..repeats {
        numbers = work();
    }
    numbers.insert(0, 1000.0 * began.elapsed().as_secs_f64() / f64::from(repeats));
    println!("{}", serde_json::json!(numbers));
}
