use crate::analysis::report::{Cell, Quantity, Table, Unit};

/// Published values of one kind, each beside ours.
pub struct Comparison {
    pub title: &'static str,
    note: String,
    unit: Unit,
    tolerance: Tolerance,
    pub cases: Vec<Case>,
}

#[derive(Clone, Copy)]
enum Tolerance {
    /// Shown for information: the paper's inputs are not known well enough to set a target.
    None,
    Absolute(f64),
    /// As a share of the published value.
    Relative(f64),
}

pub struct Case {
    pub label: String,
    published: f64,
    computed: Option<f64>,
    /// A parameter was calibrated to this value, so agreement is no evidence.
    is_fitted: bool,
}

/// A sign or an ordering that a paper states in words.
#[derive(Clone)]
pub struct Claim {
    pub text: &'static str,
    pub holds: bool,
    /// The computed numbers behind the verdict.
    pub evidence: String,
}

impl Claim {
    pub fn new(text: &'static str, holds: bool, evidence: String) -> Self {
        Self { text, holds, evidence }
    }

    pub fn of<const N: usize>(text: &'static str, values: [f64; N], test: impl Fn([f64; N]) -> bool) -> Self {
        Self::new(text, test(values), values.map(|value| Unit::number(3).format(value)).join(", "))
    }
}

impl Case {
    pub fn new(label: impl Into<String>, published: f64, computed: impl Into<Option<f64>>) -> Self {
        Self { label: label.into(), published, computed: computed.into(), is_fitted: false }
    }

    pub fn fitted_if(self, is_fitted: bool) -> Self {
        Self { is_fitted, ..self }
    }

    fn difference(&self) -> Option<f64> {
        self.computed.map(|computed| computed - self.published)
    }
}

impl Comparison {
    pub fn new(title: &'static str, unit: Unit, cases: Vec<Case>) -> Self {
        Self { title, note: String::new(), unit, tolerance: Tolerance::None, cases }
    }

    pub fn within(self, tolerance: f64) -> Self {
        Self { tolerance: Tolerance::Absolute(tolerance), ..self }
    }

    pub fn within_share(self, share: f64) -> Self {
        Self { tolerance: Tolerance::Relative(share), ..self }
    }

    pub fn note(self, note: impl Into<String>) -> Self {
        Self { note: note.into(), ..self }
    }

    /// `None` where there is no target, or the case is no evidence.
    pub fn is_met(&self, case: &Case) -> Option<bool> {
        let is_met = |difference: f64| match self.tolerance {
            Tolerance::None => None,
            Tolerance::Absolute(most) => Some(difference.abs() <= most),
            Tolerance::Relative(share) => Some(difference.abs() <= share * case.published.abs()),
        };
        is_met(case.difference().unwrap_or(f64::NAN)).filter(|_| !case.is_fitted)
    }

    pub fn checked(&self) -> usize {
        self.cases.iter().filter_map(|case| self.is_met(case)).count()
    }

    pub fn met(&self) -> usize {
        self.cases.iter().filter(|case| self.is_met(case) == Some(true)).count()
    }

    pub fn summary(&self) -> [Cell; 4] {
        let unit = self.difference_unit();
        let largest = |size: &dyn Fn(&Case) -> Option<f64>| {
            self.cases.iter().filter_map(size).fold(0.0, |most: f64, size| most.max(size.abs()))
        };
        let (tolerance, largest) = match self.tolerance {
            Tolerance::Relative(share) => (
                Unit::rate().decimals(0).format(share),
                Unit::rate().format(largest(&|case| Some(case.difference()? / case.published))),
            ),
            Tolerance::None => ("None set".into(), unit.format(largest(&Case::difference))),
            Tolerance::Absolute(most) => {
                (unit.clone().decimals(self.unit.decimals).format(most), unit.format(largest(&Case::difference)))
            }
        };
        let score = match self.checked() {
            0 if self.cases.iter().all(|case| case.is_fitted) => "Fitted, not counted".into(),
            0 => Cell::Empty,
            checked => format!("{} of {checked}", self.met()).into(),
        };
        let largest = if self.unit.quantity == Quantity::Number && !matches!(self.tolerance, Tolerance::Relative(_)) {
            format!("{largest} {}", self.unit.basis).trim_end().into()
        } else {
            largest
        };
        [self.title.into(), score, tolerance.into(), largest.into()]
    }

    pub fn table(&self) -> Table {
        let row = |case: &Case| {
            let verdict = match self.is_met(case) {
                _ if case.is_fitted => "Fitted".into(),
                Some(true) => "Within".into(),
                Some(false) => "Missed".into(),
                None => Cell::Empty,
            };
            [case.label.as_str().into(), case.published.into(), case.computed.into(), case.difference().into(), verdict]
        };
        Table::new(self.title, &self.note)
            .text_column("Case")
            .column("Published", self.unit.clone())
            .column("Computed", self.unit.clone().decimals(self.unit.decimals + 1))
            .column("Difference", self.difference_unit())
            .text_column("Tolerance")
            .rows(self.cases.iter().map(row))
            .folded()
    }

    fn difference_unit(&self) -> Unit {
        let quantity = match self.unit.quantity {
            Quantity::Rate => Quantity::Points,
            Quantity::CalendarYear => Quantity::Years,
            other => other,
        };
        Unit { quantity, ..self.unit.clone() }.decimals(self.unit.decimals + 1)
    }
}
