use super::support::*;
use frame_support::dispatch::DispatchResultWithPostInfo;
use parlour_rules::toss::commitment;

const SALT: [u8; 32] = [9; 32];

fn start_toss(clock: Clock) {
    pay_both(agree(CHESS, clock, First::Toss));
}

fn commit(seat: Seat, share: u8) -> DispatchResultWithPostInfo {
    Games::commit_toss(origin(seat), ID, commitment(ID, seat, &[share; 32], &SALT))
}

fn reveal(seat: Seat, share: u8) -> DispatchResultWithPostInfo {
    Games::reveal_toss(origin(seat), ID, [share; 32], SALT)
}

#[test]
fn the_xor_of_both_shares_picks_who_starts() {
    use Seat::*;
    for (mine, yours, first) in
        [(0, 0, Creator), (1, 0, Challenger), (2, 1, Challenger), (3, 5, Creator)]
    {
        run(|| {
            start_toss(PER_MOVE);
            assert_ok!(commit(Challenger, yours));
            assert_ok!(commit(Creator, mine));
            assert_ok!(reveal(Creator, mine));
            assert_ok!(reveal(Challenger, yours));
            assert_emitted(Event::MatchStarted { id: ID, player: account(first) });
            assert_eq!((to_act(), play().turn), (first, 0));
        });
    }
}

#[test]
fn each_step_of_the_toss_is_taken_once_and_in_order() {
    run(|| {
        agree(CHESS, PER_MOVE, First::Toss);
        assert_noop!(commit(Seat::Creator, 1), E::NoToss);
        pay_both(ID);
        assert_noop!(Games::go_pass(alice(), ID, 0), E::NotStarted);
        assert_ok!(commit(Seat::Creator, 1));
        assert_noop!(commit(Seat::Creator, 2), E::TossAlreadyCommitted);
        assert_noop!(reveal(Seat::Creator, 1), E::TossNotCommitted);
        assert_ok!(commit(Seat::Challenger, 1));
        assert_noop!(commit(Seat::Challenger, 2), E::TossAlreadyCommitted);
        assert_ok!(reveal(Seat::Creator, 1));
        assert_noop!(reveal(Seat::Creator, 1), E::TossAlreadyRevealed);
    });
}

#[test]
fn a_changed_share_or_a_copied_commitment_forfeits() {
    let changed = commitment(ID, Seat::Challenger, &[2; 32], &SALT);
    let opponents = commitment(ID, Seat::Creator, &[1; 32], &SALT);
    let other_match = commitment(ID + 1, Seat::Challenger, &[1; 32], &SALT);
    for hash in [changed, opponents, other_match] {
        run(|| {
            start_toss(PER_MOVE);
            assert_ok!(commit(Seat::Creator, 1));
            assert_ok!(Games::commit_toss(bob(), ID, hash));
            assert_ok!(reveal(Seat::Creator, 1));
            assert_ok!(reveal(Seat::Challenger, 1));
            assert_caught(Seat::Challenger, Reason::FalseOpening);
        });
    }
}

#[test]
fn a_withheld_reveal_times_out_by_itself_on_any_clock() {
    for clock in [PER_MOVE, ON_REQUEST] {
        run(|| {
            start_toss(clock);
            assert_ok!(commit(Seat::Creator, 1));
            assert_ok!(commit(Seat::Challenger, 1));
            assert_emitted(Event::RevealDue { id: ID, player: BOB, window: 180 });
            wait(180);
            assert_ok!(reveal(Seat::Creator, 1));
            assert_noop!(Games::claim_timeout(alice(), ID), E::DeadlineNotPassed);
            wait(1);
            assert_noop!(reveal(Seat::Challenger, 1), E::OutOfTime);
            assert_ok!(Games::claim_timeout(alice(), ID));
            assert_won(Seat::Creator, Reason::Timeout);
        });
    }
}

#[test]
fn both_are_refunded_if_neither_commits() {
    run(|| {
        start_toss(PER_MOVE);
        wait(11);
        assert_ok!(Games::claim_timeout(carol(), ID));
        assert_ended(Outcome::refund(Reason::Abandoned));
    });
}

#[test]
fn a_player_can_resign_at_the_toss() {
    run(|| {
        start_toss(ON_REQUEST);
        assert_ok!(Games::resign(bob(), ID));
        assert_won(Seat::Creator, Reason::Resignation);
    });
}

#[test]
fn each_step_of_the_toss_lasts_as_long_as_the_clock_gives_for_a_move() {
    for clock in &SLOW_CLOCKS[1..] {
        run(|| {
            pay_both(agree(CHESS, *clock, First::Toss));
            for _ in 0..2 {
                assert_eq!(timing().time_left, BySeat::from_fn(|_| Some(SLOW)));
                wait(SLOW);
                assert_noop!(Games::claim_timeout(carol(), ID), E::DeadlineNotPassed);
                for seat in Seat::BOTH {
                    let _ = Games::commit_toss(origin(seat), ID, [0; 32]);
                }
            }
            assert_emitted(Event::RevealDue { id: ID, player: BOB, window: SLOW });
        });
    }
}
