use crate::chain::run;
use parlour_runtime::presets::{ENDOWMENT, HOUSE};
use parlour_runtime::{AccountId, Balances, Grandpa, Session};
use polkadot_sdk::*;
use sp_core::{sr25519, Pair};

#[test]
fn the_house_bots_and_the_dev_accounts_are_funded() {
    run(|| {
        let people = ["//Alice", "//Bob", "//Charlie", "//Dave", "//Eve", "//Ferdie"];
        for uri in HOUSE.iter().map(|(uri, _)| *uri).chain(people) {
            let account = AccountId::from(sr25519::Pair::from_string(uri, None).unwrap().public());
            assert_eq!(Balances::free_balance(account), ENDOWMENT, "{uri}");
        }
    })
}

#[test]
fn the_local_chain_has_four_validators() {
    run(|| assert_eq!((Session::validators().len(), Grandpa::grandpa_authorities().len()), (4, 4)))
}
