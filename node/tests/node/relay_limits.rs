use crate::messages::{relay, transcript};
use parlour_node::relay::{methods, Allowance, Message, Refusal, MAX_MATCHES, SEAT_BURST};
use parlour_rules::Seat::{Challenger, Creator};
use std::sync::Arc;
use std::time::{Duration, Instant};

#[test]
fn an_allowance_gives_a_burst_and_then_a_steady_rate() {
    let start = Instant::now();
    let mut allowance = Allowance::new(5, 2, start);
    let mut taken_at = |seconds| {
        (0..100).filter(|_| allowance.spend(start + Duration::from_secs(seconds))).count()
    };
    assert_eq!([taken_at(0), taken_at(1), taken_at(60)], [5, 2, 5]);
}

#[test]
fn a_seat_that_sends_too_fast_holds_up_only_itself() {
    let (relay, now) = (relay(), Instant::now());
    let send = |seat, entries, when| relay.take(Arc::new(transcript(0, seat, entries)), None, when);
    let burst = SEAT_BURST as usize;
    for entries in 1..=burst {
        assert_eq!(send(Creator, entries, now), Ok(()));
    }
    assert_eq!(send(Creator, burst + 1, now), Err(Refusal::TooFast));
    assert_eq!(send(Challenger, burst + 1, now), Ok(()));
    assert_eq!(send(Creator, burst + 2, now + Duration::from_secs(1)), Ok(()));
}

#[test]
fn repeating_a_players_message_neither_floods_peers_nor_spends_their_allowance() {
    let (relay, now) = (relay(), Instant::now());
    let forwards = relay.forwards();
    let message = Arc::new(transcript(0, Creator, 1));
    for _ in 0..2 * SEAT_BURST {
        assert_eq!(relay.take(message.clone(), None, now), Ok(()));
    }
    assert_eq!(forwards.len(), 1 + 16);
    assert_eq!(relay.take(Arc::new(transcript(0, Creator, 3)), None, now), Ok(()));
}

#[test]
fn a_full_relay_forgets_the_quietest_match() {
    let relay = relay();
    let send =
        |id, entries| relay.take(Arc::new(transcript(id, Creator, entries)), None, Instant::now());
    let full = MAX_MATCHES as u64;
    (0..full).try_for_each(|id| send(id, 1)).unwrap();
    send(0, 3).unwrap();
    send(full, 1).unwrap();
    let forgotten: Vec<_> = (0..=full).filter(|id| relay.latest(*id).is_empty()).collect();
    assert_eq!(forgotten, [1]);
}

#[tokio::test]
async fn a_slow_subscriber_skips_to_the_latest() {
    let relay = Arc::new(relay());
    let send =
        |entries| relay.take(Arc::new(transcript(0, Creator, entries)), None, Instant::now());
    send(1).unwrap();
    let rpc = methods(relay.clone()).unwrap();
    let mut feed = rpc.subscribe_unbounded("relay_subscribe", [0]).await.unwrap();
    feed.next::<Message>().await.unwrap().unwrap();

    // This runtime has one thread, so the subscription can't run until the next `await`.
    (2..100).try_for_each(send).unwrap();
    assert_eq!(feed.next::<Message>().await.unwrap().unwrap().0, *relay.latest(0)[0]);
}
