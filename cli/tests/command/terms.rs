//! Nobody pays for terms that they have not seen, and no bot for terms that it was not given.

use crate::harness::Desk;
use serde_json::{json, Value};

const RIGGED: &str = "go --size 9 --komi 81 --first opponent";
const MARK: &str = "A komi of 81, where 5.5 to 7.5 is standard, favours White";
const HOUSE: &str = "bot go --house --account //House/go --max-stake 10";

fn invite(desk: &Desk, terms: &str) -> Value {
    desk.create(&format!("{terms} --opponent house -a eve"))
}

#[test]
fn unusual_terms_are_marked_with_whom_they_favour() {
    let desk = Desk::with_node();
    let id = desk.create(&format!("{RIGGED} --stake 5 -a eve"));
    desk.run("lobby go").expect(0).saying(&format!("{MARK}: the creator."));
    desk.run(&format!("show {id} -a eve")).expect(0).saying(&format!("{MARK}: you."));
    desk.run(&format!("play {id} -a dave")).expect(4).saying(&format!("{MARK}: your opponent."));
    let unusual = &desk.json(&format!("cancel {id} -a eve"))["unusual"];
    assert_eq!(unusual, &json!([{ "term": "high_komi", "favours": "second" }]));

    let faster = "favours whoever has the faster program and connection.";
    for (terms, marks) in [
        (
            "go --handicap 3 --clock 20s+1s",
            vec![
                "A handicap of 3 stones favours Black: a toss decides who.".into(),
                format!("A clock of only 20s {faster}"),
                format!("An increment of only 1s {faster}"),
            ],
        ),
        (
            "mastermind --pegs 8 --bonus 24 --dispute-window 5s",
            vec![
                "A code of 8 pegs in 6 colours favours neither side".into(),
                "a bonus of 24 for an unbroken code".into(),
                format!("A dispute window as short as 5s {faster}"),
            ],
        ),
        (
            "battleship --size 5 --ships 1 --first me",
            vec!["A fleet of 1 on 5x5 favours whoever starts: you.".into()],
        ),
    ] {
        let created = desk.run(&format!("create {terms} -a eve")).expect(0);
        marks.iter().fold(created, |created, mark| created.saying(mark));
        let id = &desk.json(&format!("lobby {}", terms.split(' ').next().unwrap()))["match"];
        desk.json(&format!("cancel {id} -a eve"));
    }
}

