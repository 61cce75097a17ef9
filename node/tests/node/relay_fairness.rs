use crate::messages::{relay, result, transcript, GENESIS, ON_CHAIN, PLAYERS};
use codec::Encode;
use parlour_node::relay::{Backlog, Channels, Inbox, Message, Refusal, Relay};
use parlour_node::relay::{PEER_BURST, PEER_PER_SECOND};
use parlour_rules::Seat::{Challenger, Creator};
use parlour_rules::{BySeat, MatchId};
use parlour_runtime::AccountId;
use polkadot_sdk::sc_network::PeerId;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::SeqCst};
use std::sync::Arc;
use std::time::{Duration, Instant};

const HONEST: MatchId = 100;

/// A chain whose only channel, the honest match's, opens when the test says so.
#[derive(Clone, Default)]
struct Chain {
    is_open: Arc<AtomicBool>,
    lookups: Arc<AtomicU32>,
}

impl Channels for Chain {
    fn signers(&self, id: MatchId) -> Result<BySeat<AccountId>, Refusal> {
        self.lookups.fetch_add(1, SeqCst);
        let signers = BySeat::from_fn(|seat| PLAYERS[seat].to_account_id());
        (id == HONEST && self.is_open.load(SeqCst)).then_some(signers).ok_or(Refusal::NoChannel)
    }
}

fn deliver(inbox: &mut Inbox, relay: &Relay, message: &Message, now: Instant) {
    inbox.receive(&message.encode()).unwrap();
    inbox.check(relay, now).unwrap();
}

/// Well-formed messages, each for another match that doesn't exist.
fn junk() -> impl Iterator<Item = Message> {
    let model = transcript(0, Creator, 1);
    (1_000..).map(move |match_id| Message { match_id, ..model.clone() })
}

fn backlog_after(room: usize, messages: &[&Message]) -> Vec<Message> {
    let mut backlog = Backlog::new(room);
    for message in messages {
        backlog.push(Arc::new((*message).clone()));
    }
    std::iter::from_fn(|| backlog.pop()).map(Arc::unwrap_or_clone).collect()
}

#[test]
fn matches_take_turns_and_only_a_seats_latest_transcript_waits() {
    let (old, reply) = (transcript(0, Creator, 1), transcript(0, Challenger, 2));
    let (new, end) = (transcript(0, Creator, 3), result(0, Creator, 3));
    let other = transcript(1, Creator, 1);
    let served = backlog_after(1 << 20, &[&old, &reply, &new, &end, &other]);
    assert_eq!(served, [reply, other, new, end]);
}

#[test]
fn a_full_backlog_drops_from_the_match_that_takes_up_the_most() {
    let (before, after) = (transcript(1, Creator, 1), transcript(2, Creator, 1));
    let (long, longer) = (transcript(0, Creator, 4_000), transcript(0, Challenger, 4_001));
    let served = backlog_after(10_000, &[&before, &long, &longer, &after]);
    assert_eq!(served, [before, longer, after]);
}

#[test]
fn a_move_waits_one_turn_behind_a_dozen_channels_that_have_spent_a_peers_allowance() {
    let (relay, start) = (relay(), Instant::now());
    let mut inbox = Inbox::new(PeerId::random(), start);
    let busy: Vec<_> =
        (0..12).flat_map(|id| [Creator, Challenger].map(|seat| transcript(id, seat, 1))).collect();
    for message in busy.iter().cycle().take(2 * PEER_BURST as usize) {
        deliver(&mut inbox, &relay, message, start);
    }
    deliver(&mut inbox, &relay, &transcript(HONEST, Creator, 1), start);

    let mut now = start;
    while relay.latest(HONEST).is_empty() {
        now += inbox.wait(now).expect("the move was dropped");
        inbox.check(&relay, now).unwrap();
    }
    assert_eq!(now - start, 13 * Duration::from_secs(1) / PEER_PER_SECOND);
}

#[test]
fn an_early_move_outlasts_another_peers_junk_and_its_own_peers_busy_channels() {
    let (chain, now) = (Chain::default(), Instant::now());
    let relay = Relay::new(GENESIS, chain.clone());
    let [mut honest, mut junky] = [(); 2].map(|()| Inbox::new(PeerId::random(), now));
    let early = transcript(HONEST, Creator, 1);
    deliver(&mut honest, &relay, &early, now);

    let forged = Message { match_id: HONEST, ..transcript(0, Creator, 2) };
    for message in junk().take(3_000).chain([forged]) {
        deliver(&mut junky, &relay, &message, now);
    }
    let busy: Vec<_> = (0..64).map(|id| transcript(id, Creator, 16_000)).collect();
    for message in busy.iter().cycle().take(640) {
        deliver(&mut honest, &relay, message, now);
    }

    chain.is_open.store(true, SeqCst);
    junky.retry_early(&relay, now);
    honest.retry_early(&relay, now);
    assert_eq!(relay.latest(HONEST), [Arc::new(early)]);
}

#[test]
fn endless_junk_costs_a_bounded_number_of_lookups_and_a_bounded_queue() {
    let (chain, start) = (Chain::default(), Instant::now());
    let relay = Relay::new(GENESIS, chain.clone());
    let mut inbox = Inbox::new(PeerId::random(), start);
    let lookups = || chain.lookups.swap(0, SeqCst);
    for message in junk().take(50_000) {
        deliver(&mut inbox, &relay, &message, start);
    }
    assert_eq!(lookups(), PEER_BURST);

    inbox.retry_early(&relay, start);
    assert!((1..=1_024).contains(&lookups()));
    inbox.retry_early(&relay, start);
    assert_eq!(lookups(), 0);

    inbox.check(&relay, start + Duration::from_secs(1)).unwrap();
    assert_eq!(lookups(), PEER_PER_SECOND);
    let later = start + Duration::from_secs(60);
    inbox.check(&relay, later).unwrap();
    assert!(lookups() < 4_096 - PEER_PER_SECOND);
    assert_eq!(inbox.wait(later), None);
}

#[test]
fn a_peer_is_blamed_only_for_what_no_honest_node_would_send() {
    let (relay, now) = (relay(), Instant::now());
    let mut inbox = Inbox::new(PeerId::random(), now);
    assert_eq!(inbox.receive(b"junk"), Err(Refusal::MalformedPayload));

    let good = transcript(0, Creator, 1);
    for (message, blame) in [
        (transcript(0, Creator, 16 * 1024), Err(Refusal::TooLarge)),
        (Message { signature: vec![1; 64], ..good.clone() }, Err(Refusal::MalformedSignature)),
        (Message { version: 2, ..good.clone() }, Ok(())),
        (Message { seat: Challenger, ..good }, Ok(())),
        (transcript(ON_CHAIN, Creator, 1), Ok(())),
    ] {
        inbox.receive(&message.encode()).unwrap();
        assert_eq!(inbox.check(&relay, now), blame);
    }
}
