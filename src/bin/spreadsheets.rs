//! The second WebAssembly module, which runs in web workers and is loaded only when needed.

fn main() {}

#[cfg(target_arch = "wasm32")]
mod exports {
    use wasm_bindgen::prelude::wasm_bindgen;

    #[wasm_bindgen]
    pub fn handle(job: &[u8], bytes: &[u8]) -> Vec<u8> {
        paygo::ui::handle_job(job, bytes)
    }

    /// The milliseconds that one run took, followed by its numbers.
    #[wasm_bindgen]
    pub fn benchmark(name: &str, query: &str, country: &str, file: &[u8], repeats: u32) -> Result<Vec<f64>, String> {
        paygo::ui::repeat_workload(name, query, (country, file), repeats)
    }
}
