use paygo_engine::demography::Sex::{Female, Male};

use super::*;

#[test]
fn totals_and_subtotals_are_not_counted_twice() {
    let file = "Population in thousands, 2020\nAge,Total,Men,Women\nTotal,21,9,12\n0-9,10,4,6\n0-4,3,1,2\n5-9,7,3,4\n5+,18,8,10\n10+,11,5,6";
    let preview = detected(file, &[]);
    assert_eq!(preview.groups(Some(Male), 2020), [(0, 1e3), (5, 3e3), (10, 5e3)]);
    assert_eq!((preview.rows().len(), preview.fact("Total, women")), (6, "12,000"));
    assert_eq!(
        detected(file, &[("sex", "both"), ("unit", "ones")]).groups(None, 2020),
        [(0, 3.0), (5, 7.0), (10, 11.0)]
    );
}

#[test]
fn several_columns_by_working_age_are_asked_about() {
    let file = "Age;Contributors;Average wage\n20-29;1 200;2.100,50 €\n30-49;-;2.900,00 €\n50-64;900;3.050,25 €";
    assert_eq!(detected(file, &[]).open_question(), "column");
    assert_eq!(detected(file, &[("column", "Contributors")]).groups(None, 0), [(20, 1200.0), (30, 0.0), (50, 900.0)]);
    assert_eq!(
        detected(file, &[("column", "Average wage")]).groups(None, 0),
        [(20, 2100.5), (30, 2900.0), (50, 3050.25)]
    );
}

#[test]
fn numbers_that_could_be_thousands_or_decimals_are_asked_about() {
    let file = "Age\tPeople\n0-14\t12.345\n15-64\t45.678\n65+\t9.012";
    assert_eq!(detected(file, &[]).open_question(), "decimal");
    assert_eq!(detected(file, &[("decimal", "comma")]).rows()[0].value, 12345.0);
    assert_eq!(detected(file, &[("decimal", "point"), ("unit", "ones")]).rows()[0].value, 12.345);
}

#[test]
fn labels_written_once_apply_to_the_rows_below() {
    let by_sex = "Sex,Age,2020\nMen,Total,600\n,0-14,100\n,15-64,200\n,65+,300\nWomen,Total,1500\n,0-14,400\n,15-64,500\n,65+,600";
    let by_age = "Age,Sex,2020\n0-14,Men,100\n,Women,400\n15-64,Men,200\n,Women,500\n65+,Men,300\n,Women,600";
    assert_eq!(detected(by_sex, &[]).groups(Some(Female), 2020), [(0, 400.0), (15, 500.0), (65, 600.0)]);
    assert_eq!(detected(by_age, &[]).data, detected(by_sex, &[]).data);
}

#[test]
fn packed_coded_labels_and_an_open_class_without_an_age_are_read() {
    let rows = [("Y1", "20 p"), ("Y2", ": "), ("Y_LT1", "10"), ("Y_OPEN", "30"), ("TOTAL", "60"), ("UNK", "0")];
    let file = format!(
        "unit,age,sex,geo\\TIME_PERIOD\t2021 \n{}",
        lines(rows, |(age, count)| format!("NR,{age},F,BE\t{count}"))
    );
    assert_eq!(detected(file, &[]).groups(Some(Female), 2021), [(0, 10.0), (1, 20.0), (2, 30.0)]);
}

#[test]
fn places_stacked_under_titles_are_asked_about() {
    let file = "North\nAge,People\n0-14,1\n15+,2\n\nSouth\nAge,People\n0-14,3\n15+,4";
    assert_eq!(detected(file, &[]).open_question(), "place");
    assert_eq!(detected(file, &[("place", "South")]).groups(None, 0), [(0, 3.0), (15, 4.0)]);
}

#[test]
fn people_past_the_oldest_age_are_added_to_it() {
    let file = format!("age,people\n{}", lines(110..=122, |age| format!("{age},2")));
    assert_eq!(detected(file, &[]).groups(None, 0).last(), Some(&(119, 8.0)));
}

#[test]
fn full_width_digits_and_a_closing_total_are_read() {
    let file = "地域,年齢,男,女\n全国,０～１４歳,１,２\n全国,１５～６４歳,３,４\n全国,６５歳以上,５,６\nTotal,,9,12";
    assert_eq!(detected(file, &[]).groups(Some(Male), 0), [(0, 1.0), (15, 3.0), (65, 5.0)]);
}

#[test]
fn a_korean_code_page_is_recognised() {
    let (file, ..) = encoding_rs::EUC_KR.encode("연령별,인구(남자),인구(여자)\r0~14세,1,2\r15~64세,3,4\r65세 이상,5,6");
    assert_eq!(detected(file, &[]).groups(Some(Female), 0), [(0, 2.0), (15, 4.0), (65, 6.0)]);
}

