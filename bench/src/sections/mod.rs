//! The measurements. Each section makes its own chain and nodes, so that it can run or fail alone.

mod carried;
mod club;
mod costs;
mod flood;
mod growth;
mod latency;
mod relay;
mod start;
mod throughput;

use crate::genesis::Genesis;
use crate::node::{Authoring, Node};
use crate::report::Report;
use anyhow::Result;
use clap::ValueEnum;
use std::{fmt, path::PathBuf};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Section {
    /// The weights that calls are charged, and what whole matches cost.
    Costs,
    /// Moves a second in full blocks, and the time to execute those blocks.
    Throughput,
    /// A move's time among many matches, against few.
    ManyMatches,
    /// A move's time late in a game, against early.
    LateGame,
    /// The wait for a block at half load, and the node's memory.
    Latency,
    /// Whether a flood of cheap transactions stops the clocks, and how long a move waits in it.
    Flood,
    /// A move's way to the opponent off chain, against on chain.
    Relay,
    /// What a club's port adds to the wait for a block, and the club's memory.
    Club,
    /// A carried move's time to a block, against a signed one's.
    Carrier,
    /// A node's second start, against its first.
    Start,
}

impl Section {
    pub async fn run(self, bench: &Bench, report: &mut Report) -> Result<()> {
        match self {
            Section::Costs => costs::run(bench, report).await,
            Section::Throughput => throughput::run(bench, report).await,
            Section::ManyMatches => growth::many_matches(bench, report).await,
            Section::LateGame => growth::late_game(bench, report).await,
            Section::Latency => latency::run(bench, report).await,
            Section::Flood => flood::run(bench, report).await,
            Section::Relay => relay::run(bench, report).await,
            Section::Club => club::run(bench, report).await,
            Section::Carrier => carried::delay(bench, report).await,
            Section::Start => start::run(bench, report).await,
        }
    }
}

impl fmt::Display for Section {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.to_possible_value().ok_or(fmt::Error)?.get_name())
    }
}

/// How large a run is.
pub struct Scale {
    /// The matches on a busy chain.
    live_matches: usize,
    /// The transactions in one flood: several blocks' worth, and under the pool's limit of 8,192.
    flood: usize,
    /// How often each kind of flood is sent.
    rounds: usize,
    /// How often each of two compared blocks is executed.
    repeats: usize,
    /// How long the half load lasts.
    half_load_seconds: f64,
    /// The moves timed through the relay, and on chain.
    exchanges: u32,
}

impl Scale {
    pub const FULL: Scale = Scale {
        live_matches: 10_000,
        flood: 4_000,
        rounds: 3,
        repeats: 41,
        half_load_seconds: 20.0,
        exchanges: 15,
    };

    pub const QUICK: Scale = Scale {
        live_matches: 2_000,
        flood: 2_000,
        rounds: 1,
        repeats: 5,
        half_load_seconds: 4.0,
        exchanges: 5,
    };
}

pub struct Bench {
    pub program: PathBuf,
    pub scale: Scale,
}

impl Bench {
    async fn node(&self, genesis: &Genesis, authoring: Authoring) -> Result<Node> {
        Node::start(&self.program, genesis, authoring).await
    }
}
