//! The node at first hand, for programs that run a chain and not just play on it.

use super::Bytes;
use crate::{Account, Address, Balance, Call, Chip, Client, Error, Result};
use codec::Decode;
use serde::de::DeserializeOwned;
use serde_json::Value;
use subxt::rpcs::client::{rpc_params, RpcParams};

impl Client {
    /// Makes any JSON-RPC request.
    pub async fn request<T: DeserializeOwned>(&self, method: &str, params: &[Value]) -> Result<T> {
        let mut list = RpcParams::new();
        for param in params {
            list.push(param).map_err(super::rpc::failure)?;
        }
        self.node.head().await?.rpc.request(method, list).await
    }

    /// Whether this is a development or a local chain, whose keys everybody knows.
    pub async fn is_for_development(&self) -> Result<bool> {
        let kind: Value = self.request("system_chainType", &[]).await?;
        Ok(kind == "Development" || kind == "Local")
    }

    /// The `spec_version` of the chain's runtime.
    pub async fn spec_version(&self) -> Result<u32> {
        Ok(self.node.head().await?.entry.runtime.version.spec_version)
    }

    /// The numbers of the best block and of the last final one.
    pub async fn heights(&self) -> Result<(u32, u32)> {
        let best = self.node.head().await?.number();
        Ok((best, self.node.chain.borrow().finalized))
    }

    /// A storage item that is not a map, unless it is empty.
    pub async fn value<T: Decode>(&self, pallet: &str, name: &str) -> Result<Option<T>> {
        let head = self.node.head().await?;
        let key = head.entry.runtime.value_key(pallet, name)?;
        let bytes = head.rpc.storage(key, head.hash()).await?;
        let value = bytes.map(|bytes| T::decode(&mut bytes.as_slice())).transpose();
        value.map_err(|_| Error::Incompatible(format!("its storage {pallet}.{name} has changed")))
    }

    /// A call in SCALE, as another call takes it.
    pub async fn encode(&self, call: &Call) -> Result<Vec<u8>> {
        self.node.head().await?.entry.runtime.call(call)
    }

    /// How many transactions of an account the blocks hold, and what those have left it.
    pub async fn nonce_and_balance(&self, who: &Address) -> Result<(u32, Balance)> {
        let head = self.node.head().await?;
        tokio::try_join!(head.nonce(who), head.balance(who))
    }

    /// Hands the pool a transaction with this very nonce, and waits for no block. The chain takes one
    /// transaction for each nonce, so the call takes effect at most once however often it is offered.
    pub async fn offer(&self, account: &Account, call: Call, nonce: u32) -> Result<()> {
        let head = self.node.head().await?;
        let signed = head.entry.runtime.sign(account, &[call], nonce, Chip::ZERO, head.anchor())?;
        let params = rpc_params![Bytes(signed)];
        head.rpc.request::<Value>("author_submitExtrinsic", params).await.map(drop)
    }
}
