//! A node of the benchmark's own, on loopback, which stops when it is dropped.

use crate::blocks::{self, Events, Receipt};
use crate::{genesis::Genesis, machine};
use anyhow::{bail, ensure, Context, Result};
use codec::{Decode, Encode};
use parlour_runtime::{BlockNumber, Hash, Header, OpaqueBlock};
use polkadot_sdk::*;
use sp_runtime::generic::SignedBlock;
use std::fs::{self, File};
use std::net::{Ipv4Addr, TcpListener};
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

struct Process {
    child: Child,
    folder: TempDir,
}

impl Process {
    fn spawn(program: &Path, genesis: &Genesis, authoring: Authoring, port: u16) -> Result<Self> {
        let folder = tempfile::Builder::new().prefix("parlour-bench-").tempdir()?;
        fs::write(folder.path().join("spec.json"), genesis.spec())?;
        let sealing = match authoring {
            Authoring::Aura => "aura",
            Authoring::Idle => "instant",
        };
        let child = Command::new(fs::canonicalize(program)?)
            .current_dir(&folder)
            .args(["--chain", "spec.json", "--base-path", "data", "--sealing", sealing])
            .args(["--alice", "--force-authoring", "--unsafe-force-node-key-generation"])
            .args(["--rpc-port", &port.to_string(), "--listen-addr", "/ip4/127.0.0.1/tcp/0"])
            .args(["--no-mdns", "--no-telemetry", "--no-prometheus"])
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(File::create(folder.path().join("log"))?)
            .spawn()
            .with_context(|| format!("could not start {}", program.display()))?;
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
    url: String,
    process: Process,
}

impl Node {
    /// Returns once the node answers, and has made a block if it makes any.
    pub async fn start(program: &Path, genesis: &Genesis, authoring: Authoring) -> Result<Self> {
        let port = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?.local_addr()?.port();
        let url = format!("ws://127.0.0.1:{port}");
        let mut process = Process::spawn(program, genesis, authoring, port)?;
        eprintln!("  started a node, process {}", process.child.id());
        let rpc = loop {
            if let Some(status) = process.child.try_wait()? {
                bail!("the node stopped ({status})\n{}", process.last_words());
            }
            match RpcClient::from_insecure_url(&url).await {
                Ok(rpc) => break rpc,
                Err(_) => tokio::time::sleep(Duration::from_millis(200)).await,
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

    /// One of the System pallet's values, as a block left it.
    pub async fn system_value<T: Decode>(&self, name: &str, block: &OpaqueBlock) -> Result<T> {
        let key = frame_support::storage::storage_prefix(b"System", name.as_bytes());
        let params = rpc_params![hex(key), block.header.hash()];
        let value: sp_core::Bytes = self.rpc.request("state_getStorage", params).await?;
        Ok(T::decode(&mut value.0.as_slice())?)
    }

    /// Fails if any of the block's transactions did.
    pub async fn receipts(&self, block: &OpaqueBlock) -> Result<Vec<Receipt>> {
        blocks::receipts(self.system_value::<Events>("Events", block).await?)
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
