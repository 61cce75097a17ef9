//! `play` from taking a seat to the payout. No stake is paid that the player has not named or
//! approved, nor on other terms than they were shown.

use super::dialogue::{Dialogue, Stop};
use super::keyboard::Keyboard;
use super::leaving::Leaving;
use super::{stake, Review, Screen};
use crate::commands::export::saving_as;
use crate::context::{find, Context};
use crate::exit::Exit;
use crate::{json, words};
use anyhow::Result;
use parlour_client::{
    Account, Call, Chip, Client, Driver, Error, MatchInfo, Phase, Settings, Update,
};
use parlour_rules::{MatchId, Seat};

/// What the player has decided on the command line.
pub struct Choices {
    /// The most to pay without asking.
    pub stake: Option<Chip>,
    /// Whether to play off chain. Nothing follows the opponent's wish.
    pub off_chain: Option<bool>,
}

pub struct Session<'a> {
    context: &'a Context,
    client: &'a Client,
    account: Account,
    id: MatchId,
    /// The match as it was when the player took its terms. A fork can give its id to another.
    accepted: MatchInfo,
    settings: Settings,
    screen: Screen,
    keyboard: &'a mut Keyboard,
}

impl<'a> Session<'a> {
    /// Goes on from a `review` of the match, whose keyboard it borrows.
    pub fn new(review: &'a mut Review, account: Account, accepted: MatchInfo) -> Self {
        let Review { context, client, keyboard } = review;
        Session {
            context,
            client,
            account,
            id: accepted.id,
            accepted,
            settings: Settings::default(),
            screen: Screen::new(client, context.out(), "> "),
            keyboard: keyboard.get_or_insert_with(Keyboard::open),
        }
    }

    pub async fn run(&mut self, choices: Choices) -> Result<()> {
        self.sit_down(choices).await?;
        let summary = loop {
            match self.drive().await? {
                Stop::Ended(summary) => break summary,
                Stop::Left => return self.leave().await,
                Stop::Raise(amount) => {
                    self.settings.stake_limit = amount;
                    let proposal = Call::ProposeStake { id: self.id, amount };
                    if let Err(error) = self.client.send(&self.account, proposal).await {
                        self.screen.update(Update::Refused(error)).await;
                    }
                }
                Stop::Failed(Error::StakeAboveLimit { stake, .. }) => {
                    self.show_changed_terms();
                    self.approve(format!("Pay the stake of {stake}?"), stake).await?
                }
                Stop::Failed(error) => return Err(error.into()),
            }
        };
        let ending = words::ending(
            &summary.situation.info,
            summary.outcome,
            summary.stake,
            Some(summary.seat),
        );
        self.context.out().result(json::of_summary(&summary, &self.screen.names), ending);
        if summary.situation.position().is_some() {
            let file = saving_as(&format!("match-{}", self.id), summary.situation.info.kind());
            let export = self.context.command(&format!("export {} {file}", self.id));
            self.context.out().hint(format!("Save the game with: {export}"));
        }
        Ok(())
    }

    /// Joins the match, if the player is not yet in it.
    async fn sit_down(&mut self, choices: Choices) -> Result<()> {
        let info = find(self.client, self.id).await?;
        crate::terms::check_off_chain(info.kind(), choices.off_chain == Some(true))?;
        self.settings.stake_limit = choices.stake.unwrap_or_default();
        let seat = info.seat_of(&self.account.address());
        // A stake that was paid was agreed to, so it is paid again if that payment lapses.
        if info.is_unpaid() && seat.is_some_and(|seat| info.is_paid_by(seat)) {
            self.settings.stake_limit = self.settings.stake_limit.max(info.stake());
        }
        self.settings.off_chain = choices.off_chain == Some(true);
        self.settings.follow_off_chain = choices.off_chain != Some(false);
        if matches!(info.phase, Phase::Open { .. }) && seat.is_none() {
            let stake = choices.stake.unwrap_or(info.stake());
            if stake > self.settings.stake_limit {
                self.screen.names.learn(self.client, &info).await;
                self.screen.say(words::card(&info, Some(Seat::Challenger), &self.screen.names));
                self.approve(format!("Join, and pay {stake}?"), stake).await?;
            }
            self.client.send(&self.account, Call::JoinMatch { id: self.id, stake }).await?;
        }
        self.context.out().hint("Type `help` for the commands.");
        Ok(())
    }

    fn show_changed_terms(&mut self) {
        let Some(now) = self.screen.situation.clone() else { return };
        if !has_same_terms(&now.info, &self.accepted) {
            let card = words::card(&now.info, now.seat, &self.screen.names);
            self.screen.say(format!("A fork has changed the terms of this match.\n{card}"));
            self.accepted = now.info;
        }
    }

    async fn approve(&mut self, question: String, stake: Chip) -> Result<()> {
        if !stake::confirm(question, self.keyboard, self.context.out()).await {
            let again =
                self.context.command(&format!("play {} --stake {}", self.id, stake.decimal()));
            return Err(
                Exit::Unfinished.because(format!("Nothing was paid. To pay and play: {again}"))
            );
        }
        self.settings.stake_limit = stake;
        Ok(())
    }

    async fn drive(&mut self) -> Result<Stop> {
        let accepted = self.accepted.clone();
        let Session { client, account, id, settings, screen, keyboard, context, .. } = self;
        let driver = Driver::new(client, account, *id, &context.store()?, settings.clone())
            .staking_only_if(move |info| has_same_terms(info, &accepted));
        let cancel = async || client.send(account, Call::CancelMatch { id: *id }).await.map(drop);
        let dialogue =
            Dialogue::new(screen, keyboard, context.out(), driver.controls(), settings.stake_limit);
        let stop = dialogue.hold(driver, cancel).await;
        screen.hide_prompt();
        stop
    }

    async fn leave(&mut self) -> Result<()> {
        if let Some(last) = self.screen.situation.as_ref().filter(|_| self.screen.is_over()) {
            self.context.out().hint(words::standing(&last.info, last.seat));
            return Ok(());
        }
        let Session { context, client, account, id, settings, screen, keyboard, .. } = self;
        let seen = screen.situation.take().map(|last| (last.info, screen.deadlines));
        let leaving =
            Leaving { context, client, account, id: *id, stake_limit: settings.stake_limit };
        leaving.run(seen, keyboard).await
    }
}

fn has_same_terms(one: &MatchInfo, other: &MatchInfo) -> bool {
    (&one.game, one.clock, one.first) == (&other.game, other.clock, other.first)
}
