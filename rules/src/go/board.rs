//! The board alone: stones, groups, captures and suicide. It knows nothing of turns or passes.

use super::bitboard::LINES;
use super::flood::{parts, Flood};
use super::{Bitboard, ByColour, Colour, Point};
use crate::Refusal;
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

/// A square board with stones on it.
///
/// ```
/// use parlour_rules::go::{Board, Colour};
/// use parlour_rules::{Positions, Table};
///
/// let mut board = Board::new(5)?;
/// board.set("A1".parse()?, Some(Colour::White))?;
/// board.set("A2".parse()?, Some(Colour::Black))?;
///
/// let mut positions = Positions::default();
/// let mut table = Table::new(0, &mut positions);
/// board.remember(&mut table);
/// let placed = board.play(Colour::Black, "B1".parse()?, &mut table)?;
/// assert_eq!(placed.captured.to_vec(), ["A1".parse()?]);
/// assert_eq!(board.score(0).black, 25);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct Board {
    size: u8,
    stones: ByColour<Bitboard>,
}

/// Stones of one colour that are joined along the lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Group {
    /// Their colour.
    pub colour: Colour,
    /// The stones.
    pub stones: Bitboard,
    /// The empty points next to them.
    pub liberties: Bitboard,
}

/// What a stone did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Placed {
    /// The stones that it captured.
    pub captured: Bitboard,
    /// The work that it took: how many times a row was searched for liberties.
    pub steps: u16,
}

impl Board {
    /// An empty board of 2 to 19 lines.
    pub fn new(size: u8) -> Result<Self, Refusal> {
        if !(2..=LINES).contains(&size) {
            return Err(Refusal::BoardSizeOutOfBounds);
        }
        Ok(Board { size, stones: ByColour::default() })
    }

    /// The lines each way.
    pub fn size(&self) -> u8 {
        self.size
    }

    /// The stones of one colour.
    pub fn stones(&self, colour: Colour) -> Bitboard {
        self.stones[colour]
    }

    /// The points without a stone.
    pub fn empty(&self) -> Bitboard {
        Bitboard::square(self.size).without(self.stones.black | self.stones.white)
    }

    /// The colour of the stone on a point, if there is one.
    pub fn at(&self, point: Point) -> Option<Colour> {
        Colour::BOTH.into_iter().find(|colour| self.stones[*colour].contains(point))
    }

    /// Sets a stone up, or clears a point. Nothing is captured, and nothing is remembered.
    pub fn set(&mut self, point: Point, stone: Option<Colour>) -> Result<(), Refusal> {
        self.check_bounds(point)?;
        *self = self.without(Bitboard::from_iter([point]));
        if let Some(colour) = stone {
            self.stones[colour].insert(point);
        }
        Ok(())
    }

    /// The board with any stones on these points taken off.
    pub fn without(mut self, points: Bitboard) -> Board {
        for colour in Colour::BOTH {
            self.stones[colour] = self.stones[colour].without(points);
        }
        self
    }

    /// The group with a stone on this point, if there is one.
    pub fn group(&self, point: Point) -> Option<Group> {
        let colour = self.at(point)?;
        Some(self.describe(colour, Flood::new(point, &self.stones[colour]).finish()))
    }

    /// Every group, Black's first.
    pub fn groups(&self) -> impl Iterator<Item = Group> + '_ {
        Colour::BOTH.into_iter().flat_map(move |colour| {
            parts(self.stones[colour]).map(move |stones| self.describe(colour, stones))
        })
    }

    fn describe(&self, colour: Colour, stones: Bitboard) -> Group {
        Group { colour, stones, liberties: stones.neighbours() & self.empty() }
    }

    pub(super) fn check_bounds(&self, point: Point) -> Result<(), Refusal> {
        if point.column.max(point.row) >= self.size {
            return Err(Refusal::PointOffBoard);
        }
        Ok(())
    }

    /// The board after a stone and its captures. Unlike [`Board::play`], this allows a repetition.
    pub fn after(&self, colour: Colour, point: Point) -> Result<(Board, Placed), Refusal> {
        self.check_bounds(point)?;
        if self.at(point).is_some() {
            return Err(Refusal::PointOccupied);
        }
        let mut next = *self;
        next.stones[colour].insert(point);

        let mut search = LibertySearch { empty: next.empty(), free: Bitboard::default(), steps: 0 };
        let mut captured = Bitboard::default();
        let enemy = &self.stones[!colour];
        for neighbour in point.beside() {
            if enemy.contains(neighbour) && !captured.contains(neighbour) {
                if let Some(group) = search.surrounded(neighbour, enemy) {
                    captured = captured | group;
                }
            }
        }
        if captured.is_empty() && search.surrounded(point, &next.stones[colour]).is_some() {
            return Err(Refusal::Suicide);
        }
        next.stones[!colour] = enemy.without(captured);
        Ok((next, Placed { captured, steps: search.steps }))
    }
}

/// Looks for the liberties of the groups round one move.
struct LibertySearch {
    empty: Bitboard,
    /// Stones known to have a liberty, so that a long group met twice is walked only once.
    free: Bitboard,
    steps: u16,
}

impl LibertySearch {
    /// The group of `stones` at `point`, if it has no liberty. Stops at the first one found.
    fn surrounded(&mut self, point: Point, stones: &Bitboard) -> Option<Bitboard> {
        let mut flood = Flood::new(point, stones);
        while let Some(row) = flood.step() {
            self.steps = self.steps.saturating_add(1);
            if flood.meets(row, &self.empty) || flood.found.row(row) & self.free.row(row) != 0 {
                self.free = self.free | flood.found;
                return None;
            }
        }
        Some(flood.found)
    }
}
