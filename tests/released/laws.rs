//! A law that a user spelt out key by key gives the same pension for good.
//!
//! Each file in `released/laws` puts one released law on the `generic` preset, with the economy that it had. A preset
//! may be corrected, and these may not: they hold the meaning of the keys.

use std::collections::BTreeMap;

use paygo::{Opened, View, analyse};
use serde::Deserialize;

use super::{bytes, is_same};

type Keys = BTreeMap<String, String>;

#[derive(Deserialize)]
struct Workers {
    /// Stated for all of them, so that no change of a default or of the UN's death rates moves a pension.
    all: Keys,
    each: BTreeMap<String, Keys>,
}

#[test]
fn each_law_gives_each_worker_the_released_pension() {
    let workers: Workers = super::read("released/workers.json");
    let table = String::from_utf8(bytes("released/pensions.tsv")).unwrap();
    let rows: Vec<Vec<&str>> = table.lines().map(|line| line.split('\t').collect()).collect();
    let mut moves = Vec::new();
    for row in &rows[1..] {
        let (law, worker) = (row[0], row[1]);
        let Opened { mut scenario, problems, .. } =
            Opened::from_file(&bytes(&format!("released/laws/{law}.json"))).unwrap();
        assert_eq!(problems, [], "{law}");
        workers.all.iter().chain(&workers.each[worker]).for_each(|(key, value)| scenario.set(key, value).unwrap());
        let report = analyse(View::Worker, &scenario).unwrap_or_else(|problem| panic!("{law}, {worker}: {problem}"));
        for (figure, recorded) in rows[0].iter().zip(row).skip(2) {
            let (was, now): (Option<f64>, _) = (serde_json::from_str(recorded).unwrap(), report.figure(figure));
            if !was.zip(now).map_or(was == now, |(was, now)| is_same(was, now)) {
                moves.push(format!("{law}, {worker}: {figure} was {was:?}, and is {now:?}"));
            }
        }
    }
    let laws = std::fs::read_dir(format!("{}/released/laws", super::FIXTURES)).unwrap().count();
    assert_eq!(rows.len() - 1, laws * workers.each.len());
    assert!(moves.is_empty(), "{}", moves.join("\n"));
}
