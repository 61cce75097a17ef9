//! `seek`, `withdraw`, seeks in the lobby, and a bot that seeks.

use crate::harness::{wait_for, Desk, Running};
use crate::shapes::check;
use serde_json::{json, Value};

fn seeks(desk: &Desk) -> Vec<Value> {
    desk.run("lobby --seeks --json").expect(0).objects()
}

fn waiting(desk: &Desk, line: &str) -> Running {
    let mut seeker = desk.start(line);
    seeker.until(if line.contains("--json") { "\"waiting\"" } else { "Waiting for an opponent" });
    seeker
}

/// The id of the match that a seeker is paired in.
fn paired(seeker: &mut Running) -> Value {
    seeker.until("Paired: match").split(' ').nth(2).unwrap().parse().unwrap()
}

#[test]
fn a_flag_that_a_seek_cannot_honour_is_refused_with_the_reason() {
    let desk = Desk::without_node();
    for (line, why) in [
        ("seek chess --first me", "a toss decides"),
        ("seek chess --opponent bob", "meets whoever"),
        ("seek chess --unlisted", "meets whoever"),
        ("seek battleship --off-chain", "only chess and Go"),
        ("seek chess --ratings 1700-1300", "lowest rating"),
        ("bot chess --seek --first me", "a toss decides"),
        ("bot chess --ratings 1300-1700", "goes with --seek"),
    ] {
        desk.run(&format!("{line} -a alice")).expect(2).saying(why);
    }
}

#[test]
fn the_lobby_gives_the_command_that_meets_a_seek_and_both_players_reach_the_board() {
    let desk = Desk::with_node();
    let mut alice = desk.start("seek go --size 9 --clock 5+3 --stake 2 -a alice");
    alice.until("The game is rated. The seek holds 2 CHIP, and the match's deposit of 0.1 CHIP.");
    alice.until("Waiting for an opponent");
    let command = "seek go --size 9 --clock 5m+3s --stake 2 -a bob";
    desk.run("lobby go -a bob").expect(0).saying(&format!("Play them with: parlour {command}"));
    assert!(desk.run("lobby --json").objects().iter().all(|it| it["match"].is_u64()));
    for venue in ["", "--off-chain"] {
        let again = format!("seek go --size 9 --clock 5+3 --stake 2 {venue} -a alice");
        desk.run(&again).expect(1).saying("already seeking");
    }

    let bob = desk.start(&format!("{command} --json"));
    let id = paired(&mut alice);
    alice.until("to play");
    desk.json(&format!("resign {id} -a bob"));
    alice.until("You won 2 CHIP");
    alice.finish().expect(0);
    assert_eq!(bob.finish().last()["match"], id);
}

#[test]
fn a_seek_is_withdrawn_on_any_signal_to_stop() {
    let desk = Desk::with_node();
    let held = || desk.json("balance dave")["held"].clone();
    let before = held();
    for signal in ["INT", "TERM", "HUP"] {
        let mut dave =
            desk.start_attached("seek chess --stake 3 --ratings 1000-2000 --json -a dave");
        dave.until("\"waiting\"");
        check("seek", &seeks(&desk)[0]);
        check("seek-withdrawn", &dave.signal(signal).finish().expect(0).last());
        assert_eq!((seeks(&desk).len(), held()), (0, before.clone()), "{signal}");
    }
    desk.run("seek chess --ratings 1490-1510 -a dave").expect(1).saying("100 either side");
}

#[test]
fn a_withdrawal_that_comes_too_late_names_the_match_which_the_next_seek_takes_up() {
    let desk = Desk::with_node();
    let line = "seek chess --stake 3 --clock 1h";
    let dave = waiting(&desk, &format!("{line} -a dave")).signal("STOP");
    let id = paired(&mut desk.start(&format!("{line} -a eve")));
    let left = dave.signal("TERM").signal("CONT").finish().expect(4);
    left.saying(&format!("parlour play {id} -a dave"));

    desk.start(&format!("{line} -a dave")).until(&format!("Taking up match {id}"));
    assert!(seeks(&desk).is_empty());
    desk.json(&format!("resign {id} -a eve"));
    let dave = waiting(&desk, &format!("{line} -a dave"));
    dave.stop().expect(0).saying(&format!("made match {id}, which is over. You won 3 CHIP"));
}

#[test]
fn a_seek_that_a_crash_left_is_taken_up_and_can_be_withdrawn() {
    let desk = Desk::with_node();
    let ids = [(); 2].map(|()| {
        drop(waiting(&desk, "seek battleship --stake 1 -a charlie"));
        Vec::from_iter(seeks(&desk).iter().map(|it| it["seek"].clone()))
    });
    assert_eq!((ids[0].len(), &ids[0]), (1, &ids[1]));
    desk.run(&format!("withdraw {} -a bob", ids[0][0])).expect(1).saying("you have no seek");
    assert_eq!(desk.json("withdraw -a charlie")["status"], "withdrawn");
    desk.run("withdraw -a charlie").expect(0).saying("You have no seek.");
}

#[test]
fn a_bot_seeks_again_and_again_and_its_seek_counts_against_the_days_limit() {
    let desk = Desk::with_node();
    desk.fund("//Seeker", "100");
    let bot = |game| format!("bot {game} --seek --stake 2 --max-daily-loss 3 --account //Seeker");
    let stakes = |count| {
        let all = wait_for("the seeks", || Some(seeks(&desk)).filter(|all| all.len() == count));
        Value::from_iter(all.iter().map(|it| it["stake"].clone()))
    };
    let mut chess = desk.start(&bot("chess"));
    assert_eq!(stakes(1), json!(["2"]));
    let go = desk.start(&bot("go"));
    assert_eq!(stakes(2), json!(["2", "0"]));
    go.stop().expect(0);

    for (loser, news, next) in
        [("-a eve", "You won", "2"), ("--account //Seeker", "opponent won", "0")]
    {
        let mut eve = desk.start("seek chess --stake 2 -a eve");
        let id = paired(&mut eve);
        eve.until("Your turn to play");
        desk.json(&format!("resign {id} {loser}"));
        chess.until(news);
        eve.until("won 2 CHIP");
        eve.finish().expect(0);
        assert_eq!(stakes(1), json!([next]));
    }
    chess.stop().expect(0);
    assert!(seeks(&desk).is_empty());
}

#[test]
fn a_player_whose_opponent_had_left_is_told_so_and_refunded() {
    let desk = Desk::with_node();
    let line = "seek mastermind --stake 1 --clock 20s";
    drop(waiting(&desk, &format!("{line} -a dave")));
    let mut eve = desk.start(&format!("{line} -a eve"));
    let id = paired(&mut eve);
    desk.await_match(&id, |it| it["to_act"] == json!(["creator"]));
    desk.await_match(&id, |it| {
        desk.pass_blocks(20);
        it["phase"] == "finished"
    });
    eve.until("Your opponent never came to the toss");
    eve.finish().expect(0);
}
