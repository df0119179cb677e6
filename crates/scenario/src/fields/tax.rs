use paygo_engine::law::{Follows, Payer, Relief};

use super::{MONEY, SHARE, YEAR};
use crate::Inputs;
use crate::field::Axis::{Award, Calendar};
use crate::field::{Column, Kind, Section, field, rule};
use crate::number::Word;
use crate::stored::{Named, named};

named!(Relief {
    Relief::Deducted => "deducted", "Deducted from income";
    Relief::Credited => "credited", "Credited against the tax";
    Relief::None => "none", "Paid from taxed income";
});

const RATES: Kind =
    Kind::Table(&[Column::key("Above", MONEY.sliding(0.0, 40_000.0)), Column::number("Rate", SHARE.sliding(0.0, 0.5))]);
const BY_INCOME: Kind =
    Kind::Table(&[Column::key("Income", MONEY), Column::number("Amount", MONEY.sliding(0.0, 10_000.0))]);

fn has_tax(inputs: &Inputs) -> bool {
    inputs.law.tax.exists()
}

fn has_brackets(inputs: &Inputs) -> bool {
    !inputs.law.tax.brackets.is_empty()
}

pub static TAX: Section = Section {
    title: "Income tax",
    fields: &[
        field!(
            "tax.brackets",
            law.tax.brackets,
            RATES,
            "",
            "Tax brackets",
            "The rate on yearly taxable income above each amount."
        )
        .amended_by(Calendar),
        field!(
            "tax.smooth",
            law.tax.is_smooth,
            Kind::Choice(bool::choices),
            "no",
            "Rates rise smoothly",
            "Whether the rate climbs in a straight line from each bracket to the next, rather than in steps."
        )
        .when(has_brackets).amended_by(Calendar),
        field!(
            "tax.year",
            law.tax.year,
            Kind::Number(YEAR.or(&[Word::none("base", "Base year")])),
            "base",
            "Tax amounts are those of",
            "The year in whose money the tables are stated."
        )
        .when(has_tax).amended_by(Calendar),
        field!(
            "tax.follows",
            law.tax.follows,
            Kind::Choice(Follows::choices),
            "wages",
            "Tax amounts are indexed",
            "How they move in other years. Anything less than wages raises taxes without end."
        )
        .when(|inputs| has_tax(inputs) && !inputs.follows_oecd).amended_by(Calendar),
        field!(
            "tax.work.levies",
            law.tax.work.levies,
            RATES,
            "",
            "Workers: other levies",
            "Social contributions other than for pensions, and flat local taxes: the rate on gross pay above each amount."
        )
        .amended_by(Calendar),
        field!(
            "tax.work.levies_deducted",
            law.tax.work.levies_deducted,
            Kind::Number(SHARE),
            "0",
            "Workers: share of levies deducted",
            "From income, before it is taxed."
        )
        .when(|inputs| !inputs.law.tax.work.levies.is_empty() && has_brackets(inputs)).amended_by(Calendar),
        field!(
            "tax.work.allowance",
            law.tax.work.allowance,
            BY_INCOME,
            "",
            "Workers: allowance",
            "What is free of tax, by income after deductions, with straight lines between rows."
        )
        .when(has_brackets).amended_by(Calendar),
        field!(
            "tax.work.credit",
            law.tax.work.credit,
            BY_INCOME,
            "",
            "Workers: tax credit",
            "Taken off the tax, though never below zero. By income, likewise."
        )
        .when(has_brackets).amended_by(Calendar),
        field!(
            "tax.work.bonus",
            law.tax.work.bonus,
            BY_INCOME,
            "",
            "Workers: refundable credit",
            "Paid out even where no tax is due. By income, likewise."
        )
        .amended_by(Calendar),
        field!(
            "tax.pensions.levies",
            law.tax.pensions.levies,
            RATES,
            "",
            "Pensioners: other levies",
            "Social contributions other than for pensions, and flat local taxes: the rate on gross pensions above each amount."
        )
        .amended_by(Calendar),
        field!(
            "tax.pensions.levies_deducted",
            law.tax.pensions.levies_deducted,
            Kind::Number(SHARE),
            "0",
            "Pensioners: share of levies deducted",
            "From income, before it is taxed."
        )
        .when(|inputs| !inputs.law.tax.pensions.levies.is_empty() && has_brackets(inputs)).amended_by(Calendar),
        field!(
            "tax.pensions.allowance",
            law.tax.pensions.allowance,
            BY_INCOME,
            "",
            "Pensioners: allowance",
            "What is free of tax, by income after deductions, with straight lines between rows."
        )
        .when(has_brackets).amended_by(Calendar),
        field!(
            "tax.pensions.credit",
            law.tax.pensions.credit,
            BY_INCOME,
            "",
            "Pensioners: tax credit",
            "Taken off the tax, though never below zero. By income, likewise."
        )
        .when(has_brackets).amended_by(Calendar),
        field!(
            "tax.pensions.bonus",
            law.tax.pensions.bonus,
            BY_INCOME,
            "",
            "Pensioners: refundable credit",
            "Paid out even where no tax is due. By income, likewise."
        )
        .amended_by(Calendar),
    ],
};

pub static OF_COMPONENT: Section = Section {
    title: "Tax on this pension",
    fields: &[
        rule!(
            "law.relief",
            contributions.relief,
            Kind::Choice(Relief::choices),
            "deducted",
            "The employee's contributions are",
            "How income tax treats them."
        )
        .when_both(|component, inputs| has_tax(inputs) && component.paid_by() == Payer::Own),
        rule!(
            "law.untaxed",
            untaxed,
            Kind::Path(SHARE, Award),
            "0",
            "Share of the pension untaxed",
            "It is left out of the pensioner's taxable income."
        )
        .when(has_tax),
        rule!(
            "law.levied",
            is_levied,
            Kind::Choice(bool::choices),
            "yes",
            "It bears the pensioners' levies",
            "Whether the other levies under “Income tax” fall on this pension."
        )
        .when(|inputs| !inputs.law.tax.pensions.levies.is_empty()),
    ],
};
