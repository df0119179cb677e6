//! What goes with a result when it leaves the page.

use super::Report;

pub const SOURCE: &str = concat!(
    "Source: Paygo ",
    env!("CARGO_PKG_VERSION"),
    ", with the UN’s World Population Prospects. Its Reference page cites each rule."
);
const STALE: &str = "NOT UP TO DATE: these results are from earlier values, or are still being computed.";
const MOST_CHANGES: usize = 6;

impl Report {
    /// The scenario's name, with its country unless that is in the name.
    pub fn subject(&self) -> String {
        let (name, country) = (&self.scenario, &self.country);
        // The UN's “Republic of Korea” adds nothing to “Korea 2026”.
        let short = name.split(|letter: char| letter.is_ascii_digit()).next().unwrap_or_default().trim();
        if name.contains(country) || (short.len() > 4 && country.contains(short)) {
            name.clone()
        } else {
            format!("{name} ({country})")
        }
    }

    /// `None` if nothing is changed.
    pub fn changes_in_words(&self) -> Option<String> {
        let listed =
            self.changes.iter().take(MOST_CHANGES).cloned().reduce(|list, change| format!("{list}; {change}"))?;
        Some(match self.changes.len().saturating_sub(MOST_CHANGES) {
            0 => format!("Changed: {listed}."),
            more => format!("Changed: {listed}; and {more} more."),
        })
    }

    /// One line for each thing that must be known. Results that are stale have no link, since it would open others.
    pub fn credit(&self, link: Option<&str>) -> Vec<String> {
        let beside =
            super::notes::listed(self.others.iter().map(String::as_str)).map(|names| format!("Compared with {names}."));
        let lines = [
            link.is_none().then(|| STALE.into()),
            Some(format!("Scenario: {subject}", subject = self.subject())),
            self.changes_in_words(),
            beside,
            Some(self.caveat.clone()),
            Some(SOURCE.into()),
            link.map(|link| format!("Link: {link}")),
        ];
        lines.into_iter().flatten().filter(|line| !line.is_empty()).collect()
    }
}

#[cfg(test)]
mod tests {
    use paygo_scenario::View;
    use paygo_scenario::testing::scenario;

    #[test]
    fn a_credit_names_the_country_the_changes_the_caveat_and_the_link_or_says_that_it_is_stale() {
        let report = crate::dispatch::analyse_quickly(
            View::Projection,
            &scenario("preset=japan-2025&title=Mine&lever.pension_age=2"),
        );
        let report = report.unwrap().0;
        let credit = report.credit(Some("#/x"));
        assert_eq!(credit[..2], ["Scenario: Mine (Japan)", "Changed: Rise in the pension age, 2 years."]);
        assert_eq!(credit[2..], [&report.caveat, super::SOURCE, "Link: #/x"]);
        let stale = report.credit(None);
        assert!(stale[0].starts_with("NOT UP TO DATE") && stale.iter().all(|line| !line.contains("Link")));
    }
}
