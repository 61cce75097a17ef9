//! `parlour-node`: where it is, and how a club runs it.

use crate::folder::{Folder, SPEC};
use crate::parts::Part;
use anyhow::{ensure, Context, Result};
use std::env;
use std::net::{Ipv4Addr, TcpListener};
use std::path::PathBuf;
use std::process::Stdio;
use tokio::process::Command;

/// The name of the node among a club's parts.
pub const PART: &str = "node";

pub struct Program(PathBuf);

impl Program {
    /// The one beside this program, or else the first on `PATH`.
    pub fn find() -> Result<Program> {
        let name = format!("parlour-node{}", env::consts::EXE_SUFFIX);
        let beside = env::current_exe().ok().map(|own| own.with_file_name(&name));
        let path = env::var_os("PATH").unwrap_or_default();
        let found = beside
            .into_iter()
            .chain(env::split_paths(&path).map(|folder| folder.join(&name)))
            .find(|file| file.is_file())
            .with_context(|| format!("there is no {name} beside this program or on PATH"))?;
        Ok(Program(std::path::absolute(found)?))
    }

    /// What one of its subcommands prints, when run in `folder`.
    pub async fn ask(&self, folder: &Folder, arguments: &[&str]) -> Result<String> {
        let mut command = Command::new(&self.0);
        command.args(arguments).current_dir(folder.path()).stdin(Stdio::null()).kill_on_drop(true);
        let shown = self.0.display();
        let output = command.output().await.with_context(|| format!("can't run {shown}"))?;
        let complaint = String::from_utf8_lossy(&output.stderr);
        ensure!(output.status.success(), "{shown} {} failed: {}", arguments[0], complaint.trim());
        Ok(String::from_utf8(output.stdout)?)
    }

    /// A node of the folder's chain that listens on loopback alone, and looks for no peers.
    /// Any stranger can make the runtime complain, so that stays out of the log.
    pub fn part(&self, rpc_port: u16, peer_port: u16, role: &str) -> Part {
        let flags = format!(
            "--chain {SPEC} --base-path chain --rpc-port {rpc_port} \
             --listen-addr /ip4/127.0.0.1/tcp/{peer_port} --out-peers 0 \
             --no-mdns --no-telemetry --no-prometheus --log warn,runtime=off {role}"
        );
        Part::new(PART, &self.0, &flags)
    }
}

pub fn url(port: u16) -> String {
    format!("ws://127.0.0.1:{port}")
}

/// Fails unless a node could listen on `port`. Told to use a port that is taken, it would quietly
/// use another.
pub fn require_free(port: u16) -> Result<u16> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).with_context(|| {
        format!("the node can't listen on port {port}. Choose another with --node-port")
    })?;
    Ok(listener.local_addr()?.port())
}
