//! Which matches a bot takes up, joins, offers and declines.

use super::{Contender, Host, Listener, News, Objection, Source, MAX_SITTINGS, RETRY};
use crate::{engines::Engine, purse::Upkeep};
use anyhow::Result;
use parlour_client::{Call, Chip, Error, MatchInfo, Phase, Shelf, Terms};
use tokio::{task::JoinSet, time::Instant};

/// The matches that the house plays at once. The chain allows an account a few more.
const HOUSE_TABLES: usize = 60;

/// The invitations that are declined in one look, so that a flood of them holds nothing else up.
const MAX_DECLINES: usize = 16;

/// Room for a new match, with its engine if the bot has engines.
pub(super) struct Table(pub Option<Engine>);

impl<L: Listener> Host<L> {
    fn has_room(&self) -> bool {
        let tables = if matches!(self.source, Source::Invitations) { HOUSE_TABLES } else { 1 };
        !self.is_short_of_engines
            && !self.search.is_on()
            && self.playing.len() < self.wanted.map_or(tables, |wanted| tables.min(wanted as usize))
    }

    pub(super) fn is_candidate(&self, info: &MatchInfo) -> bool {
        info.kind() == self.kind
            && !self.playing.contains(&info.id)
            && self.failures.get(&info.id).is_none_or(|count| *count < MAX_SITTINGS)
    }

    pub(super) async fn look(&mut self) -> Result<()> {
        let (client, purse) = (self.bot.client.clone(), self.bot.purse.clone());
        self.resume().await?;
        match &self.source {
            _ if !self.has_room() => {}
            // Its own seek, if one was left behind, takes no room from it.
            Source::Seeks(..) => {}
            Source::Offers(terms) => self.tell_of_limit(purse.room() < terms.stake),
            _ => self.tell_of_limit(purse.room() < purse.max_stake.min(Chip(1))),
        }
        let mut invitations = client.matches_of(&purse.owner, Shelf::Invited).await?;
        invitations.retain(|info| self.is_candidate(info));
        let (offers, unwanted): (Vec<_>, Vec<_>) =
            invitations.into_iter().partition(|info| self.objection(info).is_none());
        // Anyone can send invitations, and even to decline one costs a fee.
        if purse.funds().can_spare(Chip::ZERO) {
            self.decline(&unwanted).await;
        }
        for info in offers {
            self.join(&info).await?;
        }
        match &self.source {
            _ if !self.has_room() => {}
            Source::Invitations => {}
            Source::Offers(terms) => self.offer(terms.clone()).await?,
            Source::Seeks(terms, ratings) => self.seek(terms.clone(), *ratings).await?,
            Source::Lobby => {
                let room = purse.room();
                for info in client.open_matches(self.kind).await? {
                    let is_wanted = info.stake() <= room && self.objection(&info).is_none();
                    if is_wanted && info.creator.account != purse.owner {
                        self.join(&info).await?;
                    }
                }
            }
        }
        Ok(())
    }

    /// Takes up the account's unfinished matches, and brings the record of losses up to date.
    async fn resume(&mut self) -> Result<()> {
        let (live, purse) = (self.count_funds().await?, self.bot.purse.clone());
        let in_play = purse.take_stock(&live);
        let (paid, unpaid): (Vec<_>, Vec<_>) = live.iter().partition(|info| purse.has_paid(info));
        // Their clocks run, or can be started at any moment, so they wait for nothing.
        for info in paid {
            if self.is_candidate(info) && !self.gives_way(info).await? {
                self.sit_down(info, self.bot.engines.as_ref().map(Engine::starting));
            }
        }
        for id in in_play {
            if !self.playing.contains(&id) && live.iter().all(|info| info.id != id) {
                purse.settle(id, self.bot.client.match_info(id).await?.as_ref());
            }
        }
        for info in unpaid {
            let named = match (&info.phase, info.seat_of(&purse.owner)) {
                (Phase::Negotiating { proposals, .. }, Some(seat)) => proposals[seat],
                _ => info.stake(),
            };
            if named <= purse.max_stake && self.is_candidate(info) {
                if let Some(Table(engine)) = self.lay_table().await? {
                    self.sit_down(info, engine);
                }
            }
        }
        Ok(())
    }

    /// A tournament's game is for whichever program attends the tournament, if one takes it soon.
    async fn gives_way(&mut self, info: &MatchInfo) -> Result<bool> {
        if info.stake() > Chip::ZERO || self.bot.client.fixture(info).await?.is_none() {
            return Ok(false);
        }
        Ok(self.fixtures.entry(info.id).or_insert_with(Instant::now).elapsed() < RETRY)
    }

