//! What every test uses. Alice creates each match and Bob joins it, unless a test says otherwise.

pub mod promises;
pub mod signing;

pub use crate::{mock::*, *};
pub use frame_support::{assert_noop, assert_ok};
pub use parlour_rules::{Action, BySeat, Game, Kind, Outcome, Owed, Reason, Seat, Status};

use frame_support::dispatch::DispatchResultWithPostInfo;
use frame_support::traits::fungible::{Inspect, InspectHold};
use frame_support::traits::{Hooks, UnfilteredDispatchable};
use parlour_rules::{chess, Verdict, View};
use sp_runtime::AccountId32;

pub type E = Error<Test>;

/// The first match of a test.
pub const ID: MatchId = 0;
pub const STAKE: Balance = 1_000;
pub const CHESS: Game = Game::Chess(chess::Options);
pub const PER_MOVE: Clock = Clock::PerMove { limit: 10 };
pub const ON_REQUEST: Clock = Clock::OnRequest { window: 10 };
/// A time for a move that is longer than the least length of any reveal or window.
pub const SLOW: u32 = 3 * DAY;
/// Each kind of clock, giving that time.
pub const SLOW_CLOCKS: [Clock; 3] = [
    Clock::OnRequest { window: SLOW },
    Clock::PerMove { limit: SLOW },
    Clock::Bank { base: SLOW - DAY, increment: DAY },
];

/// Runs a test, and then checks the three promises on whatever it leaves behind.
pub fn run(test: impl FnOnce()) {
    externalities().execute_with(|| {
        test();
        assert_eq!(promises::check(), Ok(()));
    });
}

pub fn alice() -> RuntimeOrigin {
    RuntimeOrigin::signed(ALICE)
}

pub fn bob() -> RuntimeOrigin {
    RuntimeOrigin::signed(BOB)
}

pub fn carol() -> RuntimeOrigin {
    RuntimeOrigin::signed(CAROL)
}

pub fn account(seat: Seat) -> AccountId32 {
    BySeat { creator: ALICE, challenger: BOB }[seat].clone()
}

pub fn origin(seat: Seat) -> RuntimeOrigin {
    RuntimeOrigin::signed(account(seat))
}

pub fn create(who: RuntimeOrigin, opponent: Opponent<AccountId32>) -> MatchId {
    assert_ok!(Games::create_match(who, CHESS, opponent, STAKE, PER_MOVE, First::Creator));
    NextMatchId::<Test>::get() - 1
}

pub fn try_create(game: impl Into<Game>) -> sp_runtime::DispatchResult {
    Games::create_match(alice(), game.into(), Opponent::Anyone, STAKE, PER_MOVE, First::Toss)
}

/// A match whose stake is agreed.
pub fn agree(game: Game, clock: Clock, first: First) -> MatchId {
    let id = NextMatchId::<Test>::get();
    assert_ok!(Games::create_match(alice(), game, Opponent::Anyone, STAKE, clock, first));
    assert_ok!(Games::join_match(bob(), id, STAKE));
    id
}

pub fn pay_both(id: MatchId) -> MatchId {
    assert_ok!(Games::pay_stake(alice(), id));
    assert_ok!(Games::pay_stake(bob(), id));
    id
}

/// A match in play, which Alice starts.
pub fn start(game: Game, clock: Clock) -> MatchId {
    pay_both(agree(game, clock, First::Creator))
}

pub fn record() -> MatchOf<Test> {
    Matches::<Test>::get(ID).expect("the match is stored")
}

pub fn play() -> Play<parlour_rules::State> {
    record().phase.play().expect("play has started").clone()
}

pub fn view() -> View {
    Games::match_info(ID).unwrap().phase.play().unwrap().position.clone()
}

pub fn timing() -> crate::api::Timing {
    Games::match_info(ID).unwrap().timing
}

/// Sends a game action through its own call, at the current turn.
pub fn act(seat: Seat, action: impl Into<Action>) -> DispatchResultWithPostInfo {
    Call::<Test>::game_action(ID, play().turn, action.into()).dispatch_bypass_filter(origin(seat))
}

pub fn to_act() -> Seat {
    match play().status().owed() {
        Some(Owed::By(seat)) => seat,
        other => panic!("{other:?} owe the next action"),
    }
}

pub fn chess_action(uci: &str) -> chess::Action {
    chess::Action::Move(uci.parse().unwrap())
}

/// Plays chess moves, each for whoever is to move.
pub fn moves(line: &str) {
    for uci in line.split_whitespace() {
        assert_ok!(act(to_act(), chess_action(uci)));
    }
}

/// Lets blocks that are not congested go by.
pub fn wait(blocks: u32) {
    System::set_block_number(System::block_number() + blocks);
}

/// Closes the current block as the executive would, and opens the next.
pub fn next_block() {
    Games::on_finalize(System::block_number());
    frame_system::BlockWeight::<Test>::kill();
    frame_system::BlockSize::<Test>::kill();
    wait(1);
}

pub fn fill_block() {
    System::set_block_consumed_resources(Weights::get().max_block, 0);
}

pub fn events() -> Vec<Event<Test>> {
    System::read_events_for_pallet()
}

pub fn assert_emitted(event: Event<Test>) {
    System::assert_has_event(event.into());
}

pub fn staked(who: &AccountId32) -> Balance {
    Balances::balance_on_hold(&HoldReason::Stake.into(), who)
}

/// Checks that the paid match `ID` ended this way, and that the money went accordingly.
#[track_caller]
pub fn assert_ended(outcome: Outcome) {
    let Phase::Finished { outcome: stored, .. } = record().phase else {
        panic!("the match goes on: {:?}", record().phase);
    };
    assert_eq!(stored, outcome);
    let payouts = BySeat::from_fn(|seat| match outcome.winner() {
        Some(winner) => 2 * STAKE * Balance::from(winner == seat),
        None => STAKE,
    });
    let result = match outcome.verdict {
        Verdict::Win(seat) => MatchResult::Won { winner: account(seat), loser: account(!seat) },
        Verdict::Draw => MatchResult::Drawn,
        Verdict::Refund => MatchResult::Refunded,
    };
    assert_emitted(Event::MatchEnded {
        id: ID,
        result,
        reason: outcome.reason,
        stake: STAKE,
        payouts,
    });
    for seat in Seat::BOTH {
        assert_eq!(Balances::total_balance(&account(seat)), ENDOWMENT - STAKE + payouts[seat]);
        assert_eq!(staked(&account(seat)), 0);
    }
}

#[track_caller]
pub fn assert_won(winner: Seat, reason: Reason) {
    assert_ended(Outcome::win(winner, reason));
}

#[track_caller]
pub fn assert_caught(cheat: Seat, how: Reason) {
    assert_won(!cheat, how);
    assert_emitted(Event::CheatCaught { id: ID, player: account(cheat), how });
}

/// Checks that the unpaid match `ID` is gone, and that both players have everything back.
#[track_caller]
pub fn assert_called_off(why: Reason) {
    assert!(!Matches::<Test>::contains_key(ID));
    let ended = |event: &Event<Test>| matches!(event, Event::MatchEnded { id: ID, result: MatchResult::Refunded, reason, .. } if *reason == why);
    assert!(events().iter().any(ended), "{:?}", events());
    assert_eq!([ALICE, BOB].map(Balances::free_balance), [ENDOWMENT; 2]);
}
