//! The state behind a page: its scenario, and the report that follows from it.

use std::sync::Arc;

use leptos::prelude::*;

use super::countries::Countries;
use super::reactive::{distinct, effect};
use super::tasks::{Status, Tasks};
use crate::analysis::tasks::Task;
use crate::analysis::{Report, analyse_quickly};
use crate::scenario::field::Field;
use crate::scenario::value::Value;
use crate::scenario::{Inputs, LinkTooLong, Opened, Problem, REFORM_KEY, Scenario, View};

#[derive(Clone, Copy)]
pub struct Session {
    pub view: Memo<View>,
    pub scenario: ReadSignal<Scenario>,
    /// The preset and the reform that the scenario starts from.
    pub origin: ReadSignal<(&'static str, Option<&'static str>)>,
    /// What was wrong with the link or file that was last opened.
    pub problems: RwSignal<Vec<Problem>>,
    /// The last good report of this view.
    pub report: Memo<Option<Arc<Report>>>,
    /// Why the scenario has no report.
    pub conflict: Memo<Option<Problem>>,
    /// The same, for the fields of a form.
    pub fault: ReadSignal<Option<Problem>>,
    pub is_loading: Memo<bool>,
    pub tasks: Tasks,
    /// Rises when the whole scenario is replaced, which discards half-typed text.
    pub epoch: RwSignal<u32>,
    /// The drag or the typing in progress. Its edits make one step of undo.
    pub gesture: StoredValue<Gesture>,
    set_view: WriteSignal<View>,
    set_scenario: WriteSignal<Scenario>,
    bad_drafts: RwSignal<usize>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Gesture {
    pub number: u32,
    key: Option<&'static str>,
}

impl Session {
    pub fn new(opened: Opened) -> Self {
        let (view, set_view) = signal(opened.view);
        let view = Memo::new(move |_| view.get());
        let (scenario, set_scenario) = signal(opened.scenario);
        let countries = Countries::current();
        let outcome = Memo::new(move |_| {
            analyse_quickly(view.get(), &scenario.read()).map(Arc::new).map_err(|problem| match &problem.awaits {
                Some(code) => {
                    countries.settled.track();
                    (!countries.request(code)).then(|| problem.clone().download_failed())
                }
                None => Some(problem),
            })
        });
        let tasks = Tasks::new();
        effect(move || {
            tasks.restart.track();
            tasks.start(
                outcome.read().as_ref().map(|report| report.tasks.clone()).unwrap_or_default(),
                &scenario.read(),
            );
        });
        let report = Memo::new(move |last: Option<&Option<Arc<Report>>>| {
            let last = || last.cloned().flatten().filter(|last| last.view == view.get());
            outcome
                .get()
                .ok()
                .map(|report| completed(report, &tasks.parts.read()))
                .filter(|report| !report.finding.is_empty())
                .or_else(last)
        });
        let conflict = Memo::new(move |_| match (outcome.get(), &*tasks.status.read()) {
            (Err(problem), _) => problem.filter(|_| !matches!(view.get(), View::Home | View::Lessons)),
            (_, Status::Failed(problem)) => Some(problem.clone()),
            _ => None,
        });
        Self {
            view,
            scenario,
            origin: distinct(move || scenario.with(|scenario| (scenario.preset, scenario.reform))),
            problems: RwSignal::new(opened.problems),
            report,
            conflict,
            fault: distinct(move || conflict.get()),
            is_loading: Memo::new(move |_| {
                matches!(*outcome.read(), Err(None)) || matches!(*tasks.status.read(), Status::Running(_))
            }),
            tasks,
            epoch: RwSignal::new(0),
            gesture: StoredValue::default(),
            set_view,
            set_scenario,
            bad_drafts: RwSignal::new(0),
        }
    }

    /// The session of the nearest page or live example.
    pub fn current() -> Self {
        expect_context()
    }

    pub fn open(self, opened: Opened) {
        self.replace(opened.scenario);
        self.set_view.set(opened.view);
        self.problems.set(opened.problems);
    }

    pub fn replace(self, scenario: Scenario) {
        self.begin_gesture(None);
        self.set_scenario.set(scenario);
        self.problems.set(Vec::new());
        *self.epoch.write() += 1;
    }

    pub fn show(self, view: View) {
        self.begin_gesture(None);
        self.set_view.set(view);
    }

    /// Makes the changes of a link's query, and shows the result in a view. A reform brings its own preset.
    pub fn follow(self, view: View, query: &str) {
        let changed = self.scenario.with_untracked(|scenario| match query.split('=').next() == Some(REFORM_KEY) {
            true => Scenario::from_query(query),
            false => scenario.inputs.with(query).map(|inputs| Scenario { inputs, ..*scenario }),
        });
        match changed {
            Ok(scenario) => {
                self.replace(scenario);
                self.set_view.set(view);
                window().scroll_to_with_x_and_y(0.0, 0.0);
            }
            Err(problem) => self.problems.set(vec![problem]),
        }
    }

    /// The whole address that reopens this page.
    pub fn address(self) -> Result<String, LinkTooLong> {
        self.scenario.read().link(self.view.get()).map(|link| super::address::absolute(&link))
    }

    pub fn value(self, field: &'static Field) -> ReadSignal<Value> {
        distinct(move || field.get(&self.scenario.read().inputs))
    }

    pub fn set(self, field: &'static Field, value: Value) {
        self.edit(field.key, |inputs| field.set(inputs, value));
    }

    /// Edits under one `key` merge into one step of undo until the gesture ends.
    pub fn edit(self, key: &'static str, change: impl FnOnce(&mut Inputs)) {
        if self.gesture.get_value().key != Some(key) {
            self.begin_gesture(Some(key));
        }
        self.set_scenario.update(|scenario| change(&mut scenario.inputs));
    }

    pub fn end_gesture(self) {
        self.gesture.try_update_value(|gesture| gesture.key = None);
    }

    fn begin_gesture(self, key: Option<&'static str>) {
        self.gesture.update_value(|gesture| *gesture = Gesture { number: gesture.number + 1, key });
    }

    /// Marks the results as stale for as long as a control holds text that was refused.
    pub fn watch_draft(self, error: Signal<Option<String>>) {
        effect(move || {
            if error.read().is_some() {
                *self.bad_drafts.write() += 1;
                Owner::on_cleanup(move || {
                    self.bad_drafts.try_update(|count| *count -= 1);
                });
            }
        });
    }

    pub fn is_stale(self) -> bool {
        self.bad_drafts.get() > 0 || self.conflict.read().is_some() || *self.tasks.status.read() == Status::Cancelled
    }

    /// The page's `data-state`.
    pub fn state(self) -> &'static str {
        if self.is_stale() {
            "error"
        } else if self.is_loading.get() {
            "busy"
        } else {
            "ready"
        }
    }

    /// A part of the report, which notifies only when that part changes.
    pub fn part<T: PartialEq + Default + Send + Sync + 'static>(
        self,
        pick: impl Fn(&Report) -> Option<T> + Send + Sync + 'static,
    ) -> Memo<T> {
        Memo::new(move |_| self.report.read().as_deref().and_then(&pick).unwrap_or_default())
    }
}

/// The report with those of its tasks' results that have arrived.
fn completed(mut report: Arc<Report>, parts: &[(Task, Arc<Report>)]) -> Arc<Report> {
    for task in report.tasks.clone() {
        if let Some((_, part)) = parts.iter().find(|part| part.0 == task) {
            Arc::make_mut(&mut report).absorb(part);
        }
    }
    report
}
