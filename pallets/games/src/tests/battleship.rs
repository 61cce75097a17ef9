use super::support::*;
use parlour_rules::battleship::{
    self, Action::*, Cell, Content, Grid, Heading, Options, Placement, Tree,
};
use parlour_rules::BoundedVec;
use Seat::{Challenger, Creator};

const SEED: [u8; 32] = [5; 32];

/// The top rows of a board, with a digit for each ship's cells.
const HONEST: &str = "000.. 11...";

fn options(side: u8, ships: &[u8]) -> Options {
    Options { side, ships: BoundedVec::truncate_from(ships.to_vec()) }
}

fn cell(name: &str) -> Cell {
    name.parse().unwrap()
}

fn across(first: &str, second: &str) -> Vec<Placement> {
    [first, second].map(|start| Placement { start: cell(start), heading: Heading::Across }).to_vec()
}

fn board(id: MatchId, seat: Seat, rows: &str) -> Tree {
    let content = |cell: Cell| {
        let mark = rows
            .split(' ')
            .nth(cell.row.into())
            .and_then(|row| row.chars().nth(cell.column.into()));
        mark.and_then(|mark| mark.to_digit(10))
            .map_or(Content::Water, |ship| Content::Ship(ship as u8))
    };
    Tree::new(id, seat, SEED, Grid::from_fn(5, content))
}

/// Alice, who fires first, has an honest board, and Bob has this one.
fn against(bobs: Tree, test: impl FnOnce(&BySeat<Tree>)) {
    run(|| {
        start(Game::Battleship(options(5, &[3, 2])), PER_MOVE);
        let boards = BySeat { creator: board(ID, Creator, HONEST), challenger: bobs };
        for seat in Seat::BOTH {
            assert_ok!(act(seat, Commit(boards[seat].root())));
        }
        test(&boards);
    });
}

fn bob_has(rows: &str) -> Tree {
    board(ID, Challenger, rows)
}

fn shots(boards: &BySeat<Tree>, line: &str) {
    for target in line.split_whitespace().map(cell) {
        let shooter = to_act();
        assert_ok!(act(shooter, Fire(target)));
        assert_ok!(act(!shooter, boards[!shooter].answer(target).unwrap()));
    }
}

const BOB_SINKS_ALL: &str = "E5 A1 D5 B1 C5 C1 B5 A2 A5 B2";

fn reveal(
    seat: Seat,
    placements: Vec<Placement>,
) -> frame_support::dispatch::DispatchResultWithPostInfo {
    act(seat, Reveal { seed: SEED, placements })
}

#[test]
fn options_out_of_bounds_have_their_own_errors() {
    run(|| {
        assert_noop!(try_create(options(13, &[2])), E::SideOutOfBounds);
        assert_noop!(try_create(options(5, &[])), E::FleetOutOfBounds);
        assert_noop!(try_create(options(5, &[5, 5, 5])), E::FleetDoesNotFit);
    });
}

#[test]
fn both_commitments_share_one_turn_and_one_deadline() {
    run(|| {
        start(Game::Battleship(Options::classic()), PER_MOVE);
        wait(6);
        assert_ok!(Games::battleship_commit(bob(), ID, 0, [1; 32]));
        assert_noop!(Games::battleship_commit(bob(), ID, 0, [2; 32]), E::NotYourTurn);
        assert_eq!(timing().time_left, BySeat { creator: Some(4), challenger: None });
        assert_ok!(Games::battleship_commit(alice(), ID, 0, [1; 32]));
        assert_eq!((play().turn, timing().time_left.creator), (1, Some(10)));
    });
}

#[test]
fn the_winner_is_paid_only_after_opening_their_fleet() {
    against(bob_has(HONEST), |boards| {
        shots(boards, BOB_SINKS_ALL);
        let report =
            battleship::Report::Answered { cell: cell("B2"), impact: battleship::Impact::Sunk(1) }
                .into();
        assert_emitted(Event::Played { id: ID, player: ALICE, turn: 20, report });
        assert_emitted(Event::RevealDue { id: ID, player: BOB, window: 180 });
        assert_noop!(Games::settle(bob(), ID), E::NothingToSettle);
        assert_noop!(reveal(Challenger, Vec::new()), E::WrongShipCount);
        assert_ok!(reveal(Challenger, across("A1", "A2")));
        assert_won(Challenger, Reason::FleetSunk);
    });
}

#[test]
fn bad_input_is_refused_and_forfeits_nothing() {
    against(bob_has(HONEST), |boards| {
        shots(boards, "A1 A1");
        assert_noop!(act(Creator, Fire(cell("F1"))), E::CellOffBoard);
        assert_noop!(act(Creator, Fire(cell("A1"))), E::RepeatedShot);
        assert_ok!(act(Creator, Fire(cell("B1"))));
        assert_noop!(
            act(Challenger, boards.challenger.answer(cell("E5")).unwrap()),
            E::AnswerForOtherCell
        );
        let answer = |content, hashes| Answer {
            cell: cell("B1"),
            content,
            salt: SEED,
            proof: vec![[0; 32]; hashes],
        };
        assert_noop!(act(Challenger, answer(Content::Ship(2), 5)), E::ShipOutOfRange);
        assert_noop!(act(Challenger, answer(Content::Water, 4)), E::WrongProofLength);
    });
}

