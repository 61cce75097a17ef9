use crate::calls::{game, remark};
use crate::harness::{free_port, refusal, until, Node};
use futures::future::join_all;
use parlour_runtime::{units::MINUTE, RuntimeCall};
use polkadot_sdk::*;
use serde_json::Value;
use sp_keyring::Sr25519Keyring::{Alice, Bob, Charlie, Dave};
use std::io::{Read, Write};

const INSTANT: [&str; 3] = ["--dev", "--sealing", "instant"];

#[tokio::test]
async fn a_dev_node_finalises_blocks_on_loopback_and_reports_metrics() {
    let metrics_port = free_port();
    let node = Node::start(&["--dev", "--prometheus-port", &metrics_port]).await;
    until(async || node.finalised().await.number > 0).await;

    let addresses = node.addresses().await;
    assert!(!addresses.is_empty() && addresses.iter().all(|it| it.starts_with("/ip4/127.0.0.1/")));
    let methods = node.ask::<Value>("rpc_methods", &[]).await.to_string();
    assert!(methods.contains("payment_queryInfo") && methods.contains("grandpa_roundState"));
    assert!(!methods.contains("engine_createBlock"));

    let mut scrape = std::net::TcpStream::connect(format!("127.0.0.1:{metrics_port}")).unwrap();
    scrape.write_all(b"GET /metrics HTTP/1.0\r\n\r\n").unwrap();
    let mut metrics = String::new();
    scrape.read_to_string(&mut metrics).unwrap();
    assert!(metrics.contains("substrate_block_height"));
}

#[tokio::test]
async fn instant_sealing_makes_a_block_for_each_transaction_and_each_request() {
    let node = Node::start(&INSTANT).await;
    for _ in 0..5 {
        node.send(Alice, remark()).await.reaches("finalized").await;
    }
    node.ask::<Value>("engine_createBlock", &[true.into(), true.into()]).await;
    assert_eq!(node.finalised().await.number, 6);
}

#[tokio::test]
async fn instant_sealing_leaves_no_transaction_behind_in_a_rush() {
    let node = &Node::start(&INSTANT).await;
    let one_by_one = |who| async move {
        for nonce in 0..40 {
            node.submit(who, nonce, remark()).await.reaches("finalized").await;
        }
    };
    let backwards = async {
        let sent = join_all((0..40).rev().map(|nonce| node.submit(Dave, nonce, remark()))).await;
        join_all(sent.into_iter().map(|it| it.reaches("finalized"))).await;
    };
    tokio::join!(join_all([Alice, Bob, Charlie].map(one_by_one)), backwards);
    for who in [Alice, Bob, Charlie, Dave] {
        assert_eq!(node.next_nonce(who).await, 40);
    }
}

#[tokio::test]
async fn instant_sealing_gets_past_a_block_that_has_no_room() {
    let node = Node::start(&INSTANT).await;
    let stall = pallet_grandpa::Call::note_stalled { delay: 1, best_finalized_block_number: 0 };
    let call = Box::new(RuntimeCall::from(stall));
    node.send(Alice, pallet_sudo::Call::sudo { call }.into()).await.reaches("finalized").await;
    while node.finalised().await.number < MINUTE - 1 {
        node.ask::<Value>("engine_createBlock", &[true.into(), true.into()]).await;
    }
    // The next block starts a session.
    node.send(Bob, game(pallet_games::Call::resign { id: 0 })).await.reaches("finalized").await;
    assert_eq!(node.finalised().await.number, MINUTE + 1);
}

#[tokio::test]
async fn instant_sealing_goes_on_after_a_restart() {
    let folder = tempfile::tempdir().unwrap();
    let args = [&INSTANT[..], &["--base-path", folder.path().to_str().unwrap()]].concat();
    for earlier in [0, 30] {
        let node = Node::start(&args).await;
        for _ in 0..30 {
            node.send(Alice, remark()).await.reaches("finalized").await;
        }
        assert_eq!(node.finalised().await.number, earlier + 30);
        node.stop();
    }
}

#[tokio::test]
async fn instant_sealing_is_only_for_development_chains() {
    let error = refusal(&["--chain", "local", "--sealing", "instant"]).await;
    assert!(error.contains("needs a development chain"), "{error}");
}
