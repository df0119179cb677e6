//! Months, quarters, spells and periods.

use super::*;

const MONTHS: [&str; 12] = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const GROWTH: [(i32, f64); 2] = [(2022, 0.08), (2023, 0.04)];

/// Yearly means of 100, 108 and 112.32, which no one month gives.
fn index(year: i32, month: usize) -> f64 {
    [100.0, 108.0, 112.32][year as usize - 2021] + f64::from(year - 2020) * (month as f64 - 5.5) / 4.0
}

fn monthly(heading: &str, label: impl Fn(i32, usize) -> String) -> String {
    let months = (2021..=2023).flat_map(|year| (0..12).map(move |month| (year, month)));
    format!("{heading}\n{}", lines(months, |(year, month)| format!("{},{}", label(year, month), index(year, month))))
}

fn earnings(file: &str, choices: &[(&str, &str)]) -> Preview {
    import(file, Some(Target::Earnings), choices).unwrap()
}

#[test]
fn months_are_averaged_however_they_are_labelled() {
    let across = lines(2021..=2023, |year| {
        format!("{year},{}", lines(0..12, |month| index(year, month).to_string()).replace('\n', ","))
    });
    let (labels, values): (Vec<_>, Vec<_>) = monthly("", |year, month| format!("{year}M{:02}", month + 1))
        .lines()
        .filter_map(|line| line.split_once(','))
        .map(|(a, b)| (a.to_owned(), b.to_owned()))
        .unzip();
    for file in [
        monthly("date,CPI", |year, month| format!("{year}-{:02}-01", month + 1)),
        monthly("date,CPI", |year, month| format!("{year}-{:02}", month + 1)),
        monthly("date,CPI", |year, month| format!("{}/1/{year}", month + 1)),
        monthly("date,CPI", |year, month| format!("28.{:02}.{year}", month + 1)),
        monthly("Title,CPI", |year, month| format!("{year} {}", MONTHS[month].to_uppercase())),
        monthly("Year,Month,CPI", |year, month| format!("{year},{}", month + 1)),
        monthly("Year,Period,Status,CPI", |year, month| {
            format!("{year},M{:02},{}", month + 1, if month > 9 { "early" } else { "final" })
        }),
        monthly("Year,,CPI", |year, month| {
            format!("{},{}", if month == 0 { year.to_string() } else { String::new() }, MONTHS[month])
        }),
        format!("Price index\nYear,{}\n{across}", MONTHS.join(",")),
        format!("Series,{}\nPrice index,{}", labels.join(","), values.join(",")),
    ] {
        assert_eq!(detected(&file, &[]).values(), GROWTH, "{file}");
    }
}

#[test]
fn a_years_own_figure_is_preferred_to_its_quarters() {
    let quarters =
        lines((2021..=2023).flat_map(|year| (0..4).map(move |quarter| (year, quarter))), |(year, quarter)| {
            format!("{year} Q{},{}", quarter + 1, index(year, 3 * quarter + 1))
        });
    assert_eq!(detected(format!("Period,Price index\n{quarters}"), &[]).values(), GROWTH);
    assert_eq!(
        detected(format!("Period,Price index\n2021,100\n2022,104\n{quarters}"), &[]).values(),
        [(2022, 0.04), (2023, 0.08)]
    );
}

#[test]
fn a_part_year_is_left_out_and_said() {
    let file = monthly("date,CPI", |year, month| format!("{year}-{:02}", month + 1)) + "2024-01,123.552";
    let preview = detected(&file, &[]);
    assert!(preview.values() == GROWTH && preview.warns_of("2024 (1 month)"));
    assert_eq!(detected(&file, &[("part_years", "keep")]).values()[2], (2024, 0.1));
}

#[test]
fn monthly_changes_are_on_the_year_or_the_month_before() {
    let file = format!(
        "Month,Inflation (%)\n{}",
        lines(0..24, |month| format!("{}-{:02},1", 2021 + month / 12, month % 12 + 1))
    );
    assert_eq!(detected(&file, &[]).open_question(), "change_on");
    assert_eq!(detected(&file, &[("change_on", "year")]).values(), [(2021, 0.01), (2022, 0.01)]);
    assert_near(detected(&file, &[("change_on", "period")]).values()[0].1, 1.01f64.powi(12) - 1.0, 1e-10);
}

#[test]
fn months_and_spells_of_pay_add_up_within_a_year() {
    let months = lines(0..24, |month| format!("{:02}/{};{}.000,00", month % 12 + 1, 2021 + month / 12, 2 + month / 12));
    for file in [
        &format!("Competência;Remuneração\n{months}")[..],
        &format!("Competência;Remuneração\n{months}2021;24.000,00"),
        "Zeitraum;Entgelt\n01.01.2021 - 30.06.2021;10.000,00\n01.07.2021 - 31.12.2021;14.000,00\n01.01.2022 - 31.12.2022;36.000,00",
        "From,To,Employer,Pay\n2021-01-01,2021-06-30,North,6000\n2021-07-01,2022-06-30,South,36000\n2022-07-01,2022-12-31,South,18000",
        "To,Pay,From\n2021-06-30,6000,2021-01-01\n2022-06-30,36000,2021-07-01\n2022-12-31,18000,2022-07-01",
        "Year,Employer,Pay\n2021,North,4000\n2021,South,20000\n2022,South,36000",
        "Tax year,Pay\n2021/22,24000\n2022/23,36000",
        "Tax year,Pay\n2021-2022,24000\n2022-2023,36000",
    ] {
        let preview = detected(file, &[]);
        assert_eq!(
            (preview.values(), &preview.warnings[..]),
            (&[(2021, 24000.0), (2022, 36000.0)][..], &[][..]),
            "{file}"
        );
    }
    assert!(earnings("Month,Pay\n2021-11,5\n2021-12,5", &[]).warns_of("2021 (2 months)"));
}

#[test]
fn a_total_over_several_years_is_asked_about_and_shared_out() {
    for file in [
        "Year\tEarnings\n1991-2000\t$200,000\n2001\t$35,000",
        "Start year,End year,Earnings\n1991,2000,200000\n2001,2001,35000",
    ] {
        assert_eq!(earnings(file, &[]).open_question(), "amounts");
        let expected: Vec<_> = (1991..=2000).map(|year| (year, 20000.0)).chain([(2001, 35000.0)]).collect();
        assert_eq!(earnings(file, &[("amounts", "total")]).values(), expected);
        assert_eq!(earnings(file, &[("amounts", "yearly")]).values()[3], (1994, 200000.0));
    }
}

#[test]
fn pay_that_may_be_monthly_or_repeated_is_asked_about() {
    let file = "Year,Monthly salary\n2021,2000\n2022,3000";
    assert_eq!(earnings(file, &[]).open_question(), "amounts");
    assert_eq!(earnings(file, &[("amounts", "monthly")]).values(), [(2021, 24000.0), (2022, 36000.0)]);
    let file = "Year,Pay\n2021,4000\n2021,20000\n2022,36000";
    assert_eq!(earnings(file, &[]).open_question(), "repeats");
    assert_eq!(earnings(file, &[("repeats", "add")]).values()[0], (2021, 24000.0));
    assert_eq!(earnings(file, &[("repeats", "first")]).values()[0], (2021, 4000.0));
}

#[test]
fn a_spell_with_no_end_is_refused() {
    assert!(
        refusal("From,To,Pay\n2020-01-01,2020-12-31,1\n2021-01-01,2021-12-31,1\n2022-01-01,,1")
            .starts_with("Row 4: The spell")
    );
}
