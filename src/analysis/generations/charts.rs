use super::Study;
use crate::analysis::report::{Axis, Cell, Chart, Marker, Series, Style, Table, Tone, Unit};
use crate::math::rates_of_return;
use crate::scenario::Inputs;
use crate::scheme::Projection;
use crate::scheme::generations::CohortAccount;

/// Yearly moves and objectives beyond these lie near a pole, and would flatten the rest.
const LARGEST_MOVE: f64 = 0.1;
const LARGEST_OBJECTIVE_RATIO: f64 = 8.0;

fn premiums(title: &str) -> Axis {
    Axis::new(title, Unit::rate())
}

fn ratio(account: &CohortAccount) -> f64 {
    (account.past_benefits + account.future_benefits) / (account.past_premiums + account.future_premiums)
}

impl Study<'_> {
    fn money(&self) -> Unit {
        Unit::nominal_money(&self.inputs.economy).basis(format!("{} values", self.inputs.economy.base_year))
    }

    fn over_time(&self, values: impl Iterator<Item = f64>) -> Vec<(f64, f64)> {
        (self.inputs.economy.base_year..).map(f64::from).zip(values).collect()
    }

    pub(super) fn cohorts(&self) -> (Vec<Chart>, Table) {
        let base_year = self.inputs.economy.base_year;
        let paid_in =
            |born: &i32| self.accounts.at(*born).past_premiums + self.accounts.at(*born).future_premiums > 0.0;
        let cohorts: Vec<i32> = (base_year - 85..=base_year + self.inputs.fairness.years).filter(paid_in).collect();
        let returns: Vec<f64> =
            rates_of_return(&self.flows.net_flows(&cohorts)).into_iter().map(|rate| rate.unwrap_or(f64::NAN)).collect();
        let by_cohort = |value: &dyn Fn(&CohortAccount) -> f64| {
            cohorts.iter().map(|&born| (born.into(), value(self.accounts.at(born)))).collect::<Vec<_>>()
        };
        let bars =
            |name, tone, value: &dyn Fn(&CohortAccount) -> f64| Series::new(name, Style::Bars, tone, by_cohort(value));
        let births = || Axis::new("Year of birth", Unit::year());
        let charts = vec![
            Chart::new(
                "accounts",
                "Premiums and benefits over each cohort’s whole life",
                births(),
                Axis::new("Present value", self.money()),
            )
            .caption(format!("Benefits above the line and premiums below it. The past runs to {base_year}."))
            .stacked([
                bars("Past benefits", Tone::Grey, &|account| account.past_benefits),
                bars("Future benefits", Tone::Blue, &|account| account.future_benefits),
            ])
            .stacked([
                bars("Past premiums", Tone::Brown, &|account| -account.past_premiums),
                bars("Future premiums", Tone::Orange, &|account| -account.future_premiums),
            ])
            .wide(),
            Chart::new("cohort-ratios", "Benefits over premiums", births(), Axis::new("Ratio", Unit::number(2)))
                .with(Series::new("Ratio", Style::Area, Tone::Blue, by_cohort(&ratio)))
                .marked([Marker::Y(1.0, "Break-even".into())]),
            Chart::new("cohort-returns", "Rate of return", births(), Axis::new("Return", Unit::rate().basis("real")))
                .with(Series::new(
                    "Return",
                    Style::Area,
                    Tone::Green,
                    cohorts.iter().map(|&born| f64::from(born)).zip(returns.iter().copied()),
                )),
        ];
        let row = |(&born, &rate): (&i32, &f64)| {
            let account @ CohortAccount { past_premiums, future_premiums, past_benefits, future_benefits, .. } =
                *self.accounts.at(born);
            let profit = past_benefits + future_benefits - past_premiums - future_premiums;
            [born.into(), past_premiums, future_premiums, past_benefits, future_benefits, profit, ratio(&account), rate]
                .map(Cell::from)
        };
        let titles = ["Past premiums", "Future premiums", "Past benefits", "Future benefits", "Net profit"];
        let table = titles
            .into_iter()
            .fold(Table::new("The accounts in figures", "").column("Born", Unit::year()), |table, title| {
                table.column(title, self.money())
            });
        (
            charts,
            table
                .column("Ratio", Unit::number(2))
                .column("Return", Unit::rate().basis("real"))
                .rows(cohorts.iter().zip(&returns).map(row))
                .folded(),
        )
    }

    /// The premium tried and the fair one, as lines of `value`.
    fn both_premiums(&self, value: impl Fn(Option<f64>) -> Vec<(f64, f64)>) -> Vec<Series> {
        let tried = self.inputs.fairness.premium;
        let name = if tried.is_some() { "At the premium tried" } else { "At the law’s premium" };
        let fair = self
            .fair_premium
            .map(|fair| Series::new("At the fair premium", Style::Line, Tone::Blue, value(Some(fair.value))));
        [Series::new(name, Style::Line, Tone::Orange, value(tried))].into_iter().chain(fair).collect()
    }

    pub(super) fn profit(&self) -> Chart {
        Chart::new("sequence", "Net profit a head, M", Axis::years(), Axis::new("M", self.money()).reaching(0.0))
            .caption("The lifetime profit of all cohorts alive, over participants and beneficiaries. Level is fair.")
            .with_all(self.both_premiums(|premium| {
                self.over_time(self.sequence.values(premium, self.inputs.fairness.benefit_level))
            }))
    }

    pub(super) fn moves(&self) -> Chart {
        let test = &self.inputs.fairness;
        let shown = |step: f64| if step.abs() <= LARGEST_MOVE.max(2.0 * test.band) { step } else { f64::NAN };
        let top = self.over_time((0..test.years).map(|_| test.band));
        let starts = vec![-test.band; test.years as usize];
        let band = Series { starts, ..Series::new("The band", Style::Band, Tone::Grey, top) };
        Chart::new(
            "moves",
            "Its move from year to year",
            Axis::years(),
            Axis::new("Change in M", Unit::rate().decimals(2)),
        )
        .caption("A fair premium keeps every move inside the band.")
        .with(band)
        .with_all(
            self.both_premiums(|premium| self.over_time(self.sequence.moves(premium, test.benefit_level).map(shown))),
        )
    }

    pub(super) fn objective(&self, projection: &Projection) -> Chart {
        let test = &self.inputs.fairness;
        let (best, least) = self.fair_premium.map_or((0.15, f64::INFINITY), |fair| (fair.value, fair.objective));
        let balancing = projection.balancing_rate().filter(|&rate| rate < 1.0);
        let steps = (400.0 * (1.6 * best.max(balancing.unwrap_or(0.0))).max(0.2)) as i32;
        let point = |premium: f64| {
            let objective = self.sequence.judge(premium, Some(premium), test.benefit_level, test.band).objective;
            (premium, if objective <= LARGEST_OBJECTIVE_RATIO * least { objective } else { f64::NAN })
        };
        Chart::new(
            "objective",
            "Unsteadiness at each premium",
            premiums("Premium"),
            Axis::new("Sum of yearly moves", Unit::rate()).reaching(0.0),
        )
        .caption("The line breaks where net profit crosses zero and the sum has no bound.")
        .with(Series::new(
            "Sum of yearly moves",
            Style::Line,
            Tone::Blue,
            (0..=steps).map(|step| point(f64::from(step) / 400.0)),
        ))
        .marked(self.fair_premium.map(|fair| Marker::X(fair.value, "Fair".into())))
        .marked(balancing.map(|rate| Marker::X(rate, "Balances the fund".into())))
    }

    pub(super) fn pairs(&self) -> Chart {
        let test = &self.inputs.fairness;
        let pair =
            |level: f64| (level, self.sequence.fair_premium(level, test.band).map_or(f64::NAN, |fair| fair.value));
        Chart::new(
            "pairs",
            "Fair pairs",
            Axis::new("Benefit level", Unit::rate().decimals(0).basis("of the law’s")),
            premiums("Fair premium"),
        )
        .caption("The premium that goes with each level of benefits for future service.")
        .with(Series::new(
            "Fair premium",
            Style::Area,
            Tone::Blue,
            (5..=15).map(|tenths| pair(f64::from(tenths) / 10.0)),
        ))
        .marked([Marker::X(test.benefit_level, "Chosen".into())])
    }

    pub fn by_oldest_age(&self) -> Vec<(f64, f64)> {
        let test = &self.inputs.fairness;
        let fair =
            |age: i32| self.flows.sequence(&self.accounts, test.years, age).fair_premium(test.benefit_level, test.band);
        (85..=115).step_by(5).map(|age| (age.into(), fair(age).map_or(f64::NAN, |fair| fair.value))).collect()
    }

    pub(super) fn discounting(&self) -> Chart {
        let test = &self.inputs.fairness;
        let fair = |margin: f64| {
            self.flows
                .sequence(&self.flows.accounts(margin), test.years, test.oldest_age)
                .fair_premium(test.benefit_level, test.band)
        };
        let points = (-2..=3)
            .map(|halves| f64::from(halves) / 200.0)
            .map(|margin| (margin, fair(margin).map_or(f64::NAN, |fair| fair.value)));
        Chart::new(
            "discounting",
            "By the discount rate",
            Axis::new("Above wage growth", Unit::rate()),
            premiums("Fair premium"),
        )
        .with(Series::new("Fair premium", Style::Area, Tone::Blue, points))
        .marked([Marker::X(test.discount_margin, "Chosen".into())])
        .caption("Where net profit comes near zero, its yearly ratios are erratic and the answer can jump.")
    }
}

pub fn oldest_age(inputs: &Inputs, points: Vec<(f64, f64)>) -> Chart {
    Chart::new(
        "oldest-age",
        "By the oldest age counted",
        Axis::new("Cohorts count up to age", Unit::age()),
        premiums("Fair premium"),
    )
    .with(Series::new("Fair premium", Style::Area, Tone::Blue, points))
    .marked([Marker::X(inputs.fairness.oldest_age.into(), "Chosen".into())])
}
