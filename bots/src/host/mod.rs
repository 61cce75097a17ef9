//! Keeps a bot supplied with matches, as `parlour bot` does.
//!
//! A [`Host`] takes matches from a [`Source`], has a [`Contender`] play them, and tells a [`Listener`].
//!
//! ```no_run
#![doc = include_str!("../../examples/lobby.rs")]
//! ```

mod choosing;
mod contender;
mod entry;
mod lower_levels;
mod named;
mod news;
mod seeking;

pub use contender::Contender;
pub use entry::Entry;
pub use named::Named;
pub use news::{Listener, News, Objection, Unfinished};

use crate::engines::Engine;
use anyhow::{bail, ensure, Result};
use parlour_client::{Chip, Error, Event, MatchInfo, RatingRange, SeekTerms, Summary, Terms};
use parlour_rules::{Catalog, Kind, MatchId, State};
use seeking::Search;
use std::collections::{HashMap, HashSet};
use std::fmt::Display;
use std::future::Future;
use std::time::Duration;
use tokio::task::JoinSet;
use tokio::time::{timeout, Instant};

/// How soon a bot looks again after the node has failed it, or a match has.
const RETRY: Duration = Duration::from_secs(5);

/// How long a bot that is stopping waits for each thing that it takes back.
pub const FAREWELL: Duration = Duration::from_secs(20);

/// How often a bot sits down at one match before it leaves it alone.
const MAX_SITTINGS: u8 = 3;

/// Where new matches come from.
pub enum Source {
    /// Invitations first, and then the lobby.
    Lobby,
    /// Invitations alone, up to 60 at once.
    Invitations,
    /// Its own offers on these terms.
    Offers(Terms),
    /// Its own seeks on these terms, perhaps only among some ratings.
    Seeks(SeekTerms, Option<RatingRange>),
}

/// Finds a bot its matches of one game, and plays them. It first takes up those that are unfinished.
pub struct Host<L> {
    bot: Contender,
    kind: Kind,
    source: Source,
    /// How many more matches to play, if there is a limit.
    wanted: Option<u32>,
    listener: L,
    tables: JoinSet<(MatchId, parlour_client::Result<Summary>)>,
    playing: HashSet<MatchId>,
    failures: HashMap<MatchId, u8>,
    /// The tournaments' games that it has come across, and when.
    fixtures: HashMap<MatchId, Instant>,
    search: Search,
    /// Whether an engine has failed to start, so that new matches wait for one to come free.
    is_short_of_engines: bool,
    /// Whether it has been said that the day's limit is reached.
    is_at_limit: bool,
    /// Whether it has been said that new matches wait for funds.
    is_short_of_funds: bool,
}

impl<L: Listener> Host<L> {
    /// A host for `wanted` matches, or for any number.
    pub fn new(
        bot: Contender,
        kind: Kind,
        source: Source,
        wanted: Option<u32>,
        listener: L,
    ) -> Self {
        Host {
            bot,
            kind,
            source,
            wanted,
            listener,
            tables: JoinSet::new(),
            playing: HashSet::new(),
            failures: HashMap::new(),
            fixtures: HashMap::new(),
            search: Search::default(),
            is_short_of_engines: false,
            is_at_limit: false,
            is_short_of_funds: false,
        }
    }

    /// Plays until it has had its matches, or is `stopped`. It then withdraws its seek and cancels the
    /// matches that have not started, and fails with [`Unfinished`] if anything is left. If a fault
    /// stopped it, that is the error, and what is left is a warning.
    pub async fn run_until(mut self, stopped: impl Future<Output = ()>) -> Result<()> {
        self.check()?;
        self.introduce().await?;
        let served = tokio::select! {
            ended = self.serve() => ended,
            () = stopped => Ok(()),
        };
        let closed = self.close().await;
        if let (Err(_), Err(unfinished)) = (&served, &closed) {
            self.warn(unfinished);
        }
        served.and(closed)
    }

    /// A match of another game would be paid for, and never played.
    fn check(&self) -> Result<()> {
        let asked = match &self.source {
            Source::Offers(terms) => State::kind(&terms.game),
            Source::Seeks(terms, _) => terms.kind(),
            Source::Lobby | Source::Invitations => self.kind,
        };
        ensure!(
            asked == self.kind,
            "the bot plays {:?}, and its terms are of {asked:?}",
            self.kind
        );
        self.bot.check()
    }

    /// A damaged record of losses stops the bot, unless it has matches that it must not desert.
    async fn introduce(&self) -> Result<()> {
        let purse = &self.bot.purse;
        if purse.max_stake > Chip::ZERO {
            match purse.balance() {
                Ok((lost, in_play)) => {
                    self.listener.hear(News::Counted { limit: purse.max_daily_loss, lost, in_play })
                }
                Err(_) if self.count_funds().await?.iter().any(|info| purse.has_paid(info)) => {}
                Err(error) => {
                    bail!("{error:#}.\nMend the file, or delete it to start the count afresh.")
                }
            }
        }
        self.listener.hear(News::Started(&self.bot));
        Ok(())
    }

