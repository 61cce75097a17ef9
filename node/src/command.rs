//! Carries out the command line.

use crate::cli::{Cli, Command, Sealing};
use crate::service::{self, Parts};
use crate::{lifeline, spec};
use parlour_runtime::{OpaqueBlock as Block, VERSION};
use polkadot_sdk::*;
use sc_cli::{CliConfiguration, Error, Result, SubstrateCli};
use sc_network::config::{NetworkBackendType, TransportConfig};
use sc_network::multiaddr::{Multiaddr, Protocol};
use sc_service::{ChainType, Configuration, TaskManager};
use sp_runtime::traits::{BlakeTwo256, Hash};
use std::{fs::File, future::Future, io::Write, net::Ipv4Addr, path::Path};

/// Runs what the process's arguments ask for.
pub fn run() -> Result<()> {
    let mut cli = Cli::from_args();
    let Some(command) = cli.command.take() else { return run_node(cli) };
    match &command {
        Command::Key(cmd) => cmd.run(&cli),
        Command::NewSpec(cmd) => cmd.run(),
        Command::ExportChainSpec(cmd) => cmd.run(cli.load_spec(&cmd.chain)?),
        Command::ExportRuntime { wasm: None } => export_runtime(),
        Command::ExportRuntime { wasm: Some(file) } => save_runtime(file),
        Command::BuildSpec(cmd) => {
            cli.create_runner(cmd)?.sync_run(|config| cmd.run(config.chain_spec, config.network))
        }
        Command::PurgeChain(cmd) => {
            cli.create_runner(cmd)?.sync_run(|config| cmd.run(config.database))
        }
        Command::ChainInfo(cmd) => {
            cli.create_runner(cmd)?.sync_run(|config| cmd.run::<Block>(&config))
        }
        Command::CheckBlock(cmd) => with_database(&cli, cmd, |parts, _| {
            (cmd.run(parts.client, parts.import_queue), parts.tasks)
        }),
        Command::ImportBlocks(cmd) => with_database(&cli, cmd, |parts, _| {
            (cmd.run(parts.client, parts.import_queue), parts.tasks)
        }),
        Command::ExportBlocks(cmd) => with_database(&cli, cmd, |parts, config| {
            (cmd.run(parts.client, config.database), parts.tasks)
        }),
        Command::ExportState(cmd) => with_database(&cli, cmd, |parts, config| {
            (cmd.run(parts.client, config.chain_spec), parts.tasks)
        }),
        Command::Revert(cmd) => with_database(&cli, cmd, |parts, _| {
            let votes_too =
                Box::new(|client, _, blocks| Ok(sc_consensus_grandpa::revert(client, blocks)?));
            (cmd.run(parts.client, parts.backend, Some(votes_too)), parts.tasks)
        }),
    }
}

fn export_runtime() -> Result<()> {
    let code = sp_core::Bytes(spec::wasm()?.to_vec());
    let runtime = serde_json::json!({ "spec_version": VERSION.spec_version, "code": code });
    Ok(writeln!(std::io::stdout(), "{runtime}")?)
}

fn save_runtime(path: &Path) -> Result<()> {
    let (code, name) = (spec::wasm()?, path.display());
    File::create_new(path)
        .and_then(|mut file| file.write_all(code))
        .map_err(|error| Error::Input(format!("can't write {name}: {error}")))?;
    let (version, hash) = (VERSION.spec_version, BlakeTwo256::hash(code));
    Ok(writeln!(
        std::io::stdout(),
        "Wrote runtime version {version} to {name}. Its hash is {hash:?}."
    )?)
}

fn with_database<Job: Future<Output = Result<()>>>(
    cli: &Cli,
    cmd: &impl CliConfiguration,
    job: impl FnOnce(Parts, Configuration) -> (Job, TaskManager),
) -> Result<()> {
    cli.create_runner(cmd)?.async_run(|config| Ok(job(Parts::open(&config)?, config)))
}

fn run_node(mut cli: Cli) -> Result<()> {
    if cli.sealing == Sealing::Instant {
        // The fork-aware pool can hide a transaction that arrives while it takes in a block until
        // the next block, which would never come. This chain has no forks.
        cli.run.pool_config.pool_type = sc_cli::TransactionPoolType::SingleState;
    }
    let mut runner = cli.create_runner(&cli.run)?;
    let config = runner.config_mut();
    if !matches!(config.network.network_backend, NetworkBackendType::Litep2p) {
        return Err(Error::Input("this node has only the litep2p network backend".into()));
    }
    let chain = cli.run.chain_id(cli.run.is_dev()?)?;
    let genesis = spec::genesis(&chain, &*config.chain_spec).map_err(Error::Input)?;
    match config.chain_spec.chain_type() {
        ChainType::Development => keep_to_loopback(config, &cli.run.network_params),
        _ if cli.sealing != Sealing::Aura => {
            let mode = format!("{:?}", cli.sealing).to_lowercase();
            return Err(Error::Input(format!("--sealing {mode} needs a development chain: --dev")));
        }
        ChainType::Local => {}
        ChainType::Live | ChainType::Custom(_) => {
            spec::refuse_dev_keys(&genesis).map_err(Error::Input)?
        }
    }
    config.chain_spec.set_storage(genesis);
    runner.run_node_until_exit(|config| async move {
        let tasks = service::start(config, cli.sealing, &cli.carrier)?;
        lifeline::watch(&tasks);
        Ok(tasks)
    })
}

/// Everyone knows a development chain's keys, so it is reachable only if `--listen-addr` says so.
fn keep_to_loopback(config: &mut Configuration, given: &sc_cli::NetworkParams) {
    if given.listen_addr.is_empty() {
        let host = Multiaddr::empty().with(Protocol::Ip4(Ipv4Addr::LOCALHOST));
        config.network.listen_addresses = vec![host.with(Protocol::Tcp(given.port.unwrap_or(0)))];
    }
    if let TransportConfig::Normal { enable_mdns, .. } = &mut config.network.transport {
        *enable_mdns = false;
    }
}
