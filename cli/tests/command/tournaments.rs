//! `tournament`, and bots that play in one.

use crate::harness::{wait_for, Desk, Ended, Running};
use crate::shapes::check;
use parlour_client::Chip;
use serde_json::{json, Value};

const SMALL: &str = "battleship --size 5 --ships 2,2";

/// Each test has players of its own, since a tournament can outlast its test on the shared node.
fn desk_for(players: &[&str]) -> Desk {
    let desk = Desk::with_node();
    for player in players {
        desk.fund(player, "100");
    }
    desk
}

fn create(desk: &Desk, terms: &str) -> Value {
    desk.json(&format!("tournament create {terms} -a alice"))["tournament"].clone()
}

fn show(desk: &Desk, id: &Value) -> Value {
    desk.json(&format!("tournament show {id}"))
}

fn await_entrants(desk: &Desk, id: &Value, count: u32) {
    wait_for("the entries", || (show(desk, id)["entrants"] == count).then_some(()));
}

fn chips(amount: &Value) -> Chip {
    amount.as_str().unwrap().parse().unwrap()
}

/// What an account has free, and on hold.
fn balance(desk: &Desk, who: &str) -> [Chip; 2] {
    let balance = desk.json(&format!("balance {who}"));
    ["free", "held"].map(|part| chips(&balance[part]))
}

fn bot(desk: &Desk, id: &Value, flags: &str, who: &str) -> Running {
    desk.start(&format!("bot {flags} --tournament {id} --json -a {who}"))
}

fn export(desk: &Desk, id: &Value, flags: &str) -> Ended {
    desk.run(&format!("tournament export {id} {flags}")).expect(0)
}

#[test]
fn a_bad_value_is_refused_with_the_reason_before_anything_is_sent() {
    let desk = Desk::without_node();
    for (flags, why) in [
        ("--rounds 21", "1..=20"),
        ("--players 1", "2..=64"),
        ("--prizes 50,30", "add up to 80"),
        ("--prizes 30,70", "more than the one above"),
        ("--prizes 100,0", "has no prize"),
        ("--prizes half", "whole percents"),
        ("--start soon", "such as 90s"),
        ("--clock afk:3m", "must run by itself"),
        ("--stake 5", "use --fee"),
        ("--opponent bob", "use --invite"),
        ("--first me", "take turns"),
        ("--komi 6.5", "not for chess"),
        ("--players 3 --invite bob --invite eve", "3 places need"),
        ("--fee 300000000000000000000000000", "too large"),
    ] {
        desk.run(&format!("tournament create chess {flags} -a alice")).expect(2).saying(why);
    }
    desk.run("bot chess --tournament 0 --seek -a bob").expect(2).saying("cannot be used with");

    let desk = Desk::with_node();
    let before = balance(&desk, "alice");
    for (flags, why) in [
        ("--start 31d", "from 1s to 30d"),
        ("--start 0", "from 1s to 30d"),
        ("--pause 8d", "7d at most"),
        ("--clock 2s", "from 5s to 3d"),
        ("--invite bob --invite bob", "it has 1"),
        ("--invite bob --invite nobody-at-all", "not an address"),
    ] {
        desk.run(&format!("tournament create chess {flags} -a alice")).expect(2).saying(why);
    }
    desk.run("tournament join 99999 -a alice").expect(1).saying("there is no tournament 99999");
    assert_eq!(balance(&desk, "alice"), before);
}

#[test]
fn the_terms_name_a_dispute_window_and_too_few_rounds() {
    let desk = Desk::with_node();
    let id = create(&desk, "mastermind --dispute-window 3d --fee 1 --rounds 2 --players 5");
    let shown = desk.run(&format!("tournament show {id}")).expect(0);
    shown.saying("Disputes   for 3d after each round").saying("with over 4 players");
    desk.json(&format!("tournament cancel {id} -a alice"));
}

