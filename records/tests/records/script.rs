//! Recorded games as matches.

use crate::{first_record, PGN, SGF};
use parlour_records::{notation, Script, Unhostable};
use parlour_rules::transcript::{Entry, Replay};
use parlour_rules::{chess, go, Game, Refusal, Rules, Seat, State};

/// Plays a script as the chain would.
pub fn play(script: &Script) -> Replay<State> {
    let mut replay = Replay::new(7, &script.game, Seat::Creator).unwrap();
    for (seat, action) in &script.actions {
        assert_eq!(replay.push(&Entry::Act(action.clone())), Ok(*seat));
    }
    replay
}

#[test]
fn a_hosted_game_reads_back_as_it_was_verified() {
    for text in [
        PGN,
        SGF,
        "1. f3 e5 2. g4 Qh4#",
        "1. e4 e5 2. Ke3",
        &"Nf3 Nf6 Ng1 Ng8 ".repeat(5),
        "[FEN \"rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1\"] 1. e4",
        "(;SZ[9];B[aa];W[];B[];W[])",
        "(;SZ[9];B[aa];W[];B[];W[bb];B[])",
        "(;SZ[9];B[aa];W[];B[];W[bb];B[];W[])",
        "(;HA[2]AB[dp][pd];W[aa];B[bb])",
    ] {
        let record = first_record(text);
        let view = play(&record.script().unwrap()).game().view();
        assert_eq!(record.read_back(&view), Some(record.summary), "{text}");
    }
}

#[test]
fn komi_is_read_as_servers_write_it() {
    for (written, komi) in [("6.5", 13), ("7,5", 15), ("-2.50", -5), ("750", 15), ("375", 15)] {
        let script = first_record(format!("(;SZ[13]KM[{written}])")).script().unwrap();
        assert_eq!(script.game, Game::Go(go::Options { size: 13, komi, handicap: 0 }));
    }
}

#[test]
fn a_game_that_the_chain_cannot_host_says_why() {
    for (text, why) in [
        ("[FEN \"7k/8/8/8/8/8/8/KR6\"] 1. Rb2", Unhostable::FenStart),
        (
            "[Variant \"Atomic\"]",
            Unhostable::Unreadable("the variant Atomic is unsupported".into()),
        ),
        ("(;SZ[7];B[aa])", Unhostable::Options(Refusal::BoardSizeOutOfBounds)),
        ("(;KM[6.4];B[aa])", Unhostable::Komi),
        ("(;AB[aa][bb];W[cc])", Unhostable::SetupStones),
        ("(;B[aa];AW[cc])", Unhostable::SetupStones),
        ("(;B[aa];B[bb])", Unhostable::OutOfTurn(2)),
        ("(;B[];W[];B[];W[];B[aa])", Unhostable::GoesOn(4)),
    ] {
        assert_eq!(first_record(text).script(), Err(why), "{text}");
    }
}

#[test]
fn chess_beyond_the_chains_limit_is_verified_but_not_hosted() {
    let mut moves = chess::samples::longest_game();
    let mut game = chess::State::new(Seat::Creator);
    moves.iter().for_each(|chosen| game.play(*chosen).unwrap());
    moves.push(game.moves()[0]);
    let record = first_record(notation::san_line(moves).join(" "));
    assert_eq!(record.summary.moves, 1_025);
    assert_eq!(record.script(), Err(Unhostable::GoesOn(1_024)));
}
