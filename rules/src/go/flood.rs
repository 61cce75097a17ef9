//! Flood fill, a row at a time. Its work follows the shape that it fills, not the board's size.

use super::bitboard::{bit, ones, LINES};
use super::{Bitboard, Point};
use core::iter;

/// A fill in progress.
pub(super) struct Flood<'a> {
    within: &'a Bitboard,
    /// The points reached so far.
    pub found: Bitboard,
    /// The rows with points that the fill has reached but not yet spread from.
    pending: u32,
}

impl<'a> Flood<'a> {
    /// A fill of `within` from one of its points.
    pub fn new(seed: Point, within: &'a Bitboard) -> Self {
        let mut flood = Flood { within, found: Bitboard::default(), pending: 0 };
        flood.reach(seed.row, bit(seed.column));
        flood
    }

    /// A fill of `within` from all of its points that are among `seeds`.
    pub fn from_all(seeds: &Bitboard, within: &'a Bitboard) -> Self {
        let mut flood = Flood { within, found: Bitboard::default(), pending: 0 };
        (0..LINES).for_each(|row| flood.reach(row, seeds.row(row)));
        flood
    }

    fn reach(&mut self, row: u8, columns: u32) {
        let new = columns & self.within.row(row) & !self.found.row(row);
        if new != 0 {
            self.found.add_to_row(row, new);
            self.pending |= bit(row);
        }
    }

    /// Spreads along one row, and returns that row; nothing once the fill is complete.
    pub fn step(&mut self) -> Option<u8> {
        let row = ones(self.pending).next()?;
        self.pending &= !bit(row);
        let columns = spread(self.found.row(row), self.within.row(row));
        self.found.add_to_row(row, columns);
        self.reach(row.wrapping_sub(1), columns);
        self.reach(row.wrapping_add(1), columns);
        Some(row)
    }

    /// Whether the points found in `row` are next to any of `others`.
    pub fn meets(&self, row: u8, others: &Bitboard) -> bool {
        self.found.row(row) & others.neighbours_in_row(row) != 0
    }

    /// Everything that the fill reaches.
    pub fn finish(mut self) -> Bitboard {
        while self.step().is_some() {}
        self.found
    }
}

/// The unbroken runs of `open` that hold any of `seeds`, which must lie within it.
fn spread(seeds: u32, mut open: u32) -> u32 {
    // A carry runs up through a run by itself. Downwards, the reach doubles each time.
    let mut filled = seeds | ((open.wrapping_add(seeds) ^ open) & open);
    for reach in [1, 2, 4, 8, 16] {
        filled |= open & filled.wrapping_shr(reach);
        open &= open.wrapping_shr(reach);
    }
    filled
}

/// The connected parts of a set, in the order of their first points.
pub(super) fn parts(mut rest: Bitboard) -> impl Iterator<Item = Bitboard> {
    iter::from_fn(move || {
        let seed = rest.iter().next()?;
        let part = Flood::new(seed, &rest).finish();
        rest = rest.without(part);
        Some(part)
    })
}
