//! Every way to cheat or stall at Battleship loses. The creator is the cheat.

use crate::battleship_setup::*;
use crate::harness::{concessions, Match, MATCH};
use parlour_rules::battleship::*;
use parlour_rules::Seat::{Challenger, Creator};
use parlour_rules::{Outcome, Reason, Rules, Status};

const EMPTY: &str = "..... ..... ..... ..... .....";
const SHORT: &str = "00... ..... 11... ..... .....";
const MISSING: &str = "000.. ..... ..... ..... .....";
const BENT: &str = "00... .0... 11... ..... .....";
const SPLIT: &str = "00.0. ..... 11... ..... .....";

/// The creator's game after each way of coming to owe an opening, with the reason for it.
fn claims(picture: &str) -> Vec<(Match<State>, Reason)> {
    let mut sunk = Battle::new(picture);
    sunk.sink_challenger();
    let mut claims = vec![(sunk.game, Reason::FleetSunk)];
    for (concede, reason) in concessions::<State>() {
        let mut battle = Battle::new(picture);
        battle.shoot(Creator, cell("E5"));
        concede(&mut battle.game.state, Challenger);
        claims.push((battle.game, reason));
    }
    assert!(claims.iter().all(|(game, _)| game.state.status() == Status::Proof(Creator)));
    claims
}

#[track_caller]
fn assert_opening_loses(picture: &str, opening: Action, reason: Reason) {
    for (mut game, _) in claims(picture) {
        assert_eq!(game.play(Creator, opening.clone()), []);
        game.assert_won(Challenger, reason);
    }
}

#[test]
fn a_true_opening_wins_for_the_original_reason() {
    for (mut game, reason) in claims(LEGAL) {
        game.play(Creator, legal_reveal());
        game.assert_won(Creator, reason);
    }
}

#[test]
fn a_false_proof_or_one_for_another_cell_loses() {
    let mut battle = Battle::new(LEGAL);
    battle.fire_at_creator("A1");
    for answer in [
        battle.forged("A1", |_, content, _| *content = Content::Water),
        battle.forged("A1", |_, content, _| *content = Content::Ship(1)),
        battle.forged("A1", |_, _, proof| proof[4][0] ^= 1),
        battle.forged("E5", |claimed, _, _| *claimed = cell("A1")),
    ] {
        let mut game = battle.game.clone();
        assert_eq!(game.play(Creator, answer), []);
        game.assert_won(Challenger, Reason::FalseProof);
    }
}

#[test]
fn an_empty_or_short_fleet_runs_out_of_water() {
    for picture in [EMPTY, MISSING] {
        let mut battle = Battle::new(picture);
        battle.sweep();
        battle.game.assert_won(Challenger, Reason::TooManyMisses);
        assert_eq!(battle.game.state.view().seas.creator.misses.len(), 20);
    }
}

#[test]
fn a_short_fleet_that_sinks_the_other_before_its_water_runs_out_loses_at_the_opening() {
    let mut battle = Battle::new(SHORT);
    battle.sweep();
    battle.game.play(Creator, legal_reveal());
    battle.game.assert_won(Challenger, Reason::FalseOpening);
}

#[test]
fn more_hits_on_a_ship_than_it_is_long_lose() {
    let mut battle = Battle::new("0000. ..... 1.... ..... .....");
    battle.sweep();
    battle.game.assert_won(Challenger, Reason::TooManyHits);
}

#[test]
fn an_empty_short_bent_or_split_fleet_cannot_be_opened() {
    for picture in [EMPTY, SHORT, MISSING, BENT, SPLIT] {
        assert_opening_loses(picture, legal_reveal(), Reason::FalseOpening);
    }
}

#[test]
fn a_fleet_moved_before_the_opening_loses() {
    assert_opening_loses(LEGAL, reveal(&[across("A1"), across("A4")]), Reason::FalseOpening);
}

#[test]
fn overlapping_ships_lose() {
    let opening = reveal(&[across("A1"), down("B1")]);
    assert_opening_loses("010.. .1... ..... ..... .....", opening, Reason::IllegalFleet);
}

#[test]
fn an_overhanging_ship_loses_and_does_not_wrap_round() {
    let opening = reveal(&[across("D1"), across("A3")]);
    assert_opening_loses("...00 0.... 11... ..... .....", opening, Reason::IllegalFleet);
    let opening = reveal(&[across("A1"), down("E5")]);
    assert_opening_loses("000.. ..... ..... ..... ....1", opening, Reason::IllegalFleet);
}

#[test]
fn a_winner_who_will_not_open_is_never_paid() {
    for (mut game, reason) in claims(EMPTY) {
        game.state.time_out(Creator);
        match reason {
            Reason::Timeout => {
                assert_eq!(game.state.status(), Status::Over(Outcome::refund(Reason::NoOpening)));
            }
            _ => game.assert_won(Challenger, Reason::NoOpening),
        }
    }
}

#[test]
fn only_a_winner_who_has_committed_has_to_open() {
    let mut game = Match::<State>::new(&small());
    game.play(Creator, Action::Commit([0; 32]));
    let mut timed_out = game.clone();
    timed_out.state.time_out(Challenger);
    assert_eq!(timed_out.state.status(), Status::Proof(Creator));
    game.state.resign(Creator);
    game.assert_won(Challenger, Reason::Resignation);
}

#[test]
fn a_root_copied_from_the_opponent_or_another_match_neither_answers_nor_opens() {
    for (match_id, seat) in [(MATCH, Challenger), (MATCH + 1, Creator)] {
        let mut battle = Battle::with(Tree::new(match_id, seat, SEED, drawn(LEGAL)));
        let mut conceded = battle.game.clone();
        conceded.state.resign(Challenger);
        conceded.play(Creator, legal_reveal());
        conceded.assert_won(Challenger, Reason::FalseOpening);

        battle.sweep();
        battle.game.assert_won(Challenger, Reason::FalseProof);
    }
}
