//! A node that makes a block only when the test says so, on whichever branch it names.

use crate::node::{free_port, Node};
use crate::players::soon;
use crate::table::{Table, ALICE, BOB};
use parlour_client::rules::MatchId;
use parlour_client::*;
use serde::de::DeserializeOwned;
use serde_json::{json, Value};
use std::time::Duration;
use subxt::config::DefaultExtrinsicParamsBuilder;
use subxt::dynamic::{self, Value as Argument};
use subxt::rpcs::client::{rpc_params, RpcParams};
use subxt::rpcs::RpcClient;
use subxt::{OnlineClient, SubstrateConfig};
use subxt_signer::sr25519::{dev, Keypair};

const POLL: Duration = Duration::from_millis(50);

/// What the pool of [`Author::with_small_pool`] holds.
pub const SMALL_POOL: usize = 100;

pub struct Author {
    pub table: Table,
    pub rpc: RpcClient,
    pub node: Node,
}

impl Author {
    pub async fn start(flags: &[&str]) -> Author {
        let node = Node::with(free_port(), &[&["--tmp", "--sealing", "manual"], flags].concat());
        let table = Table::at(&node).await;
        let rpc = RpcClient::from_insecure_url(node.url()).await.unwrap();
        Author { table, rpc, node }
    }

    pub async fn with_small_pool() -> Author {
        Author::start(&["--pool-limit", &SMALL_POOL.to_string()]).await
    }

    /// Fills a small pool with remarks, each from its own account. One account's would not do: to
    /// make room a pool drops the oldest, and with it every later nonce.
    pub async fn fill_pool(&self) {
        let key = |seed| Keypair::from_secret_key([seed as u8; 32]).unwrap();
        let keys = Vec::from_iter((1..=SMALL_POOL).map(key));
        let gift = |key: &Keypair| Call::Transfer {
            to: Address(key.public_key().0),
            amount: Chip::whole(1),
        };
        let gifts = self.table.client.send_all(&BOB, keys.iter().map(gift).collect());
        tokio::join!(gifts, self.seal_for(&BOB)).0.unwrap();
        self.awaits_pool(<[String]>::is_empty).await;
        let mut crowd = Bystander::at(self).await;
        for key in keys {
            (crowd.key, crowd.nonce) = (key, 0);
            assert_eq!(crowd.floods(1).await, 1);
        }
        assert_eq!(self.pool().await.len(), SMALL_POOL);
    }

    pub async fn ask<T: DeserializeOwned>(&self, method: &str, params: RpcParams) -> T {
        self.rpc.request(method, params).await.unwrap()
    }

    pub async fn seal_on(&self, parent: Option<&Value>, finalize: bool) -> Value {
        let block: Value =
            self.ask("engine_createBlock", rpc_params![true, finalize, parent]).await;
        block["hash"].clone()
    }

    /// Makes a final block of what the pool holds.
    pub async fn seal(&self) {
        self.seal_on(None, true).await;
    }

    /// Makes blocks until the client sees the match pass the test, and says how many.
    pub async fn seal_until(
        &self,
        id: MatchId,
        test: fn(&MatchInfo) -> bool,
        finalize: bool,
    ) -> u32 {
        for count in 1..100 {
            self.seal_on(None, finalize).await;
            self.catch_up().await;
            if test(&self.table.info(id).await) {
                return count;
            }
            tokio::time::sleep(POLL * count).await;
        }
        panic!("the match never got there")
    }

    /// Replaces the blocks that aren't final with a longer branch of empty ones.
    pub async fn fork(&self) {
        let mut tip: Value = self.ask("chain_getFinalizedHead", rpc_params![]).await;
        while tip != self.ask::<Value>("chain_getBlockHash", rpc_params![]).await {
            tip = self.seal_on(Some(&tip), false).await;
        }
        self.catch_up().await;
    }

    /// Waits until the table's client has the best block.
    pub async fn catch_up(&self) {
        let best: String = self.ask("chain_getBlockHash", rpc_params![]).await;
        let mut blocks = self.table.client.blocks();
        while hex::encode(soon(blocks.next()).await.unwrap().hash) != best[2..] {}
    }

