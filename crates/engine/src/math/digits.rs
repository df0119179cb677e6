//! Numbers in decimal digits.

/// Those that may stand beside an amount.
pub const CURRENCY_SIGNS: &[char] = &['$', '€', '£', '¥', '₩', '₹', '₽', '₺', '₪', '円', '원'];

pub fn rounded(number: f64, significant_digits: usize) -> f64 {
    format!("{number:.*e}", significant_digits - 1).parse().unwrap_or(number)
}

/// With commas between thousands.
pub fn grouped(digits: &str) -> String {
    let (mut text, whole) = (digits.to_owned(), digits.find('.').unwrap_or(digits.len()));
    (1..whole).rev().filter(|at| (whole - at) % 3 == 0).for_each(|at| text.insert(at, ','));
    text
}

/// To the nearest whole number.
pub fn with_thousands(number: f64) -> String {
    grouped(&format!("{number:.0}"))
}
