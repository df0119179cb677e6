use paygo_scenario::View;
use serde::{Deserialize, Serialize};

use super::{Axis, Chart, Table};

/// A value for each of a grid of places, shown as colour.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Heat {
    pub value: Axis,
    pub patches: Vec<Patch>,
    /// Gains and losses get opposite colours.
    pub is_diverging: bool,
    /// The view that a patch opens, and the end of the query that all patches share.
    pub opens: Option<(View, String)>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Patch {
    pub x: f64,
    pub y: f64,
    /// Not a number where the remark says why there is none.
    pub value: f64,
    pub remark: String,
    pub is_faded: bool,
    /// Changes to the scenario, as in a link.
    pub query: String,
}

impl Heat {
    pub(super) fn table(&self, chart: &Chart) -> Table {
        let row = |patch: &Patch| {
            [chart.x.cell(patch.x), chart.y.cell(patch.y), patch.value.into(), patch.remark.as_str().into()]
        };
        let table = [&chart.x, &chart.y, &self.value]
            .into_iter()
            .fold(Table::new(&chart.title, &chart.caption), Table::axis_column);
        table.text_column("Note").rows(self.patches.iter().map(row))
    }

    /// The view that a patch opens, with the changes to make.
    pub fn link(&self, patch: usize) -> Option<(View, String)> {
        let (view, shared) = self.opens.as_ref()?;
        Some((*view, self.patches.get(patch)?.query.clone() + shared))
    }
}
