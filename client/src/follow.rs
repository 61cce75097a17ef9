//! Keeping up with one match, for a driver or a spectator.

use crate::node::{self, Cursor, Head};
use crate::{
    Client, Deadlines, Error, Event, History, MatchInfo, Phase, Result, Situation, Update,
};
use parlour_rules::{MatchId, Outcome};
use std::collections::VecDeque;

/// A match at one block.
#[derive(Clone)]
pub(crate) struct Seen {
    pub head: Head,
    pub info: MatchInfo,
    pub history: History,
    pub deadlines: Option<Deadlines>,
}

/// What a match has become.
pub(crate) enum Found {
    Stored(Box<Seen>),
    /// It ended unpaid, and so was removed at once.
    CalledOff(Head, Outcome),
    Missing(Head),
}

pub(crate) struct Follower {
    id: MatchId,
    pub cursor: Cursor,
    last: Option<Seen>,
    called_off: Option<Outcome>,
    is_down: bool,
    told: Option<Situation>,
    /// What has yet to be passed on.
    pub updates: VecDeque<Update>,
}

impl Follower {
    pub fn new(client: &Client, id: MatchId) -> Follower {
        Follower {
            id,
            cursor: client.node.cursor(),
            last: None,
            called_off: None,
            is_down: false,
            told: None,
            updates: VecDeque::new(),
        }
    }

    /// Reads the match at the best block. The state is the truth; events are only passed on.
    pub async fn refresh(&mut self) -> Result<Found> {
        let head = self.take_news()?;
        if let Some(last) = self.last.as_mut().filter(|last| last.head.hash() == head.hash()) {
            last.head = head;
            return Ok(Found::Stored(Box::new(last.clone())));
        }
        let info = head.call(node::MATCH_INFO, (self.id,)).await?;
        let Some(info) = info.filter(|info| !self.is_namesake(info)) else {
            return Ok(match self.called_off {
                Some(outcome) => Found::CalledOff(head, outcome),
                None => Found::Missing(head),
            });
        };
        let (history, deadlines) =
            tokio::try_join!(self.history(&head, &info), self.deadlines(&head, &info))?;
        let known = self.last.as_ref().and_then(|last| last.deadlines);
        let news = deadlines.filter(|now| !known.is_some_and(|known| known.counts_down_to(now)));
        self.updates.extend(news.map(Update::Deadlines));
        let seen = Seen { head, info, history, deadlines };
        self.last = Some(seen.clone());
        Ok(Found::Stored(Box::new(seen)))
    }

    async fn history(&self, head: &Head, info: &MatchInfo) -> Result<History> {
        match &self.last {
            _ if info.play().is_none() => Ok(History::new()),
            Some(last) if last.info.phase == info.phase => Ok(last.history.clone()),
            _ => head.call(node::HISTORY, (self.id,)).await,
        }
    }

    /// In ordinary play only a bank moves them, and it changes with the history, which is read
    /// at the same time.
    async fn deadlines(&self, head: &Head, info: &MatchInfo) -> Result<Option<Deadlines>> {
        let is_in_flux = |info: &MatchInfo| {
            matches!(info.phase, Phase::Paying { paid: Some(_), .. })
                || info.is_in_transcript_window()
        };
        let unchanged = self.last.as_ref().filter(|last| {
            !is_in_flux(&last.info)
                && !is_in_flux(info)
                && last.info.timing.bank == info.timing.bank
        });
        match unchanged.and_then(|last| last.deadlines) {
            Some(deadlines) => Ok(Some(deadlines)),
            None => head.deadlines(self.id).await,
        }
    }

    /// Whether a fork, or a chain that started afresh, has given the id to another match.
    fn is_namesake(&self, info: &MatchInfo) -> bool {
        self.last.as_ref().is_some_and(|Seen { info: ours, .. }| {
            (&ours.game, ours.creator.account) != (&info.game, info.creator.account)
        })
    }

    fn take_news(&mut self) -> Result<Head> {
        let news = self.cursor.advance();
        let is_down = matches!(news, Err(Error::Disconnected));
        if std::mem::replace(&mut self.is_down, is_down) != is_down {
            self.updates.push_back(if is_down {
                Update::Disconnected
            } else {
                Update::Reconnected
            });
        }
        let (head, entries, _) = news?;
        let events = entries.iter().flat_map(|entry| &entry.block.events);
        for event in events.filter(|event| event.match_id() == Some(self.id)) {
            if let Event::MatchEnded { reason, .. } = event {
                let was_unpaid = self.last.as_ref().is_some_and(|last| last.info.is_unpaid());
                self.called_off = was_unpaid.then_some(Outcome::refund(*reason));
            }
            self.updates.push_back(Update::Event(event.clone()));
        }
        Ok(head)
    }

    /// Queues the update that leads to `now`, and says whether more than the time has changed.
    pub fn tell(&mut self, now: &Situation) -> bool {
        let before = self.told.replace(now.clone());
        match before {
            Some(before) if before.info.is_same_step(&now.info) => {
                if before.info.timing != now.info.timing {
                    self.updates.push_back(Update::Time(now.info.timing.clone()));
                }
                false
            }
            _ => {
                self.updates.push_back(Update::Changed(Box::new(now.clone())));
                true
            }
        }
    }

    /// The situation that was last told.
    pub fn told(&self) -> Option<&Situation> {
        self.told.as_ref()
    }
}
