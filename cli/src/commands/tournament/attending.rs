//! Seeing a tournament through, for a person or a bot.

use crate::commands::export::saving_as;
use crate::context::Context;
use crate::exit::{interrupted, Exit};
use crate::names::Names;
use crate::output::{self, Output};
use crate::{json, words};
use anyhow::{Context as _, Result};
use parlour_client::tournament::{Attendance, Cue, Details, Id, Out, Parting, Phase, Summary};
use parlour_client::{Account, Address, Client, Error};
use parlour_rules::MatchId;
use std::time::Duration;

/// How soon a game that could not be played is tried again.
const RETRY: Duration = Duration::from_secs(1);

/// Whoever plays the games.
pub trait Attendee {
    /// Whether somebody may have looked away, and is to be asked before they count as ready.
    fn is_at_keyboard(&self) -> bool {
        false
    }

    /// Something is about to be asked of them, which nothing that they did before can answer.
    fn look_up(&mut self) {}

    /// Waits until they say that they are ready. It is dropped and called again at any news.
    async fn word(&mut self) {}

    /// A chance to withdraw, at each piece of news and each roll call before the start.
    async fn reconsider(&mut self, _summary: &Summary) {}

    /// Plays a game to its end. It fails with [`Exit::Unfinished`] if it is interrupted.
    async fn play(&mut self, game: MatchId) -> Result<()>;
}

/// The command that takes a person to a tournament's games.
pub fn command(context: &Context, id: Id) -> String {
    context.command(&format!("tournament join {id} --play"))
}

/// Returns once the prizes are paid. It fails if the player's part ends otherwise, and with
/// [`Exit::Unfinished`] if they stop before then.
pub async fn attend(
    context: &Context,
    client: &Client,
    account: &Account,
    id: Id,
    attendee: &mut impl Attendee,
) -> Result<()> {
    let (out, who, is_at_keyboard) = (context.out(), account.address(), attendee.is_at_keyboard());
    let mut attendance = Attendance::new(client, account, id);
    let mut bulletin = Bulletin { out, who, is_at_keyboard, names: Names::default(), last: None };
    let (mut last_failure, mut unplayable) = (None, None);
    // This opens the keyboard. Opened at the first question, it would give old lines as new.
    attendee.look_up();
    loop {
        let is_awaited = attendance.is_awaited();
        let cue = tokio::select! {
            biased;
            () = interrupted() => return Err(bulletin.stopped(context, id)),
            () = attendee.word(), if is_awaited => {
                attendance.ready();
                bulletin.acknowledge();
                continue;
            }
            cue = attendance.next() => cue?,
        };
        let is_news = matches!(cue, Cue::Changed(_) | Cue::Awaited);
        match cue {
            Cue::Changed(details) => bulletin.tell(client, *details).await,
            Cue::Awaited => {
                attendee.look_up();
                bulletin.ask();
            }
            Cue::Play(game) if unplayable == Some(game) => tokio::time::sleep(RETRY).await,
            Cue::Play(game) => match attendance.beside(game, attendee.play(game)).await {
                None | Some(Ok(())) => {}
                Some(Err(error)) if may_pass(&error) => {
                    let failure = format!("match {game}: {error}. Trying again.");
                    if last_failure.replace(failure.clone()).as_ref() != Some(&failure) {
                        output::warn(failure);
                    }
                    tokio::time::sleep(RETRY).await;
                }
                Some(Err(error)) if matches!(Exit::of(&error), Exit::Unfinished) => {
                    return Err(bulletin.stopped(context, id))
                }
                Some(Err(error)) => {
                    output::warn(format!("match {game}: {error:#}. Waiting for that game to end."));
                    unplayable = Some(game);
                }
            },
            Cue::Delayed(error) => output::warn(format!("{error}. Trying again.")),
            Cue::Over(parting) => return bulletin.conclude(context, parting),
            _ => {}
        }
        let entered = bulletin.last.as_ref().filter(|it| it.standing_of(&who).is_some());
        if let Some(now) = entered.filter(|it| is_news && it.summary.phase.is_before_start()) {
            attendee.reconsider(&now.summary).await;
        }
    }
}

