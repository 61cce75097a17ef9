//! What each cell of a board holds, and the rules for laying a fleet on it.

use super::{Cell, Content, Options, Placement};
use crate::Refusal;
use alloc::vec::Vec;
use core::fmt;

/// The content of every cell of a board.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    side: u8,
    contents: Vec<Content>,
}

impl Grid {
    /// Lays a fleet out, if the rules allow it. Ships may touch.
    pub fn of(options: &Options, placements: &[Placement]) -> Result<Self, FleetError> {
        options.check()?;
        if placements.len() != options.ships.len() {
            return Err(Refusal::WrongShipCount.into());
        }
        if placements.iter().any(|placement| placement.start.index(options.side).is_none()) {
            return Err(Refusal::CellOffBoard.into());
        }
        let mut grid = Grid::from_fn(options.side, |_| Content::Water);
        for ((placement, length), ship) in placements.iter().zip(&options.ships).zip(0..=u8::MAX) {
            grid.place(ship, *length, *placement)?;
        }
        Ok(grid)
    }

    /// A grid with any contents, which need not be a legal fleet.
    pub fn from_fn(side: u8, content: impl FnMut(Cell) -> Content) -> Self {
        Grid { side, contents: Cell::all(side).map(content).collect() }
    }

    /// The cells each way.
    pub fn side(&self) -> u8 {
        self.side
    }

    /// What the cell holds, unless it is off the board.
    pub fn get(&self, cell: Cell) -> Option<Content> {
        self.contents.get(cell.index(self.side)?).copied()
    }

    /// Adds the ship with this index. An error changes nothing.
    pub fn place(&mut self, ship: u8, length: u8, placement: Placement) -> Result<(), FleetError> {
        self.check_room(ship, length, placement)?;
        for index in placement.cells(length).filter_map(|cell| cell.index(self.side)) {
            if let Some(content) = self.contents.get_mut(index) {
                *content = Content::Ship(ship);
            }
        }
        Ok(())
    }

    pub(super) fn check_room(&self, ship: u8, length: u8, at: Placement) -> Result<(), FleetError> {
        at.cells(length).try_for_each(|cell| match self.get(cell) {
            Some(Content::Water) => Ok(()),
            Some(Content::Ship(other)) => Err(FleetError::Overlap { ship, other, cell }),
            None => Err(FleetError::Overhang { ship }),
        })
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (Cell, Content)> + '_ {
        Cell::all(self.side).zip(self.contents.iter().copied())
    }
}

/// Why placements don't make a fleet. Its message counts ships from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FleetError {
    /// The options, the number of placements or a ship's first cell is out of range.
    Refused(Refusal),
    /// A ship runs off the board.
    Overhang {
        /// Its index.
        ship: u8,
    },
    /// Two ships share a cell.
    Overlap {
        /// The index of the one placed later.
        ship: u8,
        /// The index of the one placed earlier.
        other: u8,
        /// The first cell that they share.
        cell: Cell,
    },
}

impl From<Refusal> for FleetError {
    fn from(refusal: Refusal) -> Self {
        FleetError::Refused(refusal)
    }
}

impl fmt::Display for FleetError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let number = |ship: u8| ship.saturating_add(1);
        match *self {
            FleetError::Refused(refusal) => refusal.fmt(formatter),
            FleetError::Overhang { ship } => {
                write!(formatter, "Ship {} runs off the board.", number(ship))
            }
            FleetError::Overlap { ship, other, cell } => {
                write!(formatter, "Ships {} and {} overlap at {cell}.", number(other), number(ship))
            }
        }
    }
}

impl core::error::Error for FleetError {}
