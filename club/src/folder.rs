//! The folder that holds all of a club. Nothing in it names the folder, so a copy runs anywhere.

use crate::{PartState, WebAddress};
use anyhow::{anyhow, bail, Context, Result};
use parlour_bots::Level;
use parlour_client::rules::{Catalog, Kind, State};
use parlour_client::{club::game_name, files, Account, Client, Error};
use serde::{de::DeserializeOwned, Deserialize, Serialize};
use std::fs::{File, TryLockError};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// The version of the folder's layout, and of each of its JSON files.
const VERSION: u64 = 1;

/// The largest file that is read or written whole.
const MAX_MEBIBYTES: u64 = 64;

pub(crate) const CHARTER: &str = "club.json";
pub(crate) const LAST_RUN: &str = "run.json";
pub(crate) const LOCK: &str = "lock";
pub(crate) const SPEC: &str = "chain-spec.json";
pub(crate) const KEYS: &str = "keys";
pub(crate) const KEYSTORE: &str = "keys/keystore";
pub(crate) const NODE_KEY: &str = "keys/node.key";

/// What makes a folder a club's.
#[derive(Serialize, Deserialize)]
pub(crate) struct Charter {
    pub name: String,
    pub is_dev: bool,
}

/// Where the club could be found when it last ran.
#[derive(Serialize, Deserialize)]
pub(crate) struct Run {
    pub address: WebAddress,
    pub node_port: u16,
    pub parts: Vec<PartState>,
}

pub(crate) fn games() -> impl Iterator<Item = Kind> {
    State::KINDS.iter().copied()
}

/// One of the club's secret keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    /// Holds the sudo key, and CHIP to give away.
    Organiser,
    /// Pays invitations, and nothing else.
    Invitations,
    /// Pays for the players' moves. Only the node sends from it.
    Carrier,
    Validator,
    House(Kind),
    /// A weaker bot, which is derived from its game's house bot and is paid for by it.
    LowerLevel(Kind, Level),
}

impl Key {
    /// Those that start with CHIP.
    pub(crate) fn funded() -> impl Iterator<Item = Key> {
        [Key::Organiser, Key::Invitations].into_iter().chain(games().map(Key::House))
    }

    /// Those that own CHIP.
    pub(crate) fn holders() -> impl Iterator<Item = Key> {
        let lower = |kind| [Level::One, Level::Two].map(|level| Key::LowerLevel(kind, level));
        Key::funded().chain(games().flat_map(lower))
    }

    pub fn name(self) -> String {
        match self {
            Key::Organiser => "organiser".into(),
            Key::Invitations => "invitations".into(),
            Key::Carrier => "carrier".into(),
            Key::Validator => "validator".into(),
            Key::House(kind) => format!("house-{}", game_name(kind)),
            Key::LowerLevel(kind, level) => format!("{}-{level}", Key::House(kind).name()),
        }
    }

    /// The file of its phrase, within the folder.
    pub fn file(self) -> String {
        match self {
            Key::LowerLevel(kind, _) => Key::House(kind).file(),
            _ => format!("{KEYS}/{}.phrase", self.name()),
        }
    }
}

#[derive(Clone)]
pub struct Folder(PathBuf);

impl Folder {
    pub(crate) fn at(path: &Path) -> Folder {
        Folder(path.to_owned())
    }

