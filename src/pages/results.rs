//! A report's finding, figures, charts and tables.

use maud::{Markup, html};
use paygo_chart::{Palette, legend};
use paygo_scenario::Scenario;
use paygo_studies::report::{Action, Chart, Figure, Mark, Report, Section, Span, Table};

use super::drawing::{Drawings, hex};
use super::frame::dormant;
use crate::teaching::glossary::marked;

/// The room for a chart on a wide screen, in pixels.
const CHART_WIDTH: f64 = 528.0;

pub fn of(scenario: &Scenario, report: &Report, drawings: &mut Drawings) -> Markup {
    html! {
        .results {
            p.finding { (glossed(&report.finding)) }
            p.caveat { (report.caveat) }
            .figures { @for own in &report.figures { (figure(own)) } }
            @for note in &report.notes { p.note { (glossed(note)) } }
            @for own in &report.sections { (section(scenario, own, drawings)) }
        }
    }
}

pub fn glossed(text: &str) -> Markup {
    html! {
        @for (words, meaning) in marked(text) {
            @if let Some(meaning) = meaning { span.term.unbroken title=(meaning) { (words) } } @else { (words) }
        }
    }
}

fn figure(figure: &Figure) -> Markup {
    html! {
        .figure {
            p.label { (figure.label.0) }
            p.value { (figure.shown()) }
            p.remark { (figure.context()) }
            details { summary { "How this is computed" } p { (figure.method.0) } }
        }
    }
}

fn section(scenario: &Scenario, section: &Section, drawings: &mut Drawings) -> Markup {
    let link = |Action { view, query, .. }: &Action| {
        format!("{}&{query}", scenario.link(*view).unwrap_or_default()).trim_end_matches('&').to_owned()
    };
    html! {
        section {
            h2 { (section.title) }
            p.section-text { (glossed(&section.text)) }
            p.section-actions { @for action in &section.actions { a.button href=(link(action)) { (action.label) } } }
            p.section-actions { @for link in &section.links { a.button href=(link.address) { (link.label) } } }
            .charts hidden[section.charts.is_empty()] { @for own in &section.charts { (chart(own, CHART_WIDTH, drawings)) } }
            @for own in &section.tables { (table(own)) }
        }
    }
}

pub fn chart(chart: &Chart, width: f64, drawings: &mut Drawings) -> Markup {
    let entries = legend(chart, &Palette::LIGHT);
    html! {
        figure.chart.wide[chart.span == Span::Full].narrow[chart.span == Span::Third] {
            figcaption { div { h3 { (chart.title) } p.caption { (chart.caption) } } }
            ul.legend hidden[entries.len() < 2] {
                @for entry in &entries { li { span class=(entry.swatch.class()) data-colour=(hex(entry.colour)) {} (entry.name) } }
            }
            (drawings.draw(chart, width))
            (dormant("actions", &["Table"]))
        }
    }
}

fn table(table: &Table) -> Markup {
    let cell = |row: usize, at: usize| {
        let (column, annotation) = (&table.columns[at], table.annotation(row, at));
        let (text, mark) = (column.show(&table.rows[row][at]), annotation.and_then(|own| own.mark));
        let link = annotation.map(|own| &own.link).filter(|link| !link.is_empty());
        html! {
            td.(mark.map_or("", Mark::class)).number[column.unit.is_some()].prose[Table::is_prose(&text)] {
                @if let Some(link) = link { a href=(link) { (text) } } @else { (text) }
            }
        }
    };
    html! {
        details.table-card open[!table.is_folded] {
            summary { (table.title) }
            p.caption { (table.caption) }
            .table-scroll tabindex="0" role="group" aria-label=(table.title) {
                table {
                    thead { tr { @for column in &table.columns { th.number[column.unit.is_some()] scope="col" { (column.heading()) } } } }
                    tbody { @for row in 0..table.rows.len() { tr { @for at in 0..table.columns.len() { (cell(row, at)) } } } }
                }
            }
            (dormant("actions", &["CSV"]))
        }
    }
}
