//! Known tables in random layouts. Each must be read right, or asked about and then read right.

use proptest::prelude::*;
use proptest::sample::select;

use super::files::zipped;
use super::properties::{encoded, seeded};
use super::*;

type Grid = Vec<Vec<String>>;

/// What a language calls ages, sex, men, women and both.
const WORDS: [[&str; 5]; 6] = [
    ["Age", "Sex", "Males", "Females", "Total"],
    ["Exact age (at the last birthday) in years", "Gender", "Men", "Women", "Both sexes"],
    ["Âge", "Sexe", "Hommes", "Femmes", "Ensemble"],
    ["Alter", "Geschlecht", "männlich", "weiblich", "Insgesamt"],
    ["Edad", "Sexo", "Hombres", "Mujeres", "Ambos sexos"],
    ["AGE", "SEX", "Male", "Female", "All"],
];

#[derive(Clone, Copy, Debug)]
enum Layout {
    Columns,
    UnderSexes,
    Long,
    Coded,
    Stacked,
    SideBySide(usize),
    Across,
}

#[derive(Clone, Debug)]
struct Saving {
    /// `None` is a workbook.
    separator: Option<&'static str>,
    encoding: &'static str,
    has_decimal_commas: bool,
    is_zipped: bool,
    /// Blank rows and columns before the table.
    margin: (usize, usize),
    has_footnote: bool,
}

fn any_saving() -> impl Strategy<Value = Saving> {
    let separator = select(&[Some(","), Some(";"), Some("\t"), None][..]);
    let encoding = select(&["utf-8", "utf-8 with a mark", "utf-16le with a mark", "windows-1252"][..]);
    (separator, encoding, any::<[bool; 3]>(), (0..3usize, 0..2usize)).prop_map(
        |(separator, encoding, flags, margin)| Saving {
            separator,
            encoding,
            has_decimal_commas: flags[0],
            is_zipped: flags[1],
            margin,
            has_footnote: flags[2],
        },
    )
}

fn any_layout() -> impl Strategy<Value = Layout> {
    use Layout::*;
    select(&[Columns, UnderSexes, Long, Coded, Stacked, SideBySide(0), SideBySide(2), Across][..])
}

fn row(cells: &[&str]) -> Vec<String> {
    cells.iter().map(|&cell| cell.to_owned()).collect()
}

impl Saving {
    fn save(&self, title: &str, table: Grid) -> Vec<u8> {
        let note = self.has_footnote.then(|| row(&["Source: Statistical office, 2024"]));
        let rows = [row(&[title])].into_iter().chain(vec![Vec::new(); self.margin.0]).chain(table).chain(note);
        let rows = rows.map(|cells| [vec![String::new(); self.margin.1], cells].concat());
        let file = match self.separator {
            Some(separator) => {
                let spelt = |cell: &String| {
                    let cell = if self.has_decimal_commas && cell.parse::<f64>().is_ok() {
                        cell.replace('.', ",")
                    } else {
                        cell.clone()
                    };
                    if cell.contains(separator) { format!("\"{cell}\"") } else { cell }
                };
                encoded(
                    &lines(rows, |cells| cells.iter().map(spelt).collect::<Vec<_>>().join(separator)),
                    self.encoding,
                )
            }
            None => {
                let mut workbook = rust_xlsxwriter::Workbook::new();
                let sheet = workbook.add_worksheet();
                for (at, cells) in (0..).zip(rows) {
                    for (column, cell) in (0..).zip(cells) {
                        match cell.parse::<f64>() {
                            Ok(number) => sheet.write(at, column, number).unwrap(),
                            Err(_) => sheet.write(at, column, cell).unwrap(),
                        };
                    }
                }
                workbook.save_to_buffer().unwrap()
            }
        };
        if self.is_zipped { zipped(&[("table.txt", file)]) } else { file }
    }

    /// Answers what is asked as the file's author would. Any other question, and any refusal, fails.
    fn read(&self, file: &[u8], target: Target, truth: &[(&str, &str)]) -> Preview {
        let truth = [truth, &[("decimal", if self.has_decimal_commas { "comma" } else { "point" })]].concat();
        let mut answers = Vec::new();
        loop {
            let preview = import(file, Some(target), &answers).unwrap();
            if preview.data.is_some() {
                return preview;
            }
            let asked = preview.open_question();
            assert!(answers.iter().all(|answer| answer.0 != asked));
            answers.push(
                *truth.iter().find(|answer| answer.0 == asked).unwrap_or_else(|| panic!("{:?}", preview.questions)),
            );
        }
    }
}

