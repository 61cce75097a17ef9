use super::support::{signing::*, *};
use Seat::{Challenger, Creator};

// In each of these Bob is honest, and mates with d8h4 if Alice plays f2f3 and g2g4.

fn bob_mates_on_chain() {
    wait(300);
    assert_noop!(act(Challenger, chess_action("d8h4")), E::WindowStillOpen);
    wait(1);
    moves("d8h4");
    assert_won(Challenger, Reason::Checkmate);
}

#[test]
fn a_staller_loses_on_time_on_chain() {
    for (signed, bobs_move) in [("", ""), ("f2f3", "e7e5")] {
        run(|| {
            open_channel(CHESS);
            assert_ok!(submit(Challenger, transcript(signed)));
            wait(301);
            moves(bobs_move);
            assert_noop!(submit(Creator, transcript("f2f3 e7e5")), E::NoChannel);
            assert_noop!(Games::claim_timeout(bob(), ID), E::DeadlineNotPassed);
            wait(11);
            assert_ok!(Games::claim_timeout(bob(), ID));
            assert_won(Challenger, Reason::Timeout);
        });
    }
}

#[test]
fn a_loser_who_will_not_sign_the_result_is_mated_on_chain() {
    run(|| {
        open_channel(CHESS);
        assert_ok!(submit(Challenger, transcript("f2f3 e7e5 g2g4")));
        bob_mates_on_chain();
    });
}

#[test]
fn an_old_transcript_is_replaced_and_takes_no_move_back() {
    for old in ["", "f2f3 e7e5"] {
        run(|| {
            open_channel(CHESS);
            assert_ok!(submit(Creator, transcript(old)));
            wait(300);
            assert_noop!(Games::offer_draw(alice(), ID), E::WindowStillOpen);
            assert_ok!(submit(Challenger, transcript("f2f3 e7e5 g2g4")));
            assert_noop!(submit(Creator, transcript(old)), E::TranscriptNotLonger);
            bob_mates_on_chain();
        });
    }
}

#[test]
fn signing_two_moves_for_one_turn_gains_nothing() {
    run(|| {
        open_channel(CHESS);
        let answered = transcript("f2f3 e7e5 g2g4 d8h4");
        let bobs_signature = Some(sign(Challenger, ID, &answered));
        assert_ok!(submit(Challenger, transcript("f2f3 e7e5 g2g4")));
        for other in ["f2f3 e7e5 g2g3 d8h4", "f2f3 e7e5 offer g2g3"] {
            let sent =
                Games::submit_transcript(alice(), ID, transcript(other), bobs_signature.clone());
            assert_eq!(sent, Err(E::BadSignature.into()));
        }
        bob_mates_on_chain();
    });
}

#[test]
fn a_signature_cannot_be_reused_for_another_match_chain_or_purpose() {
    run(|| {
        open_channel(CHESS);
        let alice_wins = result_of("e2e4 resign", Outcome::win(Creator, Reason::Resignation));
        let from_other_match =
            Endorsement { id: ID, ..sign_result(Challenger, ID + 1, &alice_wins) };
        let genesis_hash = System::block_hash(0);
        let from_other_chain = promises::hypothetically(|| {
            frame_system::BlockHash::<Test>::insert(0, sp_runtime::testing::H256::repeat_byte(1));
            Endorsement { genesis_hash, ..sign_result(Challenger, ID, &alice_wins) }
        });
        let of_a_transcript = sign(Challenger, ID, &transcript("e2e4 resign"));
        let her_own = sign_result(Creator, ID, &alice_wins);
        for reused in [from_other_match, from_other_chain, of_a_transcript, her_own] {
            assert_noop!(Games::close_channel(alice(), ID, alice_wins, reused), E::BadSignature);
        }
        assert_ok!(submit(Challenger, transcript("f2f3 e7e5 g2g4")));
        bob_mates_on_chain();
    });
}
