//! The module that reads and writes spreadsheets, in a web worker. It is loaded only when needed.

fn main() {}

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn handle(job: &[u8], bytes: &[u8]) -> Vec<u8> {
    paygo::ui::handle_sheet_job(job, bytes)
}
