use super::support::*;
use parlour_rules::chess::{samples, Action::*, Report, Square::*};

const KNIGHTS_OUT_AND_BACK: &str = "g1f3 g8f6 f3g1 f6g8";

/// Plays one of the rules' own cases on chain.
fn play_case(name: &str) {
    let cases: serde_json::Value =
        serde_json::from_str(include_str!("../../../../rules/tests/chess/cases.json")).unwrap();
    let case = cases.as_array().unwrap().iter().find(|case| case["name"] == name).unwrap();
    start(CHESS, PER_MOVE);
    case["moves"].as_array().unwrap().iter().for_each(|uci| moves(uci.as_str().unwrap()));
}

#[test]
fn the_mating_move_pays_the_winner() {
    run(|| {
        start(CHESS, PER_MOVE);
        moves("e2e4 e7e5 d1h5 b8c6 f1c4 g8f6 h5f7");
        let report = Report::Moved("h5f7".parse().unwrap()).into();
        assert_emitted(Event::Played { id: ID, player: ALICE, turn: 6, report });
        assert_won(Seat::Creator, Reason::Checkmate);
    });
}

#[test]
fn each_bad_move_has_its_own_error() {
    run(|| {
        start(CHESS, PER_MOVE);
        assert_noop!(Games::chess_move(alice(), 9, 0, E2, E4, None), E::UnknownMatch);
        assert_noop!(Games::chess_move(carol(), ID, 0, E2, E4, None), E::NotAPlayer);
        assert_noop!(Games::chess_move(bob(), ID, 0, E7, E5, None), E::NotYourTurn);
        assert_noop!(Games::chess_move(alice(), ID, 1, E2, E4, None), E::StaleTurn);
        assert_noop!(Games::chess_move(alice(), ID, 0, E2, E5, None), E::IllegalMove);
        assert_noop!(Games::go_pass(alice(), ID, 0), E::WrongGame);
        assert_noop!(Games::settle(alice(), ID), E::NothingToSettle);
        assert_noop!(act(Seat::Creator, ClaimDraw), E::NoDrawToClaim);
        assert_noop!(act(Seat::Creator, chess_action("e2e4q")), E::PromotionNotAllowed);
        moves("h2h4 g7g5 h4g5 a7a6 g5g6 a6a5 g6g7 a5a4");
        assert_noop!(act(Seat::Creator, chess_action("g7h8")), E::PromotionMissing);
    });
}

#[test]
fn a_retried_move_is_not_applied_to_a_later_position() {
    run(|| {
        start(CHESS, PER_MOVE);
        moves(KNIGHTS_OUT_AND_BACK);
        assert_noop!(Games::chess_move(alice(), ID, 0, G1, F3, None), E::StaleTurn);
    });
}

#[test]
fn the_chain_finds_a_stalemate() {
    run(|| {
        start(CHESS, PER_MOVE);
        moves("e2e3 a7a5 d1h5 a8a6 h5a5 h7h5 h2h4 a6h6 a5c7 f7f6");
        moves("c7d7 e8f7 d7b7 d8d3 b7b8 d3h7 b8c8 f7g6 c8e6");
        assert_ended(Outcome::draw(Reason::Stalemate));
    });
}

#[test]
fn the_chain_finds_the_other_automatic_draws() {
    let cases = [
        ("fivefold_ends_game", Reason::FivefoldRepetition),
        ("seventy_five_moves_ends_game", Reason::SeventyFiveMoves),
        ("dead_position_insufficient_material", Reason::InsufficientMaterial),
    ];
    for (name, reason) in cases {
        run(|| {
            play_case(name);
            assert_ended(Outcome::draw(reason));
        });
    }
}

#[test]
fn threefold_repetition_and_fifty_moves_are_claimed() {
    let cases = [
        ("threefold_counts_start_position", Reason::ThreefoldRepetition),
        ("fifty_moves_castling_does_not_reset", Reason::FiftyMoves),
    ];
    for (name, reason) in cases {
        run(|| {
            play_case(name);
            assert_ok!(act(to_act(), ClaimDraw));
            assert_ended(Outcome::draw(reason));
        });
    }
}

#[test]
fn a_draw_can_be_claimed_with_the_move_that_brings_it_about() {
    run(|| {
        start(CHESS, PER_MOVE);
        moves(KNIGHTS_OUT_AND_BACK);
        moves("g1f3 g8f6 f3g1");
        assert_noop!(Games::chess_move_and_claim_draw(bob(), ID, 7, F6, H5), E::NoDrawToClaim);
        assert_ok!(Games::chess_move_and_claim_draw(bob(), ID, 7, F6, G8));
        assert_ended(Outcome::draw(Reason::ThreefoldRepetition));
    });
}

#[test]
fn a_timeout_against_a_bare_king_is_a_draw() {
    run(|| {
        play_case("timeout_against_bare_king");
        wait(11);
        assert_ok!(Games::claim_timeout(bob(), ID));
        assert_ended(Outcome::draw(Reason::TimeoutVsInsufficientMaterial));
    });
}

#[test]
fn the_longest_game_is_drawn_and_can_be_replayed_whole() {
    run(|| {
        start(CHESS, PER_MOVE);
        let game = samples::longest_game();
        for step in &game {
            assert_ok!(act(to_act(), Move(*step)));
        }
        assert_ended(Outcome::draw(Reason::MoveLimit));
        let reports = Games::history(ID).into_iter().map(|line| line.report);
        assert!(reports.eq(game.into_iter().map(|step| Report::Moved(step).into())));
    });
}
