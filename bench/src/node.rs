//! A node of the benchmark's own, on loopback, which stops when it is dropped.

use crate::blocks::{self, Events, Receipt};
use crate::{
    genesis::Genesis,
    machine,
    workload::{Anchor, CARRIER},
};
use anyhow::{bail, ensure, Context, Result};
use codec::{Decode, Encode};
use parlour_ports::free_port;
use parlour_runtime::{BlockNumber, Hash, Header, OpaqueBlock};
use polkadot_sdk::*;
use sp_runtime::generic::SignedBlock;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};
use subxt::rpcs::client::{rpc_params, RpcClient, RpcSubscription};
use tempfile::TempDir;

/// How long a node may go without a block.
const BLOCK_PATIENCE: Duration = Duration::from_secs(30);

/// Where `parlour-node` is.
pub fn program() -> Result<PathBuf> {
    let program = match std::env::var_os("PARLOUR_BIN") {
        Some(folder) => Path::new(&folder).join("parlour-node"),
        None => std::env::current_exe()?.with_file_name("parlour-node"),
    };
    ensure!(
        program.is_file(),
        "there is no {}: build it, or name its folder in PARLOUR_BIN",
        program.display()
    );
    Ok(program)
}

/// Bytes as RPC and chain specs write them.
pub fn hex(bytes: impl AsRef<[u8]>) -> String {
    format!("0x{}", hex::encode(bytes))
}

#[derive(Clone, Copy)]
pub enum Authoring {
    /// A block a second, finalised by GRANDPA.
    Aura,
    /// No block while it is sent no transaction, so it stays at genesis.
    Idle,
}

fn scratch_folder() -> Result<TempDir> {
    Ok(tempfile::Builder::new().prefix("parlour-bench-").tempdir()?)
}

struct Process {
    child: Child,
    folder: TempDir,
}

impl Process {
    /// Spaces separate the flags, and any path among them is one within the folder.
    fn spawn(program: &Path, folder: TempDir, flags: &str) -> Result<Self> {
        let start = || {
            let log = File::create(folder.path().join("log"))?;
            let mut command = Command::new(fs::canonicalize(program)?);
            command.current_dir(&folder).args(flags.split_whitespace());
            // A first start must find nothing compiled.
            command.env_remove("PARLOUR_CACHE_DIR");
            command.stdin(Stdio::null()).stdout(log.try_clone()?).stderr(log).spawn()
        };
        let child = start().with_context(|| format!("could not start {}", program.display()))?;
        Ok(Process { child, folder })
    }

