//! What accounts, transactions and blocks are made of.

use crate::{AllPalletsWithSystem, Runtime, RuntimeCall};
use polkadot_sdk::*;
use sp_runtime::{generic, traits::BlakeTwo256, MultiAddress};

/// An account.
pub type AccountId = sp_runtime::AccountId32;
/// An amount, in units of 10⁻¹² CHIP.
pub type Balance = u128;
/// The height of a block.
pub type BlockNumber = u32;
/// The hash of a block.
pub type Hash = sp_core::H256;
/// The count of an account's transactions.
pub type Nonce = u32;
/// An sr25519, ed25519 or ECDSA signature.
pub type Signature = sp_runtime::MultiSignature;

/// What a transaction carries besides its call. All are stock, so that every wallet can sign.
pub type TxExtension = (
    frame_system::CheckNonZeroSender<Runtime>,
    frame_system::CheckSpecVersion<Runtime>,
    frame_system::CheckTxVersion<Runtime>,
    frame_system::CheckGenesis<Runtime>,
    frame_system::CheckMortality<Runtime>,
    frame_system::CheckNonce<Runtime>,
    frame_system::CheckWeight<Runtime>,
    pallet_transaction_payment::ChargeTransactionPayment<Runtime>,
    frame_metadata_hash_extension::CheckMetadataHash<Runtime>,
);

/// The extensions of an immortal transaction without a tip.
pub fn tx_extension(nonce: Nonce) -> TxExtension {
    (
        frame_system::CheckNonZeroSender::new(),
        frame_system::CheckSpecVersion::new(),
        frame_system::CheckTxVersion::new(),
        frame_system::CheckGenesis::new(),
        frame_system::CheckMortality::from(generic::Era::Immortal),
        frame_system::CheckNonce::from(nonce),
        frame_system::CheckWeight::new(),
        pallet_transaction_payment::ChargeTransactionPayment::from(0),
        frame_metadata_hash_extension::CheckMetadataHash::new(false),
    )
}

/// A transaction or an inherent.
pub type UncheckedExtrinsic =
    generic::UncheckedExtrinsic<MultiAddress<AccountId, ()>, RuntimeCall, Signature, TxExtension>;
/// A block's header.
pub type Header = generic::Header<BlockNumber, BlakeTwo256>;
/// A block.
pub type Block = generic::Block<Header, UncheckedExtrinsic>;
/// A block as the node sees it. It decodes no call, so it outlives runtime upgrades.
pub type OpaqueBlock = generic::Block<Header, sp_runtime::OpaqueExtrinsic>;

/// Runs blocks through the pallets.
pub type Executive = frame_executive::Executive<
    Runtime,
    Block,
    frame_system::ChainContext<Runtime>,
    Runtime,
    AllPalletsWithSystem,
>;
