use paygo_engine::scheme::Attribution;

use crate::field::{Column, Kind, Section, field};
use crate::number::{Measure, Scale, Word};
use crate::stored::{Named, named};

named!(Attribution { Attribution::Service => "service", "By service"; Attribution::Linear => "linear", "Linear"; });

pub static VALUATION: Section = Section {
    title: "Valuing the debt",
    fields: &[
        field!(
            "debt.attribution",
            debt.attribution,
            Kind::Choice(Attribution::choices),
            "service",
            "Rights earned so far",
            "Each cohort's share of its service, or the paper's equal steps from next year's pensions down to the youngest member's."
        ),
        field!(
            "debt.horizon_liability",
            debt.counts_horizon_liability,
            Kind::Choice(bool::choices),
            "yes",
            "Count what is owed at the horizon",
            "The paper leaves out the rights that are still unpaid at the horizon, which overstates the asset."
        ),
        field!(
            "debt.spending",
            debt.known_spending,
            Kind::Number(
                Scale::new(Measure::Rate, 0.0, 0.5, 0.001)
                    .sliding(0.0, 0.16)
                    .or(&[Word::none("model", "From the model")])
            ),
            "model",
            "Known spending, share of GDP",
            "For the quick estimate only."
        ),
        field!(
            "debt.other_schemes",
            debt.other_schemes,
            Kind::Table(&[Column::text("Name"), Column::long("Scheme or link")]),
            "",
            "The country’s other schemes",
            "Each is a built-in scheme's name, as in jordan-ssc-2006, or the link of a scenario of yours. They are added as shares of GDP."
        ),
    ],
};

pub static FISCAL: Section = Section {
    title: "Cutting public debt",
    fields: &[
        field!(
            "debt.explicit",
            debt.explicit,
            Kind::Number(Scale::new(Measure::Rate, 0.0, 10.0, 0.01).sliding(0.0, 2.0)),
            "0.6",
            "Public debt, share of GDP",
            "The explicit debt, without pensions."
        ),
        field!(
            "debt.interest_rate",
            debt.plan.interest_rate,
            Kind::Number(super::GROWTH),
            "0.03",
            "Interest on public debt",
            "Real."
        ),
        field!(
            "debt.reduction",
            debt.plan.reduction,
            Kind::Number(super::SHARE),
            "0.5",
            "Cut in debt",
            "The share by which its ratio to GDP should fall."
        ),
        field!(
            "debt.years",
            debt.plan.years,
            Kind::Number(Scale::new(Measure::Count, 1.0, 100.0, 1.0).sliding(5.0, 40.0)),
            "10",
            "Years to cut it in",
            "Counted from the base year."
        ),
    ],
};
