//! `--sealing instant`: asks for a final block whenever a transaction is ready.

use super::sealing::{seal, Engine, POOL_PATIENCE};
use super::{Client, Pool};
use futures::StreamExt;
use polkadot_sdk::*;
use sc_consensus_manual_seal::Error;
use sc_transaction_pool_api::TransactionPool;
use std::{sync::Arc, time::Duration};

/// The pool announces no transaction that a block made ready, so it is also looked at this often.
const RECHECK: Duration = Duration::from_millis(200);

pub async fn watch_pool(client: Arc<Client>, pool: Arc<Pool>, mut engine: Engine) {
    let mut arrivals = pool.import_notification_stream();
    let mut fruitless = false;
    loop {
        let best = client.chain_info().best_hash;
        if pool.ready_at_with_timeout(best, POOL_PATIENCE).await.next().is_none() {
            fruitless = false;
            let _ = tokio::time::timeout(RECHECK, arrivals.next()).await;
            continue;
        }
        // A block that starts a session or an upgrade has no room, and must be got past empty.
        match seal(&mut engine, fruitless, true, None).await {
            Ok(_) => fruitless = false,
            Err(Error::EmptyTransactionPool) => fruitless = true,
            Err(error) => {
                log::error!("Could not seal a block: {error}");
                tokio::time::sleep(RECHECK).await;
            }
        }
    }
}
