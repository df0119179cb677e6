use paygo_engine::demography::Sex::{Female, Male};

use super::*;

fn probabilities(heading: &str) -> String {
    format!("{heading}\n{}", lines(0..=105, |age| format!("{age},{:.7}", MEN.q(age))))
}

fn by_year() -> String {
    let year = |(year, law): (i32, Law)| lines(0..=105, |age| format!("{year},{age},{:.7}", law.q(age)));
    format!("Year,Age,qx\n{}", lines([(2018, MEN), (2019, WOMEN)], year))
}

#[test]
fn a_table_that_states_no_sex_or_year_is_for_both_sexes_until_corrected() {
    let preview = detected(probabilities("age,qx"), &[]);
    preview.assert_follows(None, 0, MEN);
    assert_eq!(
        preview.fact("Life expectancy at 65, both sexes"),
        format!("{:.2}", preview.table(None, 0).life_expectancy(65))
    );
    assert_eq!((preview.year, preview.sample.len()), (None, 7));
    detected(probabilities("age,qx"), &[("sex", "male"), ("year", "2020")]).assert_follows(Some(Male), 2020, MEN);
}

#[test]
fn a_stated_sex_or_year_changes_only_when_corrected_as_such() {
    let file = probabilities("Life table, women, 2019\nage,qx");
    assert_eq!(detected(&file, &[("sex", "male")]).open_question(), "sex");
    assert_eq!(detected(&file, &[("year", "2000")]).open_question(), "year");
    detected(&file, &[("sex_is", "male"), ("year_is", "2000")]).assert_follows(Some(Male), 2000, MEN);
}

#[test]
fn a_column_that_could_be_q_or_m_is_asked_about() {
    assert_eq!(detected(probabilities("age,mortality"), &[]).open_question(), "measure");
    detected(probabilities("age,mortality"), &[("measure", "q")]).assert_follows(None, 0, MEN);
}

#[test]
fn columns_with_unknown_headings_are_known_by_their_numbers() {
    let row = |age: usize| {
        let q = if age == 80 { 1.0 } else { MEN.q(age) };
        let l = 1e5 * MEN.l(age);
        format!("{age};{:.0};{:.2};{l:.0};{:.3}", q * l, MEN.e(age), 1e3 * q).replace('.', ",")
    };
    let preview = detected(format!("umri;vifo;matarajio;hai;uwezekano\n{}", lines(0..=80, row)), &[]);
    preview.assert_follows(None, 0, MEN);
    assert_near(1.0 / preview.rows()[80].value, MEN.e(80), 0.005);
}

#[test]
fn sexes_side_by_side_under_merged_headings_are_kept_apart() {
    let half = |law: Law, age| format!("{age},{:.6},{:.6},{:.1}", law.m(age, age + 1), law.q(age), 1e5 * law.l(age));
    let body = lines(0..=100, |age| format!("{},,{}", half(MEN, age), half(WOMEN, age)));
    let preview =
        detected(format!("Life tables 2020-2022\nMales,,,,,Females\nage,mx,qx,lx,,age,mx,qx,lx\n{body}"), &[]);
    preview.assert_follows(Some(Male), 2021, MEN);
    preview.assert_follows(Some(Female), 2021, WOMEN);
}

#[test]
fn aligned_headings_centred_over_their_columns_are_shared_out() {
    let body = lines(0..=105, |age| {
        let half = |law: Law| format!("{:10.6}{:9.0}", law.q(age), 1e5 * law.l(age));
        format!("{age:3}{}{}", half(MEN), half(WOMEN))
    });
    let preview = detected(
        format!("            Male               Female\nAge      qx       lx        qx       lx\n{body}"),
        &[],
    );
    preview.assert_follows(Some(Male), 0, MEN);
    preview.assert_follows(Some(Female), 0, WOMEN);
}

#[test]
fn stacked_sexes_take_the_title_above_them() {
    let part = |(title, law): (&str, Law)| {
        format!(
            "{title}\nEdad\tSupervivientes\n{}",
            lines(0..=105, |age| format!("{age} años\t{:.2}", 1e5 * law.l(age)))
        )
    };
    let preview = detected(lines([("Hombres", MEN), ("Mujeres", WOMEN)], part), &[]);
    preview.assert_follows(Some(Male), 0, MEN);
    preview.assert_follows(Some(Female), 0, WOMEN);
}

#[test]
fn death_rates_in_groups_keep_their_open_group() {
    let starts: Vec<usize> = [0, 1].into_iter().chain((5..=85).step_by(5)).collect();
    let closed =
        lines(starts.windows(2), |pair| format!("{}-{},{:.2}", pair[0], pair[1] - 1, 1e5 * MEN.m(pair[0], pair[1])));
    let preview = detected(format!("Age,Death rate per 100000\n{closed}85 and over,{:.2}", 1e5 / MEN.e(85)), &[]);
    preview.assert_follows(None, 0, MEN);
    assert_near(preview.table(None, 0).life_expectancy(85), MEN.e(85), 1e-4);
}

