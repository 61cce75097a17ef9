//! The positions that a game has passed through, kept outside its state so that the state, and
//! with it the cost of a move, does not grow as the game goes on.

use alloc::collections::BTreeSet;

/// The first half of a cryptographic hash of a position.
pub type Fingerprint = [u8; 16];

/// A set of positions, which belongs to one match.
pub trait Memory {
    /// Whether the position is in the set. Takes `&mut self` so that a store can cache its reads.
    fn contains(&mut self, position: &Fingerprint) -> bool;

    /// Adds the position to the set.
    fn insert(&mut self, position: Fingerprint);
}

/// A [`Memory`] on the heap, for replays and clients.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Positions(BTreeSet<Fingerprint>);

impl Positions {
    /// Every position in the set.
    pub fn iter(&self) -> impl Iterator<Item = &Fingerprint> {
        self.0.iter()
    }
}

impl Memory for Positions {
    fn contains(&mut self, position: &Fingerprint) -> bool {
        self.0.contains(position)
    }

    fn insert(&mut self, position: Fingerprint) {
        self.0.insert(position);
    }
}
