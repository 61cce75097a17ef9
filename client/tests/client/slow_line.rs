//! A line that carries less than full blocks make.

use crate::author::{signed_by, Author, Bystander};
use crate::players::{brisk, plies, Seated};
use crate::table::*;
use parlour_client::rules::chess;
use parlour_client::*;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::{sync::Arc, time::Duration};
use subxt::dynamic::Value;
use subxt::rpcs::client::rpc_params;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

const BYTES_A_SECOND: usize = 150_000;
const FULL_BLOCKS: usize = 24;

/// The key of `System.Events`.
const EVENTS: &str = "0x26aa394eea5630e07c48ae0c9558cef780d41e5e16056765bc8461851072c9d7";

/// Passes one connection on to the node, and counts the bytes that come back.
async fn throttle(port: u16) -> (String, Arc<AtomicUsize>) {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("ws://{}", listener.local_addr().unwrap());
    let carried = Arc::new(AtomicUsize::new(0));
    let count = carried.clone();
    tokio::spawn(async move {
        let (mut from_client, mut to_client) = listener.accept().await?.0.into_split();
        let (mut from_node, mut to_node) =
            TcpStream::connect(("127.0.0.1", port)).await?.into_split();
        tokio::spawn(async move { tokio::io::copy(&mut from_client, &mut to_node).await });
        let mut chunk = [0; 4_096];
        while let length @ 1.. = from_node.read(&mut chunk).await? {
            tokio::time::sleep(Duration::from_secs(length as u64) / BYTES_A_SECOND as u32).await;
            to_client.write_all(&chunk[..length]).await?;
            count.fetch_add(length, Relaxed);
        }
        std::io::Result::Ok(())
    });
    (url, carried)
}

fn noisy_calls() -> Value {
    let remark = Value::unnamed_variant("remark_with_event", [Value::from_bytes([])]);
    Value::unnamed_composite(vec![Value::unnamed_variant("System", [remark]); 2_000])
}

#[tokio::test]
async fn a_move_is_answered_without_reading_the_full_blocks_that_came_before_it() {
    let author = Author::start(&[]).await;
    let id = author.begin(Terms { first: First::Challenger, ..terms(chess::Options) }).await;
    let (url, carried) = throttle(author.node.port).await;
    let client = Client::connect(&url).await.unwrap();
    let driver = Driver::new(&client, &ALICE, id, &author.table.store, settings());
    let mut alice = Seated::start(driver, brisk);
    alice.sees(|it| it.position().is_some()).await;

    let before = carried.load(Relaxed);
    let mut bystander = Bystander::at(&author).await;
    for _ in 0..FULL_BLOCKS {
        bystander.sends("Utility", "batch_all", noisy_calls(), 1).await;
        author.seal().await;
    }
    let block = author.ask::<String>("state_getStorage", rpc_params![EVENTS]).await.len();
    assert!(block > BYTES_A_SECOND, "the line carries a block of {block} bytes in time");
    let action = chess::Action::Move("f2f3".parse().unwrap()).into();
    author.include(&BOB, Call::Act { id, turn: 0, action }).await;

    author.awaits(signed_by(&ALICE)).await;
    let read = carried.load(Relaxed) - before;
    assert!(read < block * FULL_BLOCKS / 4, "she read {read} bytes, at {block} a block");
    author.seal().await;
    alice.sees(|it| plies(it) == 2).await;
}
