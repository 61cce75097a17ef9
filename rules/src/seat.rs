//! The two sides of a match, and a pair indexed by them.

use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use core::ops::{Index, IndexMut, Not};
use scale_info::TypeInfo;

/// One of the two sides of a match. `!seat` is the other. Either may be the one who starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub enum Seat {
    /// The player who created the match.
    Creator,
    /// The player who joined it.
    Challenger,
}

impl Seat {
    /// Both seats, the creator's first.
    pub const BOTH: [Seat; 2] = [Seat::Creator, Seat::Challenger];
}

impl Not for Seat {
    type Output = Seat;

    fn not(self) -> Seat {
        match self {
            Seat::Creator => Seat::Challenger,
            Seat::Challenger => Seat::Creator,
        }
    }
}

/// One value for each seat.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct BySeat<T> {
    /// The creator's value.
    pub creator: T,
    /// The challenger's value.
    pub challenger: T,
}

impl<T> BySeat<T> {
    /// Builds the pair from a function of the seat.
    pub fn from_fn(mut value: impl FnMut(Seat) -> T) -> Self {
        BySeat { creator: value(Seat::Creator), challenger: value(Seat::Challenger) }
    }

    /// The first seat whose value passes the test.
    pub fn find(&self, test: impl Fn(&T) -> bool) -> Option<Seat> {
        Seat::BOTH.into_iter().find(|seat| test(&self[*seat]))
    }

    /// Whether both values pass the test.
    pub fn all(&self, test: impl Fn(&T) -> bool) -> bool {
        test(&self.creator) && test(&self.challenger)
    }
}

impl<T> Index<Seat> for BySeat<T> {
    type Output = T;

    fn index(&self, seat: Seat) -> &T {
        match seat {
            Seat::Creator => &self.creator,
            Seat::Challenger => &self.challenger,
        }
    }
}

impl<T> IndexMut<Seat> for BySeat<T> {
    fn index_mut(&mut self, seat: Seat) -> &mut T {
        match seat {
            Seat::Creator => &mut self.creator,
            Seat::Challenger => &mut self.challenger,
        }
    }
}
