//! A pool whose answers mislead, because it is taking in a block or has yet to.

use crate::author::{signed_by, Author};
use crate::go_between::{client_through, Fate};
use crate::node::{free_port, Node};
use crate::players::{brisk, soon, Seated};
use crate::table::*;
use codec::Encode;
use futures::{SinkExt, StreamExt};
use parlour_client::rules::{chess, Seat};
use parlour_client::*;
use serde_json::{json, Value};
use subxt::rpcs::client::rpc_params;
use tokio::net::TcpListener;
use tokio_tungstenite::{accept_async, connect_async};

/// A client whose every transaction that the pool takes is answered with error 1013.
async fn told_already_imported(node: &Node) -> Client {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("ws://{}", listener.local_addr().unwrap());
    let (mut node, _) = connect_async(node.url()).await.unwrap();
    tokio::spawn(async move {
        let mut client = accept_async(listener.accept().await.ok()?.0).await.ok()?;
        let read = |text: &[u8]| serde_json::from_slice::<Value>(text).unwrap_or_default();
        let mut sent = Vec::new();
        loop {
            tokio::select! {
                message = client.next() => {
                    let mut message = message?.ok()?;
                    let mut request = read(&message.clone().into_data());
                    if request["method"] == "author_submitAndWatchExtrinsic" {
                        sent.push(request["id"].clone());
                        request["method"] = "author_submitExtrinsic".into();
                        message = request.to_string().into();
                    }
                    node.send(message).await.ok()?;
                }
                answer = node.next() => {
                    let mut answer = answer?.ok()?;
                    let said = read(&answer.clone().into_data());
                    if sent.contains(&said["id"]) && said["error"].is_null() {
                        let error = json!({ "code": 1013, "message": "Transaction Already Imported" });
                        answer = json!({ "jsonrpc": "2.0", "id": said["id"], "error": error }).to_string().into();
                    }
                    let Ok(()) = client.send(answer).await else { return Some(()) };
                }
            }
        }
    });
    Client::connect(&url).await.unwrap()
}

#[tokio::test]
async fn a_transaction_that_the_pool_calls_already_imported_is_made_once_even_if_it_is_then_lost() {
    let author = Author::start(&[]).await;
    // The last is still being lost when its tip has reached the cap.
    for (name, losses) in [("//Kept", 0), ("//Lost", 1), ("//Unlucky", 9)] {
        let (client, payee) =
            (told_already_imported(&author.node).await, Account::dev(name).unwrap());
        let sending = client.send(&ALICE, Call::Transfer { to: payee.address(), amount: STAKE });
        let sealing = async {
            author.awaits(signed_by(&ALICE)).await;
            for block in 0.. {
                // Time enough for a second copy to reach the pool, if one is sent.
                tokio::time::sleep(std::time::Duration::from_millis(300)).await;
                if block < losses {
                    author.empty_pool().await;
                }
                author.seal().await;
            }
        };
        tokio::select! {
            receipt = soon(sending) => assert!(receipt.unwrap().fee > Chip::ZERO),
            () = sealing => {}
        }
        author.seal().await;
        assert_eq!(author.table.free(&payee).await, STAKE, "{name}");
    }
}

fn refused(why: &str) -> Fate {
    Fate::Refused(json!({ "code": 1010, "message": "Invalid Transaction", "data": why }))
}

fn invalid(fault: &str) -> Fate {
    refused(&format!("Transaction has {fault}"))
}

/// A client whose first transactions meet a pool that has yet to see the block they are anchored at.
async fn ahead_of_the_pool(node: &Node, mut refusals: u32, fault: &'static str) -> Client {
    let decide = move |request: &Value| {
        if request["method"] != "author_submitAndWatchExtrinsic" || refusals == 0 {
            return Fate::Passed;
        }
        refusals -= 1;
        invalid(fault)
    };
    client_through(node, decide).await
}

#[tokio::test]
async fn a_transaction_waits_for_a_pool_that_is_behind_its_node_but_not_for_ever() {
    let node = Node::start(free_port(), None);
    let (table, payee) = (Table::at(&node).await, Account::dev("//Patient").unwrap());
    let pay = Call::Transfer { to: payee.address(), amount: STAKE };
    for fault in ["an ancient birth block", "a bad signature"] {
        let client = ahead_of_the_pool(&node, 25, fault).await;
        soon(client.send(&ALICE, pay.clone())).await.unwrap();
    }
    let client = ahead_of_the_pool(&node, u32::MAX, "a bad signature").await;
    let error = soon(client.send(&ALICE, pay)).await.unwrap_err().to_string();
    assert!(error.contains("the node's pool is behind its chain"), "{error}");
    assert_eq!(table.free(&payee).await, STAKE + STAKE);
}

