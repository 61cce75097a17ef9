use super::support::*;
use frame_support::{traits::Hooks, weights::Weight};
use parlour_rules::go;

fn idle() -> Weight {
    Games::on_idle(System::block_number(), Weights::get().max_block)
}

/// Checks that the sweep takes no step for `blocks - 1` blocks, and then runs it.
fn sweep_after(blocks: u32) {
    let seen = events().len();
    wait(blocks - 1);
    idle();
    assert_eq!(events().len(), seen, "the sweep came early");
    wait(1);
    idle();
}

#[test]
fn an_idle_unpaid_match_is_cancelled_after_a_week() {
    run(|| {
        agree(CHESS, PER_MOVE, First::Creator);
        assert_ok!(Games::pay_stake(bob(), ID));
        sweep_after(7 * DAY);
        assert_called_off(Reason::Cancelled);
    });
}

#[test]
fn the_sweep_starts_the_afk_check_and_then_claims_it() {
    run(|| {
        start(CHESS, ON_REQUEST);
        wait(6 * DAY);
        let agenda = || Agenda::<Test>::iter_keys().collect::<Vec<_>>();
        let before = agenda();
        moves("e2e4");
        assert_eq!(agenda(), before, "a move touches no queue");
        sweep_after(7 * DAY);
        assert_emitted(Event::AfkCheckStarted { id: ID, player: BOB, window: 10 });
        sweep_after(11);
        assert_won(Seat::Creator, Reason::Timeout);
    });
}

#[test]
fn the_sweep_refunds_a_step_that_both_abandoned() {
    run(|| {
        start(Game::Battleship(Default::default()), ON_REQUEST);
        sweep_after(7 * DAY);
        sweep_after(11);
        assert_ended(Outcome::refund(Reason::Abandoned));
    });
}

#[test]
fn the_sweep_brings_an_idle_channel_to_the_chain() {
    run(|| {
        signing::open_channel(CHESS);
        sweep_after(7 * DAY);
        assert_emitted(Event::TranscriptSubmitted {
            id: ID,
            player: None,
            entries: 0,
            window: 300,
        });
        sweep_after(7 * DAY);
        assert_won(Seat::Challenger, Reason::Timeout);
    });
}

#[test]
fn the_sweep_settles_what_only_waits_for_it() {
    run(|| {
        signing::open_channel(CHESS);
        assert_ok!(signing::submit(Seat::Challenger, signing::transcript("resign")));
        sweep_after(7 * DAY);
        assert_won(Seat::Challenger, Reason::Resignation);
    });
}

#[test]
fn the_sweep_takes_no_time_from_a_bank_of_more_than_a_week() {
    run(|| {
        start(CHESS, Clock::Bank { base: 3 * DAY, increment: 3 * DAY });
        moves("e2e4 e7e5 g1f3 b8c6");
        sweep_after(9 * DAY + 1);
        assert_won(Seat::Challenger, Reason::Timeout);
    });
}

#[test]
fn a_match_with_a_bank_of_months_is_still_freed_thirty_days_after_it_ends() {
    run(|| {
        start(CHESS, Clock::Bank { base: 3 * DAY, increment: 3 * DAY });
        let mut saved_up = record();
        saved_up.timer.bank.creator = 300 * DAY;
        Matches::<Test>::insert(ID, saved_up);
        wait(PERIODS.idle);
        idle();
        assert_ok!(Games::resign(alice(), ID));
        wait(PERIODS.retention);
        idle();
        assert!(!Matches::<Test>::contains_key(ID));
    });
}

#[test]
fn a_finished_match_is_kept_for_thirty_days_and_then_leaves_nothing_behind() {
    run(|| {
        let keys = || std::iter::successors(Some(Vec::new()), |key| sp_io::storage::next_key(key));
        let own_prefix = sp_io::hashing::twox_128(b"Games");
        let own_keys = || keys().filter(|key| key.starts_with(&own_prefix)).count();
        let at_genesis = own_keys();
        start(Game::Go(Default::default()), PER_MOVE);
        for index in 0..60 {
            assert_ok!(act(
                to_act(),
                go::Action::Play(go::Point { column: index % 19, row: index / 19 * 2 })
            ));
        }
        assert!(record().log.pages > 0);
        assert_ok!(Games::resign(bob(), ID));
        wait(30 * DAY - 1);
        idle();
        assert_eq!(Games::history(ID).len(), 60);
        wait(1);
        idle();
        assert_emitted(Event::MatchFreed { id: ID });
        assert_eq!(
            [ALICE, BOB].map(Balances::free_balance),
            [ENDOWMENT + STAKE, ENDOWMENT - STAKE]
        );
        // What stays is the next id and the size of the Go lobby.
        assert_eq!(own_keys(), at_genesis + 2);
    });
}

#[test]
fn anyone_can_run_the_sweep_when_blocks_have_no_room_for_it() {
    run(|| {
        create(alice(), Opponent::Anyone);
        assert_noop!(Games::sweep(carol()), E::NothingToSweep);
        wait(7 * DAY);
        assert_eq!(Games::on_idle(0, crate::congestion::room_needed::<Test>()), Weight::zero());
        assert_ok!(Games::sweep(carol()));
        assert_called_off(Reason::Cancelled);
    });
}

#[test]
fn the_sweep_stays_within_its_weight_and_goes_on_where_it_stopped() {
    run(|| {
        (0..MAX_LIVE).for_each(|_| _ = create(alice(), Opponent::Anyone));
        wait(7 * DAY);
        let limit =
            crate::costs::sweep_step::<Test>().saturating_add(<() as WeightInfo>::sweep_idle());
        for left in (0..MAX_LIVE as usize).rev() {
            let mut meter = frame_support::weights::WeightMeter::with_limit(limit);
            assert_eq!(crate::sweep::run::<Test>(&mut meter), 1);
            assert_eq!(Matches::<Test>::iter_keys().count(), left);
        }
    });
}
