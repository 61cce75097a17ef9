//! The one step that a seek's state calls for.

use super::prospect::{Prospect, Sight};
use super::{Pairing, Seeker};
use crate::node::{self, Anchor, Head};
use crate::{tip::Bidding, Call, Error, MatchInfo, Result, SeekInfo};

/// A seek is renewed with this many blocks left: half of the shortest time for which one binds.
const RENEWAL: u32 = 150;

pub(super) enum Pursuit {
    Acted,
    /// Another of the account's transactions is ahead, and may be an earlier copy of the seek.
    Queued,
    Waiting(SeekInfo),
    Paired(Box<Pairing>),
}

pub(super) enum Recheck {
    Stands(Anchor),
    Final,
    Undone,
}

pub(super) enum Retraction {
    Acted,
    Pending,
    Done(Option<Box<Pairing>>),
}

impl Seeker {
    pub(super) async fn pursue(&mut self) -> Result<Pursuit> {
        let Sight { head, prospect, nonce, alike } = self.look().await?;
        let standing = match prospect {
            Prospect::Paired(info) => return self.pairing(&head, *info).map(Pursuit::Paired),
            Prospect::Standing(seek) => Some(seek).filter(|seek| seek.blocks_left > 0),
            Prospect::Absent if self.was_ended(&head, nonce).await? => {
                return Err(Error::SeekEnded)
            }
            Prospect::Absent => None,
        };
        self.notebook.record(head.number(), alike, self.wants_play_key)?;
        let Some(seek) = standing else { return self.place(&head, nonce).await };
        self.last_seen = Some((head.anchor(), head.number().saturating_add(seek.blocks_left)));
        if (seek.ratings, seek.play_key) != (self.ratings, self.notebook.play_key()) {
            return self.replace(&head, &seek).await;
        }
        if seek.blocks_left > RENEWAL {
            return Ok(Pursuit::Waiting(seek));
        }
        match self.send(&head, Call::RenewSeek { id: seek.id }).await {
            Err(error) if error.is_refusal("RatingMoved") => self.replace(&head, &seek).await,
            renewed => renewed.map(|()| Pursuit::Acted),
        }
    }

    /// Whether somebody ended a seek that is gone. One that lapsed, or that a fork lost, is still wanted.
    async fn was_ended(&self, head: &Head, nonce: u32) -> Result<bool> {
        let Some((seen, until)) = self.last_seen else { return Ok(false) };
        Ok(head.number() <= until && !self.is_on_its_way(nonce) && head.follows(seen).await?)
    }

    fn is_on_its_way(&self, nonce: u32) -> bool {
        self.sent.is_some_and(|sent| nonce <= sent)
    }

    async fn place(&mut self, head: &Head, nonce: u32) -> Result<Pursuit> {
        let (terms, play_key) = (self.terms.clone(), self.notebook.play_key());
        let call = Call::Seek { terms, ratings: self.ratings, play_key };
        (self.sent, self.last_seen) = (Some(nonce), None);
        match self.client.node.submit_as(nonce, &self.account, &[call], head.anchor()).await {
            Ok(None) => Ok(Pursuit::Queued),
            Ok(Some(included)) => {
                included.result?;
                self.last_seen = Some((head.anchor(), u32::MAX));
                Ok(Pursuit::Acted)
            }
            Err(error @ Error::CannotPayFee(_)) => {
                self.sent = None;
                Err(error)
            }
            Err(error) => Err(error),
        }
    }

    /// Withdraws a seek so that the next step makes it anew.
    async fn replace(&mut self, head: &Head, seek: &SeekInfo) -> Result<Pursuit> {
        self.last_seen = None;
        self.send(head, Call::WithdrawSeek { id: seek.id }).await.map(|()| Pursuit::Acted)
    }

    /// Sends a call that names the seek. If that has gone meanwhile, the next look shows how.
    async fn send(&self, head: &Head, call: Call) -> Result<()> {
        let (node, bidding) = (&self.client.node, &mut Bidding::least());
        match node.submit(&self.account, &[call], head.anchor(), bidding).await?.result {
            Err(error) if error.is_refusal("UnknownSeek") || error.is_refusal("SeekLapsed") => {
                Ok(())
            }
            result => result,
        }
    }

    fn pairing(&mut self, head: &Head, info: MatchInfo) -> Result<Box<Pairing>> {
        self.last_seen = Some((head.anchor(), u32::MAX));
        if let Some(seat) = info.seat_of(&self.account.address()) {
            self.notebook.hand_over(&info, seat)?;
        }
        Ok(Box::new(Pairing { info, is_inherited: self.notebook.is_inherited }))
    }

    /// Looks at a match that was found in the block `seen`.
    pub(super) async fn recheck(&mut self, seen: Anchor, info: &MatchInfo) -> Result<Recheck> {
        let (finalized, head) = (self.cursor.finalized(), self.cursor.advance()?.0);
        if head.follows(seen).await? {
            return Ok(if finalized >= seen.number {
                Recheck::Final
            } else {
                Recheck::Stands(seen)
            });
        }
        let now = head.call(node::MATCH_INFO, (info.id,)).await?;
        let is_same =
            |it: MatchInfo| self.could_have_made(&it) && it.creator.account == info.creator.account;
        Ok(if now.is_some_and(is_same) { Recheck::Stands(head.anchor()) } else { Recheck::Undone })
    }

    /// `gone_at` is the first block since which the seek has been absent.
    pub(super) async fn retract(&mut self, gone_at: &mut Option<Anchor>) -> Result<Retraction> {
        let finalized = self.cursor.finalized();
        let Sight { head, prospect, nonce, alike } = self.look().await?;
        let gone = gone_at.take();
        match prospect {
            Prospect::Paired(info) => Ok(Retraction::Done(Some(self.pairing(&head, *info)?))),
            Prospect::Standing(seek) => {
                // A disk that fails must not keep a seek standing.
                let _ = self.notebook.record(head.number(), alike, false);
                self.send(&head, Call::WithdrawSeek { id: seek.id }).await?;
                Ok(Retraction::Acted)
            }
            // Either the seek takes its nonce or this empty batch does.
            Prospect::Absent if self.is_on_its_way(nonce) => {
                self.client.node.submit_as(nonce, &self.account, &[], head.anchor()).await?;
                Ok(Retraction::Pending)
            }
            Prospect::Absent => {
                let gone = gone.unwrap_or(head.anchor());
                *gone_at = head.follows(gone).await?.then_some(gone);
                if gone_at.is_none() || finalized < gone.number {
                    return Ok(Retraction::Pending);
                }
                self.forget().map(|()| Retraction::Done(None))
            }
        }
    }
}
