use crate::harness::{Desk, ALICE};
use crate::shapes;
use std::os::unix::fs::MetadataExt;

/// The phrase behind every development account, which is public.
const PHRASE: &str = "bottom drive obey lake curtain smoke basket hold race lonely fit walk";

#[test]
fn a_phrase_file_names_an_account_however_it_was_saved() {
    let desk = Desk::with_node();
    desk.write("phrase.txt", &format!("\u{feff}{PHRASE}//Alice\r\n"));
    assert_eq!(desk.json("balance --phrase-file phrase.txt")["address"], ALICE);
    let created = desk
        .run("create chess --stake 1.5 --phrase-file phrase.txt")
        .expect(0)
        .saying("--stake 1.5 --phrase-file phrase.txt");
    let id = created.output.split([' ', '.']).nth(2).unwrap();
    desk.json(&format!("cancel {id} -a alice"));
}

#[test]
fn an_account_that_cannot_be_opened_is_refused_without_repeating_its_secret() {
    let desk = Desk::without_node();
    desk.write("typo.txt", &PHRASE.replace("lonely", "lonley"));
    desk.write("empty.txt", "\n");
    desk.write("keystore.json", "{}");
    let cases = [
        ("", "say who you are"),
        ("-a mallory", "development account"),
        ("--phrase-file typo.txt", "can't open the account"),
        ("--phrase-file empty.txt", "is empty"),
        ("--phrase-file absent.txt", "can't read absent.txt"),
        ("--phrase-file typo.txt -a alice", "name one account"),
        ("--keystore keystore.json --password-file empty.txt", "not a polkadot.js"),
    ];
    for (flags, cause) in cases {
        let refused = desk.run(&format!("create chess {flags}")).expect(2).saying(cause);
        assert!(!refused.errors.contains("curtain"));
    }
}

#[test]
fn a_saved_account_is_used_when_no_other_is_named_and_is_never_overwritten() {
    let desk = Desk::with_node();
    let racers: Vec<_> = (0..4).map(|_| desk.start("account new --json")).collect();
    let (mut made, refused): (Vec<_>, Vec<_>) =
        racers.into_iter().map(|it| it.finish()).partition(|it| it.code == Some(0));
    assert_eq!(made.len(), 1);
    refused.into_iter().for_each(|it| drop(it.expect(2).saying("never overwritten")));
    let made = made.remove(0).last();
    shapes::check("account-new", &made);
    let mode = std::fs::metadata(desk.folder.path().join("data/account.json")).unwrap().mode();
    assert_eq!(mode & 0o077, 0);

    let sent = desk.json(&format!("send {} 2.5 -a alice", made["address"]));
    shapes::check("send", &sent);
    assert_eq!(desk.json("balance")["free"], "2.5");
    assert_eq!(desk.json("balance -a alice")["address"], ALICE);
    desk.run("send bob 2.5").expect(1).saying("a small fee");
    desk.run("send bob 0").expect(2).saying("more than 0");
    let shown = desk.json("account show");
    shapes::check("account-show", &shown);
    assert_eq!((&shown["address"], shown.get("phrase")), (&made["address"], None));

    desk.write("other.txt", PHRASE);
    desk.run("account import --phrase-file other.txt").expect(2).saying("never overwritten");
    assert_eq!(desk.json("account show --phrase")["phrase"], made["phrase"]);
    let elsewhere = desk.start("account import --data-dir elsewhere --json");
    let imported = elsewhere.typing(made["phrase"].as_str().unwrap()).finish().expect(0);
    assert_eq!(imported.last()["address"], made["address"]);
}

#[test]
fn the_first_version_of_a_saved_account_opens_without_a_node_and_a_damaged_one_is_kept() {
    let desk = Desk::without_node();
    let run = |line: &str| desk.run(&format!("{line} --data-dir . --json"));
    let saved = format!(r#"{{ "version": 1, "phrase": "{PHRASE}//Alice" }}"#);
    desk.write("account.json", &saved);
    assert_eq!(run("account show").expect(0).last()["address"], ALICE);
    for (text, cause) in [
        (saved.replace('1', "2"), "a later Parlour"),
        (format!("\"{PHRASE}\""), "is damaged"),
        (saved.replace("lonely", "lonley"), "can't open the account"),
    ] {
        desk.write("account.json", &text);
        assert!(!run("account show").expect(2).saying(cause).errors.contains("curtain"));
        run("account new").expect(2);
        assert_eq!(std::fs::read_to_string(desk.folder.path().join("account.json")).unwrap(), text);
    }
}
