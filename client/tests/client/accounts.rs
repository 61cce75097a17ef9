//! Accounts and amounts, as people write them.

use parlour_client::{Account, Address, Chip};

const ALICE: &str = "5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY";
const DEV_PHRASE: &str = "bottom drive obey lake curtain smoke basket hold race lonely fit walk";

/// `//Alice`, as polkadot.js exports her under the password `parlour`.
const KEYSTORE: &str = include_str!("alice.json");

#[test]
fn an_account_opens_by_name_path_phrase_or_keystore() {
    let untidy = format!("\u{feff} {}//Alice\r\n", DEV_PHRASE.replace(' ', "  \n").to_uppercase());
    for account in [
        Account::dev("ALICE"),
        Account::dev("//Alice"),
        Account::from_phrase(&untidy),
        Account::from_keystore(KEYSTORE, "parlour"),
    ] {
        assert_eq!(account.unwrap().address(), ALICE.parse().unwrap());
    }
}

#[test]
fn a_bad_account_is_refused_without_repeating_the_secret() {
    let mut cut_short: serde_json::Value = serde_json::from_str(KEYSTORE).unwrap();
    cut_short["encoded"] = "AAAA".into();
    for (account, cause) in [
        (Account::dev("mallory"), "development account"),
        (Account::from_phrase(" \n"), "empty"),
        (Account::from_phrase(&DEV_PHRASE.replace("lake", "lakes")), "phrase"),
        (Account::from_keystore(KEYSTORE, "guess"), "password is wrong"),
        (Account::from_keystore(&cut_short.to_string(), "parlour"), "cut short"),
        (Account::from_keystore("{}", "parlour"), "not a polkadot.js"),
    ] {
        let message = account.unwrap_err().to_string();
        assert!(message.contains(cause) && !message.contains("curtain"), "{message}");
    }
}

#[test]
fn a_mistyped_address_is_refused() {
    for text in ["", "0", "é", &ALICE.replace('Y', "Z"), &ALICE[1..]] {
        assert!(text.parse::<Address>().is_err(), "{text}");
    }
}

#[test]
fn an_amount_reads_exactly_and_prints_back() {
    for (text, units) in [("0", 0), (".5", 500_000_000_000), (" 10 chip ", 10u128.pow(13))] {
        assert_eq!(text.parse(), Ok(Chip(units)));
    }
    assert_eq!(Chip(1).to_string(), "0.000000000001 CHIP");
    let mut rng = fastrand::Rng::with_seed(1);
    for amount in (0..128).map(|shift| Chip(rng.u128(..) >> shift)).chain([Chip(u128::MAX)]) {
        assert_eq!(amount.to_string().parse(), Ok(amount));
    }
}

#[test]
fn an_amount_that_would_have_to_be_guessed_or_rounded_is_refused() {
    for text in ["", ".", "-1", "+1", "1e3", "1,5", "1.2.3", "0.0000000000001", &"9".repeat(27)] {
        assert!(text.parse::<Chip>().is_err(), "{text}");
    }
}
