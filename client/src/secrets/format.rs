//! The secrets file, which the web app reads and writes too.

use super::disk;
use crate::{Address, Error, Hash, Result, Signature, Transcript};
use parlour_rules::battleship::{Cell, Heading, Placement, Seed};
use parlour_rules::{commitment::Salt, mastermind::Pegs, toss, MatchId};
use serde::{Deserialize, Serialize};
use std::{fmt, path::Path};

const FORMAT: &str = "parlour-secrets";
const VERSION: u64 = 1;

/// All that one player must keep to finish one match.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Secrets {
    format: String,
    version: u64,
    /// The chain.
    #[serde(with = "scale_hex")]
    pub genesis: Hash,
    /// The match.
    #[serde(rename = "match")]
    pub id: MatchId,
    /// The player's main account.
    pub account: Address,
    #[serde(default, with = "optional_hex")]
    pub(crate) play_key: Option<[u8; 32]>,
    pub(crate) toss: Option<TossSecret>,
    #[serde(default)]
    pub(crate) mastermind: Vec<CodeSecret>,
    pub(crate) battleship: Option<FleetSecret>,
    pub(crate) channel: Option<SavedChannel>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct TossSecret {
    #[serde(with = "scale_hex")]
    pub secret: toss::Secret,
    #[serde(with = "scale_hex")]
    pub salt: Salt,
}

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct CodeSecret {
    pub round: u8,
    pub code: Pegs,
    #[serde(with = "scale_hex")]
    pub salt: Salt,
}

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct FleetSecret {
    #[serde(with = "scale_hex")]
    pub seed: Seed,
    placements: Vec<Ship>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
struct Ship {
    column: u8,
    row: u8,
    #[serde(with = "HeadingName")]
    heading: Heading,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Heading", rename_all = "lowercase")]
enum HeadingName {
    Across,
    Down,
}

#[derive(Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct SavedChannel {
    #[serde(with = "scale_hex")]
    pub transcript: Transcript,
    pub opponent_signed: Option<SignedPrefix>,
    #[serde(default, with = "optional_hex")]
    pub opponent_result_signature: Option<Signature>,
}

/// The opponent's signature of the transcript's first so many entries.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct SignedPrefix {
    pub entries: usize,
    #[serde(with = "scale_hex")]
    pub signature: Signature,
}

impl FleetSecret {
    pub fn new(seed: Seed, placements: &[Placement]) -> FleetSecret {
        let ship =
            |&Placement { start: Cell { column, row }, heading }| Ship { column, row, heading };
        FleetSecret { seed, placements: placements.iter().map(ship).collect() }
    }

    pub fn placements(&self) -> Vec<Placement> {
        let place = |it: &Ship| Placement {
            start: Cell { column: it.column, row: it.row },
            heading: it.heading,
        };
        self.placements.iter().map(place).collect()
    }
}

impl Secrets {
    pub(crate) fn new(genesis: Hash, id: MatchId, account: Address) -> Secrets {
        Secrets {
            format: FORMAT.into(),
            version: VERSION,
            genesis,
            id,
            account,
            play_key: None,
            toss: None,
            mastermind: Vec::new(),
            battleship: None,
            channel: None,
        }
    }

    /// Reads a secrets file of up to 1 MiB.
    pub fn read(file: &Path) -> Result<Secrets> {
        let text = disk::read(file)?;
        let text = text.trim_start_matches('\u{feff}');
        let json: serde_json::Value = serde_json::from_str(text).map_err(disk::failure(file))?;
        if json["format"] != FORMAT {
            return Err(disk::failure(file)("it is not a Parlour secrets file"));
        }
        match json["version"].as_u64() {
            Some(VERSION) => serde_json::from_value(json).map_err(disk::failure(file)),
            Some(version) if version > VERSION => {
                Err(Error::LaterSecrets { path: file.to_owned(), version })
            }
            _ => Err(disk::failure(file)("it has no version")),
        }
    }

    /// The text of its file.
    pub fn to_json(&self) -> String {
        let json = serde_json::to_string_pretty(self).expect("no map here has a key but a string");
        json + "\n"
    }
}

/// Shows only whose they are, so that a log gives no secret away.
impl fmt::Debug for Secrets {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Secrets(match {}, {})", self.id, self.account)
    }
}

/// A value as `0x` and the hex of its SCALE encoding.
mod scale_hex {
    use codec::{Decode, DecodeAll, Encode};
    use serde::{de::Error, Deserialize, Deserializer, Serializer};

    pub fn serialize<T: Encode, S: Serializer>(value: &T, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(&format!("0x{}", hex::encode(value.encode())))
    }

    pub fn deserialize<'a, T: Decode, D: Deserializer<'a>>(from: D) -> Result<T, D::Error> {
        parse(&String::deserialize(from)?)
    }

    pub fn parse<T: Decode, E: Error>(text: &str) -> Result<T, E> {
        let bytes = hex::decode(text.trim_start_matches("0x")).map_err(E::custom)?;
        T::decode_all(&mut bytes.as_slice()).map_err(|_| E::custom("a hex value is malformed"))
    }
}

pub(crate) mod optional_hex {
    use codec::{Decode, Encode};
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<T: Encode, S: Serializer>(it: &Option<T>, to: S) -> Result<S::Ok, S::Error> {
        match it {
            Some(value) => super::scale_hex::serialize(value, to),
            None => to.serialize_none(),
        }
    }

    pub fn deserialize<'a, T: Decode, D: Deserializer<'a>>(from: D) -> Result<Option<T>, D::Error> {
        Option::<String>::deserialize(from)?.map(|text| super::scale_hex::parse(&text)).transpose()
    }
}
