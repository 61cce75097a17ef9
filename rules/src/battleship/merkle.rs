//! The Merkle tree over a board. `docs/commitments.md` gives its bytes.

use super::{Action, Cell, Content, Grid, Seed};
use crate::commitment::{hash, Binding, Hash, Salt};
use crate::{MatchId, Refusal, Seat};
use alloc::vec::Vec;
use codec::Encode;

/// The domain tag under which a cell's salt derives from the seed.
pub const SALT_TAG: &[u8] = b"parlour/battleship/salt/v1";

/// The domain tag of a leaf.
pub const LEAF_TAG: &[u8] = b"parlour/battleship/leaf/v1";

/// The domain tag of an inner node.
pub const NODE_TAG: &[u8] = b"parlour/battleship/node/v1";

/// The partner of a hash that has none, so that all of a board's proofs have one length.
const PADDING: Hash = [0; 32];

/// The leaf for one cell of `seat`'s board.
pub fn leaf(match_id: MatchId, seat: Seat, cell: Cell, content: Content, salt: &Salt) -> Hash {
    let binding = Binding { match_id, seat, round: 0 };
    (cell, content).using_encoded(|secret| binding.commit(LEAF_TAG, secret, salt))
}

fn salt(match_id: MatchId, seat: Seat, cell: Cell, seed: &Seed) -> Salt {
    Binding { match_id, seat, round: 0 }.commit(SALT_TAG, &[cell.column, cell.row], seed)
}

fn node(left: Option<&Hash>, right: Option<&Hash>) -> Hash {
    hash(&[NODE_TAG, left.unwrap_or(&PADDING), right.unwrap_or(&PADDING)])
}

/// The root that `proof` leads to from the leaf at `index`.
pub(super) fn climb(leaf: Hash, mut index: usize, proof: &[Hash]) -> Hash {
    let mut reached = leaf;
    for partner in proof {
        reached = if index.is_multiple_of(2) {
            node(Some(&reached), Some(partner))
        } else {
            node(Some(partner), Some(&reached))
        };
        index /= 2;
    }
    reached
}

/// The tree over any grid, legal or not. Clients use [`Fleet`](super::Fleet), which checks first.
#[derive(Clone, PartialEq, Eq)]
pub struct Tree {
    match_id: MatchId,
    seat: Seat,
    pub(super) seed: Seed,
    pub(super) grid: Grid,
    /// Every level below the root, the leaves first.
    levels: Vec<Vec<Hash>>,
    root: Hash,
}

impl Tree {
    /// Builds the tree, at about three hashes a cell.
    pub fn new(match_id: MatchId, seat: Seat, seed: Seed, grid: Grid) -> Self {
        let salted = |(cell, content)| {
            leaf(match_id, seat, cell, content, &salt(match_id, seat, cell, &seed))
        };
        let mut level: Vec<Hash> = grid.iter().map(salted).collect();
        let mut levels = Vec::new();
        while level.len() > 1 {
            let above = level.chunks(2).map(|pair| node(pair.first(), pair.get(1))).collect();
            levels.push(core::mem::replace(&mut level, above));
        }
        let root = level.first().copied().unwrap_or(PADDING);
        Tree { match_id, seat, seed, grid, levels, root }
    }

    /// The commitment.
    pub fn root(&self) -> Hash {
        self.root
    }

    /// The answer to a shot at `cell`.
    pub fn answer(&self, cell: Cell) -> Result<Action, Refusal> {
        let found = cell.index(self.grid.side()).zip(self.grid.get(cell));
        let (index, content) = found.ok_or(Refusal::CellOffBoard)?;
        let partner = |(height, level): (usize, &Vec<Hash>)| {
            level.get((index >> height) ^ 1).copied().unwrap_or(PADDING)
        };
        let proof = self.levels.iter().enumerate().map(partner).collect();
        let salt = salt(self.match_id, self.seat, cell, &self.seed);
        Ok(Action::Answer { cell, content, salt, proof })
    }
}
