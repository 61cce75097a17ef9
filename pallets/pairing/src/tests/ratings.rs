use super::support::*;

fn seek_within(who: &AccountId32, rating: u16, reach: u16) {
    rate(who, rating);
    assert_ok!(seek_with(who, CHESS, around(rating, reach), None));
}

#[test]
fn each_player_must_lie_in_the_others_range() {
    for (first, second, is_paired) in [(200, 200, true), (199, 900, false), (900, 199, false)] {
        run(|| {
            seek_within(&ALICE, 1_500, first);
            seek_within(&BOB, 1_700, second);
            assert_eq!(waiting().is_empty(), is_paired);
        });
    }
}

#[test]
fn the_longest_waiting_seek_that_suits_is_the_one_met() {
    run(|| {
        seek_within(&stranger(0), 2_500, 100);
        seek_within(&ALICE, 1_700, 200);
        seek_within(&BOB, 1_450, 200);
        assert_ok!(seek(&CAROL, CHESS));
        assert_eq!(players(0), [ALICE, CAROL]);
    });
}

#[test]
fn a_range_must_reach_a_hundred_either_side_of_its_owner() {
    run(|| {
        for (min, max) in [(1_401, 1_600), (1_400, 1_599), (1_600, 1_400), (1_800, 2_000)] {
            let range = Some(RatingRange { min, max });
            assert_noop!(seek_with(&ALICE, CHESS, range, None), E::RangeTooNarrow);
        }
    });
}

#[test]
fn the_fullest_pool_locks_nobody_out() {
    for rating in (100..=3_500).step_by(67) {
        run(|| {
            for number in 0..MAX_POOL {
                seek_within(&stranger(number), 600 + number as u16 * 101, 100);
            }
            assert_eq!(waiting().len() as u32, MAX_POOL);
            rate(&ALICE, rating);
            assert_ok!(seek_with(&ALICE, CHESS, around(rating.clamp(600, 3_000), 100), None));
            assert_eq!(players(0)[1], ALICE);
        });
    }
}

#[test]
fn a_seek_is_not_renewed_under_a_rating_that_is_long_gone() {
    run(|| {
        assert_ok!(seek(&ALICE, CHESS));
        rate(&ALICE, 1_599);
        assert_ok!(Pairing::renew_seek(by(&ALICE), 0));
        rate(&ALICE, 1_600);
        assert_noop!(Pairing::renew_seek(by(&ALICE), 0), E::RatingMoved);
    });
}
