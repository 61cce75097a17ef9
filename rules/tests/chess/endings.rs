//! Every way in which a game ends.

use crate::storage::with_plies;
use crate::{act, after, at, legal, outcome, uci, BLACK, WHITE};
use parlour_rules::chess::{samples, Action, Move, Piece, Report, State, MAX_PLIES};
use parlour_rules::{Outcome, Reason, Refusal, Rules};

const ONE_SHORT_OF_THREEFOLD: &str = "g1f3 g8f6 f3g1 f6g8 g1f3 g8f6 f3g1";

fn draw(reason: Reason) -> Option<Outcome> {
    Some(Outcome::draw(reason))
}

#[test]
fn stalemate_is_a_draw() {
    let game = after(at("7k/8/8/6Q1/8/8/8/K7 w - - 0 1"), "g5g6");
    assert_eq!(outcome(&game), draw(Reason::Stalemate));
}

#[test]
fn mate_outranks_the_seventy_five_move_rule() {
    let game = at("7k/8/6K1/8/8/8/8/R7 w - - 149 90");
    assert_eq!(outcome(&after(game.clone(), "a1a8")), Some(Outcome::win(WHITE, Reason::Checkmate)));
    assert_eq!(outcome(&after(game, "a1a7")), draw(Reason::SeventyFiveMoves));
}

#[test]
fn threefold_repetition_is_claimed_as_it_stands() {
    let mut game = after(State::new(WHITE), ONE_SHORT_OF_THREEFOLD);
    assert_eq!(act(&mut game, Action::ClaimDraw), Err(Refusal::NoDrawToClaim));
    let mut game = after(game, "f6g8");
    assert!(legal(&game).claim_draw);
    assert_eq!(act(&mut game, Action::ClaimDraw), Ok(vec![Report::DrawClaimed]));
    assert_eq!(outcome(&game), draw(Reason::ThreefoldRepetition));
}

#[test]
fn a_claim_with_a_move_is_accepted_whole_or_not_at_all() {
    let mut game = after(State::new(WHITE), ONE_SHORT_OF_THREEFOLD);
    assert_eq!(legal(&game).claim_draw_with, [uci("f6g8")]);
    let mut claim_with = |text| act(&mut game, Action::MoveAndClaimDraw(uci(text)));
    assert_eq!(claim_with("f6e4"), Err(Refusal::NoDrawToClaim));
    assert_eq!(claim_with("f6f5"), Err(Refusal::IllegalMove));
    assert_eq!(claim_with("f6g8"), Ok(vec![Report::Moved(uci("f6g8")), Report::DrawClaimed]));
    assert_eq!(outcome(&game), draw(Reason::ThreefoldRepetition));
}

#[test]
fn fifty_moves_are_claimed_with_the_move_that_completes_them() {
    let mut game = at("7k/8/6K1/8/8/8/8/R7 w - - 99 90");
    assert_eq!(act(&mut game, Action::ClaimDraw), Err(Refusal::NoDrawToClaim));
    act(&mut game, Action::MoveAndClaimDraw(uci("a1a7"))).unwrap();
    assert_eq!(outcome(&game), draw(Reason::FiftyMoves));
}

#[test]
fn a_mate_stands_although_a_draw_was_claimed_with_it() {
    let (mut game, mate) = (at("7k/8/6K1/8/8/8/8/R7 w - - 99 90"), uci("a1a8"));
    assert!(!legal(&game).claim_draw_with.contains(&mate));
    assert_eq!(act(&mut game, Action::MoveAndClaimDraw(mate)), Ok(vec![Report::Moved(mate)]));
    assert_eq!(outcome(&game), Some(Outcome::win(WHITE, Reason::Checkmate)));
}

#[test]
fn a_lost_castling_right_makes_another_position() {
    let shuffle = "h1g1 e8d8 g1h1 d8e8 h1g1 e8d8 g1h1 d8e8";
    assert_eq!(after(at("4k3/8/8/8/8/8/8/4K2R w K - 0 1"), shuffle).view().occurrences, 2);
    assert_eq!(after(at("4k3/8/8/8/8/8/8/4K2R w - - 0 1"), shuffle).view().occurrences, 3);
}

#[test]
fn knights_that_have_swapped_squares_repeat_the_position() {
    let game = at("4k3/8/8/8/8/2N2N2/8/4K3 w - - 0 1");
    let game = after(game, "c3e4 e8d8 f3d4 d8c8 e4g5 c8b8 d4b5 b8c8 g5f3 c8d8 b5c3 d8e8");
    assert_eq!(game.view().occurrences, 2);
}

#[test]
fn a_resignation_loses_even_to_a_bare_king() {
    let mut game = at("4k3/8/8/8/8/8/8/R3K3 b - - 0 1");
    game.resign(WHITE);
    assert_eq!(outcome(&game), Some(Outcome::win(BLACK, Reason::Resignation)));
}

#[test]
fn a_timeout_loses_only_to_material_that_could_mate() {
    let lost = Some(Outcome::win(WHITE, Reason::Timeout));
    let saved = draw(Reason::TimeoutVsInsufficientMaterial);
    for (board, expected) in [
        ("4k3/8/8/8/8/8/8/1N2K1N1", lost),
        ("r3k3/8/8/8/8/8/8/1N2K3", lost),
        ("q3k3/8/8/8/8/8/8/1N2K3", saved),
        ("r3k3/8/8/8/8/8/8/2B1K3", saved),
        ("1n2k3/8/8/8/8/8/8/2B1K3", lost),
        ("2b1k3/8/8/8/8/8/8/2B1K3", lost),
        ("4kb2/8/8/8/8/8/8/2B1K3", draw(Reason::InsufficientMaterial)),
    ] {
        let mut game = at(&format!("{board} b"));
        game.time_out(BLACK);
        assert_eq!(outcome(&game), expected, "{board}");
    }
}

#[test]
fn a_match_is_drawn_at_the_limit_but_a_record_goes_on() {
    let (mut in_match, mut on_record) = (State::new(WHITE), State::new(WHITE));
    for chosen in samples::longest_game() {
        act(&mut in_match, Action::Move(chosen)).unwrap();
        on_record.play(chosen).unwrap();
    }
    assert_eq!(in_match.view().plies, MAX_PLIES);
    assert_eq!(outcome(&in_match), draw(Reason::MoveLimit));
    assert_eq!(outcome(&on_record), None);
}

#[test]
fn mate_outranks_the_limit() {
    let game = with_plies(&after(State::new(WHITE), "f2f3 e7e5 g2g4"), MAX_PLIES - 1);
    assert_eq!(outcome(&after(game.clone(), "d8h4")), Some(Outcome::win(BLACK, Reason::Checkmate)));
    assert_eq!(outcome(&after(game, "d8g5")), draw(Reason::MoveLimit));
}

#[test]
fn the_dearest_game_stops_one_knight_move_short_of_seventy_five_moves() {
    let mut game = State::new(WHITE);
    for chosen in samples::dearest_game() {
        act(&mut game, Action::Move(chosen)).unwrap();
    }
    assert_eq!((game.view().plies, outcome(&game)), (149, None));
    let is_quiet_jump = |chosen: &Move| {
        game.piece_on(chosen.from).unwrap().0 == Piece::Knight && game.piece_on(chosen.to).is_none()
    };
    let last = game.moves().into_iter().find(is_quiet_jump).unwrap();
    act(&mut game, Action::Move(last)).unwrap();
    assert_eq!(outcome(&game), draw(Reason::SeventyFiveMoves));
}
