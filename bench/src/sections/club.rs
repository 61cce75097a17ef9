//! A full hall: what the club's port adds to a move's wait, and the memory that the club needs.

use super::Bench;
use crate::node::{hex, Node};
use crate::report::{Report, Target};
use crate::stats::{mean, millis, percentile};
use crate::traffic::{self, Pace};
use crate::workload::{Player, Step, Table, Transaction};
use anyhow::{bail, Context, Result};
use codec::Encode;
use frame_support::storage::storage_prefix;
use futures::future::try_join_all;
use pallet_games::First;
use parlour_rules::{BySeat, MatchId, Seat};
use parlour_runtime::{units::CHIP, Header, RuntimeCall};
use polkadot_sdk::*;
use serde_json::Value;
use std::time::Duration;
use subxt::rpcs::client::{rpc_params, RpcClient};
use tokio::time::{sleep_until, Instant};

const ADDED_WAIT: Target = Target::AtMost(1.1, "×");

const TABLES: u64 = 100;

/// The time between two moves at a table: the pace of blitz.
const PACE: Duration = Duration::from_secs(4);

/// The moves that each table makes before the players change ports.
const MOVES: u32 = 3;

pub async fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let (node, club_url) = Node::start_club(&bench.program).await?;
    let mut tables = (0..TABLES).map(Table::in_turn).collect::<Result<Vec<_>>>()?;
    traffic::send(&node, &seating(&tables, &node), Pace::PerSecond(10.0)).await?;

    let (mut direct, mut through) = (Vec::new(), Vec::new());
    for _ in 0..bench.scale.rounds {
        direct.extend(play(&node, &node.url, &mut tables).await?);
        through.extend(play(&node, &club_url, &mut tables).await?);
    }
    let [direct, through] = [direct, through].map(|waits| waits.into_iter().map(millis));
    let (moves, worst) = (through.len(), percentile(through.clone(), 99));
    let (direct, through) = (mean(direct), mean(through));
    let players = 2 * TABLES;
    let measure = format!(
        "Wait for inclusion through a club's port with {players} players, against the node's own"
    );
    let detail = format!(
        "mean {through:.0} ms against {direct:.0}; 99th percentile {worst:.0}; {moves} moves each"
    );
    report.judge(&measure, through / direct, &detail, ADDED_WAIT);

    let (own, mut of_node, mut of_bots) = (node.peak_memory()? / 1e6, 0.0, 0.0);
    for (name, bytes) in node.peak_memory_of_parts()? {
        *(if name == "node" { &mut of_node } else { &mut of_bots }) += bytes / 1e6;
    }
    let all = own + of_node + of_bots;
    let figure = format!(
        "{all:.0} MB ({own:.0} for the club, {of_node:.0} for its node, {of_bots:.0} for its bots)"
    );
    report.note(&format!("A club's peak memory with {players} players"), &figure);
    Ok(())
}

/// Alice funds every table and starts its match, so that the matches get their ids in order.
fn seating(tables: &[Table], node: &Node) -> Vec<Transaction> {
    let mut alice = Player::alice();
    let seat = |table: &Table| {
        let gifts = Seat::BOTH.map(|seat| {
            let dest = table.account(seat).into();
            RuntimeCall::from(pallet_balances::Call::transfer_keep_alive {
                dest,
                value: 100 * CHIP,
            })
        });
        let steps = table.start(First::Creator).into_iter().map(|Step { seat, call }| {
            let (who, call) = (table.account(seat).into(), Box::new(call.into()));
            RuntimeCall::from(pallet_sudo::Call::sudo_as { who, call })
        });
        gifts.into_iter().chain(steps).collect::<Vec<_>>()
    };
    let batches = tables.chunks(5).map(|some| some.iter().flat_map(seat).collect());
    let sign =
        |calls| alice.transact(pallet_utility::Call::batch_all { calls }.into(), 0, node.genesis);
    batches.map(sign).collect()
}

/// Connects every player to `url`, and returns how long each of their moves waited.
async fn play(node: &Node, url: &str, tables: &mut [Table]) -> Result<Vec<Duration>> {
    let mut lines = Vec::new();
    for _ in 0..tables.len() {
        let connect = || RpcClient::from_insecure_url(url);
        lines.push(BySeat { creator: connect().await?, challenger: connect().await? });
    }
    let mut scripts = Vec::new();
    for table in tables.iter_mut() {
        let steps = table.play(MOVES as usize);
        let seats: Vec<Seat> = steps.iter().map(|step| step.seat).collect();
        scripts.push(seats.into_iter().zip(table.sign(steps, node.genesis)).collect());
    }
    let seats = lines.iter().zip(0..).flat_map(|(pair, id)| Seat::BOTH.map(|it| (&pair[it], id)));
    let watching = try_join_all(seats.map(|(line, id)| watch(line, id)));

    let (first, mut heads) = node.heads().await?;
    let moving = async {
        // Both ports get their moves at the same points of the slot.
        heads.next().await?;
        let start = Instant::now();
        let due = |place: u32| start + PACE * place / TABLES as u32;
        let tables = lines.iter().zip(scripts).zip(0..);
        try_join_all(tables.map(|((pair, moves), place)| send_moves(pair, moves, due(place)))).await
    };
    let waits = tokio::select! {
        waits = moving => waits?,
        failed = watching => return Err(failed.err().context("the players stopped watching")?),
    };
    for number in first..=node.heads().await?.0 {
        node.receipts(&node.block(number).await?).await?;
    }
    Ok(waits.concat())
}

/// Reads each block's events and the match, as a player's page does.
async fn watch(line: &RpcClient, id: MatchId) -> Result<()> {
    let (begin, end) = ("chain_subscribeNewHeads", "chain_unsubscribeNewHeads");
    let mut heads = line.subscribe::<Header>(begin, rpc_params![], end).await?;
    let events = hex(storage_prefix(b"System", b"Events"));
    while let Some(header) = heads.next().await {
        let block = header?.hash();
        let info = rpc_params!["GamesApi_match_info", hex(id.encode()), block];
        tokio::try_join!(
            line.request::<Value>("state_getStorage", rpc_params![&events, block]),
            line.request::<Value>("state_call", info),
        )?;
    }
    bail!("a player's connection was closed")
}

async fn send_moves(
    pair: &BySeat<RpcClient>,
    moves: Vec<(Seat, Transaction)>,
    mut due: Instant,
) -> Result<Vec<Duration>> {
    let (begin, end) = ("author_submitAndWatchExtrinsic", "author_unwatchExtrinsic");
    let mut waits = Vec::new();
    for (seat, transaction) in moves {
        sleep_until(due).await;
        let mut news =
            pair[seat].subscribe::<Value>(begin, rpc_params![hex(transaction)], end).await?;
        while news.next().await.context("a move reached no block")??.get("inBlock").is_none() {}
        waits.push(due.elapsed());
        due += PACE;
    }
    Ok(waits)
}