#[test]
fn five_bots_play_three_rounds_though_one_crashes_and_the_prizes_add_up_to_the_fees() {
    let desk = Desk::with_node();
    let names = ["//Swiss1", "//Swiss2", "//Swiss3", "//Swiss4", "//Swiss5"];
    let addresses = names.map(|name| json!(desk.fund(name, "100")));
    desk.json("nickname TRUE -a //Swiss1");
    let before = names.map(|name| balance(&desk, name));
    let game = "mastermind --pegs 2 --colours 2 --guesses 2";
    let terms = format!("{game} --game-rounds 2 --fee 10 --rounds 3 --players 5");
    let created = desk.json(&format!("tournament create {terms} -a alice"));
    check("tournament-create", &created);
    let id = &created["tournament"];
    let start = |name| bot(&desk, id, &format!("{game} --max-stake 10"), name);
    let mut bots = names.map(start);
    bots[0].until("\"match\":");
    bots[0].kill();
    bots[0] = start(names[0]);
    let endings = bots.map(|bot| bot.finish().expect(0).last());

    let shown = show(&desk, id);
    assert_eq!((&shown["phase"], &shown["round"]), (&json!("finished"), &json!(3)));
    let standings = shown["standings"].as_array().unwrap();
    assert_eq!(standings.iter().map(|it| it["points"].as_f64().unwrap()).sum::<f64>(), 9.0);
    let pool = standings.iter().fold(Chip::ZERO, |sum, it| sum + chips(&it["prize"]));
    assert_eq!(pool, Chip::whole(50));
    let (fee, deposit) = (Chip::whole(10), chips(&shown["deposit"]));
    for (index, [free, held]) in before.into_iter().enumerate() {
        assert_eq!(endings[index]["standings"], shown["standings"]);
        let standing = standings.iter().find(|it| it["address"] == addresses[index]).unwrap();
        let [free_now, held_now] = balance(&desk, names[index]);
        let spent_on_moves = free + chips(&standing["prize"]) - fee - deposit - free_now;
        assert!((Chip(1)..Chip::whole(1)).contains(&spent_on_moves), "{spent_on_moves}");
        assert_eq!(held_now, held + deposit);
    }

    let games = export(&desk, id, "").objects();
    assert_eq!(
        Value::from_iter(games.iter().map(|it| it["round"].clone())),
        json!([1, 1, 2, 2, 3, 3])
    );
    assert!(games.iter().all(|it| it["format"] == "parlour-match" && it["tournament"] == *id));
    check("tournament-export-file", &desk.json(&format!("tournament export {id} -o table.csv")));
    let table = std::fs::read_to_string(desk.folder.path().join("table.csv")).unwrap();
    let rows =
        Vec::from_iter(table.split_terminator("\r\n").map(|it| Vec::from_iter(it.split(','))));
    assert_eq!((rows.len(), rows[0][1], rows[0][7]), (6, "address", "prize"));
    for (row, standing) in rows[1..].iter().zip(standings) {
        assert_eq!(json!([row[1], row[7]]), json!([standing["address"], standing["prize"]]));
        assert_eq!(row[2], if standing["address"] == addresses[0] { "\"'TRUE\"" } else { "" });
    }
}

#[test]
fn two_bots_play_a_tournament_of_chess_and_one_of_go_whose_exports_are_legal() {
    let desk = desk_for(&["//Duel1", "//Duel2"]);
    for (game, options, tags) in [
        ("chess", "", ["[Event \"Parlour tournament ID\"]", "[Round \"1\"]"]),
        ("go", "--size 9", ["EV[Parlour tournament ID]", "RO[1]"]),
    ] {
        let id = create(&desk, &format!("{game} {options} --players 2 --fee 1"));
        let bots = ["//Duel1", "//Duel2"]
            .map(|who| bot(&desk, &id, &format!("{game} --level 1 --max-stake 1"), who));
        bots.into_iter().for_each(|bot| drop(bot.finish().expect(0)));
        let record = export(&desk, &id, "").output;
        assert!(tags.iter().all(|tag| record.contains(&tag.replace("ID", &id.to_string()))));
        desk.write("games", &record.repeat(2));
        let verdicts = desk.run("verify games --json").expect(0).objects();
        assert!(verdicts.len() == 2 && verdicts[1]["moves"].as_u64().unwrap() > 3, "{verdicts:?}");
    }
}

#[test]
fn on_real_blocks_a_tournament_of_mastermind_starts_at_its_time_without_being_full() {
    let (desk, _node) = Desk::with_real_blocks();
    let id = create(&desk, "mastermind --game-rounds 2 --guesses 1 --strict --start 12s");
    let bots = ["dave", "eve"].map(|who| bot(&desk, &id, "mastermind", who));
    for bot in bots {
        let objects = bot.finish().expect(0).objects();
        assert!(objects.iter().any(|it| it["match"].is_u64() && it["reason"] == "score"));
        assert_eq!(objects.last().unwrap()["phase"], "finished");
    }
}

