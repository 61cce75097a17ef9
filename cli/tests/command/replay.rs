use crate::harness::Desk;
use crate::shapes;
use serde_json::Value;
use std::path::Path;

/// Replays a file, and checks that the chain gives back what `verify` finds and keeps no match live.
fn replay(desk: &Desk, file: &str, code: i32) -> Vec<Value> {
    let live_before = desk.run("matches alice --live --json").objects().len();
    let replayed = desk.run(&format!("replay '{file}' --json")).expect(code).objects();
    let verified = desk.run(&format!("verify '{file}' --json")).expect(code).objects();
    assert_eq!(replayed.len(), verified.len());
    for (mut from_chain, from_file) in replayed.iter().cloned().zip(verified) {
        if from_chain["status"] != "skipped" {
            assert!(from_chain.as_object_mut().unwrap().remove("match").unwrap().is_u64());
            assert_eq!(from_chain, from_file);
        }
    }
    assert_eq!(desk.run("matches alice --live --json").objects().len(), live_before);
    replayed
}

#[test]
fn a_pgn_file_reads_back_as_verify_reads_it_and_a_fen_start_is_skipped() {
    let desk = Desk::with_node();
    let fen = "[FEN \"4k3/8/8/8/8/8/8/R3K3 w - - 0 1\"]\n\n1. Ra7 *";
    desk.write(
        "games.pgn",
        &format!("1. f3 e5 2. g4 Qh4# 0-1\n\n{fen}\n\n1. e4 a6 2. e5 d5 *\n\n1. e4 e5 2. Ke3 *\n"),
    );
    let games = replay(&desk, "games.pgn", 1);
    assert_eq!(
        games.iter().map(|game| &game["status"]).collect::<Vec<_>>(),
        ["checkmate", "skipped", "ongoing", "illegal"]
    );
    assert!(games[1]["reason"].as_str().unwrap().contains("FEN"));
    shapes::check("replay-chess", &games[3]);
    shapes::check("replay-skipped", &games[1]);
    shapes::check("verify-chess", &desk.run("verify games.pgn --json").last());
}

#[test]
fn an_sgf_file_with_a_handicap_and_play_after_two_passes_reads_back() {
    let desk = Desk::with_node();
    desk.write("game.sgf", "(;GM[1]SZ[9]KM[0.5]HA[2]AB[cg][gc];W[aa];B[ab];W[];B[];W[ee];B[ba])");
    let games = replay(&desk, "game.sgf", 0);
    assert_eq!(games[0]["white"], serde_json::json!(["E5"]));
    shapes::check("replay-go", &games[0]);
    shapes::check("verify-go", &desk.json("verify game.sgf"));
}

#[test]
fn real_records_read_back_where_they_are_at_hand() {
    let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/data");
    let files =
        ["chess/lichess-analysed.pgn", "go/played/goquest-9x9-001.sgf"].map(|name| data.join(name));
    for file in files.iter().filter(|file| file.exists()) {
        let games = replay(&Desk::with_node(), file.to_str().unwrap(), 0);
        assert!(games[0]["match"].is_u64(), "{}", games[0]);
    }
}
