//! Times, clocks, komi, fleets and ratings as they are typed.

use crate::words;
use anyhow::{bail, Context, Result};
use parlour_client::{Clock, RatingRange};
use parlour_rules::battleship;

/// A span of time as blocks, which take a second each.
pub fn blocks(text: &str) -> Result<u32> {
    let unit = words::TIME_UNITS
        .iter()
        .find_map(|(letter, seconds)| Some((text.strip_suffix(*letter)?, *seconds)));
    let (number, seconds) = unit.unwrap_or((text, 1));
    number
        .parse::<u32>()
        .ok()
        .and_then(|number| number.checked_mul(seconds))
        .context("write a time such as 90s, 5m, 2h or 1d")
}

pub fn clock(text: &str) -> Result<Clock> {
    // Alone, a bare number could be minutes or seconds.
    let time = |part: &str| match part.ends_with(char::is_alphabetic) || part == "0" {
        true => blocks(part),
        false => {
            bail!("give the time its unit, as in 90s or 5m, or write a Fischer clock such as 5+3")
        }
    };
    // To a chess player `5+3` is five minutes and three seconds.
    let fischer = |part: &str, unit: char| match part.ends_with(char::is_alphabetic) {
        true => blocks(part),
        false => blocks(&format!("{part}{unit}")),
    };
    Ok(match (text.strip_prefix("afk:"), text.split_once('+')) {
        (Some(window), _) => Clock::OnRequest { window: time(window)? },
        (_, Some((base, increment))) => {
            Clock::Bank { base: fischer(base, 'm')?, increment: fischer(increment, 's')? }
        }
        _ => Clock::PerMove { limit: time(text)? },
    })
}

pub fn half_points(text: &str) -> Result<i16> {
    let halves =
        text.parse::<f32>().ok().map(|points| points * 2.0).filter(|halves| halves.fract() == 0.0);
    Ok(halves.context("write whole or half points, such as 6.5")? as i16)
}

pub fn fleet(text: &str) -> Result<battleship::Options> {
    match text {
        "classic" => Ok(battleship::Options::classic()),
        "loose" => Ok(battleship::Options::loose()),
        _ => {
            let lengths: Option<Vec<u8>> =
                text.split(',').map(|length| length.trim().parse().ok()).collect();
            let ships = lengths.and_then(|lengths| lengths.try_into().ok());
            let ships = ships.context("write classic, loose, or up to 32 lengths such as 4,3,2")?;
            Ok(battleship::Options { ships, ..Default::default() })
        }
    }
}

pub fn rating_range(text: &str) -> Result<RatingRange> {
    let bounds = text.split_once('-').and_then(|(min, max)| min.parse().ok().zip(max.parse().ok()));
    let range = bounds.filter(|(min, max)| min <= max).map(|(min, max)| RatingRange { min, max });
    range.context("write the lowest rating and then the highest, as in 1300-1700")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_clock_can_be_written() {
        assert_eq!(clock("2h").unwrap(), Clock::PerMove { limit: 7_200 });
        assert_eq!(clock("10m+5s").unwrap(), Clock::Bank { base: 600, increment: 5 });
        assert_eq!(clock("afk:3m").unwrap(), Clock::OnRequest { window: 180 });
    }

    #[test]
    fn a_fischer_clock_without_units_is_minutes_and_seconds() {
        for text in ["5+3", "5m+3", "5+3s", "300s+3"] {
            assert_eq!(clock(text).unwrap(), Clock::Bank { base: 300, increment: 3 }, "{text}");
        }
    }

    #[test]
    fn an_unclear_or_overflowing_clock_is_refused() {
        let fischer = ["5+", "+3", "5+3+1", "71582789+0"];
        let others = ["5", "afk:5", "", "m", "-5s", "5 minutes", "4294967295d", "afk:"];
        for text in fischer.into_iter().chain(others) {
            assert!(clock(text).is_err(), "{text}");
        }
    }

    #[test]
    fn komi_is_whole_or_half_points() {
        assert_eq!(
            ["6.5", "-3", "6.25", "NaN", "inf"].map(|text| half_points(text).ok()),
            [Some(13), Some(-6), None, None, None]
        );
    }
}
