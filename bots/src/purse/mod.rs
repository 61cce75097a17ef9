//! What a bot may stake: on one match, in one day, and beside what its other matches need.
//!
//! A [`host`](crate::host) minds its purse. With a driver of your own, call [`Purse::count_funds`] before
//! each new match, and [`Purse::settle`] after it. A purse looks at amounts and not at terms, so give
//! [`Driver::staking_only_if`](parlour_client::Driver::staking_only_if) both checks, in this order:
//! `info.is_standard() && purse.grants(info)`.

mod counting;
mod funds;
mod ledger;

pub use funds::{Funds, Upkeep};

use anyhow::{Context, Result};
use ledger::Ledger;
use parlour_client::{tournament, Address, Chip, MatchInfo, Phase, SeekInfo, SeekTerms};
use parlour_rules::MatchId;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{SystemTime, UNIX_EPOCH};

/// One account's limits, and its record of what is in play and what was lost.
pub struct Purse {
    /// Whose they are.
    pub owner: Address,
    /// The most to stake on one match, or to pay for one tournament.
    pub max_stake: Chip,
    /// The most to lose in any 24 hours, counting what is in play.
    pub max_daily_loss: Chip,
    file: PathBuf,
    warn: fn(String),
    /// Once the file has failed, a loss may be missing from it, so nothing more is staked.
    has_failed: AtomicBool,
    funds: Mutex<Funds>,
}

impl Purse {
    /// Purses with the same `file` share one record, even across processes. `warn` is told if it fails.
    pub fn new(
        owner: Address,
        max_stake: Chip,
        max_daily_loss: Chip,
        file: PathBuf,
        warn: fn(String),
    ) -> Purse {
        let (has_failed, funds) = Default::default();
        Purse { owner, max_stake, max_daily_loss, file, warn, has_failed, funds }
    }

    /// The balance as it was last counted, and what is spoken for.
    pub fn funds(&self) -> MutexGuard<'_, Funds> {
        self.funds.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// What has been lost in the last day, and what is in play.
    pub fn balance(&self) -> Result<(Chip, Chip)> {
        self.try_update(|ledger| (ledger.lost(), ledger.in_play()))
    }

    /// The most to propose for one more match.
    pub fn room(&self) -> Chip {
        self.update(|ledger| self.room_in(ledger, None)).unwrap_or_default()
    }

    /// Whether to agree to a match's stake, or to pay it. One that is to be paid is entered in the
    /// same step, so that matches which come at once can't each be given the same room.
    pub fn grants(&self, info: &MatchInfo) -> bool {
        let grant = |ledger: &mut Ledger| {
            let fits = info.stake() <= self.room_in(ledger, Some(info.id));
            if !fits || !matches!(info.phase, Phase::Paying { .. }) {
                return fits;
            }
            let is_affordable = self.funds().grant(info.id, info.stake());
            if is_affordable {
                ledger.enter(info.id, info.stake());
            }
            is_affordable
        };
        self.update(grant).unwrap_or(false)
    }

    /// Whether the day's limit has room for a seek's stake, which is then entered in the same step.
    pub fn grants_seek(&self, terms: &SeekTerms) -> bool {
        let grant = |ledger: &mut Ledger| {
            ledger.release_seek(terms);
            let fits = terms.stake <= self.room_in(ledger, None);
            if fits {
                ledger.enter_seek(terms, now());
            }
            fits
        };
        terms.stake == Chip::ZERO || self.update(grant).unwrap_or(false)
    }

    /// Enters the seeks that stand, whoever made them.
    fn note_seeks(&self, seeks: &[SeekInfo]) {
        for seek in seeks.iter().filter(|seek| seek.blocks_left > 0) {
            self.update(|ledger| ledger.enter_seek(&seek.terms, now()));
        }
    }

    /// Takes a seek's stake out of play, or hands it on to the match that the seek made.
    pub fn end_seek(&self, terms: &SeekTerms, made: Option<&MatchInfo>) {
        self.update(|ledger| {
            ledger.release_seek(terms);
            made.inspect(|info| ledger.enter(info.id, info.stake()));
        });
    }

    /// Whether the day's limit has room for a tournament's fee, which is then entered in the same step.
    pub fn grants_entry(&self, id: tournament::Id, fee: Chip) -> Result<bool> {
        let grant = |ledger: &mut Ledger| {
            ledger.end_entry(id, Chip::ZERO, now());
            let fits = fee <= self.room_in(ledger, None);
            if fits {
                ledger.enter_tournament(id, fee, now());
            }
            fits
        };
        Ok(fee == Chip::ZERO || self.try_update(grant)?)
    }

    /// Enters the fees that the chain holds. It lists the other tournaments whose fees count as in
    /// play, each with whether its entry may still be on its way.
    fn note_entries(&self, live: &[tournament::Summary]) -> Vec<(tournament::Id, bool)> {
        let enter = |ledger: &mut Ledger| {
            live.iter().for_each(|it| ledger.enter_tournament(it.id, it.terms.fee, now()));
            ledger.tournaments_in_play(now())
        };
        let mut others = self.update(enter).unwrap_or_default();
        others.retain(|(id, _)| live.iter().all(|it| it.id != *id));
        others
    }

    /// Takes a tournament's fee out of play, and counts what was lost of it.
    pub fn end_entry(&self, id: tournament::Id, lost: Chip) {
        self.update(|ledger| ledger.end_entry(id, lost, now()));
    }

    /// Enters the stakes that the chain holds, whoever paid them, and lists all that are in play.
    pub fn take_stock(&self, live: &[MatchInfo]) -> Vec<MatchId> {
        let enter = |ledger: &mut Ledger| {
            for info in live.iter().filter(|info| self.has_paid(info)) {
                ledger.enter(info.id, info.stake());
            }
            ledger.matches_in_play()
        };
        self.update(enter).unwrap_or_default()
    }

    /// Whether the owner has paid their stake in a match.
    pub fn has_paid(&self, info: &MatchInfo) -> bool {
        info.seat_of(&self.owner).is_some_and(|seat| info.is_paid_by(seat))
    }

    /// Takes a stake out of play if its match has ended, or is gone.
    pub fn settle(&self, id: MatchId, info: Option<&MatchInfo>) {
        let seated = info.and_then(|info| Some((&info.phase, info.seat_of(&self.owner)?)));
        self.update(|ledger| match seated {
            Some((&Phase::Finished { stake, outcome, ended, .. }, seat))
                if outcome.winner() == Some(!seat) =>
            {
                ledger.lose(id, ended, stake, now())
            }
            Some((Phase::Finished { .. }, _)) | None => ledger.release(id),
            Some(_) => {}
        });
    }

    fn room_in(&self, ledger: &Ledger, id: Option<MatchId>) -> Chip {
        match self.has_failed.load(Ordering::Relaxed) {
            true => Chip::ZERO,
            false => ledger.room(self.max_daily_loss, id).min(self.max_stake),
        }
    }

    /// A failure must not stop the matches that are under way.
    fn update<T>(&self, change: impl FnOnce(&mut Ledger) -> T) -> Option<T> {
        let warn = |error: anyhow::Error| {
            if !self.has_failed.swap(true, Ordering::Relaxed) {
                (self.warn)(format!("{error:#}. New games are friendly until a restart."));
            }
        };
        self.try_update(change).map_err(warn).ok()
    }

    fn try_update<T>(&self, change: impl FnOnce(&mut Ledger) -> T) -> Result<T> {
        Ledger::update(&self.file, now(), change)
            .with_context(|| format!("can't use the record of losses in {}", self.file.display()))
    }
}

fn now() -> u64 {
    SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs()
}
