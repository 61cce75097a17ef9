use crate::harness::{Desk, ALICE};
use crate::shapes;
use serde_json::{json, Value};

/// Runs a command, and checks its output against the snapshot of its name.
fn step(desk: &Desk, line: &str) -> Value {
    let output = desk.json(line);
    shapes::check(line.split(' ').next().unwrap(), &output);
    output
}

#[test]
fn a_stake_is_bargained_paid_and_lost_with_one_command_a_step() {
    let desk = Desk::with_node();
    let id = step(&desk, "create go --size 13 --komi 6.5 --stake 5 --first me -a charlie")["match"]
        .clone();
    assert_eq!(
        step(&desk, "lobby go")["options"],
        json!({ "size": 13, "komi": 6.5, "handicap": 0 })
    );
    assert_eq!(step(&desk, "join go --stake 0.000000000001 -a dave")["match"], id);
    assert_eq!(step(&desk, &format!("propose {id} 0.000000000001 -a charlie"))["phase"], "paying");
    desk.json(&format!("pay {id} -a charlie"));
    assert_eq!(step(&desk, &format!("pay {id} -a dave"))["stake"], "0.000000000001");
    assert_eq!(step(&desk, "matches dave --live")["to_act"], json!(["creator"]));
    assert_eq!(step(&desk, &format!("draw {id} -a dave"))["draw_offer"], "challenger");
    assert_eq!(desk.json(&format!("draw {id} --decline -a charlie"))["draw_offer"], Value::Null);
    desk.run(&format!("settle {id} -a dave")).expect(1).saying("NothingToSettle");
    assert_eq!(step(&desk, &format!("resign {id} -a dave"))["reason"], "resignation");
}

#[test]
fn an_invitee_can_decline_and_a_watcher_sees_why_the_match_ended() {
    let desk = Desk::with_node();
    let created = desk.json("create chess --opponent bob -a alice");
    shapes::check("create-invitation", &created);
    let id = &created["match"];
    let mut watcher = desk.start(&format!("watch {id} --json"));
    watcher.until("open");
    assert_eq!(step(&desk, &format!("cancel {id} -a bob"))["reason"], "cancelled");
    assert_eq!(watcher.finish().expect(0).last()["reason"], "cancelled");
    desk.run(&format!("show {id}")).expect(1).saying("there is no match");
}

#[test]
fn an_absent_opponent_is_checked_and_then_claimed_against() {
    let desk = Desk::with_node();
    let id = desk.paid_match("chess --clock afk:5s");
    desk.start(&format!("play {id} -a alice")).typing("e4, quit").finish().expect(4);
    assert_eq!(step(&desk, &format!("afk-check {id} -a alice"))["time_left"]["challenger"], 5);
    // A refused call still makes a block.
    for _ in 0..5 {
        desk.run(&format!("claim {id} -a alice")).expect(1).saying("DeadlineNotPassed");
    }
    assert_eq!(step(&desk, &format!("claim {id} -a alice"))["winner"], ALICE);
}

#[test]
fn a_nickname_finds_its_owner_and_is_always_shown_with_the_address() {
    let desk = Desk::with_node();
    let address = step(&desk, "nickname Morphy -a eve")["address"].as_str().unwrap().to_owned();
    assert_eq!(step(&desk, "profile morphy")["address"], address);
    assert_eq!(step(&desk, "balance @Morphy")["address"], address);
    desk.run("profile eve").expect(0).saying(&format!("Morphy ({address})"));
    desk.run("nickname MORPHY -a ferdie").expect(1);
    assert_eq!(desk.json("nickname --clear -a eve")["nickname"], Value::Null);
    desk.run("profile morphy").expect(2).saying("not an address");
}
