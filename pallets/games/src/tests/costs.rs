use super::support::*;
use crate::costs::{ending, largest_game_call};
use crate::positions::{Bucket, BUCKETS, ORDINARY_BUCKET};
use codec::{Encode, MaxEncodedLen};
use frame_support::dispatch::GetDispatchInfo;
use parlour_rules::go;

type W = <Test as Config>::WeightInfo;

#[test]
fn a_move_is_charged_for_the_payout_only_if_it_ends_the_match() {
    run(|| {
        start(CHESS, PER_MOVE);
        moves("f2f3 e7e5");
        let declared = Call::<Test>::game_action(ID, 0, chess_action("g2g4").into())
            .get_dispatch_info()
            .call_weight;
        let charged = |uci| act(to_act(), chess_action(uci)).unwrap().actual_weight.unwrap();
        assert_eq!(charged("g2g4"), W::chess_move());
        assert_eq!(charged("d8h4"), W::chess_move() + ending::<Test>());
        assert!(declared.all_gte(W::chess_move() + ending::<Test>()));
    });
}

#[test]
fn an_ordinary_stone_is_refunded_the_worst_case_unless_its_bucket_is_crowded() {
    run(|| {
        start(Game::Go(Default::default()), PER_MOVE);
        let charged = |point: &str| {
            act(to_act(), go::Action::Play(point.parse().unwrap())).unwrap().actual_weight
        };
        assert_eq!(charged("D4"), Some(W::go_play()));
        for index in 0..BUCKETS {
            PastPositions::<Test>::insert(
                ID,
                index,
                Bucket::truncate_from(vec![[index; 16]; ORDINARY_BUCKET]),
            );
        }
        assert_eq!(charged("Q16"), Some(W::go_play_heavy()));
    });
}

#[test]
fn a_payment_is_charged_for_returning_the_first_only_if_it_does() {
    run(|| {
        agree(CHESS, PER_MOVE, First::Creator);
        let charged = |who| Games::pay_stake(who, ID).unwrap().actual_weight.unwrap();
        assert_eq!(charged(alice()), W::pay_stake());
        wait(301);
        let declared = Call::<Test>::pay_stake { id: ID }.get_dispatch_info().call_weight;
        assert_eq!([charged(bob()), declared], [W::pay_stake() + W::end_match(); 2]);
    });
}

#[test]
fn the_largest_game_call_is_the_largest_in_each_dimension() {
    let point = go::Point { column: 0, row: 0 };
    let calls: [Call<Test>; 5] = [
        Call::pay_stake { id: ID },
        Call::go_play { id: ID, turn: 0, point },
        Call::go_mark_dead { id: ID, turn: 0, dead: Vec::new() },
        Call::battleship_reveal { id: ID, turn: 0, seed: [0; 32], placements: Vec::new() },
        Call::submit_transcript {
            id: ID,
            moves: signing::transcript(&"e2e4 ".repeat(9_000)),
            opponent_signature: None,
        },
    ];
    for call in calls {
        assert!(call.get_dispatch_info().call_weight.all_lte(largest_game_call::<Test>()));
    }
}

#[test]
fn a_matchs_record_stays_small_however_long_the_game() {
    assert!(MatchOf::<Test>::max_encoded_len() < 1_500);
    run(|| {
        start(CHESS, PER_MOVE);
        for step in parlour_rules::chess::samples::longest_game() {
            assert!(record().encoded_size() < 900);
            assert_ok!(act(to_act(), parlour_rules::chess::Action::Move(step)));
        }
    });
}
