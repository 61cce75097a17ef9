//! Honest Battleship, and the input that it refuses.

use crate::battleship_setup::*;
use crate::harness::{Match, MATCH};
use codec::MaxEncodedLen;
use parlour_rules::battleship::*;
use parlour_rules::Seat::{self, Challenger, Creator};
use parlour_rules::{BySeat, Owed, Reason, Refusal, Rules, Status};

#[test]
fn both_commit_once_in_either_order_and_then_the_starter_fires() {
    for early in Seat::BOTH {
        let mut game = Match::<State>::new(&small());
        assert_eq!(game.state.status(), Status::Turn(Owed::ByBoth));
        game.refuses(early, Action::Fire(cell("A1")), Refusal::WrongAction);
        assert_eq!(game.play(early, Action::Commit([1; 32])), [Report::Committed]);
        game.refuses(early, Action::Commit([2; 32]), Refusal::NotYourTurn);
        game.play(!early, Action::Commit([2; 32]));
        assert_eq!(game.state.status(), Status::Turn(Owed::By(Creator)));
    }
}

#[test]
fn the_chain_announces_miss_hit_and_sunk() {
    let mut battle = Battle::new(LEGAL);
    for (name, impact) in [("E5", Impact::Miss), ("B3", Impact::Hit(1)), ("A3", Impact::Sunk(1))] {
        for seat in Seat::BOTH {
            let cell = cell(name);
            assert_eq!(battle.shoot(seat, cell), [Report::Answered { cell, impact }]);
        }
    }
    battle.game.play(Creator, Action::Fire(cell("D2")));
    let sea = Sea {
        root: Some(battle.trees.challenger.root()),
        misses: vec![cell("E5")],
        hits: vec![vec![], vec![cell("B3"), cell("A3")]],
        pending: Some(cell("D2")),
        fleet: None,
    };
    assert_eq!(battle.game.state.view().seas.challenger, sea);
}

#[test]
fn bad_input_is_refused_and_forfeits_nothing() {
    let mut battle = Battle::new(LEGAL);
    battle.game.refuses(Challenger, Action::Fire(cell("A1")), Refusal::NotYourTurn);
    battle.game.refuses(Creator, Action::Fire(cell("F1")), Refusal::CellOffBoard);
    battle.game.refuses(Creator, Action::Fire(cell("A6")), Refusal::CellOffBoard);
    battle.game.refuses(Creator, legal_reveal(), Refusal::WrongAction);
    battle.fire_at_creator("A1");
    for (answer, refusal) in [
        (battle.forged("B1", |_, _, _| ()), Refusal::AnswerForOtherCell),
        (battle.forged("A1", |cell, _, _| cell.row = 255), Refusal::CellOffBoard),
        (battle.forged("A1", |_, content, _| *content = Content::Ship(2)), Refusal::ShipOutOfRange),
        (battle.forged("A1", |_, _, proof| proof.truncate(4)), Refusal::WrongProofLength),
        (battle.forged("A1", |_, _, proof| proof.push([0; 32])), Refusal::WrongProofLength),
    ] {
        battle.game.refuses(Creator, answer, refusal);
    }
    battle.game.play(Creator, battle.forged("A1", |_, _, _| ()));
    battle.game.refuses(Creator, Action::Fire(cell("E5")), Refusal::RepeatedShot);
    battle.shoot(Creator, cell("A1"));
    battle.game.refuses(Challenger, Action::Fire(cell("A1")), Refusal::RepeatedShot);

    battle.game.state.resign(Challenger);
    battle.game.refuses(Creator, reveal(&[across("A1")]), Refusal::WrongShipCount);
    battle.game.refuses(Creator, reveal(&[across("A1"); 33]), Refusal::WrongShipCount);
    battle.game.refuses(Creator, reveal(&[across("A1"), down("F1")]), Refusal::CellOffBoard);
    battle.game.play(Creator, legal_reveal());
    battle.game.assert_won(Creator, Reason::Resignation);
}

#[test]
fn random_honest_games_end_with_a_sunk_fleet_and_a_true_opening() {
    let mut rng = fastrand::Rng::with_seed(5);
    let boards = [Options::classic(), Options::loose(), options(12, &[12; 6])];
    for options in boards.into_iter().chain((5..=12).map(|side| options(side, &[side, 2, 1, 1]))) {
        let fleets = BySeat::from_fn(|seat| {
            let placements = random_placements(&options, || rng.u64(..)).unwrap();
            Fleet::new(&options, MATCH, seat, [rng.u8(..); 32], placements).unwrap()
        });
        let mut game = Match::<State>::new(&options);
        let mut last = Creator;
        while let Some(owed) = game.state.status().owed() {
            last = if owed.includes(Creator) { Creator } else { Challenger };
            let action = match game.legal(last) {
                Legal::Commit => Action::Commit(fleets[last].root()),
                Legal::Fire(cells) => Action::Fire(rng.choice(cells).unwrap()),
                Legal::Answer(cell) => fleets[last].answer(cell).unwrap(),
                Legal::Reveal => fleets[last].reveal(),
            };
            game.play(last, action);
        }
        game.assert_won(last, Reason::FleetSunk);
        let seas = game.state.view().seas;
        assert_eq!(seas[last].fleet.as_deref(), Some(fleets[last].placements()));
        let hits: Vec<u8> = seas[!last].hits.iter().map(|cells| cells.len() as u8).collect();
        assert_eq!(hits, options.ships.to_vec());
    }
}

#[test]
fn the_stored_state_is_bounded() {
    assert_eq!(State::max_encoded_len(), 741);
}

#[test]
fn no_stored_state_causes_a_panic() {
    let mut battle = Battle::new(LEGAL);
    let actions = [Action::Fire(cell("A1")), battle.forged("A1", |_, _, _| ()), legal_reveal()];
    battle.game.survives_corruption(&actions);
    battle.fire_at_creator("A1");
    battle.game.survives_corruption(&actions);
    battle.game.play(Creator, actions[1].clone());
    battle.game.state.resign(Challenger);
    battle.game.survives_corruption(&actions);
}
