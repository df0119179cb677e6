//! Natively, the `paygo` command. In WebAssembly, the page's module, which web workers load too for its engine alone.

#[cfg(target_arch = "wasm32")]
mod exports {
    use wasm_bindgen::prelude::wasm_bindgen;

    // A report makes many small allocations, which this serves faster than the standard allocator.
    #[global_allocator]
    static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

    #[wasm_bindgen]
    pub fn show() {
        paygo::ui::start();
    }

    #[wasm_bindgen]
    pub fn handle(job: &[u8], bytes: &[u8]) -> Vec<u8> {
        paygo::ui::handle_engine_job(job, bytes)
    }

    /// Hands the benchmarks' own instance a file that it would otherwise wait for.
    #[wasm_bindgen]
    pub fn supply(path: &str, file: &[u8]) {
        paygo::ui::supply(path, file);
    }

    /// The milliseconds that one run took, followed by its numbers.
    #[wasm_bindgen]
    pub fn benchmark(name: &str, query: &str, repeats: u32) -> Result<Vec<f64>, String> {
        paygo::ui::repeat_workload(name, query, repeats)
    }
}

#[cfg(target_arch = "wasm32")]
fn main() {}

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    paygo::cli::main()
}