    /// The folder of a club that has been made.
    pub fn open(path: &Path) -> Result<Folder> {
        let folder = Folder::at(path);
        folder.charter()?;
        Ok(folder)
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    pub(crate) fn join(&self, name: &str) -> PathBuf {
        self.0.join(name)
    }

    pub(crate) fn charter(&self) -> Result<Charter> {
        self.load(CHARTER)?.with_context(|| {
            let path = self.0.display();
            format!("there is no club in {path}. Name your club's folder with --dir; `parlour club` with a new one makes a club.")
        })
    }

    pub(crate) fn last_run(&self) -> Result<Run> {
        self.load(LAST_RUN)?.context("the club has no address until it has run once")
    }

    /// The address of the club's page when it last ran.
    pub fn address(&self) -> Result<WebAddress> {
        Ok(self.last_run()?.address)
    }

    pub(crate) fn has(&self, key: Key) -> bool {
        self.join(&key.file()).exists()
    }

    pub fn account(&self, key: Key) -> Result<Account> {
        let phrase = self.read(&key.file())?;
        let account =
            Account::from_phrase(&phrase).with_context(|| self.cannot("use", &key.file()))?;
        Ok(match key {
            Key::LowerLevel(_, level) => level.account(&account),
            _ => account,
        })
    }

    fn cannot(&self, verb: &str, name: &str) -> String {
        format!("can't {verb} {}", self.join(name).display())
    }

    pub(crate) fn read(&self, name: &str) -> Result<String> {
        files::read(&self.join(name), MAX_MEBIBYTES).with_context(|| self.cannot("read", name))
    }

    pub(crate) fn write(&self, name: &str, text: &str) -> Result<()> {
        if text.len() as u64 > MAX_MEBIBYTES << 20 {
            bail!("{}: it would be over {MAX_MEBIBYTES} MiB", self.cannot("write", name));
        }
        files::write(&self.join(name), text).with_context(|| self.cannot("write", name))
    }

    pub(crate) fn load<T: DeserializeOwned>(&self, name: &str) -> Result<Option<T>> {
        files::read_json(&self.join(name), VERSION, MAX_MEBIBYTES)
            .with_context(|| self.cannot("read", name))
    }

    pub(crate) fn save(&self, name: &str, content: &impl Serialize) -> Result<()> {
        let mut object = serde_json::to_value(content)?;
        object["version"] = VERSION.into();
        self.write(name, &format!("{object:#}\n"))
    }

    pub(crate) fn open_file(&self, name: &str) -> Result<File> {
        files::open(&self.join(name)).with_context(|| self.cannot("open", name))
    }

    /// Keeps any other club out for as long as the file is open, however this process ends.
    pub(crate) async fn claim(&self) -> Result<File> {
        let lock = self.open_file(LOCK)?;
        // `is_running` holds the lock for a moment.
        for _ in 0..10 {
            match lock.try_lock() {
                Ok(()) => return Ok(lock),
                Err(TryLockError::WouldBlock) => {
                    tokio::time::sleep(Duration::from_millis(50)).await
                }
                Err(TryLockError::Error(error)) => {
                    return Err(anyhow!(error).context(self.cannot("lock", LOCK)))
                }
            }
        }
        bail!("a club is already running in {}", self.0.display())
    }

    pub fn is_running(&self) -> Result<bool> {
        Ok(matches!(self.open_file(LOCK)?.try_lock_shared(), Err(TryLockError::WouldBlock)))
    }

    /// Connects to the running club's node, past the public port.
    pub(crate) async fn connect(&self) -> Result<Client> {
        if !self.is_running()? {
            return Err(Stopped(self.0.clone()).into());
        }
        match Client::connect(&crate::node::url(self.last_run()?.node_port)).await {
            Err(Error::Unreachable { .. }) => {
                let log = self.join("logs/node.log");
                let why = format!("it has yet to start. Its log is {}", log.display());
                Err(Error::Node(why).into())
            }
            client => Ok(client?),
        }
    }

    /// Shuts everyone else out, since a copy of the folder may have lost its modes.
    pub(crate) fn make_private(&self) -> Result<()> {
        #[cfg(unix)]
        {
            fn restrict(path: &Path) -> std::io::Result<()> {
                use std::os::unix::fs::PermissionsExt;
                let mode = if path.is_dir() { 0o700 } else { 0o600 };
                std::fs::set_permissions(path, PermissionsExt::from_mode(mode))
            }
            let entries = |name| std::fs::read_dir(self.join(name)).into_iter().flatten().flatten();
            let keys = entries(KEYS).chain(entries(KEYSTORE)).map(|entry| entry.path());
            for path in [self.0.clone(), self.join(KEYS)].into_iter().chain(keys) {
                restrict(&path)
                    .with_context(|| format!("can't make {} private", path.display()))?;
            }
        }
        Ok(())
    }
}

/// The error of whatever needs a running club.
#[derive(Debug, thiserror::Error)]
#[error("the club in {} is not running. `parlour club` with that --dir starts it.", .0.display())]
pub struct Stopped(PathBuf);

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::Value;

    #[test]
    fn a_released_clubs_files_open_whole() {
        let stored = include_str!("../../docs/vectors/stored-0.2.json");
        let stored: Value = serde_json::from_str(stored).unwrap();
        let place = tempfile::tempdir().unwrap();
        let folder = Folder::at(place.path());
        for name in [CHARTER, LAST_RUN] {
            folder.write(name, &stored[name].to_string()).unwrap();
        }
        folder.save(CHARTER, &folder.charter().unwrap()).unwrap();
        folder.save(LAST_RUN, &folder.last_run().unwrap()).unwrap();
        for name in [CHARTER, LAST_RUN] {
            assert_eq!(folder.load::<Value>(name).unwrap().as_ref(), Some(&stored[name]));
        }
    }
}
