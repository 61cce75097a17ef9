use pallet_carrier::{api::Vetted, Carried};
use parlour_node::carrier::ledger::{Budget, Ledger, Total, MAX_WASTED};
use parlour_node::carrier::Refusal;
use parlour_rules::Seat::{self, Challenger, Creator};
use parlour_rules::{carried::LIFETIME, go};

const FEE: u128 = 10;
const BUDGET: Budget = Budget { each_match: 6 * FEE, each_day: 8 * FEE };

fn ledger() -> Ledger {
    Ledger::new(BUDGET, Total { day: 5, spent: 0 })
}

fn action(id: u64, turn: u32) -> Carried {
    let action = go::Action::Pass.into();
    Carried { id, turn, action, anchor: 1, signer: [0; 32], signature: [0; 64] }
}

fn vetted(seat: Seat) -> Vetted<u128> {
    Vetted { seat, is_heavy: false, share: Default::default(), fee: FEE }
}

fn book(ledger: &mut Ledger, id: u64, seat: Seat, turn: u32) -> Result<bool, Refusal> {
    ledger.book(&action(id, turn), &vetted(seat), 1)
}

#[test]
fn a_turn_is_paid_for_once_however_often_it_is_signed() {
    let mut ledger = ledger();
    assert_eq!(book(&mut ledger, 0, Creator, 0), Ok(true));
    assert_eq!(book(&mut ledger, 0, Creator, 0), Ok(false));
    let again = Carried { signature: [1; 64], ..action(0, 0) };
    assert_eq!(ledger.book(&again, &vetted(Creator), LIFETIME), Err(Refusal::AlreadyTaken));
    assert_eq!(ledger.total().spent, FEE);
    assert_eq!(book(&mut ledger, 0, Challenger, 0), Ok(true));
    assert_eq!(ledger.book(&again, &vetted(Creator), LIFETIME + 1), Ok(true));
}

#[test]
fn a_player_can_use_only_their_own_half_of_a_matchs_budget() {
    let mut ledger = ledger();
    let booked = [0, 1, 2, 3].map(|turn| book(&mut ledger, 0, Creator, turn));
    assert_eq!(booked, [Ok(true), Ok(true), Ok(true), Err(Refusal::MatchBudget)]);
    assert_eq!(book(&mut ledger, 0, Challenger, 4), Ok(true));
}

#[test]
fn the_days_budget_returns_only_on_a_later_day() {
    let mut ledger = ledger();
    assert!((0..8).all(|id| book(&mut ledger, id, Creator, 0) == Ok(true)));
    for day in [5, 4] {
        ledger.turn_to(day);
        assert_eq!(book(&mut ledger, 8, Creator, 0), Err(Refusal::DayBudget));
    }
    ledger.turn_to(6);
    assert_eq!((book(&mut ledger, 8, Creator, 0), ledger.day_left()), (Ok(true), 7 * FEE));
}

#[test]
fn waste_ends_carrying_for_its_own_match_alone() {
    let mut ledger = ledger();
    (0..MAX_WASTED).for_each(|_| ledger.note_waste(0, 0, 2));
    assert_eq!(book(&mut ledger, 0, Creator, 0), Err(Refusal::Wasteful));
    assert_eq!(book(&mut ledger, 1, Creator, 0), Ok(true));
}

#[test]
fn a_player_is_not_blamed_for_sending_a_move_that_the_carrier_was_late_with() {
    for (block, verdict) in [(3, Err(Refusal::Wasteful)), (4, Ok(()))] {
        let mut ledger = ledger();
        for turn in 0..MAX_WASTED {
            assert_eq!(book(&mut ledger, 0, Creator, turn), Ok(true));
            ledger.note_waste(0, turn, block);
        }
        assert_eq!(ledger.is_open_to(0), verdict);
    }
}

#[test]
fn the_opponents_earlier_move_excuses_no_waste() {
    let mut ledger = ledger();
    for turn in (0..MAX_WASTED).map(|it| 2 * it) {
        assert_eq!(book(&mut ledger, 0, Creator, turn), Ok(true));
        assert_eq!(ledger.book(&action(0, turn + 1), &vetted(Challenger), 5), Ok(true));
        ledger.note_waste(0, turn + 1, 6);
    }
    assert_eq!(ledger.is_open_to(0), Err(Refusal::Wasteful));
}
