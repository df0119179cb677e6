//! Every preset's finding in every view, read against its own figures.

use crate::analyse;
use crate::report::{Cell, Quantity, Report, Unit};
use crate::scenario::presets::{Listing, index};
use crate::scenario::testing::scenario;
use crate::scenario::{View, fields};

const VIEWS: [View; 8] = [
    View::Worker,
    View::Returns,
    View::Reforms,
    View::Projection,
    View::Generations,
    View::Debt,
    View::Designer,
    View::Data,
];
/// Words for things that the site calls something else.
const SHUNNED: [&str; 6] =
    ["preset", "money of the day", "fair premium", "benefit level", "net profit", "returns view"];

/// All that a reader is shown in words.
fn texts(report: &Report) -> Vec<&str> {
    let mut texts = vec![&report.scenario[..], &report.finding, &report.caveat];
    texts.extend(report.notes.iter().map(String::as_str));
    texts.extend(
        report.figures.iter().flat_map(|figure| [&*figure.label, &figure.remark, &figure.stand_in, &figure.method]),
    );
    for section in &report.sections {
        texts.extend([&section.title[..], &section.text]);
        texts.extend(section.actions.iter().map(|action| &action.label[..]));
        for chart in &section.charts {
            texts.extend([&chart.title[..], &chart.caption, &chart.x.title, &chart.y.title]);
            texts.extend(chart.series.iter().map(|series| &series.name[..]));
        }
        for table in &section.tables {
            texts.extend([&table.title[..], &table.caption]);
            texts.extend(table.columns.iter().map(|column| &column.title[..]));
            texts.extend(table.rows.iter().flatten().filter_map(|cell| match cell {
                Cell::Text(text) | Cell::Written(_, text) => Some(&text[..]),
                _ => None,
            }));
        }
    }
    texts
}

/// The numbers that a text gives as percentages.
fn percentages(text: &str) -> impl Iterator<Item = f64> {
    let before = text.match_indices('%').map(|(at, _)| text[..at].rsplit([' ', '(', '−']).next().unwrap_or_default());
    before.filter_map(|digits| digits.replace(',', "").parse().ok())
}

fn faults(view: View, listing: &'static Listing, report: &Report) -> Vec<String> {
    let (finding, mut faults) = (&report.finding, Vec::new());
    let mut require = |holds: bool, what: &str| faults.extend((!holds).then(|| what.to_owned()));
    let (figure, says) = (|name: &str| report.figure(name), |words: &str| finding.contains(words));
    let quotes = |name: &str, unit: Unit| figure(name).is_some_and(|value| says(&unit.format(value.abs())));
    let (percent, sign) = (|| Unit::rate().decimals(0), |name: &str| figure(name).map(|value| value > 0.0));

    require(finding.ends_with('.'), "no full stop");
    for text in texts(report) {
        let lower = text.to_lowercase();
        let is_empty_slot =
            ["{", "“”", "  ", " .", " ,", "()", "NaN", "inf%", " inf "].iter().any(|mark| text.contains(mark));
        require(!is_empty_slot, &format!("an empty slot in “{text}”"));
        require(listing.is_current || !lower.contains("current law"), &format!("not current: “{text}”"));
        require(SHUNNED.iter().all(|word| !lower.contains(word)), &format!("another word for it: “{text}”"));
    }
    for shown in &report.figures {
        let most = if shown.unit.basis == "of GDP" { 15.0 } else { 3.0 };
        let is_absurd = shown.unit.quantity == Quantity::Rate && shown.value.is_some_and(|value| value.abs() > most);
        require(!is_absurd, &format!("{} is {}", shown.name.0, shown.shown()));
        require(shown.unit.quantity != Quantity::Money || !shown.unit.currency.is_empty(), "money with no unit");
    }
    require(view == View::Debt || percentages(finding).all(|percent| percent <= 300.0), "an absurd share");
    require(says("invented") == (listing.is_invented() && view != View::Data), "invented or not");
    let starts_with =
        |basis: &str| finding.starts_with(basis) || finding.starts_with(&basis.replace("Under", "With changes to"));
    let rests_on_something = listing.load().unwrap().basis().is_some_and(starts_with);
    require(!view.is_of_whole_scheme() || listing.is_current || rests_on_something, "passes for today’s scheme");

    match view {
        View::Worker => {
            let ratio = figure("benefit_ratio");
            require(!says("more than the contributions") || ratio > Some(1.0), "gets more");
            require(!says("times the contributions") || ratio >= Some(3.0), "gets a multiple");
            require(!says("of the contributions’ present value") || ratio < Some(1.0), "gets less");
            require(!says("A contribution rate of") || quotes("fair_rate", Unit::rate()), "the fair rate");
            require(!says("last wage") || quotes("replacement_rate", percent()), "the replacement rate");
            require(
                figure("net_monthly_pension") <= figure("monthly_pension").map(|gross| 1.2 * gross),
                "net above gross",
            );
        }
        View::Returns => {
            require(says("None of") || ["irr_min", "irr_max"].iter().all(|end| quotes(end, Unit::rate())), "the ends")
        }
        View::Reforms => {
            for (name, who) in [("mean_change_men", " men"), ("mean_change_women", " women")] {
                require(!says(&format!("{who} lose")) || sign(name) == Some(false), "a loss");
                require(!says(&format!("{who} gain")) || sign(name) == Some(true), "a gain");
            }
        }
        View::Projection | View::Designer => {
            let year = figure("exhaustion_year");
            require(
                says("runs out") == year.is_some() && year.is_none_or(|year| says(&format!("runs out in {year}"))),
                "the year",
            );
            let has_no_fund = report
                .figures
                .iter()
                .any(|shown| shown.value.is_none() && ["No such fund", "Does not apply"].contains(&&*shown.stand_in));
            require(
                !has_no_fund || !(says("fund lasts") || says("fund peaks") || says("runs out")),
                "a fund that is not there",
            );
            let balances_unpaid = texts(report).contains(&"it balances with no contributions");
            require(!balances_unpaid || sign("actuarial_balance") == Some(true), "balances with nothing");
            require(says("closes none") == (figure("gap_closed") == Some(0.0)), "closes none");
            require(!says("closes") || figure("gap_closed") >= Some(0.0), "closes");
            require(!says("widens") || sign("gap_closed") == Some(false), "widens");
        }
        View::Generations => {
            let ratios = [figure("retiree_ratio"), figure("newborn_ratio")].into_iter().flatten();
            require(
                ratios.into_iter().all(|ratio| ratio < 100.0 && says(&Unit::number(2).format(ratio))),
                "the ratios",
            );
        }
        View::Debt => {
            require(quotes("ipd", percent()) && quotes("payg_asset", percent()), "the amounts");
            require(says("exceed the pensions") == (sign("payg_asset") == Some(true)), "the asset’s sign");
        }
        _ => require(
            figure("old_age_ratio").is_some_and(|ratio| says(&format!("has {} people", percent().bare(ratio)))),
            "the ratio",
        ),
    }
    faults
}

