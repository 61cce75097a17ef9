//! The Universal Chess Interface.

use super::{process::Process, score};
use crate::{chess_moves, draws};
use anyhow::{bail, Context, Result};
use parlour_client::{Ask, Clock, Decision, Question};
use parlour_rules::chess::{Action, Move};
use parlour_rules::{Legal, View};
use std::time::Duration;

pub struct Uci {
    process: Process,
    last: Option<Search>,
}

/// What the engine made of the position after `moves`.
#[derive(Clone)]
struct Search {
    moves: Vec<Move>,
    best: String,
    /// The mover's lead. Without it no draw is claimed or accepted.
    lead: Option<i32>,
}

impl Search {
    /// The mover's lead after `moves`, if they are this search's and then its choice.
    fn lead_after(&self, moves: &[Move]) -> Option<i32> {
        let (made, earlier) = moves.split_last()?;
        self.lead.filter(|_| earlier == self.moves && made.to_string() == self.best).map(|it| -it)
    }
}

impl Uci {
    pub async fn greet(process: Process) -> Result<Self> {
        let mut engine = Uci { process, last: None };
        engine.ask("uci", "uciok").await?;
        Ok(engine)
    }

    pub async fn new_game(&mut self) -> Result<()> {
        self.last = None;
        self.process.send("ucinewgame").await?;
        self.ask("isready", "readyok").await.map(drop)
    }

    /// Returns the word after `keyword`, on the first line that begins with it, and the score that
    /// was given on the way.
    async fn ask(&mut self, command: &str, keyword: &str) -> Result<(String, Option<i32>)> {
        self.process.send(command).await?;
        let mut lead = None;
        loop {
            let line = self.process.receive().await?;
            let mut words = line.split_whitespace();
            if words.next() == Some(keyword) {
                return Ok((words.next().unwrap_or_default().to_owned(), lead));
            }
            lead = score::revised(lead, &line);
        }
    }

    pub async fn decide(&mut self, question: &Question, time: Duration) -> Result<Decision> {
        let moves = chess_moves(&question.situation);
        match (&question.ask, question.situation.position()) {
            (Ask::Move(Legal::Chess(legal)), _) => {
                let Search { best: answer, lead, .. } = self.search(moves, question, time).await?;
                let best = answer.parse().ok().filter(|best: &Move| legal.moves.contains(best));
                let best = best
                    .with_context(|| format!("it chose `{answer}`, which is not a legal move"))?;
                let action = lead.map(|lead| draws::move_or_claim(legal, best, lead));
                Ok(Decision::Act(action.unwrap_or(Action::Move(best)).into()))
            }
            (Ask::Draw, Some(View::Chess(view))) => {
                let lead = match self.last.as_ref().and_then(|last| last.lead_after(&moves)) {
                    None => self.search(moves, question, time).await?.lead,
                    known => known,
                };
                let accepts = |lead| draws::accepts(view, question.seat, lead);
                Ok(Decision::Draw(lead.is_some_and(accepts)))
            }
            _ => bail!("the game is not chess"),
        }
    }

    /// A position is searched once, so that draw offers can't use up the engine's clock.
    async fn search(
        &mut self,
        moves: Vec<Move>,
        question: &Question,
        time: Duration,
    ) -> Result<Search> {
        if let Some(last) = self.last.as_ref().filter(|last| last.moves == moves) {
            return Ok(last.clone());
        }
        let line: String = moves.iter().map(|made| format!(" {made}")).collect();
        let keyword = if moves.is_empty() { "" } else { " moves" };
        self.process.send(&format!("position startpos{keyword}{line}")).await?;
        let go = format!(
            "go {}movetime {}",
            banks(question).unwrap_or_default(),
            time.as_millis().max(1)
        );
        let (best, lead) = self.ask(&go, "bestmove").await?;
        Ok(self.last.insert(Search { moves, best, lead }).clone())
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
