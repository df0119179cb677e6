//! The page's module. Web workers load it too, for its engine alone.

#[cfg(target_arch = "wasm32")]
mod exports {
    use wasm_bindgen::prelude::wasm_bindgen;

    #[wasm_bindgen]
    pub fn show() {
        paygo::ui::start();
    }

    #[wasm_bindgen]
    pub fn handle(job: &[u8], bytes: &[u8]) -> Vec<u8> {
        paygo::ui::handle_engine_job(job, bytes)
    }

    /// The milliseconds that one run took, followed by its numbers.
    #[wasm_bindgen]
    pub fn benchmark(name: &str, query: &str, country: &str, file: &[u8], repeats: u32) -> Result<Vec<f64>, String> {
        paygo::ui::repeat_workload(name, query, (country, file), repeats)
    }
}

fn main() {
    #[cfg(not(target_arch = "wasm32"))]
    eprintln!("This is the site, which runs in a browser: try `make run`, or `cargo run --example run -- LINK`.");
}
