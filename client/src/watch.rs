//! Watching a match.

use crate::channel::Record;
use crate::follow::{Follower, Found, Seen};
use crate::relay::{Content, Inbox, Message};
use crate::{Client, Error, MatchInfo, Result, Situation, Update, Venue};
use futures::FutureExt;
use parlour_rules::MatchId;
use std::time::Duration;
use tokio::time::sleep;

const RETRY: Duration = Duration::from_millis(500);

/// A spectator's updates on one match. Off-chain moves show as the node relays them.
pub struct Watch {
    client: Client,
    id: MatchId,
    follower: Follower,
    inbox: Inbox,
    /// The longest signed transcript so far.
    record: Option<Record>,
    received: Option<Message>,
    has_begun: bool,
    has_ended: bool,
}

impl Watch {
    pub(crate) fn new(client: &Client, id: MatchId) -> Watch {
        Watch {
            client: client.clone(),
            id,
            follower: Follower::new(client, id),
            inbox: Inbox::new(id),
            record: None,
            received: None,
            has_begun: false,
            has_ended: false,
        }
    }

    /// The next update, or none once the match has ended. Dropping the future loses none.
    pub async fn next(&mut self) -> Result<Option<Update>> {
        if !self.has_begun {
            self.client.node.head().await?;
            self.has_begun = true;
        }
        loop {
            let mut has_failed = false;
            if self.follower.updates.is_empty() && !self.has_ended {
                match self.look().await {
                    Err(error) if !error.is_transient() => return Err(error),
                    result => has_failed = result.is_err(),
                }
            }
            if !self.follower.updates.is_empty() || self.has_ended {
                return Ok(self.follower.updates.pop_front());
            }
            tokio::select! {
                () = self.follower.cursor.changed() => {}
                message = self.inbox.next() => self.received = message,
                () = sleep(RETRY), if has_failed => {}
            }
        }
    }

    async fn look(&mut self) -> Result<()> {
        let Seen { head, info, history, .. } = match self.follower.refresh().await? {
            Found::Stored(seen) => *seen,
            Found::Missing(_) => return Err(Error::UnknownMatch(self.id)),
            Found::CalledOff(..) => {
                self.has_ended = true;
                return Ok(());
            }
        };
        if info.outcome().is_none() && info.play().is_some_and(|it| it.venue == Venue::Channel) {
            self.inbox.open(&head.rpc).await;
        }
        // The last moves must be in before the block that ends the match is told.
        while let Some(message) =
            self.received.take().or_else(|| self.inbox.next().now_or_never()?)
        {
            self.hear(&message, &info);
        }
        self.has_ended = info.outcome().is_some();
        let mut situation = Situation::public(info, history);
        if let Some(record) = &self.record {
            situation.overlay(record, None);
        }
        self.follower.tell(&situation);
        Ok(())
    }

    fn hear(&mut self, message: &Message, info: &MatchInfo) {
        let known = self.record.as_ref().map_or(0, |record| record.entries().len());
        match message.open(&self.client.genesis(), info) {
            Some((Content::Transcript(entries), _)) if entries.len() > known => {
                self.record = Record::of(info, entries).or(self.record.take());
            }
            _ => {}
        }
    }
}