    /// The transactions that are ready for a block.
    pub async fn pool(&self) -> Vec<String> {
        self.ask("author_pendingExtrinsics", rpc_params![]).await
    }

    /// Waits until the pool, best transaction first, passes the test.
    pub async fn awaits_pool(&self, test: impl Fn(&[String]) -> bool) -> Vec<String> {
        soon(async {
            loop {
                match self.pool().await {
                    pool if test(&pool) => return pool,
                    _ => tokio::time::sleep(POLL).await,
                }
            }
        })
        .await
    }

    /// Waits until the pool holds a transaction that passes the test.
    pub async fn awaits(&self, test: impl Fn(&String) -> bool) -> String {
        let pool = self.awaits_pool(|pool| pool.iter().any(&test)).await;
        pool.into_iter().find(test).unwrap()
    }

    pub async fn empty_pool(&self) {
        let all = Vec::from_iter(self.pool().await.iter().map(|it| json!({ "extrinsic": it })));
        let _: Value = self.ask("author_removeExtrinsic", rpc_params![all]).await;
    }

    /// Sends a call, and makes one final block for it.
    pub async fn include(&self, by: &Account, call: Call) -> Receipt {
        tokio::join!(self.table.send(by, call), self.seal_for(by)).0
    }

    async fn seal_for(&self, sender: &Account) {
        self.awaits(signed_by(sender)).await;
        self.seal().await;
    }

    /// Alice creates the chain's first match, and Bob joins it at her stake.
    pub async fn agree(&self, terms: Terms) -> MatchId {
        let (id, stake) = (0, terms.stake);
        self.include(&ALICE, terms.into()).await;
        self.include(&BOB, Call::JoinMatch { id, stake }).await;
        id
    }

    /// The same, and both pay.
    pub async fn begin(&self, terms: Terms) -> MatchId {
        let id = self.agree(terms).await;
        for player in [&ALICE, &BOB] {
            self.include(player, Call::PayStake { id }).await;
        }
        id
    }
}

pub fn signed_by(account: &Account) -> impl Fn(&String) -> bool {
    // The signer follows the length, the version and the kind of address.
    let key = hex::encode(account.address().0);
    move |transaction| transaction.get(10..74) == Some(&key)
}

/// Someone with no part in the match, who fills the pool or the blocks.
pub struct Bystander {
    chain: OnlineClient<SubstrateConfig>,
    rpc: RpcClient,
    key: Keypair,
    nonce: u64,
    pub tip: Chip,
}

impl Bystander {
    pub async fn at(author: &Author) -> Bystander {
        let chain = OnlineClient::from_rpc_client(author.rpc.clone()).await.unwrap();
        Bystander { chain, rpc: author.rpc.clone(), key: dev::eve(), nonce: 0, tip: Chip::ZERO }
    }

    /// Offers the same call up to `count` times, and says how often the pool took it.
    pub async fn sends(&mut self, pallet: &str, call: &str, argument: Argument, count: u32) -> u32 {
        let block = self.chain.at_current_block().await.unwrap();
        let call = dynamic::tx(pallet, call, vec![argument]);
        for sent in 0..count {
            let params = DefaultExtrinsicParamsBuilder::new().nonce(self.nonce).tip(self.tip.0);
            let params = params.immortal().build();
            let mut unsigned = block.transactions().create_signable_offline(&call, params).unwrap();
            let bytes = format!("0x{}", hex::encode(unsigned.sign(&self.key).unwrap().encoded()));
            match self.rpc.request::<String>("author_submitExtrinsic", rpc_params![bytes]).await {
                Ok(_) => self.nonce += 1,
                Err(error) if error.to_string().contains("Immediately Dropped") => return sent,
                Err(error) => panic!("{error}"),
            }
        }
        count
    }

    /// The same for empty remarks, which are lighter than any move and so go before it.
    pub async fn floods(&mut self, count: u32) -> u32 {
        self.sends("System", "remark", Argument::from_bytes([]), count).await
    }
}
