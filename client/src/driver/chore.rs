//! Doing the chore that [`chores::next`] finds due.

use super::lobby::within_limit;
use super::now::Now;
use super::off_chain::OffChain;
use super::session::{Next, Session};
use crate::chores::{self, Scene};
use crate::{Call, Chip, Error, Phase, Result, Toss};
use parlour_rules::{battleship, mastermind, Action, Legal, View};

/// Whether the match can go on without this call, so that its refusal need not stop the driver.
fn is_dispensable(call: &Call) -> bool {
    let is_reply = matches!(call, Call::AnswerDraw { .. } | Call::Resign { .. });
    is_reply || chores::is_move(call) || matches!(call, Call::AcceptTranscript { .. })
}

impl Session<'_> {
    /// None if no chore is due. `legal` is what the player may do on chain.
    pub async fn do_chore(&mut self, now: &Now, legal: Option<&Legal>) -> Result<Option<Next>> {
        let mut stake_limit = Chip::ZERO;
        match now.info().phase {
            Phase::Paying { .. } if now.owes() => stake_limit = self.stake_limit(now),
            Phase::Toss { toss: Toss::Committing(_), .. } if now.owes() => self.vault.add_toss()?,
            _ => {}
        }
        let due = chores::next(&Scene {
            info: now.info(),
            history: &now.situation.history,
            legal,
            deadlines: now.deadlines,
            finalized: self.follower.cursor.finalized(),
            seat: now.seat,
            stake_limit,
            secrets: self.vault.secrets(),
            moves: &self.moves,
            off_chain: self.off_chain.as_ref().map(OffChain::game),
        });
        let Some(call) = due else {
            return self.check_able(now, legal, stake_limit).map(|()| None);
        };
        if is_dispensable(&call) && self.refusal_of(std::slice::from_ref(&call)).is_some() {
            return Ok(None);
        }
        let next = match (&call, now.situation.position()) {
            (Call::PayStake { .. }, _) => self.pay(now).await,
            (
                &Call::Act {
                    action: Action::Battleship(battleship::Action::Answer { cell, content, .. }),
                    ..
                },
                Some(View::Battleship(view)),
            ) => self.answer(now, view, (cell, content), call).await,
            _ => self.chore(now, vec![call]).await,
        };
        next.map(Some)
    }

    /// Fails if the player owes a chore that this driver will never be able to do.
    fn check_able(&self, now: &Now, legal: Option<&Legal>, stake_limit: Chip) -> Result<()> {
        use {battleship::Legal as Sea, mastermind::Legal as Code};
        let (info, seat, secrets) = (now.info(), now.seat, self.vault.secrets());
        let (is_held, what) = match (&info.phase, legal) {
            _ if !now.owes() => return Ok(()),
            (Phase::Paying { stake, .. }, _) => return within_limit(*stake, stake_limit).map(drop),
            (Phase::Toss { toss: Toss::Revealing { .. }, .. }, _) => {
                (secrets.live_toss(info, seat).is_some(), "share of the toss")
            }
            (_, Some(Legal::Mastermind(Code::Feedback(_) | Code::Reveal { .. }))) => {
                (secrets.live_code(info, seat).is_some(), "code")
            }
            (_, Some(Legal::Battleship(Sea::Answer(_) | Sea::Reveal))) => {
                (secrets.live_fleet(info, seat).is_some(), "fleet")
            }
            _ => return Ok(()),
        };
        is_held.then_some(()).ok_or(Error::MissingSecret { id: now.id, what })
    }

    /// Sends what the match calls for. A refusal usually means that the opponent was quicker, and
    /// the next look shows it, unless a fork has undone both. If the same calls are refused twice
    /// and are still due, the refusal is final.
    pub async fn chore(&mut self, now: &Now, calls: Vec<Call>) -> Result<Next> {
        if let Some((_, refusal)) = self.refused.iter().filter(|(it, _)| *it == calls).nth(1) {
            return Err(refusal.clone());
        }
        match self.send(now, calls.clone()).await {
            Err(refusal @ Error::Refused { .. }) => self.refused.push((calls, refusal)),
            other => other?,
        }
        Ok(Next::Look)
    }

    pub fn refusal_of(&self, calls: &[Call]) -> Option<&Error> {
        self.refused.iter().find(|(refused, _)| refused == calls).map(|(_, refusal)| refusal)
    }
}
