//! Amounts of CHIP on the command line.

use parlour_runtime::{units::TOKEN_DECIMALS, Balance};

/// A spec's JSON holds no number past `u64`, and no flag needs more.
pub fn chip(text: &str) -> Result<Balance, String> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let places = TOKEN_DECIMALS as usize;
    let units = format!("{whole}{fraction:0<places$}").parse::<u64>().ok();
    let is_exact = fraction.len() <= places && text.contains(|it: char| it.is_ascii_digit());
    units
        .filter(|_| is_exact)
        .map(Balance::from)
        .ok_or_else(|| "an amount is up to 18446744 CHIP, with 12 decimals at most".into())
}