#[test]
fn an_open_group_with_a_blank_probability_keeps_its_life_expectancy() {
    let closed = lines(0..85, |age| format!("{age},{:.6},{:.2}", MEN.q(age), MEN.e(age)));
    let preview = detected(format!("age,qx,ex\n{closed}85+,...,{:.2}", MEN.e(85)), &[]);
    assert_near(1.0 / preview.rows()[85].value, MEN.e(85), 0.005);
}

#[test]
fn a_heading_that_says_total_does_not_overrule_the_sex_in_the_title() {
    let body = lines(0..=100, |age| format!("{age};{:.7};{:.0}", MEN.q(age), 1e5 * MEN.years_lived(age, 130)));
    detected(format!("Männlich\nAlter;Sterbe-;insgesamt noch\nx;qx;Tx\n{body}"), &[]).assert_follows(
        Some(Male),
        0,
        MEN,
    );
}

#[test]
fn person_years_close_a_table_whose_groups_name_their_upper_ends() {
    let row = |label: String, age, q: f64, to| {
        format!("{label},{q:.6},{:.0},{:.0}", 1e5 * MEN.l(age), 1e5 * MEN.years_lived(age, to))
    };
    let closed = lines(0..85, |age| row(format!("{age}–{}", age + 1), age, MEN.q(age), age + 1));
    let preview = detected(format!("AGE,QX,LX,LX\n{closed}{}", row("85 and older".into(), 85, 1.0, 130)), &[]);
    assert_near(1.0 / preview.rows()[85].value, MEN.e(85), 0.001);
}

#[test]
fn long_files_with_codes_flags_and_stacked_functions_ask_only_for_the_place() {
    let place = |(name, code, law): (&str, u32, Law)| {
        lines(0..=105, |age| {
            let (start, flag) = (format!("2019,{name},{code},{age} years,Males"), if age % 7 == 0 { "E" } else { "A" });
            format!(
                "{start},Number of survivors (lx),{:.0},{flag}\n{start},Death probability (qx),{:.6},{flag}",
                1e5 * law.l(age),
                law.q(age)
            )
        })
    };
    let file = format!(
        "REF_DATE,GEO,DGUID,Age group,Sex,Element,VALUE,STATUS\n{}",
        lines([("North", 11, MEN), ("South", 12, WOMEN)], place)
    );
    assert_eq!(detected(&file, &[]).open_question(), "place");
    detected(&file, &[("place", "south")]).assert_follows(Some(Male), 2019, WOMEN);
}

#[test]
fn all_years_are_imported_and_the_latest_previewed_unless_one_is_kept() {
    let all = detected(by_year(), &[]);
    assert_eq!(all.year, Some(2019));
    all.assert_follows(None, 2018, MEN);
    let one = detected(by_year(), &[("year", "2018"), ("keep", "one")]);
    assert!(one.rows().iter().all(|row| row.year == 2018));
}

#[test]
fn a_year_that_cannot_be_read_is_left_out_only_with_consent() {
    let file = by_year().replace("2018,40,", "2018,40,oops");
    let preview = detected(&file, &[]);
    assert_eq!(preview.open_question(), "keep");
    assert!(preview.fact("Cannot read 2018").starts_with("Row 42:"));
    assert!(detected(&file, &[("keep", "all")]).rows().iter().all(|row| row.year == 2019));
}

#[test]
fn ages_past_the_limit_join_an_open_group_at_119() {
    let preview =
        detected(format!("x,qx\n{}", lines(20..=125, |age| format!("{age},{:.6}", WOMEN.q(age).min(0.5)))), &[]);
    assert_eq!((preview.rows()[0].age, preview.rows().last().unwrap().age), (20, 119));
    assert!(preview.facts.iter().all(|fact| !fact.0.contains("birth")));
}

fn xtbml(tables: &[(&[&str], String)]) -> String {
    let table = |(axes, values): &(&[&str], String)| {
        let axes = lines(*axes, |axis| format!("<AxisDef><AxisName>{axis}</AxisName></AxisDef>"));
        format!("<Table><MetaData><ScalingFactor>0</ScalingFactor>{axes}</MetaData><Values>{values}</Values></Table>")
    };
    let name = "<ContentClassification><ContentType>Annuitant Mortality</ContentType><TableName>1980 Test - Female</TableName></ContentClassification>";
    format!("<?xml version=\"1.0\"?>\n<XTbML>{name}{}</XTbML>", lines(tables, table))
}

