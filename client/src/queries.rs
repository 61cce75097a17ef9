//! Reading matches, balances and ratings.

use crate::node::{self, Head};
use crate::{channel::Channel, Address, Balance, Chip, Client, Error, History, Judgement};
use crate::{Deadlines, MatchInfo, Page, Profile, Result, SecretStore, Shelf, Situation};
use crate::{SeekInfo, Transcript};
use parlour_rules::transcript::Rejected;
use parlour_rules::{Action, Game, Kind, Legal, MatchId, Refusal, Report, Seat};
use std::{cmp::Reverse, future::Future};

/// The chain brings a page's size down to its own limit.
pub(crate) const FULL_PAGE: u32 = u32::MAX;

impl Client {
    async fn head(&self) -> Result<Head> {
        self.node.head().await
    }

    /// A match. None if it was cancelled, freed or never made.
    pub async fn match_info(&self, id: MatchId) -> Result<Option<MatchInfo>> {
        self.head().await?.call(node::MATCH_INFO, (id,)).await
    }

    /// A match as it last stood in the newest 16 blocks. An opponent can cancel one before the
    /// player who has just made or joined it reads it.
    pub async fn recent_match_info(&self, id: MatchId) -> Result<Option<MatchInfo>> {
        let head = self.head().await?;
        let mut found = head.call(node::MATCH_INFO, (id,)).await?;
        let mut earlier = (0..head.number()).rev().take(15);
        while let (None, Some(number)) = (&found, earlier.next()) {
            found = head.match_at(id, number).await?;
        }
        Ok(found)
    }

    /// How long a match's waits last. None if there is no such match, or if the chain has yet to
    /// be upgraded: its waits are then fixed, and a payment binds until the match is cancelled.
    pub async fn deadlines(&self, id: MatchId) -> Result<Option<Deadlines>> {
        self.head().await?.deadlines(id).await
    }

    /// All that the chain has seen happen in a match's game.
    pub async fn history(&self, id: MatchId) -> Result<History> {
        self.head().await?.call(node::HISTORY, (id,)).await
    }

    /// A match and its history, as the chain knows them.
    pub async fn situation(&self, id: MatchId) -> Result<Situation> {
        let head = self.head().await?;
        let (info, history) =
            tokio::try_join!(head.call(node::MATCH_INFO, (id,)), head.call(node::HISTORY, (id,)))?;
        Ok(Situation::public(info.ok_or(Error::UnknownMatch(id))?, history))
    }

    /// A match as `who` knows it, with their secrets and their off-chain moves if `store` has them.
    pub async fn own_situation(
        &self,
        id: MatchId,
        who: &Address,
        store: &SecretStore,
    ) -> Result<Situation> {
        let mut situation = self.situation(id).await?;
        let Some(seat) = situation.info.seat_of(who) else { return Ok(situation) };
        let run = self.head().await?.rpc.block_hash(Some(1)).await?;
        let secrets = store.gather(&self.genesis(), run, &situation.info, seat)?;
        situation.disclose(seat, &secrets);
        if let Some(channel) = Channel::restore(self.genesis(), &situation.info, seat, &secrets) {
            situation.overlay(channel.record(), None);
        }
        Ok(situation)
    }

    /// What each player who can take a game action on chain may do.
    pub async fn legal_actions(&self, id: MatchId) -> Result<Vec<(Seat, Legal)>> {
        self.head().await?.call(node::LEGAL_ACTIONS, (id,)).await
    }

    /// What an action would do. None if the match is not being played.
    pub async fn preview(
        &self,
        id: MatchId,
        seat: Seat,
        action: &Action,
    ) -> Result<Option<Result<Vec<Report>, Refusal>>> {
        self.head().await?.call(node::PREVIEW, (id, seat, action.clone())).await
    }

    /// The chain's judgement of a transcript of chess or Go.
    pub async fn judge(
        &self,
        game: &Game,
        first: Seat,
        moves: &Transcript,
    ) -> Result<Result<Judgement, Rejected>> {
        self.head().await?.call(node::JUDGE, (game.clone(), first, moves.clone())).await
    }

