//! The starting point: what the user's changes are changes from. It is the preset, until a scenario is pinned in its place.

use std::sync::{Arc, OnceLock};

use super::field::Field;
use super::stored::Stored;
use super::value::Value;
use super::{Inputs, Problem, Scenario, View, fields};
use crate::demography::Country;

pub const START_KEY: &str = "compare.start";
/// These say whose results they are. A baseline that differed in them would be someone else's.
const SETTING: [&str; 6] = [
    "demography.country",
    "economy.currency",
    "worker.birth_year",
    "worker.salary",
    "worker.history",
    "worker.earnings_path",
];
/// With another country or currency, so do these.
const SETTING_ABROAD: [&str; 3] = ["economy.base_year", "economy.average_wage", "economy.gdp"];
const CAREER: &str = "worker.birth_year worker.salary worker.earnings worker.entry_age worker.retirement_age worker.claim_age \
    worker.wage_growth worker.gaps worker.history worker.earnings_path";

/// Changes to the preset, as a link's query, and the inputs that they give once someone has asked.
#[derive(Clone, Debug, Default)]
pub struct Pinned(Option<Arc<(String, ReadOnce)>>);

type ReadOnce = OnceLock<Result<Inputs, Problem>>;

impl Pinned {
    fn new(query: String) -> Self {
        Self((!query.is_empty()).then(|| Arc::new((query, OnceLock::new()))))
    }

    fn query(&self) -> &str {
        self.0.as_ref().map_or("", |pinned| &pinned.0)
    }
}

impl PartialEq for Pinned {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.query(), other.query()) || self.query() == other.query()
    }
}

impl Stored for Pinned {
    fn value(&self) -> Value {
        Value::Text(self.query().into())
    }

    fn store(&mut self, value: Value) {
        *self = Self::new(value.text().into());
    }
}

impl Field {
    /// Whether it is a choice of what to show, and so no assumption.
    pub fn is_display(&self) -> bool {
        fields::display::DISPLAY.fields.as_ptr_range().contains(&std::ptr::from_ref(self))
    }
}

impl Scenario {
    fn pinned(&self) -> Option<&Result<Inputs, Problem>> {
        let (query, inputs) = &**self.inputs.display.comparison.start.0.as_ref()?;
        Some(inputs.get_or_init(|| self.preset_inputs().with(query)))
    }

    pub(crate) fn is_pinned(&self) -> bool {
        self.pinned().is_some()
    }

    pub(crate) fn check_start(&self) -> Result<(), Problem> {
        let Some(Err(problem)) = self.pinned() else { return Ok(()) };
        Err(Problem::at(START_KEY, format!("The starting point cannot be read. {problem}")))
    }

    pub(crate) fn start_inputs(&self) -> &Inputs {
        self.pinned().and_then(|pinned| pinned.as_ref().ok()).unwrap_or_else(|| self.preset_inputs())
    }

    pub(crate) fn has_changed(&self, field: &Field) -> bool {
        !field.is_display() && !field.is_same(&self.inputs, self.start_inputs())
    }

    pub(crate) fn changed_fields(&self) -> impl Iterator<Item = &'static Field> {
        self.fields().filter(|field| self.has_changed(field))
    }

    /// The starting point, shown the way this scenario is.
    pub(crate) fn at_start(&self) -> Self {
        let (title, display) = (self.inputs.title.clone(), self.inputs.display.clone());
        Self { inputs: Inputs { title, display, ..self.start_inputs().clone() }, ..*self }
    }

    /// The starting point for this scenario's country and worker, or `None` if no other assumption differs.
    pub(crate) fn baseline(&self) -> Option<Self> {
        let (mut start, own) = (self.at_start(), &self.inputs);
        let is_abroad = (&start.inputs.demography.country, &start.inputs.economy.currency)
            != (&own.demography.country, &own.economy.currency);
        let has_own_record = start.inputs.worker.history != own.worker.history;
        let setting = SETTING.into_iter().filter(|key| *key != "worker.earnings_path" || has_own_record);
        let setting = setting.chain(SETTING_ABROAD.into_iter().filter(|_| is_abroad));
        setting.filter_map(fields::find).for_each(|field| field.copy(own, &mut start.inputs));
        (start.inputs != *own && own.display.setup_step == 0).then_some(start)
    }

    /// Whether all that is changed is one worker's career, in a view that has careers of its own.
    pub(crate) fn is_unchanged_in(&self, view: View) -> bool {
        let has_own_careers = view.is_of_whole_scheme() || view == View::Reforms;
        has_own_careers && self.changed_fields().all(|field| CAREER.split(' ').any(|key| key == field.key))
    }

    /// What results are labelled with.
    pub(crate) fn name(&self) -> String {
        match (self.inputs.title.trim(), self.baseline()) {
            ("", None) => self.start_name(),
            ("", Some(_)) => format!("{}, changed", self.scheme_name()),
            (title, _) => title.into(),
        }
    }

    pub(crate) fn start_name(&self) -> String {
        let display = &self.inputs.display;
        match display.comparison.start_name.trim() {
            _ if display.is_own_scheme => self.scheme_name(),
            "" if self.is_pinned() => format!("{}, as pinned", self.scheme_name()),
            "" => self.scheme_name(),
            name => name.into(),
        }
    }

    /// It names the country, unless the preset is that country's own.
    pub(crate) fn scheme_name(&self) -> String {
        let (preset, listing, display) = (self.preset, self.preset.listing(), &self.inputs.display);
        let is_todays = listing.is_current && self.reforms_passed() == preset.reforms.len();
        let name = match (display.comparison.start_name.trim(), self.chosen_reform().filter(|_| !is_todays)) {
            ("", _) if display.is_own_scheme => "My scheme".into(),
            (name, _) if display.is_own_scheme => name.into(),
            (_, Some(reform)) => format!("{}, law of {}", preset.name, reform.year),
            (_, None) => preset.name.clone(),
        };
        let country = Country::name(&self.inputs.demography.country);
        let is_at_home = !listing.is_invented() && listing.country == self.inputs.demography.country;
        if is_at_home || name.contains(country) { name } else { format!("{name} ({country})") }
    }
}