fn two_axes(first: i32) -> String {
    lines(0..=105, |age| {
        format!(
            "<Axis t=\"{age}\"><Axis><Y t=\"{first}\">{}</Y><Y t=\"{}\">{}</Y></Axis></Axis>",
            MEN.q(age),
            first + 1,
            WOMEN.q(age)
        )
    })
}

#[test]
fn xtbml_gives_its_ultimate_rates_and_says_that_select_ones_are_left_out() {
    let select = (&["Age", "Duration"][..], two_axes(1));
    let ultimate = format!("<Axis>{}</Axis>", lines(0..=105, |age| format!("<Y t=\"{age}\">{}</Y>", WOMEN.q(age))));
    let preview = detected(xtbml(&[select.clone(), (&["Age"], ultimate)]), &[]);
    preview.assert_follows(Some(Female), 0, WOMEN);
    assert!(preview.questions[0].options[0].1.contains("select rates are left out"));
    assert!(refusal(xtbml(&[select])).contains("Select rates"));
}

#[test]
fn xtbml_by_age_and_year_gives_each_year() {
    let preview = detected(xtbml(&[(&["Age", "Year"], two_axes(2000))]), &[]);
    preview.assert_follows(Some(Female), 2000, MEN);
    preview.assert_follows(Some(Female), 2001, WOMEN);
}

/// `(description, first age, step, last age)` of each part.
fn xtbml_in_parts(parts: &[(&str, usize, usize, usize)]) -> String {
    let mut file = xtbml(&Vec::from_iter(parts.iter().map(|&(_, first, step, last)| {
        let rate = |age: usize| 1.0 - WOMEN.l(if age == 1 && last == 1 { 5 } else { age + step }) / WOMEN.l(age);
        (
            &["Age"][..],
            format!(
                "<Axis>{}</Axis>",
                lines((first..=last).step_by(step), |age| format!("<Y t=\"{age}\">{}</Y>", rate(age)))
            ),
        )
    })));
    for (description, ..) in parts {
        file = file.replacen(
            "<MetaData><S",
            &format!("<MetaData><TableDescription>{description}</TableDescription><S"),
            1,
        );
    }
    file
}

#[test]
fn xtbml_parts_are_joined_if_they_differ_only_in_age_and_are_otherwise_offered_by_name() {
    detected(xtbml_in_parts(&[("Ages 0 to 1", 0, 1, 1), ("Ages 5 to 105", 5, 5, 105)]), &[]).assert_follows(
        Some(Female),
        0,
        WOMEN,
    );
    let preview = detected(xtbml_in_parts(&[("Employees", 18, 1, 64), ("Healthy annuitants", 65, 1, 105)]), &[]);
    assert_eq!(preview.open_question(), "sheet");
    assert!(preview.questions[0].options.iter().map(|option| &option.0).eq(["Employees", "Healthy annuitants"]));
}

#[test]
fn xtbml_under_one_ultimate_duration_is_by_age() {
    let duration = "<AxisDef><AxisName>Duration</AxisName><MinScaleValue>2</MinScaleValue><MaxScaleValue>2</MaxScaleValue></AxisDef>";
    let file = xtbml_in_parts(&[("Rates", 0, 1, 105)]).replace("</MetaData>", &format!("{duration}</MetaData>"));
    detected(file, &[]).assert_follows(Some(Female), 0, WOMEN);
}

#[test]
fn only_kinds_known_to_be_mortality_are_accepted() {
    let file = xtbml_in_parts(&[("Rates", 0, 1, 105)]);
    for kind in ["Premium Persistency", "Remarriage", "Mortality Improvement", "ADB, AD&amp;D"] {
        assert!(refusal(file.replace("Annuitant Mortality", kind)).contains("not death rates"), "{kind}");
    }
}

#[test]
fn years_of_birth_are_not_taken_for_calendar_years() {
    let by_birth = xtbml(&[(&["Age", "Year"], two_axes(1950))]).replace("Annuitant", "Generational");
    for file in [
        by_birth,
        by_year().replace("Year,", "Year of birth,"),
        format!("Birth,,o\n{}", by_year()),
        format!("Life tables (cohort 1x1)\n{}", by_year()),
    ] {
        assert_eq!(detected(&file, &[]).open_question(), "years_are");
        assert!(import(&file, None, &[("years_are", "birth")]).is_err());
    }
}

#[test]
fn a_table_that_ends_early_is_refused_or_says_so() {
    let up_to = |last: usize| format!("age,qx\n{}", lines(0..=last, |age| format!("{age},{:.7}", MEN.q(age))));
    assert!(refusal(up_to(17)).contains("ends at age 17"));
    assert!(detected(up_to(70), &[]).warns_of("ends at 71"));
    assert_eq!(detected(up_to(100), &[]).warnings, [""; 0]);
}

