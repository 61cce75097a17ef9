//! Runs the built node, on loopback only.

use parlour_runtime::{Hash, Header};
use rpc_client::core::client::ClientT;
use rpc_client::ws_client::{WsClient, WsClientBuilder};
use serde::de::DeserializeOwned;
use serde_json::Value;
use std::process::{Child, Command, Stdio};
use std::{future::Future, time::Duration};

/// The built node, unless `PARLOUR_NODE` names another to try these tests on.
pub fn binary() -> String {
    std::env::var("PARLOUR_NODE").unwrap_or_else(|_| env!("CARGO_BIN_EXE_parlour-node").into())
}

/// Only a guard against hanging. No test is about speed.
pub async fn in_time<T>(work: impl Future<Output = T>) -> T {
    tokio::time::timeout(Duration::from_secs(180), work).await.expect("the node took too long")
}

pub async fn until(condition: impl AsyncFn() -> bool) {
    in_time(async {
        while !condition().await {
            tokio::time::sleep(Duration::from_millis(100)).await;
        }
    })
    .await
}

pub fn free_port() -> String {
    parlour_ports::free_port().unwrap().to_string()
}

/// What a command prints: its standard output if it succeeds, and its errors if not.
pub fn command(args: &[&str]) -> Result<String, String> {
    let output = Command::new(binary()).args(args).output().unwrap();
    if output.status.success() {
        Ok(String::from_utf8(output.stdout).unwrap())
    } else {
        Err(String::from_utf8(output.stderr).unwrap())
    }
}

/// Why the node refuses to start with these arguments.
pub async fn refusal(args: &[&str]) -> String {
    let mut node = tokio::process::Command::new(binary());
    node.args(args).args(["--tmp", "--no-mdns", "--no-prometheus", "--rpc-port", "0"]);
    node.args(["--listen-addr", "/ip4/127.0.0.1/tcp/0"]).kill_on_drop(true);
    let output = in_time(node.output()).await.unwrap();
    assert!(!output.status.success());
    String::from_utf8(output.stderr).unwrap()
}

/// Dropping it is `kill -9`.
struct Process(Child);

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub struct Node {
    process: Process,
    pub rpc: WsClient,
}

impl Node {
    pub async fn start(args: &[&str]) -> Node {
        let port = free_port();
        let mut command = Command::new(binary());
        command.args(args).args(["--rpc-port", &port, "--log", "error"]).stdin(Stdio::null());
        if !args.contains(&"--prometheus-port") {
            command.arg("--no-prometheus");
        }
        let mut process = Process(command.spawn().unwrap());
        let rpc = in_time(async {
            loop {
                assert_eq!(process.0.try_wait().unwrap(), None, "the node stopped");
                match WsClientBuilder::default().build(format!("ws://127.0.0.1:{port}")).await {
                    Ok(rpc) => return rpc,
                    Err(_) => tokio::time::sleep(Duration::from_millis(100)).await,
                }
            }
        })
        .await;
        Node { process, rpc }
    }

    /// Stops it as Ctrl-C would.
    pub fn stop(mut self) {
        let signal = format!("kill -INT {}", self.process.0.id());
        assert!(Command::new("sh").args(["-c", &signal]).status().unwrap().success());
        assert!(self.process.0.wait().unwrap().success());
    }

    pub async fn ask<T: DeserializeOwned>(&self, method: &str, params: &[Value]) -> T {
        self.rpc.request(method, params).await.unwrap()
    }

    pub async fn genesis(&self) -> Hash {
        self.ask("chain_getBlockHash", &[0.into()]).await
    }

    pub async fn finalised(&self) -> Header {
        let hash = self.ask("chain_getFinalizedHead", &[]).await;
        self.ask("chain_getHeader", &[hash]).await
    }

    /// Where a peer can reach it.
    pub async fn addresses(&self) -> Vec<String> {
        self.ask("system_localListenAddresses", &[]).await
    }
}