#[tokio::test]
async fn a_transaction_that_the_pool_refuses_as_early_and_keeps_is_made_once() {
    let (author, payee) = (Author::start(&[]).await, Account::dev("//Once").unwrap());
    let (hand, mut handed) = tokio::sync::mpsc::unbounded_channel();
    let (keep, kept) = tokio::sync::watch::channel(false);
    let client = client_through(&author.node, move |request| {
        if request["method"] != "author_submitAndWatchExtrinsic" || *kept.borrow() {
            return Fate::Passed;
        }
        hand.send(request["params"][0].clone()).unwrap();
        invalid("an ancient birth block")
    });
    let client = client.await;
    let sending = client.send(&ALICE, Call::Transfer { to: payee.address(), amount: STAKE });
    let sealing = async {
        let first = rpc_params![handed.recv().await.unwrap()];
        author.rpc.request::<Value>("author_submitExtrinsic", first).await.unwrap();
        // Time enough for the client to hear that the nonce is in use, if it asks.
        tokio::time::sleep(std::time::Duration::from_millis(300)).await;
        keep.send_replace(true);
        loop {
            tokio::time::sleep(std::time::Duration::from_millis(500)).await;
            author.seal().await;
        }
    };
    tokio::select! {
        receipt = soon(sending) => assert!(receipt.unwrap().fee > Chip::ZERO),
        () = sealing => {}
    }
    author.seal().await;
    assert_eq!(author.table.free(&payee).await, STAKE);
}

#[tokio::test]
async fn a_move_that_the_pool_takes_just_before_its_last_block_offers_the_cap() {
    let author = Author::start(&[]).await;
    let clock = Clock::PerMove { limit: 5 };
    let id = author.begin(Terms { clock, ..terms(chess::Options) }).await;
    author.seal_until(id, |info| info.timing.time_left[Seat::Creator] == Some(2), true).await;
    let (refusal, mut refusals) = tokio::sync::mpsc::unbounded_channel();
    let (catch_up, has_caught_up) = tokio::sync::watch::channel(false);
    let client = client_through(&author.node, move |request| {
        if request["method"] != "author_submitAndWatchExtrinsic" || *has_caught_up.borrow() {
            return Fate::Passed;
        }
        refusal.send(()).unwrap();
        invalid("an ancient birth block")
    });
    let client = client.await;
    let action = chess::Action::Move("e2e4".parse().unwrap()).into();
    let sealing = async {
        refusals.recv().await.unwrap();
        let mut blocks = client.blocks();
        soon(blocks.next()).await.unwrap();
        author.seal().await;
        soon(blocks.next()).await.unwrap();
        catch_up.send_replace(true);
        let cap = hex::encode(codec::Compact(tip_cap(STAKE).0).encode());
        author.awaits(|it| it.contains(&cap)).await;
        author.seal().await;
    };
    let (moved, ()) = tokio::join!(client.send(&ALICE, Call::Act { id, turn: 0, action }), sealing);
    assert!(moved.unwrap().fee > tip_cap(STAKE));
}

#[tokio::test]
async fn the_account_takes_over_from_a_play_key_that_was_early_and_then_cannot_pay() {
    let (table, node) = Table::shared().await;
    let id = table.agree(terms(chess::Options)).await;
    let (answer, answers) = std::sync::mpsc::channel();
    let client = client_through(&node, move |request| match request["method"].as_str() {
        Some("author_submitAndWatchExtrinsic") => answers.try_recv().unwrap_or(Fate::Passed),
        _ => Fate::Passed,
    });
    let with_key = Settings { play_key: true, ..settings() };
    let driver = Driver::new(&client.await, &ALICE, id, &table.store, with_key);
    let (mut alice, bob) =
        (Seated::start(driver, |_| None), table.seat(&BOB, id, settings(), brisk));
    let (question, reply) = alice.asked().await;

    let before = table.free(&ALICE).await;
    answer.send(invalid("an ancient birth block")).unwrap();
    answer.send(refused("Inability to pay some fees")).unwrap();
    reply.send(brisk(&question).unwrap());
    alice.ponders().await;
    assert!(table.free(&ALICE).await < before, "the account paid for the move");
    bob.controls.resign();
    assert_eq!(alice.summary().await.winner, Some(ALICE.address()));
}
