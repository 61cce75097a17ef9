//! Whether a move slows down as the chain fills, or as its game goes on.

use super::Bench;
use crate::blocks::Builder;
use crate::genesis::Genesis;
use crate::node::{Authoring, Node};
use crate::report::{Report, Target};
use crate::stats::{median, millis};
use crate::workload::{one_move_each, Table};
use anyhow::Result;
use codec::Encode;
use parlour_rules::{chess, Action, Kind};
use parlour_runtime::OpaqueBlock;

const GROWTH: Target = Target::AtMost(1.2, "×");

/// The matches on a quiet chain, and the moves in each timed block.
const FEW: usize = 100;

/// The moves in the block whose proof is measured.
const PROVED_MOVES: usize = 400;

/// The matches of a stage stand at this many different turns, so that some fill a history page.
const SPREAD: usize = 40;
const EARLY: usize = 2;
const LATE: [(Kind, usize); 2] = [(Kind::Chess, 980), (Kind::Go, 300)];

/// An idle node, and blocks for it to execute.
struct Rig {
    node: Node,
    builder: Builder,
    empty: OpaqueBlock,
}

impl Rig {
    async fn new(bench: &Bench, genesis: Genesis) -> Result<Self> {
        let node = bench.node(&genesis, Authoring::Idle).await?;
        let mut builder = Builder::new(genesis, node.genesis);
        let empty = builder.build(&[])?.block;
        node.execute(&empty).await?;
        Ok(Rig { node, builder, empty })
    }

    fn block_of_moves(&mut self, tables: &mut [Table]) -> Result<OpaqueBlock> {
        Ok(self.builder.build(&one_move_each(tables, self.node.genesis))?.block)
    }

    /// What each of a block's moves adds to an empty block, in microseconds.
    async fn time_a_move(&self, block: &OpaqueBlock) -> Result<f64> {
        let overhead = millis(self.node.execute(&self.empty).await?);
        let total = millis(self.node.execute(block).await?);
        let moves = block.extrinsics.len() - self.empty.extrinsics.len();
        Ok((total - overhead) * 1e3 / moves as f64)
    }
}

/// Pairs of times, each taken back to back so that a change in the machine's speed hits both.
#[derive(Default)]
struct Pairs(Vec<(f64, f64)>);

impl Pairs {
    async fn add(&mut self, grown: (&Rig, &OpaqueBlock), base: (&Rig, &OpaqueBlock)) -> Result<()> {
        self.0.push((grown.0.time_a_move(grown.1).await?, base.0.time_a_move(base.1).await?));
        Ok(())
    }

    fn ratio(&self) -> f64 {
        median(self.0.iter().map(|(grown, base)| grown / base))
    }

    fn detail(&self) -> String {
        let grown = median(self.0.iter().map(|pair| pair.0));
        let base = median(self.0.iter().map(|pair| pair.1));
        format!("{grown:.0} µs against {base:.0}")
    }
}

pub async fn many_matches(bench: &Bench, report: &mut Report) -> Result<()> {
    let many = bench.scale.live_matches;
    let (genesis, mut tables) = Genesis::with_live_matches(FEW)?;
    let mut quiet = Rig::new(bench, genesis).await?;
    let base = quiet.block_of_moves(&mut tables)?;

    // The first matches are seeded alike on both chains, so both blocks hold the same moves.
    let (genesis, mut tables) = Genesis::with_live_matches(many)?;
    let mut busy = Rig::new(bench, genesis).await?;
    let (same, others) = tables.split_at_mut(FEW);
    let (proved, untouched) = others.split_at_mut(PROVED_MOVES);
    let grown = busy.block_of_moves(same)?;

    let mut cached = Pairs::default();
    for _ in 0..bench.scale.repeats {
        cached.add((&busy, &grown), (&quiet, &base)).await?;
    }
    let measure = format!("A move's time with {many} live matches, against {FEW}");
    report.judge(&measure, cached.ratio(), &cached.detail(), GROWTH);

    let mut uncached = Pairs::default();
    for tables in untouched.chunks_exact_mut(FEW).take(bench.scale.repeats) {
        let block = busy.block_of_moves(tables)?;
        uncached.add((&busy, &block), (&quiet, &base)).await?;
    }
    let figure = format!("{:.2} × ({})", uncached.ratio(), uncached.detail());
    report.note("The same, in matches that are not yet in the node's cache", &figure);

    let built = busy.builder.build(&one_move_each(proved, busy.node.genesis))?;
    busy.node.execute(&built.block).await?;
    let moves = built.receipts.len();
    let (proof, body) = (built.proof_bytes / moves, built.block.encoded_size() / moves);
    let figure = format!("{} ({proof} of storage proof, {body} of transaction)", proof + body);
    report.note(&format!("Bytes to prove a move, with {many} live matches"), &figure);
    Ok(())
}

pub async fn late_game(bench: &Bench, report: &mut Report) -> Result<()> {
    let longest_chess: Vec<Action> = chess::samples::longest_game()
        .into_iter()
        .map(|chosen| chess::Action::Move(chosen).into())
        .collect();
    let mut genesis = Genesis::new()?;
    let mut ids = 0..;
    let mut stage = |kind, turns: usize| -> Result<Vec<Table>> {
        let tables = ids.by_ref().take(FEW).map(|id| Table::new(id, kind, id));
        let mut tables = tables.collect::<Result<Vec<_>>>()?;
        genesis.add_matches(&mut tables, |table| {
            if kind == Kind::Chess {
                table.script.planned = longest_chess.clone().into();
            }
            table.start_and_play(turns + table.id() as usize % SPREAD)
        })?;
        Ok(tables)
    };
    let mut games = Vec::new();
    for (kind, late) in LATE {
        games.push((kind, late, stage(kind, late)?, stage(kind, EARLY)?));
    }

    let mut rig = Rig::new(bench, genesis).await?;
    for (kind, turn, mut late, mut early) in games {
        let (late, early) = (rig.block_of_moves(&mut late)?, rig.block_of_moves(&mut early)?);
        let mut pairs = Pairs::default();
        for _ in 0..bench.scale.repeats {
            pairs.add((&rig, &late), (&rig, &early)).await?;
        }
        let measure = format!("A move's time after {turn} moves, against early: {kind:?}");
        report.judge(&measure, pairs.ratio(), &pairs.detail(), GROWTH);
    }
    Ok(())
}
