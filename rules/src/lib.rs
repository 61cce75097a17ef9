//! Chess, Go, Mastermind and Battleship as pure state machines behind one trait, [`Rules`].
//!
//! The crate knows nothing of accounts, money or time. The chain, the command line and the bots
//! all judge with it, so the rules exist once. No input makes it panic, and it uses no floats.
//!
//! ```
//! use parlour_rules::chess::{self, Move, Square};
//! use parlour_rules::{Owed, Positions, Rules, Seat, Status, Table};
//!
//! let mut positions = Positions::default();
//! let mut table = Table::new(0, &mut positions);
//! let mut game = chess::State::start(&chess::Options, Seat::Creator, &mut table)?;
//! let opening = Move { from: Square::E2, to: Square::E4, promotion: None };
//! game.act(Seat::Creator, &chess::Action::Move(opening), &mut table)?;
//! assert_eq!(game.status(), Status::Turn(Owed::By(Seat::Challenger)));
//! # Ok::<(), parlour_rules::Refusal>(())
//! ```
//!
//! Every encoded type here is part of the chain's interface: enum variants are only ever appended.
#![cfg_attr(not(feature = "std"), no_std)]
#![warn(missing_docs)]
#![cfg_attr(
    not(test),
    deny(
        clippy::arithmetic_side_effects,
        clippy::expect_used,
        clippy::float_arithmetic,
        clippy::indexing_slicing,
        clippy::panic,
        clippy::unwrap_used
    )
)]

extern crate alloc;

pub mod battleship;
pub mod carried;
mod catalog;
pub mod channel;
pub mod chess;
pub mod commitment;
mod games;
pub mod go;
pub mod mastermind;
mod memory;
mod outcome;
mod referee;
mod refusal;
mod seat;
pub mod standard;
mod status;
pub mod toss;
pub mod transcript;
mod wire;

pub use bounded_collections::{BoundedVec, ConstU32};
pub use catalog::Catalog;
pub use games::{Action, Game, Kind, Legal, Report, State, View};
pub use memory::{Fingerprint, Memory, Positions};
pub use outcome::{Outcome, Reason, Verdict};
pub use referee::{Acted, Effort, Rules, Table};
pub use refusal::Refusal;
pub use seat::{BySeat, Seat};
pub use status::{Owed, Status};
pub use wire::{Stored, Wire};

/// Names a match. Ids count up from 0 and are never reused.
pub type MatchId = u64;
