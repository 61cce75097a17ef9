//! Full blocks from a validator's own pool: how much they hold, and how long they take to execute.

use super::Bench;
use crate::blocks::weight_millis;
use crate::genesis::Genesis;
use crate::node::{Authoring, Node};
use crate::report::{Report, Target};
use crate::stats::{mean, median, millis};
use crate::traffic::{self, Pace, Seen, Way};
use crate::workload::{one_move_each, Anchor, Table, Transaction};
use anyhow::Result;
use codec::Encode;
use parlour_rules::{Catalog, Kind, State};
use polkadot_sdk::frame_system::ConsumedWeight;
use std::fmt;
use std::time::{Duration, Instant};

const MISSED_SLOTS: Target = Target::AtMost(2.0, "%");
const BATCH: Target = Target::AtLeast(super::carried::BATCH as f64, "moves");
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
    CarriedMix,
}

impl Load {
    fn way(self) -> Way {
        match self {
            Load::CarriedMix => Way::Carried,
            _ => Way::Signed,
        }
    }

    fn least_rate(self) -> Target {
        let least = match self {
            Load::Transfers | Load::Game(_) => 0.8,
            Load::Mix => 0.95,
            Load::CarriedMix => 2.5,
        };
        Target::AtLeast(least, "× transfers")
    }

    fn sign(self, tables: &mut [Table], count: usize, anchor: Anchor) -> Vec<Transaction> {
        let (tables, genesis) = (tables.iter_mut(), anchor.genesis);
        match self {
            Load::Transfers => tables.take(count).map(|table| table.transfer(genesis)).collect(),
            Load::Game(kind) => one_move_each(tables.filter(|it| it.kind() == kind), genesis),
            Load::Mix => one_move_each(tables.take(count), genesis),
            // Three times as many fill about as many blocks.
            Load::CarriedMix => tables
                .take(3 * count)
                .flat_map(|it| it.carry(1, anchor))
                .map(|it| it.encode())
                .collect(),
        }
    }
}

impl fmt::Display for Load {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Load::Transfers => write!(out, "transfers"),
            Load::Game(kind) => write!(out, "{kind:?}"),
            Load::Mix => write!(out, "a mix"),
            Load::CarriedMix => write!(out, "a mix, carried"),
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
    /// All the blocks made while they ran, and the slots that those took.
    blocks: u64,
    slots: u64,
    batches: Vec<usize>,
}

impl Tally {
    fn new(load: Load) -> Self {
        let (full_blocks, executions, batches) = Default::default();
        Tally { load, full_blocks, executions, blocks: 0, slots: 0, batches }
    }

    async fn flood(&mut self, node: &Node, transactions: &[Transaction]) -> Result<()> {
        node.await_block().await?;
        let run = traffic::send_by(node, transactions, Pace::Flood, |_| self.load.way()).await?;
        self.blocks += run.blocks.len() as u64;
        self.slots += run.blocks.iter().map(|seen| seen.slots).sum::<u64>();
        self.batches.extend(run.blocks.iter().flat_map(|seen| &seen.batches));
        let full_blocks = run.into_full_blocks();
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
                report.judge(&measure, rate / yardstick, &detail, self.load.least_rate());
            }
            (Ok(rate), _) => report.note(&measure, &format!("{rate:.0} ({sample})")),
            (Err(error), _) => report.fail(&measure, &error),
        }
    }

    fn report_batches(&self, report: &mut Report) {
        let size = mean(self.batches.iter().map(|size| *size as f64));
        let detail = format!("the mean of {} batches", self.batches.len());
        report.judge("A batch of the carrier's in that flood", size, &detail, BATCH);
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

fn report_missed_slots(way: Way, name: &str, tallies: &[Tally], report: &mut Report) {
    let own = || tallies.iter().filter(|tally| tally.load.way() == way);
    let slots: u64 = own().map(|tally| tally.slots).sum();
    let missed = slots - own().map(|tally| tally.blocks).sum::<u64>();
    let (measure, detail) =
        (format!("Slots missed in {name} floods"), format!("{missed} of {slots}"));
    report.judge(&measure, 100.0 * missed as f64 / slots as f64, &detail, MISSED_SLOTS);
}

pub async fn run(bench: &Bench, report: &mut Report) -> Result<()> {
    let flood = bench.scale.flood;
    let (genesis, mut tables) = Genesis::with_live_matches(flood * State::KINDS.len())?;
    let node = bench.node(&genesis, Authoring::Aura).await?;

    let games = State::KINDS.iter().copied().map(Load::Game);
    let mut tallies: Vec<Tally> = std::iter::once(Load::Transfers)
        .chain(games)
        .chain([Load::Mix, Load::CarriedMix])
        .map(Tally::new)
        .collect();
    let floods = async {
        let started = Instant::now();
        for _ in (0..bench.scale.rounds).take_while(|_| started.elapsed() < LAST_ROUND) {
            for tally in &mut tallies {
                let load = tally.load.sign(&mut tables, flood, node.anchor().await?);
                tally.flood(&node, &load).await?;
            }
        }
        Ok(())
    };
    // The floods before a failure still count.
    let ended = floods.await;

    for tally in &tallies {
        tally.report_rate(&tallies[0], report);
    }
    for tally in tallies.iter().filter(|tally| !tally.batches.is_empty()) {
        tally.report_batches(report);
    }
    report_missed_slots(Way::Signed, "signed", &tallies, report);
    report_missed_slots(Way::Carried, "carried", &tallies, report);
    for tally in tallies.iter().filter(|tally| !tally.executions.is_empty()) {
        tally.report_execution(report);
    }
    ended
}
