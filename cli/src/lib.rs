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
pub mod records;
mod saved;
mod signer;
mod terms;
pub mod text;
mod words;

pub use commands::run;
