use paygo_engine::law::{Component, Follows, LifeTables, System};

use super::{AGE, GROWTH, SHARE, YEAR};
use crate::Inputs;
use crate::field::Axis::Calendar;
use crate::field::{Column, Kind, Section, rule};
use crate::number::{Measure, Scale, Word};
use crate::stored::{Named, named};

named!(LifeTables {
    LifeTables::Cohort => "cohort", "The cohort’s, with gains to come";
    LifeTables::Period => "period", "One year’s, held still";
});

const AUTO: &[Word] = &[Word::none("auto", "Auto")];

fn is_notional(component: &Component) -> bool {
    component.system == System::Notional
}

fn is_funded(component: &Component) -> bool {
    component.system == System::Funded
}

/// The OECD's convention has its own terms for funded accounts, and its own life tables for all.
fn has_own_terms(component: &Component, inputs: &Inputs) -> bool {
    is_notional(component) || invests_on_own_terms(component, inputs)
}

fn invests_on_own_terms(component: &Component, inputs: &Inputs) -> bool {
    is_funded(component) && !inputs.follows_oecd
}

fn has_own_tables(component: &Component, inputs: &Inputs) -> bool {
    component.is_account() && !inputs.follows_oecd
}

pub static ACCOUNT: Section = Section {
    title: "Account and annuity",
    fields: &[
        rule!(
            "law.notional.rate",
            account.credit_rate,
            Kind::Path(SHARE.sliding(0.05, 0.3), Calendar),
            "0.16",
            "Credited to the account",
            "As a share of insured earnings. It need not equal the contribution rate."
        )
        .when_component(is_notional),
        rule!(
            "law.notional.follows",
            account.follows,
            Kind::Choice(Follows::choices),
            "wages",
            "The account grows",
            "The index that a notional account earns."
        )
        .when_component(is_notional),
        rule!(
            "law.notional.margin",
            account.margin,
            Kind::Path(Scale { min: -0.1, max: 0.1, ..GROWTH }.sliding(-0.02, 0.02), Calendar),
            "0",
            "Return above its index",
            "Earned each year on top of the index."
        )
        .when_component(is_notional),
        rule!("law.account.lag", account.lag, Kind::Number(Scale::new(Measure::Count, 0.0, 5.0, 1.0)), "0", "Growth stops short by", "The account earns nothing in this many last years before the award.").when_component(Component::is_account),
        rule!(
            "law.account.return",
            account.real_return,
            Kind::Path(GROWTH.or(AUTO), Calendar),
            "auto",
            "Real return on the account",
            "Before fees and tax. Auto is the economy's real return on the fund."
        )
        .when_both(invests_on_own_terms),
        rule!(
            "law.account.glide_years",
            account.glide_years,
            Kind::Number(Scale::new(Measure::Years, 0.0, 50.0, 1.0).sliding(0.0, 30.0)),
            "0",
            "Its return glides down over",
            "In these last years the real return falls in a straight line to zero."
        )
        .when_both(invests_on_own_terms),
        rule!(
            "law.account.fee",
            account.fee,
            Kind::Path(Scale::new(Measure::Rate, 0.0, 0.2, 0.0005).sliding(0.0, 0.02), Calendar),
            "0",
            "Fee on the balance",
            "Taken each year until the award."
        )
        .when_both(has_own_terms),
        rule!(
            "law.account.entry_fee",
            account.entry_fee,
            Kind::Path(SHARE.sliding(0.0, 0.3), Calendar),
            "0",
            "Fee on deposits",
            "Taken from each contribution."
        )
        .when_both(has_own_terms),
        rule!(
            "law.account.entry_tax",
            account.entry_tax,
            Kind::Path(SHARE.sliding(0.0, 0.3), Calendar),
            "0",
            "Tax on deposits",
            "Taken from each contribution inside the fund."
        )
        .when_component(Component::is_account),
        rule!(
            "law.account.return_tax",
            account.return_tax,
            Kind::Path(SHARE.sliding(0.0, 0.3), Calendar),
            "0",
            "Tax on returns",
            "A share of each year's nominal return, until the award."
        )
        .when_component(is_funded),
        rule!(
            "law.account.inherits",
            account.inherits,
            Kind::Choice(Option::<bool>::choices),
            "auto",
            "The living inherit",
            "Whether the balances of those who die before the award are shared among the rest. Auto is yes for a notional account, and no for a funded one."
        )
        .when_component(Component::is_account),
        rule!(
            "law.annuity.rate",
            annuity.interest,
            Kind::Number(Scale::new(Measure::Rate, -0.05, 0.1, 0.001).sliding(-0.01, 0.04).or(AUTO)),
            "auto",
            "Interest in the annuity",
            "Real. Auto is a notional account's own return, and for a funded one the discount rate."
        )
        .when_both(has_own_terms),
        rule!(
            "law.annuity.value",
            annuity.value,
            Kind::Number(Scale { min: 0.1, ..SHARE }.sliding(0.7, 1.0)),
            "1",
            "Share of the balance that buys pension",
            "The rest is the insurer's costs and margin."
        )
        .when_both(has_own_terms),
        rule!(
            "law.annuity.by_sex",
            annuity.is_by_sex,
            Kind::Choice(bool::choices),
            "no",
            "Annuity is priced by sex",
            "Otherwise women and men get the same pension for the same balance."
        )
        .when_component(Component::is_account),
        rule!(
            "law.annuity.tables",
            annuity.tables,
            Kind::Choice(LifeTables::choices),
            "cohort",
            "Annuity's life table",
            "A table that is held still gives a higher pension than the cohort can be expected to cost."
        )
        .when_both(has_own_tables),
        rule!(
            "law.annuity.table_lag",
            annuity.table_lag,
            Kind::Number(Scale::new(Measure::Count, 0.0, 20.0, 1.0)),
            "0",
            "That table is older by",
            "In years before the award."
        )
        .when_both(|component, inputs| has_own_tables(component, inputs) && component.annuity.tables == LifeTables::Period),
        rule!(
            "law.annuity.divisors",
            annuity.divisors,
            Kind::Table(&[Column::key("From year", YEAR), Column::key("Age", AGE.sliding(55.0, 75.0)), Column::number("Divisor", Scale::new(Measure::Plain, 0.1, 100.0, 0.1).sliding(10.0, 25.0))]),
            "",
            "Statutory divisors",
            "The balance over the first yearly pension, with straight lines between ages. Before the first year and after the last, they move with the annuity's price."
        )
        .when_both(has_own_terms),
    ],
};
