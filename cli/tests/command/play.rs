use crate::harness::{Desk, Ended, ALICE, BOB};
use crate::shapes;
use serde_json::{json, Value};

/// Alice starts and reads words; Bob reads JSON. Returns her output, and the match as exported.
fn play(desk: &Desk, game: &str, alice_types: &str, bob_types: &str) -> (Ended, Value) {
    let id = desk.json(&format!("create {game} --stake 2 --first me -a alice"))["match"].clone();
    let alice = desk.start(&format!("play {id} --stake 2 -a alice")).typing(alice_types);
    let bob = desk.start(&format!("play {id} --json -a bob")).typing(&format!("yes, {bob_types}"));
    let (alice, bob) =
        (alice.finish().expect(0), bob.finish().expect(0).saying("Join, and pay 2 CHIP?"));
    assert!(!alice.output.contains('\x1b'), "a pipe gets no colour");
    let export = desk.json(&format!("export {id}"));
    assert_eq!(bob.last()["winner"], export["winner"]);
    (alice, export)
}

#[test]
fn chess_takes_moves_as_players_write_them_and_asks_again_after_a_mistake() {
    let desk = Desk::with_node();
    let (alice, export) = play(&desk, "chess --clock 10m+5s", "e5, f3, g2g4", "e5, qh4");
    let alice = alice
        .saying("Your opponent played 2... Qh4#")
        .saying("Your opponent won 2 CHIP: checkmate.");
    assert_eq!(export["winner"], BOB);
    shapes::check("export-chess", &export);

    let id = &export["match"];
    desk.run(&format!("export {id}")).expect(0).saying("1. f3 e5 2. g4 Qh4#");
    let (_, hint) = alice.output.split_once("Save the game with: parlour ").unwrap();
    desk.run(hint).expect(0);
    let saved = std::fs::read_to_string(desk.folder.path().join(format!("match-{id}.pgn")));
    assert!(saved.unwrap().contains("Qh4#"));
    desk.run(&format!("export {id} --format sgf")).expect(2);
    shapes::check("export-record", &desk.json(&format!("export {id} --format pgn")));
    shapes::check("export-file", &desk.json(&format!("export {id} -o game.pgn")));
    desk.run(&format!("export {id} -o game.pgn")).expect(2).saying("exists");
    for command in ["show", "watch", "play -a bob"] {
        shapes::check(command.split(' ').next().unwrap(), &desk.json(&format!("{command} {id}")));
    }
    shapes::check("leaderboard", &desk.json("leaderboard chess"));
}

#[test]
fn go_is_counted_once_both_have_named_the_same_dead_groups() {
    let black = "A2, A1, B1, E5, pass, done, done";
    let white = "A1, J9, J8, pass, J9, done";
    let (alice, export) = play(&Desk::with_node(), "go --size 9", black, white);
    alice.saying("You played B1 and captured 1.").saying("Black 81, White 0");
    assert_eq!(
        (&export["winner"], &export["position"]["dead"]),
        (&json!(ALICE), &json!(["J8", "J9"]))
    );
    shapes::check("export-go", &export);
}

#[test]
fn mastermind_gives_feedback_and_reveals_unasked() {
    let (alice, export) =
        play(&Desk::with_node(), "mastermind --rounds 2", "RGBY, 1111", "rgyb, 1 2 3 4, RRRR");
    alice.saying("2 exact, 2 misplaced").saying("You won 2 CHIP");
    assert_eq!(export["position"]["scores"], json!({ "creator": 2, "challenger": 1 }));
    shapes::check("export-mastermind", &export);
}

#[test]
fn a_client_killed_after_its_commitment_finishes_the_match() {
    let desk = Desk::with_node();
    let id = desk.paid_match("battleship --size 5 --ships 2");
    let mut alice = desk.start(&format!("play {id} -a alice")).typing("E5 down, A1 across, done");
    alice.until("You placed a fleet.");
    drop(alice);

    let alice = desk.start(&format!("play {id} -a alice")).typing("C3, C3, C4");
    let bob = desk.start(&format!("play {id} -a bob")).typing("C3 down, done, E5");
    alice
        .finish()
        .expect(0)
        .saying("already fired at C3")
        .saying("You won 1 CHIP: the whole fleet was sunk.");
    bob.finish().expect(0);
    let export = desk.json(&format!("export {id}"));
    assert_eq!(
        export["position"]["seas"]["creator"]["fleet"],
        json!([{ "start": "A1", "heading": "across" }])
    );
    shapes::check("export-battleship", &export);
}