#[test]
fn deaths_are_divided_by_their_exposure() {
    let file = |heading: &str, exposed: fn(usize) -> f64| {
        let row = |age| format!("{age},{:.6},{:.6}", 1e5 * (MEN.l(age) - MEN.l(age + 1)), 1e5 * exposed(age));
        format!("Age,Deaths,{heading}\n{}", lines(0..=100, row))
    };
    detected(file("Person-years", |age| MEN.years_lived(age, age + 1)), &[]).assert_follows(None, 0, MEN);
    detected(file("Initial exposure", |age| MEN.l(age)), &[]).assert_follows(None, 0, MEN);
    assert_eq!(detected(file("Exposed to risk", |age| MEN.l(age)), &[]).open_question(), "measure");
}

#[test]
fn a_long_heading_of_the_ages_leaves_the_sexes_over_their_columns() {
    let body = lines(0..=105, |age| {
        format!("{age};{:.7};{:.1};{:.7};{:.1}", MEN.q(age), 1e5 * MEN.l(age), WOMEN.q(age), 1e5 * WOMEN.l(age))
    });
    let preview =
        detected(format!("Exact age (at the last birthday) in years;Men;;Women;\nx;q(x);l(x);q(x);l(x)\n{body}"), &[]);
    preview.assert_follows(Some(Male), 0, MEN);
    preview.assert_follows(Some(Female), 0, WOMEN);
}

#[test]
fn tables_side_by_side_keep_their_own_titles_even_at_different_heights() {
    let table = |title: &str, law: Law| {
        [title.to_owned() + ",", "age,qx".into()]
            .into_iter()
            .chain((0..=105).map(move |age| format!("{age},{:.7}", law.q(age))))
    };
    for drop in [0, 1, 3] {
        let blanks = |count| std::iter::repeat_n(",".to_owned(), count);
        let rows = table("Life table of males", MEN)
            .chain(blanks(drop))
            .zip(blanks(drop).chain(table("Life table of females", WOMEN)));
        let preview = detected(lines(rows, |(left, right)| format!("{left},,{right}")), &[]);
        preview.assert_follows(Some(Male), 0, MEN);
        preview.assert_follows(Some(Female), 0, WOMEN);
    }
}

#[test]
fn a_table_folded_in_two_is_one_table_on_each_page() {
    let page = |(title, law): (&str, Law)| {
        format!(
            "{title}\nAge,qx,Age,qx\n{}",
            lines(0..53, |age| format!("{age},{:.7},{},{:.7}", law.q(age), age + 53, law.q(age + 53)))
        )
    };
    let preview = detected(lines([("Men", MEN), ("Women", WOMEN)], page), &[]);
    preview.assert_follows(Some(Male), 0, MEN);
    preview.assert_follows(Some(Female), 0, WOMEN);
}

#[test]
fn yearly_probabilities_at_every_fifth_age_are_not_taken_for_those_of_groups() {
    let file = format!("age,qx\n{}", lines((0..=105).step_by(5), |age| format!("{age},{:.9}", MEN.q(age))));
    assert_eq!(detected(&file, &[]).open_question(), "covers");
    detected(&file, &[("covers", "year")]).assert_follows(None, 0, MEN);
}

#[test]
fn headings_that_wrapped_on_a_web_page_are_joined_again() {
    let half = |law: Law, age| format!("{:.7}\t{:.0}\t{:.2}", law.q(age), 1e5 * law.l(age), law.e(age));
    let heading = "Death\nprobability a\tNumber of\nlives b\tLife\nexpectancy";
    let body = lines(0..=105, |age| format!("{age}\t{}\t{}", half(MEN, age), half(WOMEN, age)));
    detected(format!("Exact\nage\tMale\tFemale\n{heading}\t{heading}\n{body}"), &[]).assert_follows(
        Some(Female),
        0,
        WOMEN,
    );
}

#[test]
fn previews_and_errors_survive_json() {
    let outcomes = [import(by_year(), None, &[]), import("", None, &[])];
    let json = serde_json::to_string(&outcomes).unwrap();
    assert_eq!(serde_json::from_str::<[Result<Preview, ImportError>; 2]>(&json).unwrap(), outcomes);
}

#[test]
fn a_script_must_pick_one_of_two_sexes_and_only_choices_that_exist() {
    let body = lines(0..=105, |age| format!("{age},{:.7},{:.7}", MEN.q(age), WOMEN.q(age)));
    let expectancy =
        |heading: &str, choices| crate::life_expectancies(format!("{heading}\n{body}").as_bytes(), choices);
    assert!(expectancy("age,qx male,qx female", &[]).unwrap_err().contains("choose “sex”"));
    assert_near(expectancy("age,qx male,qx female", &[("sex", "female")]).unwrap().0.unwrap(), WOMEN.e(0), 0.02);
    assert!(
        expectancy("age,qx male,qx female", &[("sex", "male"), ("place", "North")]).unwrap_err().contains("no choice")
    );
}
