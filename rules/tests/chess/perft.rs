//! Counts of move sequences, against those that chess programmers have published.

use crate::{at, KIWIPETE};
use std::path::Path;

fn assert_counts(fen: &str, counts: &[u64]) {
    let found: Vec<u64> = (1..=3).map(|depth| at(fen).perft(depth)).collect();
    assert_eq!(found, counts, "{fen}");
}

#[test]
fn well_known_positions_give_their_published_counts() {
    for (fen, counts) in [
        ("rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1", [20, 400, 8_902]),
        (KIWIPETE, [48, 2_039, 97_862]),
        ("8/2p5/3p4/KP5r/1R3p1k/8/4P1P1/8 w - - 0 1", [14, 191, 2_812]),
        ("r3k2r/Pppp1ppp/1b3nbN/nP6/BBP1P3/q4N2/Pp1P2PP/R2Q1RK1 w kq - 0 1", [6, 264, 9_467]),
        ("rnbq1k1r/pp1Pbppp/2p5/8/2B5/8/PPP1NnPP/RNBQK2R w KQ - 1 8", [44, 1_486, 62_379]),
    ] {
        assert_counts(fen, &counts);
    }
}

#[test]
fn a_perft_suite_beside_the_checkout_matches_to_depth_three() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/data/chess/perftsuite.epd");
    let Ok(suite) = std::fs::read_to_string(&path) else {
        return eprintln!("skipped: there is no {}", path.display());
    };
    for line in suite.lines() {
        let mut fields = line.split(';');
        let fen = fields.next().unwrap();
        let count = |field: &str| field.split_whitespace().nth(1).unwrap().parse().unwrap();
        assert_counts(fen, &fields.take(3).map(count).collect::<Vec<_>>());
    }
}
