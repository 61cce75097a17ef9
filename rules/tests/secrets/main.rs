//! Mastermind, Battleship and their commitments.

mod battleship_cheats;
mod battleship_fleets;
mod battleship_play;
mod battleship_setup;
mod harness;
mod mastermind_cheats;
mod mastermind_feedback;
mod mastermind_play;
mod mastermind_setup;
mod vectors;
