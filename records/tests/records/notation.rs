//! Chess moves as they are typed and shown in a terminal.

use parlour_records::notation::{parse_move, san, MoveError};
use parlour_rules::chess::State;
use parlour_rules::{Refusal, Seat};

/// White can castle, promote, take on c3 with a pawn or a bishop, and reach e4 with two knights.
const FEN: &str = "k7/4P3/8/2N3N1/8/2p5/1P1B4/4K2R w K - 0 1";

#[test]
fn moves_are_taken_as_players_type_them() {
    for (spellings, uci) in [
        (&["Nf3", "nf3", "NF3", "g5f3", "G5F3", " g5 f3 ", "g5-f3", "Ng5f3"][..], "g5f3"),
        (&["O-O", "0-0", "o-o", "OO", "e1g1"], "e1g1"),
        (&["e8Q", "e8=Q+", "e8q", "e7e8q", "E8=Q"], "e7e8q"),
        (&["bxc3", "bc3", "b2c3"], "b2c3"),
        (&["Bxc3", "Bc3", "BXC3"], "d2c3"),
        (&["be3", "Be3"], "d2e3"),
        (&["b4", "B4", "B2B4"], "b2b4"),
        (&["Nce4", "nce4"], "c5e4"),
    ] {
        for typed in spellings {
            let chosen = parse_move(FEN, typed).map(|chosen| chosen.to_string());
            assert_eq!(chosen.as_deref(), Ok(uci), "{typed}");
        }
    }
}

#[test]
fn a_move_that_cannot_be_played_says_why() {
    let illegal = MoveError::Refused(Refusal::IllegalMove);
    for (typed, error) in [
        ("", MoveError::NotAMove),
        ("héllo", MoveError::NotAMove),
        ("Ne4", MoveError::Ambiguous),
        ("e8", MoveError::Refused(Refusal::PromotionMissing)),
        ("O-O-O", illegal),
        ("e1h1", illegal),
        ("b2e3", illegal),
        ("b2xe3", illegal),
        ("Bb3", illegal),
    ] {
        assert_eq!(parse_move(FEN, typed), Err(error), "{typed}");
    }
}

#[test]
fn every_move_of_a_random_game_is_read_back_from_its_san() {
    let mut random = fastrand::Rng::with_seed(5);
    let mut game = State::new(Seat::Creator);
    for _ in 0..200 {
        let fen = game.fen();
        for chosen in game.moves() {
            assert_eq!(parse_move(&fen, &san(&fen, chosen)), Ok(chosen), "{fen}");
        }
        game.play(random.choice(game.moves()).unwrap()).unwrap();
    }
    assert_eq!(san(FEN, "e7e8r".parse().unwrap()), "e8=R+");
}
