use std::cell::Cell;

thread_local!(static WATCHER: Cell<fn(f64)> = const { Cell::new(|_| ()) });

/// Tells whoever is waiting what share of a long task is done.
pub fn report_progress(share: f64) {
    WATCHER.get()(share);
}

pub fn watch_progress(watcher: fn(f64)) {
    WATCHER.set(watcher);
}
