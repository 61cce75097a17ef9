//! Drives several accounts through random calls in all four games, on chain and off, and holds the
//! pallet against a plain model after every step. Some accounts are honest. The others also send
//! calls with bytes changed, which fuzzes decoding, dispatch and each game's state machine.
//!
//! `PARLOUR_FUZZ_SECONDS=300` keeps it trying new seeds for that long.

mod absence;
mod clocks;
mod money;
mod moves;
mod steps;
mod world;

use super::support::*;
use absence::{Duel, Harm};
use codec::Encode;
use parlour_rules::Catalog;
use std::collections::BTreeSet;
use std::time::{Duration, Instant};
use world::{Planted, World};

const STEPS: u32 = 4_000;
const DUELS: u64 = 600;

fn explore(seed: u64, planted: Option<Planted>) -> Result<World, String> {
    externalities().execute_with(|| {
        let mut world = World::new(seed, planted);
        for step in 0..STEPS {
            world.step().map_err(|fault| format!("seed {seed}, step {step}: {fault}"))?;
        }
        Ok(world)
    })
}

fn seeds(at_least: u64) -> impl Iterator<Item = u64> {
    let seconds = std::env::var("PARLOUR_FUZZ_SECONDS").map_or(0, |text| text.parse().unwrap());
    let until = Instant::now() + Duration::from_secs(seconds);
    (0..).take_while(move |seed| *seed < at_least || Instant::now() < until)
}

#[test]
fn the_three_promises_hold_through_random_play() {
    // This is by far the slowest test, so its seeds share the cores.
    let every_other = |parity| {
        let seeds = seeds(4).filter(|seed| seed % 2 == parity);
        seeds.flat_map(|seed| explore(seed, None).unwrap().seen).collect::<BTreeSet<_>>()
    };
    let odd = std::thread::spawn(move || every_other(1));
    let mut seen = every_other(0);
    seen.extend(odd.join().unwrap());
    let wanted = "Go:Score Mastermind:Score Battleship:FleetSunk Chess:Timeout Chess:Resignation \
                  CheatCaught TossRevealed TranscriptSubmitted ChannelClosed MatchFreed \
                  TranscriptAccepted PaymentLapsed";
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

#[test]
fn the_three_promises_hold_for_a_player_who_looks_once_in_each_window() {
    let mut played = BTreeSet::new();
    for seed in seeds(DUELS) {
        run(|| {
            let mut duel = Duel::new(seed, false);
            assert_eq!(duel.play(), Ok(()), "seed {seed}");
            if Matches::<Test>::get(ID).is_some_and(|it| it.phase.play().is_some()) {
                let clock = duel.clock.encode()[0];
                played.insert((parlour_rules::State::kind(&duel.game), clock, duel.off_chain));
            }
        });
    }
    assert_eq!(played.len(), (4 + 2) * 3, "not every game, venue and clock: {played:?}");
}

#[test]
fn the_model_finds_each_trick_that_fixed_windows_and_lasting_payments_allow() {
    let harm = |seed| externalities().execute_with(|| Duel::new(seed, true).play().err());
    let found: BTreeSet<_> = (0..DUELS).filter_map(harm).collect();
    let tricks =
        [Harm::NoOpening, Harm::UndisputedLie, Harm::StartedAfterLeaving, Harm::OldTranscript];
    assert!(found.is_superset(&tricks.into()), "{found:?}");
}
