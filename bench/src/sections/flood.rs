//! A flood of the cheapest transactions: whether it stops the clocks, and what it does to a move.

use super::Bench;
use crate::genesis::Genesis;
use crate::node::{Authoring, Node};
use crate::report::{Report, Target};
use crate::stats::{median, percentile};
use crate::traffic::{self, Pace, Seen};
use anyhow::{ensure, Context, Result};
use frame_support::dispatch::GetDispatchInfo;
use parlour_rules::{Kind, Seat};
use parlour_runtime::{fees::ExtensionWeight, units::CHIP, Balance, RuntimeCall};
use polkadot_sdk::*;

/// A client first misses two blocks without a tip, and a move must land within five.
const TIPPED_WAIT: Target = Target::AtMost(3.0, "blocks");

/// The least that a client ever tips.
const TIP: Balance = CHIP / 1_000_000;

/// One table in so many sends a move, every other time with a tip. The number is one more than a
/// multiple of four, so that the games take turns.
const TABLES_A_MOVE: usize = 101;

pub async fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let (genesis, mut tables) = Genesis::with_live_matches(bench.scale.flood)?;
    let node = bench.node(&genesis, Authoring::Aura).await?;
    let remark = RuntimeCall::System(frame_system::Call::remark { remark: Vec::new() });
    let (mut load, mut moves, mut chess_move) = (Vec::new(), Vec::new(), None);
    for (index, table) in tables.iter_mut().enumerate() {
        if index % TABLES_A_MOVE != 0 {
            load.extend(Seat::BOTH.map(|seat| table.send(seat, remark.clone(), 0, node.genesis)));
            continue;
        }
        let step = table.play(1).pop().context("a match has no move left")?;
        let (call, tip) = (RuntimeCall::Games(step.call), TIP * (moves.len() as Balance % 2));
        if table.kind() == Kind::Chess {
            chess_move = Some(call.clone());
        }
        moves.push((load.len(), tip));
        load.push(table.send(step.seat, call, tip, node.genesis));
    }

    node.await_block().await?;
    let run = traffic::send(&node, &load, Pace::Flood).await?;
    let waits = run.waits();
    let waits_with = |tip| {
        let own = waits.iter().filter(|wait| moves.contains(&(wait.place, tip)));
        Vec::from_iter(own.map(|wait| wait.blocks as f64))
    };
    let (plain, tipped) = (waits_with(0), waits_with(TIP));
    let full = run.into_full_blocks();
    ensure!(!full.is_empty(), "no block was full: the node took the load in too slowly");

    let mut counted = 0;
    for seen in &full {
        counted += usize::from(!is_congested(&node, seen).await?);
    }
    let figure = format!("{counted} of {}", full.len());
    report.note("Full blocks of a cheap flood that stopped no clock", &figure);
    let (usual, longest) = (median(plain.clone()), percentile(plain, 100));
    let figure = format!("{usual} blocks by the median, {longest} at most");
    report.note("A move's wait in that flood, with no tip", &figure);
    let detail = format!("{} by the median, of {} moves", median(tipped.clone()), tipped.len());
    let measure = "Its longest wait with the least tip";
    report.judge(measure, percentile(tipped, 100), &detail, TIPPED_WAIT);

    // The pool ranks a transaction by its tip over the time that it declares.
    let in_block = median(full.iter().map(|seen| seen.included.len() as f64));
    let share = declared(&remark) / declared(&chess_move.context("no move was of chess")?);
    let figure = format!("{:.0} × the move's tip ({in_block} remarks)", in_block * share);
    report.note("Tips that keep a chess move out of one block", &figure);
    Ok(())
}

fn declared(call: &RuntimeCall) -> f64 {
    (call.get_dispatch_info().call_weight + ExtensionWeight::get()).ref_time() as f64
}

async fn is_congested(node: &Node, Seen { block, .. }: &Seen) -> Result<bool> {
    let count = |at| node.value::<u32>("Games", "CongestedBlocks", at);
    Ok(count(block.header.hash()).await? > count(block.header.parent_hash).await?)
}