    /// What must stay free, for fees, after paying a stake in this game.
    pub async fn fee_reserve(&self, game: &Game) -> Result<Chip> {
        self.head().await?.call(node::FEE_RESERVE, (game.clone(),)).await
    }

    /// What one player would pay for their actions in the longest such game, at today's fee.
    pub async fn longest_game_fees(&self, game: &Game) -> Result<Chip> {
        self.head().await?.longest_game_fees(game).await
    }

    /// Every match of a game that is open to anyone.
    pub async fn open_matches(&self, kind: Kind) -> Result<Vec<MatchInfo>> {
        let head = self.head().await?;
        all_pages(|cursor| head.call(node::OPEN_MATCHES, (kind, cursor, FULL_PAGE))).await
    }

    /// Up to 100 of a game's open matches. `cursor` is the last page's `next`.
    pub async fn open_matches_page(
        &self,
        kind: Kind,
        cursor: Option<u64>,
        limit: u32,
    ) -> Result<Page> {
        self.head().await?.call(node::OPEN_MATCHES, (kind, cursor, limit)).await
    }

    /// Every match on one of an account's shelves, newest first.
    pub async fn matches_of(&self, who: &Address, shelf: Shelf) -> Result<Vec<MatchInfo>> {
        let head = self.head().await?;
        all_pages(|cursor| head.call(node::MATCHES_OF, (*who, shelf, cursor, FULL_PAGE))).await
    }

    /// Every seek that waits, oldest first. A chain that has yet to be upgraded has none.
    pub async fn seeks(&self) -> Result<Vec<SeekInfo>> {
        let head = self.head().await?;
        let mut seeks: Vec<SeekInfo> = Vec::new();
        while head.has_seeks() {
            let page = head.call(node::SEEKS, (seeks.last().map(|it| it.id), FULL_PAGE)).await?;
            if page.is_empty() {
                break;
            }
            seeks.extend(page);
        }
        seeks.sort_by_key(|seek| seek.id);
        Ok(seeks)
    }

    /// An account's seeks, oldest first.
    pub async fn seeks_of(&self, who: &Address) -> Result<Vec<SeekInfo>> {
        match self.head().await? {
            head if head.has_seeks() => head.call(node::SEEKS_OF, (*who,)).await,
            _ => Ok(Vec::new()),
        }
    }

    /// What each player has on hold, beside the stake, until a match is freed.
    pub async fn match_deposit(&self) -> Result<Chip> {
        self.head().await?.match_deposit()
    }

    /// What an account owns.
    pub async fn balance(&self, who: &Address) -> Result<Balance> {
        self.head().await?.balance(who).await
    }

    /// An account's nickname and ratings.
    pub async fn profile(&self, who: &Address) -> Result<Profile> {
        self.head().await?.call(node::PROFILE, (*who,)).await
    }

    /// The account that has a nickname, in any letter case.
    pub async fn account_named(&self, nickname: &str) -> Result<Option<Address>> {
        self.head().await?.call(node::ACCOUNT_NAMED, (nickname.to_owned(),)).await
    }

    /// Everyone who is rated in a game, the highest first.
    pub async fn leaderboard(&self, kind: Kind) -> Result<Vec<Profile>> {
        let head = self.head().await?;
        let mut players: Vec<Profile> = Vec::new();
        loop {
            let after = players.last().map(|player| player.account);
            let page = head.call(node::RATED_PLAYERS, (kind, after, FULL_PAGE)).await?;
            if page.is_empty() {
                break;
            }
            players.extend(page);
        }
        players.sort_by_key(|player| {
            (Reverse(player.ratings.first().map(|it| it.standing.rating)), player.account)
        });
        Ok(players)
    }
}

async fn all_pages<Read>(page: impl Fn(Option<u64>) -> Read) -> Result<Vec<MatchInfo>>
where
    Read: Future<Output = Result<Page>>,
{
    let Page { mut items, mut next } = page(None).await?;
    while next.is_some() {
        let more = page(next).await?;
        items.extend(more.items);
        next = more.next;
    }
    Ok(items)
}
