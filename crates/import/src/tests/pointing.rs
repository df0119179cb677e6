use paygo_engine::demography::Sex::{Female, Male};

use super::*;

/// In words that the importer does not know, beside a note and over another table.
const UNKNOWN: &str = "Sensa (thousands)\nJimbo,Umri,Wanaume,Wanawake\nA,chini ya 15,1,2\nA,miaka 15 hadi 64,3,4\nA,65 na zaidi,5,6\nKaya,7,8,9";

fn pointed(file: &str, choices: &[(&str, &str)]) -> Preview {
    previewed(file, Some(Target::Population), choices).unwrap()
}

#[test]
fn a_refusal_shows_the_cells_and_pointing_at_them_mends_it() {
    let refused = pointed(UNKNOWN, &[]);
    assert!(refused.refusal.is_some());
    assert_eq!(refused.excerpt.rows[2], (3, ["A", "chini ya 15", "1", "2"].map(String::from).into()));
    let preview = pointed(UNKNOWN, &[("range", "B2:D5"), ("along", "B"), ("men", "C"), ("women", "D")]);
    assert_eq!(preview.groups(Some(Male), 0), [(0, 1e3), (15, 3e3), (65, 5e3)]);
    assert_eq!(preview.groups(Some(Female), 0), [(0, 2e3), (15, 4e3), (65, 6e3)]);
    assert_eq!(pointed(UNKNOWN, &[("range", "1:5"), ("along", "b"), ("values", "D")]).groups(None, 0)[0], (0, 2e3));
}

#[test]
fn rows_can_be_pointed_at_too() {
    let preview = pointed(
        "Umri,20,30,40\nWanaume,1,2,3\nWanawake,4,5,6\nJumla,5,7,9",
        &[("along", "1"), ("men", "2"), ("women", "3")],
    );
    assert_eq!(preview.groups(Some(Female), 0), [(20, 4.0), (30, 5.0), (40, 6.0)]);
    assert_eq!(preview.rows().len(), 6);
}

#[test]
fn a_mistyped_pointer_is_named() {
    for (id, answer) in [("range", "B2"), ("range", "2B:D5"), ("along", "B2"), ("values", "C;D")] {
        assert!(pointed(UNKNOWN, &[(id, answer)]).refusal.unwrap().cause.contains(answer), "{answer}");
    }
}

#[test]
fn the_excerpt_can_be_moved_to_any_row() {
    let workbook = Workbook::read(lines(0..60, |row| format!("a{row},b")).as_bytes()).unwrap();
    let excerpt = |corner| workbook.interpret(&Request { corner, ..Request::default() }).excerpt;
    let later = excerpt(excerpt((0, 0)).neighbours[1].unwrap());
    assert_eq!((later.rows[0].0, later.neighbours), (26, [Some((0, 0)), Some((50, 0)), None, None]));
}
