//! Parlour in a terminal. `docs/command.md` is the manual.
//!
//! The chain is reached through `parlour-client`. This crate adds what a person or an engine needs
//! on top: boards, typed moves and game [`records`].

mod boards;
mod commands;
mod context;
mod exit;
mod json;
mod names;
mod output;
mod play;
mod qr;
mod saved;
mod signer;
mod terms;
mod words;

pub use commands::run;
pub use parlour_records::{self as records, text};
