//! A builder's view: another runtime embeds the pallet and adds tic-tac-toe, through public items
//! alone. `docs/embedding.md` and `docs/fifth-game.md` quote these files.

mod calls;
mod games;
mod runtime;
mod tic_tac_toe;

use frame_support::{assert_noop, assert_ok, dispatch::DispatchResultWithPostInfo};
use pallet_games::{Clock, Error, First, Opponent};
use runtime::*;
use sp_runtime::{AccountId32, BuildStorage};

const CROSSES: AccountId32 = AccountId32::new([1; 32]);
const NOUGHTS: AccountId32 = AccountId32::new([2; 32]);
const FUNDS: Balance = 1_000_000;
const STAKE: Balance = 500;

/// Runs a test in a paid match, and returns what the players then own.
fn in_match(test: impl FnOnce()) -> [Balance; 2] {
    let mut genesis = RuntimeGenesisConfig::default();
    genesis.balances.balances = vec![(CROSSES, FUNDS), (NOUGHTS, FUNDS)];
    sp_io::TestExternalities::from(genesis.build_storage().unwrap()).execute_with(|| {
        let [creator, challenger] = [CROSSES, NOUGHTS].map(RuntimeOrigin::signed);
        let (game, clock) = (tic_tac_toe::Options.into(), Clock::PerMove { limit: 10 });
        assert_ok!(Games::create_match(
            creator.clone(),
            game,
            Opponent::Anyone,
            STAKE,
            clock,
            First::Creator
        ));
        assert_ok!(Games::join_random(challenger.clone(), games::Kind::TicTacToe, STAKE));
        assert_ok!(Games::pay_stake(creator, 0));
        assert_ok!(Games::pay_stake(challenger, 0));
        test();
        assert_ok!(Games::check_invariants());
        [CROSSES, NOUGHTS]
            .map(|who| Balances::free_balance(&who) + Balances::reserved_balance(&who))
    })
}

fn mark(turn: u32, cell: u8) -> DispatchResultWithPostInfo {
    let who = if turn.is_multiple_of(2) { CROSSES } else { NOUGHTS };
    TicTacToe::mark(RuntimeOrigin::signed(who), 0, turn, cell)
}

fn marks(cells: &[u8]) {
    for (turn, cell) in (0..).zip(cells) {
        assert_ok!(mark(turn, *cell));
    }
}

#[test]
fn three_in_a_row_wins_the_stake() {
    assert_eq!(in_match(|| marks(&[0, 1, 4, 2, 8])), [FUNDS + STAKE, FUNDS - STAKE]);
}

#[test]
fn a_full_board_is_a_draw() {
    let owned = in_match(|| {
        marks(&[0, 4, 8, 1, 7, 6, 2, 5, 3]);
        assert_noop!(mark(9, 0), Error::<Runtime>::MatchOver);
    });
    assert_eq!(owned, [FUNDS; 2]);
}

#[test]
fn the_new_game_gets_refusals_and_clocks_from_the_engine() {
    let owned = in_match(|| {
        marks(&[4, 0]);
        assert_noop!(mark(2, 4), Error::<Runtime>::PointOccupied);
        assert_noop!(mark(2, 9), Error::<Runtime>::PointOffBoard);
        assert_noop!(mark(0, 8), Error::<Runtime>::StaleTurn);
        System::set_block_number(11);
        assert_ok!(Games::claim_timeout(RuntimeOrigin::signed(NOUGHTS), 0));
    });
    assert_eq!(owned, [FUNDS - STAKE, FUNDS + STAKE]);
}

#[test]
fn the_builders_pages_quote_this_code() {
    let squeeze = |text: &str| text.split_whitespace().collect::<String>();
    let sources = [
        include_str!("calls.rs"),
        include_str!("games.rs"),
        include_str!("runtime.rs"),
        include_str!("tic_tac_toe.rs"),
    ];
    let code = squeeze(&sources.concat());
    for page in [
        include_str!("../../../../docs/embedding.md"),
        include_str!("../../../../docs/fifth-game.md"),
    ] {
        let quotes: Vec<_> =
            page.split("```rust").skip(1).filter_map(|rest| rest.split("```").next()).collect();
        assert!(!quotes.is_empty());
        for quote in quotes {
            assert!(code.contains(&squeeze(quote)), "not in the compiled code: {quote}");
        }
    }
}
