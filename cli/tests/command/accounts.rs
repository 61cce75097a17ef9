use crate::harness::{Desk, ALICE};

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
