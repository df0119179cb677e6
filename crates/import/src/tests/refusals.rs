use paygo_engine::MOST_FILE_BYTES;

use super::*;

/// A life table with a blank second line, whose line for age 40 is row 43.
fn with_age_40(line: &str) -> String {
    format!(
        "age,qx\n\n{}",
        lines(0..=100, |age| if age == 40 { line.into() } else { format!("{age},{:.6}", MEN.q(age)) })
    )
}

#[test]
fn a_bad_line_is_named_with_its_cause() {
    for (line, message) in [
        ("40,abc", "Row 43: “abc” under “qx” is not a number."),
        ("40,", "Row 43: There is no value for age 40 under “qx”."),
        ("", "Row 44: There is no value for age 40 under “qx”."),
        ("40,-0.1", "Row 43: -0.1 under “qx” is negative."),
        ("40,1.5", "Row 43: The probability of death is above one at age 40."),
        ("40,1", "Row 43: Death is certain here, yet the table goes on."),
        ("4O0x,0.1", "Row 43: “4O0x” is not an age or an age group."),
        ("39,0.1", "Row 43: Age 39 is also in row 42"),
        ("40,0,002", "Row 43: There are more cells than headings."),
        ("40,\"0,002\"", "Row 43: “0,002” under “qx” has another decimal mark"),
        ("40,\"0.002", "Row 43: A quotation mark opens here"),
    ] {
        let found = refusal(with_age_40(line));
        assert!(found.starts_with(message), "{line}: {found}");
    }
}

#[test]
fn an_open_group_in_unknown_words_is_refused_rather_than_dropped() {
    assert!(refusal("Age,People\n0-14,1\n15-64,2\n65 na zaidi,3").starts_with("Row 4: “65 na zaidi”"));
    assert!(refusal("Year,0-4,5-14,15-64,65 na zaidi\n2020,9,7,5,3").starts_with("Row 1: “65 na zaidi”"));
}

#[test]
fn a_fault_in_the_first_or_last_row_is_not_taken_for_a_title_or_a_note() {
    assert!(refusal("Age,People\n0-4,\n5-9,2\n10+,3").starts_with("Row 2: There is no value for age 0"));
    assert!(refusal("Age,People\n0-4,1\n5-9,2\n10+,..").starts_with("Row 4: There is no value for age 10"));
    assert!(refusal("Year,Earnings\n2019,#DIV/0!\n2020,500\n2021,600").starts_with("Row 2: “#DIV/0!”"));
}

#[test]
fn files_of_other_kinds_are_named() {
    for (file, cause) in [
        (&b" \n"[..], "empty"),
        (b"%PDF-1.7", "a PDF"),
        (b"<html>", "a web page"),
        (b"Name,Town\nAda,Leeds", "No ages"),
    ] {
        assert!(refusal(file).contains(cause), "{cause}");
    }
}

#[test]
fn a_file_past_the_size_limit_is_refused() {
    assert!(refusal(vec![b'1'; MOST_FILE_BYTES + 1]).contains("50 MB"));
}
