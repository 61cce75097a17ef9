use crate::{mock::*, Error};
use frame_support::{assert_noop, assert_ok};
use sp_runtime::DispatchResult;

fn name(who: u64, nickname: &str) -> DispatchResult {
    Players::set_nickname(RuntimeOrigin::signed(who), nickname.into())
}

#[test]
fn a_nickname_is_unique_whatever_its_case() {
    run(|| {
        assert_ok!(name(ALICE, "Morphy"));
        assert_noop!(name(BOB, "mORPHY"), Error::<Test>::NicknameTaken);
        assert_ok!(name(ALICE, "MORPHY"));
        assert_eq!(Players::profile(ALICE).nickname.unwrap().to_vec(), b"MORPHY");
        assert_eq!(Players::account_named(b"morphy".to_vec()), Some(ALICE));
    });
}

#[test]
fn a_change_frees_the_old_nickname_and_holds_one_deposit() {
    run(|| {
        assert_ok!(name(ALICE, "first"));
        assert_ok!(name(ALICE, "second"));
        assert_eq!(Balances::reserved_balance(ALICE), DEPOSIT);
        assert_ok!(name(BOB, "First"));
    });
}

#[test]
fn clearing_returns_the_deposit() {
    run(|| {
        let clear = || Players::clear_nickname(RuntimeOrigin::signed(ALICE));
        assert_ok!(name(ALICE, "brief"));
        assert_ok!(clear());
        assert_eq!(Balances::free_balance(ALICE), 100);
        assert_eq!(Players::account_named(b"brief".to_vec()), None);
        assert_noop!(clear(), Error::<Test>::NoNickname);
    });
}

#[test]
fn a_nickname_is_short_plain_text() {
    run(|| {
        for nickname in ["", "ab", &"a".repeat(21)] {
            assert_noop!(name(ALICE, nickname), Error::<Test>::NicknameLengthOutOfBounds);
        }
        for nickname in ["5Grwva", "-rf", "a b", "\u{430}lice", "a\x1b[2J", "a<b>", "abc\n"] {
            assert_noop!(name(ALICE, nickname), Error::<Test>::NicknameCharacterNotAllowed);
        }
        assert_ok!(name(ALICE, "a-_"));
        assert_ok!(name(ALICE, &"Z9".repeat(10)));
    });
}

#[test]
fn a_nickname_needs_its_deposit() {
    run(|| {
        assert_noop!(name(PAUPER, "pauper"), Error::<Test>::CannotAffordDeposit);
    });
}
