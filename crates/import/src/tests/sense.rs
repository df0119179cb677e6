use super::*;
use crate::sense::{Counted, against_un};

fn life_table(men: Law, women: Law) -> Preview {
    detected(
        format!(
            "age,qx men,qx women\n{}",
            lines(0..=100, |age| format!("{age},{:.9},{:.9}", men.q(age), women.q(age)))
        ),
        &[],
    )
}

fn doubts(preview: &Preview, counted: Counted, country: &str) -> Vec<String> {
    against_un(preview.data.as_ref().unwrap(), counted, preview.year, (country, 2020))
}

#[test]
fn a_life_table_that_no_country_has_or_with_its_sexes_swapped_is_doubted() {
    assert!(life_table(Law(1e-6), Law(1e-6)).warns_of("No country has"));
    assert!(life_table(WOMEN, MEN).warns_of("Men outlive women"));
}

#[test]
fn life_expectancy_is_set_beside_the_uns() {
    // These laws give 75 and 82 years, near Poland's 73 and 81 in 2020 and far from Nigeria's 53.
    let preview = life_table(MEN, WOMEN);
    assert_eq!(doubts(&preview, Counted::SomePeople, "POL"), [""; 0]);
    assert!(doubts(&preview, Counted::SomePeople, "NGA")[0].contains("the UN gives Nigeria 5"));
}

#[test]
fn a_population_must_be_near_the_uns_and_members_within_it() {
    // Korea had 51.9 million people in 2020.
    let people = |unit| detected("Age,People\n0-14,6300\n15-64,37400\n65+,8200", &[("unit", unit)]);
    assert_eq!(doubts(&people("thousands"), Counted::Everyone, "KOR"), [""; 0]);
    assert!(doubts(&people("ones"), Counted::Everyone, "KOR")[0].ends_with("Check the unit."));
    assert_eq!(doubts(&people("ones"), Counted::SomePeople, "KOR"), [""; 0]);
    assert_eq!(doubts(&people("thousands"), Counted::SomePeople, "EST").len(), 1);
    assert!(people("millions").warns_of("more than there are people"));
}

#[test]
fn shares_a_leap_in_pay_and_growth_of_almost_nothing_are_doubted() {
    assert!(detected("Age,People\n0-14,20\n15-64,65\n65+,15", &[]).warns_of("as shares would"));
    assert!(detected("Year,Earnings\n2019,30000\n2020,310000\n2021,32000", &[]).warns_of("310,000 in 2020"));
    assert!(detected("2019,0.02\n2020,0.03\n2021,0.01", &[("measure", "percent")]).warns_of("never reaches"));
}

#[test]
fn a_population_that_has_lost_its_first_row_is_doubted() {
    let from = |first| detected(format!("Age,People\n{first},2100\n5-14,4200\n15-64,37400\n65+,8200"), &[]);
    assert!(from("n/a").warns_of("starts at age 5") && !from("0-4").warns_of("starts at age"));
    assert!(!detected("Age,People\n60-64,4200\n65-69,3700\n70+,8200", &[]).warns_of("starts at age"));
}