#[test]
fn a_bot_enters_only_within_its_limits_and_withdraws_when_it_is_stopped() {
    let desk = desk_for(&["//Wary"]);
    let id = create(&desk, "chess --fee 10 --clock 10s");
    let start = |flags| bot(&desk, &id, flags, "//Wary");
    for (flags, code, why) in [
        ("go --max-stake 10", 2, "is of chess"),
        ("chess --clock 10s --max-stake 9.999", 1, "above the --max-stake"),
        ("chess --max-stake 10", 1, "unusual terms"),
        ("chess --clock 10s --max-stake 10 --max-daily-loss 9", 1, "--max-daily-loss"),
    ] {
        start(flags).finish().expect(code).saying(why);
    }
    assert_eq!(balance(&desk, "//Wary"), [Chip::whole(100), Chip::ZERO]);

    let willing = "chess --clock 10s --max-stake 10 --max-daily-loss 15";
    let mut first = start(willing);
    first.until("\"entrants\":1");
    let other = create(&desk, "chess --fee 10");
    bot(&desk, &other, willing, "//Wary").finish().expect(1).saying("--max-daily-loss");
    desk.run("send bob 87 -a //Wary").expect(1).saying("tournaments may need");
    assert_eq!(first.stop().expect(0).last()["entrants"], 0);

    let mut second = bot(&desk, &other, willing, "//Wary");
    second.until("\"entrants\":1");
    desk.run(&format!("tournament cancel {other} -a bob")).expect(1).saying("Only the organiser");
    check("tournament-cancel", &desk.json(&format!("tournament cancel {other} -a alice")));
    assert_eq!(second.finish().expect(1).saying("was cancelled").last()["phase"], "cancelled");
    assert_eq!(balance(&desk, "//Wary")[1], Chip::ZERO);
    let listed = desk.run("tournament list chess --live --json").expect(0).objects();
    check("tournament-list", &listed[0]);
    assert_eq!(listed[0]["tournament"], id);
}

#[test]
fn a_bot_neither_enters_nor_stays_without_the_balance_for_its_games() {
    let desk = desk_for(&["//Short", "//Newcomer"]);
    let dear = create(&desk, "chess --fee 90");
    bot(&desk, &dear, "chess --max-stake 90", "//Short").finish().expect(1).saying("doesn't cover");

    let id = create(&desk, "chess --players 32 --rounds 20");
    let mut short = bot(&desk, &id, "chess", "//Short");
    short.until("\"entrants\":1");
    let most = balance(&desk, "//Short")[0] - "0.2".parse().unwrap();
    desk.json(&format!("send bob {} --anyway -a //Short", most.decimal()));
    desk.json(&format!("tournament join {id} -a //Newcomer"));
    assert_eq!(short.finish().expect(1).saying("Withdrawing").last()["entrants"], 1);
}

#[test]
fn in_a_long_pause_a_bot_says_that_it_is_ready_again_only_from_spare_funds() {
    let desk = desk_for(&["//Slow", "//Slower", "//Thrifty"]);
    let id = create(&desk, "chess --fee 1 --players 3 --rounds 2 --pause 1d");
    for who in ["//Slow", "//Slower"] {
        desk.json(&format!("tournament join {id} -a {who}"));
    }
    let mut thrifty =
        desk.start(&format!("bot chess --max-stake 1 --tournament {id} -a //Thrifty"));
    thrifty.until("You have a bye");
    let game = &show(&desk, &id)["pairings"][0]["boards"][0]["match"];
    desk.json(&format!("resign {game} -a //Slow"));
    let is_ready = || {
        let shown = show(&desk, &id);
        shown["phase"] == "pause"
            && shown["standings"].as_array().unwrap().iter().any(|it| it["ready"] == true)
    };
    wait_for("its word", || is_ready().then_some(()));
    desk.pass_blocks(301);
    wait_for("its word again", || is_ready().then_some(()));

    let most = balance(&desk, "//Thrifty")[0] - "0.3".parse().unwrap();
    desk.json(&format!("send bob {} --anyway -a //Thrifty", most.decimal()));
    desk.pass_blocks(301);
    thrifty.until("keeps its balance");
    assert!(!is_ready());
}

