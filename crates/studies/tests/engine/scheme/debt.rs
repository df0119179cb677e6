//! What is owed, and what must not move it.

use paygo_engine::scheme::debt::{Consolidation, Obligations};

use super::*;

/// One man is 63 and another 66 in 2025. Each works from 25 to 65 on 1,000 a year, pays 20%, and
/// draws 1.5% × 40 × 1,000 = 600 at the end of each year until he dies on turning 68.
#[test]
fn two_members_agree_with_a_calculation_by_hand() {
    let inputs = scenario(&format!(
            "{PLAIN}&scheme.entry_age=25&scheme.classes=1&scheme.turnover=0&economy.base_year=2025&economy.average_wage=1000\
             &economy.real_wage_growth=0&economy.inflation=0&economy.timing=end"
        ))
        .inputs;
    let world = World::new(&inputs, 200).unwrap();
    let mut mortality = Mortality::clone(world.setting().mortality);
    mortality.half_year =
        Yearly::from_fn(2000..=2000, |_| BySex::from_fn(|_| std::array::from_fn(|age| f64::from(age < 68))));
    let is_member = |sex, born, age| sex == Sex::Male && [1959, 1962].contains(&born) && age < 68;
    let people = Yearly::from_fn(1800..=2400, |year| {
        BySex::from_fn(|sex| std::array::from_fn(|age| f64::from(is_member(sex, year - age as i32, age))))
    });
    let setting = among(&world.setting(), &people, &mortality);
    let scheme = Projection::new(&setting).unwrap();
    let (discounts, v) = (scheme.discounts(&0.04.into()), 1.0 / 1.04f64);
    let pension = 600.0 * (v.powi(2) + v.powi(3) + v.powi(4));

    let obligations = |attribution| {
        let [owed] = scheme.owed_to_members(setting.calculator, false, [attribution]);
        Obligations::new(&scheme, owed)
    };
    // The younger has 39 of his 40 years, and retires in the second year. Both attributions give 39/40.
    for attribution in [Attribution::Service, Attribution::Linear] {
        let sheet = obligations(attribution).at(&discounts);
        assert_near(sheet.pensioners[0], 600.0 * v, 1e-9);
        assert_near(sheet.contributors, pension * 39.0 / 40.0, 1e-9);
        assert_near(sheet.asset, 200.0 * v - pension / 40.0, 1e-9);
    }
    assert_near(scheme.financing_gap(&discounts), 600.0 * v + pension - 200.0 * v, 1e-9);
    assert_near(scheme.closed_group_liability(&discounts), 600.0 * v + pension - 200.0 * v, 1e-9);
    assert_near(scheme.liability_at_horizon(Attribution::Service, &discounts), 0.0, 1e-9);
    let [pensioners, contributors] = obligations(Attribution::Service).by_age(&discounts);
    assert_near(pensioners[66], 600.0 * v, 1e-9);
    assert_near(contributors[63], pension * 39.0 / 40.0, 1e-9);
}

#[test]
fn the_fiscal_balance_is_equation_six_and_has_its_limit() {
    let plan = Consolidation { interest_rate: 0.05, years: 10, reduction: 0.5 };
    let (interest, growth, theta) = (1.05f64.powi(10), 1.04f64.powi(10), 1.04 / 1.05f64);
    assert_near(
        plan.balance(2.0, 0.04),
        2.0 * (interest - 0.5 * growth) * (1.0 - theta) / (interest * (1.0 - theta.powi(11))),
        1e-12,
    );
    assert_near(plan.balance(2.0, 0.05), 2.0 * 0.5 / 11.0, 1e-15);
}

#[test]
fn debt_moves_with_nothing_to_come_but_survival_wages_indexation_and_claiming() {
    let members = [
        "demography.migration@2026=10",
        "demography.fertility=3",
        "scheme.coverage.male@2026=0.2&scheme.coverage.female@2030=0",
        "scheme.density.male@2027=0.3&scheme.collection@2026=0.5",
        "law.contribution_rate@2026=0.4&law.ceiling@2028=0.8&law.service.until@2030=55",
        "lever.transition=1&lever.transition.to=funded",
    ];
    for (preset, accrual) in [
        ("generic", "law.accrual.rate@2026=0"),
        ("sweden-2025", "law.notional.rate@2026=0"),
        ("germany-2025", "law.covers.years@2026=0.5"),
        ("usa-2025", "law.floor@2026=0.5"),
    ] {
        let debt = |change: &str| figure(View::Debt, &format!("preset={preset}&scheme.horizon=5&{change}"), "ipd");
        let plain = debt("");
        for change in members.into_iter().chain([accrual]) {
            assert!((debt(change) - plain).abs() < 1e-9, "{preset}, {change}: {} is not {plain}", debt(change));
        }
        for more in [
            "demography.longevity.shift=3",
            "law.indexation@2026=wages&law.indexation_deduction@2026=0&economy.real_wage_growth@2026=0.03",
        ] {
            assert!(debt(more) > plain + 0.01, "{preset}, {more}");
        }
    }
}

#[test]
fn notional_accounts_owe_their_balances() {
    // With no growth and no interest, accounts that inherit are worth what the living and the dead of each cohort paid in.
    let query = "law.system=notional&law.notional.rate=0.2&economy.inflation=0&economy.real_wage_growth=0&economy.timing=middle&demography.longevity.frozen_from=1950";
    in_steady_state(
        &scenario(&format!("{PLAIN}&{query}")).inputs,
        |_, _| 1.0,
        |scheme| {
            let [owed] = scheme.owed_to_members(scheme.setting.calculator, false, [Attribution::Service]);
            let paid_by_age = (22..65).map(|age| 0.2 * scheme.years.at(2025).payroll_by_age[age] * (65 - age) as f64);
            let (owed, paid) =
                (paygo_engine::scheme::debt::present_value(&owed, &[1.0; 200]), paid_by_age.sum::<f64>());
            // The shares of service take each sex's own deaths, where the accounts inherit from both.
            assert_near(owed / paid, 1.0, 0.002);
        },
    );
}

#[test]
fn the_six_cases_leave_pensions_in_payment_alone() {
    let inputs = scenario("economy.discount_rate=0.04").inputs;
    let [own] = paygo_model::debt::sheets(&inputs, [&0.04.into()]).unwrap();
    let case = paygo_model::debt::Grid::new(&inputs).unwrap().0[paygo_model::debt::CENTRAL];
    assert_near(case.pensioners[0], own.pensioners[0], 1e-12);
    assert!(case.contributors < own.contributors);
}
