//! What goes into a game of Battleship and what comes out.

use crate::commitment::{Hash, Salt};
use crate::{BoundedVec, BySeat, ConstU32};
use alloc::{vec, vec::Vec};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// The options of a game of Battleship. The player who starts fires first.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Options {
    /// The cells each way: 5 to 12.
    pub side: u8,
    /// The length of each ship: 1 to 32 ships, which cover half of the board at most.
    pub ships: BoundedVec<u8, ConstU32<144>>,
}

impl Options {
    /// 10 × 10, with ships of 5, 4, 3, 3 and 2.
    pub fn classic() -> Self {
        Options { side: 10, ships: BoundedVec::truncate_from(vec![5, 4, 3, 3, 2]) }
    }

    /// 8 × 8, with twenty single tiles.
    pub fn loose() -> Self {
        Options { side: 8, ships: BoundedVec::truncate_from(vec![1; 20]) }
    }
}

impl Default for Options {
    fn default() -> Self {
        Options::classic()
    }
}

/// A cell of the board. `A1`, the upper left corner, is column 0 and row 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Cell {
    /// From the left, from 0.
    pub column: u8,
    /// From the top, from 0.
    pub row: u8,
}

/// What a cell holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub enum Content {
    /// No ship.
    Water,
    /// Part of the ship with this index in the options, from 0.
    Ship(u8),
}

/// The way that a ship runs from its first cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub enum Heading {
    /// Towards higher columns.
    Across,
    /// Towards higher rows.
    Down,
}

/// Where a ship lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Placement {
    /// Its upper left cell.
    pub start: Cell,
    /// The way that it runs from there.
    pub heading: Heading,
}

/// The random bytes from which every cell's salt derives.
pub type Seed = [u8; 32];

/// Something that a player does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Action {
    /// Fixes their fleet by its Merkle root.
    Commit(Hash),
    /// Fires at a cell.
    Fire(Cell),
    /// Opens the cell that was fired at.
    Answer {
        /// The cell.
        cell: Cell,
        /// What it holds.
        content: Content,
        /// Its leaf's salt.
        salt: Salt,
        /// The hashes beside the path from the leaf to the root, the leaf's sibling first.
        proof: Vec<Hash>,
    },
    /// The winner opens their whole fleet.
    Reveal {
        /// The seed of their salts.
        seed: Seed,
        /// Where each ship lies, in the order of the options.
        placements: Vec<Placement>,
    },
}

/// What a shot did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub enum Impact {
    /// It fell in the water.
    Miss,
    /// It hit the ship with this index.
    Hit(u8),
    /// It sank the ship with this index.
    Sunk(u8),
}

/// Something that happened in a game of Battleship.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Report {
    /// The player fixed their fleet.
    Committed,
    /// The player fired at this cell.
    Fired(Cell),
    /// The player proved what a shot at their sea did.
    Answered {
        /// The cell.
        cell: Cell,
        /// What the shot did.
        impact: Impact,
    },
    /// The player opened their commitment to this fleet.
    Revealed(Vec<Placement>),
}

/// What is known of one player's sea.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct Sea {
    /// The owner's commitment, once made.
    pub root: Option<Hash>,
    /// The shots at it that missed.
    pub misses: Vec<Cell>,
    /// For each ship, the cells where it was hit. It is sunk when they number its length.
    pub hits: Vec<Vec<Cell>>,
    /// A shot at it that awaits an answer.
    pub pending: Option<Cell>,
    /// The owner's fleet, once revealed.
    pub fleet: Option<Vec<Placement>>,
}

/// A Battleship position.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub struct View {
    /// The game's options.
    pub options: Options,
    /// Each player's own sea, at which the other fires.
    pub seas: BySeat<Sea>,
}

/// What a player may do.
#[derive(Clone, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, TypeInfo)]
pub enum Legal {
    /// Commit a fleet.
    Commit,
    /// Fire at one of these cells.
    Fire(Vec<Cell>),
    /// Answer the shot at this cell.
    Answer(Cell),
    /// Open their fleet.
    Reveal,
}
