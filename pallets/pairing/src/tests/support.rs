//! What every test uses.

pub use crate::{mock::*, *};
pub use frame_support::{assert_noop, assert_ok};
pub use pallet_games::{Clock, Match, Matches, NextMatchId, Phase};
pub use sp_runtime::AccountId32;

use frame_support::traits::fungible::{InspectHold, Mutate};
use frame_support::{traits::Hooks, weights::Weight};
use parlour_rules::{chess, Game};

pub type E = Error<Test>;
pub type Engine = pallet_games::Error<Test>;

pub const ENDOWMENT: u64 = 1_000_000;
pub const STAKE: u64 = 1_000;
pub const ALICE: AccountId32 = AccountId32::new([1; 32]);
pub const BOB: AccountId32 = AccountId32::new([2; 32]);
pub const CAROL: AccountId32 = AccountId32::new([3; 32]);
pub const KEY: AccountId32 = AccountId32::new([9; 32]);

pub const CHESS: TermsOf<Test> = Terms {
    game: Game::Chess(chess::Options),
    clock: Clock::PerMove { limit: 30 },
    stake: STAKE,
    off_chain: false,
};

/// Runs a test, and then checks both pallets' storage.
pub fn run(test: impl FnOnce()) {
    externalities().execute_with(|| {
        System::set_block_number(1);
        [ALICE, BOB, CAROL].iter().for_each(fund);
        test();
        assert_ok!(Pairing::check_invariants());
        assert_ok!(Games::check_invariants());
    });
}

pub fn fund(who: &AccountId32) {
    Balances::set_balance(who, ENDOWMENT);
}

pub fn stranger(number: u32) -> AccountId32 {
    let who = AccountId32::new(sp_io::hashing::blake2_256(&number.to_le_bytes()));
    fund(&who);
    who
}

pub fn by(who: &AccountId32) -> RuntimeOrigin {
    RuntimeOrigin::signed(who.clone())
}

pub fn seek(who: &AccountId32, terms: TermsOf<Test>) -> sp_runtime::DispatchResult {
    seek_with(who, terms, None, None)
}

pub fn seek_with(
    who: &AccountId32,
    terms: TermsOf<Test>,
    ratings: Option<RatingRange>,
    play_key: Option<AccountId32>,
) -> sp_runtime::DispatchResult {
    Pairing::seek(by(who), terms, ratings, play_key).map(drop).map_err(|refused| refused.error)
}

pub fn rate(who: &AccountId32, rating: u16) {
    Rated::mutate(|rated| rated.insert(who.clone(), rating));
}

pub fn around(rating: u16, reach: u16) -> Option<RatingRange> {
    Some(RatingRange { min: rating.saturating_sub(reach), max: rating + reach })
}

pub fn held(who: &AccountId32) -> u64 {
    Balances::balance_on_hold(&HoldReason::Seek.into(), who)
}

/// The two accounts of a match.
pub fn players(id: u64) -> [AccountId32; 2] {
    let Match { creator, challenger, .. } = Matches::<Test>::get(id).unwrap();
    [creator.account, challenger.unwrap().account]
}

pub fn waiting() -> Vec<AccountId32> {
    let mut seeks = Pairing::seeks(None, 100);
    seeks.sort_by_key(|it| it.id);
    seeks.into_iter().map(|it| it.player).collect()
}

pub fn wait(blocks: u32) {
    System::set_block_number(System::block_number() + blocks);
}

pub fn idle() -> Weight {
    Pairing::on_idle(System::block_number(), Weight::MAX)
}

pub fn ended(id: SeekId, player: &AccountId32, why: Unpaired) {
    System::assert_has_event(Event::SeekEnded { id, player: player.clone(), why }.into());
}

pub fn fill_matches(who: &AccountId32) {
    let (opponent, first) = (pallet_games::Opponent::Unlisted, pallet_games::First::Toss);
    while Games::create_match(by(who), CHESS.game, opponent.clone(), 0, CHESS.clock, first).is_ok()
    {
    }
}
