//! The command line.

use crate::{carrier, spec};
use polkadot_sdk::*;
use std::path::PathBuf;

#[derive(Debug, clap::Parser)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,

    /// How blocks are made.
    #[arg(long, value_enum, default_value_t = Sealing::Aura)]
    pub sealing: Sealing,

    #[command(flatten)]
    pub carrier: carrier::Options,

    #[command(flatten)]
    pub run: sc_cli::RunCmd,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Sealing {
    /// A block a second, finalised by GRANDPA.
    Aura,
    /// A final block as soon as there is a transaction. For development chains only.
    Instant,
    /// Blocks and finality only when asked for over RPC. For development chains only.
    Manual,
}

#[derive(Debug, clap::Subcommand)]
#[allow(clippy::large_enum_variant)] // One is made, once.
pub enum Command {
    /// Generate, inspect and store keys.
    #[command(subcommand)]
    Key(sc_cli::KeySubcommand),
    /// Print the spec of a live chain with your own validators, balances and sudo key.
    NewSpec(spec::NewSpec),
    /// Print a chain's spec, with this node as its boot node if it has none.
    BuildSpec(sc_cli::BuildSpecCmd),
    /// Print a chain's spec as it is.
    ExportChainSpec(sc_cli::ExportChainSpecCmd),
    /// Print this node's runtime as JSON: its `spec_version`, and its Wasm as `code`.
    ExportRuntime {
        /// Write the Wasm to this new file instead, for an upgrade.
        #[arg(long, value_name = "FILE")]
        wasm: Option<PathBuf>,
    },
    /// Execute a stored block again.
    CheckBlock(sc_cli::CheckBlockCmd),
    /// Write blocks to a file.
    ExportBlocks(sc_cli::ExportBlocksCmd),
    /// Read blocks from a file.
    ImportBlocks(sc_cli::ImportBlocksCmd),
    /// Print a spec that starts from the state at a block.
    ExportState(sc_cli::ExportStateCmd),
    /// Delete a chain's database.
    PurgeChain(sc_cli::PurgeChainCmd),
    /// Undo blocks that are not yet final.
    Revert(sc_cli::RevertCmd),
    /// Print the best and the last final block in the database.
    ChainInfo(sc_cli::ChainInfoCmd),
}

impl sc_cli::SubstrateCli for Cli {
    fn impl_name() -> String {
        "Parlour".into()
    }

    fn impl_version() -> String {
        env!("SUBSTRATE_CLI_IMPL_VERSION").into()
    }

    fn description() -> String {
        "A node of Parlour, the chain that referees staked two-player games. Try --dev.".into()
    }

    fn author() -> String {
        "the Parlour project".into()
    }

    fn support_url() -> String {
        "docs/operating.md".into()
    }

    fn copyright_start_year() -> i32 {
        2026
    }

    fn load_spec(&self, name: &str) -> Result<Box<dyn sc_service::ChainSpec>, String> {
        Ok(Box::new(spec::load(name)?))
    }
}
