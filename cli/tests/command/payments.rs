//! How long a player is bound, and leaving a match that has not started.

use crate::harness::Desk;
use serde_json::{json, Value};

/// A match for 2 CHIP that Alice starts and Bob has joined, and that neither has paid.
fn agreed(desk: &Desk, game: &str) -> Value {
    let id = desk.json(&format!("create {game} --stake 2 --first me -a alice"))["match"].clone();
    desk.json(&format!("join {id} -a bob"));
    id
}

#[test]
fn paying_says_how_long_it_binds_how_often_to_look_and_what_a_tip_may_cost() {
    let desk = Desk::with_node();
    let id = agreed(&desk, "chess --clock 2h");
    desk.run(&format!("pay {id} -a alice"))
        .expect(0)
        .saying("Your payment binds for 2h.")
        .saying("once in every 2h, and you can't lose by being away")
        .saying("a tip of up to 0.02 CHIP")
        .saying("Keep 0.6 CHIP free")
        .saying(&format!("Cancel with: parlour cancel {id} -a alice"));
    let shown = desk.json(&format!("show {id}"));
    assert_eq!(shown["deadlines"]["payment"], 7_200);
    assert_eq!(shown["deadlines"]["reveal"], json!({ "creator": 7_200, "challenger": 7_200 }));
    assert_eq!(shown["tip_cap"], "0.02");
    desk.json(&format!("cancel {id} -a alice"));
}

#[test]
fn a_lapsed_payment_is_told_of_and_made_again_unasked() {
    let desk = Desk::with_node();
    let id = agreed(&desk, "chess --clock 1m");
    desk.json(&format!("pay {id} -a alice"));
    let mut alice = desk.start(&format!("play {id} -a alice"));
    alice.until("Your payment binds for 5m.");
    desk.pass_blocks(301);
    alice.until("Your payment has lapsed");
    desk.run(&format!("pay {id} -a bob"))
        .expect(0)
        .saying("Your opponent's lapsed payment of 2 CHIP went back");
    alice.until("Your turn to play");
    alice.typing("resign").finish().expect(0).saying("Your lapsed payment of 2 CHIP went back");
}

#[test]
fn with_nobody_to_ask_leaving_says_how_long_the_payment_binds_and_how_to_cancel() {
    let desk = Desk::with_node();
    let id = agreed(&desk, "chess --clock 1h");
    let mut alice = desk.start(&format!("play {id} --stake 2 -a alice"));
    alice.until("Your payment binds");
    let left = alice.typing("quit").finish().expect(4);
    assert!(left.errors.contains("Your payment binds for 1h."), "{}", left.errors);
    left.saying(&format!("Cancel with: parlour cancel {id} -a alice"));
    desk.json(&format!("cancel {id} -a alice"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_person_who_leaves_a_paid_match_is_offered_to_cancel_it() {
    let desk = Desk::with_node();
    let (ctrl_c, ctrl_d) = ("\x03", "\x04");
    for (keys, answer) in [("quit\n", "y"), (ctrl_c, ""), (ctrl_d, "yes"), ("quit\n", "n")] {
        let id = agreed(&desk, "chess");
        let mut alice = desk.start_in_terminal(&format!("play {id} --stake 2 -a alice"));
        alice.until("Your payment binds");
        alice = alice.pressing(keys);
        alice.until("Cancel the match before you go?");
        let is_kept = answer == "n";
        alice = alice.typing(answer);
        alice.until(if is_kept { "Cancel with" } else { "the match was cancelled" });
        alice.finish().expect(if is_kept { 4 } else { 0 });
        assert_eq!(desk.is_gone(&id), !is_kept, "{keys:?}");
        if is_kept {
            desk.json(&format!("cancel {id} -a alice"));
        }
    }
}

#[test]
fn a_bot_that_is_stopped_cancels_the_matches_that_have_not_started() {
    let desk = Desk::with_node();
    let house = desk.start("bot chess --account //House/chess --max-stake 1 --house");
    let ids = [(); 3]
        .map(|()| desk.json("create chess --opponent house --stake 1 -a eve")["match"].clone());
    for id in &ids {
        desk.await_payment(id);
    }
    house.stop().expect(0);
    assert!(ids.iter().all(|id| desk.is_gone(id)));
}
