//! Drives the built `parlour` against the built `parlour-node`, as a user would.
#![cfg(unix)]

mod accounts;
mod bots;
mod calls;
mod consent;
mod demo;
mod engines;
mod harness;
mod hosting;
mod losses;
mod payments;
mod play;
mod refusals;
mod replay;
mod seeks;
mod shapes;
mod stakes;
mod terms;
mod tournaments;
mod web;