#[test]
fn leaving_refunds_before_the_start_and_forfeits_after_it_and_a_game_of_absentees_is_void() {
    let desk = desk_for(&["//Stayer", "//Leaver"]);
    let id = create(&desk, "chess --fee 3 --clock 5s --rounds 2 --invite //Stayer,//Leaver");
    let run = |verb, who| desk.run(&format!("tournament {verb} {id} -a {who}"));
    let held = balance(&desk, "//Leaver")[1];
    run("join", "eve").expect(1).saying("not invited");
    run("join --max-fee 2.999", "//Leaver").expect(1).saying("above the --max-fee");
    let joined = run("join --max-fee 3", "//Leaver").expect(0).saying("A deposit of 0.1 CHIP");
    joined.saying("Stay for 5m").saying("slowest game").saying("who is out comes last");
    run("join", "//Leaver").expect(0).saying("already");
    assert_eq!(balance(&desk, "//Leaver")[1], held + "3.1".parse().unwrap());
    run("export", "//Leaver").expect(1).saying("no game to record");
    run("leave", "//Leaver").expect(0).saying("are back");
    assert_eq!(balance(&desk, "//Leaver")[1], held);
    run("leave", "//Leaver").expect(1).saying("you have not entered");

    run("join", "//Leaver").expect(0);
    run("join", "//Stayer").expect(0);
    run("leave", "//Leaver").expect(0).saying("forfeits your fee of 3 CHIP").saying("goes on");
    let game =
        desk.json(&format!("show {}", show(&desk, &id)["pairings"][0]["boards"][0]["match"]));
    assert_eq!((&game["fixture"]["tournament"], &game["tip_cap"]), (&id, &json!("0.03")));
    desk.run(&format!("show {}", game["match"])).saying(": Chess\n");
    desk.pass_blocks(130);
    run("show", "eve").saying("ended early, after 1 of 2 rounds");
    let shown = show(&desk, &id);
    check("tournament-show", &shown);
    assert_eq!(shown["pairings"][0]["boards"][0]["result"], "both_lost");
    export(&desk, &id, "").saying("[Result \"*\"]");
}

#[test]
fn piped_input_plays_round_after_round_without_a_key_press_in_the_pause() {
    let desk = desk_for(&["//Pipe1", "//Pipe2", "//Pipe3"]);
    let id = create(&desk, "chess --players 3 --rounds 3 --pause 1h --fee 1");
    let players = ["//Pipe1", "//Pipe2", "//Pipe3"].map(|who| {
        desk.start(&format!("tournament join {id} --play -a {who}"))
            .typing("resign, resign, resign")
    });
    for player in players {
        let ended =
            player.finish().expect(0).saying("You have a bye").saying("finished, after 3 rounds");
        ended.saying(&format!("tournament export {id} --output tournament-{id}.pgn"));
    }
}

#[test]
fn a_hosting_bot_plays_a_game_that_nobody_attends_but_does_not_count_it() {
    let desk = desk_for(&["//Busy", "//Rival"]);
    let id = create(&desk, &format!("{SMALL} --players 2"));
    desk.json(&format!("tournament join {id} -a //Busy"));
    let host = desk.start("bot battleship --house --matches 1 -a //Busy");
    bot(&desk, &id, "battleship", "//Rival").finish().expect(0);
    let invitation = desk.create(&format!("{SMALL} --opponent //Busy --first me -a //Rival"));
    desk.await_payment(&invitation);
    for verb in ["pay", "resign"] {
        desk.json(&format!("{verb} {invitation} -a //Rival"));
    }
    host.finish().expect(0).saying(&format!("Match {invitation}:"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_person_is_asked_before_paying_at_the_roll_call_in_a_pause_and_before_forfeiting() {
    let desk = desk_for(&["//Person", "//Robot1", "//Robot2"]);
    let id = create(&desk, "chess --players 3 --rounds 3 --pause 1h --fee 2");
    let in_terminal =
        |line: &str| desk.start_in_terminal(&format!("tournament {line} {id} -a //Person"));
    let mut bob = in_terminal("join --play");
    bob.until("Enter on these terms, and pay 2 CHIP?");
    let mut bob = bob.typing("y");
    bob.until("1 of 3 have entered");
    let mut bob = bob.typing(&", ".repeat(50));
    desk.pass_blocks(301);
    let others =
        ["//Robot1", "//Robot2"].map(|who| bot(&desk, &id, "chess --level 1 --max-stake 2", who));
    await_entrants(&desk, &id, 3);
    assert!(bob.until("The roll is being called").contains('\x07'));
    assert_eq!(show(&desk, &id)["phase"], "roll_call");
    let mut bob = bob.typing("");
    assert!(bob.until("Round 1 of 3 is being played").contains('\x07'));

    let board = show(&desk, &id)["pairings"][0]["boards"][0].clone();
    let loser = board["creator"].as_str().unwrap();
    let is_loser = |who: &&str| desk.json(&format!("balance {who}"))["address"] == loser;
    let loser = ["//Person", "//Robot1", "//Robot2"].into_iter().find(is_loser).unwrap();
    desk.run(&format!("resign {} -a {loser}", board["match"]));
    bob.until("Press Enter if you are ready now");
    assert_eq!(show(&desk, &id)["phase"], "pause");
    for (answer, code) in [("n", 4), ("y", 0)] {
        let mut leaving = in_terminal("leave");
        leaving.until("Leave, and be paired no more?");
        leaving.typing(answer).finish().expect(code).saying("forfeits your fee of 2 CHIP");
    }
    bob.until("you left it");
    bob.finish().expect(1);
    drop(others);
}
