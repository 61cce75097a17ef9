//! A development node for a test.

use parlour_client::Client;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use subxt::rpcs::{client::rpc_params, RpcClient};

/// Runs its arguments until its input closes, so that no node outlives the tests however they end.
const LEASH: &str = r#""$@" & read _; kill $!; wait"#;

pub struct Node {
    pub port: u16,
    leash: Child,
}

fn binary() -> PathBuf {
    let tests = std::env::current_exe().unwrap();
    let folder = std::env::var_os("PARLOUR_BIN").map(PathBuf::from);
    let folder = folder.unwrap_or_else(|| tests.ancestors().nth(3).unwrap().join("release"));
    let binary = folder.join("parlour-node");
    assert!(binary.exists(), "build {} first, or set PARLOUR_BIN", binary.display());
    binary
}

pub fn free_port() -> u16 {
    parlour_ports::free_port().unwrap()
}

impl Node {
    /// Starts a node, on the chain kept in `folder` or else on a new one.
    pub fn start(port: u16, folder: Option<&Path>) -> Node {
        let place = folder.map_or(vec!["--tmp"], |it| vec!["--base-path", it.to_str().unwrap()]);
        Node::with(port, &[&["--sealing", "instant"], &place[..]].concat())
    }

    /// Starts a development node with these flags.
    pub fn with(port: u16, flags: &[&str]) -> Node {
        let mut command = Command::new("sh");
        command.args(["-c", LEASH, "sh"]).arg(binary());
        command.args(["--dev", "--rpc-port", &port.to_string()]).args(flags);
        command.args(["--no-mdns", "--no-telemetry", "--no-prometheus"]);
        command.args(["--listen-addr", "/ip4/127.0.0.1/tcp/0"]);
        command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        Node { port, leash: command.spawn().unwrap() }
    }

    pub fn url(&self) -> String {
        format!("ws://127.0.0.1:{}", self.port)
    }

    /// Connects as soon as the node listens.
    pub async fn client(&self) -> Client {
        for _ in 0..1_200 {
            if tokio::net::TcpStream::connect(("127.0.0.1", self.port)).await.is_ok() {
                break;
            }
            tokio::time::sleep(Duration::from_millis(100)).await;
        }
        Client::connect(&self.url()).await.unwrap()
    }

    pub async fn pass_blocks(&self, count: u32) {
        let rpc = RpcClient::from_insecure_url(self.url()).await.unwrap();
        for _ in 0..count {
            let sealed = rpc.request("engine_createBlock", rpc_params![true, true]).await;
            let _: serde_json::Value = sealed.unwrap();
        }
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        // Waiting closes the leash's input first.
        self.leash.wait().unwrap();
    }
}
