//! FEN and UCI text.

use crate::{at, KIWIPETE, WHITE};
use parlour_rules::chess::{FenError, Move, Square, State};

#[test]
fn every_square_survives_text_index_and_coordinates() {
    for square in Square::ALL {
        assert_eq!(square.to_string(), format!("{square:?}").to_lowercase());
        assert_eq!(square.to_string().parse(), Ok(square));
        assert_eq!(Square::from_index(square.index()), Some(square));
        assert_eq!(Square::new(square.file(), square.rank()), Some(square));
    }
    assert_eq!([Square::new(8, 0), Square::new(0, 8), Square::from_index(64)], [None; 3]);
}

#[test]
fn only_strict_uci_is_a_move() {
    for text in ["e2e4", "a7a8q", "h2g1n"] {
        assert_eq!(text.parse::<Move>().unwrap().to_string(), text);
    }
    for text in ["", "e2", "e2e", "E2E4", "e2e9", "i2e4", "e7e8Q", "e7e8k", "e7e8qq", "eé2e4"] {
        assert!(text.parse::<Move>().is_err(), "{text}");
    }
}

#[test]
fn a_fen_as_editors_save_it_is_tidied() {
    for (saved, tidy) in [
        (KIWIPETE, KIWIPETE),
        ("4k3/8/8/8/8/8/8/R3K3", "4k3/8/8/8/8/8/8/R3K3 w - - 0 1"),
        (" 4k3/8/8/8/8/8/8/R3K3  b KQkq e3 0 0 ", "4k3/8/8/8/8/8/8/R3K3 b Q - 0 1"),
        ("r3k3/8/8/8/8/8/8/R3K2R w HAa - 120 99", "r3k3/8/8/8/8/8/8/R3K2R w KQq - 120 99"),
        ("4k3/8/8/3pP3/8/8/8/4K3 w - d6", "4k3/8/8/3pP3/8/8/8/4K3 w - d6 0 1"),
        ("8/8/8/KPp4r/8/8/8/4k3 w - c6", "8/8/8/KPp4r/8/8/8/4k3 w - - 0 1"),
    ] {
        assert_eq!(at(saved).fen(), tidy);
    }
}

#[test]
fn a_bad_fen_is_refused_with_its_reason() {
    for (fen, error) in [
        ("", FenError::Board),
        ("4k3/8/8/8/8/8/4K3", FenError::Board),
        ("4k3/8/8/8/8/8/8/8/4K3", FenError::Board),
        ("4k4/8/8/8/8/8/8/4K3", FenError::Board),
        ("4k2/8/8/8/8/8/8/4K3", FenError::Board),
        ("4k3/8/8/8/8/8/8/4K2X", FenError::Board),
        ("4k3/8/8/8/8/8/8/4K3 x", FenError::SideToMove),
        ("4k3/8/8/8/8/8/8/4K3 w 1", FenError::Castling),
        ("4k3/8/8/8/8/8/8/4K1R1 w G", FenError::Chess960),
        ("4k3/8/8/8/8/8/8/4K3 w - e9", FenError::EnPassant),
        ("4k3/8/8/8/8/8/8/4K3 w - - -1 1", FenError::Counter),
        ("4k3/8/8/8/8/8/8/4K3 w - - 0 1 +0+0", FenError::TooManyFields),
        ("8/8/8/8/8/8/8/4K3", FenError::Kings),
        ("8/8/8/8/8/8/4k3/R3K3", FenError::Impossible),
        ("4k3/4R3/8/8/8/8/8/4K3 w", FenError::Impossible),
        ("P3k3/8/8/8/8/8/8/4K3", FenError::Impossible),
    ] {
        assert_eq!(State::from_fen(fen, WHITE), Err(error), "{fen}");
    }
}
