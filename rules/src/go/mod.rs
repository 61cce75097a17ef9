//! Go, counted by area, with positional superko and without suicide. `docs/go.md` has the rules.
//!
//! [`State`] is a whole game. [`Board`] is the board alone, for clients that judge a record or
//! search for a move.

mod benson;
mod bitboard;
mod board;
mod colour;
mod flood;
mod handicap;
mod interface;
mod marking;
mod options;
mod play;
mod point;
#[doc(hidden)]
pub mod samples;
mod scoring;
mod state;
mod superko;

pub use bitboard::Bitboard;
pub use board::{Board, Group, Placed};
pub use colour::{ByColour, Colour};
pub use interface::{Action, Legal, Options, Point, Proposal, Report, Score, Stage, View};
pub use marking::MAX_PROPOSALS;
pub use play::{ORDINARY_CAPTURES, ORDINARY_STEPS};
pub use point::ParsePointError;
pub use state::State;
pub use superko::POSITION_TAG;