#[test]
fn calling_a_hit_a_miss_with_its_own_or_another_cells_proof_forfeits_the_stake() {
    for source in ["A1", "E5"] {
        against(bob_has(HONEST), |boards| {
            assert_ok!(act(Creator, Fire(cell("A1"))));
            let Ok(Answer { salt, proof, .. }) = boards.challenger.answer(cell(source)) else {
                panic!()
            };
            assert_ok!(act(
                Challenger,
                Answer { cell: cell("A1"), content: Content::Water, salt, proof }
            ));
            assert_caught(Challenger, Reason::FalseProof);
        });
    }
}

#[test]
fn a_commitment_copied_from_the_opponent_or_another_match_forfeits_the_stake() {
    for copied in [board(ID, Creator, HONEST), board(ID + 1, Challenger, HONEST)] {
        against(copied, |boards| {
            shots(boards, "A1");
            assert_caught(Challenger, Reason::FalseProof);
        });
    }
}

#[test]
fn an_empty_short_bent_or_split_fleet_cannot_be_opened() {
    for rows in ["", "00... 11...", "00... 110..", "00.0. 11..."] {
        against(bob_has(rows), |boards| {
            shots(boards, BOB_SINKS_ALL);
            assert_ok!(reveal(Challenger, across("A1", "A2")));
            assert_caught(Challenger, Reason::FalseOpening);
        });
    }
}

#[test]
fn overlapping_or_overhanging_ships_forfeit_the_stake() {
    for (rows, placements) in [("011..", across("A1", "B1")), ("...00 11...", across("D1", "A2"))] {
        against(bob_has(rows), |boards| {
            shots(boards, BOB_SINKS_ALL);
            assert_ok!(reveal(Challenger, placements));
            assert_caught(Challenger, Reason::IllegalFleet);
        });
    }
}

#[test]
fn more_misses_or_hits_than_the_fleet_allows_forfeit_the_stake() {
    against(bob_has(""), |boards| {
        let cells: Vec<_> = options(5, &[]).cells().map(|cell| cell.to_string()).collect();
        for (hers, his) in cells.iter().zip(cells.iter().rev()).take(20) {
            shots(boards, &format!("{hers} {his}"));
        }
        shots(boards, &cells[20]);
        assert_caught(Challenger, Reason::TooManyMisses);
    });
    against(bob_has("111.."), |boards| {
        shots(boards, "A1 E5 B1 E4 C1");
        assert_caught(Challenger, Reason::TooManyHits);
    });
}

#[test]
fn a_winner_who_will_not_open_loses() {
    against(bob_has(""), |_| {
        assert_ok!(Games::offer_draw(alice(), ID));
        assert_ok!(Games::resign(alice(), ID));
        assert_noop!(Games::answer_draw(bob(), ID, true), E::AlreadyDecided);
        wait(181);
        assert_ok!(Games::claim_timeout(alice(), ID));
        assert_won(Creator, Reason::NoOpening);
    });
}

#[test]
fn a_win_on_time_needs_the_fleet_too_or_both_are_refunded() {
    for opens in [true, false] {
        against(bob_has(HONEST), |_| {
            wait(11);
            assert_ok!(Games::claim_timeout(bob(), ID));
            wait(180);
            if opens {
                assert_ok!(reveal(Challenger, across("A1", "A2")));
                return assert_won(Challenger, Reason::Timeout);
            }
            wait(1);
            assert_ok!(Games::claim_timeout(carol(), ID));
            assert_ended(Outcome::refund(Reason::NoOpening));
        });
    }
}

#[test]
fn resigning_while_the_winner_is_away_leaves_them_a_whole_move_to_open_their_fleet() {
    for clock in SLOW_CLOCKS {
        run(|| {
            start(Game::Battleship(options(5, &[3, 2])), clock);
            assert_ok!(act(Creator, Commit(board(ID, Creator, HONEST).root())));
            assert_ok!(Games::resign(bob(), ID));
            let window = timing().time_left.creator.unwrap();
            assert_emitted(Event::RevealDue { id: ID, player: ALICE, window });
            wait(SLOW);
            assert_noop!(Games::claim_timeout(bob(), ID), E::DeadlineNotPassed);
            assert_ok!(reveal(Creator, across("A1", "A2")));
            assert_won(Creator, Reason::Resignation);
        });
    }
}

#[test]
fn a_reveal_lasts_as_long_as_a_bank_that_has_grown() {
    run(|| {
        start(Game::Battleship(options(5, &[3, 2])), Clock::Bank { base: 200, increment: 100 });
        for seat in Seat::BOTH {
            assert_ok!(act(seat, Commit(board(ID, seat, HONEST).root())));
        }
        assert_ok!(act(Creator, Fire(cell("E5"))));
        assert_ok!(Games::resign(bob(), ID));
        assert_emitted(Event::RevealDue { id: ID, player: ALICE, window: 400 });
        assert_eq!(timing().clock, Clock::PerMove { limit: 400 });
        wait(401);
        assert_ok!(Games::claim_timeout(bob(), ID));
        assert_won(Challenger, Reason::NoOpening);
    });
}
