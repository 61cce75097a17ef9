//! `play` from taking a seat to the payout. No stake is paid that the player has not named or approved.

use super::dialogue::{Dialogue, Stop};
use super::keyboard::Keyboard;
use super::{stake, Screen};
use crate::context::{find, Context};
use crate::exit::Exit;
use crate::{json, words};
use anyhow::Result;
use parlour_client::{Account, Call, Chip, Client, Driver, Error, Phase, Settings, Update};
use parlour_rules::MatchId;

/// What the player has decided on the command line.
pub struct Choices {
    /// The most to pay without asking.
    pub stake: Option<Chip>,
    /// Whether to play off chain. Nothing follows the opponent's wish.
    pub off_chain: Option<bool>,
}

pub struct Session<'a> {
    context: &'a Context,
    client: Client,
    account: Account,
    id: MatchId,
    settings: Settings,
    screen: Screen,
    keyboard: Keyboard,
}

impl<'a> Session<'a> {
    pub fn new(context: &'a Context, client: Client, account: Account, id: MatchId) -> Self {
        let screen = Screen::new(&client, context.out(), "> ");
        Session {
            context,
            client,
            account,
            id,
            settings: Settings::default(),
            screen,
            keyboard: Keyboard::open(),
        }
    }

    pub async fn run(mut self, choices: Choices) -> Result<()> {
        self.sit_down(choices).await?;
        let summary = loop {
            match self.drive().await? {
                Stop::Ended(summary) => break summary,
                Stop::Left => return self.leave(),
                Stop::Raise(amount) => {
                    self.settings.stake_limit = amount;
                    let proposal = Call::ProposeStake { id: self.id, amount };
                    if let Err(error) = self.client.send(&self.account, proposal).await {
                        self.screen.update(Update::Refused(error)).await;
                    }
                }
                Stop::Failed(Error::StakeAboveLimit { stake, .. }) => {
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
            self.context.out().hint(format!(
                "Save the game with: {}",
                self.context.command(&format!("export {}", self.id))
            ));
        }
        Ok(())
    }

    /// Joins the match, if the player is not yet in it.
    async fn sit_down(&mut self, choices: Choices) -> Result<()> {
        let info = find(&self.client, self.id).await?;
        crate::terms::check_off_chain(info.kind(), choices.off_chain == Some(true))?;
        self.settings.stake_limit = choices.stake.unwrap_or_default();
        self.settings.off_chain = choices.off_chain == Some(true);
        self.settings.follow_off_chain = choices.off_chain != Some(false);
        if matches!(info.phase, Phase::Open { .. })
            && info.seat_of(&self.account.address()).is_none()
        {
            let stake = choices.stake.unwrap_or(info.stake());
            if stake > self.settings.stake_limit {
                self.screen.names.learn(&self.client, &info).await;
                self.screen.say(words::card(&info, None, &self.screen.names));
                self.approve(format!("Join, and pay {stake}?"), stake).await?;
            }
            self.client.send(&self.account, Call::JoinMatch { id: self.id, stake }).await?;
        }
        self.context.out().hint("Type `help` for the commands.");
        Ok(())
    }

    async fn approve(&mut self, question: String, stake: Chip) -> Result<()> {
        if !stake::confirm(question, &mut self.keyboard, self.context.out()).await {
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
        let Session { client, account, id, settings, screen, keyboard, context } = self;
        let driver = Driver::new(client, account, *id, &context.store()?, settings.clone());
        let cancel = async || client.send(account, Call::CancelMatch { id: *id }).await.map(drop);
        let dialogue =
            Dialogue::new(screen, keyboard, context.out(), driver.controls(), settings.stake_limit);
        let stop = dialogue.hold(driver, cancel).await;
        screen.hide_prompt();
        stop
    }

    fn leave(&self) -> Result<()> {
        if let Some(last) = self.screen.situation.as_ref().filter(|_| self.screen.is_over()) {
            self.context.out().hint(words::standing(&last.info, last.seat));
            return Ok(());
        }
        let again = self.context.command(&format!("play {}", self.id));
        Err(Exit::Unfinished.because(format!(
            "Match {} goes on, and so do its clocks.\nReturn with: {again}",
            self.id
        )))
    }
}
