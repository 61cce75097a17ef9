//! Players for Parlour: built-in bots for all four games, and seats for other people's engines.
//!
//! | To | Use |
//! |---|---|
//! | answer any question of a [`Driver`](parlour_client::Driver) | [`decide`], with the [`Strength`] of a [`Level`] |
//! | choose a move with no chain | a [`Mind`], and [`chess`], [`go`], [`mastermind`] or [`battleship`] |
//! | seat a chess engine that speaks UCI, or a Go engine that speaks GTP | [`engines`] |
//! | have a built-in bot or an engine find its own matches, and play them | a [`host`] |
//! | limit what a bot may stake, and lose in a day | a [`purse`] |
//! | judge which stones are dead | [`go::likely_dead`] |
//!
//! `docs/bots.md` says how each level plays, and how well.
//!
//! ```no_run
#![doc = include_str!("../examples/opponent.rs")]
//! ```
#![warn(missing_docs)]

mod answers;
pub mod battleship;
pub mod chess;
mod draws;
pub mod engines;
pub mod go;
pub mod host;
mod level;
pub mod mastermind;
mod mind;
pub mod purse;
mod strength;

pub use answers::{chess_moves, decide, go_colour};
pub use level::Level;
pub use mind::{fresh_rng, Mind};
pub use strength::Strength;