#[test]
fn counts_are_preferred_to_shares_and_a_unit_may_be_in_figures() {
    let file = "年齢階級,\"人　口（1,000人）\",,総人口に占める割合（％）,\n,男,女,男,女\n0～14,1.5,2.5,15,25\n15+,2.5,3.5,25,35";
    assert_eq!(detected(file, &[]).groups(Some(Female), 0), [(0, 2500.0), (15, 3500.0)]);
    for (title, unit) in [
        ("x 1 000", 1e3),
        ("Unit: 1.000 persons", 1e3),
        ("万人", 1e4),
        ("in millions", 1e6),
        ("Births per thousand women", 1.0),
    ] {
        assert_eq!(detected(format!("{title}\nAge;People\n0-14;2\n15+;3"), &[]).rows()[0].value, 2.0 * unit, "{title}");
    }
}

#[test]
fn fractions_of_people_with_no_stated_unit_are_asked_about() {
    assert_eq!(detected("Age,PopMale\n0-14,1234.56\n15+,4321.01", &[]).open_question(), "unit");
}

#[test]
fn codes_for_a_total_and_for_both_sexes_are_understood() {
    let of_sex = |(code, people): (u32, u32)| {
        lines(0..=100, |age| format!("{code},{age},7,{people}")) + &format!("{code},999,707,{}", 101 * people)
    };
    let file = format!("SEX,AGE,ESTIMATE2018,ESTIMATE2019\n{}", lines([(0, 21), (1, 10), (2, 11)], of_sex));
    let preview = detected(file, &[]);
    assert_eq!(
        (preview.year, preview.fact("Total, men"), preview.fact("Total, women")),
        (Some(2019), "1,010", "1,111")
    );
    // With only 0 and 1, either may be the men.
    let file = format!("SEX,AGE,ESTIMATE2018,ESTIMATE2019\n{}", lines([(0, 21), (1, 10)], of_sex));
    assert_eq!(detected(file, &[]).open_question(), "label:sex");
}

#[test]
fn labels_may_be_indented_with_dots() {
    let file = format!("Age,People\n{}.100+,1", lines(0..100, |age| format!(".{age},2")));
    assert_eq!(detected(file, &[]).fact("Total, both sexes"), "201");
}

#[test]
fn an_accent_is_the_same_however_it_is_composed() {
    let file = "Region,Age,People\nRe\u{301}union,0-14,1\nRéunion,15+,2\nMayotte,0-14,3\nMayotte,15+,4";
    for place in ["Réunion", "re\u{301}union"] {
        assert_eq!(detected(file, &[("place", place)]).groups(None, 0), [(0, 1.0), (15, 2.0)]);
    }
}

#[test]
fn a_subtotal_that_starts_at_a_groups_last_age_is_not_another_group() {
    let file = "Age,People\nTotal,15\n0 to 9,1\n10 to 14,2\n15 to 19,4\n20+,8\n5 to 13,2\n14 to 17,3";
    let preview = detected(file, &[]);
    assert_eq!((preview.fact("Total, both sexes"), preview.warnings.len()), ("15", 0));
    assert!(detected(file.replace("Total,15", "Total,18"), &[]).warns_of("own total is 18"));
}

#[test]
fn totals_by_sex_above_the_ages_are_no_titles_and_a_place_may_be_a_column() {
    let file = "Groups,North,South\nArea code,K01,K02\nAll persons,30,70\nMales,14,34\nFemales,16,36\nAge groups,No data,No data\n0-14,10,30\n15+,20,40";
    assert_eq!(detected(file, &[("place", "south")]).groups(None, 0), [(0, 30.0), (15, 40.0)]);
}

#[test]
fn the_place_is_whichever_label_has_it() {
    let file = "Name,Geography,0-14,15-64,65+\nEngland,Country,1,2,3\nWales,Country,4,5,6\nLondon,Region,7,8,9";
    assert_eq!(detected(file, &[("place", "Wales")]).fact("Total, both sexes"), "15");
}

#[test]
fn sexes_may_be_a_dummy_or_stand_beside_an_unknown_one() {
    for file in [
        "age,male,people\n0-14,0,1\n15+,0,2\n0-14,1,3\n15+,1,4",
        "age,sex,people\n0-14,f,1\n15+,f,2\n0-14,m,3\n15+,m,4\n0-14,u,9\n15+,u,9",
    ] {
        assert_eq!(detected(file, &[]).groups(Some(Male), 0), [(0, 3.0), (15, 4.0)], "{file}");
    }
}
