//! What every test uses. Each match is of chess, and its creator has White.

pub use crate::{mock::*, *};
pub use frame_support::{assert_ok, weights::Weight};
pub use parlour_rules::Seat::{self, Challenger, Creator};
pub use sp_runtime::{testing::H256, AccountId32, DispatchError};

use frame_support::dispatch::GetDispatchInfo;
use frame_support::traits::fungible::Mutate;
use pallet_games::{Clock, First, Matches, NextMatchId, Opponent};
use parlour_rules::{chess, Action, Game};
use sp_runtime::app_crypto::{sr25519, Pair};

pub type E = Error<Test>;
pub type Engine = pallet_games::Error<Test>;

pub const CARRIER: AccountId32 = AccountId32::new([7; 32]);
pub const STAKE: u64 = 1_000;
pub const LIMIT: u32 = 10;
pub const FOOLS_MATE: [&str; 4] = ["f2f3", "e7e5", "g2g4", "d8h4"];

pub fn run<R>(test: impl FnOnce() -> R) -> R {
    externalities().execute_with(|| {
        next_block();
        for seat in Seat::BOTH {
            Balances::set_balance(&account(seat), 100_000_000);
        }
        let result = test();
        assert_ok!(Games::check_invariants());
        result
    })
}

pub fn hash_of(block: u32) -> H256 {
    match block {
        0 => System::block_hash(0),
        _ => H256::from_low_u64_be(block.into()),
    }
}

pub fn next_block() {
    let now = System::block_number();
    System::reset_events();
    System::initialize(&(now + 1), &hash_of(now), &Default::default());
}

pub fn key(seat: Seat) -> sr25519::Pair {
    sr25519::Pair::from_seed(&[seat as u8; 32])
}

pub fn account(seat: Seat) -> AccountId32 {
    key(seat).public().into()
}

pub fn by(seat: Seat) -> RuntimeOrigin {
    RuntimeOrigin::signed(account(seat))
}

pub fn start() -> u64 {
    let (id, game) = (NextMatchId::<Test>::get(), Game::Chess(chess::Options));
    let (anyone, clock) = (Opponent::Anyone, Clock::Bank { base: 10 * LIMIT, increment: 1 });
    assert_ok!(Games::create_match(by(Creator), game, anyone, STAKE, clock, First::Creator));
    assert_ok!(Games::join_match(by(Challenger), id, STAKE));
    Seat::BOTH.into_iter().for_each(|seat| _ = Games::pay_stake(by(seat), id).unwrap());
    id
}

pub fn turn(id: u64) -> u32 {
    Matches::<Test>::get(id).unwrap().phase.play().unwrap().turn
}

pub fn chess_move(uci: &str) -> Action {
    chess::Action::Move(uci.parse().unwrap()).into()
}

pub fn sign(key: &sr25519::Pair, id: u64, turn: u32, action: Action) -> Carried {
    let anchor = System::block_number() - 1;
    let mut it = Carried { id, turn, action, anchor, signer: key.public().0, signature: [0; 64] };
    it.signature =
        key.sign(&it.message(hash_of(0).as_ref(), hash_of(anchor).as_ref(), CARRIER.as_ref())).0;
    it
}

/// The move of this turn, signed at the last block by whoever is to make it.
pub fn signed(id: u64, turn: u32, uci: &str) -> Carried {
    sign(&key(Seat::BOTH[turn as usize % 2]), id, turn, chess_move(uci))
}

/// Returns the weight that the batch declared, and the weight that it used.
pub fn carry(actions: Vec<Carried>, heavy: u32) -> (Weight, Weight) {
    let actions = Batch::try_from(actions).unwrap();
    let call = Call::<Test>::carry { actions: actions.clone(), heavy };
    let used = Carrier::carry(RuntimeOrigin::signed(CARRIER), actions, heavy).unwrap();
    (call.get_dispatch_info().call_weight, used.actual_weight.unwrap())
}

pub fn refusals() -> Vec<DispatchError> {
    let events = System::read_events_for_pallet::<Event<Test>>().into_iter();
    let error = |event| match event {
        Event::Refused { error, .. } => error,
        _ => unreachable!(),
    };
    events.map(error).collect()
}

/// Carries one action, which must be refused and leave its match as it was.
pub fn refusal_of(action: Carried) -> DispatchError {
    let before: Vec<_> = Matches::<Test>::iter().collect();
    System::reset_events();
    carry(vec![action], 0);
    assert_eq!((System::events().len(), Matches::<Test>::iter().collect()), (1, before));
    refusals()[0]
}

/// A match in which Black is about to mate.
pub fn nearly_over() -> u64 {
    let id = start();
    carry((0..).zip(&FOOLS_MATE[..3]).map(|(turn, uci)| signed(id, turn, uci)).collect(), 0);
    id
}
