//! How long a chess move takes to reach the opponent: through the relay, and on chain.

use super::Bench;
use crate::genesis::Genesis;
use crate::node::{hex, Authoring, Node};
use crate::report::{Report, Target};
use crate::stats::{median, millis};
use crate::traffic::{self, Pace};
use crate::workload::{one_move_each, Call, Table};
use anyhow::{ensure, Context, Result};
use codec::{Decode, Encode};
use pallet_games::First;
use parlour_rules::transcript::{Entry, Replay};
use parlour_rules::{channel, Action, BySeat, Kind, Seat, State};
use parlour_runtime::{units::SLOT_MILLIS, Hash, Signature};
use polkadot_sdk::{sp_core, sp_runtime::traits::Verify};
use serde_json::{json, Value};
use std::time::{Duration, Instant};
use subxt::rpcs::client::{rpc_params, RpcClient, RpcSubscription};

const SPEED_UP: Target = Target::AtLeast(10.0, "×");

/// A message carries the whole transcript, so the timed moves are from the middle of a game.
const OPENING_PLIES: usize = 40;

/// One player's connection and copy of the game.
struct Side {
    rpc: RpcClient,
    messages: RpcSubscription<Value>,
    entries: Vec<Entry<Action>>,
    replay: Replay<State>,
}

impl Side {
    async fn join(node: &Node, table: &Table, entries: Vec<Entry<Action>>) -> Result<Self> {
        let rpc = node.connect().await?;
        let params = rpc_params![table.id()];
        let messages = rpc.subscribe("relay_subscribe", params, "relay_unsubscribe").await?;
        let replay = Replay::of(table.id(), &table.script.game, Seat::Creator, &entries).ok();
        Ok(Side { rpc, messages, entries, replay: replay.context("the opening is illegal")? })
    }

    fn signed_bytes(genesis: Hash, table: &Table, entries: &[Entry<Action>]) -> Vec<u8> {
        channel::transcript_message(&genesis.0, table.id(), &channel::digest(entries))
    }

    async fn send(&mut self, genesis: Hash, table: &Table, entry: Entry<Action>) -> Result<()> {
        let seat = self.replay.push(&entry)?;
        self.entries.push(entry);
        let signature = table.endorse(seat, &Side::signed_bytes(genesis, table, &self.entries));
        let message = json!({
            "version": 1,
            "match": table.id(),
            "seat": seat_name(seat),
            "kind": "transcript",
            "payload": hex(self.entries.encode()),
            "signature": hex(signature.encode()),
        });
        Ok(self.rpc.request("relay_send", rpc_params![message]).await?)
    }

    /// Waits for the opponent's move, and checks its signature, its history and its legality.
    async fn receive(&mut self, genesis: Hash, table: &Table, from: Seat) -> Result<()> {
        let message = loop {
            let message = self.messages.next().await.context("the relay hung up")??;
            if message["seat"] == seat_name(from) {
                break message;
            }
        };
        let entries: Vec<Entry<Action>> = decode(&message["payload"])?;
        let signature: Signature = decode(&message["signature"])?;
        let signed = Side::signed_bytes(genesis, table, &entries);
        ensure!(signature.verify(signed.as_slice(), &table.account(from)), "a bad signature came");
        let added = entries.strip_prefix(self.entries.as_slice()).context("another game came")?;
        for entry in added {
            self.replay.push(entry)?;
        }
        self.entries = entries;
        Ok(())
    }
}

fn seat_name(seat: Seat) -> &'static str {
    match seat {
        Seat::Creator => "creator",
        Seat::Challenger => "challenger",
    }
}

fn decode<T: Decode>(field: &Value) -> Result<T> {
    let bytes = sp_core::bytes::from_hex(field.as_str().context("a message lacks a field")?)?;
    Ok(T::decode(&mut bytes.as_slice())?)
}

async fn move_off_chain(node: &Node, table: &mut Table, sides: &mut BySeat<Side>) -> Result<f64> {
    let next = table.script.next().context("the game ended early")?;
    let started = Instant::now();
    sides[next.seat].send(node.genesis, table, Entry::Act(next.action)).await?;
    sides[!next.seat].receive(node.genesis, table, next.seat).await?;
    Ok(millis(started.elapsed()))
}

async fn move_on_chain(node: &Node, table: &mut Table) -> Result<f64> {
    let started = Instant::now();
    let run = traffic::send(node, &one_move_each([table], node.genesis), Pace::Flood).await?;
    Ok(millis(run.blocks.last().context("the game ended early")?.at - started))
}

pub async fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let mut on_chain = Table::new(0, Kind::Chess, 0)?;
    let mut off_chain = Table::new(1, Kind::Chess, 1)?;
    let mut genesis = Genesis::new()?;
    genesis
        .add_matches(std::slice::from_mut(&mut on_chain), |it| it.start_and_play(OPENING_PLIES))?;
    genesis.add_matches(std::slice::from_mut(&mut off_chain), |table| {
        let opening = Table::both(|_| Call::open_channel { id: table.id() });
        table.start(First::Creator).into_iter().chain(opening).collect()
    })?;
    let node = bench.node(&genesis, Authoring::Aura).await?;

    let opening = off_chain.script.by_ref().take(OPENING_PLIES);
    let opening: Vec<_> = opening.map(|next| Entry::Act(next.action)).collect();
    let mut sides = BySeat {
        creator: Side::join(&node, &off_chain, opening.clone()).await?,
        challenger: Side::join(&node, &off_chain, opening).await?,
    };

    let exchanges = bench.scale.exchanges;
    let (mut relayed, mut included) = (Vec::new(), Vec::new());
    node.await_block().await?;
    for exchange in 0..exchanges {
        // Each exchange ends with a block, so these pauses spread the moves evenly over a slot.
        tokio::time::sleep(Duration::from_millis(SLOT_MILLIS) * exchange / exchanges).await;
        relayed.push(move_off_chain(&node, &mut off_chain, &mut sides).await?);
        included.push(move_on_chain(&node, &mut on_chain).await?);
    }

    let (relayed, included) = (median(relayed), median(included));
    let measure = "A move's speed to the opponent through the relay, against on chain";
    let detail = format!("{relayed:.1} ms against {included:.0}");
    report.judge(measure, included / relayed, &detail, SPEED_UP);
    Ok(())
}
