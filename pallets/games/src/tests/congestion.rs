use super::support::*;
use crate::congestion::{room_needed, LENGTH_NEEDED};
use frame_support::dispatch::{DispatchClass::Normal, DispatchInfo};
use frame_support::{traits::Hooks, weights::Weight};
use frame_system::CheckWeight;

fn stuff(blocks: u32) {
    for _ in 0..blocks {
        fill_block();
        next_block();
    }
}

#[test]
fn filling_blocks_cannot_time_an_opponent_out() {
    for clock in [ON_REQUEST, PER_MOVE, Clock::Bank { base: 10, increment: 0 }] {
        run(|| {
            start(CHESS, clock);
            let _ = Games::start_afk_check(bob(), ID);
            next_block();
            stuff(200);
            wait(9);
            assert_noop!(Games::claim_timeout(bob(), ID), E::DeadlineNotPassed);
            moves("e2e4");
        });
    }
}

#[test]
fn congested_blocks_cost_a_bank_nothing() {
    run(|| {
        start(CHESS, Clock::Bank { base: 60, increment: 0 });
        wait(5);
        stuff(40);
        moves("e2e4");
        assert_eq!(timing().bank.unwrap().creator, 55);
    });
}

#[test]
fn filling_blocks_cannot_close_a_window() {
    run(|| {
        signing::open_channel(CHESS);
        assert_ok!(signing::submit(Seat::Creator, Vec::new()));
        stuff(PERIODS.channel + 50);
        assert_ok!(signing::submit(Seat::Challenger, signing::transcript("e2e4")));
    });
}

#[test]
fn a_deadline_slips_by_a_day_at_most() {
    run(|| {
        start(CHESS, PER_MOVE);
        stuff(DAY + 10);
        assert_noop!(Games::claim_timeout(bob(), ID), E::DeadlineNotPassed);
        stuff(1);
        assert_ok!(Games::claim_timeout(bob(), ID));
    });
}

#[test]
fn congestion_does_not_revive_a_passed_deadline() {
    run(|| {
        start(CHESS, PER_MOVE);
        wait(11);
        stuff(50);
        assert_noop!(act(Seat::Creator, chess_action("e2e4")), E::OutOfTime);
    });
}

#[test]
fn a_block_is_congested_exactly_when_the_system_would_turn_the_largest_errand_away() {
    let largest = DispatchInfo {
        call_weight: crate::costs::largest_errand::<Test>(),
        extension_weight: ExtensionWeight::get(),
        ..Default::default()
    };
    let weight_edge = Weights::get().get(Normal).max_total.unwrap() - room_needed::<Test>();
    let length_edge = (*Length::get().max.get(Normal) - LENGTH_NEEDED) as usize;
    let cases = [(0, 0, false), (weight_edge.ref_time(), length_edge, false)]
        .into_iter()
        .chain([(weight_edge.ref_time() + 1, 0, true), (0, length_edge + 1, true)]);
    for (time, length, congested) in cases {
        run(|| {
            System::set_block_consumed_resources(Weight::from_parts(time, 0), length);
            let fits = promises::hypothetically(|| {
                let (_, next) = CheckWeight::<Test>::do_validate(&largest, LENGTH_NEEDED as usize)?;
                CheckWeight::<Test>::do_prepare(&largest, LENGTH_NEEDED as usize, next)
            });
            Games::on_finalize(1);
            assert_eq!(
                (fits.is_err(), CongestedBlocks::<Test>::get()),
                (congested, congested.into())
            );
        });
    }
}
