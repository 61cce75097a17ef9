//! Keeps a bot supplied with matches.

use super::seat::Seat;
use crate::exit::{interrupted, Exit};
use crate::names::Names;
use crate::output::{self, Output};
use crate::{json, words};
use anyhow::Result;
use parlour_client::{Call, Error, Event, MatchInfo, Shelf, Summary, Terms};
use parlour_rules::{Kind, MatchId};
use std::collections::{HashMap, HashSet};
use std::time::Duration;
use tokio::task::JoinSet;

/// The matches that the house plays at once. The chain allows an account a few more.
const HOUSE_TABLES: usize = 60;

/// How soon a bot looks again after the node has failed it, or a match has.
const RETRY: Duration = Duration::from_secs(5);

/// How often a bot sits down at one match before it leaves it alone.
const MAX_SITTINGS: u8 = 3;

/// Where new matches come from.
pub enum Source {
    /// Invitations first, and then the lobby.
    Lobby,
    Invitations,
    Offers(Terms),
}

pub struct Host {
    seat: Seat,
    kind: Kind,
    source: Source,
    /// How many more matches to play, if there is a limit.
    wanted: Option<u32>,
    out: Output,
    tables: JoinSet<(MatchId, parlour_client::Result<Summary>)>,
    playing: HashSet<MatchId>,
    failures: HashMap<MatchId, u8>,
}

impl Host {
    pub fn new(seat: Seat, kind: Kind, source: Source, wanted: Option<u32>, out: Output) -> Self {
        Host {
            seat,
            kind,
            source,
            wanted,
            out,
            tables: JoinSet::new(),
            playing: HashSet::new(),
            failures: HashMap::new(),
        }
    }

    pub async fn run(mut self) -> Result<()> {
        let (who, limit) = (self.seat.account.address(), self.seat.settings.stake_limit);
        self.out.hint(format!(
            "{who} plays {} for up to {limit} a match. Ctrl-C stops it.",
            words::kind(self.kind)
        ));
        tokio::select! {
            ended = self.serve() => ended,
            () = interrupted() => self.close().await,
        }
    }

    async fn serve(&mut self) -> Result<()> {
        let mut blocks = self.seat.client.blocks();
        let mut is_due = true;
        loop {
            if output::failure().is_some() {
                self.wanted = Some(0);
            }
            if self.wanted == Some(0) && self.playing.is_empty() {
                return Ok(());
            }
            match if is_due { self.look().await } else { Ok(()) } {
                Err(error) if error.is_transient() => output::warn(error),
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
                () = tokio::time::sleep(RETRY) => true,
            };
        }
    }

    fn has_room(&self) -> bool {
        let tables = if matches!(self.source, Source::Invitations) { HOUSE_TABLES } else { 1 };
        self.playing.len() < self.wanted.map_or(tables, |wanted| tables.min(wanted as usize))
    }

    fn is_candidate(&self, info: &MatchInfo) -> bool {
        info.kind() == self.kind
            && !self.playing.contains(&info.id)
            && self.failures.get(&info.id).is_none_or(|count| *count < MAX_SITTINGS)
    }

    async fn look(&mut self) -> parlour_client::Result<()> {
        let (client, who) = (self.seat.client.clone(), self.seat.account.address());
        let limit = self.seat.settings.stake_limit;
        // A match that is under way has a clock running, so it is taken up even without room.
        for info in client.matches_of(&who, Shelf::Live).await? {
            if self.is_candidate(&info)
                && (!info.is_unpaid() || (info.stake() <= limit && self.has_room()))
            {
                self.sit_down(&info);
            }
        }
        let mut offers = match &self.source {
            _ if !self.has_room() => return Ok(()),
            Source::Offers(terms) => {
                let id = client.create_match(&self.seat.account, terms.clone()).await?;
                self.sit_down(&client.match_info(id).await?.ok_or(Error::UnknownMatch(id))?);
                return Ok(());
            }
            Source::Lobby | Source::Invitations => client.matches_of(&who, Shelf::Invited).await?,
        };
        if matches!(self.source, Source::Lobby) {
            let open = client.open_matches(self.kind).await?;
            offers.extend(
                open.into_iter()
                    .filter(|info| info.stake() <= limit && info.creator.account != who),
            );
        }
        for info in offers {
            if self.is_candidate(&info) && self.has_room() {
                self.join(&info).await?;
            }
        }
        Ok(())
    }

