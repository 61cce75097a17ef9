//! The RPC methods that the node adds to the SDK's own.

use crate::carrier::{self, Desk};
use crate::relay::{self, Relay};
use crate::service::{Backend, Client, Pool};
use futures::channel::mpsc;
use jsonrpsee::{core::RegisterMethodError, RpcModule};
use pallet_transaction_payment_rpc::{TransactionPayment, TransactionPaymentApiServer};
use parlour_runtime::{AccountId, BlockNumber, Hash, Nonce, OpaqueBlock as Block};
use polkadot_sdk::*;
use sc_consensus_grandpa::{
    FinalityProofProvider, GrandpaJustificationStream, SharedAuthoritySet, SharedVoterState,
};
use sc_consensus_grandpa_rpc::{Grandpa, GrandpaApiServer};
use sc_consensus_manual_seal::rpc::{EngineCommand, ManualSeal, ManualSealApiServer};
use sc_rpc::SubscriptionTaskExecutor;
use std::sync::Arc;
use substrate_frame_rpc_system::{System, SystemApiServer};

/// What the methods answer from.
pub struct Endpoints {
    pub client: Arc<Client>,
    pub pool: Arc<Pool>,
    pub relay: Arc<Relay>,
    /// Only with `--carrier-key-file`.
    pub carrier: Option<Desk>,
    /// Only under `--sealing instant` and `manual`.
    pub engine: Option<mpsc::Sender<EngineCommand<Hash>>>,
    pub authorities: SharedAuthoritySet<Hash, BlockNumber>,
    pub voter_state: SharedVoterState,
    pub justifications: GrandpaJustificationStream<Block>,
    pub proofs: Arc<FinalityProofProvider<Backend, Block>>,
}

impl Endpoints {
    pub fn module(
        &self,
        executor: SubscriptionTaskExecutor,
    ) -> Result<RpcModule<()>, sc_service::Error> {
        self.merged(executor).map_err(|clash| sc_service::Error::Application(clash.into()))
    }

    fn merged(
        &self,
        executor: SubscriptionTaskExecutor,
    ) -> Result<RpcModule<()>, RegisterMethodError> {
        let system = System::<_, _, Block>::new(self.client.clone(), self.pool.clone());
        let grandpa = Grandpa::new(
            executor,
            self.authorities.clone(),
            self.voter_state.clone(),
            self.justifications.clone(),
            self.proofs.clone(),
        );
        let mut module = RpcModule::new(());
        module.merge(SystemApiServer::<Hash, AccountId, Nonce>::into_rpc(system))?;
        module.merge(TransactionPayment::<_, Block>::new(self.client.clone()).into_rpc())?;
        module.merge(grandpa.into_rpc())?;
        module.merge(relay::methods(self.relay.clone())?)?;
        if let Some(desk) = &self.carrier {
            module.merge(carrier::methods(desk.clone())?)?;
        }
        if let Some(engine) = &self.engine {
            module.merge(ManualSeal::new(engine.clone()).into_rpc())?;
        }
        Ok(module)
    }
}
