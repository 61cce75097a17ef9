//! Blocks with exactly the transactions that a measurement needs, in its order.
//!
//! A pool orders transactions as it likes, so these blocks are built natively, each on genesis.
//! A node that executes one checks the state root, and with it every event read here.

use crate::genesis::Genesis;
use crate::workload::Transaction;
use anyhow::{anyhow, bail, Context, Result};
use codec::{Decode, Encode};
use frame_support::{storage::storage_prefix, weights::Weight};
use parlour_runtime::units::{CHIP, SLOT_MILLIS};
use parlour_runtime::{Executive, Hash, Header, OpaqueBlock, RuntimeCall, RuntimeEvent};
use parlour_runtime::{System, UncheckedExtrinsic};
use polkadot_sdk::*;
use sp_consensus_aura::AURA_ENGINE_ID;
use sp_core::storage::well_known_keys::CODE;
use sp_io::TestExternalities;
use sp_runtime::traits::{BlakeTwo256, Header as _};
use sp_runtime::{Digest, DigestItem};

const SLOT: u64 = 1;

pub type Events = Vec<frame_system::EventRecord<RuntimeEvent, Hash>>;

/// What a signed transaction was charged, after refunds.
#[derive(Clone, Copy)]
pub struct Receipt {
    /// With the base weight and the extensions'.
    pub weight_millis: f64,
    pub fee_chips: f64,
}

pub fn weight_millis(weight: Weight) -> f64 {
    weight.ref_time() as f64 / 1e9
}

/// The receipts of a block's signed transactions, provided that all succeeded.
pub fn receipts(events: Events) -> Result<Vec<Receipt>> {
    use frame_system::Event::{ExtrinsicFailed, ExtrinsicSuccess};
    use pallet_transaction_payment::Event::TransactionFeePaid;

    let mut receipts = Vec::new();
    let mut fee = None;
    for record in events {
        match record.event {
            RuntimeEvent::TransactionPayment(TransactionFeePaid { actual_fee, .. }) => {
                fee = Some(actual_fee as f64 / CHIP as f64);
            }
            RuntimeEvent::System(ExtrinsicSuccess { dispatch_info }) => {
                let weight_millis = weight_millis(dispatch_info.weight);
                receipts.extend(fee.take().map(|fee_chips| Receipt { weight_millis, fee_chips }));
            }
            RuntimeEvent::System(ExtrinsicFailed { dispatch_error, .. }) => {
                bail!("a transaction failed in {:?}: {dispatch_error:?}", record.phase);
            }
            RuntimeEvent::Carrier(pallet_carrier::Event::Refused { id, error, .. }) => {
                bail!("a carried action of match {id} was refused: {error:?}");
            }
            _ => {}
        }
    }
    Ok(receipts)
}

pub struct Built {
    pub block: OpaqueBlock,
    pub receipts: Vec<Receipt>,
    /// The compact proof of all the state that the block reads and writes.
    pub proof_bytes: usize,
}

pub struct Builder {
    state: TestExternalities,
    genesis_hash: Hash,
}

impl Builder {
    pub fn new(genesis: Genesis, genesis_hash: Hash) -> Self {
        let code = genesis.storage.top.get(CODE).cloned().unwrap_or_default();
        Builder { state: TestExternalities::new_with_code(&code, genesis.storage), genesis_hash }
    }

    /// Block 1 with these transactions, which must all fit and succeed.
    pub fn build(&mut self, transactions: &[Transaction]) -> Result<Built> {
        self.state.reset_overlay();
        let parent = self.genesis_hash;
        let (block, proof) = self.state.execute_and_prove(|| author(parent, transactions));
        let block = block?;
        let proof_bytes = proof.encoded_compact_size::<BlakeTwo256>(*self.state.backend.root());
        Ok(Built {
            block,
            receipts: receipts(self.state.execute_with(System::events))?,
            proof_bytes: proof_bytes.context("the block's proof is incomplete")?,
        })
    }

    /// Whether the last block built has such an event.
    pub fn saw(&mut self, test: impl Fn(&RuntimeEvent) -> bool) -> bool {
        self.state.execute_with(System::events).iter().any(|record| test(&record.event))
    }

    /// The keys and values in the Games pallet's maps after the last block built.
    pub fn stored_bytes(&mut self) -> usize {
        let plain_key = storage_prefix(b"Games", b"");
        let pallet = &plain_key[..16];
        self.state.execute_with(|| {
            let next = |key: &Vec<u8>| sp_io::storage::next_key(key);
            std::iter::successors(Some(pallet.to_vec()), next)
                .take_while(|key| key.starts_with(pallet))
                .filter(|key| key.len() > plain_key.len())
                .map(|key| key.len() + sp_io::storage::get(&key).map_or(0, |value| value.len()))
                .sum()
        })
    }
}

fn author(parent: Hash, transactions: &[Transaction]) -> Result<OpaqueBlock> {
    let digest = Digest { logs: vec![DigestItem::PreRuntime(AURA_ENGINE_ID, SLOT.encode())] };
    Executive::initialize_block(&Header::new(1, Hash::zero(), Hash::zero(), parent, digest));
    let time = RuntimeCall::Timestamp(pallet_timestamp::Call::set { now: SLOT * SLOT_MILLIS });
    let inherent = UncheckedExtrinsic::new_bare(time).encode();

    let mut extrinsics = Vec::new();
    for bytes in std::iter::once(&inherent).chain(transactions) {
        // A call that fails is found among the events.
        let _ = Executive::apply_extrinsic(Decode::decode(&mut bytes.as_slice())?)
            .map_err(|why| anyhow!("transaction {} is invalid: {why:?}", extrinsics.len()))?;
        extrinsics.push(Decode::decode(&mut bytes.as_slice())?);
    }
    Ok(OpaqueBlock { header: Executive::finalize_block(), extrinsics })
}
