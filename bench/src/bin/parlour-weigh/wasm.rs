//! Calls into a runtime, with the executor and the settings that the node has by default.

use anyhow::{anyhow, Context, Result};
use codec::{Decode, Encode};
use polkadot_sdk::*;
use sp_core::traits::{CallContext, ReadRuntimeVersionExt, RuntimeCode, WrappedRuntimeCode};
use sp_keystore::{testing::MemoryKeystore, KeystoreExt};
use sp_runtime::traits::{BlakeTwo256, Hash};
use sp_state_machine::{Backend, OverlayedChanges, StateMachine};

type HostFunctions =
    (sp_io::SubstrateHostFunctions, frame_benchmarking::benchmarking::HostFunctions);

/// Changes to the state that are not yet committed.
pub type Overlay = OverlayedChanges<BlakeTwo256>;

pub struct Wasm {
    executor: sc_executor::WasmExecutor<HostFunctions>,
    code: WrappedRuntimeCode<'static>,
    hash: Vec<u8>,
}

impl Wasm {
    pub fn new(code: Vec<u8>) -> Self {
        Wasm {
            executor: sc_executor::WasmExecutor::builder().build(),
            hash: BlakeTwo256::hash(&code).encode(),
            code: WrappedRuntimeCode(code.into()),
        }
    }

    pub fn call<Answer: Decode>(
        &self,
        state: &impl Backend<BlakeTwo256>,
        overlay: &mut Overlay,
        method: &str,
        arguments: impl Encode,
    ) -> Result<Answer> {
        let mut extensions = sp_externalities::Extensions::default();
        extensions.register(KeystoreExt::new(MemoryKeystore::new()));
        extensions.register(ReadRuntimeVersionExt::new(self.executor.clone()));
        let code =
            RuntimeCode { code_fetcher: &self.code, heap_pages: None, hash: self.hash.clone() };
        let answer = StateMachine::new(
            state,
            overlay,
            &self.executor,
            method,
            &arguments.encode(),
            &mut extensions,
            &code,
            CallContext::Onchain { import: false },
        )
        .execute()
        .map_err(|error| anyhow!("the runtime failed in {method}: {error}"))?;
        Answer::decode(&mut &*answer).with_context(|| format!("{method} gave a malformed answer"))
    }
}
