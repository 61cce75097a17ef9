//! Amounts of the chain's token.

use crate::Error;
use codec::{Decode, Encode};
use scale_info::TypeInfo;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::{fmt, ops, str::FromStr};

const DECIMALS: usize = 12;
const UNITS_IN_ONE: u128 = 10u128.pow(DECIMALS as u32);

/// An exact amount, in units of 10⁻¹² CHIP. Sums and differences saturate.
///
/// It parses from `1.5` or `1.5 CHIP`, prints as `1.5 CHIP`, and serialises as `"1.5"`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Encode, Decode, TypeInfo)]
pub struct Chip(pub u128);

impl Chip {
    /// Nothing: the stake of a friendly game.
    pub const ZERO: Chip = Chip(0);

    /// So many whole CHIP.
    pub const fn whole(chips: u64) -> Chip {
        Chip(chips as u128 * UNITS_IN_ONE)
    }

    /// The number alone, without trailing zeros: `1.5`.
    pub fn decimal(self) -> String {
        let text = format!("{}.{:0DECIMALS$}", self.0 / UNITS_IN_ONE, self.0 % UNITS_IN_ONE);
        text.trim_end_matches('0').trim_end_matches('.').to_owned()
    }
}

impl fmt::Display for Chip {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(&format!("{} CHIP", self.decimal()))
    }
}

impl FromStr for Chip {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let refuse = |why| Error::BadAmount { text: text.to_owned(), why };
        let lower = text.trim().to_ascii_lowercase();
        let number = lower.strip_suffix("chip").unwrap_or(&lower).trim_end();
        let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
        let digits = [whole, fraction].concat();
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(refuse("write a number such as 5 or 0.25"));
        }
        let fraction = fraction.trim_end_matches('0');
        if fraction.len() > DECIMALS {
            return Err(refuse("CHIP has 12 decimal places"));
        }
        let units = format!("{whole}{fraction:0<DECIMALS$}").parse();
        units.map(Chip).map_err(|_| refuse("it is too large"))
    }
}

impl Serialize for Chip {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.decimal())
    }
}

impl<'de> Deserialize<'de> for Chip {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Chip, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

impl ops::Add for Chip {
    type Output = Chip;

    fn add(self, other: Chip) -> Chip {
        Chip(self.0.saturating_add(other.0))
    }
}

impl ops::Sub for Chip {
    type Output = Chip;

    fn sub(self, other: Chip) -> Chip {
        Chip(self.0.saturating_sub(other.0))
    }
}

/// What an account owns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Balance {
    /// What it can spend.
    pub free: Chip,
    /// Its stakes and deposits. A finished match's deposit stays here until the match is freed.
    pub held: Chip,
}
