//! Full blocks from a validator's own pool: how much they hold, and how long they take to execute.

use super::Bench;
use crate::blocks::weight_millis;
use crate::genesis::Genesis;
use crate::node::{Authoring, Node};
use crate::report::{Report, Target};
use crate::stats::{median, millis};
use crate::traffic::{self, Pace, Seen};
use crate::workload::{one_move_each, Table, Transaction};
use anyhow::Result;
use parlour_rules::{Catalog, Kind, State};
use parlour_runtime::Hash;
use polkadot_sdk::frame_system::ConsumedWeight;
use std::fmt;
use std::time::{Duration, Instant};

const RATE: Target = Target::AtLeast(0.8, "× transfers");
const EXECUTION: Target = Target::AtMost(1.0, "× its weight");

/// How many of each flood's full blocks are executed again.
const TIMED_BLOCKS: usize = 2;

/// No round of floods starts after this long, so that a slow machine still finishes.
const LAST_ROUND: Duration = Duration::from_secs(100);

#[derive(Clone, Copy, PartialEq)]
enum Load {
    Transfers,
    Game(Kind),
    Mix,
}

impl Load {
    fn sign(self, tables: &mut [Table], count: usize, genesis: Hash) -> Vec<Transaction> {
        let tables = tables.iter_mut();
        match self {
            Load::Transfers => tables.take(count).map(|table| table.transfer(genesis)).collect(),
            Load::Game(kind) => one_move_each(tables.filter(|it| it.kind() == kind), genesis),
            Load::Mix => one_move_each(tables.take(count), genesis),
        }
    }
}

impl fmt::Display for Load {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Load::Transfers => write!(out, "transfers"),
            Load::Game(kind) => write!(out, "{kind:?}"),
            Load::Mix => write!(out, "a mix"),
        }
    }
}

struct Execution {
    millis: f64,
    weight_millis: f64,
}

/// What the floods of one load showed.
struct Tally {
    load: Load,
    full_blocks: Vec<Seen>,
    executions: Vec<Execution>,
}

impl Tally {
    async fn flood(&mut self, node: &Node, transactions: &[Transaction]) -> Result<()> {
        node.await_block().await?;
        let full_blocks = traffic::send(node, transactions, Pace::Flood).await?.into_full_blocks();
        let sizes: Vec<_> = full_blocks.iter().map(|seen| seen.included.len()).collect();
        eprintln!("  full blocks of {}: {sizes:?}", self.load);
        for seen in full_blocks.iter().rev().take(TIMED_BLOCKS) {
            let weight: ConsumedWeight =
                node.value("System", "BlockWeight", seen.block.header.hash()).await?;
            let mut unsealed = seen.block.clone();
            unsealed.header.digest.pop();
            self.executions.push(Execution {
                millis: millis(node.execute(&unsealed).await?),
                weight_millis: weight_millis(weight.total()),
            });
        }
        self.full_blocks.extend(full_blocks);
        Ok(())
    }

    fn report_rate(&self, transfers: &Tally, report: &mut Report) {
        let measure = format!("Transactions a second in full blocks: {}", self.load);
        let slots: u64 = self.full_blocks.iter().map(|seen| seen.slots).sum();
        let sample = format!("{} blocks in {slots} slots", self.full_blocks.len());
        match (traffic::rate(&self.full_blocks), traffic::rate(&transfers.full_blocks)) {
            (Ok(rate), Ok(yardstick)) if self.load != Load::Transfers => {
                let detail = format!("{rate:.0} a second; {sample}");
                report.judge(&measure, rate / yardstick, &detail, RATE);
            }
            (Ok(rate), _) => report.note(&measure, &format!("{rate:.0} ({sample})")),
            (Err(error), _) => report.fail(&measure, &error),
        }
    }

    fn report_execution(&self, report: &mut Report) {
        let measure = format!("Time to execute a full block: {}", self.load);
        let middle = |figure: fn(&Execution) -> f64| median(self.executions.iter().map(figure));
        let (time, weight) = (middle(|it| it.millis), middle(|it| it.weight_millis));
        let detail = format!("{time:.0} ms, for {weight:.0} ms of weight");
        if self.load == Load::Transfers {
            report.note(&measure, &detail);
        } else {
            report.judge(&measure, middle(|it| it.millis / it.weight_millis), &detail, EXECUTION);
        }
    }
}

pub async fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let flood = bench.scale.flood;
    let (genesis, mut tables) = Genesis::with_live_matches(flood * State::KINDS.len())?;
    let node = bench.node(&genesis, Authoring::Aura).await?;

    let games = State::KINDS.iter().copied().map(Load::Game);
    let mut tallies: Vec<Tally> = std::iter::once(Load::Transfers)
        .chain(games)
        .chain([Load::Mix])
        .map(|load| Tally { load, full_blocks: Vec::new(), executions: Vec::new() })
        .collect();
    let floods = async {
        let started = Instant::now();
        for _ in (0..bench.scale.rounds).take_while(|_| started.elapsed() < LAST_ROUND) {
            for tally in &mut tallies {
                tally.flood(&node, &tally.load.sign(&mut tables, flood, node.genesis)).await?;
            }
        }
        Ok(())
    };
    // The floods before a failure still count.
    let ended = floods.await;

    for tally in &tallies {
        tally.report_rate(&tallies[0], report);
    }
    for tally in tallies.iter().filter(|tally| !tally.executions.is_empty()) {
        tally.report_execution(report);
    }
    ended
}
