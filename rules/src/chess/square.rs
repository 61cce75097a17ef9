//! The 64 squares.

use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use scale_info::TypeInfo;

macro_rules! squares {
    ($($name:ident)+) => {
        /// A square of the chessboard.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
        #[allow(missing_docs)]
        pub enum Square {
            $($name,)+
        }

        impl Square {
            /// Every square, rank by rank from `A1` to `H8`.
            pub const ALL: [Square; 64] = [$(Square::$name),+];

            pub(super) fn from_cozy(square: cozy_chess::Square) -> Self {
                match square {
                    $(cozy_chess::Square::$name => Square::$name,)+
                }
            }

            pub(super) fn to_cozy(self) -> cozy_chess::Square {
                match self {
                    $(Square::$name => cozy_chess::Square::$name,)+
                }
            }
        }
    };
}

squares! {
    A1 B1 C1 D1 E1 F1 G1 H1
    A2 B2 C2 D2 E2 F2 G2 H2
    A3 B3 C3 D3 E3 F3 G3 H3
    A4 B4 C4 D4 E4 F4 G4 H4
    A5 B5 C5 D5 E5 F5 G5 H5
    A6 B6 C6 D6 E6 F6 G6 H6
    A7 B7 C7 D7 E7 F7 G7 H7
    A8 B8 C8 D8 E8 F8 G8 H8
}

impl Square {
    /// The square on this file and rank, both from 0 to 7.
    pub fn new(file: u8, rank: u8) -> Option<Self> {
        Self::ALL.chunks(8).nth(rank.into())?.get(usize::from(file)).copied()
    }

    /// The square with this place in [`Square::ALL`].
    pub fn from_index(index: u8) -> Option<Self> {
        Self::ALL.get(usize::from(index)).copied()
    }

    /// Its place in [`Square::ALL`].
    pub fn index(self) -> u8 {
        self as u8
    }

    /// Its file, from 0 for the a-file.
    pub fn file(self) -> u8 {
        self.index() % 8
    }

    /// Its rank, from 0 for White's back rank.
    pub fn rank(self) -> u8 {
        self.index() / 8
    }
}
