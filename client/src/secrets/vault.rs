//! The sole right to change one player's secrets for one match.

use super::{disk, store::Slot, CodeSecret, FleetSecret, SavedChannel, Secrets, TossSecret};
use crate::{Account, Error, Hash, MatchInfo, Result};
use parlour_rules::Seat;
use std::fs::File;

/// Each method returns only once its change is on disk.
pub(crate) struct Vault {
    slot: Slot,
    secrets: Secrets,
    /// The system lets go of this when the process dies, however it does.
    _lock: File,
}

impl Vault {
    pub fn lock(slot: Slot) -> Result<Vault> {
        let lock = disk::lock(&slot.path, Error::AlreadyPlaying(slot.blank.id))?;
        let secrets = slot.current()?.unwrap_or_else(|| slot.blank.clone());
        Ok(Vault { slot, secrets, _lock: lock })
    }

    pub fn secrets(&self) -> &Secrets {
        &self.secrets
    }

    /// Every play key that was ever made for this match and account.
    pub fn play_keys(&self) -> Vec<Account> {
        let asides = self.slot.asides();
        let files = asides.iter().map(|file| &file.secrets).chain([&self.secrets]);
        files.filter_map(Secrets::key).collect()
    }

    /// Makes the current file that of this match, in this run of the chain.
    pub fn attune(&mut self, run: Option<Hash>, info: &MatchInfo, seat: Seat) -> Result<()> {
        let secrets = self.slot.gather(run, info, seat)?;
        self.replace(secrets, run)
    }

    /// Looks among the files set aside, if the match has a commitment that the current can't open.
    pub fn recover(&mut self, info: &MatchInfo, seat: Seat) -> Result<()> {
        if self.secrets.fall_short(info, seat) {
            self.attune(self.slot.run(), info, seat)?;
        }
        Ok(())
    }

    /// The only way in which a secret leaves the current file, and it keeps a copy.
    pub(super) fn replace(&mut self, secrets: Secrets, run: Option<Hash>) -> Result<()> {
        if secrets != self.secrets {
            self.slot.set_aside()?;
            self.save(|current| *current = secrets)?;
        }
        if run != self.slot.run() {
            disk::write(&self.slot.run_path(), &run.map(hex::encode).unwrap_or_default())?;
        }
        Ok(())
    }

    fn save(&mut self, change: impl FnOnce(&mut Secrets)) -> Result<()> {
        let mut secrets = self.secrets.clone();
        change(&mut secrets);
        if secrets != self.secrets {
            disk::write(&self.slot.path, &secrets.to_json())?;
            self.secrets = secrets;
        }
        Ok(())
    }

    /// The play key, which is made if there is none.
    pub fn play_key(&mut self) -> Result<Account> {
        let seed = self.secrets.play_key.unwrap_or_else(super::random);
        self.save(|secrets| secrets.play_key = Some(seed))?;
        Account::from_seed(seed)
    }

    /// Makes the share of the toss, if there is none.
    pub fn add_toss(&mut self) -> Result<()> {
        let fresh = || TossSecret { secret: super::random(), salt: super::random() };
        self.save(|secrets| {
            secrets.toss.get_or_insert_with(fresh);
        })
    }

    /// Adds the code of a round that has none.
    pub fn add_code(&mut self, code: CodeSecret) -> Result<()> {
        self.save(|secrets| {
            if secrets.code(code.round).is_none() {
                secrets.mastermind.push(code);
            }
        })
    }

    /// Adds the fleet, if there is none.
    pub fn add_fleet(&mut self, fleet: FleetSecret) -> Result<()> {
        self.save(|secrets| {
            secrets.battleship.get_or_insert(fleet);
        })
    }

    /// Notes that the off-chain game is to be played from this store, which can then tell a game
    /// without moves from one that it never had.
    pub fn begin_channel(&mut self) -> Result<()> {
        self.save(|secrets| {
            secrets.channel.get_or_insert_default();
        })
    }

    pub fn save_channel(&mut self, channel: SavedChannel) -> Result<()> {
        self.save(|secrets| secrets.channel = Some(channel))
    }
}
