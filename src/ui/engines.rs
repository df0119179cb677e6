//! The web workers that run the engine. Each is kept for the next job.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use paygo_engine::bundle::downloaded;

use super::jobs::EngineJob;
use super::loader::Worker;

thread_local!(static IDLE: RefCell<Vec<Engine>> = const { RefCell::new(Vec::new()) });

#[derive(Clone)]
pub struct Engine {
    pub worker: Worker,
    /// How many of the page's data files it has been sent.
    files: Rc<Cell<usize>>,
}

impl Engine {
    pub async fn take() -> Result<Self, String> {
        match IDLE.with_borrow_mut(Vec::pop) {
            Some(engine) => Ok(engine),
            None => Ok(Self { worker: Worker::start::<EngineJob>().await?, files: Rc::default() }),
        }
    }

    /// Sends it the data files that the page has and it lacks.
    pub async fn catch_up(&self) -> Result<(), String> {
        while let Some((path, file)) = downloaded::nth(self.files.get()) {
            self.worker.ask::<()>(&EngineJob::File(path.into()), file, |_| ()).await?;
            self.files.set(self.files.get() + 1);
        }
        Ok(())
    }

    pub fn give_back(self) {
        IDLE.with_borrow_mut(|idle| idle.push(self));
    }
}