fn assert_sound(views: &[View]) {
    let mut all = Vec::new();
    for (listing, &view) in index().iter().flat_map(|listing| views.iter().map(move |view| (listing, view))) {
        let reform = if view == View::Designer { "&lever.accrual=-0.05" } else { "" };
        let query = format!("preset={}&risk.paths=2&designer.against=contribution_rate{reform}", listing.id);
        let report =
            analyse(view, &scenario(&query)).unwrap_or_else(|problem| panic!("{} {view:?}: {problem}", listing.id));
        all.extend(
            faults(view, listing, &report)
                .iter()
                .map(|fault| format!("{} {view:?}: {fault}: {}", listing.id, report.finding)),
        );
    }
    assert!(all.is_empty(), "{}", all.join("\n"));
}

#[test]
fn findings_on_single_workers_agree_with_their_figures() {
    assert_sound(&VIEWS[..3]);
}

#[test]
fn findings_on_whole_schemes_agree_with_their_figures() {
    assert_sound(&VIEWS[3..]);
}

#[test]
fn a_chart_of_no_fund_says_so() {
    for (preset, has_none) in [("italy-2025", true), ("korea-2013", false)] {
        let inputs = scenario(&format!("preset={preset}&risk.paths=2"));
        for view in [View::Projection, View::Designer] {
            let says_so = texts(&analyse(view, &inputs).unwrap()).iter().any(|text| text.contains("holds no reserve"));
            assert_eq!(says_so, has_none, "{preset} {view:?}");
        }
    }
}

#[test]
fn a_chart_of_less_than_the_findings_spending_says_so() {
    for (preset, is_less) in [("italy-2025", true), ("korea-2013", false)] {
        let report = analyse(View::Projection, &scenario(&format!("preset={preset}"))).unwrap();
        assert_eq!(report.chart("flows").unwrap().caption.contains("main scheme"), is_less, "{preset}");
    }
}

#[test]
fn low_wage_growth_is_offered_only_where_it_is_lower() {
    for (growth, is_offered) in [(0.02, true), (0.007, false)] {
        let report = analyse(View::Returns, &scenario(&format!("economy.real_wage_growth={growth}"))).unwrap();
        assert_eq!(texts(&report).iter().any(|text| text.starts_with("Try low wage growth")), is_offered);
    }
}

#[test]
fn no_figure_denies_a_pension_that_taxes_pay() {
    let report = analyse(View::Worker, &scenario("preset=ireland-2025&worker.entry_age=60")).unwrap();
    assert!(report.figure("monthly_pension").unwrap() > 0.0);
    assert!(!texts(&report).contains(&"no pension is paid"));
}

#[test]
fn no_field_uses_a_shunned_word() {
    for field in fields::all() {
        let text = format!("{} {}", field.label, field.help).to_lowercase();
        assert!(SHUNNED.iter().all(|word| !text.contains(word)), "{}", field.key);
    }
}
