//! Handing a game action to the node's carrier. Only the chain is believed about what came of it.

use super::now::Now;
use super::session::Session;
use crate::follow::Found;
use crate::{carrier, Address, Call, Error, Result};
use futures::future::{Fuse, FusedFuture, FutureExt};
use std::{future::Future, time::Duration};
use tokio::time::{sleep_until, Instant};

/// The blocks that a carrier has in which to get an action in.
const BLOCKS: u32 = 2;

/// How long it has while no block comes.
const SILENCE: Duration = Duration::from_millis(2_500);

pub(super) enum Carriage {
    /// No carrier has the action.
    Untried,
    /// The match has gone past the step, so that nothing is left to send.
    Done,
    /// The chain doesn't show the action, though the carrier may yet send it.
    Failed,
}

impl Session<'_> {
    /// Hands in the first of `calls` if it is a game action, and with it the second if that is one.
    pub async fn carry(&mut self, now: &Now, calls: &[Call]) -> Result<Carriage> {
        let mut actions = calls.iter().cloned().map_while(|call| match call {
            Call::Act { id, turn, action } => Some((id, turn, action)),
            _ => None,
        });
        let (Some(first), next, block) = (actions.next(), actions.next(), now.head.number()) else {
            return Ok(Carriage::Untried);
        };
        if !self.trust.allows(block, now.blocks_left()) {
            return Ok(Carriage::Untried);
        }
        let key = self.vault.secrets().live_key(now.info(), now.seat);
        let (signer, genesis) = (key.unwrap_or(self.account.clone()), self.client.genesis());
        let (rpc, known) = (&now.head.rpc, self.trust.offered);
        let handing = async {
            let offered = match known {
                None => carrier::offer(rpc).await?.map(|offer| offer.account),
                known => known,
            };
            if let Some(to) = offered {
                let sign = |action| carrier::sign(&signer, action, &genesis, now.head.anchor(), to);
                carrier::hand_in(rpc, &sign(first), next.map(sign).as_ref()).await?;
            }
            Ok(offered)
        };
        let carriage = self.oversee(now, handing.fuse()).await;
        match carriage {
            Ok(Carriage::Untried) => self.trust.note_no_offer(block),
            Ok(Carriage::Done) => self.trust.note_success(),
            // Or a carrier that hangs up each time would be tried until the deadline is near.
            Ok(Carriage::Failed) | Err(_) => self.trust.note_failure(block),
        }
        carriage
    }

    /// Watches the chain meanwhile, so that a carrier gains no time by not answering.
    async fn oversee(
        &mut self,
        now: &Now,
        handing: Fuse<impl Future<Output = Result<Option<Address>>>>,
    ) -> Result<Carriage> {
        let mut handing = std::pin::pin!(handing);
        let (mut best, mut is_up) = (now.head.number(), false);
        let mut quiet_until = Instant::now() + SILENCE;
        loop {
            tokio::select! {
                biased;
                handed = &mut handing, if !handing.is_terminated() => match handed {
                    Ok(None) => return Ok(Carriage::Untried),
                    Ok(offered) => self.trust.offered = offered,
                    Err(error @ Error::Disconnected) => return Err(error),
                    Err(_) => is_up = true,
                },
                () = self.follower.cursor.changed() => {}
                () = sleep_until(quiet_until) => is_up = true,
            }
            let Some(block) = self.still_owed_at(now).await? else { return Ok(Carriage::Done) };
            if is_up || block >= now.head.number().saturating_add(BLOCKS) {
                return Ok(Carriage::Failed);
            }
            if block > best {
                (best, quiet_until) = (block, Instant::now() + SILENCE);
            }
        }
    }

    /// The best block, if the player can still take the action of `now`'s turn in it. Where both
    /// players owe a step, the first to take it leaves the turn as it is.
    pub async fn still_owed_at(&mut self, now: &Now) -> Result<Option<u32>> {
        let Found::Stored(seen) = self.follower.refresh().await? else { return Ok(None) };
        let is_owed = seen.info.play().is_some_and(|play| play.turn == now.turn())
            && seen.info.status.is_some_and(|status| status.may_act(now.seat));
        Ok(is_owed.then(|| seen.head.number()))
    }
}
