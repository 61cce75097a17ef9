//! The node's JSON-RPC methods.

use crate::{Address, Error, Hash, Result};
use codec::{Decode, Encode};
use serde::{de::DeserializeOwned, Deserialize};
use std::time::Duration;
use subxt::rpcs::client::{rpc_params, RpcClient, RpcParams, RpcSubscription};
use subxt::{config::substrate::SubstrateHeader, rpcs, utils::H256};
use tokio::time::timeout;

pub(crate) use subxt::rpcs::methods::legacy::Bytes;

pub(super) type Header = SubstrateHeader<H256>;

const CONNECT_TIMEOUT: Duration = Duration::from_secs(5);
const REQUEST_TIMEOUT: Duration = Duration::from_secs(20);

/// One connection. It does not mend itself, so that no break goes unnoticed.
#[derive(Clone)]
pub(crate) struct Rpc(pub(super) RpcClient);

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Version {
    pub spec_version: u32,
    pub transaction_version: u32,
}

impl Rpc {
    pub(super) async fn open(url: &str) -> Result<Rpc> {
        let unreachable = |why: String| Error::Unreachable { url: url.to_owned(), why };
        if !url.starts_with("ws://") && !url.starts_with("wss://") {
            return Err(unreachable("a node's address starts with ws:// or wss://".into()));
        }
        match timeout(CONNECT_TIMEOUT, RpcClient::from_insecure_url(url)).await {
            Ok(Ok(client)) => Ok(Rpc(client)),
            Ok(Err(rpcs::Error::Client(why))) => Err(unreachable(why.to_string())),
            Ok(Err(why)) => Err(unreachable(why.to_string())),
            Err(_) => Err(unreachable("it did not answer".into())),
        }
    }

    pub async fn request<T: DeserializeOwned>(&self, method: &str, params: RpcParams) -> Result<T> {
        let answer = timeout(REQUEST_TIMEOUT, self.0.request(method, params)).await;
        answer.map_err(|_| Error::Disconnected)?.map_err(failure)
    }

    pub async fn subscribe<T: DeserializeOwned>(
        &self,
        method: &str,
        params: RpcParams,
        unsubscribe: &str,
    ) -> Result<RpcSubscription<T>> {
        let answer = timeout(REQUEST_TIMEOUT, self.0.subscribe(method, params, unsubscribe)).await;
        answer.map_err(|_| Error::Disconnected)?.map_err(failure)
    }

    /// The hash of the block with this number, or else of the best one.
    pub async fn block_hash(&self, number: Option<u32>) -> Result<Option<Hash>> {
        let hash: Option<H256> = self.request("chain_getBlockHash", rpc_params![number]).await?;
        Ok(hash.map(|hash| hash.0))
    }

    pub(super) async fn header(&self, block: Hash) -> Result<Header> {
        self.request("chain_getHeader", rpc_params![H256(block)]).await
    }

    pub(super) async fn best_header(&self) -> Result<Header> {
        self.request("chain_getHeader", rpc_params![]).await
    }

    pub(super) async fn extrinsics(&self, block: Hash) -> Result<Vec<Bytes>> {
        #[derive(Deserialize)]
        struct Signed {
            block: Body,
        }
        #[derive(Deserialize)]
        struct Body {
            extrinsics: Vec<Bytes>,
        }
        let signed: Signed = self.request("chain_getBlock", rpc_params![H256(block)]).await?;
        Ok(signed.block.extrinsics)
    }

    pub(super) async fn version(&self, block: Hash) -> Result<Version> {
        self.request("state_getRuntimeVersion", rpc_params![H256(block)]).await
    }

    pub(super) async fn storage(&self, key: Vec<u8>, block: Hash) -> Result<Option<Vec<u8>>> {
        let params = rpc_params![Bytes(key), H256(block)];
        let value: Option<Bytes> = self.request("state_getStorage", params).await?;
        Ok(value.map(|bytes| bytes.0))
    }

    pub(super) async fn storage_size(&self, key: Vec<u8>, block: Hash) -> Result<u64> {
        let params = rpc_params![Bytes(key), H256(block)];
        Ok(self.request::<Option<u64>>("state_getStorageSize", params).await?.unwrap_or(0))
    }

    /// How many transactions an account had sent by the end of a block.
    pub(super) async fn nonce(&self, who: &Address, block: Hash) -> Result<u32> {
        self.call("AccountNonceApi_account_nonce", who.encode(), block).await
    }

    /// Calls a function of the runtime API.
    pub(super) async fn call<T: Decode>(&self, name: &str, input: Vec<u8>, at: Hash) -> Result<T> {
        let params = rpc_params![name, Bytes(input), H256(at)];
        let output: Bytes = self.request("state_call", params).await?;
        T::decode(&mut output.0.as_slice())
            .map_err(|_| Error::Incompatible(format!("{name} answered with something unknown")))
    }
}

pub(super) fn failure(error: rpcs::Error) -> Error {
    match error {
        rpcs::Error::Client(_) => Error::Disconnected,
        rpcs::Error::User(refusal) if refusal.code == crate::club::REFUSED => {
            let name = refusal.data.as_ref().map_or("", |data| data.get().trim_matches('"'));
            Error::Refused { name: name.to_owned(), docs: refusal.message }
        }
        rpcs::Error::User(refusal) => Error::Node(match refusal.data {
            Some(data) => format!("{}: {}", refusal.message, data.get().trim_matches('"')),
            None => refusal.message,
        }),
        other => Error::Node(other.to_string()),
    }
}
