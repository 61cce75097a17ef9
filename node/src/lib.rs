//! The Parlour chain's node: Aura, GRANDPA and ParityDB, and a relay for off-chain moves.

// The SDK's error types are large, and its closures must return them.
#![allow(clippy::result_large_err)]

mod cli;
mod command;
mod lifeline;
pub mod relay;
mod rpc;
mod service;
mod spec;

pub use command::run;