    async fn serve(&mut self) -> Result<()> {
        let mut blocks = self.bot.client.blocks();
        let mut is_due = true;
        loop {
            if self.listener.is_gone() {
                self.wanted = Some(0);
            }
            if self.wanted == Some(0) && self.playing.is_empty() {
                return Ok(());
            }
            match if is_due { self.look().await } else { Ok(()) } {
                // To stop would be to desert the matches that are under way.
                Err(error) if !self.playing.is_empty() => self.warn(error),
                Err(error) if error.downcast_ref().is_some_and(Error::is_transient) => {
                    self.warn(error)
                }
                looked => looked?,
            }
            is_due = tokio::select! {
                block = blocks.next() => {
                    let block = block?;
                    let is_offer = |event| matches!(event, &Event::MatchCreated { .. });
                    block.after_gap || block.events.iter().any(is_offer) || block.number.is_multiple_of(RETRY.as_secs() as u32)
                }
                Some(ended) = self.tables.join_next() => {
                    let (id, ended) = ended?;
                    self.finish(id, ended).await?;
                    true
                }
                found = self.search.ended() => match self.end_search(found?).await {
                    Err(error) if !self.playing.is_empty() => {
                        self.warn(error);
                        false
                    }
                    ended => ended.map(|()| true)?,
                },
                () = tokio::time::sleep(RETRY) => true,
            };
        }
    }

    fn warn(&self, fault: impl Display) {
        (self.bot.warn)(fault.to_string());
    }

    /// Says whether that was the last attempt at the match, which is then cancelled if it can be.
    async fn count_failure(&mut self, id: MatchId) -> bool {
        let failures = self.failures.entry(id).or_default();
        *failures += 1;
        let is_last = *failures == MAX_SITTINGS;
        if is_last {
            self.bot.withdraw(id).await;
        }
        is_last
    }

    fn sit_down(&mut self, info: &MatchInfo, engine: Option<Engine>) {
        let (id, bot) = (info.id, self.bot.clone());
        self.listener.hear(News::SatDown(info));
        self.playing.insert(id);
        self.tables.spawn(async move { (id, bot.play(id, engine).await) });
    }

    async fn finish(&mut self, id: MatchId, ended: parlour_client::Result<Summary>) -> Result<()> {
        self.playing.remove(&id);
        self.is_short_of_engines = false;
        match ended {
            Ok(summary) => self.announce(&summary).await,
            Err(error @ (Error::Incompatible(_) | Error::OtherChain)) => return Err(error.into()),
            Err(error @ (Error::AlreadyPlaying(_) | Error::MissingSecret { .. })) => {
                self.warn(format!("leaving match {id} alone: {error}"));
                self.failures.insert(id, MAX_SITTINGS);
            }
            Err(Error::StakeAboveLimit { stake, .. }) => {
                self.listener.hear(News::Declined(id, Objection::Stake(stake)));
                if !self.bot.withdraw(id).await {
                    self.count_failure(id).await;
                }
            }
            Err(error) => {
                self.warn(format!("match {id}: {error}"));
                // A bot that can't pay would otherwise make or take offers for ever.
                let takes_more = !matches!(self.source, Source::Invitations);
                if self.count_failure(id).await && takes_more && self.playing.is_empty() {
                    return Err(error.into());
                }
            }
        }
        Ok(())
    }

    async fn announce(&mut self, summary: &Summary) {
        let info = &summary.situation.info;
        self.bot.purse.settle(summary.id, Some(info).filter(|info| !info.is_unpaid()));
        self.listener.match_ended(summary).await;
        if self.fixtures.remove(&summary.id).is_none() && !info.is_unpaid() {
            self.wanted = self.wanted.map(|wanted| wanted.saturating_sub(1));
        }
    }

    /// Withdraws the seek, cancels the matches that have not started, and names those that go on.
    async fn close(&mut self) -> Result<()> {
        let seek_may_stand = !matches!(timeout(FAREWELL, self.call_search_off()).await, Ok(Ok(())));
        self.tables.shutdown().await;
        let mut withdrawals = JoinSet::new();
        for &id in &self.playing {
            let bot = self.bot.clone();
            withdrawals.spawn(async move { (id, timeout(FAREWELL, bot.withdraw(id)).await) });
        }
        let mut live = withdrawals.join_all().await;
        live.retain(|(_, is_gone)| *is_gone != Ok(true));
        let mut matches: Vec<_> = live.into_iter().map(|(id, _)| id).collect();
        matches.sort();
        if matches.is_empty() && !seek_may_stand {
            return Ok(());
        }
        Err(Unfinished { matches, seek_may_stand }.into())
    }
}
