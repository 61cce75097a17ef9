//! No text that holds moves is skipped in silence.

use crate::{first_record, outline, records, PGN, SGF};

#[test]
fn moves_outside_any_game_are_a_damaged_game_and_the_rest_are_read() {
    for (stray, quoted) in [
        (";GM[1];B[pd];W[dp]", ";B[pd]"),
        ("(;ff[4] ; B[pd];W[dp](;B[pp])(;B[dd]))", "; B[pd]"),
        ("SZ[19]B[pd]W[dp])", "]B[pd]"),
        ("Game two: 1. e4 e5 2. Nf3\nNc6 3. Bb5 1-0", "1. e4 e5"),
        ("Round 2, 1.Sf3 {best} Sf6 2.Sc3", "1.Sf3 Sf6"),
        ("He played e4, e5, Nf3 and resigned.", "e4, e5, Nf3"),
        ("A forfeit: 1. e4 1-0", "1. e4 1-0"),
    ] {
        for (game, moves) in [(PGN, 10), (SGF, 6)] {
            let text = format!("{game}\n{stray}\n{game}");
            assert_eq!(outline(&*text), format!("{moves}, damaged 0, {moves}"), "{text}");
            let reason = records(text).remove(1).summary.reason.unwrap();
            assert_eq!(reason, format!("text outside any game holds moves: {quoted}"));
            assert_eq!(outline(format!("{game}{stray}")), format!("{moves}, damaged 0"));
        }
    }
}

#[test]
fn prose_and_comments_between_games_are_still_skipped() {
    let prose = "Round 2. 1. Intro 2. Games (;) (Fig[1]) on A4, after 12. Nf3 or B[pd]: 1-0";
    assert_eq!(outline(format!("{PGN}{prose}\n{{1. d4 d5}}\n; 1. c4 c5\n{PGN}")), "10, 10");
    assert_eq!(outline(format!("{SGF}{}\n{SGF}", prose.replace("(;)", ""))), "6, 6");
}

#[test]
fn a_file_may_hold_games_in_both_formats() {
    assert_eq!(outline([PGN, SGF, PGN].concat()), "10, 6, 10");
    assert_eq!(outline([SGF, PGN, SGF].concat()), "6, 10, 6");
    assert_eq!(outline(format!("1. e4 e5\n{SGF}")), "2, 6");
    assert_eq!(outline(format!("{}\n{SGF}", "prose ".repeat(9_000))), "6");
}

#[test]
fn damage_that_would_swallow_moves_is_named() {
    for (text, expected, cause) in [
        ("(;B[aa]C[oops;W[bb];B[cc])", "damaged 1", "a value is never closed"),
        ("(;B[aa]C[C:\\];W[bb];B[cc])", "damaged 1", "a value is never closed"),
        ("(;B[aa];[bb];B[cc])", "damaged 1", "a value has no property"),
        ("(;B[aa](;W[bb])(;W[dd]);W[cc];B[ee])", "damaged 2", "goes on after its variations"),
        ("(;B[aa]);W[bb];B[cc])", "1, damaged 0", "outside any game"),
        ("[Event \"a 1. e4 e5 *", "damaged 0", "a tag at move 1 is never closed"),
        ("1. e4 *\n{oops\n1. d4 d5 *", "1, damaged 0", "a comment between games is never closed"),
        ("1. e4 *\n1. Sf3 d5 2. c4 *", "1, illegal 0", "move 1. Sf3: That is not a chess move"),
    ] {
        assert_eq!(outline(text), expected, "{text}");
        let reason = records(text).pop().unwrap().summary.reason.unwrap();
        assert!(reason.contains(cause), "{reason}");
    }
    assert_eq!(outline("1. Nf3 Nc9 2. d4\n\n1. d4 d5"), "illegal 1, 2");
}

#[test]
fn a_value_that_runs_into_a_move_is_caught_wherever_the_readers_window_ends() {
    for length in (16 << 10) - 24..(16 << 10) + 4 {
        assert_eq!(outline(format!("(;C[{};B[aa];W[bb])", "x".repeat(length))), "damaged 0");
    }
}

#[test]
fn moves_that_are_not_replayed_are_noted() {
    for (text, note) in [
        ("1. f3 e5 2. g4 Qh4# 3. a3 a6", "the record goes on after the game's end, from a3"),
        ("1. f3 e5 2. g4 Qh4# 3. Sc3", "the record goes on after the game's end, from Sc3"),
        ("1. e4 [1. d4 d5] e5", "moves in square brackets are taken for a variation"),
    ] {
        let record = first_record(text);
        assert_eq!((record.fault, record.notes), (None, vec![note.to_owned()]));
    }
    assert!(first_record("1. f3 e5 2. g4 (2. e4) Qh4# [%clk 0:01] 0-1").notes.is_empty());
}