/// `value` takes 0 for men, 1 for women or 2 for both, and the place of an age.
fn by_age(
    layout: Layout,
    [age, sex, men, women, both]: [&str; 5],
    name: &str,
    ages: &[String],
    value: impl Fn(usize, usize) -> String,
) -> Grid {
    let (sexes, each) = ([men, women, both], || ages.iter().enumerate());
    let wide = || each().map(|(at, label)| row(&[label, &value(2, at), &value(0, at), &value(1, at)]));
    let alone = |of: usize| {
        [row(&[sexes[of], ""]), row(&[age, name])]
            .into_iter()
            .chain(each().map(|(at, label)| row(&[label, &value(of, at)])).collect::<Grid>())
    };
    let long = |labels: [&str; 3]| {
        let rows = (0..3).flat_map(|of| each().map(move |(at, label)| (of, at, label)));
        [row(&[sex, age, name])]
            .into_iter()
            .chain(rows.map(|(of, at, label)| row(&[labels[of], label, &value(of, at)])))
            .collect()
    };
    match layout {
        Layout::Columns => [row(&[age, both, men, women])].into_iter().chain(wide()).collect(),
        Layout::UnderSexes => {
            [row(&[age, both, men, women]), row(&["", name, name, name])].into_iter().chain(wide()).collect()
        }
        Layout::Long => long(sexes),
        Layout::Coded => long(["1", "2", "0"]),
        Layout::Stacked => alone(0).chain(alone(1)).collect(),
        Layout::SideBySide(drop) => {
            let blanks = || vec![row(&["", ""]); drop];
            let pairs = alone(0).chain(blanks()).zip(blanks().into_iter().chain(alone(1)));
            pairs.map(|(left, right)| [left, row(&[""]), right].concat()).collect()
        }
        Layout::Across => {
            let of_sex = |of: usize| [row(&[sexes[of]]), each().map(|(at, _)| value(of, at)).collect()].concat();
            [[row(&[sex]), ages.to_vec()].concat()].into_iter().chain((0..3).map(of_sex)).collect()
        }
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_life_table_is_never_read_wrongly(
        level in 1.5e-5..6e-5,
        (layout, words, saving) in (any_layout(), select(&WORDS[..]), any_saving()),
        (name, measure) in select(&[("qx", "q"), ("mortality", "q"), ("Death rate", "m"), ("mortality", "m"), ("lx", "l")][..]),
        (unit, stated) in select(&[("1", ""), ("1000", "per 1,000"), ("1000", ""), ("100000", "per 100 000"), ("100", "%")][..]),
    ) {
        let law = |sex: usize| Law(level / [1.0, 2.0, 1.5][sex]);
        let value = |sex, age| match (measure, unit.parse::<f64>().unwrap()) {
            ("l", _) => format!("{:.2}", 1e5 * law(sex).l(age)),
            ("q", unit) => format!("{:.7}", unit * law(sex).q(age)),
            (_, unit) => format!("{:.7}", unit * law(sex).m(age, age + 1)),
        };
        let table = by_age(layout, words, name, &Vec::from_iter((0..=110).map(|age| age.to_string())), value);
        let file = saving.save(&format!("Table for 2019: {name} {stated}"), table);
        let preview = saving.read(&file, Target::LifeTable, &[("measure", measure), ("unit", unit)]);
        preview.assert_follows(Some(Sex::Male), 2019, law(0));
        preview.assert_follows(Some(Sex::Female), 2019, law(1));
    }

    #[test]
    fn a_population_is_never_read_wrongly(
        counts in prop::collection::vec(1000..900_000u32, 36),
        (layout, words, saving) in (any_layout(), select(&WORDS[..]), any_saving()),
        (link, open) in select(&[("-", "+"), (" to ", " and over"), ("–", " und mehr")][..]),
        (unit, stated) in select(&[("ones", ""), ("thousands", "(thousands)"), ("thousands", "in 1,000"), ("thousands", "")][..]),
        total in select(&[None, Some("Total"), Some("999")][..]),
    ) {
        let people = |sex: usize, at: usize| -> f64 {
            let of_sex = |sex: usize| counts[18 * sex..][..18].iter().enumerate().filter(|own| own.0 == at || at == 18).map(|own| f64::from(*own.1)).sum::<f64>();
            if sex == 2 { of_sex(0) + of_sex(1) } else { of_sex(sex) }
        };
        let ages = (0..17).map(|group| format!("{}{link}{}", 5 * group, 5 * group + 4)).chain([format!("85{open}")]).chain(total.map(String::from));
        let value = |sex, at| (people(sex, at) / if unit == "ones" { 1.0 } else { 1e3 }).to_string();
        let file = saving.save(&format!("Population 2019 {stated}"), by_age(layout, words, "Population", &Vec::from_iter(ages), value));
        let preview = saving.read(&file, Target::Population, &[("unit", unit)]);
        for (at, sex) in Sex::ALL.into_iter().enumerate() {
            prop_assert_eq!(preview.groups(Some(sex), 2019), Vec::from_iter((0..18).map(|group| (5 * group, people(at, group)))));
        }
    }

    #[test]
    fn a_series_is_never_read_wrongly(
        (typical, spread) in (select(&[0.002, 0.03, 0.25, 3.0][..]), prop::collection::vec(0.5..1.5f64, 4..12)),
        (name, measure) in select(&[
            ("Price index", "level"), ("CPI", "level"), ("Value", "level"), ("Inflation (%)", "percent"), ("Inflation", "percent"), ("CPI", "percent"),
            ("Value", "percent"), ("Inflation", "fraction"), ("Value", "fraction"), ("Prices, previous year = 100", "previous"),
        ][..]),
        (is_across, saving) in (any::<bool>(), any_saving()),
    ) {
        let rates: Vec<f64> = spread.iter().map(|factor| (1e5 * typical * factor).round() / 1e5).collect();
        let value = |at: usize| match measure {
            "level" => format!("{:.8}", rates[..=at].iter().fold(100.0, |level, rate| level * (1.0 + rate))),
            "percent" => format!("{:.3}", 100.0 * rates[at]),
            "fraction" => format!("{:.5}", rates[at]),
            _ => format!("{:.3}", 100.0 + 100.0 * rates[at]),
        };
        let down: Grid = [row(&["Year", name])].into_iter().chain((0..rates.len()).map(|at| vec![(2001 + at).to_string(), value(at)])).collect();
        let table = if is_across { (0..2).map(|side| down.iter().map(|cells| cells[side].clone()).collect()).collect() } else { down };
        let preview = saving.read(&saving.save("Table 3", table), Target::Series, &[("measure", measure)]);
        prop_assert_eq!(preview.values().len(), rates.len() - usize::from(measure == "level"));
        for &(year, rate) in preview.values() {
            assert_near(rate, rates[year as usize - 2001], 1e-8);
        }
    }

    #[test]
    fn earnings_are_never_read_wrongly(
        (pay, months) in (prop::collection::vec(100..9000u32, 2..6), select(&[1usize, 3, 6, 12][..])),
        (style, is_newest_first, saving) in (0..4usize, any::<bool>(), any_saving()),
    ) {
        let spell = |first: usize| {
            let (year, from, to) = (2009 + first / 12, first % 12 + 1, first % 12 + months);
            let last_day = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][to - 1];
            let dates = match style {
                0 => vec![format!("{year}-{from:02}-01"), format!("{year}-{to:02}-{last_day}")],
                1 => vec![format!("01.{from:02}.{year} - {last_day}.{to:02}.{year}")],
                2 => vec![format!("{from}/1/{year}"), format!("{to}/{last_day}/{year}")],
                _ => vec![format!("{year}-{from:02}")],
            };
            [dates, vec![format!("{:.2}", 1.25 * f64::from(pay[first / 12]) * months as f64)]].concat()
        };
        let mut table: Grid = (0..12 * pay.len()).step_by(months).map(spell).collect();
        if is_newest_first {
            table.reverse();
        }
        table.insert(0, if style % 2 == 0 { row(&["From", "To", "Pay"]) } else { row(&["Period", "Pay"]) });
        let preview = saving.read(&saving.save("Statement", table), Target::Earnings, &[]);
        prop_assert_eq!(preview.values(), Vec::from_iter((2009..).zip(pay.iter().map(|&pay| 15.0 * f64::from(pay)))));
    }
}
