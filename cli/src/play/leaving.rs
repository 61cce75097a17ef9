//! Leaving the board. A payment that is left standing lets the opponent start the clock.

use super::keyboard::{yes_or_no, Keyboard};
use crate::context::Context;
use crate::exit::{self, Exit};
use crate::names::Names;
use crate::{json, words};
use anyhow::Result;
use parlour_client::{Account, Call, Chip, Client, Deadlines, MatchInfo, Phase};
use parlour_rules::{MatchId, Outcome, Reason, Seat};
use std::time::Duration;
use tokio::time::timeout;

/// How long a node that is out of reach may keep a player from leaving.
const PATIENCE: Duration = Duration::from_secs(3);

pub struct Leaving<'a> {
    pub context: &'a Context,
    pub client: &'a Client,
    pub account: &'a Account,
    pub id: MatchId,
    /// The most that the driver was free to pay.
    pub stake_limit: Chip,
}

impl Leaving<'_> {
    /// `seen` is the match as the screen last had it, which serves if the node doesn't answer.
    pub async fn run(
        self,
        seen: Option<(MatchInfo, Option<Deadlines>)>,
        keyboard: &mut Keyboard,
    ) -> Result<()> {
        let now = timeout(PATIENCE, self.read()).await.ok().flatten().or(seen);
        let Some((info, deadlines)) = now else { return Err(self.goes_on()) };
        let seat = info.seat_of(&self.account.address());
        let Some(bond) = self.bond(&info, seat, deadlines) else { return Err(self.goes_on()) };
        if keyboard.is_person && !exit::is_terminating() && self.ask(&bond, keyboard).await {
            return self.cancel(&info, seat).await;
        }
        let [cancel, again] =
            ["cancel", "play"].map(|verb| self.context.command(&format!("{verb} {}", self.id)));
        Err(Exit::Unfinished.because(format!(
            "Match {} has not started. {bond}\nCancel with: {cancel}\nReturn with: {again}",
            self.id
        )))
    }

    async fn read(&self) -> Option<(MatchInfo, Option<Deadlines>)> {
        let (info, deadlines) =
            tokio::try_join!(self.client.match_info(self.id), self.client.deadlines(self.id))
                .ok()?;
        Some((info?, deadlines))
    }

    /// What the player is bound to in a match that has not started, if anything.
    fn bond(
        &self,
        info: &MatchInfo,
        seat: Option<Seat>,
        deadlines: Option<Deadlines>,
    ) -> Option<String> {
        match info.phase {
            Phase::Paying { paid, .. } if paid == seat => words::payment(info, seat, deadlines),
            Phase::Paying { stake, .. } if stake <= self.stake_limit => {
                let span = deadlines.map_or("until the match is cancelled".into(), |deadlines| {
                    format!("for {}", words::time(deadlines.payment))
                });
                Some(format!("Your payment may be on its way, and then binds {span}."))
            }
            _ => None,
        }
    }

    /// Ctrl-C may be what led here, so it is not listened for. A second one ends the process.
    async fn ask(&self, bond: &str, keyboard: &mut Keyboard) -> bool {
        let out = self.context.out();
        keyboard.discard_typed_ahead();
        out.say(format!("\n{bond}"));
        loop {
            out.write("Cancel the match before you go? [Y/n] ");
            let Some(line) = keyboard.line().await else {
                out.say("");
                return false;
            };
            if let Some(answer) = yes_or_no(&line).or(line.is_empty().then_some(true)) {
                return answer;
            }
        }
    }

    async fn cancel(&self, info: &MatchInfo, seat: Option<Seat>) -> Result<()> {
        match self.client.send(self.account, Call::CancelMatch { id: self.id }).await {
            Ok(_) => {}
            Err(error) if error.is_refusal("TooLateToCancel") => {
                self.context.out().say("Too late: both have paid, and the game has started.");
                return Err(self.goes_on());
            }
            Err(error) => return Err(error.into()),
        }
        let outcome = Outcome::refund(Reason::Cancelled);
        let object = json::of_match(info, &Names::of(self.client, [info]).await);
        self.context.out().result(
            json::merge(object, json::of_removal(outcome)),
            words::ending(info, outcome, Chip::ZERO, seat),
        );
        Ok(())
    }

    fn goes_on(&self) -> anyhow::Error {
        let again = self.context.command(&format!("play {}", self.id));
        Exit::Unfinished.because(format!(
            "Match {} goes on, and so do its clocks.\nReturn with: {again}",
            self.id
        ))
    }
}
