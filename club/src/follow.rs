//! A member's own node, which checks every block of a club's chain.

use crate::folder::{Folder, CHARTER, LOCK, SPEC};
use crate::node::{self, Program};
use crate::parts::Parts;
use crate::{founding::CHAIN_ID, port::peers, Warn, WebAddress};
use anyhow::{ensure, Context, Result};
use parlour_client::Client;
use serde_json::Value;
use std::fs::{self, File};
use std::{net::Ipv4Addr, path::Path};
use tokio::{net::TcpListener, task::JoinSet};

pub struct Follower {
    /// The club's name.
    pub name: String,
    /// Where the member's node answers.
    pub url: String,
    parts: Parts,
    _tunnel: JoinSet<()>,
    _claim: File,
}

impl Follower {
    /// Returns once the node answers. It may have blocks yet to fetch.
    pub async fn start(club: &WebAddress, path: &Path, port: u16, warn: Warn) -> Result<Follower> {
        let (folder, program) = (Folder::at(path), Program::find()?);
        let is_unused = |entry: fs::DirEntry| entry.file_name() == LOCK;
        let is_own = folder.join(SPEC).exists() && !folder.join(CHARTER).exists();
        ensure!(
            is_own || fs::read_dir(path).into_iter().flatten().flatten().all(is_unused),
            "{} has other files in it. A member's node needs a folder of its own.",
            path.display()
        );
        let client = Client::connect(&club.socket()).await?;
        let info = client.club().await?.with_context(|| format!("there is no club at {club}"))?;
        let spec: Value = client.request("club_chainSpec", &[]).await?;
        // The id becomes part of a path, and the peer's id part of a command line.
        let is_sound =
            spec["id"] == CHAIN_ID && info.peer.chars().all(|it| it.is_ascii_alphanumeric());
        ensure!(is_sound, "what {club} serves is not the chain of a club");
        peers::dial(club).await?;

        let claim = folder.claim().await?;
        let port = node::require_free(port)?;
        if is_own {
            let saved: Value = serde_json::from_str(&folder.read(SPEC)?).unwrap_or_default();
            ensure!(saved == spec, "{} holds the chain of another club", path.display());
        } else {
            folder.write(SPEC, &spec.to_string())?;
        }

        let entrance = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await?;
        let peer =
            format!("/ip4/127.0.0.1/tcp/{}/p2p/{}", entrance.local_addr()?.port(), info.peer);
        let mut tunnel = JoinSet::new();
        tunnel.spawn(peers::forward(entrance, club.clone()));
        let mut parts = Parts::new(&folder, warn);
        let part = program.part(port, 0, &format!("--reserved-only --reserved-nodes {peer}"));
        if let Err(error) = parts.keep_node(part, port).await {
            parts.stop().await;
            return Err(error);
        }
        Ok(Follower {
            name: info.name,
            url: node::url(port),
            parts,
            _tunnel: tunnel,
            _claim: claim,
        })
    }

    /// Returns once the node has gone.
    pub async fn stop(mut self) {
        self.parts.stop().await;
    }
}
