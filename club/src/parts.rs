//! The processes that a club keeps running.

use crate::{folder::Folder, lifeline, node, Warn};
use anyhow::{bail, Context, Result};
use parlour_client::{Client, Error};
use serde::{Deserialize, Serialize};
use std::fs::{File, TryLockError};
use std::io::{Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::time::Duration;
use tokio::process::{Child, Command};
use tokio::time::{sleep, timeout, Instant};
use tokio::{sync::watch, task::JoinSet};

const FIRST_PAUSE: Duration = Duration::from_millis(500);

/// The longest wait before a restart. A part that ran for longer than this starts again at once.
const LONGEST_PAUSE: Duration = Duration::from_secs(30);

/// How long a part has to stop before it is killed.
const GRACE: Duration = Duration::from_secs(30);

/// A longer log is emptied when its part starts.
const LOG_BYTES: u64 = 16 << 20;

const POLL: Duration = Duration::from_millis(50);

/// A program to run in the club's folder.
pub struct Part {
    name: String,
    program: PathBuf,
    flags: String,
}

impl Part {
    /// Spaces separate the flags, so any path among them is one within the folder.
    pub fn new(name: &str, program: &Path, flags: &str) -> Part {
        Part { name: name.into(), program: program.into(), flags: flags.into() }
    }

    /// Opens its log. A process inherits the lock on it, so this waits for any that a killed club
    /// has left, which would still hold the database or the bot's matches.
    async fn log(&self, folder: &Folder) -> Result<File> {
        let mut log = folder.open_file(&log_of(&self.name))?;
        while let Err(TryLockError::WouldBlock) = log.try_lock() {
            sleep(POLL).await;
        }
        if log.metadata()?.len() > LOG_BYTES {
            log.set_len(0)?;
        }
        log.seek(SeekFrom::End(0))?;
        Ok(log)
    }

    async fn spawn(&self, folder: &Folder) -> Result<Child> {
        let log = self.log(folder).await?;
        let mut command = Command::new(&self.program);
        command.args(self.flags.split_whitespace()).current_dir(folder.path());
        command.env(lifeline::VARIABLE, "1").stdin(Stdio::piped());
        command.stdout(log.try_clone()?).stderr(log);
        // Ctrl-C is for the club, which would otherwise take a part's exit for a fault.
        #[cfg(unix)]
        command.process_group(0);
        command.spawn().with_context(|| format!("can't run {}", self.program.display()))
    }
}

fn log_of(part: &str) -> String {
    format!("logs/{part}.log")
}

/// How one of a club's processes is doing.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PartState {
    pub name: String,
    /// Its id, unless it is waiting to start.
    pub process: Option<u32>,
    /// How often it has stopped by itself.
    pub failures: u32,
}

/// Dropping it lets the processes go, and they then stop by themselves.
pub struct Parts {
    folder: Folder,
    warn: Warn,
    keepers: JoinSet<()>,
    is_stopping: watch::Sender<bool>,
    pub states: watch::Sender<Vec<PartState>>,
}

impl Parts {
    pub fn new(folder: &Folder, warn: Warn) -> Parts {
        let (is_stopping, states) = Default::default();
        Parts { folder: folder.clone(), warn, keepers: JoinSet::new(), is_stopping, states }
    }

    /// Starts a part, and starts it again whenever it stops.
    pub fn keep(&mut self, part: Part) {
        let place = self.states.borrow().len();
        let state = PartState { name: part.name.clone(), process: None, failures: 0 };
        self.states.send_modify(|states| states.push(state));
        let (folder, states) = (self.folder.clone(), self.states.clone());
        let keeper = Keeper { part, place, folder, states, warn: self.warn };
        self.keepers.spawn(keeper.run(self.is_stopping.subscribe()));
    }

    /// Starts the node, and waits until it answers on `port`. One that stops twice is given up.
    pub async fn keep_node(&mut self, part: Part, port: u16) -> Result<Client> {
        self.keep(part);
        loop {
            match Client::connect(&node::url(port)).await {
                Err(error)
                    if error.is_transient() || matches!(error, Error::Unreachable { .. }) => {}
                connected => return Ok(connected?),
            }
            if self.states.borrow().iter().any(|it| it.name == node::PART && it.failures > 1) {
                let log = self.folder.read(&log_of(node::PART)).unwrap_or_default();
                let last = log.lines().rfind(|line| !line.trim().is_empty());
                bail!("the node won't start: {}", last.unwrap_or("it gave no reason"));
            }
            sleep(POLL).await;
        }
    }

    /// Returns once every process has gone.
    pub async fn stop(&mut self) {
        self.is_stopping.send_replace(true);
        while self.keepers.join_next().await.is_some() {}
    }
}

struct Keeper {
    part: Part,
    place: usize,
    folder: Folder,
    states: watch::Sender<Vec<PartState>>,
    warn: Warn,
}

impl Keeper {
    async fn run(self, mut is_stopping: watch::Receiver<bool>) {
        let mut running = None;
        tokio::select! {
            () = self.restart_for_ever(&mut running) => {}
            _ = is_stopping.wait_for(|it| *it) => {}
        }
        // Ending the other future has cut the lifeline.
        if let Some(child) = &mut running {
            if timeout(GRACE, child.wait()).await.is_err() {
                let _ = child.kill().await;
            }
        }
    }

    async fn restart_for_ever(&self, running: &mut Option<Child>) {
        let mut pause = Duration::ZERO;
        loop {
            let started = Instant::now();
            let cause = self.run_once(running).await.unwrap_or_else(|error| format!("{error:#}"));
            let log = self.folder.join(&log_of(&self.part.name));
            (self.warn)(format!(
                "the {} has stopped ({cause}), and is being started again. Its log is {}",
                self.part.name,
                log.display()
            ));
            self.states.send_modify(|states| {
                states[self.place].process = None;
                states[self.place].failures += 1;
            });
            pause = match started.elapsed() > LONGEST_PAUSE {
                true => Duration::ZERO,
                false => (pause * 2).clamp(FIRST_PAUSE, LONGEST_PAUSE),
            };
            sleep(pause).await;
        }
    }

    async fn run_once(&self, running: &mut Option<Child>) -> Result<String> {
        let child = running.insert(self.part.spawn(&self.folder).await?);
        self.states.send_modify(|states| states[self.place].process = child.id());
        // `wait` would close it.
        let _lifeline = child.stdin.take();
        Ok(child.wait().await?.to_string())
    }
}
