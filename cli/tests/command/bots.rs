use crate::harness::{wait_for, Desk};
use crate::shapes;

const SMALL: &str = "battleship --size 5 --ships 2,2";

#[test]
fn a_bot_takes_another_bots_offers_but_none_above_its_limit() {
    let desk = Desk::with_node();
    let dear = desk.json(&format!("create {SMALL} --stake 2.000000000001 -a eve"))["match"].clone();
    let taker = desk.start("bot battleship --max-stake 2 --matches 2 --json -a dave");
    let offerer =
        desk.start(&format!("bot {SMALL} --offer --stake 2 --matches 2 --json -a charlie"));
    let played = taker.finish().expect(0).objects();
    assert_eq!(played.iter().map(|ended| &ended["stake"]).collect::<Vec<_>>(), ["2", "2"]);
    assert_eq!(offerer.finish().expect(0).last()["winner"], played[1]["winner"]);
    assert_eq!(desk.json(&format!("cancel {dear} -a eve"))["challenger"], serde_json::Value::Null);
}

#[test]
fn the_house_plays_its_invitations_at_once_and_resumes_them_after_a_crash() {
    let desk = Desk::with_node();
    let invite = |guest| {
        let id = desk
            .json(&format!("create chess --opponent house --first me --stake 1 -a {guest}"))
            ["match"]
            .clone();
        (desk.start(&format!("play {id} --stake 1 -a {guest}")), id)
    };
    let house = "bot chess --account //House/chess --max-stake 100 --house --json";
    let uninvited = desk.json("create chess -a eve")["match"].clone();
    let crashing = desk.start(house);
    let mut guests = ["charlie", "dave"].map(invite);
    guests.iter_mut().for_each(|(guest, _)| drop(guest.until("Your turn to play")));
    drop(crashing);

    let mut restarted = desk.start(house);
    for (guest, id) in guests {
        let mut guest = guest.typing("e4");
        guest.until("Your opponent played");
        guest.typing("resign").finish().expect(0);
        shapes::check(
            "bot",
            &serde_json::from_str(&restarted.until(&format!("\"match\":{id},"))).unwrap(),
        );
    }
    assert!(desk.json(&format!("cancel {uninvited} -a eve"))["challenger"].is_null());
}

#[test]
fn an_invitation_above_the_limit_is_countered_with_the_limit() {
    let desk = Desk::with_node();
    let _house = desk.start("bot mastermind --account //House/mastermind --max-stake 3 --house");
    let id = desk.json("create mastermind --opponent house --stake 50 -a eve")["match"].clone();
    let countered = wait_for("the counter", || {
        Some(desk.json(&format!("show {id}"))).filter(|shown| shown["phase"] == "negotiating")
    });
    assert_eq!(countered["stake"], "3");
    desk.json(&format!("propose {id} 4 -a eve"));
    wait_for("the house to cancel", || {
        (desk.run(&format!("show {id}")).code == Some(1)).then_some(())
    });
}

#[test]
fn the_house_pays_for_its_lower_levels_which_have_their_own_ratings_and_stake_nothing() {
    let desk = Desk::with_node();
    desk.json("send //Pupil 50 -a eve");
    desk.json("nickname house-go-2 --account //House/battleship");
    let house = desk.start("bot go --account //House/go --max-stake 5 --house --all-levels");
    let invite = |level, stake| {
        desk.create(&format!(
            "go --size 9 --opponent house:{level} --stake {stake} --first me -a //Pupil"
        ))
    };
    for (level, stake) in [(1, "0"), (2, "0"), (3, "5")] {
        let id = invite(level, 6);
        let countered = wait_for("the counter", || {
            Some(desk.json(&format!("show {id}"))).filter(|shown| shown["phase"] == "negotiating")
        });
        assert_eq!(countered["stake"], stake);
        desk.json(&format!("cancel {id} -a //Pupil"));
    }
    let id = invite(1, 0);
    desk.run("bot go --level 2 --matches 1 -a //Pupil").expect(0).saying(&format!("Match {id}:"));
    house.stop().expect(0);

    let [lowest, middle] = [1, 2].map(|it| desk.json(&format!("profile //House/go//level-{it}")));
    assert_eq!(lowest["nickname"], "house-go-1");
    assert!(middle["nickname"].is_null(), "its nickname was taken");
    let rated = desk.run("leaderboard go --json").expect(0).objects();
    assert!(rated.iter().any(|player| player["address"] == lowest["address"]));
    assert!(rated.iter().all(|player| player["address"] != middle["address"]));
    desk.json("nickname --clear --account //House/battleship");
}

#[test]
fn a_level_that_is_none_or_would_have_no_effect_is_refused() {
    let desk = Desk::with_node();
    for (command, cause) in [
        ("bot chess --level 4 -a bob", "a level is 1, 2 or 3"),
        ("demo go --level 1,2,3", "a level is 1, 2 or 3"),
        ("create chess --opponent house:0 -a bob", "a level is 1, 2 or 3"),
        ("bot chess --level 1 --uci stockfish -a bob", "cannot be used with"),
        ("bot chess --house --all-levels --level 2 -a bob", "cannot be used with"),
        ("bot chess --all-levels -a bob", "--house"),
    ] {
        desk.run(command).expect(2).saying(cause);
    }
}
