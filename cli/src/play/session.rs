//! Joins the keyboard, the screen and the driver that plays the match.

use super::form::Form;
use super::keyboard::Keyboard;
use super::{stake, Screen};
use crate::context::{find, Context};
use crate::exit::{interrupted, Exit};
use crate::{json, text, words};
use anyhow::Result;
use parlour_client::{
    Account, Call, Chip, Client, Controls, Decision, Driver, Error, Phase, Player, Question, Reply,
    Settings, Summary, Update,
};
use parlour_rules::MatchId;
use tokio::sync::mpsc;

const HELP: &str = "\
At any time:
  board    show the board        draw     offer a draw
  moves    list the moves        resign   give up, and lose the stake
  afk      start a slow opponent's clock; off chain, take the game to the chain
  cancel   call the match off, until both have paid
  quit     leave for now; the match and its clocks go on
The toss, feedback, answers to shots, reveals and timeout claims are done for you.";

const ORDERS: [&str; 10] =
    ["help", "?", "board", "moves", "draw", "resign", "afk", "cancel", "quit", "exit"];

/// What the player has decided on the command line.
pub struct Choices {
    /// The most to pay without asking.
    pub stake: Option<Chip>,
    /// Whether to play off chain. Nothing follows the opponent's wish.
    pub off_chain: Option<bool>,
}

enum Notice {
    Asked(Box<Question>, Reply),
    Update(Update),
}

struct Mailbox(mpsc::UnboundedSender<Notice>);

impl Player for Mailbox {
    fn ask(&mut self, question: Question, reply: Reply) {
        let _ = self.0.send(Notice::Asked(Box::new(question), reply));
    }

    fn update(&mut self, update: &Update) {
        let _ = self.0.send(Notice::Update(update.clone()));
    }
}

pub struct Session<'a> {
    context: &'a Context,
    client: Client,
    account: Account,
    id: MatchId,
    settings: Settings,
    screen: Screen,
    keyboard: Keyboard,
    open: Option<(Form, Reply)>,
    /// A line from a pipe that waits for its question; `Some(None)` is the end of input.
    held: Option<Option<String>>,
    is_answer_in_flight: bool,
    /// A proposal above the driver's limit, for which the driver has to start again.
    raise: Option<Chip>,
}

impl<'a> Session<'a> {
    pub fn new(context: &'a Context, client: Client, account: Account, id: MatchId) -> Self {
        Session {
            screen: Screen::new(&client, context.out(), "> "),
            keyboard: Keyboard::open(),
            settings: Settings::default(),
            open: None,
            held: None,
            is_answer_in_flight: false,
            raise: None,
            context,
            client,
            account,
            id,
        }
    }

    pub async fn run(mut self, choices: Choices) -> Result<()> {
        self.sit_down(choices).await?;
        let summary = loop {
            let ended = self.drive().await?;
            self.screen.hide_prompt();
            match (ended, self.raise.take()) {
                (Ok(summary), _) => break summary,
                (Err(Error::PlayerLeft), Some(amount)) => {
                    self.settings.stake_limit = amount;
                    self.send(Call::ProposeStake { id: self.id, amount }).await;
                }
                (Err(Error::StakeAboveLimit { stake, .. }), _) => {
                    self.approve(format!("Pay the stake of {stake}?"), stake).await?
                }
                (Err(Error::PlayerLeft), None) => return Err(self.left()),
                (Err(error), _) => return Err(error.into()),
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
                self.screen.say(format!(
                    "{}\n{}",
                    words::terms(&info),
                    words::players(&info, None, &self.screen.names)
                ));
                self.approve(format!("Join, and pay {stake}?"), stake).await?;
            }
            self.client.send(&self.account, Call::JoinMatch { id: self.id, stake }).await?;
        }
        self.context.out().hint("Type `help` for the commands.");
        Ok(())
    }

    async fn approve(&mut self, question: String, stake: Chip) -> Result<()> {
        let line = self.held.take();
        if !stake::confirm(question, line, &mut self.keyboard, self.context.out()).await {
            let again =
                self.context.command(&format!("play {} --stake {}", self.id, stake.decimal()));
            return Err(
                Exit::Unfinished.because(format!("Nothing was paid. To pay and play: {again}"))
            );
        }
        self.settings.stake_limit = stake;
        Ok(())
    }

    fn left(&self) -> anyhow::Error {
        let again = self.context.command(&format!("play {}", self.id));
        Exit::Unfinished.because(format!(
            "Match {} goes on, and so do its clocks. Return with: {again}",
            self.id
        ))
    }

