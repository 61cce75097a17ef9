//! Drives several accounts through random calls in all four games, on chain and off, and holds the
//! pallet against a plain model after every step. Some accounts are honest. The others also send
//! calls with bytes changed, which fuzzes decoding, dispatch and each game's state machine.
//!
//! `PARLOUR_FUZZ_SECONDS=300` keeps it trying new seeds for that long.

mod clocks;
mod money;
mod moves;
mod steps;
mod world;

use super::support::*;
use std::collections::BTreeSet;
use std::time::{Duration, Instant};
use world::{Planted, World};

const STEPS: u32 = 4_000;

fn explore(seed: u64, planted: Option<Planted>) -> Result<World, String> {
    externalities().execute_with(|| {
        let mut world = World::new(seed, planted);
        for step in 0..STEPS {
            world.step().map_err(|fault| format!("seed {seed}, step {step}: {fault}"))?;
        }
        Ok(world)
    })
}

#[test]
fn the_three_promises_hold_through_random_play() {
    let seconds = std::env::var("PARLOUR_FUZZ_SECONDS").map_or(0, |text| text.parse().unwrap());
    let until = Instant::now() + Duration::from_secs(seconds);
    let mut seen = BTreeSet::new();
    for seed in (0..).take_while(|seed| *seed < 4 || Instant::now() < until) {
        seen.extend(explore(seed, None).unwrap().seen);
    }
    let wanted = "Go:Score Mastermind:Score Battleship:FleetSunk Chess:Timeout Chess:Resignation \
                  CheatCaught TossRevealed TranscriptSubmitted ChannelClosed MatchFreed";
    let missed: Vec<_> = wanted.split_whitespace().filter(|it| !seen.contains(*it)).collect();
    assert_eq!(missed, [""; 0], "random play only reached {seen:?}");
}

#[test]
fn the_model_catches_a_planted_payout_bug() {
    let fault = explore(0, Some(Planted::WinnerShortChanged)).err().unwrap();
    assert!(fault.contains("should own"), "{fault}");
}

#[test]
fn the_model_catches_a_planted_clock_bug() {
    let fault = explore(0, Some(Planted::CongestionCounts)).err().unwrap();
    assert!(fault.contains("blocks left"), "{fault}");
}
