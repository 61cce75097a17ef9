//! Chess by the FIDE laws. `docs/chess.md` describes the game for players.
//!
//! Moves come from `cozy-chess`. Every way in which a game ends is judged here, because that
//! library's clock, hashes and status depart from the laws.
//!
//! ```
//! use parlour_rules::chess::State;
//! use parlour_rules::{Outcome, Reason, Rules, Seat};
//!
//! let mut game = State::new(Seat::Creator);
//! for text in ["f2f3", "e7e5", "g2g4", "d8h4"] {
//!     game.play(text.parse()?)?;
//! }
//! assert_eq!(game.status().outcome(), Some(Outcome::win(Seat::Challenger, Reason::Checkmate)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod fen;
mod interface;
mod material;
mod placement;
mod position;
mod referee;
mod repetition;
#[doc(hidden)]
pub mod samples;
mod square;
mod state;
mod storage;
mod uci;

pub use cozy_chess::{Color, Piece};
pub use fen::FenError;
pub use interface::{Action, Legal, Move, Options, Promotion, Report, View};
pub use square::Square;
pub use state::State;
pub use uci::NotationError;

/// A match is drawn once both players together have made this many moves.
pub const MAX_PLIES: u16 = 1_024;
