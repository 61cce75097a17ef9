//! How a running club is doing.

use crate::folder::{games, Folder, Key};
use crate::invitations::{now, Ledger};
use crate::{PartState, WebAddress};
use anyhow::Result;
use parlour_client::{Address, Balance, Carrier, Client};
use std::collections::BTreeSet;

/// A chain that has made no block for so many seconds, or is so many short of final, is in trouble.
const TOLERANCE: u64 = 20;

pub struct Holder {
    pub address: Address,
    pub nickname: Option<String>,
    pub balance: Balance,
}

impl Holder {
    async fn read(client: &Client, address: Address) -> Result<Holder> {
        let nickname = client.profile(&address).await?.nickname;
        Ok(Holder { address, nickname, balance: client.balance(&address).await? })
    }
}

pub struct Status {
    pub name: String,
    pub address: WebAddress,
    pub best_block: u32,
    pub final_block: u32,
    pub seconds_since_block: u64,
    pub spec_version: u32,
    /// Who can upgrade the chain, and so take any balance.
    pub sudo: Option<Address>,
    pub parts: Vec<PartState>,
    /// What its carrier offers, unless it is off or can't work.
    pub carrier: Option<Carrier>,
    /// The club's own accounts.
    pub accounts: Vec<(Key, Holder)>,
    /// Everyone else who has used an invitation or has a rating, by nickname.
    pub players: Vec<Holder>,
}

impl Status {
    pub async fn read(folder: &Folder) -> Result<Status> {
        let (client, run) = (folder.connect().await?, folder.last_run()?);
        let (best_block, final_block) = client.heights().await?;
        let block_time = client.value::<u64>("Timestamp", "Now").await?.unwrap_or(0) / 1_000;
        let seconds_since_block = now().saturating_sub(block_time);

        let invitations = Ledger::of(folder).list()?;
        let mut known: BTreeSet<_> = invitations.into_iter().flat_map(|it| it.used_by).collect();
        for kind in games() {
            known.extend(client.leaderboard(kind).await?.iter().map(|player| player.account));
        }
        let (mut accounts, mut players) = (Vec::new(), Vec::new());
        for key in Key::holders().chain(folder.has(Key::Carrier).then_some(Key::Carrier)) {
            let address = folder.account(key)?.address();
            known.remove(&address);
            accounts.push((key, Holder::read(&client, address).await?));
        }
        for address in known {
            players.push(Holder::read(&client, address).await?);
        }
        players.sort_by_key(|it| {
            (it.nickname.is_none(), it.nickname.as_deref().map(str::to_lowercase))
        });

        Ok(Status {
            name: folder.charter()?.name,
            address: run.address,
            best_block,
            final_block,
            seconds_since_block,
            spec_version: client.spec_version().await?,
            sudo: client.value("Sudo", "Key").await?,
            parts: run.parts,
            carrier: client.carrier().await?,
            accounts,
            players,
        })
    }

    /// What is wrong, in words.
    pub fn troubles(&self) -> Vec<String> {
        let mut troubles = Vec::new();
        if self.seconds_since_block > TOLERANCE {
            let seconds = self.seconds_since_block;
            troubles.push(format!("The chain has made no block for {seconds} s."));
        }
        let unsettled = self.best_block.saturating_sub(self.final_block);
        if u64::from(unsettled) > TOLERANCE {
            troubles.push(format!("The last {unsettled} blocks are not final."));
        }
        let stopped = self.parts.iter().filter(|part| part.process.is_none());
        troubles.extend(stopped.map(|part| format!("The {} is not running.", part.name)));
        troubles
    }
}
