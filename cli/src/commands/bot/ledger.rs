//! What an account's bots have in play and have lost of late, and the file that holds it.

use anyhow::{ensure, Context, Result};
use encoding_rs_io::DecodeReaderBytes;
use parlour_client::{files, Chip};
use parlour_rules::MatchId;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::fs::File;
use std::io::{BufReader, ErrorKind};
use std::path::Path;

const FORMAT: &str = "parlour-losses";
const VERSION: u64 = 1;

/// The seconds for which a loss counts. There is no midnight at which to lose a limit twice.
const DAY: u64 = 86_400;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ledger {
    format: String,
    version: u64,
    in_play: Vec<Stake>,
    lost: Vec<Loss>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stake {
    #[serde(rename = "match")]
    id: MatchId,
    stake: Chip,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Loss {
    #[serde(rename = "match")]
    id: MatchId,
    /// Where it ended. A development chain that starts afresh uses its ids again.
    block: u32,
    stake: Chip,
    /// When it was entered, in seconds since 1970.
    at: u64,
}

impl Ledger {
    fn new() -> Ledger {
        Ledger { format: FORMAT.into(), version: VERSION, in_play: Vec::new(), lost: Vec::new() }
    }

    /// Reads the file, forgets what is a day old at `now`, and saves whatever `change` does. Other
    /// processes wait their turn, and the disk has the change before this returns.
    pub fn update<T>(path: &Path, now: u64, change: impl FnOnce(&mut Ledger) -> T) -> Result<T> {
        let turn = files::open(&path.with_extension("lock"))?;
        turn.lock()?;
        let saved = Ledger::read(path)?;
        let mut ledger = saved.clone();
        ledger.lost.retain(|loss| now < loss.at.saturating_add(DAY));
        let result = change(&mut ledger);
        if ledger != saved {
            files::write(path, &format!("{}\n", serde_json::to_string_pretty(&ledger)?))?;
        }
        Ok(result)
    }

    fn read(path: &Path) -> Result<Ledger> {
        let file = match File::open(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Ledger::new()),
            file => file?,
        };
        let text = BufReader::new(DecodeReaderBytes::new(file));
        let json: Value = serde_json::from_reader(text).context("it is not JSON")?;
        ensure!(json["format"] == FORMAT, "its `format` is not \"{FORMAT}\"");
        let version = json["version"].as_u64().filter(|version| *version > 0);
        let version = version.context("its `version` is not a whole number from 1 up")?;
        ensure!(version == VERSION, "it is of version {version}, which needs a later Parlour");
        Ok(serde_json::from_value(json)?)
    }

    pub fn matches_in_play(&self) -> Vec<MatchId> {
        self.in_play.iter().map(|entry| entry.id).collect()
    }

    pub fn in_play(&self) -> Chip {
        self.in_play.iter().fold(Chip::ZERO, |sum, entry| sum + entry.stake)
    }

    pub fn lost(&self) -> Chip {
        self.lost.iter().fold(Chip::ZERO, |sum, loss| sum + loss.stake)
    }

    /// What `limit` leaves for a match, whose own stake doesn't count against it.
    pub fn room(&self, limit: Chip, id: Option<MatchId>) -> Chip {
        let own = self.in_play.iter().find(|entry| Some(entry.id) == id);
        limit - self.lost() - (self.in_play() - own.map_or(Chip::ZERO, |entry| entry.stake))
    }

    pub fn enter(&mut self, id: MatchId, stake: Chip) {
        match self.in_play.iter_mut().find(|entry| entry.id == id) {
            Some(entry) => entry.stake = stake,
            None if stake > Chip::ZERO => self.in_play.push(Stake { id, stake }),
            None => {}
        }
    }

    pub fn release(&mut self, id: MatchId) {
        self.in_play.retain(|entry| entry.id != id);
    }

    /// Two bots may each enter the same loss.
    pub fn lose(&mut self, id: MatchId, block: u32, stake: Chip, at: u64) {
        self.release(id);
        if stake > Chip::ZERO && !self.lost.iter().any(|loss| (loss.id, loss.block) == (id, block))
        {
            self.lost.push(Loss { id, block, stake, at });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::fs;
    use tempfile::TempDir;

    const LIMIT: Chip = Chip::whole(10);

    const FIRST_VERSION: &str = r#"{
        "format": "parlour-losses", "version": 1,
        "in_play": [{ "match": 8, "stake": "2.5" }],
        "lost": [{ "match": 7, "block": 120, "stake": "4", "at": 1000 }]
    }"#;

    fn room_in(file: &[u8], now: u64, id: Option<MatchId>) -> Result<String> {
        let folder = TempDir::new()?;
        let path = folder.path().join("losses.json");
        fs::write(&path, file)?;
        Ledger::update(&path, now, |ledger| ledger.room(LIMIT, id).decimal())
    }

    #[test]
    fn a_loss_counts_for_a_day_and_a_stake_in_play_for_as_long_as_it_is() {
        let room = |now, id| room_in(FIRST_VERSION.as_bytes(), now, id).unwrap();
        assert_eq!(room(0, None), "3.5");
        assert_eq!(room(999 + DAY, None), "3.5");
        assert_eq!(room(1000 + DAY, None), "7.5");
        assert_eq!(room(1000, Some(8)), "6");
    }

    #[test]
    fn a_loss_counts_once_but_another_with_its_id_counts_too() {
        let mut ledger = Ledger::new();
        ledger.enter(7, Chip::whole(3));
        for block in [120, 120, 45] {
            ledger.lose(7, block, Chip::whole(3), 0);
        }
        assert_eq!((ledger.in_play(), ledger.lost()), (Chip::ZERO, Chip::whole(6)));
    }

    #[test]
    fn a_file_that_an_editor_saved_with_a_byte_order_mark_is_read() {
        let marked = format!("\u{feff}{FIRST_VERSION}");
        let wide: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for file in [marked.as_bytes(), &wide] {
            assert_eq!(room_in(file, 1000, None).unwrap(), "3.5");
        }
    }

    #[test]
    fn a_damaged_or_later_file_is_never_taken_for_an_empty_one() {
        for (file, cause) in [
            (String::new(), "not JSON"),
            ("[]".into(), "`format`"),
            (FIRST_VERSION.replace("\"version\": 1", "\"version\": 2"), "a later Parlour"),
            (FIRST_VERSION.replace("2.5", "-2.5"), "not an amount"),
            (FIRST_VERSION.replace("lost", "losses"), "`losses`"),
        ] {
            let error = room_in(file.as_bytes(), 0, None).unwrap_err().to_string();
            assert!(error.contains(cause), "{error}");
        }
    }

    #[test]
    fn writers_at_the_same_moment_share_one_limit() {
        let folder = TempDir::new().unwrap();
        let (path, stake) = (&folder.path().join("losses.json"), Chip::whole(3));
        let book = |id| {
            Ledger::update(path, 0, |ledger| {
                (stake <= ledger.room(LIMIT, Some(id))).then(|| ledger.enter(id, stake))
            })
        };
        let booked = std::thread::scope(|scope| {
            let writers: Vec<_> = (0..16).map(|id| scope.spawn(move || book(id))).collect();
            writers.into_iter().filter_map(|writer| writer.join().unwrap().unwrap()).count()
        });
        assert_eq!(booked, 3);
    }
}
