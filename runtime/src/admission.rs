//! Which transactions may enter a block.
//!
//! A transaction takes the room that it declares even if its call then fails, so a call filter is
//! too late to protect a block. The extensions are all stock, which leaves the taking of the fee.

use crate::{AccountId, Balance, Balances, Runtime, RuntimeCall};
use frame_support::dispatch::{DispatchInfo, PostDispatchInfo};
use pallet_sudo::Call as Sudo;
use pallet_transaction_payment::{FungibleAdapter, OnChargeTransaction, TxCreditHold};
use pallet_utility::Call as Utility;
use polkadot_sdk::*;
use sp_runtime::transaction_validity::{InvalidTransaction, TransactionValidityError};

pub(crate) fn is_sudo_key(who: &AccountId) -> bool {
    pallet_sudo::Key::<Runtime>::get().as_ref() == Some(who)
}

/// Whether `who` names a weight of their own choosing anywhere in `call`, and is not the sudo key.
/// Decoding has bounded the depth.
fn usurps_weight(who: &AccountId, call: &RuntimeCall) -> bool {
    match call {
        RuntimeCall::Utility(Utility::with_weight { .. })
        | RuntimeCall::Sudo(Sudo::sudo_unchecked_weight { .. }) => !is_sudo_key(who),
        RuntimeCall::Utility(
            Utility::batch { calls }
            | Utility::batch_all { calls }
            | Utility::force_batch { calls },
        ) => calls.iter().any(|call| usurps_weight(who, call)),
        RuntimeCall::Utility(Utility::if_else { main, fallback }) => {
            usurps_weight(who, main) || usurps_weight(who, fallback)
        }
        RuntimeCall::Utility(Utility::as_derivative { index, call }) => {
            usurps_weight(&pallet_utility::derivative_account_id(who.clone(), *index), call)
        }
        RuntimeCall::Utility(
            Utility::dispatch_as { call, .. } | Utility::dispatch_as_fallible { call, .. },
        )
        | RuntimeCall::Sudo(Sudo::sudo { call } | Sudo::sudo_as { call, .. }) => {
            !is_sudo_key(who) && usurps_weight(who, call)
        }
        _ => false,
    }
}

/// Fees and tips are burned, so that a validator can't fill its own blocks for nothing.
type Burn = FungibleAdapter<Balances, ()>;

type Paid = <Burn as OnChargeTransaction<Runtime>>::LiquidityInfo;

/// Takes fees, and turns away a transaction that declares a weight which only root may.
pub struct Doorkeeper;

impl TxCreditHold<Runtime> for Doorkeeper {
    type Credit = <Burn as TxCreditHold<Runtime>>::Credit;
}

impl OnChargeTransaction<Runtime> for Doorkeeper {
    type Balance = Balance;
    type LiquidityInfo = Paid;

    /// The pool, an author and an importer all validate a transaction through this.
    fn can_withdraw_fee(
        who: &AccountId,
        call: &RuntimeCall,
        info: &DispatchInfo,
        fee: Balance,
        tip: Balance,
    ) -> Result<(), TransactionValidityError> {
        if usurps_weight(who, call) {
            return Err(InvalidTransaction::Call.into());
        }
        <Burn as OnChargeTransaction<Runtime>>::can_withdraw_fee(who, call, info, fee, tip)
    }

    fn withdraw_fee(
        who: &AccountId,
        call: &RuntimeCall,
        info: &DispatchInfo,
        fee: Balance,
        tip: Balance,
    ) -> Result<Paid, TransactionValidityError> {
        <Burn as OnChargeTransaction<Runtime>>::withdraw_fee(who, call, info, fee, tip)
    }

    fn correct_and_deposit_fee(
        who: &AccountId,
        info: &DispatchInfo,
        used: &PostDispatchInfo,
        fee: Balance,
        tip: Balance,
        paid: Paid,
    ) -> Result<(), TransactionValidityError> {
        <Burn as OnChargeTransaction<Runtime>>::correct_and_deposit_fee(
            who, info, used, fee, tip, paid,
        )
    }

    #[cfg(feature = "runtime-benchmarks")]
    fn endow_account(who: &AccountId, amount: Balance) {
        <Burn as OnChargeTransaction<Runtime>>::endow_account(who, amount)
    }

    #[cfg(feature = "runtime-benchmarks")]
    fn minimum_balance() -> Balance {
        <Burn as OnChargeTransaction<Runtime>>::minimum_balance()
    }
}
