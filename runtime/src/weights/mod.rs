//! Every choice of weight in the runtime.

use crate::Runtime;
use frame_support::weights::constants;
use polkadot_sdk::*;

/// A read and a write of the database.
pub type Db = constants::ParityDbWeight;
/// An empty block.
pub type BaseBlock = constants::BlockExecutionWeight;
/// A transaction that does nothing.
pub type BaseExtrinsic = constants::ExtrinsicBaseWeight;

pub type Balances = pallet_balances::weights::SubstrateWeight<Runtime>;
pub type Games = ();
pub type Grandpa = ();
pub type Players = ();
pub type Session = pallet_session::weights::SubstrateWeight<Runtime>;
pub type Sudo = pallet_sudo::weights::SubstrateWeight<Runtime>;
pub type System = frame_system::weights::SubstrateWeight<Runtime>;
pub type SystemExtensions = frame_system::SubstrateExtensionsWeight<Runtime>;
pub type Timestamp = pallet_timestamp::weights::SubstrateWeight<Runtime>;
pub type TransactionPayment = pallet_transaction_payment::weights::SubstrateWeight<Runtime>;
pub type Utility = pallet_utility::weights::SubstrateWeight<Runtime>;
pub type Validators = ();
