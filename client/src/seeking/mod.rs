//! Keeping a seek standing until it is paired or withdrawn.
//!
//! Like a driver, a seeker reads the state again and again, and takes the one step that it calls
//! for. A seek is sent with the very nonce of the state that lacks it, so no crash, fork or broken
//! connection can make two.

mod note;
mod prospect;
mod steps;

use crate::node::{Anchor, Cursor};
use crate::{Account, Client, Error, MatchInfo, RatingRange, Result, SecretStore};
use crate::{SeekInfo, SeekTerms};
use note::Notebook;
use std::time::Duration;
use tokio::time::timeout;

/// The longest pause after a failure that may pass.
const RETRY: Duration = Duration::from_millis(500);

/// News of a seek.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum SeekUpdate {
    /// It waits for an opponent: at first, and again if it has had to be made anew.
    Waiting(SeekInfo),
    /// A step failed, and will be tried again. [`Error::Disconnected`] is one such failure.
    Delayed(Error),
}

/// The match that a seek made. Both stakes are paid, and its clocks run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Pairing {
    /// The match, which may even have ended.
    pub info: MatchInfo,
    /// Whether it came of a seek that an earlier [`Seeker`] left behind.
    pub is_inherited: bool,
}

/// Finds one account an opponent on exact terms.
///
/// It keeps a note beside the secrets. So if the process dies, the next seeker on these terms takes
/// up the standing seek or the match that it made, until [`Seeker::forget`] is called.
pub struct Seeker {
    client: Client,
    account: Account,
    terms: SeekTerms,
    ratings: Option<RatingRange>,
    wants_play_key: bool,
    notebook: Notebook,
    cursor: Cursor,
    /// The nonce of the last seek that may have reached the pool.
    sent: Option<u32>,
    /// The last block that showed the seek or its match, and the last in which it was then to bind.
    last_seen: Option<(Anchor, u32)>,
}

impl Seeker {
    /// Sends nothing yet. Only one seeker at a time can use a store for an account and these terms.
    pub async fn open(
        client: &Client,
        account: &Account,
        terms: SeekTerms,
        store: &SecretStore,
    ) -> Result<Seeker> {
        let head = client.node.head().await?;
        if !head.has_seeks() {
            return Err(Error::NeedsUpgrade("seeks"));
        }
        let run = head.rpc.block_hash(Some(1)).await?;
        let notebook = Notebook::lock(store, client.genesis(), run, &account.address(), &terms)?;
        Ok(Seeker::with(client, account, terms, notebook))
    }

    fn with(client: &Client, account: &Account, terms: SeekTerms, notebook: Notebook) -> Seeker {
        Seeker {
            client: client.clone(),
            account: account.clone(),
            terms,
            ratings: None,
            wants_play_key: false,
            notebook,
            cursor: client.node.cursor(),
            sent: None,
            last_seen: None,
        }
    }

    /// Accepts only opponents with these ratings.
    pub fn among(self, ratings: Option<RatingRange>) -> Seeker {
        Seeker { ratings, ..self }
    }

    /// Names a throwaway key in the seek, as [`Settings::play_key`](crate::Settings::play_key) does
    /// in a payment. It is saved before it is sent, and a driver with the same store finds it.
    pub fn with_play_key(self) -> Seeker {
        Seeker { wants_play_key: true, ..self }
    }

    /// Seeks, and renews the seek, until it is paired. A broken connection is waited out.
    ///
    /// The future may be dropped at any point. After that, or after an error, the seek may still
    /// stand: call [`Seeker::withdraw`].
    pub async fn find(&mut self, mut tell: impl FnMut(SeekUpdate) + Send) -> Result<Pairing> {
        let (mut waiting, mut failure) = (None, None);
        loop {
            match self.pursue().await {
                Ok(steps::Pursuit::Paired(pairing)) => return Ok(*pairing),
                Ok(steps::Pursuit::Acted) => {}
                Ok(steps::Pursuit::Queued) => self.pause().await,
                Ok(steps::Pursuit::Waiting(seek)) => {
                    if (waiting.replace(seek.id) != Some(seek.id)) | failure.take().is_some() {
                        tell(SeekUpdate::Waiting(seek));
                    }
                    self.cursor.changed().await;
                }
                Err(error) if error.is_transient() => {
                    if failure.replace(error.clone()).as_ref() != Some(&error) {
                        tell(SeekUpdate::Delayed(error));
                    }
                    self.pause().await;
                }
                Err(error) => return Err(error),
            }
        }
    }

    /// Returns if a fork takes a pairing back, and otherwise never. Run it beside the match's driver,
    /// and then [`find`](Seeker::find) again: the seek may stand, or have made another match.
    pub async fn undone(&mut self, pairing: &Pairing) {
        let seen = self.last_seen.map(|(anchor, _)| anchor);
        let mut seen = seen.filter(|_| pairing.info.outcome().is_none());
        while let Some(anchor) = seen {
            match self.recheck(anchor, &pairing.info).await {
                Ok(steps::Recheck::Undone) => return,
                Ok(steps::Recheck::Final) => seen = None,
                Ok(steps::Recheck::Stands(anchor)) => {
                    seen = Some(anchor);
                    self.cursor.changed().await;
                }
                Err(_) => tokio::time::sleep(RETRY).await,
            }
        }
        std::future::pending().await
    }

    /// Makes sure that no seek stands or is on its way, and waits until that is final. If it was
    /// paired first, this gives the match, which must then be played.
    pub async fn withdraw(&mut self) -> Result<Option<Pairing>> {
        let mut gone_at = None;
        loop {
            match self.retract(&mut gone_at).await {
                Ok(steps::Retraction::Done(pairing)) => return Ok(pairing.map(|it| *it)),
                Ok(steps::Retraction::Acted) => {}
                Ok(steps::Retraction::Pending) => self.pause().await,
                Err(error) if error.is_transient() => self.pause().await,
                Err(error) => return Err(error),
            }
        }
    }

    /// Says that the match is in hand, so that the next [`find`](Seeker::find) seeks another.
    pub fn forget(&mut self) -> Result<()> {
        (self.sent, self.last_seen) = (None, None);
        self.notebook.clear()
    }

    async fn pause(&mut self) {
        let _ = timeout(RETRY, self.cursor.changed()).await;
    }
}

impl Client {
    /// Withdraws an account's seek on these terms, whichever program made it, as
    /// [`Seeker::withdraw`] does.
    pub async fn withdraw_seek(
        &self,
        account: &Account,
        seek: &SeekInfo,
    ) -> Result<Option<Pairing>> {
        Seeker::with(self, account, seek.terms.clone(), Notebook::default()).withdraw().await
    }
}
