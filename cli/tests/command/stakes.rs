use crate::harness::Desk;
use serde_json::json;

#[test]
fn a_stake_that_was_not_named_is_paid_only_after_a_yes() {
    let desk = Desk::with_node();
    let id = desk.json("create chess --stake 1 --first me -a alice")["match"].clone();
    desk.run(&format!("play {id} -a bob")).expect(4).saying("Nothing was paid");
    assert_eq!(desk.json(&format!("show {id}"))["phase"], "open");

    desk.json(&format!("join {id} --stake 3 -a bob"));
    let mut alice = desk.start(&format!("play {id} --stake 1 -a alice")).typing("yes");
    alice.until("You paid 3 CHIP");
    desk.start(&format!("play {id} -a bob"))
        .typing("e4")
        .finish()
        .expect(4)
        .saying("Pay the stake of 3 CHIP?");
    assert_eq!(desk.json(&format!("show {id}"))["to_act"], json!(["challenger"]));
    alice.typing("cancel").finish().expect(0).saying("cancelled");
}

#[test]
fn a_yes_does_not_agree_to_a_proposal_that_went_up_while_it_was_typed() {
    let desk = Desk::with_node();
    let id = desk.json("create chess --stake 1 -a alice")["match"].clone();
    desk.json(&format!("join {id} --stake 2 -a bob"));
    let mut alice = desk.start(&format!("play {id} -a alice"));
    alice.until("proposes 2 CHIP");
    desk.json(&format!("propose {id} 200 -a bob"));
    alice.until("proposes 200 CHIP");
    alice.typing("yes, no").finish().expect(0).saying("has gone up").saying("cancelled");
}
