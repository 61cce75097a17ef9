//! A busy chain at half load: how long a move waits for a block, and how much memory the node needs.

use super::Bench;
use crate::genesis::Genesis;
use crate::node::Authoring;
use crate::report::{Report, Target};
use crate::stats::{millis, percentile};
use crate::traffic::{self, Pace};
use crate::workload::one_move_each;
use anyhow::Result;

const WAIT: Target = Target::AtMost(2.0, "blocks");
const MEMORY: Target = Target::AtMost(0.5, "GB");

pub async fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let matches = bench.scale.live_matches;
    let (genesis, mut tables) = Genesis::with_live_matches(matches)?;
    let node = bench.node(&genesis, Authoring::Aura).await?;
    let at_start = node.peak_memory()?;

    let flood = one_move_each(tables.iter_mut().take(bench.scale.flood), node.genesis);
    node.await_block().await?;
    let full_blocks = traffic::send(&node, &flood, Pace::Flood).await?.into_full_blocks();
    let rate = traffic::rate(&full_blocks)? / 2.0;

    // A match's next move comes only after one in every other match, long after its last.
    let count = (rate * bench.scale.half_load_seconds).ceil() as usize;
    let mut load = Vec::new();
    for lap in (0..count).step_by(matches) {
        load.extend(one_move_each(tables.iter_mut().take(count - lap), node.genesis));
    }
    eprintln!("  sending {rate:.0} moves a second");
    let waits = traffic::send(&node, &load, Pace::PerSecond(rate)).await?.waits();

    let blocks = percentile(waits.iter().map(|wait| wait.blocks as f64), 99);
    let time = percentile(waits.iter().map(|wait| millis(wait.time)), 99);
    let detail = format!("{time:.0} ms; {} moves at {rate:.0} a second", waits.len());
    report.judge("Submission to inclusion at half load, 99th percentile", blocks, &detail, WAIT);

    let measure = format!("Node's peak memory with {matches} live matches");
    let detail = format!("{:.2} before the load", at_start / 1e9);
    report.judge(&measure, node.peak_memory()? / 1e9, &detail, MEMORY);
    Ok(())
}
