use crate::calls::game;
use crate::harness::{in_time, until, Node};
use crate::messages::{transcript_by, transcript_of, PLAYERS};
use futures::future::join_all;
use pallet_games::{Call, Clock, First, Opponent};
use parlour_node::relay::{Message, Refusal, PEER_BURST};
use parlour_rules::{chess, transcript::Entry, BySeat, Game, MatchId, Seat};
use parlour_runtime::{Hash, Runtime};
use polkadot_sdk::pallet_utility;
use polkadot_sdk::sp_keyring::Sr25519Keyring::{self, Charlie, Dave};
use rpc_client::core::client::{ClientT, Error, Subscription, SubscriptionClientT};
use serde_json::Value;
use std::ops::Range;

/// Starts off-chain matches with these ids, which must be the chain's next.
async fn open_channels(node: &Node, players: BySeat<Sr25519Keyring>, ids: Range<MatchId>) {
    let for_each = async |seat: Seat, step: &dyn Fn(MatchId) -> Vec<Call<Runtime>>| {
        let calls = ids.clone().flat_map(step).map(game).collect();
        let batch = pallet_utility::Call::<Runtime>::batch_all { calls };
        node.send(players[seat], batch.into()).await.reaches("inBlock").await;
    };
    let stake = 0;
    let create = Call::create_match {
        game: Game::Chess(chess::Options),
        opponent: Opponent::Anyone,
        stake,
        clock: Clock::PerMove { limit: 300 },
        first: First::Creator,
    };
    for_each(Seat::Creator, &|_| vec![create.clone()]).await;
    for_each(Seat::Challenger, &|id| vec![Call::join_match { id, stake }]).await;
    for seat in Seat::BOTH {
        for_each(seat, &|id| vec![Call::pay_stake { id }, Call::open_channel { id }]).await;
    }
}

fn message(genesis: Hash, seat: Seat, entries: usize) -> Message {
    transcript_of(genesis, 0, seat, &vec![Entry::OfferDraw; entries])
}

async fn send(node: &Node, message: &Message) -> Result<(), i32> {
    node.rpc.request("relay_send", [message]).await.map_err(|error| match error {
        Error::Call(refusal) => refusal.code(),
        other => panic!("{other}"),
    })
}

async fn feed(node: &Node) -> Subscription<Message> {
    node.rpc.subscribe("relay_subscribe", [0], "relay_unsubscribe").await.unwrap()
}

/// A node whose only peer is `peer`, which must accept it.
async fn behind(peer: &Node, flags: &[&str]) -> Node {
    let address = &peer.addresses().await[0];
    Node::start(&[&["--chain", "dev", "--tmp", "--reserved-nodes", address], flags].concat()).await
}

/// Gets the first two moves of match 0 across, and gives what each end hears from then on.
async fn start_game(ends: BySeat<&Node>, genesis: Hash) -> BySeat<Subscription<Message>> {
    // Sent again until it arrives, as clients do: the nodes may still be connecting.
    for (seat, entries) in [(Seat::Creator, 1), (Seat::Challenger, 2)] {
        let opening = message(genesis, seat, entries);
        until(async || {
            let _ = send(ends[seat], &opening).await;
            ends[!seat].ask::<Vec<Value>>("relay_latest", &[0.into()]).await.len() == entries
        })
        .await;
    }
    BySeat { creator: feed(ends.creator).await, challenger: feed(ends.challenger).await }
}

async fn arrival(feed: &mut Subscription<Message>, sent: &Message) {
    in_time(async { while feed.next().await.unwrap().unwrap() != *sent {} }).await;
}

#[tokio::test]
async fn the_longest_chess_game_crosses_a_third_node_without_a_loss() {
    let middle = Node::start(&["--dev"]).await;
    let flags = ["--reserved-only"];
    let (left, right) = tokio::join!(behind(&middle, &flags), behind(&middle, &flags));
    open_channels(&middle, PLAYERS, 0..1).await;
    let genesis = middle.genesis().await;
    let ends = BySeat { creator: &left, challenger: &right };

    let mut feeds = start_game(ends, genesis).await;
    for (entries, seat) in (3..=1_024).zip(Seat::BOTH.into_iter().cycle()) {
        let sent = message(genesis, seat, entries);
        send(ends[seat], &sent).await.unwrap();
        arrival(&mut feeds[!seat], &sent).await;
    }
}

#[tokio::test]
async fn an_honest_game_loses_no_move_beside_a_pair_that_floods_a_dozen_channels() {
    let near = Node::start(&["--dev"]).await;
    let far = behind(&near, &[]).await;
    let (pair, busy) = (BySeat { creator: Charlie, challenger: Dave }, 1..13);
    open_channels(&near, PLAYERS, 0..1).await;
    let genesis = near.genesis().await;
    let ends = BySeat { creator: &near, challenger: &far };
    let mut feeds = start_game(ends, genesis).await;
    open_channels(&near, pair, busy.clone()).await;

    // Each wave has a new message from each of the pair's seats, and none is too fast for its seat.
    let seats: Vec<_> = busy.flat_map(|id| Seat::BOTH.map(|seat| (id, seat))).collect();
    let wave = |entries| -> Vec<Message> {
        let moves = vec![Entry::OfferDraw; entries];
        seats.iter().map(|&(id, seat)| transcript_by(pair, genesis, id, seat, &moves)).collect()
    };
    let waves: Vec<_> = (1..=4 * PEER_BURST as usize / seats.len()).map(wave).collect();
    let flood = async |waves: &[Vec<Message>], and: Option<&Message>| {
        for wave in waves {
            let sent = join_all(wave.iter().chain(and).map(|it| send(&near, it))).await;
            assert!(sent.iter().all(Result::is_ok), "{sent:?}");
        }
    };

    // The creator moves once amid the flood, and is answered, in each stretch of it.
    for (stretch, entries) in waves.chunks_exact(20).zip((3..).step_by(2)) {
        let played = message(genesis, Seat::Creator, entries);
        flood(&stretch[..10], None).await;
        flood(&stretch[10..11], Some(&played)).await;
        let exchange = async {
            arrival(&mut feeds.challenger, &played).await;
            let reply = message(genesis, Seat::Challenger, entries + 1);
            send(&far, &reply).await.unwrap();
            arrival(&mut feeds.creator, &reply).await;
        };
        tokio::join!(flood(&stretch[11..], None), exchange);
    }
    let (id, _) = seats[0];
    assert_eq!(far.ask::<Vec<Message>>("relay_latest", &[id.into()]).await.len(), 2);
}

#[tokio::test]
async fn a_node_relays_only_while_the_channel_or_its_window_is_open() {
    let node = Node::start(&["--dev", "--sealing", "instant"]).await;
    let message = message(node.genesis().await, Seat::Creator, 1);
    let no_channel = Err(Refusal::NoChannel as i32);
    assert_eq!(send(&node, &message).await, no_channel);

    open_channels(&node, PLAYERS, 0..1).await;
    assert_eq!(send(&node, &message).await, Ok(()));

    let submit = Call::submit_transcript { id: 0, moves: Vec::new(), opponent_signature: None };
    node.send(PLAYERS.challenger, game(submit)).await.reaches("inBlock").await;
    assert_eq!(send(&node, &message).await, Ok(()));

    for _ in 0..300 {
        node.ask::<Value>("engine_createBlock", &[true.into(), true.into()]).await;
    }
    assert_eq!(send(&node, &message).await, no_channel);
}
