//! The Universal Chess Interface.

use super::process::Process;
use crate::bots::chess_moves;
use anyhow::{bail, Context, Result};
use parlour_client::{Ask, Clock, Decision, Question};
use parlour_rules::chess::{Action, Move};
use parlour_rules::{Legal, View};
use std::time::Duration;

pub struct Uci(Process);

impl Uci {
    pub async fn greet(process: Process) -> Result<Self> {
        let mut engine = Uci(process);
        engine.ask("uci", "uciok").await?;
        engine.0.send("ucinewgame").await?;
        engine.ask("isready", "readyok").await?;
        Ok(engine)
    }

    /// Returns the word after `keyword`, on the first line that begins with it.
    async fn ask(&mut self, command: &str, keyword: &str) -> Result<String> {
        self.0.send(command).await?;
        loop {
            let line = self.0.receive().await?;
            let mut words = line.split_whitespace();
            if words.next() == Some(keyword) {
                return Ok(words.next().unwrap_or_default().to_owned());
            }
        }
    }

    pub async fn decide(&mut self, question: &Question, time: Duration) -> Result<Decision> {
        let Ask::Move(Legal::Chess(legal)) = &question.ask else { bail!("the game is not chess") };
        let moves: String =
            chess_moves(&question.situation).iter().map(|made| format!(" {made}")).collect();
        let keyword = if moves.is_empty() { "" } else { " moves" };
        self.0.send(&format!("position startpos{keyword}{moves}")).await?;
        let go = format!(
            "go {}movetime {}",
            banks(question).unwrap_or_default(),
            time.as_millis().max(1)
        );
        let answer = self.ask(&go, "bestmove").await?;
        let best = answer.parse().ok().filter(|best: &Move| legal.moves.contains(best));
        let best =
            best.with_context(|| format!("it chose `{answer}`, which is not a legal move"))?;
        Ok(Decision::Act(Action::Move(best).into()))
    }
}

/// Both players' time in milliseconds, if the match has a Fischer clock.
fn banks(question: &Question) -> Option<String> {
    let info = &question.situation.info;
    let (Clock::Bank { increment, .. }, View::Chess(view)) =
        (info.clock, question.situation.position()?)
    else {
        return None;
    };
    let bank = info.timing.bank?;
    let [white, black] =
        [view.white, !view.white].map(|seat| info.timing.time_left[seat].unwrap_or(bank[seat]));
    let [white, black, increment] =
        [white, black, increment].map(|blocks| u64::from(blocks) * 1000);
    Some(format!("wtime {white} btime {black} winc {increment} binc {increment} "))
}
