//! Alice and Bob at a node, each with a store of secrets.

use crate::node::{free_port, Node};
use crate::players::Seated;
use parlour_client::rules::{Game, MatchId};
use parlour_client::*;
use std::sync::LazyLock;
use tempfile::TempDir;
use tokio::sync::{Mutex, MutexGuard};

pub const STAKE: Chip = Chip::whole(5);

pub static ALICE: LazyLock<Account> = LazyLock::new(|| Account::dev("alice").unwrap());
pub static BOB: LazyLock<Account> = LazyLock::new(|| Account::dev("bob").unwrap());

/// Tests take turns at one node, since each one's blocks would run the others' clocks.
static SHARED: LazyLock<Mutex<Node>> = LazyLock::new(|| Mutex::new(Node::start(free_port(), None)));

pub struct Table {
    pub client: Client,
    pub store: SecretStore,
    _folder: TempDir,
}

pub fn settings() -> Settings {
    Settings { stake_limit: STAKE, ..Settings::default() }
}

/// A match that Alice starts.
pub fn terms(game: impl Into<Game>) -> Terms {
    Terms { first: First::Creator, ..Terms::new(game, STAKE) }
}

impl Table {
    pub async fn shared() -> (Table, MutexGuard<'static, Node>) {
        let node = SHARED.lock().await;
        (Table::at(&node).await, node)
    }

    pub async fn at(node: &Node) -> Table {
        let folder = TempDir::new().unwrap();
        let store = SecretStore::new(folder.path().join("secrets"));
        Table { client: node.client().await, store, _folder: folder }
    }

    /// Alice creates a match, and Bob joins it at her stake.
    pub async fn agree(&self, terms: Terms) -> MatchId {
        let stake = terms.stake;
        let id = self.client.create_match(&ALICE, terms).await.unwrap();
        self.send(&BOB, Call::JoinMatch { id, stake }).await;
        id
    }

    pub async fn send(&self, by: &Account, call: Call) -> Receipt {
        self.client.send(by, call).await.unwrap()
    }

    /// Starts a driver whose player answers with `decide`, or keeps silent where that gives none.
    pub fn seat(
        &self,
        account: &Account,
        id: MatchId,
        settings: Settings,
        decide: impl FnMut(&Question) -> Option<Decision> + Send + 'static,
    ) -> Seated {
        Seated::start(Driver::new(&self.client, account, id, &self.store, settings), decide)
    }

    pub async fn free(&self, account: &Account) -> Chip {
        self.client.balance(&account.address()).await.unwrap().free
    }

    pub async fn info(&self, id: MatchId) -> MatchInfo {
        self.client.match_info(id).await.unwrap().unwrap()
    }
}
