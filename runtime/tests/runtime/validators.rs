use crate::chain::run;
use codec::Encode;
use frame_support::traits::{OnFinalize, OnInitialize};
use frame_support::{assert_noop, assert_ok};
use parlour_runtime::units::MINUTE;
use parlour_runtime::validators::{Error, MAX_VALIDATORS};
use parlour_runtime::*;
use polkadot_sdk::*;
use sp_core::{ed25519, proof_of_possession::ProofOfPossessionGenerator, sr25519, Pair};
use sp_keyring::Sr25519Keyring::{self, Alice, Bob, Charlie, Dave, Eve};
use sp_runtime::{DispatchError, DispatchResult};

fn accounts(people: &[Sr25519Keyring]) -> Vec<AccountId> {
    people.iter().map(|person| person.to_account_id()).collect()
}

fn choose(people: &[Sr25519Keyring]) -> DispatchResult {
    Validators::set_validators(RuntimeOrigin::root(), accounts(people))
}

fn pass_minutes(minutes: u32) {
    for _ in 0..minutes * MINUTE {
        let now = System::block_number() + 1;
        System::set_block_number(now);
        Session::on_initialize(now);
        Grandpa::on_finalize(now);
    }
}

fn set_new_keys(who: Sr25519Keyring) -> SessionKeys {
    let owner = who.to_account_id();
    let mut aura = sr25519::Pair::from_seed(&[7; 32]);
    let mut grandpa = ed25519::Pair::from_seed(&[7; 32]);
    let proof = (
        aura.generate_proof_of_possession(owner.as_ref()),
        grandpa.generate_proof_of_possession(owner.as_ref()),
    );
    let keys = SessionKeys { aura: aura.public().into(), grandpa: grandpa.public().into() };
    assert_ok!(Session::set_keys(RuntimeOrigin::signed(owner), keys.clone(), proof.encode()));
    keys
}

fn serves(keys: &SessionKeys) -> bool {
    pallet_aura::Authorities::<Runtime>::get().contains(&keys.aura)
        && Grandpa::grandpa_authorities().contains(&(keys.grandpa.clone(), 1))
}

fn purge_keys(who: Sr25519Keyring) {
    assert_ok!(Session::purge_keys(RuntimeOrigin::signed(who.to_account_id())));
}

#[test]
fn no_block_is_spent_on_a_new_session_while_nothing_changes() {
    run(|| {
        pass_minutes(5);
        assert_eq!(Session::current_index(), 0);
    })
}

#[test]
fn chosen_validators_take_over_within_two_minutes() {
    run(|| {
        let keys = set_new_keys(Eve);
        assert_ok!(choose(&[Alice, Eve]));
        pass_minutes(2);
        assert_eq!(Session::validators(), accounts(&[Alice, Eve]));
        assert!(serves(&keys));
        pass_minutes(5);
        assert_eq!(Session::current_index(), 2);
    })
}

#[test]
fn a_validator_rotates_its_keys_without_root() {
    run(|| {
        let keys = set_new_keys(Bob);
        assert!(!serves(&keys));
        pass_minutes(2);
        assert!(serves(&keys));
    })
}

#[test]
fn a_validator_that_purges_its_keys_drops_out() {
    run(|| {
        purge_keys(Dave);
        pass_minutes(2);
        assert_eq!(Session::validators(), accounts(&[Alice, Bob, Charlie]));
        assert_eq!(Grandpa::grandpa_authorities().len(), 3);
    })
}

#[test]
fn the_set_never_empties_even_if_all_purge_their_keys() {
    run(|| {
        [Alice, Bob, Charlie, Dave].into_iter().for_each(purge_keys);
        pass_minutes(3);
        assert_eq!(pallet_aura::Authorities::<Runtime>::get().len(), 4);
    })
}

#[test]
fn a_stall_that_root_notes_starts_a_new_session() {
    run(|| {
        assert_ok!(Grandpa::note_stalled(RuntimeOrigin::root(), 1, 1));
        pass_minutes(1);
        assert_eq!(pallet_grandpa::CurrentSetId::<Runtime>::get(), 1);
    })
}

#[test]
fn each_bad_list_is_refused_with_its_own_error() {
    run(|| {
        let crowd = [Alice; MAX_VALIDATORS as usize + 1];
        assert_noop!(choose(&[]), Error::<Runtime>::NoValidators);
        assert_noop!(choose(&crowd), Error::<Runtime>::TooManyValidators);
        assert_noop!(choose(&[Alice, Bob, Alice]), Error::<Runtime>::DuplicateValidator);
        assert_noop!(choose(&[Alice, Eve]), Error::<Runtime>::NoSessionKeys);
    })
}

#[test]
fn only_root_chooses_validators() {
    run(|| {
        let alice = RuntimeOrigin::signed(Alice.to_account_id());
        assert_noop!(
            Validators::set_validators(alice, accounts(&[Alice])),
            DispatchError::BadOrigin
        );
    })
}
