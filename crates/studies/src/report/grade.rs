//! A preset's grade, with what it rests on.

use paygo_scenario::presets::{Check, GROSS_TOLERANCE, Listing, NET_TOLERANCE};

use super::{Link, Mark, Noted, Quantity, Section, Table, Unit};

/// The names of [`rates`].
pub const RATES: [&str; 4] = ["Low pay, gross", "Average pay, gross", "Low pay, net", "Average pay, net"];

pub fn grounds(listing: &Listing) -> String {
    let sourced = Unit::rate().decimals(0).format(listing.sourced);
    let Some(check) = &listing.oecd else {
        return format!("{sourced} of its rules were read in a source.");
    };
    let [gross, net] = [check.gross_miss(), check.net_miss()].map(|miss| Unit::new(Quantity::Points, 1).format(miss));
    match check.meets_gross() && check.meets_net() {
        true => format!(
            "{sourced} of its rules were read in a source, and its replacement rates are within {gross} of the OECD’s before tax, \
             and {net} after."
        ),
        false => format!(
            "{sourced} of its rules were read in a source, and its replacement rates differ from the OECD’s by up to {gross} before \
             tax, and {net} after."
        ),
    }
}

/// What must stand beside any result of a weak preset.
pub fn warning(listing: &Listing) -> Option<String> {
    listing.is_weak().then(|| format!("This model is weak: {grounds}", grounds = grounds(listing)))
}

/// Each of ours, which opens its scenario, with the OECD's.
pub fn rates(listing: &Listing, check: &Check) -> Vec<[Noted; 2]> {
    let of_kind = |(pairs, tolerance): ([[f64; 2]; 2], f64)| {
        pairs.into_iter().zip([check.low_earnings, 1.0]).map(move |([ours, published], earnings)| {
            let link = format!("#/worker?preset={id}&economy.oecd=yes&worker.earnings={earnings}", id = listing.id);
            [
                Noted(ours.into(), link, ((ours - published).abs() > tolerance).then_some(Mark::Missed)),
                Noted::plain(published),
            ]
        })
    };
    [(check.gross, GROSS_TOLERANCE), (check.net, NET_TOLERANCE)].into_iter().flat_map(of_kind).collect()
}

pub fn table(listing: &Listing) -> Option<Table> {
    let check = listing.oecd.as_ref()?;
    let caption = format!(
        "A man with a full career from 22, under the OECD’s assumptions. Low pay is {low} of the average wage.",
        low = Unit::rate().decimals(0).format(check.low_earnings)
    );
    let table = Table::new("Replacement rates beside the OECD’s", caption).text_column("Rate");
    let row = |(name, rates): (&str, [Noted; 2])| [Noted::plain(name)].into_iter().chain(rates).collect();
    let rows = RATES.into_iter().zip(rates(listing, check)).map(row);
    Some(table.column("Paygo", Unit::rate()).column("OECD", Unit::rate()).noted_rows(rows))
}

/// `None` for a preset with no grade.
pub fn section(listing: &Listing) -> Option<Section> {
    let title = format!("How far to trust it: {grade}", grade = listing.grade()?.label().to_ascii_lowercase());
    let evidence = Link { label: "See all the checks".into(), address: "#/replications".into() };
    Some(Section::new(title, Vec::new(), table(listing).into_iter().collect()).text(grounds(listing)).links([evidence]))
}
