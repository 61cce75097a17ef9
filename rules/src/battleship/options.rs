//! The bounds of the options, and the sizes that follow from them.

use super::{Cell, Options};
use crate::Refusal;

/// The side of the smallest board.
pub const MIN_SIDE: u8 = 5;

/// The side of the largest board.
pub const MAX_SIDE: u8 = 12;

/// The most ships in a fleet.
pub const MAX_SHIPS: u8 = 32;

/// The hashes in a proof on the largest board.
pub const MAX_PROOF: u8 = 8;

pub(super) const MAX_AREA: usize = MAX_SIDE as usize * MAX_SIDE as usize;

impl Options {
    /// Every fleet that passes can be placed: `random::packed_in_rows` shows how.
    pub(super) fn check(&self) -> Result<(), Refusal> {
        if !(MIN_SIDE..=MAX_SIDE).contains(&self.side) {
            Err(Refusal::SideOutOfBounds)
        } else if !(1..=usize::from(MAX_SHIPS)).contains(&self.ships.len())
            || self.ships.iter().any(|length| !(1..=self.side).contains(length))
        {
            Err(Refusal::FleetOutOfBounds)
        } else if self.ship_cells() > self.area() / 2 {
            Err(Refusal::FleetDoesNotFit)
        } else {
            Ok(())
        }
    }

    /// Every cell of the board, row by row.
    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        Cell::all(self.side)
    }

    /// How many cells the board has.
    pub fn area(&self) -> usize {
        usize::from(self.side).saturating_mul(self.side.into())
    }

    /// How many cells the ships cover.
    pub fn ship_cells(&self) -> usize {
        self.ships.iter().copied().map(usize::from).sum()
    }

    /// How many hashes each proof on this board has.
    pub fn proof_length(&self) -> usize {
        self.area().next_power_of_two().trailing_zeros() as usize
    }
}
