//! The rules of Go.

mod board;
mod cases;
mod effort;
mod ending;
mod game;
mod model;
mod options;
mod properties;
mod refusals;
mod sore_loser;
