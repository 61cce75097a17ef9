//! The handle on a node, and the calls made through it.

use crate::node::Node;
use crate::{Account, Blocks, Call, Chip, Error, Event, Hash, Result, Terms, Watch};
use parlour_rules::{Kind, MatchId};
use std::{fmt, sync::Arc};

/// Where a node on this machine listens, unless told otherwise.
pub const DEFAULT_URL: &str = "ws://127.0.0.1:9944";

/// A connection to a Parlour node, which mends itself when it breaks. Clones share it.
///
/// Any number of calls may be under way at once, even for one account.
#[derive(Clone)]
pub struct Client {
    pub(crate) node: Arc<Node>,
}

/// What a transaction did. A fork can still undo it until its block is final.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Receipt {
    /// The block that has it.
    pub block: u32,
    /// What it announced.
    pub events: Vec<Event>,
    /// What it cost.
    pub fee: Chip,
}

impl Client {
    /// Connects, and checks that the node's runtime is one that this version can speak to.
    pub async fn connect(url: &str) -> Result<Client> {
        Ok(Client { node: Arc::new(Node::connect(url).await?) })
    }

    /// The hash that names the chain.
    pub fn genesis(&self) -> Hash {
        self.node.genesis
    }

    /// Each new best block, starting with the current one.
    pub fn blocks(&self) -> Blocks {
        Blocks::new(self)
    }

    /// A spectator's updates on a match, until it ends.
    pub fn watch(&self, id: MatchId) -> Watch {
        Watch::new(self, id)
    }

    /// Makes a call, and waits until it is in a block.
    pub async fn send(&self, account: &Account, call: Call) -> Result<Receipt> {
        self.send_all(account, vec![call]).await
    }

    /// Makes several calls in one transaction. If one is refused, none has any effect.
    pub async fn send_all(&self, account: &Account, calls: Vec<Call>) -> Result<Receipt> {
        let included = self.node.submit(account, &calls, self.node.head().await?.anchor()).await?;
        included.result.map(|()| included.receipt)
    }

    /// Creates a match, and returns its id.
    pub async fn create_match(&self, account: &Account, terms: Terms) -> Result<MatchId> {
        self.send_for_id(account, terms.into()).await
    }

    /// Joins an open match that the chain picks, proposing `stake`, and returns its id.
    pub async fn join_random(&self, account: &Account, kind: Kind, stake: Chip) -> Result<MatchId> {
        self.send_for_id(account, Call::JoinRandom { kind, stake }).await
    }

    async fn send_for_id(&self, account: &Account, call: Call) -> Result<MatchId> {
        let receipt = self.send(account, call).await?;
        let id = receipt.events.iter().find_map(Event::match_id);
        id.ok_or_else(|| Error::Incompatible("a call did not announce its match".into()))
    }
}

impl fmt::Debug for Client {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Client(0x{})", hex::encode(self.genesis()))
    }
}
