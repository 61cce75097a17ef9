//! Seeded games, against a model that keeps every position as text.

use crate::{act, at, legal, outcome, KIWIPETE};
use codec::{Decode, Encode};
use parlour_rules::chess::{Action, Move, State};
use parlour_rules::{Reason, Rules};
use std::collections::HashMap;

/// The fields of a FEN that make two positions the same.
fn identity(game: &State) -> String {
    game.fen().rsplitn(3, ' ').last().unwrap().to_owned()
}

/// A random move, which often takes the player's last one back so that positions repeat.
fn choose(random: &mut fastrand::Rng, game: &State, played: &[Move]) -> Move {
    let moves = legal(game).moves;
    let own_last = played.iter().rev().nth(1);
    own_last
        .map(|last| Move { from: last.to, to: last.from, promotion: None })
        .filter(|back| moves.contains(back) && random.u8(..10) < 7)
        .unwrap_or_else(|| random.choice(moves).unwrap())
}

#[test]
fn repetitions_agree_with_a_model_and_every_state_survives_storage() {
    let starts = [
        KIWIPETE,
        "r3k2r/pppp4/8/1P1P2p1/1p1p2P1/8/P1P1PP2/R3K2R w KQkq - 0 1",
        "1n2k1n1/8/8/8/8/8/8/RN2K1NR w KQ - 0 1",
    ];
    let mut fivefolds = 0;
    for seed in 0..90 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut game = at(random.choice(starts).unwrap());
        let mut seen = HashMap::from([(identity(&game), 1)]);
        let mut played = Vec::new();
        while outcome(&game).is_none() {
            let chosen = choose(&mut random, &game, &played);
            act(&mut game, Action::Move(chosen)).unwrap();
            played.push(chosen);

            let count = *seen.entry(identity(&game)).and_modify(|count| *count += 1).or_insert(1);
            assert_eq!(game.view().occurrences, count, "seed {seed}");
            assert!(count < 5 || outcome(&game).is_some(), "seed {seed}");
            let stored = State::decode(&mut &game.encode()[..]).unwrap();
            assert_eq!((&stored, stored.moves()), (&game, game.moves()), "seed {seed}");
        }
        fivefolds += u32::from(outcome(&game).unwrap().reason == Reason::FivefoldRepetition);
    }
    assert!(fivefolds > 10, "only {fivefolds} games repeated to the end");
}
