//! Seats a chess engine that speaks UCI, or a Go engine that speaks GTP.

mod gtp;
mod process;
mod uci;

use crate::bots::{self, Strength};
use crate::{output, text};
use anyhow::{anyhow, Context, Result};
use parlour_client::{Ask, Decision, Question};
use std::time::Duration;
use tokio::time::timeout;

/// After this many failures in one match, the built-in bot plays the rest of it.
const MAX_FAILURES: u8 = 3;

/// What an engine may take beyond twice its time before it counts as hung. Starting up is included.
const GRACE: Duration = Duration::from_secs(15);

#[derive(Clone, Copy, Debug)]
pub enum Protocol {
    Uci,
    Gtp,
}

/// How to run an engine.
#[derive(Clone, Debug)]
pub struct Setup {
    pub protocol: Protocol,
    pub command: String,
    pub move_time: Duration,
}

enum Running {
    Uci(uci::Uci),
    Gtp(gtp::Gtp),
}

impl Setup {
    /// Checks that the engine starts and answers, before any stake depends on it.
    pub async fn try_out(&self) -> Result<()> {
        let started = timeout(GRACE, self.start()).await.unwrap_or_else(|_| Err(silent_for(GRACE)));
        started.map(drop).with_context(|| format!("can't use the engine `{}`", self.command))
    }

    async fn start(&self) -> Result<Running> {
        let process = process::Process::start(&self.command)?;
        Ok(match self.protocol {
            Protocol::Uci => Running::Uci(uci::Uci::greet(process).await?),
            Protocol::Gtp => Running::Gtp(gtp::Gtp::greet(process).await?),
        })
    }
}

fn silent_for(time: Duration) -> anyhow::Error {
    anyhow!("it gave no answer in {:.1} s", time.as_secs_f32())
}

/// An engine in one match.
pub struct Engine {
    setup: Setup,
    running: Option<Running>,
    failures: u8,
}

impl Engine {
    pub fn new(setup: Setup) -> Self {
        Engine { setup, running: None, failures: 0 }
    }

    /// The engine's decision or, where it has none, the built-in bot's: a stake is never lost on
    /// time for an engine's fault.
    pub async fn decide(&mut self, question: Question) -> Option<Decision> {
        let info = &question.situation.info;
        let blocks = info.timing.time_left[question.seat].unwrap_or(info.clock.window());
        // Even if every attempt hangs, time must be left for the built-in bot to move.
        let share = Duration::from_secs(blocks.into()) / (u32::from(MAX_FAILURES) + 2);
        let thinking = self.setup.move_time.min(share / 2);
        let patience = (2 * thinking + GRACE).min(share);
        while matches!(question.ask, Ask::Move(_)) && self.failures < MAX_FAILURES {
            let answer = timeout(patience, self.consult(&question, thinking)).await;
            match answer.unwrap_or_else(|_| Err(silent_for(patience))) {
                Ok(Some(decision)) => return Some(decision),
                Ok(None) => break,
                Err(fault) => self.report(info.id, &fault),
            }
        }
        tokio::task::spawn_blocking(move || bots::decide(&question, Strength::FULL)).await.ok()
    }

    /// The process is put back only after a good answer, so any fault or timeout kills it.
    async fn consult(&mut self, question: &Question, time: Duration) -> Result<Option<Decision>> {
        let mut running = match self.running.take() {
            Some(running) => running,
            None => self.setup.start().await?,
        };
        let decision = match &mut running {
            Running::Uci(engine) => Some(engine.decide(question, time).await?),
            Running::Gtp(engine) => engine.decide(question, time).await?,
        };
        self.running = Some(running);
        Ok(decision)
    }

    fn report(&mut self, id: u64, fault: &anyhow::Error) {
        self.failures += 1;
        let remedy = match self.failures {
            MAX_FAILURES => "The built-in bot plays the rest of this match",
            _ => "Restarting it",
        };
        let fault = text::short(&format!("{fault:#}"), 200);
        output::warn(format!("the engine failed in match {id}: {fault}. {remedy}."));
    }
}
