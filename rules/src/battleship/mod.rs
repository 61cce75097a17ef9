//! Battleship: each player commits to a fleet, proves every answer, and shows the fleet to win.
//!
//! ```
//! use parlour_rules::battleship::{random_placements, Action, Fleet, Options};
//! use parlour_rules::Seat;
//!
//! // A real client takes the placements and the seed from a cryptographic source.
//! let options = Options::classic();
//! let placements = random_placements(&options, || fastrand::u64(..))?;
//! let fleet = Fleet::new(&options, 7, Seat::Creator, [42; 32], placements)?;
//! let commit = Action::Commit(fleet.root());
//! let answer = fleet.answer("B7".parse()?)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cell;
mod fleet;
mod grid;
mod interface;
mod merkle;
mod options;
mod random;
mod sea;
mod state;

pub use cell::ParseCellError;
pub use fleet::Fleet;
pub use grid::{FleetError, Grid};
pub use interface::*;
pub use merkle::{leaf, Tree, LEAF_TAG, NODE_TAG, SALT_TAG};
pub use options::{MAX_PROOF, MAX_SHIPS, MAX_SIDE, MIN_SIDE};
pub use random::{random_placements, shuffle_equal_ships};
pub use state::State;