    fn last_words(&self) -> String {
        let log = fs::read_to_string(self.folder.path().join("log")).unwrap_or_default();
        let lines: Vec<&str> = log.lines().collect();
        lines[lines.len().saturating_sub(10)..].join("\n")
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // Both fail only if it has already ended.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

pub struct Node {
    pub rpc: RpcClient,
    pub genesis: Hash,
    pub url: String,
    process: Process,
}

impl Node {
    /// Returns once the node answers, and has made a block if it makes any.
    pub async fn start(program: &Path, genesis: &Genesis, authoring: Authoring) -> Result<Self> {
        let (folder, port) = (scratch_folder()?, free_port()?);
        fs::write(folder.path().join("spec.json"), genesis.spec())?;
        fs::write(folder.path().join("carrier.key"), CARRIER.to_seed())?;
        let sealing = match authoring {
            Authoring::Aura => "aura",
            Authoring::Idle => "instant",
        };
        let flags = format!(
            "--chain spec.json --base-path data --sealing {sealing} --alice --force-authoring \
             --unsafe-force-node-key-generation --rpc-port {port} \
             --carrier-key-file carrier.key --carrier-day-budget 1000 \
             --listen-addr /ip4/127.0.0.1/tcp/0 --no-mdns --no-telemetry --no-prometheus"
        );
        Node::connect_to(Process::spawn(program, folder, &flags)?, port, authoring).await
    }

    /// How long a development node takes to answer, when it is started twice on one database.
    pub async fn time_two_starts(program: &Path) -> Result<[Duration; 2]> {
        let data = scratch_folder()?;
        let name = data.path().file_name().context("a scratch folder has no name")?.display();
        let mut times = [Duration::ZERO; 2];
        for time in &mut times {
            let (port, started) = (free_port()?, Instant::now());
            let flags = format!("--dev --base-path ../{name} --rpc-port {port} --no-prometheus");
            let process = Process::spawn(program, scratch_folder()?, &flags)?;
            let node = Node::connect_to(process, port, Authoring::Idle).await?;
            *time = started.elapsed();
            // By then its database holds the chain.
            for _ in 0..3 {
                node.await_block().await?;
            }
        }
        Ok(times)
    }

    /// The node of a club on the development chain, and the address of the club's own port. The
    /// `parlour` beside `program` runs it.
    pub async fn start_club(program: &Path) -> Result<(Self, String)> {
        let (port, node_port) = (free_port()?, free_port()?);
        let flags = format!("club --dev --dir club --port {port} --node-port {node_port}");
        let club = Process::spawn(&program.with_file_name("parlour"), scratch_folder()?, &flags)?;
        let node = Node::connect_to(club, node_port, Authoring::Aura).await?;
        Ok((node, format!("ws://127.0.0.1:{port}")))
    }

    async fn connect_to(mut process: Process, port: u16, authoring: Authoring) -> Result<Self> {
        let url = format!("ws://127.0.0.1:{port}");
        eprintln!("  started a node, process {}", process.child.id());
        let rpc = loop {
            if let Some(status) = process.child.try_wait()? {
                bail!("the node stopped ({status})\n{}", process.last_words());
            }
            match RpcClient::from_insecure_url(&url).await {
                Ok(rpc) => break rpc,
                Err(_) => tokio::time::sleep(Duration::from_millis(20)).await,
            }
        };
        let genesis = rpc.request("chain_getBlockHash", rpc_params![0]).await?;
        let node = Node { rpc, genesis, url, process };
        if let Authoring::Aura = authoring {
            node.await_block().await?;
        }
        Ok(node)
    }

    /// Another connection, as a second player would have.
    pub async fn connect(&self) -> Result<RpcClient> {
        Ok(RpcClient::from_insecure_url(&self.url).await?)
    }

    /// The best block's number, and the heads after it.
    pub async fn heads(&self) -> Result<(BlockNumber, Heads<'_>)> {
        let (subscribe, unsubscribe) = ("chain_subscribeNewHeads", "chain_unsubscribeNewHeads");
        let subscription = self.rpc.subscribe(subscribe, rpc_params![], unsubscribe).await?;
        let mut heads = Heads { subscription, process: &self.process };
        Ok((heads.next().await?, heads))
    }

    /// The best block, to sign carried actions at.
    pub async fn anchor(&self) -> Result<Anchor> {
        let header: Header = self.rpc.request("chain_getHeader", rpc_params![]).await?;
        Ok(Anchor { genesis: self.genesis, number: header.number, hash: header.hash() })
    }

    /// Returns just after the next block.
    pub async fn await_block(&self) -> Result<()> {
        self.heads().await?.1.next().await.map(drop)
    }

    pub async fn block(&self, number: BlockNumber) -> Result<OpaqueBlock> {
        let hash: Hash = self.rpc.request("chain_getBlockHash", rpc_params![number]).await?;
        let signed: SignedBlock<OpaqueBlock> =
            self.rpc.request("chain_getBlock", rpc_params![hash]).await?;
        Ok(signed.block)
    }

    /// One of a pallet's values, as a block left it.
    pub async fn value<T>(&self, pallet: &str, name: &str, block: Hash) -> Result<T>
    where
        T: Decode + Default,
    {
        let key = frame_support::storage::storage_prefix(pallet.as_bytes(), name.as_bytes());
        let params = rpc_params![hex(key), block];
        let value: Option<sp_core::Bytes> = self.rpc.request("state_getStorage", params).await?;
        Ok(value.map(|bytes| T::decode(&mut bytes.0.as_slice())).transpose()?.unwrap_or_default())
    }

    /// Fails if any of the block's transactions did.
    pub async fn receipts(&self, block: &OpaqueBlock) -> Result<Vec<Receipt>> {
        blocks::receipts(self.value::<Events>("System", "Events", block.header.hash()).await?)
    }

    /// Times the node's Wasm runtime on an unsealed block, which it checks down to the state root.
    pub async fn execute(&self, block: &OpaqueBlock) -> Result<Duration> {
        let params =
            rpc_params!["Core_execute_block", hex(block.encode()), block.header.parent_hash];
        let started = Instant::now();
        let answer = self.rpc.request::<String>("state_call", params).await;
        answer.context("the node could not execute a block")?;
        Ok(started.elapsed())
    }

    pub fn peak_memory(&self) -> Result<f64> {
        machine::peak_memory(self.process.child.id())
    }

    /// For a club, that of each process that it runs, by name.
    pub fn peak_memory_of_parts(&self) -> Result<Vec<(String, f64)>> {
        let run = fs::read(self.process.folder.path().join("club/run.json"))?;
        let run: serde_json::Value = serde_json::from_slice(&run)?;
        let read = |part: &serde_json::Value| {
            let (name, id) = (part["name"].as_str().zip(part["process"].as_u64()))
                .context("a part of the club is not running")?;
            Ok((name.to_owned(), machine::peak_memory(id.try_into()?)?))
        };
        run["parts"].as_array().into_iter().flatten().map(read).collect()
    }
}

/// The numbers of a node's new best blocks.
pub struct Heads<'a> {
    subscription: RpcSubscription<Header>,
    process: &'a Process,
}

impl Heads<'_> {
    pub async fn next(&mut self) -> Result<BlockNumber> {
        match tokio::time::timeout(BLOCK_PATIENCE, self.subscription.next()).await {
            Ok(Some(header)) => Ok(header?.number),
            _ => bail!("the node has stopped making blocks\n{}", self.process.last_words()),
        }
    }
}
