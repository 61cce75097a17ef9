use crate::messages::{relay, result, transcript, transcript_of, GENESIS, ON_CHAIN};
use parlour_node::relay::{methods, Kind, Message, Refusal, Relay};
use parlour_rules::transcript::Entry;
use parlour_rules::Seat::{Challenger, Creator};
use parlour_runtime::Hash;
use polkadot_sdk::sc_network::PeerId;
use serde_json::{json, Value};
use std::sync::Arc;
use std::time::{Duration, Instant};

fn send(relay: &Relay, message: &Message) -> Result<(), Refusal> {
    relay.take(Arc::new(message.clone()), None, Instant::now())
}

#[test]
fn each_bad_message_is_refused_for_its_own_reason_and_not_kept() {
    let good = transcript(0, Creator, 1);
    let cases = [
        (Message { version: 2, ..good.clone() }, Refusal::UnknownVersion),
        (transcript(0, Creator, 16 * 1024), Refusal::TooLarge),
        (Message { payload: vec![4, 1, 0], ..good.clone() }, Refusal::MalformedPayload),
        (Message { kind: Kind::Result, ..good.clone() }, Refusal::MalformedPayload),
        (Message { signature: vec![1; 64], ..good.clone() }, Refusal::MalformedSignature),
        (transcript(ON_CHAIN, Creator, 1), Refusal::NoChannel),
        (Message { seat: Challenger, ..good.clone() }, Refusal::BadSignature),
        (Message { match_id: 0, ..transcript(1, Creator, 1) }, Refusal::BadSignature),
        (transcript_of(Hash::zero(), 0, Creator, &[Entry::Resign]), Refusal::BadSignature),
    ];
    let relay = relay();
    let forwards = relay.forwards();
    for (message, refusal) in cases {
        assert_eq!(send(&relay, &message), Err(refusal));
    }
    assert!(relay.latest(0).is_empty() && forwards.is_empty());
}

#[test]
fn each_seat_keeps_its_longest_transcript_and_its_first_result() {
    let relay = relay();
    let kept = [transcript(0, Challenger, 2), transcript(0, Creator, 3), result(0, Creator, 3)];
    for message in [&transcript(0, Creator, 1), &kept[2], &kept[1], &kept[0]] {
        assert_eq!(send(&relay, message), Ok(()));
    }
    let rival = transcript_of(GENESIS, 0, Creator, &vec![Entry::Resign; 3]);
    assert_eq!(send(&relay, &rival), Err(Refusal::NotLonger));
    assert_eq!(send(&relay, &transcript(0, Creator, 1)), Err(Refusal::NotLonger));
    assert_eq!(send(&relay, &result(0, Creator, 4)), Err(Refusal::ResultAlreadyHeld));
    assert_eq!(relay.latest(0), kept.map(Arc::new));
}

#[test]
fn a_repeat_is_passed_on_again_unless_it_is_a_peers_echo() {
    let (relay, now, peer) = (relay(), Instant::now(), Some(PeerId::random()));
    let forwards = relay.forwards();
    let waves_after = |source, when| {
        // Signed afresh, which gives another signature each time.
        relay.take(Arc::new(transcript(0, Creator, 1)), source, when).unwrap();
        forwards.len()
    };
    assert_eq!(waves_after(None, now), 1);
    assert_eq!(waves_after(peer, now), 1);
    assert_eq!(waves_after(None, now), 2);
    assert_eq!(waves_after(peer, now + Duration::from_secs(3)), 3);
}

#[tokio::test]
async fn a_subscriber_gets_what_is_held_and_then_what_comes_for_its_match() {
    let rpc = methods(Arc::new(relay())).unwrap();
    let (first, second) = (transcript(7, Creator, 1), transcript(7, Challenger, 2));
    assert_eq!(rpc.call::<_, Value>("relay_send", [&first]).await.unwrap(), Value::Null);
    let mut feed = rpc.subscribe_unbounded("relay_subscribe", [7]).await.unwrap();
    assert_eq!(feed.next::<Message>().await.unwrap().unwrap().0, first);

    rpc.call::<_, ()>("relay_send", [transcript(8, Creator, 1)]).await.unwrap();
    rpc.call::<_, ()>("relay_send", [&second]).await.unwrap();
    assert_eq!(feed.next::<Message>().await.unwrap().unwrap().0, second);
    assert_eq!(rpc.call::<_, Vec<Message>>("relay_latest", [7]).await.unwrap(), [first, second]);
}

#[test]
fn a_message_keeps_its_json_form() {
    let message = Message { signature: vec![0xab], ..transcript(7, Challenger, 1) };
    let expected = json!({
        "version": 1,
        "match": 7,
        "seat": "challenger",
        "kind": "transcript",
        "payload": "0x0401",
        "signature": "0xab",
    });
    assert_eq!(json!(message), expected);
}