    /// Runs one driver until it stops.
    async fn drive(&mut self) -> Result<Result<Summary, Error>> {
        let driver = Driver::new(
            &self.client,
            &self.account,
            self.id,
            &self.context.store()?,
            self.settings.clone(),
        );
        let controls = driver.controls();
        let (sender, mut notices) = mpsc::unbounded_channel();
        let playing = tokio::spawn(async move { driver.run(&mut Mailbox(sender)).await });
        let mut interruption = std::pin::pin!(interrupted());
        loop {
            self.open.take_if(|(_, reply)| reply.is_withdrawn());
            tokio::select! {
                biased;
                () = &mut interruption => {
                    self.screen.hide_prompt();
                    return Err(self.left());
                }
                notice = notices.recv() => match notice {
                    Some(notice) => self.notice(notice).await,
                    None => return Ok(playing.await?),
                },
                line = self.keyboard.line(), if self.held.is_none() => {
                    self.screen.line_was_typed();
                    self.held = Some(line);
                }
            }
            self.use_held_line(&controls).await?;
            if notices.is_empty() && !self.is_answer_in_flight {
                self.screen.show_status();
            }
        }
    }

    async fn notice(&mut self, notice: Notice) {
        match notice {
            Notice::Update(update) => {
                self.is_answer_in_flight &=
                    !matches!(update, Update::Changed(_) | Update::Refused(_));
                self.screen.update(update).await;
            }
            Notice::Asked(question, reply) => {
                self.is_answer_in_flight = false;
                if self
                    .screen
                    .situation
                    .as_ref()
                    .is_none_or(|shown| shown.history != question.situation.history)
                {
                    self.screen.update(Update::Changed(Box::new(question.situation.clone()))).await;
                }
                self.open = Some((Form::new(*question), reply));
                self.put_question();
            }
        }
    }

    fn put_question(&mut self) {
        if let Some((form, _)) = &self.open {
            if form.needs_board() {
                self.screen.draw_new_board();
            }
            self.screen.say(form.prompt(self.context.out().in_colour()));
        }
    }

    /// A person's line is dealt with at once. A pipe's waits until it can be used.
    async fn use_held_line(&mut self, controls: &Controls) -> Result<()> {
        let is_order = |line: &str| ORDERS.contains(&line.to_lowercase().as_str());
        let takes_orders = !self.is_answer_in_flight && self.screen.situation.is_some();
        let is_ready = |line: &mut Option<String>| {
            self.keyboard.is_person
                || self.open.is_some()
                || (takes_orders && line.as_deref().is_some_and(is_order))
        };
        match self.held.take_if(is_ready) {
            Some(None) => return Err(self.left()),
            Some(Some(line)) if is_order(&line) => {
                self.obey(&line.to_lowercase(), controls).await?
            }
            Some(Some(line)) if !line.is_empty() => self.answer(&line, controls),
            _ => {}
        }
        Ok(())
    }

    async fn obey(&mut self, order: &str, controls: &Controls) -> Result<()> {
        match order {
            "board" => self.screen.draw_board(),
            "moves" => {
                let lines = self
                    .screen
                    .situation
                    .as_ref()
                    .map(|now| words::played(now, 0))
                    .filter(|lines| !lines.is_empty());
                self.screen
                    .say(lines.map_or("There are no moves yet.".into(), |lines| lines.join("\n")));
            }
            "draw" => controls.offer_draw(),
            "afk" => controls.start_afk_check(),
            "resign" => controls.resign(),
            // The driver would resign instead, had the second stake just arrived.
            "cancel" => self.send(Call::CancelMatch { id: self.id }).await,
            "quit" | "exit" => return Err(self.left()),
            _ => {
                self.screen.say(HELP);
                self.put_question();
            }
        }
        self.is_answer_in_flight |= order == "resign";
        Ok(())
    }

    fn answer(&mut self, line: &str, controls: &Controls) {
        let Some((form, _)) = &mut self.open else {
            return self
                .screen
                .say("It is not your turn. Type `help` for what you can do meanwhile.");
        };
        match form.answer(line) {
            Err(mistake) => self.screen.say(text::safe(&mistake.to_string())),
            Ok(None) => self.put_question(),
            Ok(Some(decision)) => {
                self.is_answer_in_flight = true;
                match (decision, self.open.take()) {
                    (Decision::Stake(amount), _) if amount > self.settings.stake_limit => {
                        self.raise = Some(amount);
                        controls.leave();
                    }
                    (decision, Some((_, reply))) => reply.send(decision),
                    (_, None) => {}
                }
            }
        }
    }

    async fn send(&mut self, call: Call) {
        if let Err(error) = self.client.send(&self.account, call).await {
            self.screen.update(Update::Refused(error)).await;
        }
    }
}