#[cfg(any(test, target_arch = "wasm32"))]
impl Scenario {
    /// Makes the present assumptions the starting point.
    pub(crate) fn pin(&mut self) {
        let query = self.inputs.query_from(self.preset_inputs(), self.fields().filter(|field| !field.is_display()));
        self.inputs.display.comparison.start = Pinned::new(query);
    }

    /// Ends a set-up, if one is under way. Its values become the starting point.
    pub(crate) fn finish_setup(&mut self) {
        if std::mem::take(&mut self.inputs.display.setup_step) > 0 {
            self.inputs.display.is_own_scheme = true;
            self.pin();
        }
    }

    pub(crate) fn unpin(&mut self) {
        let comparison = &mut self.inputs.display.comparison;
        (comparison.start, comparison.start_name) = Default::default();
    }
}

#[cfg(test)]
mod tests {
    use crate::analyse;
    use crate::scenario::testing::{assert_near, scenario};
    use crate::scenario::{Opened, View};

    #[test]
    fn a_reform_is_measured_against_its_own_country() {
        let balance = |query| analyse(View::Projection, &scenario(query)).unwrap();
        let (japan, reformed) =
            (balance("demography.country=JPN"), balance("demography.country=JPN&lever.pension_age=2"));
        let figure = reformed.figures.iter().find(|figure| figure.name.0 == "actuarial_balance").unwrap();
        assert_near(figure.baseline.unwrap(), japan.figure("actuarial_balance").unwrap(), 1e-12);
        assert!(figure.value > figure.baseline);
        assert_eq!([&japan.scenario, &reformed.baseline], ["Invented scheme (Japan)"; 2]);
        assert!(japan.charts().flat_map(|chart| &chart.series).all(|series| series.baseline.is_empty()));
    }

    #[test]
    fn a_pinned_scenario_is_the_baseline_and_travels_in_a_link() {
        let mut pinned = scenario("preset=brazil-2009&economy.discount_rate=0.04&worker.gaps=30:32");
        let before = analyse(View::Worker, &pinned).unwrap().figure("fair_rate");
        pinned.pin();
        assert_eq!((pinned.changed_fields().count(), pinned.name()), (0, "Brazil 2009, by service, as pinned".into()));
        pinned.set("worker.death_age", "90").unwrap();
        let mut opened = Opened::from_link(&pinned.link(View::Worker).unwrap()).whole().unwrap();
        assert_eq!(opened, pinned);
        assert_eq!(analyse(View::Worker, &opened).unwrap().figures[0].baseline, before);
        opened.set("compare.start.hidden", "yes").unwrap();
        assert_eq!(analyse(View::Worker, &opened).unwrap().figures[0].baseline, None);
        opened.unpin();
        assert_eq!(opened.changed_fields().count(), 3);
    }

    #[test]
    fn a_set_up_is_no_reform_and_a_reform_is_measured_against_it() {
        let mut own = scenario("demography.country=GHA&law.contribution_rate=0.11&law.accrual.rate=0.025&show.setup=4");
        own.finish_setup();
        assert!(analyse(View::Reforms, &own).unwrap().finding.starts_with("Nothing has changed"));
        own.set("law.accrual.rate", "0.02").unwrap();
        // The preset's 1.5% would make this a gain.
        let report = analyse(View::Reforms, &own).unwrap();
        assert!(report.figure("mean_change_men").unwrap() < 0.0);
        assert_eq!(report.scenario, "My scheme (Ghana), changed");
        assert!(crate::report::scheme::summary(&own).starts_with("Contributions are 11% of pay"));
        assert!(!report.caveat.contains("invented") && !report.finding.contains("invented"));
    }

    #[test]
    fn a_damaged_starting_point_is_refused_by_its_key() {
        let problem = analyse(View::Worker, &scenario("compare.start=law.agee%3D3")).unwrap_err();
        assert_eq!(problem.key(), Some("compare.start"));
    }
}
