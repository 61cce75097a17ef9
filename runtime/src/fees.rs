//! What a transaction costs.

use crate::config::BLOCK_WEIGHT;
use crate::{tx_extension, weights, Balance, Runtime, RuntimeCall, TransactionPayment};
use frame_support::weights::{ConstantMultiplier, Weight};
use frame_support::{dispatch::DispatchInfo, parameter_types, traits::ConstU128};
use pallet_games::{costs::CALLS_IN_ERRAND, WeightInfo};
use pallet_transaction_payment::{Multiplier, TargetedFeeAdjustment};
use polkadot_sdk::*;
use sp_runtime::{generic::Era, traits::TransactionExtension, Perquintill};

/// A unit a picosecond: 0.001 CHIP a millisecond, and 0.375 CHIP for a full block.
/// Proof size costs as much for the same share of a block, which for any real call is one unit.
pub struct WeightToFee;

impl frame_support::weights::WeightToFee for WeightToFee {
    type Balance = Balance;

    fn weight_to_fee(weight: &Weight) -> Balance {
        let proof = Balance::from(weight.proof_size())
            .saturating_mul(BLOCK_WEIGHT.ref_time().into())
            .div_ceil(BLOCK_WEIGHT.proof_size().into());
        proof.saturating_add(weight.ref_time().into())
    }
}

/// Priced so that filling a block with bytes costs about as much as filling it with work.
pub type LengthToFee = ConstantMultiplier<Balance, ConstU128<100_000>>;

/// Each full block raises fees by 7.5 millionths, so tenfold takes 3.5 days, which is longer than
/// any clock's window. `pay_stake` leaves a player enough for that.
pub type MultiplierUpdate =
    TargetedFeeAdjustment<Runtime, TargetFullness, Variability, MinMultiplier, MaxMultiplier>;

/// The most that a transaction's signature, extensions and call index add to its arguments.
const ENVELOPE_BYTES: u32 = 120;

/// The arguments of a Battleship answer on the largest board, whose proof has eight hashes.
const ANSWER_BYTES: u32 = 300;

/// The current fee of an untipped transaction, by its call's weight and the length of its arguments.
pub fn of_call(call_weight: Weight, bytes: u32) -> Balance {
    let extension_weight = ExtensionWeight::get();
    let info = DispatchInfo { call_weight, extension_weight, ..Default::default() };
    TransactionPayment::compute_fee(bytes.saturating_add(ENVELOPE_BYTES), &info, 0)
}

parameter_types! {
    pub const TargetFullness: Perquintill = Perquintill::from_percent(25);
    pub const Variability: Multiplier = Multiplier::from_rational(1, 100_000);
    pub const MinMultiplier: Multiplier = Multiplier::from_u32(1);
    pub const MaxMultiplier: Multiplier = Multiplier::from_u32(1_000);

    /// What the extensions add to a signed call. None of them weighs one call above another, but
    /// a mortal transaction weighs more than an immortal one.
    pub ExtensionWeight: Weight = {
        let mut extension = tx_extension(0);
        extension.4 = frame_system::CheckMortality::from(Era::Mortal(64, 0));
        extension.weight(&RuntimeCall::Games(pallet_games::Call::resign { id: 0 }))
    };

    /// What an errand adds to its game calls: the extensions, the batch, and a transfer that funds
    /// a play key.
    pub ErrandOverhead: Weight = ExtensionWeight::get()
        .saturating_add(<weights::Utility as pallet_utility::WeightInfo>::batch_all(CALLS_IN_ERRAND + 1))
        .saturating_add(<weights::Balances as pallet_balances::WeightInfo>::transfer_keep_alive());

    /// The current fee of a Battleship answer, the dearest everyday move.
    pub ActionFee: Balance =
        of_call(<weights::Games as WeightInfo>::battleship_answer(), ANSWER_BYTES);
}
