//! A set of points, one word to a row.

use super::Point;
use alloc::vec::Vec;
use codec::{Decode, DecodeWithMemTracking, Encode, EncodeLike, Input, MaxEncodedLen, Output};
use core::ops::{BitAnd, BitOr};
use core::{array, iter};
use scale_info::{Type, TypeInfo};

/// The lines of the largest board.
pub(super) const LINES: u8 = 19;

const FULL_ROW: u32 = (1 << LINES) - 1;

/// The stored form: point (column, row) is bit `19 × row + column`, lowest bit first.
pub(super) type Packed = [u8; 46];

/// A set of points within 19 × 19.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Bitboard([u32; LINES as usize]);

impl Bitboard {
    /// Every point of a board with `size` lines.
    pub(super) fn square(size: u8) -> Self {
        let row = FULL_ROW.wrapping_shr(LINES.saturating_sub(size).into());
        Bitboard(array::from_fn(|index| if index < size.into() { row } else { 0 }))
    }

    /// The columns that the set has in a row; none if there is no such row.
    pub(super) fn row(&self, row: u8) -> u32 {
        self.0.get(usize::from(row)).copied().unwrap_or(0)
    }

    pub(super) fn add_to_row(&mut self, row: u8, columns: u32) {
        if let Some(word) = self.0.get_mut(usize::from(row)) {
            *word |= columns & FULL_ROW;
        }
    }

    pub(super) fn insert(&mut self, point: Point) {
        self.add_to_row(point.row, bit(point.column));
    }

    /// Whether the point is in the set.
    pub fn contains(&self, point: Point) -> bool {
        self.row(point.row) & bit(point.column) != 0
    }

    /// How many points there are.
    pub fn len(&self) -> u16 {
        self.0.iter().map(|row| row.count_ones() as u16).sum()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.iter().all(|row| *row == 0)
    }

    /// The points, row by row from `A1`.
    pub fn iter(&self) -> impl Iterator<Item = Point> + '_ {
        let rows = self.0.iter().zip(0..LINES);
        rows.flat_map(|(columns, row)| ones(*columns).map(move |column| Point { column, row }))
    }

    /// The points as a list, row by row from `A1`.
    pub fn to_vec(&self) -> Vec<Point> {
        let mut points = Vec::with_capacity(self.len().into());
        self.iter().for_each(|point| points.push(point));
        points
    }

    /// The points that are not in `other`.
    pub fn without(self, other: Bitboard) -> Bitboard {
        self.combine(other, |ours, theirs| ours & !theirs)
    }

    /// The points next to any in the set. On a small board, some may be past the edge.
    pub(super) fn neighbours(&self) -> Bitboard {
        Bitboard(array::from_fn(|row| self.neighbours_in_row(row as u8)))
    }

    pub(super) fn neighbours_in_row(&self, row: u8) -> u32 {
        let across = (self.row(row) << 1) | (self.row(row) >> 1);
        (across | self.row(row.wrapping_sub(1)) | self.row(row.wrapping_add(1))) & FULL_ROW
    }

    /// Whether `point` is next to any in the set.
    pub(super) fn touches(&self, point: Point) -> bool {
        self.neighbours_in_row(point.row) & bit(point.column) != 0
    }

    fn combine(mut self, other: Bitboard, rule: impl Fn(u32, u32) -> u32) -> Bitboard {
        for (ours, theirs) in self.0.iter_mut().zip(&other.0) {
            *ours = rule(*ours, *theirs);
        }
        self
    }

    pub(super) fn pack(&self) -> Packed {
        let mut packed = [0; size_of::<Packed>()];
        let mut rows = self.0.iter();
        let (mut buffer, mut held) = (0u32, 0u8);
        for byte in &mut packed {
            if held < 8 {
                buffer |= rows.next().unwrap_or(&0).wrapping_shl(held.into());
                held = held.wrapping_add(LINES);
            }
            *byte = buffer as u8;
            buffer >>= 8;
            held = held.wrapping_sub(8);
        }
        packed
    }

    fn unpack(packed: &Packed) -> Self {
        let mut bytes = packed.iter().copied().map(u32::from);
        let (mut buffer, mut held) = (0u32, 0u8);
        Bitboard(array::from_fn(|_| {
            while held < LINES {
                buffer |= bytes.next().unwrap_or(0).wrapping_shl(held.into());
                held = held.wrapping_add(8);
            }
            let row = buffer & FULL_ROW;
            buffer >>= LINES;
            held = held.wrapping_sub(LINES);
            row
        }))
    }
}

/// A word with that one bit set; none if it has no such bit.
pub(super) fn bit(index: u8) -> u32 {
    1u32.checked_shl(index.into()).unwrap_or(0)
}

/// The indices of a word's set bits, lowest first.
pub(super) fn ones(mut word: u32) -> impl Iterator<Item = u8> {
    iter::from_fn(move || {
        let lowest = (word != 0).then_some(word.trailing_zeros() as u8);
        word &= word.wrapping_sub(1);
        lowest
    })
}

/// Leaves out points beyond 19 × 19.
impl FromIterator<Point> for Bitboard {
    fn from_iter<Points: IntoIterator<Item = Point>>(points: Points) -> Self {
        let mut set = Bitboard::default();
        points.into_iter().for_each(|point| set.insert(point));
        set
    }
}

impl BitOr for Bitboard {
    type Output = Bitboard;

    fn bitor(self, other: Bitboard) -> Bitboard {
        self.combine(other, u32::bitor)
    }
}

impl BitAnd for Bitboard {
    type Output = Bitboard;

    fn bitand(self, other: Bitboard) -> Bitboard {
        self.combine(other, u32::bitand)
    }
}

impl Encode for Bitboard {
    fn size_hint(&self) -> usize {
        size_of::<Packed>()
    }

    fn encode_to<Out: Output + ?Sized>(&self, output: &mut Out) {
        output.write(&self.pack());
    }
}

impl Decode for Bitboard {
    fn decode<In: Input>(input: &mut In) -> Result<Self, codec::Error> {
        Packed::decode(input).map(|packed| Self::unpack(&packed))
    }
}

impl EncodeLike for Bitboard {}

impl DecodeWithMemTracking for Bitboard {}

impl MaxEncodedLen for Bitboard {
    fn max_encoded_len() -> usize {
        size_of::<Packed>()
    }
}

impl TypeInfo for Bitboard {
    type Identity = Packed;

    fn type_info() -> Type {
        Packed::type_info()
    }
}