#[test]
fn secrets_carry_a_match_to_another_data_folder() {
    let desk = Desk::with_node();
    let id = desk.paid_match("mastermind");
    desk.start(&format!("play {id} -a alice")).typing("RGBY").until("You made the code");
    desk.start(&format!("play {id} -a bob")).typing("RGBB").until("You guessed");
    let elsewhere = format!("play {id} -a alice --data-dir elsewhere");
    desk.run(&elsewhere).expect(2).saying("not among the saved secrets");

    shapes::check("secrets-export", &desk.json(&format!("secrets export {id} -a alice")));
    shapes::check(
        "secrets-export-file",
        &desk.json(&format!("secrets export {id} -o saved.json -a alice")),
    );
    shapes::check("secrets-import", &desk.json("secrets import saved.json --data-dir elsewhere"));
    let mut alice = desk.start(&elsewhere);
    alice.until("3 exact, 0 misplaced");
    alice.typing("resign").finish().expect(0).saying("resignation");
}

#[test]
fn the_end_of_input_leaves_the_match_to_be_resumed_and_a_draw_can_be_agreed() {
    let desk = Desk::with_node();
    let id = desk.paid_match("chess");
    desk.run(&format!("play {id} -a alice"))
        .expect(4)
        .saying(&format!("parlour play {id} -a alice"));
    let mut alice = desk.start(&format!("play {id} -a alice")).typing("e4, draw");
    alice.until("You offered a draw.");
    desk.start(&format!("play {id} -a bob"))
        .typing("yes")
        .finish()
        .expect(0)
        .saying("Drawn: both agreed.");
    alice.finish().expect(0);
}

#[test]
fn off_chain_players_are_told_to_stay_online() {
    let desk = Desk::with_node();
    let id = desk.json("create chess --off-chain --first me -a alice")["match"].clone();
    let alice = desk.start(&format!("play {id} -a alice")).typing("f3, g4");
    let bob = desk.start(&format!("join {id} --play --json -a bob")).typing("e5, Qh4");
    alice.finish().expect(0).saying("Stay online");
    let last = bob.finish().expect(0).saying("Stay online").last();
    assert_eq!((&last["venue"], &last["reason"]), (&json!("off_chain"), &json!("checkmate")));
}

#[test]
fn no_longer_absence_is_advised_than_an_accepted_transcript_would_leave() {
    let desk = Desk::with_node();
    let created = desk.run("create chess --off-chain --clock 1m --opponent bob -a alice");
    created.expect(0).saying("return once in every 1m");
}

#[test]
fn an_invitee_is_shown_that_no_clock_runs_off_chain() {
    let desk = Desk::with_node();
    let id = desk.create("chess --off-chain --clock 5+3 --opponent bob -a alice");
    let card = desk.run(&format!("show {id} -a bob")).expect(0);
    card.saying("5m plus 3s a move, but only on chain").saying("No clock runs. After 5m of");
    desk.json(&format!("cancel {id} -a bob"));
}

#[test]
fn a_transcript_has_the_clocks_time_and_an_opponent_who_is_present_accepts_it() {
    let desk = Desk::with_node();
    let id = desk.json("create chess --off-chain --clock 2h --first me -a alice")["match"].clone();
    let mut alice = desk.start(&format!("play {id} -a alice")).typing("e4");
    let mut bob = desk.start(&format!("play {id} -a bob"));
    alice.until("Stay online or return once in every 2h");
    bob.until("Your opponent played");
    alice = alice.typing("afk");
    alice.until("It goes on there, or is paid, within 2h.");
    // Her transcript lacks her own move. Bob answers with that, and she has nothing longer.
    bob.until("Your opponent accepted the game as the chain now has it.");
    desk.json(&format!("resign {id} -a bob"));
    alice.finish().expect(0);
}