    pub(super) fn tell_of_limit(&mut self, is_at_limit: bool) {
        if std::mem::replace(&mut self.is_at_limit, is_at_limit) != is_at_limit {
            self.listener.hear(if is_at_limit { News::AtLimit } else { News::BelowLimit });
        }
    }

    /// Why another player's match is not for this bot, at the stake that they ask.
    fn objection<'a>(&self, info: &'a MatchInfo) -> Option<Objection<'a>> {
        match self.source {
            Source::Offers(_) => return Some(Objection::OnlyOffers),
            Source::Seeks(..) => return Some(Objection::OnlySeeks),
            Source::Lobby | Source::Invitations => {}
        }
        let Contender { named, purse, .. } = &self.bot;
        let is_unfair = info.stake() > Chip::ZERO && !named.cover(info, &purse.owner);
        is_unfair.then_some(Objection::UnusualTerms(info))
    }

    /// Reads the account's matches and balance, and returns the matches of this bot's game.
    pub(super) async fn count_funds(&self) -> Result<Vec<MatchInfo>> {
        let mut live = self.bot.purse.count_funds(&self.bot.client).await?;
        live.retain(|info| info.kind() == self.kind);
        Ok(live)
    }

    /// Says whether another's match can be afforded, and counts it if so.
    async fn admit(&mut self, info: &MatchInfo) -> Result<bool> {
        let Contender { client, purse, .. } = &self.bot;
        let upkeep = Upkeep::of(client, &purse.owner, std::slice::from_ref(info)).await?;
        let fits = upkeep.into_iter().all(|it| purse.funds().admit(it, info.creator.deposit));
        self.tell_of_funds(fits);
        Ok(fits)
    }

    pub(super) fn tell_of_funds(&mut self, suffice: bool) {
        if !std::mem::replace(&mut self.is_short_of_funds, !suffice) && !suffice {
            self.listener.hear(News::ShortOfFunds);
        }
    }

    /// Cancels invitations, so that their senders aren't left waiting.
    async fn decline(&mut self, invitations: &[MatchInfo]) {
        let mut declines = JoinSet::new();
        for info in invitations.iter().take(MAX_DECLINES) {
            let (info, bot) = (info.clone(), self.bot.clone());
            declines.spawn(async move { (bot.withdraw(info.id).await, info) });
        }
        for (is_gone, info) in declines.join_all().await {
            match self.objection(&info).filter(|_| is_gone) {
                Some(why) => self.listener.hear(News::Declined(info.id, why)),
                None => *self.failures.entry(info.id).or_default() += 1,
            }
        }
    }

    /// Nothing if there is no room for another match, or no engine to play it.
    pub(super) async fn lay_table(&mut self) -> Result<Option<Table>> {
        let Some(pool) = self.bot.engines.as_ref().filter(|_| self.has_room()) else {
            return Ok(self.has_room().then_some(Table(None)));
        };
        match Engine::ready(pool).await {
            Ok(engine) => Ok(Some(Table(Some(engine)))),
            Err(error) if self.playing.is_empty() => Err(error),
            Err(error) => {
                self.warn(format!("{error:#}. New matches wait until one has ended."));
                self.is_short_of_engines = true;
                Ok(None)
            }
        }
    }

    async fn offer(&mut self, terms: Terms) -> Result<()> {
        let Some(Table(engine)) = self.lay_table().await? else { return Ok(()) };
        let Contender { client, account, purse, .. } = &self.bot;
        let stake = if terms.stake <= purse.room() { terms.stake } else { Chip::ZERO };
        let id = client.create_match(account, Terms { stake, ..terms }).await?;
        // A stranger can join and cancel in the block that creates it.
        if let Some(info) = client.match_info(id).await? {
            self.sit_down(&info, engine);
        }
        Ok(())
    }

    /// An invitation above a limit is countered with the limit, so its sender isn't left waiting.
    async fn join(&mut self, info: &MatchInfo) -> Result<()> {
        if !self.is_candidate(info) || !self.has_room() || !self.admit(info).await? {
            return Ok(());
        }
        let Some(Table(engine)) = self.lay_table().await? else { return Ok(()) };
        let (id, stake) = (info.id, info.stake().min(self.bot.purse.room()));
        match self.bot.client.send(&self.bot.account, Call::JoinMatch { id, stake }).await {
            Ok(_) => self.sit_down(info, engine),
            Err(error @ Error::Refused { .. }) => {
                self.warn(format!("can't join match {id}: {error}"));
                self.count_failure(id).await;
            }
            Err(error) => return Err(error.into()),
        }
        Ok(())
    }
}
