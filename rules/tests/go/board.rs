//! The board alone, and the names of its points.

use crate::game::{drawn, point, points};
use parlour_rules::go::{Board, Colour, ParsePointError, Point};
use parlour_rules::{Positions, Refusal, Table};

#[test]
fn points_have_gtp_names_without_the_letter_i() {
    for (name, column, row) in [("A1", 0, 0), ("H8", 7, 7), ("J9", 8, 8), ("T19", 18, 18)] {
        assert_eq!(point(&name.to_lowercase()), Point { column, row });
        assert_eq!(Point { column, row }.to_string(), name);
    }
    for name in ["", "A", "I5", "A0", "A26", "A+1", "A01", "11", "é1", "A1 ", "pass"] {
        assert_eq!(name.parse::<Point>(), Err(ParsePointError), "{name}");
    }
    assert_eq!(Point { column: 255, row: 255 }.to_string(), "?256");
}

#[test]
fn a_board_has_2_to_19_lines() {
    let sizes = (0..=255).filter(|size| Board::new(*size).is_ok());
    assert!(sizes.eq(2..=19));
    assert_eq!(Board::new(2).unwrap().set(point("C1"), None), Err(Refusal::PointOffBoard));
}

#[test]
fn one_stone_without_liberties_can_capture_four_groups() {
    let mut board = drawn(
        ". . X . .
         . X O X .
         X O . O X
         . X O X .
         . . X . .",
    );
    let mut positions = Positions::default();
    let placed =
        board.play(Colour::Black, point("C3"), &mut Table::new(0, &mut positions)).unwrap();
    assert_eq!(placed.captured.to_vec(), points("C2 B3 D3 C4"));
    assert_eq!(board.group(point("C3")).unwrap().liberties, placed.captured);
}

#[test]
fn a_fingerprint_tells_colours_and_matches_apart() {
    let (black, white) = (drawn("X .\n. ."), drawn("O .\n. ."));
    assert_ne!(black.fingerprint(0), white.fingerprint(0));
    assert_ne!(black.fingerprint(0), black.fingerprint(1));
}

#[test]
fn two_eyes_make_a_group_pass_alive_and_doom_what_is_in_them() {
    let board = drawn(
        ". . . . .
         . . O . .
         . . . . .
         X X X X X
         . X . O .",
    );
    let territory = board.pass_alive_territory(Colour::Black);
    assert_eq!(territory.to_vec(), points("A1 B1 C1 D1 E1 A2 B2 C2 D2 E2"));
    assert_eq!(board.doomed_stones().to_vec(), points("D1"));
}

#[test]
fn a_false_eye_does_not_make_a_group_pass_alive() {
    let board = drawn(
        ". . . . .
         . . . . .
         O O O O .
         X X X O .
         . X . X .",
    );
    assert!(board.pass_alive_territory(Colour::Black).is_empty());
}

#[test]
fn nothing_is_doomed_in_a_seki() {
    let board = drawn(
        "X X . O O
         X X X O O
         X X X O O
         X X X O O
         X X . O O",
    );
    assert!(board.doomed_stones().is_empty());
}
