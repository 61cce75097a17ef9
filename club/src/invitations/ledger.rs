//! The book of invitations on disk, which the club and the organiser's commands share.

use super::book::{Book, Invitation, Refusal};
use super::{now, Link};
use crate::folder::Folder;
use anyhow::{anyhow, ensure, Context, Result};
use parlour_client::{Address, Chip};

const FILE: &str = "invitations.json";
const LOCK: &str = "invitations.lock";

/// The least that makes an account, and the most that one use pays.
const LEAST: Chip = Chip(Chip::whole(1).0 / 1_000);
const MOST: Chip = Chip::whole(1_000_000);

const MAX_USES: u32 = 10_000;

/// An invitation, and what has become of it.
pub struct Listed {
    pub invitation: Invitation,
    pub used_by: Vec<Address>,
    /// Why nobody else can use it, if they can't.
    pub closed: Option<Refusal>,
}

#[derive(Clone)]
pub struct Ledger(Folder);

impl Ledger {
    pub fn of(folder: &Folder) -> Ledger {
        Ledger(folder.clone())
    }

    /// Makes an invitation that is good for `lifetime` seconds, or else until it is revoked.
    pub fn invite(
        &self,
        chips: Chip,
        uses: u32,
        lifetime: Option<u64>,
    ) -> Result<(Invitation, Link)> {
        ensure!((LEAST..=MOST).contains(&chips), "an invitation pays from {LEAST} to {MOST}");
        ensure!((1..=MAX_USES).contains(&uses), "an invitation has from 1 to {MAX_USES} uses");
        ensure!(lifetime != Some(0), "an invitation lasts for a second at least");
        let mut secret = [0; 16];
        getrandom::fill(&mut secret).map_err(|error| anyhow!("no randomness: {error}"))?;
        let link = Link { club: self.0.address()?, secret: hex::encode(secret) };
        let expires = lifetime.map(|seconds| now().saturating_add(seconds));
        let invitation = self.change(|book| Ok(book.add(&link.secret, chips, uses, expires)))?;
        Ok((invitation, link))
    }

    /// Whatever it has paid, or has promised to, stays paid.
    pub fn revoke(&self, id: u32) -> Result<Listed> {
        self.change(|book| {
            let found = book.invitations.iter_mut().find(|invitation| invitation.id == id);
            let invitation = found.with_context(|| format!("there is no invitation {id}"))?;
            invitation.revoked = true;
            let invitation = invitation.clone();
            Ok(listed(book, &invitation))
        })
    }

    pub fn list(&self) -> Result<Vec<Listed>> {
        let book = self.read()?;
        Ok(book.invitations.iter().map(|invitation| listed(&book, invitation)).collect())
    }

    pub(super) fn read(&self) -> Result<Book> {
        Ok(self.0.load(FILE)?.unwrap_or_default())
    }

    /// Edits the book with every other process kept out, and returns once the disk has the result.
    /// An edit that fails is not saved.
    pub(super) fn change<T>(&self, edit: impl FnOnce(&mut Book) -> Result<T>) -> Result<T> {
        let lock = self.0.open_file(LOCK)?;
        lock.lock()?;
        let mut book = self.read()?;
        let result = edit(&mut book)?;
        self.0.save(FILE, &book)?;
        Ok(result)
    }
}

fn listed(book: &Book, invitation: &Invitation) -> Listed {
    Listed {
        invitation: invitation.clone(),
        used_by: book.payments_of(invitation.id).map(|payment| payment.to).collect(),
        closed: book.check(invitation, now()).err(),
    }
}
