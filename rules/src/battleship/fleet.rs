//! A player's own fleet, as their client holds it.

use super::{Action, Cell, FleetError, Grid, Options, Placement, Seed, Tree};
use crate::commitment::Hash;
use crate::{MatchId, Refusal, Seat};
use alloc::vec::Vec;
use core::fmt;

/// A legal fleet with its secrets, from which every action but a shot follows.
///
/// The seed and the placements are all that a client has to save.
#[derive(Clone, PartialEq, Eq)]
pub struct Fleet {
    placements: Vec<Placement>,
    tree: Tree,
}

impl Fleet {
    /// Checks the placements, which are in the order of the options' ships, and builds their tree.
    pub fn new(
        options: &Options,
        match_id: MatchId,
        seat: Seat,
        seed: Seed,
        placements: Vec<Placement>,
    ) -> Result<Self, FleetError> {
        let grid = Grid::of(options, &placements)?;
        Ok(Fleet { placements, tree: Tree::new(match_id, seat, seed, grid) })
    }

    /// The commitment.
    pub fn root(&self) -> Hash {
        self.tree.root()
    }

    /// The answer to a shot at `cell`.
    pub fn answer(&self, cell: Cell) -> Result<Action, Refusal> {
        self.tree.answer(cell)
    }

    /// The opening of the whole fleet.
    pub fn reveal(&self) -> Action {
        Action::Reveal { seed: self.tree.seed, placements: self.placements.clone() }
    }

    /// Where each ship lies.
    pub fn placements(&self) -> &[Placement] {
        &self.placements
    }

    /// What each cell holds.
    pub fn grid(&self) -> &Grid {
        &self.tree.grid
    }
}

/// Shows only the root, so that a log gives no secret away.
impl fmt::Debug for Fleet {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Fleet").field("root", &self.root()).finish_non_exhaustive()
    }
}
