//! The games in `cases.json`, each of which a plausible shortcut gets wrong.

use crate::{act, outcome, BLACK, WHITE};
use parlour_rules::chess::{Action, State};
use parlour_rules::{Outcome, Reason, Rules, Verdict};
use serde_json::{json, Value};

fn cases() -> Vec<Value> {
    serde_json::from_str(include_str!("cases.json")).unwrap()
}

fn result(outcome: Option<Outcome>) -> &'static str {
    match outcome.map(|outcome| outcome.verdict) {
        None => "*",
        Some(Verdict::Win(WHITE)) => "1-0",
        Some(Verdict::Win(BLACK)) => "0-1",
        Some(Verdict::Draw) => "1/2-1/2",
        Some(Verdict::Refund) => "refund",
    }
}

fn end(reason: Reason) -> &'static str {
    match reason {
        Reason::Checkmate => "checkmate",
        Reason::FivefoldRepetition => "fivefold_repetition",
        Reason::SeventyFiveMoves => "seventyfive_moves",
        Reason::InsufficientMaterial => "insufficient_material",
        _ => "another end",
    }
}

fn check(name: &str) {
    let case = cases().into_iter().find(|case| case["name"] == name).unwrap();
    let mut game = State::new(WHITE);
    let mut accepted = true;
    for text in case["moves"].as_array().unwrap() {
        assert!(accepted, "the move before {text} was refused");
        let chosen = text.as_str().unwrap().parse();
        accepted = chosen.is_ok_and(|chosen| act(&mut game, Action::Move(chosen)).is_ok());
    }

    let view = game.view();
    let mut timed_out = game.clone();
    timed_out.time_out(game.to_move());
    let found = json!({
        "last_move": if accepted { "legal" } else { "illegal" },
        "result": result(outcome(&game)),
        "end": outcome(&game).map(|outcome| end(outcome.reason)),
        "occurrences": view.occurrences,
        "halfmove_clock": view.fen.split(' ').nth(4).unwrap().parse::<u16>().unwrap(),
        "draw_claimable": view.draw_claimable,
        "if_side_to_move_times_out": result(outcome(&timed_out)),
        "fen": view.fen,
    });
    for (field, expected) in case["expect"].as_object().unwrap() {
        assert_eq!(found.get(field), Some(expected), "{field}: {}", case["why"]);
    }
}

macro_rules! tests {
    ($($test:ident => $name:literal,)+) => {
        $(#[test]
        fn $test() {
            check($name);
        })+

        #[test]
        fn every_case_has_a_test() {
            let names: Vec<Value> = cases().iter().map(|case| case["name"].clone()).collect();
            assert_eq!(names, [$($name),+]);
        }
    };
}

tests! {
    the_starting_position_counts_towards_threefold
        => "threefold_counts_start_position",
    a_double_push_that_nothing_can_take_counts_towards_threefold
        => "threefold_after_double_push_no_capturer",
    a_bishop_beside_a_double_push_is_no_en_passant_right
        => "threefold_bishop_beside_double_push",
    a_position_with_a_legal_en_passant_is_another_position
        => "no_threefold_en_passant_was_legal",
    the_fifth_occurrence_ends_the_game
        => "fivefold_ends_game",
    mate_on_the_hundredth_quiet_ply_wins
        => "mate_on_halfmove_100",
    castling_does_not_reset_the_fifty_moves
        => "fifty_moves_castling_does_not_reset",
    seventy_five_quiet_moves_end_the_game
        => "seventy_five_moves_ends_game",
    castling_is_the_kings_move_of_two_squares
        => "castle_in_standard_uci",
    a_rook_from_e1_to_g1_does_not_castle
        => "rook_e1g1_is_not_castling",
    a_promotion_must_name_its_piece
        => "promotion_needs_a_piece",
    a_pawn_can_underpromote_as_it_captures
        => "underpromotion_with_capture",
    a_plain_move_takes_no_promotion_suffix
        => "promotion_suffix_on_plain_move",
    a_timeout_against_a_bare_king_is_a_draw
        => "timeout_against_bare_king",
    a_timeout_against_one_minor_piece_loses_if_one_has_a_pawn
        => "timeout_against_lone_minor_with_own_pawn",
    insufficient_material_ends_the_game
        => "dead_position_insufficient_material",
}
