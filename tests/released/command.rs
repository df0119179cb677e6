//! A script that calls the command gets what it got.

use std::process::Command;

use serde::Deserialize;
use serde_json::Value;

use super::{FIXTURES, is_same, items};

#[derive(Deserialize)]
struct Call {
    /// Files are named from the folder of fixtures.
    arguments: Vec<String>,
    #[serde(flatten)]
    answer: Answer,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Answer {
    /// What the JSON on standard output holds. It may gain fields.
    Json(Value),
    /// Rows of the CSV on standard output, after its headings.
    Csv(Vec<String>),
    /// Texts that standard output holds.
    Prints(Vec<String>),
    /// Texts that standard error holds, with a failing exit and nothing on standard output.
    Refuses(Vec<String>),
}

fn holds(printed: &Value, recorded: &Value) -> bool {
    match (printed, recorded) {
        (_, Value::Object(fields)) => {
            fields.iter().all(|(name, field)| printed.get(name).is_some_and(|own| holds(own, field)))
        }
        (Value::Array(own), Value::Array(_)) => {
            items(recorded).iter().all(|item| own.iter().any(|own| holds(own, item)))
        }
        _ => printed.as_f64().zip(recorded.as_f64()).map_or(printed == recorded, |(now, was)| is_same(was, now)),
    }
}

fn is_same_row(printed: &str, recorded: &str) -> bool {
    let is_same_cell = |(now, was): (&str, &str)| match (now.parse(), was.parse()) {
        (Ok(now), Ok(was)) => is_same(was, now),
        _ => now == was,
    };
    printed.split(',').count() == recorded.split(',').count()
        && printed.split(',').zip(recorded.split(',')).all(is_same_cell)
}

#[test]
fn each_released_call_gives_its_released_answer() {
    for Call { arguments, answer } in super::read::<Vec<Call>>("released/command.json") {
        let output = Command::new(env!("CARGO_BIN_EXE_paygo")).args(&arguments).current_dir(FIXTURES).output().unwrap();
        let [printed, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert_eq!(output.status.success(), !matches!(answer, Answer::Refuses(_)), "{arguments:?}: {errors}");
        let is_as_released = match &answer {
            Answer::Json(recorded) => holds(&serde_json::from_str(&printed).unwrap(), recorded),
            Answer::Csv(rows) => {
                printed.lines().count() == rows.len() + 1
                    && printed.lines().skip(1).zip(rows).all(|(printed, recorded)| is_same_row(printed, recorded))
            }
            Answer::Prints(texts) => texts.iter().all(|text| printed.contains(text)),
            Answer::Refuses(texts) => printed.is_empty() && texts.iter().all(|text| errors.contains(text)),
        };
        assert!(is_as_released, "{arguments:?}:\n{printed}{errors}");
    }
}
