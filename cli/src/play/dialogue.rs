//! Joins the keyboard and the screen to one run of the driver that plays the match.

use super::form::Form;
use super::keyboard::{yes_or_no, Keyboard};
use super::mailbox::{Mailbox, Notice};
use super::{consent, Screen};
use crate::exit::interrupted;
use crate::output::Output;
use crate::{text, words};
use anyhow::Result;
use parlour_client::{Ask, Chip, Controls, Decision, Driver, Error, Event, Reply, Summary, Update};
use tokio::sync::mpsc;

const HELP: &str = "\
At any time:
  board    show the board        draw     offer a draw
  moves    list the moves        resign   give up, and lose the stake
  afk      start a slow opponent's clock; off chain, take the game to the chain
  cancel   call the match off, until both have paid
  quit     leave for now; a match that has started goes on, and so do its clocks
The toss, feedback, answers, reveals and timeout claims are done for you.";

const ORDERS: [&str; 10] =
    ["help", "?", "board", "moves", "draw", "resign", "afk", "cancel", "quit", "exit"];

/// Why a run of the driver came to an end.
pub enum Stop {
    Ended(Box<Summary>),
    Failed(Error),
    Left,
    /// The player named a stake above the driver's limit, so another driver is needed.
    Raise(Chip),
}

pub struct Dialogue<'a> {
    screen: &'a mut Screen,
    keyboard: &'a mut Keyboard,
    out: Output,
    controls: Controls,
    stake_limit: Chip,
    open: Option<(Form, Reply)>,
    /// Whether the match has yet to show the effect of the last line.
    is_in_flight: bool,
    /// Whether an order has yet to be carried out or refused. The end of a pipe waits for that,
    /// since any new block can end `is_in_flight`. A resignation is pending until the match ends.
    has_pending_order: bool,
    /// Whether a resignation is on its way, so that what a pipe holds is for a game to come.
    is_resigning: bool,
    /// The question whether to resign, while it awaits its answer. No other is put meanwhile, so
    /// that a yes can't be meant for another.
    doubt: Option<String>,
    /// The opponent's proposals that have been shown since the last answer.
    proposals: Vec<Chip>,
    stop: Option<Stop>,
}

impl<'a> Dialogue<'a> {
    pub fn new(
        screen: &'a mut Screen,
        keyboard: &'a mut Keyboard,
        out: Output,
        controls: Controls,
        stake_limit: Chip,
    ) -> Self {
        Dialogue {
            screen,
            keyboard,
            out,
            controls,
            stake_limit,
            open: None,
            is_in_flight: false,
            has_pending_order: false,
            is_resigning: false,
            doubt: None,
            proposals: Vec::new(),
            stop: None,
        }
    }

    /// `cancel` calls the match off. The driver would resign instead, had the second stake just come.
    pub async fn hold(
        mut self,
        driver: Driver,
        cancel: impl AsyncFn() -> Result<(), Error>,
    ) -> Result<Stop> {
        let (sender, mut notices) = mpsc::unbounded_channel();
        let playing = tokio::spawn(async move { driver.run(&mut Mailbox(sender)).await });
        while !matches!(self.stop, Some(Stop::Left)) {
            tokio::select! {
                biased;
                () = interrupted() => self.stop = Some(Stop::Left),
                notice = notices.recv() => match notice {
                    Some(notice) => self.notice(notice).await,
                    None => return Ok(match playing.await? {
                        Ok(summary) => Stop::Ended(Box::new(summary)),
                        Err(Error::PlayerLeft) => self.stop.unwrap_or(Stop::Left),
                        Err(error) => Stop::Failed(error),
                    }),
                },
                () = self.keyboard.arrival() => self.screen.line_was_typed(),
            }
            self.open.take_if(|(_, reply)| reply.is_withdrawn());
            if !notices.is_empty() {
                continue;
            }
            match self.usable_line() {
                Some(None) => self.stop = Some(Stop::Left),
                Some(Some(line)) if self.doubt.is_some() => self.settle_doubt(&line),
                Some(Some(line)) if line.eq_ignore_ascii_case("cancel") => {
                    if let Err(error) = cancel().await {
                        self.screen.update(Update::Refused(error)).await;
                    }
                }
                Some(Some(line)) if is_order(&line) => self.obey(&line.to_lowercase()),
                Some(Some(line)) if !line.is_empty() => self.answer(&line),
                _ => {}
            }
            if !self.is_in_flight && self.stop.is_none() {
                self.screen.show_status();
            }
        }
        // The driver must not pay while the player is asked whether to cancel.
        self.controls.leave();
        let _ = playing.await?;
        Ok(Stop::Left)
    }

