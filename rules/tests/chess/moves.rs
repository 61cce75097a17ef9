//! Which moves are accepted, and why the others are refused.

use crate::{act, act_as, after, at, legal, uci, BLACK, KIWIPETE, WHITE};
use parlour_rules::chess::{Action, Color, Move, Piece, Promotion, Square, State};
use parlour_rules::Refusal;

fn refusal(fen: &str, text: &str) -> Option<Refusal> {
    act(&mut at(fen), Action::Move(uci(text))).err()
}

#[test]
fn of_all_possible_moves_exactly_those_listed_are_accepted() {
    use Promotion::*;
    for fen in [
        KIWIPETE,
        "r3k2r/8/8/8/8/8/8/R3K2R b KQkq - 0 1",
        "r3k2r/8/8/8/8/8/8/R3K2R w - - 0 1",
        "n1n5/PPPk4/8/8/8/8/4Kppp/5N1N b - - 0 1",
        "4k3/8/8/2PpP3/8/8/8/4K3 w - d6 0 1",
        "8/8/8/KPp4r/8/8/8/4k3 w - c6 0 1",
        "4k3/8/8/8/1b6/5n2/8/R3K2R w KQ - 0 1",
    ] {
        let game = at(fen);
        let listed = legal(&game).moves;
        for (from, to) in Square::ALL.into_iter().flat_map(|from| Square::ALL.map(|to| (from, to)))
        {
            for promotion in [None, Some(Queen), Some(Rook), Some(Bishop), Some(Knight)] {
                let chosen = Move { from, to, promotion };
                let accepted = act(&mut game.clone(), Action::Move(chosen)).is_ok();
                assert_eq!(accepted, listed.contains(&chosen), "{chosen} in {fen}");
            }
        }
    }
}

#[test]
fn a_move_out_of_turn_is_refused() {
    let result = act_as(&mut State::new(WHITE), BLACK, Action::Move(uci("e2e4")));
    assert_eq!(result, Err(Refusal::NotYourTurn));
}

#[test]
fn a_finished_game_lists_no_move_and_takes_none() {
    let mut game = at("4k3/8/8/8/8/8/8/4K3 w - - 100 80");
    assert!(legal(&game).moves.is_empty() && !legal(&game).claim_draw);
    assert_eq!(act(&mut game, Action::Move(uci("e1e2"))), Err(Refusal::GameOver));
    assert_eq!(game.play(uci("e1e2")), Err(Refusal::GameOver));
}

#[test]
fn a_king_cannot_castle_by_taking_its_rook() {
    assert_eq!(refusal(KIWIPETE, "e1g1"), None);
    assert_eq!(refusal(KIWIPETE, "e1h1"), Some(Refusal::IllegalMove));
    assert_eq!(refusal(KIWIPETE, "e1a1"), Some(Refusal::IllegalMove));
}

#[test]
fn a_king_cannot_castle_through_check() {
    let fen = "4kr2/8/8/8/8/8/8/R3K2R w KQ - 0 1";
    assert_eq!(refusal(fen, "e1g1"), Some(Refusal::IllegalMove));
    assert_eq!(refusal(fen, "e1c1"), None);
}

#[test]
fn a_promotion_is_blamed_only_if_the_move_is_otherwise_legal() {
    let fen = "4k3/P7/8/8/8/8/7P/4K3 w - - 0 1";
    assert_eq!(refusal(fen, "a7a8"), Some(Refusal::PromotionMissing));
    assert_eq!(refusal(fen, "a7b8"), Some(Refusal::IllegalMove));
    assert_eq!(refusal(fen, "h2h4q"), Some(Refusal::PromotionNotAllowed));
    assert_eq!(refusal(fen, "h2h5q"), Some(Refusal::IllegalMove));
}

#[test]
fn en_passant_removes_the_pawn_that_passed() {
    let game = after(State::new(WHITE), "e2e4 a7a6 e4e5 d7d5 e5d6");
    assert_eq!(game.piece_on(Square::D5), None);
    assert_eq!(game.piece_on(Square::D6), Some((Piece::Pawn, Color::White)));
}

#[test]
fn origins_leave_out_pinned_pieces_and_castling() {
    let game = at("4k3/8/8/b7/8/2N3N1/8/4K2R w K - 0 1");
    assert_eq!(game.origins(Piece::Knight, Square::E4).collect::<Vec<_>>(), [Square::G3]);
    assert_eq!(game.origins(Piece::King, Square::H1).count(), 0);
}
