//! A bot's limit on a day's losses.

use crate::harness::{wait_for, Desk};
use serde_json::{json, Value};
use std::path::PathBuf;

const HOUSE: &str = "bot chess --house --account //House/chess --max-stake 2";

fn invite(desk: &Desk, stake: u8) -> Value {
    desk.create(&format!("chess --opponent house --stake {stake} --first me -a eve"))
}

/// What the bot counters an invitation with.
fn counter(desk: &Desk) -> Value {
    let id = invite(desk, 2);
    let stake = desk.await_match(&id, |it| it["phase"] == "negotiating")["stake"].clone();
    desk.json(&format!("propose {id} 2 -a eve"));
    desk.await_removal(&id);
    stake
}

fn record(desk: &Desk) -> PathBuf {
    let chain = desk.folder.path().join("data/losses").read_dir().unwrap().next().unwrap();
    let mut files = chain.unwrap().path().read_dir().unwrap().map(|file| file.unwrap().path());
    files.find(|file| file.extension().is_some_and(|it| it == "json")).unwrap()
}

#[test]
fn matches_that_come_at_once_are_paid_for_only_as_far_as_the_limit() {
    let desk = Desk::with_node();
    // All are agreed before the bot starts, so that it comes to pay for them in the same instant.
    let ids = [(); 6].map(|()| invite(&desk, 2));
    for id in &ids {
        desk.json(&format!("join {id} --account //House/chess"));
    }
    let house = desk.start(&format!("{HOUSE} --max-daily-loss 5"));
    let paid = wait_for("each to be paid or cancelled", || {
        let mut live = desk.run("matches //House/chess --live --json").expect(0).objects();
        live.retain(|it| ids.contains(&it["match"]));
        live.iter().all(|it| it["to_act"] == json!(["creator"])).then_some(live)
    });
    assert_eq!(paid.len(), 2);
    assert_eq!(counter(&desk), "1");
    house.stop().expect(0);
}

#[test]
fn a_loss_outlasts_a_restart_even_if_it_came_while_the_bot_was_down() {
    let desk = Desk::with_node();
    let command = format!("{HOUSE} --max-daily-loss 4");
    let start = || {
        let id = invite(&desk, 2);
        desk.await_payment(&id);
        desk.json(&format!("pay {id} -a eve"));
        id
    };
    let mut house = desk.start(&command);
    desk.json(&format!("resign {} -a eve", start()));
    house.until("You won 2 CHIP");
    desk.json(&format!("resign {} --account //House/chess", start()));
    house.until("Your opponent won 2 CHIP");
    let last = start();
    drop(house);
    desk.json(&format!("resign {last} --account //House/chess"));

    let mut house = desk.start(&command);
    house.until("new games are friendly");
    assert_eq!(counter(&desk), "0");
    desk.await_payment(&invite(&desk, 0));
    house.stop().expect(0);

    let mut offerer =
        desk.start("bot chess --offer --stake 2 --max-daily-loss 5 --account //House/chess");
    offerer.until("4 CHIP lost, and 0 CHIP in play");
    offerer.until("Chess for 0 CHIP");
    offerer.stop().expect(0);
}

#[test]
fn a_damaged_record_stops_a_bot_unless_it_has_a_match_to_finish() {
    let desk = Desk::with_node();
    let mut house = desk.start(HOUSE);
    house.until("The limit on a day's losses is 20 CHIP");
    let id = invite(&desk, 2);
    desk.await_payment(&id);
    desk.json(&format!("pay {id} -a eve"));
    drop(house);
    std::fs::write(record(&desk), "{").unwrap();

    let house = desk.start(HOUSE);
    assert_eq!(counter(&desk), "0");
    let mut eve = desk.start(&format!("play {id} -a eve")).typing("e4");
    eve.until("Your opponent played");
    eve.typing("resign").finish().expect(0);
    house.stop().expect(0).saying("New games are friendly until a restart");
    desk.run(HOUSE).expect(2).saying("it is not JSON").saying("delete it");
}

#[test]
fn invitations_cannot_use_up_the_fees_of_a_match_in_play() {
    let desk = Desk::with_node();
    let poor = desk.fund("//Poor", "3.5");
    let invite =
        |stake| desk.create(&format!("mastermind --opponent {poor} --stake {stake} -a eve"));
    let mut bot = desk.start("bot mastermind --house --max-stake 2 --account //Poor");
    let staked = invite(2);
    desk.await_payment(&staked);
    desk.json(&format!("pay {staked} -a eve"));

    // To counter each of these would hold a deposit.
    let baits = [(); 16].map(|()| invite(5));
    bot.until("New matches wait");
    let last = baits.last().unwrap();
    let waiting = |id: &&Value| desk.json(&format!("show {id}"))["phase"] == "open";
    assert!(baits.iter().filter(waiting).count() >= 6);

    for id in baits.iter().filter(|id| *id != last) {
        desk.json(&format!("cancel {id} -a eve"));
    }
    desk.await_match(last, |it| it["phase"] == "negotiating");
    desk.json(&format!("resign {staked} -a eve"));
    bot.until("You won 2 CHIP");
    bot.stop().expect(0);
}