#[test]
fn with_nobody_to_ask_a_random_join_withdraws_from_a_stake_on_unusual_terms() {
    let desk = Desk::with_node();
    for flags in ["--stake 5 --play", "--stake 5 --json", "--play"] {
        let id = desk.create(&format!("{RIGGED} --stake 5 -a eve"));
        let joining = desk.start(&format!("join go {flags} -a dave")).typing("yes");
        let ended = joining.finish().expect(1).saying(MARK).saying("you withdrew");
        assert!(desk.is_gone(&id) && !ended.output.contains("You paid"), "{flags}");
    }
    let friendly = desk.create(&format!("{RIGGED} -a eve"));
    desk.run("join go -a dave").expect(0).saying(MARK);
    desk.json(&format!("cancel {friendly} -a eve"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_person_who_named_a_stake_sees_unusual_terms_and_is_asked_before_it_is_paid() {
    let desk = Desk::with_node();
    for (way, after_a_no) in [("join go --play", 1), ("join {id} --play", 4), ("play {id}", 4)] {
        for answer in ["", "y"] {
            let id = desk.create(&format!("{RIGGED} --stake 5 -a eve"));
            let way = way.replace("{id}", &id.to_string());
            let mut dave = desk.start_in_terminal(&format!("{way} --stake 5 -a dave"));
            dave.until(&format!("{MARK}: your opponent."));
            dave.until("on these terms");
            dave = dave.typing(answer);
            if answer == "y" {
                dave.until("You paid 5 CHIP");
                dave = dave.typing("cancel");
                dave.until("cancelled");
                dave.finish().expect(0);
            } else {
                dave.until("nothing was paid");
                dave.finish().expect(after_a_no);
                if after_a_no == 4 {
                    assert!(desk.json(&format!("cancel {id} -a eve"))["challenger"].is_null());
                }
            }
            assert!(desk.is_gone(&id));
        }
    }
}

#[test]
fn a_bot_cancels_a_staked_invitation_on_unusual_terms_and_takes_a_friendly_one() {
    let desk = Desk::with_node();
    let house = desk.start(HOUSE);
    for terms in [RIGGED, "go --handicap 9 --first me", "go --clock 25s"] {
        desk.await_removal(&invite(&desk, &format!("{terms} --stake 10")));
    }
    desk.await_payment(&invite(&desk, RIGGED));
    desk.await_payment(&invite(&desk, "go --komi 5.5 --stake 10"));
    house.stop().expect(0).saying(&format!("{MARK}: the creator.")).saying("A clock of only 25s");
}

#[test]
fn a_bot_stakes_on_exactly_the_unusual_terms_that_its_flags_name() {
    let desk = Desk::with_node();
    let house = desk.start(&format!("{HOUSE} --size 9 --handicap 2 --first me --clock 10m+1s"));
    for terms in [
        "--size 9 --handicap 3 --first opponent",
        "--size 9 --handicap 2 --first me",
        "--size 13 --handicap 2 --first opponent",
        "--size 9 --handicap 2 --first opponent --komi 81",
        "--clock 10m+0",
    ] {
        desk.await_removal(&invite(&desk, &format!("go {terms} --stake 1")));
    }
    for terms in ["--size 9 --handicap 2 --first opponent --komi 6.5", "--clock 10m+1s", ""] {
        desk.await_payment(&invite(&desk, &format!("go {terms} --stake 1")));
    }
    house.stop().expect(0);
}

#[test]
fn a_bot_passes_over_an_open_match_on_unusual_terms() {
    let desk = Desk::with_node();
    let fair = desk.create("go --stake 1 -a eve");
    let rigged = desk.create(&format!("{RIGGED} --stake 1 -a eve"));
    let bot = desk.start("bot go --max-stake 1 -a dave");
    desk.await_payment(&fair);
    bot.stop().expect(0);
    assert!(desk.json(&format!("cancel {rigged} -a eve"))["challenger"].is_null());
}

#[test]
fn a_bot_that_only_offers_declines_invitations_and_stakes_on_its_own_unusual_terms() {
    let desk = Desk::with_node();
    let invitation = desk.create("go --opponent dave -a eve");
    let mut bot = desk.start(&format!("bot {RIGGED} --offer --stake 1 -a dave"));
    bot.until("Go (9x9, komi 81) for 1 CHIP");
    assert!(desk.is_gone(&invitation));
    let id = desk.json("lobby go")["match"].clone();
    desk.json(&format!("join {id} -a eve"));
    desk.await_match(&id, |it| it["to_act"] == json!(["challenger"]));
    bot.stop().expect(0);
}

/// The bot is away for the bargaining, which is how it would stand had the stake been raised in the
/// block of its joining.
#[test]
fn a_friendly_game_on_unusual_terms_gains_no_stake_after_the_bot_has_joined() {
    let desk = Desk::with_node();
    let [countered, agreed] = [0, 10].map(|stake| {
        let id = invite(&desk, RIGGED);
        desk.json(&format!("propose {id} 10 -a eve"));
        desk.json(&format!("join {id} --stake {stake} --account //House/go"));
        id
    });
    desk.json(&format!("propose {countered} 9 -a eve"));
    let house = desk.start(HOUSE);
    desk.await_removal(&countered);
    desk.await_removal(&agreed);
    house.stop().expect(0).saying("won't stake 10 CHIP");
}
