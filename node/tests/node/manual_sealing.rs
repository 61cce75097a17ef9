use crate::calls::remark;
use crate::harness::{refusal, Node};
use parlour_runtime::{Hash, Header};
use polkadot_sdk::*;
use sc_consensus_manual_seal::CreatedBlock;
use serde_json::{json, Value};
use sp_keyring::Sr25519Keyring::Alice;

pub const MANUAL: [&str; 3] = ["--dev", "--sealing", "manual"];

impl Node {
    pub async fn seal(&self, create_empty: bool, parent: Hash) -> Hash {
        let params = [json!(create_empty), json!(false), json!(parent)];
        self.ask::<CreatedBlock<Hash>>("engine_createBlock", &params).await.hash
    }

    pub async fn best(&self) -> Hash {
        self.ask::<Header>("chain_getHeader", &[]).await.hash()
    }

    pub async fn pending(&self) -> Vec<Value> {
        self.ask("author_pendingExtrinsics", &[]).await
    }

    /// A block's extrinsics after the timestamp.
    pub async fn transactions_in(&self, block: Hash) -> Vec<Value> {
        let block: Value = self.ask("chain_getBlock", &[json!(block)]).await;
        block["block"]["extrinsics"].as_array().unwrap()[1..].to_vec()
    }
}

#[tokio::test]
async fn manual_sealing_makes_and_finalises_blocks_only_on_request() {
    let node = Node::start(&MANUAL).await;
    let genesis = node.genesis().await;
    let progress = node.send(Alice, remark()).await;
    let sent = node.pending().await;
    assert_eq!((sent.len(), node.best().await), (1, genesis));

    let block = node.seal(true, genesis).await;
    assert_eq!(node.transactions_in(block).await, sent);
    assert!(node.pending().await.is_empty());
    assert_eq!((node.best().await, node.finalised().await.hash()), (block, genesis));

    node.ask::<bool>("engine_finalizeBlock", &[json!(block)]).await;
    assert_eq!(node.finalised().await.hash(), block);
    progress.reaches("finalized").await;
}

#[tokio::test]
async fn a_longer_fork_becomes_best_and_the_pool_takes_back_what_was_lost() {
    let node = Node::start(&MANUAL).await;
    let root = node.seal(true, node.genesis().await).await;
    let progress = node.send(Alice, remark()).await;
    let lost = node.seal(true, root).await;
    let sent = node.transactions_in(lost).await;
    assert_eq!(sent.len(), 1);

    let (rival, twin) = (node.seal(true, root).await, node.seal(true, root).await);
    assert_ne!(rival, twin);
    assert_eq!(node.best().await, lost);
    let longer = node.seal(true, rival).await;
    assert_eq!(node.best().await, longer);
    assert_eq!(node.pending().await, sent);

    let again = node.seal(true, longer).await;
    assert_eq!(node.transactions_in(again).await, sent);
    node.ask::<bool>("engine_finalizeBlock", &[json!(again)]).await;
    progress.reaches("finalized").await;
}

#[tokio::test]
async fn a_fork_that_may_not_be_empty_takes_from_the_pool() {
    let node = Node::start(&MANUAL).await;
    let root = node.seal(true, node.genesis().await).await;
    node.seal(true, root).await;
    let rival = node.seal(true, root).await;
    let _progress = node.send(Alice, remark()).await;
    let sent = node.pending().await;
    assert_eq!(node.transactions_in(node.seal(false, rival).await).await, sent);
}

#[tokio::test]
async fn a_lost_transaction_that_is_removed_from_the_pool_stays_out() {
    let node = Node::start(&MANUAL).await;
    let root = node.seal(true, node.genesis().await).await;
    let _progress = node.send(Alice, remark()).await;
    let sent = node.transactions_in(node.seal(true, root).await).await;
    node.ask::<Value>("author_removeExtrinsic", &[json!([{ "extrinsic": sent[0] }])]).await;

    let mut tip = root;
    for _ in 0..3 {
        tip = node.seal(true, tip).await;
    }
    assert_eq!((node.best().await, node.next_nonce(Alice).await), (tip, 0));
}

#[tokio::test]
async fn manual_sealing_is_only_for_development_chains() {
    let error = refusal(&["--chain", "local", "--sealing", "manual"]).await;
    assert!(error.contains("--sealing manual needs a development chain"), "{error}");
}
