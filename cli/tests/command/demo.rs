use crate::harness::{Desk, ALICE, BOB};
use crate::shapes;
use serde_json::Value;

fn demo(desk: &Desk, arguments: &str, reasons: &[&str]) -> Value {
    let last = desk.json(&format!("demo {arguments}"));
    assert_eq!(last["stake"], "1");
    assert_eq!(last["unusual"], Value::Array(Vec::new()));
    assert!(reasons.iter().any(|reason| last["reason"] == *reason), "{last}");
    assert!(
        last["winner"] == ALICE || last["winner"] == BOB || last["result"] == "drawn",
        "{last}"
    );
    let on_chain = desk.json(&format!("show {}", last["match"]));
    assert_eq!((&on_chain["winner"], &on_chain["reason"]), (&last["winner"], &last["reason"]));
    last
}

const CHESS_ENDINGS: &[&str] =
    &["checkmate", "stalemate", "insufficient_material", "threefold_repetition", "fifty_moves"];

#[test]
fn a_demo_of_chess_go_or_mastermind_is_played_out() {
    let desk = Desk::with_node();
    demo(&desk, "chess", CHESS_ENDINGS);
    demo(&desk, "go", &["score", "move_limit"]);
    demo(&desk, "mastermind --level 3,1", &["score"]);
}

#[test]
fn a_demo_of_battleship_ends_with_a_sunk_fleet() {
    let mut last = demo(&Desk::with_node(), "battleship", &["fleet_sunk"]);
    // Which fleet is revealed is chance. The scripted games guard the positions.
    last.as_object_mut().unwrap().remove("position").unwrap();
    shapes::check("demo", &last);
}

#[test]
fn off_chain_chess_takes_14_transactions_at_most_and_only_its_players_can_export_it() {
    let desk = Desk::with_node();
    let last = demo(&desk, "chess --off-chain", CHESS_ENDINGS);
    assert_eq!(last["venue"], "off_chain");
    assert!(last["transactions"].as_u64().unwrap() <= 14, "{last}");

    let id = &last["match"];
    desk.run(&format!("export {id}")).expect(1).saying("only its players");
    for player in ["alice", "bob"] {
        desk.json(&format!("export {id} -o {player}.pgn -a {player}"));
        assert_eq!(desk.json(&format!("verify {player}.pgn"))["fen"], last["position"]["fen"]);
    }
}
