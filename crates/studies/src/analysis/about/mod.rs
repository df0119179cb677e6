//! What Paygo is, what it rests on, and how to cite it. The page adds the methods in full.

use paygo_engine::demography::countries;
use paygo_scenario::presets;

use crate::report::{Link, Report, Section, Table};

const VERSION: &str = env!("CARGO_PKG_VERSION");

const METHODS: [[&str; 2]; 5] = [
    ["The law", "A list of components, each with its own contributions, formula, ages and indexation. Tax comes last."],
    [
        "One worker",
        "A career is run through the law year by year, and each payment is weighted by the chance of being alive.",
    ],
    [
        "The scheme",
        "Each cohort moves between work, gaps, disability and retirement, and the same law prices every claim.",
    ],
    ["The base year", "The past is simulated, and then scaled to what is observed. Projection shows every factor."],
    ["Debt", "The present value of the pensions that are already earned, on the service done so far."],
];

const LIMITS: [&str; 5] = [
    "These are teaching models. None is an official projection, or advice on your own pension.",
    "Each model simplifies its law, and says what it leaves out. Its membership is mostly assumed, so a worker’s results are firmer than a scheme’s.",
    "Spending covers different pensions in different countries. Some models leave out civil servants, the disabled or survivors.",
    "A worker is single, has no other income, and is born on 1 January. Nobody changes their saving or hours because of a reform.",
    "Long projections turn on fertility, migration and wages, which nobody knows. Read the year in which a fund runs out as give or take several.",
];

fn link(label: &str, address: &str) -> Link {
    Link { label: label.into(), address: address.into() }
}

fn data() -> Table {
    let (areas, laws) = (countries().count(), presets::current().len());
    let rows = [
        [
            "Population, births and deaths".into(),
            format!(
                "United Nations, World Population Prospects 2024 and 2022 (CC BY 3.0 IGO), adapted, for {areas} countries and areas. The \
                 UN has not endorsed the adaptation."
            ),
        ],
        [
            "Laws".into(),
            format!(
                "Statutes and agencies’ guides, for {laws} countries. Language models read them and wrote the rules down, and no actuary \
                 has signed them. Each value is marked as sourced, calibrated, assumed or unverified."
            ),
        ],
        [
            "Wages, employment and spending".into(),
            "National agencies, the OECD, Eurostat, the ILO and the World Bank, often at second hand.".into(),
        ],
        [
            "Your own files".into(),
            "They are read in your browser, and go nowhere unless you share a link or a file.".into(),
        ],
    ];
    Table::new("Sources", "")
        .text_column("What")
        .text_column("From")
        .rows(rows.map(|row: [String; 2]| row.map(Into::into)))
}

pub fn report() -> Report {
    let methods = Table::new("In brief", "")
        .text_column("Part")
        .text_column("Method")
        .rows(METHODS.map(|row| row.map(Into::into)));
    let limits =
        Table::new("Before you quote a number", "").text_column("Limit").rows(LIMITS.map(|limit| [limit.into()]));
    let citation = format!(
        "Paygo: an actuarial model of public pay-as-you-go pensions, version {VERSION}. Add the scenario’s name, its link and the date on \
         which you opened it. Cite the paper too if you use its method, and the UN for its population. The code is under the MIT licence."
    );
    Report {
        scenario: format!("Paygo {VERSION}"),
        finding: "Paygo works out what public pensions pay, cost and owe, with one engine that runs in your browser."
            .to_owned()
            .into(),
        sections: vec![
            Section::new("Methods", Vec::new(), vec![methods])
                .text(
                    "The engine implements five papers, and is checked against them, the OECD and official valuations.",
                )
                .links([link("See the checks, misses included", "#/replications")]),
            Section::new("Data", Vec::new(), vec![data()]).links([link("See each rule’s source", "#/reference")]),
            Section::new("Limits", Vec::new(), vec![limits]),
            Section::new("How to cite", Vec::new(), Vec::new()).text(citation),
        ],
        ..Report::default()
    }
}