/// A fork can take a game away or give its id to another, and another program can be playing it.
fn may_pass(error: &anyhow::Error) -> bool {
    use Error::{AlreadyPlaying, NotAPlayer, UnknownMatch};
    error.downcast_ref().is_some_and(|error: &Error| {
        error.is_transient()
            || matches!(error, UnknownMatch(_) | NotAPlayer { .. } | AlreadyPlaying(_))
    })
}

/// What the player has been told.
struct Bulletin {
    out: Output,
    who: Address,
    is_at_keyboard: bool,
    names: Names,
    last: Option<Details>,
}

impl Bulletin {
    async fn tell(&mut self, client: &Client, now: Details) {
        self.names.learn_tournament(client, &now).await;
        let step = |it: &Details| (it.summary.phase, it.summary.round, it.summary.entrants);
        let is_new_step = self.last.as_ref().is_none_or(|last| step(last) != step(&now));
        let (summary, user) = (&now.summary, Some(self.who));
        if is_new_step && !summary.phase.is_over() {
            let part = match summary.phase {
                Phase::Pause if summary.round > 1 => {
                    words::tournament::table(&now, user, &self.names)
                }
                _ => None,
            };
            let mut words = part.map_or(String::new(), |table| format!("\n{table}\n\n"));
            words += &words::tournament::status(summary);
            if summary.phase == Phase::Playing {
                self.ring();
                let is_bye = now.rounds.last().is_some_and(|round| round.bye == user);
                words += if is_bye { " You have a bye, for one point." } else { "" };
            }
            self.out.result(json::of_tournament(&now, &self.names), words);
        }
        self.last = Some(now);
    }

    fn ring(&self) {
        if self.is_at_keyboard {
            output::ring();
        }
    }

    fn phase(&self) -> Option<Phase> {
        self.last.as_ref().map(|last| last.summary.phase)
    }

    fn ask(&self) {
        match self.phase() {
            _ if !self.is_at_keyboard => {}
            Some(Phase::RollCall) => {
                self.ring();
                self.out.say("The roll is being called. Press Enter to say that you are here.");
            }
            _ => self.out.say("Press Enter if you are ready now."),
        }
    }

    fn acknowledge(&self) {
        if self.is_at_keyboard {
            self.out.say("You are ready. Waiting for the others.");
        }
    }

    fn stopped(&self, context: &Context, id: Id) -> anyhow::Error {
        let game = self.last.as_ref().and_then(|last| last.board_of(&self.who)?.match_id);
        let leave = context.command(&format!("tournament leave {id}"));
        let stake = match (self.phase(), game) {
            (Some(phase), _) if phase.is_before_start() => {
                format!("Your entry stands. Take it back with: {leave}")
            }
            (_, Some(game)) => format!("So do the clocks of match {game}."),
            _ => "You lose each game that you miss.".into(),
        };
        let again = command(context, id);
        Exit::Unfinished.because(format!("Tournament {id} goes on. {stake}\nReturn with: {again}"))
    }

    fn conclude(self, context: &Context, parting: Parting) -> Result<()> {
        let details = self.last.context("the tournament was never read")?;
        let (id, status) = (details.summary.id, words::tournament::status(&details.summary));
        let table = words::tournament::table(&details, Some(self.who), &self.names);
        let words = match details.standing_of(&self.who).zip(table) {
            Some((standing, table)) if parting == Parting::Finished => {
                format!("\n{table}\n\n{status} {}", words::tournament::placing(standing))
            }
            _ => status,
        };
        self.out.result(json::of_tournament(&details, &self.names), words);
        let why = match parting {
            Parting::Finished => {
                let file = saving_as(&format!("tournament-{id}"), details.summary.terms.kind());
                let export = context.command_for_anyone(&format!("tournament export {id} {file}"));
                self.out.hint(format!("Save the games with: {export}"));
                return Ok(());
            }
            Parting::Cancelled => "it was cancelled, and your fee is back",
            Parting::Out(Out::Left) => "you left it",
            Parting::Out(Out::Absent) => "you missed two games",
            _ => "you withdrew or missed the roll call, and your fee is back",
        };
        Err(Exit::Refused.because(format!("you are not playing in tournament {id}: {why}")))
    }
}
