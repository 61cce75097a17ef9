//! The folder of secrets files.
//!
//! A development chain that starts afresh keeps its genesis hash and reuses match ids. So each file
//! is marked with its *run*, the hash of block 1, and one from another run is set aside. Nothing is
//! ever deleted: whatever opens a live commitment is taken back, wherever it lies.

use super::{disk, SavedChannel, Secrets, Vault};
use crate::{channel::Channel, Address, Error, Hash, MatchInfo, Result};
use parlour_rules::{commitment::hash, MatchId, Seat};
use std::fs;
use std::path::{Path, PathBuf};

/// A folder that holds one secrets file for each chain, match and account.
#[derive(Clone, Debug)]
pub struct SecretStore {
    folder: PathBuf,
}

impl SecretStore {
    /// The store in `folder`, which is made when it is first needed.
    pub fn new(folder: impl Into<PathBuf>) -> SecretStore {
        SecretStore { folder: folder.into() }
    }

    /// Where a player's secrets for a match are kept.
    pub fn path(&self, genesis: &Hash, id: MatchId, who: &Address) -> PathBuf {
        self.folder_of(genesis).join(format!("{id}-{who}.json"))
    }

    pub(crate) fn folder_of(&self, genesis: &Hash) -> PathBuf {
        self.folder.join(hex::encode(genesis))
    }

    /// A player's secrets for a match, if any are saved.
    pub fn load(&self, genesis: &Hash, id: MatchId, who: &Address) -> Result<Option<Secrets>> {
        self.slot(genesis, id, who).current()
    }

    /// Takes in a file from elsewhere, such as the web app's export. Whatever was saved for that
    /// match is set aside, and is still used wherever the match needs it.
    pub fn import(&self, file: &Path) -> Result<Secrets> {
        let secrets = Secrets::read(file)?;
        let mut vault = Vault::lock(self.slot(&secrets.genesis, secrets.id, &secrets.account))?;
        vault.replace(secrets.clone(), None)?;
        Ok(secrets)
    }

    /// Saves a play key that was made before its match, if the match names it.
    pub(crate) fn keep_play_key(
        &self,
        genesis: &Hash,
        run: Option<Hash>,
        info: &MatchInfo,
        seat: Seat,
        seed: [u8; 32],
    ) -> Result<()> {
        let mut secrets = self.gather(genesis, run, info, seat)?;
        let is_new = secrets.play_key.replace(seed) != Some(seed);
        if !is_new || secrets.live_key(info, seat).is_none() {
            return Ok(());
        }
        Vault::lock(self.slot(genesis, info.id, &secrets.account))?.replace(secrets, run)
    }

    /// The best that is saved for a seat in a match. It changes nothing, and needs no lock.
    pub(crate) fn gather(
        &self,
        genesis: &Hash,
        run: Option<Hash>,
        info: &MatchInfo,
        seat: Seat,
    ) -> Result<Secrets> {
        let player = info.player(seat).ok_or(Error::UnknownMatch(info.id))?;
        self.slot(genesis, info.id, &player.account).gather(run, info, seat)
    }

    pub(crate) fn slot(&self, genesis: &Hash, id: MatchId, who: &Address) -> Slot {
        Slot { path: self.path(genesis, id, who), blank: Secrets::new(*genesis, id, *who) }
    }
}

/// The files of one chain, match and account.
pub(crate) struct Slot {
    pub(super) path: PathBuf,
    pub(super) blank: Secrets,
}

/// A file's secrets, and the run that they were made in if that is known.
pub(super) struct Marked {
    pub secrets: Secrets,
    run: Option<Hash>,
}

impl Marked {
    fn may_be_of(&self, run: Option<Hash>) -> bool {
        self.run.zip(run).is_none_or(|(ours, theirs)| ours == theirs)
    }
}

fn parse_run(text: &str) -> Option<Hash> {
    hex::decode(text.trim()).ok()?.try_into().ok()
}

impl Slot {
    pub(super) fn run_path(&self) -> PathBuf {
        self.path.with_extension("run")
    }

    fn aside_folder(&self) -> PathBuf {
        self.path.with_extension("aside")
    }

    pub(super) fn run(&self) -> Option<Hash> {
        parse_run(&disk::read(&self.run_path()).ok()?)
    }

    pub(super) fn current(&self) -> Result<Option<Secrets>> {
        let exists = self.path.try_exists().map_err(disk::failure(&self.path))?;
        exists.then(|| Secrets::read(&self.path)).transpose()
    }

    /// Copies the current file to where it is kept for good, under its run and its own hash.
    pub(super) fn set_aside(&self) -> Result<()> {
        let Some(text) = self.current()?.map(|secrets| secrets.to_json()) else { return Ok(()) };
        let run = self.run().map_or("imported".into(), hex::encode);
        let name = format!("{run}-{}.json", hex::encode(&hash(&[text.as_bytes()])[..8]));
        disk::write(&self.aside_folder().join(name), &text)
    }

    /// Every file that was set aside and can be read.
    pub(super) fn asides(&self) -> Vec<Marked> {
        let files = fs::read_dir(self.aside_folder()).into_iter().flatten().flatten();
        let read = |file: fs::DirEntry| {
            let run = parse_run(file.file_name().to_str()?.split_once('-')?.0);
            Some(Marked { secrets: Secrets::read(&file.path()).ok()?, run })
        };
        files.filter_map(read).collect()
    }

    /// The current file if it is this run's, completed from the others.
    pub(super) fn gather(
        &self,
        run: Option<Hash>,
        info: &MatchInfo,
        seat: Seat,
    ) -> Result<Secrets> {
        let current = self.current()?.map(|secrets| Marked { secrets, run: self.run() });
        let ours = current.as_ref().filter(|file| file.may_be_of(run));
        let mut secrets = ours.map_or(&self.blank, |file| &file.secrets).clone();
        secrets.drop_misfits(info, seat);

        let files: Vec<Marked> = self.asides().into_iter().chain(current).collect();
        for file in &files {
            secrets.adopt_live(&file.secrets, info, seat);
        }
        // Signatures hold in every run, so only the mark tells an old game from this one.
        let channels = files
            .iter()
            .filter(|file| file.may_be_of(run))
            .filter_map(|file| Channel::restore(self.blank.genesis, info, seat, &file.secrets));
        let longest =
            channels.max_by_key(|it| (it.record().entries().len(), it.closing().is_some()));
        let begun = secrets.channel.take().filter(|it| *it == SavedChannel::default());
        secrets.channel = longest.map(|channel| channel.saved()).or(begun);
        Ok(secrets)
    }
}
