//! Nodes that are down, that restart, or that run something else.

use crate::node::{free_port, Node};
use crate::players::*;
use crate::table::*;
use parlour_client::rules::{chess, Outcome, Reason, Seat};
use parlour_client::*;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

#[tokio::test]
async fn a_node_that_is_down_is_reported_with_its_address() {
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    let url = format!("ws://{}", socket.local_addr().unwrap());
    let error = Client::connect(&url).await.unwrap_err();
    assert!(error.to_string().starts_with(&format!("can't reach a node at {url}")), "{error}");
}

#[tokio::test]
async fn a_match_outlasts_a_restart_and_its_secrets_stay_out_of_a_chain_started_afresh() {
    let (port, folder) = (free_port(), tempfile::tempdir().unwrap());
    let node = Node::start(port, Some(folder.path()));
    let table = Table::at(&node).await;
    let id = table.agree(terms(small_sea())).await;
    let off_chain = Settings { off_chain: true, ..settings() };
    let chess_id = table.agree(terms(chess::Options)).await;
    let mut alice = table.seat(&ALICE, id, settings(), silent_from(1));
    let bob = table.seat(&BOB, id, settings(), brisk);
    let (question, reply) = alice.asked().await;

    drop(node);
    alice.hears(|update| matches!(update, Update::Disconnected)).await;
    reply.send(brisk(&question).unwrap());
    let node = Node::start(port, Some(folder.path()));
    alice.hears(|update| matches!(update, Update::Reconnected)).await;
    alice.ponders().await;
    alice.controls.resign();
    assert_eq!(bob.summary().await.outcome, Outcome::win(Seat::Challenger, Reason::Resignation));
    alice.summary().await;
    for player in [&ALICE, &BOB].map(|who| table.seat(who, chess_id, off_chain.clone(), brisk)) {
        assert_eq!(plies(&player.summary().await.situation), 4);
    }

    drop(node);
    let node = Node::start(port, None);
    node.client().await;
    assert_eq!(table.agree(terms(small_sea())).await, id);
    assert_eq!(table.agree(terms(chess::Options)).await, chess_id);
    for (id, is_expected) in [
        (id, (|ask| matches!(ask, Ask::Fleet(_))) as fn(Ask) -> bool),
        (chess_id, |ask| matches!(ask, Ask::Move(_))),
    ] {
        let [mut alice, _bob] =
            [&ALICE, &BOB].map(|it| table.seat(it, id, off_chain.clone(), |_| None));
        let question = alice.ponders().await;
        assert!(question.situation.history.is_empty() && is_expected(question.ask));
    }
}

/// Passes one connection on to the node, with a name in its metadata swapped for another.
pub async fn disguise(node: &Node, name: &str, disguise: &str) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("ws://{}", listener.local_addr().unwrap());
    let (port, name, disguise) = (node.port, hex::encode(name), hex::encode(disguise));
    tokio::spawn(async move {
        let (mut from_client, mut to_client) = listener.accept().await?.0.into_split();
        let (mut from_node, mut to_node) =
            TcpStream::connect(("127.0.0.1", port)).await?.into_split();
        tokio::spawn(async move { tokio::io::copy(&mut from_client, &mut to_node).await });
        let mut held = Vec::new();
        while from_node.read_buf(&mut held).await? > 0 {
            // A message never ends in a hex digit, so the name can't be cut in two.
            if held.last().is_some_and(u8::is_ascii_hexdigit) {
                continue;
            }
            while let Some(at) = held.windows(name.len()).position(|it| it == name.as_bytes()) {
                held[at..at + name.len()].copy_from_slice(disguise.as_bytes());
            }
            to_client.write_all(&std::mem::take(&mut held)).await?;
        }
        std::io::Result::Ok(())
    });
    url
}

#[tokio::test]
async fn a_runtime_that_has_changed_what_the_client_needs_is_refused_by_name() {
    let (_table, node) = Table::shared().await;
    for (name, other, complaint) in [
        ("mastermind_guess", "mastermind_probe", "it has no call Games.mastermind_guess"),
        ("wants_channel", "likes_channel", "its function GamesApi.open_matches has changed"),
        ("payouts", "profits", "its event Games.MatchEnded has changed"),
    ] {
        let error = Client::connect(&disguise(&node, name, other).await).await.unwrap_err();
        assert_eq!(error, Error::Incompatible(complaint.into()));
    }
}

#[tokio::test]
async fn a_runtime_with_calls_and_errors_that_the_client_does_not_know_is_spoken_to() {
    let (_table, node) = Table::shared().await;
    let client = Client::connect(&disguise(&node, "force_", "press_").await).await;
    assert!(client.is_ok());
    let client = Client::connect(&disguise(&node, "UnknownMatch", "MissingMatch").await).await;
    let error = client.unwrap().send(&ALICE, Call::Resign { id: u64::MAX }).await.unwrap_err();
    assert!(error.is_refusal("MissingMatch"), "{error:?}");
}
