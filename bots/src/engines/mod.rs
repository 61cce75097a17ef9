//! Seats a chess engine that speaks UCI, or a Go engine that speaks GTP.

mod gtp;
mod pool;
mod process;
mod score;
mod uci;

pub use pool::{Pool, Protocol, Setup};

use crate::{Level, Strength};
use anyhow::{anyhow, Context, Result};
use parlour_client::{Ask, Decision, Question, Reply};
use parlour_rules::{MatchId, View};
use pool::{Lease, Running};
use std::time::Duration;
use tokio::task::JoinHandle;
use tokio::time::{timeout, timeout_at, Instant};

/// After this many failures in one match, the built-in bot plays the rest of it.
const MAX_FAILURES: u8 = 3;

/// What an engine may take beyond twice its time before it counts as hung.
const GRACE: Duration = Duration::from_secs(15);

fn silent_for(time: Duration) -> anyhow::Error {
    anyhow!("it gave no answer in {:.1} s", time.as_secs_f32())
}

/// An engine in one match.
pub struct Engine {
    pool: Pool,
    state: State,
    failures: u8,
}

enum State {
    Starting(JoinHandle<Result<Lease>>),
    Ready(Box<Lease>),
    Dismissed,
}

impl Engine {
    /// For a new match, whose seat is taken only once the engine has answered.
    pub async fn ready(pool: &Pool) -> Result<Engine> {
        let lease = pool.clone().lend().await;
        let lease = lease.with_context(|| format!("can't use the engine `{}`", pool.setup.command));
        Ok(Engine { pool: pool.clone(), state: State::Ready(Box::new(lease?)), failures: 0 })
    }

    /// For a match that can't wait, since its clock may be running.
    pub fn starting(pool: &Pool) -> Engine {
        let state = State::Starting(tokio::spawn(pool.clone().lend()));
        Engine { pool: pool.clone(), state, failures: 0 }
    }

    /// The engine's decision or, where it has none, the built-in bot's: a stake is never lost on
    /// time for an engine's fault.
    ///
    /// A search is finished even if its question is withdrawn. A draw offer withdraws one, and must
    /// cost neither the process nor the thought.
    pub async fn decide(
        &mut self,
        question: Question,
        asked: Instant,
        reply: &mut Reply,
    ) -> Option<Decision> {
        let info = &question.situation.info;
        let blocks = info.timing.time_left[question.seat].unwrap_or(info.clock.window());
        // Even if every attempt hangs, time must be left for the built-in bot to move.
        let share = Duration::from_secs(blocks.into()) / (u32::from(MAX_FAILURES) + 2);
        let last_attempt = asked + share * u32::from(MAX_FAILURES) - share / 2;
        let thinking = self.pool.setup.move_time.min(share / 2);
        let patience = (2 * thinking + GRACE).min(share);
        while self.is_for(&question) {
            let started = tokio::select! {
                biased;
                () = reply.withdrawn() => return None,
                started = timeout_at(last_attempt, self.await_start()) => started,
            };
            let answer = match started {
                Ok(Ok(())) if Instant::now() <= last_attempt => {
                    let answer = timeout(patience, self.consult(&question, thinking)).await;
                    answer.unwrap_or_else(|_| Err(silent_for(patience)))
                }
                Ok(Err(fault)) => Err(fault),
                _ if question.ask == Ask::Draw => return Some(Decision::Draw(false)),
                _ => {
                    (self.pool.setup.warn)(format!(
                        "the engine is not ready in match {}. The built-in bot makes this move.",
                        info.id
                    ));
                    break;
                }
            };
            match answer {
                Ok(Some(decision)) => return Some(decision),
                Ok(None) => break,
                Err(fault) => self.replace(info.id, &fault),
            }
        }
        let strength = Strength::of(Level::Three);
        tokio::task::spawn_blocking(move || crate::decide(&question, strength)).await.ok()
    }

    fn is_for(&self, question: &Question) -> bool {
        let is_chess = matches!(question.situation.position(), Some(View::Chess(_)));
        !matches!(self.state, State::Dismissed)
            && (matches!(question.ask, Ask::Move(_)) || (question.ask == Ask::Draw && is_chess))
    }

    async fn await_start(&mut self) -> Result<()> {
        if let State::Starting(starting) = &mut self.state {
            self.state = State::Ready(Box::new(starting.await??));
        }
        Ok(())
    }

    /// The process is put back only after a good answer, so any fault or timeout kills it.
    async fn consult(&mut self, question: &Question, time: Duration) -> Result<Option<Decision>> {
        let State::Ready(lease) = &mut self.state else { return Ok(None) };
        let mut running = lease.running.take().context("it has stopped running")?;
        let decision = match &mut running {
            Running::Uci(engine) => Some(engine.decide(question, time).await?),
            Running::Gtp(engine) => engine.decide(question, time).await?,
        };
        lease.running = Some(running);
        Ok(decision)
    }

    fn replace(&mut self, id: MatchId, fault: &anyhow::Error) {
        self.failures += 1;
        let remedy;
        (self.state, remedy) = match self.failures {
            MAX_FAILURES => (State::Dismissed, "The built-in bot plays the rest of this match"),
            _ => (Engine::starting(&self.pool).state, "Restarting it"),
        };
        let fault = format!("{fault:#}");
        (self.pool.setup.warn)(format!("the engine failed in match {id}: {fault:.200}. {remedy}."));
    }
}
