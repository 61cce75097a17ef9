#![cfg(target_os = "linux")]

use crate::harness::Desk;

#[test]
fn at_the_board_only_a_yes_resigns_and_no_offer_can_borrow_it() {
    let desk = Desk::with_node();
    let id = desk.paid_match("chess");
    let mut alice = desk.start_in_terminal(&format!("play {id} -a alice"));
    alice.until("Your turn to play");
    alice = alice.typing("e4");
    alice.until("Your opponent is to play");
    for answer in ["", "n", "accept", "resign"] {
        alice = alice.typing("resign");
        alice.until("and lose 1 CHIP? [y/N]");
        alice = alice.typing(answer);
        alice.until("You did not resign.");
    }

    alice = alice.typing("resign");
    alice.until("and lose 1 CHIP? [y/N]");
    desk.json(&format!("draw {id} -a bob"));
    alice.until("Your opponent offered a draw.");
    alice.until("and lose 1 CHIP? [y/N]");
    alice = alice.typing("y");
    alice.until("Your opponent won 1 CHIP: resignation.");
    alice.finish().expect(0);
}

#[test]
fn the_command_asks_a_person_unless_they_have_said_yes() {
    let desk = Desk::with_node();
    let id = desk.paid_match("chess");
    for (answer, code, phase) in [("", 4, "playing"), ("y", 0, "finished")] {
        let mut bob = desk.start_in_terminal(&format!("resign {id} -a bob"));
        bob.until("and lose 1 CHIP? [y/N]");
        bob.typing(answer).finish().expect(code);
        assert_eq!(desk.json(&format!("show {id}"))["phase"], phase);
    }
    for flag in ["--yes", "--json"] {
        let line = format!("resign {} {flag} -a bob", desk.paid_match("chess"));
        desk.start_in_terminal(&line).finish().expect(0).saying("resignation");
    }
}

#[test]
fn a_person_sees_whose_nickname_it_is_before_they_pay_it() {
    let desk = Desk::with_node();
    let squatter = desk.fund("//Squatter", "2");
    desk.json("nickname house-chess --account //Squatter");
    let free = || desk.json(&format!("balance {squatter}"))["free"].clone();
    let before = free();
    for (answer, code) in [("", 4), ("y", 0)] {
        let mut bob = desk.start_in_terminal("send house-chess 1 -a bob");
        bob.until(&format!("Send 1 CHIP to house-chess ({squatter})? [y/N]"));
        bob.typing(answer).finish().expect(code);
        assert_eq!(free() == before, answer.is_empty());
    }
    desk.start_in_terminal(&format!("send {squatter} 1 -a bob")).finish().expect(0);
}

#[test]
fn a_person_whose_seek_has_waited_long_is_asked_before_they_can_lose_by_being_away() {
    let desk = Desk::with_node();
    let seek = "seek chess --clock 41s --stake 7";
    let mut alice = desk.start_in_terminal(&format!("{seek} -a alice"));
    alice.until("Waiting for an opponent");
    desk.pass_blocks(121);
    let mut bob = desk.start(&format!("{seek} -a bob"));
    alice.until("Start the match, for 7 CHIP? [y/N]");
    bob.until("Paired");
    alice.typing("").finish().expect(4).saying("both stakes go back");
    desk.pass_blocks(45);
    bob.until("never came to the toss");
}