    async fn notice(&mut self, notice: Notice) {
        match notice {
            Notice::Update(update) => {
                self.is_in_flight &= !matches!(
                    update,
                    Update::Changed(_)
                        | Update::Refused(_)
                        | Update::Event(Event::AfkCheckStarted { .. })
                );
                self.has_pending_order &= !matches!(
                    update,
                    Update::Refused(_)
                        | Update::Event(
                            Event::DrawOffered { .. }
                                | Event::AfkCheckStarted { .. }
                                | Event::TranscriptSubmitted { .. }
                        )
                );
                // If the opponent was first to end the match, it is as good as resigned.
                self.is_resigning &=
                    !matches!(&update, Update::Refused(why) if !why.is_refusal("MatchOver"));
                self.screen.update(update).await;
            }
            Notice::Asked(question, reply) => {
                self.is_in_flight = false;
                if self
                    .screen
                    .situation
                    .as_ref()
                    .is_none_or(|shown| shown.history != question.situation.history)
                {
                    self.screen.update(Update::Changed(Box::new(question.situation.clone()))).await;
                }
                match question.ask {
                    Ask::Stake { theirs, .. } => self.proposals.push(theirs),
                    _ => self.proposals.clear(),
                }
                self.open = Some((Form::new(*question), reply));
                self.put_question();
            }
        }
    }

    fn put_question(&mut self) {
        if let Some(question) = &self.doubt {
            self.screen.say(format!("{question} [y/N]"));
        } else if let Some((form, _)) = &self.open {
            if form.needs_board() {
                self.screen.draw_new_board();
            }
            self.screen.say(form.prompt(self.out.in_colour()));
        }
    }

    /// A person's line is dealt with at once, and a pipe's when it can be used. The inner nothing
    /// is the end of input.
    fn usable_line(&mut self) -> Option<Option<String>> {
        let is_person = self.keyboard.is_person;
        let is_idle = !self.is_in_flight
            && !self.is_resigning
            && self.screen.situation.is_some()
            && !self.screen.is_over();
        let is_usable = |line: Option<&str>| match line {
            Some(line) => self.open.is_some() || is_order(line),
            None => self.open.is_some() && !self.has_pending_order,
        };
        self.keyboard.take_if(|line| is_person || (is_idle && is_usable(line)))
    }

    fn obey(&mut self, order: &str) {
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
            "quit" | "exit" => self.stop = Some(Stop::Left),
            "draw" if self.screen.is_off_chain() => {
                self.controls.offer_draw();
                self.screen.say("Your offer goes out with your next move.");
            }
            "draw" => self.command(Controls::offer_draw),
            "afk" => self.command(Controls::start_afk_check),
            "resign" if self.keyboard.is_person => {
                let now = self.screen.situation.as_ref();
                self.doubt =
                    Some(now.map_or("Resign?".into(), |it| consent::resignation(&it.info)));
                self.put_question();
            }
            "resign" => {
                self.is_resigning = true;
                self.command(Controls::resign);
            }
            _ => {
                self.screen.say(HELP);
                self.put_question();
            }
        }
    }

    fn settle_doubt(&mut self, line: &str) {
        self.doubt = None;
        if consent::is_yes(line) {
            return self.command(Controls::resign);
        }
        self.screen.say("You did not resign.");
        self.put_question();
    }

    fn command(&mut self, command: fn(&Controls)) {
        self.is_in_flight = true;
        self.has_pending_order = true;
        command(&self.controls);
    }

    fn answer(&mut self, line: &str) {
        // An opponent could otherwise raise the stake just as the player presses Enter.
        let has_risen = self.proposals.last() > self.proposals.first();
        if has_risen && yes_or_no(line) == Some(true) {
            self.proposals.drain(..self.proposals.len() - 1);
            self.screen
                .say("The proposal has gone up since you were first asked, so answer again.");
            return self.put_question();
        }
        let Some((mut form, reply)) = self.open.take() else {
            return self
                .screen
                .say("It is not your turn. Type `help` for what you can do meanwhile.");
        };
        match form.answer(line) {
            Ok(Some(decision)) => self.decide(decision, reply),
            Ok(None) => {
                self.open = Some((form, reply));
                self.put_question();
            }
            Err(mistake) => {
                self.open = Some((form, reply));
                self.screen.say(text::safe(&mistake.to_string()));
            }
        }
    }

    fn decide(&mut self, decision: Decision, reply: Reply) {
        self.is_in_flight = true;
        self.proposals.clear();
        match decision {
            Decision::Stake(amount) if amount > self.stake_limit => {
                self.stop = Some(Stop::Raise(amount));
                self.controls.leave();
            }
            decision => reply.send(decision),
        }
    }
}

fn is_order(line: &str) -> bool {
    ORDERS.iter().any(|order| order.eq_ignore_ascii_case(line))
}
