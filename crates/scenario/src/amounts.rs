//! Sums of money and numbers of people, as they are written: 30,000, 20bn or 1.2 trillion.

use paygo_engine::math::{self, CURRENCY_SIGNS, grouped};

use super::number::Notation;

/// `(ending, power of ten)`. Of one power, the first is the one written.
const MAGNITUDES: [(&str, i32); 9] = [
    ("tn", 12),
    ("trillion", 12),
    ("bn", 9),
    ("billion", 9),
    ("m", 6),
    ("mn", 6),
    ("million", 6),
    ("k", 3),
    ("thousand", 3),
];

/// The digits of an amount, less a lone separator of thousands, and the power of ten that its word stands for.
pub fn split(text: &str, notation: Notation) -> (String, i32) {
    let text = text
        .trim_matches(|letter: char| CURRENCY_SIGNS.contains(&letter) || letter.is_whitespace())
        .to_ascii_lowercase();
    let named = MAGNITUDES.iter().find_map(|(ending, power)| Some((text.strip_suffix(ending)?.trim_end(), *power)));
    let (digits, power) = named.unwrap_or((&text, 0));
    // Nobody writes 55 as 55.000, but a program might.
    let is_round = notation == Notation::Form && power == 0 && digits.ends_with(".000");
    let separator = [',', '.'].into_iter().find(|&mark| has_lone(mark, digits) && (mark == ',' || is_round));
    (separator.map_or_else(|| digits.into(), |mark| digits.replace(mark, "")), power)
}

/// Such as 12.345, which is twelve in some countries and twelve thousand in others.
pub fn is_ambiguous(text: &str) -> bool {
    let (digits, power) = split(text, Notation::Form);
    power == 0 && has_lone('.', &digits)
}

fn has_lone(mark: char, digits: &str) -> bool {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    digits.split_once(mark).is_some_and(|(whole, rest)| {
        (1..=3).contains(&whole.len())
            && !whole.starts_with('0')
            && rest.len() == 3
            && is_digits(whole)
            && is_digits(rest)
    })
}

/// Exactly, and as briefly as reads well.
pub fn write(amount: f64) -> String {
    let magnitude = MAGNITUDES[..5].iter().find(|(_, power)| amount >= 10f64.powi(*power));
    let short = magnitude.and_then(|(ending, power)| {
        let digits = (amount / 10f64.powi(*power)).to_string();
        (digits.len() < *power as usize).then(|| grouped(&digits) + ending)
    });
    short.unwrap_or_else(|| match grouped(&amount.to_string()) {
        text if is_ambiguous(&text) => text + "0",
        text => text,
    })
}

/// To three digits, as an amount is given when it is no more than an estimate.
pub fn rounded(amount: f64) -> f64 {
    math::rounded(amount, 3)
}
