//! Starting engines, and keeping them between matches.

use super::{gtp::Gtp, process::Process, silent_for, uci::Uci};
use anyhow::{Context, Result};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use tokio::time::timeout;

/// How many engines are kept running while they have no match.
const MAX_IDLE: usize = 4;

/// What an engine speaks.
#[derive(Clone, Copy, Debug)]
pub enum Protocol {
    /// The Universal Chess Interface.
    Uci,
    /// The Go Text Protocol.
    Gtp,
}

/// How to run an engine.
#[derive(Clone, Debug)]
pub struct Setup {
    /// What it speaks.
    pub protocol: Protocol,
    /// Its command, which is split into words and run without a shell.
    pub command: String,
    /// What it gets for a move, if the clock allows as much.
    pub move_time: Duration,
    /// What it gets to start.
    pub start_time: Duration,
    /// Where to say that an engine has failed. The words may quote it, control characters and all.
    pub warn: fn(String),
}

pub(super) enum Running {
    Uci(Uci),
    Gtp(Gtp),
}

impl Running {
    async fn start(setup: &Setup) -> Result<Running> {
        let process = Process::start(&setup.command)?;
        let running = match setup.protocol {
            Protocol::Uci => Running::Uci(Uci::greet(process).await?),
            Protocol::Gtp => Running::Gtp(Gtp::new(process)),
        };
        running.with_new_game().await
    }

    async fn with_new_game(mut self) -> Result<Running> {
        match &mut self {
            Running::Uci(engine) => engine.new_game().await?,
            Running::Gtp(engine) => engine.new_game().await?,
        }
        Ok(self)
    }
}

/// The engines that have no match. Clones share them.
#[derive(Clone)]
pub struct Pool {
    pub(super) setup: Setup,
    idle: Arc<Mutex<Vec<Running>>>,
}

/// One match's hold on an engine. Whatever is still running when it is dropped goes back.
pub(super) struct Lease {
    pub running: Option<Running>,
    pool: Pool,
}

impl Pool {
    /// Starts no engine until one is needed.
    pub fn new(setup: Setup) -> Pool {
        Pool { setup, idle: Arc::default() }
    }

    /// An engine that has just answered: one that was kept, or else a new one.
    pub(super) async fn lend(self) -> Result<Lease> {
        let (kept, time) = (self.idle().pop(), self.setup.start_time);
        if let Some(kept) = kept {
            if let Ok(Ok(running)) = timeout(time, kept.with_new_game()).await {
                return Ok(Lease { running: Some(running), pool: self });
            }
        }
        let started = timeout(time, Running::start(&self.setup)).await;
        let started = started.map_err(|_| silent_for(time));
        let running = started.context("it did not start within --start-time")??;
        Ok(Lease { running: Some(running), pool: self })
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Running>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        let mut idle = self.pool.idle();
        if idle.len() < MAX_IDLE {
            idle.extend(self.running.take());
        }
    }
}
