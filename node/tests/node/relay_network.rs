use crate::calls::game;
use crate::harness::{in_time, until, Node};
use crate::messages::{transcript_of, PLAYERS};
use pallet_games::{Call, Clock, First, Opponent};
use parlour_node::relay::{Message, Refusal};
use parlour_rules::{chess, transcript::Entry, BySeat, Game, Seat};
use parlour_runtime::Hash;
use rpc_client::core::client::{ClientT, Error, Subscription, SubscriptionClientT};
use serde_json::Value;

async fn open_channel(node: &Node) {
    let (id, stake) = (0, 0);
    let create = Call::create_match {
        game: Game::Chess(chess::Options),
        opponent: Opponent::Anyone,
        stake,
        clock: Clock::PerMove { limit: 300 },
        first: First::Creator,
    };
    node.send(PLAYERS.creator, game(create)).await.reaches("inBlock").await;
    node.send(PLAYERS.challenger, game(Call::join_match { id, stake }))
        .await
        .reaches("inBlock")
        .await;
    for call in [Call::pay_stake { id }, Call::open_channel { id }] {
        for seat in Seat::BOTH {
            node.send(PLAYERS[seat], game(call.clone())).await.reaches("inBlock").await;
        }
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

#[tokio::test]
async fn the_longest_chess_game_crosses_a_third_node_without_a_loss() {
    let middle = Node::start(&["--dev"]).await;
    let flags = ["--reserved-only"];
    let (left, right) = tokio::join!(behind(&middle, &flags), behind(&middle, &flags));
    open_channel(&middle).await;
    let genesis = middle.genesis().await;
    let ends = BySeat { creator: &left, challenger: &right };

    // Sent again until it arrives, as clients do: the nodes may still be connecting.
    for (seat, entries) in [(Seat::Creator, 1), (Seat::Challenger, 2)] {
        let opening = message(genesis, seat, entries);
        until(async || {
            let _ = send(ends[seat], &opening).await;
            ends[!seat].ask::<Vec<Value>>("relay_latest", &[0.into()]).await.len() == entries
        })
        .await;
    }

    let mut feeds = BySeat { creator: feed(&left).await, challenger: feed(&right).await };
    for (entries, seat) in (3..=1_024).zip(Seat::BOTH.into_iter().cycle()) {
        let sent = message(genesis, seat, entries);
        send(ends[seat], &sent).await.unwrap();
        in_time(async { while feeds[!seat].next().await.unwrap().unwrap() != sent {} }).await;
    }
}

#[tokio::test]
async fn a_node_relays_only_while_the_channel_or_its_window_is_open() {
    let node = Node::start(&["--dev", "--sealing", "instant"]).await;
    let message = message(node.genesis().await, Seat::Creator, 1);
    let no_channel = Err(Refusal::NoChannel as i32);
    assert_eq!(send(&node, &message).await, no_channel);

    open_channel(&node).await;
    assert_eq!(send(&node, &message).await, Ok(()));

    let submit = Call::submit_transcript { id: 0, moves: Vec::new(), opponent_signature: None };
    node.send(PLAYERS.challenger, game(submit)).await.reaches("inBlock").await;
    assert_eq!(send(&node, &message).await, Ok(()));

    for _ in 0..300 {
        node.ask::<Value>("engine_createBlock", &[true.into(), true.into()]).await;
    }
    assert_eq!(send(&node, &message).await, no_channel);
}
