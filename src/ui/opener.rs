//! Holds back a link, a file or a choice of preset until the preset's files have been downloaded.

use std::rc::Rc;

use leptos::prelude::*;
use paygo_scenario::Problem;

use super::downloads::Downloads;
use super::reactive::effect;

/// Does all of its work, or none and says what it waits for.
type Attempt = Rc<dyn Fn() -> Result<(), Problem>>;

#[derive(Clone, PartialEq)]
pub enum Opening {
    Done,
    Waiting,
    Failed(Problem),
}

#[derive(Clone, Copy)]
pub struct Opener {
    pub state: RwSignal<Opening>,
    attempt: StoredValue<Option<Attempt>, LocalStorage>,
    downloads: Downloads,
}

impl Opener {
    pub fn new(downloads: Downloads) -> Self {
        let opener = Self { state: RwSignal::new(Opening::Done), attempt: StoredValue::new_local(None), downloads };
        effect(move || {
            downloads.settled.track();
            untrack(|| opener.try_again());
        });
        opener
    }

    /// Takes the place of whatever was waiting.
    pub fn start(self, attempt: Attempt) {
        self.attempt.set_value(Some(attempt));
        untrack(|| self.try_again());
    }

    pub fn cancel(self) {
        self.attempt.set_value(None);
        self.set(Opening::Done);
    }

    fn try_again(self) {
        match self.attempt.get_value().map(|attempt| attempt()) {
            Some(Err(problem)) if self.downloads.request(&problem.awaits) => self.set(Opening::Waiting),
            Some(Err(problem)) => self.set(Opening::Failed(problem)),
            _ => self.cancel(),
        }
    }

    fn set(self, state: Opening) {
        if *self.state.read_untracked() != state {
            self.state.set(state);
        }
    }
}
