use super::support::*;
use codec::{DecodeAll, Encode};
use parlour_rules::carried::{LIFETIME, MAX_ACTION_BYTES};
use parlour_rules::{channel, go, mastermind, transcript::Entry, Action};
use sp_runtime::app_crypto::{sr25519, Pair};

#[test]
fn a_carrier_can_change_nothing_of_what_was_signed() {
    run(|| {
        let (id, other) = (start(), start());
        (0..2).for_each(|_| next_block());
        let good = signed(id, 0, "e2e4");
        for forged in [
            Carried { id: other, ..good.clone() },
            Carried { turn: 2, ..good.clone() },
            Carried { action: chess_move("f2f3"), ..good.clone() },
            Carried { anchor: good.anchor - 1, ..good.clone() },
            Carried { signer: account(Challenger).into(), ..good.clone() },
            Carried { signature: [0; 64], ..good.clone() },
        ] {
            assert_eq!(refusal_of(forged), E::BadSignature.into());
        }
    });
}

#[test]
fn nobody_but_the_carrier_that_it_was_signed_for_can_send_an_action() {
    run(|| {
        let id = start();
        next_block();
        assert_ok!(Carrier::carry(
            by(Challenger),
            Batch::truncate_from(vec![signed(id, 0, "e2e4")]),
            0
        ));
        assert_eq!((refusals(), turn(id)), (vec![E::BadSignature.into()], 0));
    });
}

#[test]
fn an_action_is_void_on_another_chain_and_on_a_fork_without_its_anchor() {
    for block in [0, 1] {
        run(|| {
            let id = start();
            next_block();
            let action = signed(id, 0, "e2e4");
            frame_system::BlockHash::<Test>::insert(block, H256::repeat_byte(9));
            assert_eq!(refusal_of(action), E::BadSignature.into());
        });
    }
}

#[test]
fn an_action_is_valid_only_in_the_blocks_just_after_its_anchor() {
    run(|| {
        let ids = [start(), start()];
        next_block();
        let [first, second] = ids.map(|id| signed(id, 0, "e2e4"));
        let early = Carried { anchor: System::block_number(), ..first.clone() };
        assert_eq!(refusal_of(early), E::AnchorUnknown.into());
        (1..LIFETIME).for_each(|_| next_block());
        carry(vec![first], 0);
        assert_eq!(turn(ids[0]), 1);
        next_block();
        assert_eq!(refusal_of(second), E::Expired.into());
    });
}

#[test]
fn an_action_cannot_be_replayed_when_its_position_returns() {
    run(|| {
        let id = start();
        let shuffle = (0..).zip(["g1f3", "g8f6", "f3g1", "f6g8"]);
        let actions: Vec<_> = shuffle.map(|(turn, uci)| signed(id, turn, uci)).collect();
        carry(actions.clone(), 0);
        assert_eq!(refusal_of(actions[0].clone()), Engine::StaleTurn.into());
    });
}

#[test]
fn a_transcripts_signature_carries_nothing() {
    run(|| {
        let id = start();
        let digest = channel::digest(&[Entry::Act(chess_move("e2e4"))]);
        let message = channel::transcript_message(hash_of(0).as_ref(), id, &digest);
        let action = Carried { signature: key(Creator).sign(&message).0, ..signed(id, 0, "e2e4") };
        assert_eq!(refusal_of(action), E::BadSignature.into());
    });
}

#[test]
fn a_play_key_signs_until_it_is_revoked_and_needs_no_funds() {
    run(|| {
        let (id, play_key) = (start(), sr25519::Pair::from_seed(&[5; 32]));
        let action = |turn, uci| sign(&play_key, id, turn, chess_move(uci));
        assert_eq!(refusal_of(action(0, "e2e4")), Engine::NotAPlayer.into());
        assert_ok!(Games::set_play_key(by(Creator), id, play_key.public().into()));
        carry(vec![action(0, "e2e4"), signed(id, 1, "e7e5")], 0);
        assert_eq!(turn(id), 2);
        assert_ok!(Games::set_play_key(by(Creator), id, account(Creator)));
        assert_eq!(refusal_of(action(2, "d2d4")), Engine::NotAPlayer.into());
    });
}

#[test]
fn only_an_action_that_is_longer_than_any_legal_one_is_too_long() {
    run(|| {
        let board =
            (0..19 * 19).map(|it: u16| go::Point { column: (it % 19) as u8, row: (it / 19) as u8 });
        let longest: Action = go::Action::MarkDead(board.collect()).into();
        assert!(longest.encoded_size() <= MAX_ACTION_BYTES);
        let padded = mastermind::Action::Guess(vec![0; MAX_ACTION_BYTES]).into();
        assert_eq!(refusal_of(sign(&key(Creator), start(), 0, padded)), E::TooLong.into());
    });
}

#[test]
fn the_published_vectors_hold() {
    let file = include_str!("../../../../docs/vectors/carried.json");
    let file: serde_json::Value = serde_json::from_str(file).unwrap();
    let bytes = |text: &serde_json::Value| hex::decode(&text.as_str().unwrap()[2..]).unwrap();
    let carrier = bytes(&file["carrier"]).try_into().unwrap();
    let cases = file["cases"].as_array().unwrap();
    assert_eq!(cases.len(), 4);
    for case in cases {
        let it = Carried::decode_all(&mut &*bytes(&case["carried"])).unwrap();
        let fields = serde_json::json!([it.id, it.turn, it.anchor]);
        assert_eq!(fields, serde_json::json!([case["id"], case["turn"], case["anchor"]]));
        assert_eq!(
            (it.action.encode(), it.signer.to_vec()),
            (bytes(&case["action"]), bytes(&file["signer"]))
        );
        let message =
            it.message(&bytes(&file["genesis_hash"]), &bytes(&case["anchor_hash"]), &carrier);
        assert_eq!(message, bytes(&case["message"]));
        assert!(sr25519::Pair::verify(&it.signature.into(), message, &it.signer.into()));
    }
}