    /// An invitation above the limit is countered with the limit, so its sender isn't left waiting.
    async fn join(&mut self, info: &MatchInfo) -> parlour_client::Result<()> {
        let call = Call::JoinMatch {
            id: info.id,
            stake: info.stake().min(self.seat.settings.stake_limit),
        };
        match self.seat.client.send(&self.seat.account, call).await {
            Ok(_) => self.sit_down(info),
            Err(error @ Error::Refused { .. }) => {
                output::warn(format!("can't join match {}: {error}", info.id));
                *self.failures.entry(info.id).or_default() += 1;
            }
            Err(error) => return Err(error),
        }
        Ok(())
    }

    fn sit_down(&mut self, info: &MatchInfo) {
        let (id, seat) = (info.id, self.seat.clone());
        self.out.hint(words::title(info));
        self.playing.insert(id);
        self.tables.spawn(async move { (id, seat.play(id).await) });
    }

    async fn finish(&mut self, id: MatchId, ended: parlour_client::Result<Summary>) -> Result<()> {
        self.playing.remove(&id);
        match ended {
            Ok(summary) => self.announce(&summary).await,
            Err(error @ (Error::Incompatible(_) | Error::OtherChain)) => return Err(error.into()),
            Err(error @ (Error::AlreadyPlaying(_) | Error::MissingSecret { .. })) => {
                output::warn(format!("leaving match {id} alone: {error}"));
                self.failures.insert(id, MAX_SITTINGS);
            }
            Err(error) => {
                output::warn(format!("match {id}: {error}"));
                let failures = self.failures.entry(id).or_default();
                *failures += 1;
                if *failures == MAX_SITTINGS {
                    // The chain refuses this once both have paid, so it can't cost a stake.
                    let _ =
                        self.seat.client.send(&self.seat.account, Call::CancelMatch { id }).await;
                    // A bot that can't pay would otherwise make or take offers for ever.
                    if !matches!(self.source, Source::Invitations) && self.playing.is_empty() {
                        return Err(error.into());
                    }
                }
            }
        }
        Ok(())
    }

    async fn announce(&mut self, summary: &Summary) {
        let info = &summary.situation.info;
        let names = Names::of(&self.seat.client, [info]).await;
        let ending = words::ending(info, summary.outcome, summary.stake, Some(summary.seat));
        self.out
            .result(json::of_summary(summary, &names), format!("Match {}: {ending}", summary.id));
        if !info.is_unpaid() {
            self.wanted = self.wanted.map(|wanted| wanted.saturating_sub(1));
        }
    }

    /// Withdraws from the matches that are not yet paid, and names those that go on.
    async fn close(&mut self) -> Result<()> {
        self.tables.shutdown().await;
        let Seat { client, account, .. } = &self.seat;
        let mut live = self.playing.clone();
        let withdrawing = async {
            for &id in &self.playing {
                let is_unpaid =
                    matches!(client.match_info(id).await, Ok(Some(info)) if info.is_unpaid());
                if is_unpaid && client.send(account, Call::CancelMatch { id }).await.is_ok() {
                    live.remove(&id);
                }
            }
        };
        let _ = tokio::time::timeout(RETRY, withdrawing).await;
        if live.is_empty() {
            return Ok(());
        }
        let ids = live.iter().map(MatchId::to_string).collect::<Vec<_>>().join(", ");
        Err(Exit::Unfinished.because(format!("These matches go on, and so do their clocks: {ids}. Start the bot again to resume them.")))
    }
}
