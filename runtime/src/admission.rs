//! Which transactions may enter a block.
//!
//! A transaction takes the room that it declares even if its call then fails, so a call filter is
//! too late to protect a block. The extensions are all stock, which leaves the taking of the fee.

use crate::{AccountId, Balance, Balances, Runtime, RuntimeCall};
use alloc::{vec, vec::Vec};
use frame_support::dispatch::{DispatchInfo, GetDispatchInfo, PostDispatchInfo};
use frame_support::weights::Weight;
use pallet_games::congestion::room_needed;
use pallet_multisig::Call as Multisig;
use pallet_sudo::Call as Sudo;
use pallet_transaction_payment::{FungibleAdapter, OnChargeTransaction, TxCreditHold};
use pallet_utility::Call as Utility;
use polkadot_sdk::*;
use sp_runtime::transaction_validity::{InvalidTransaction, TransactionValidityError};

pub(crate) fn is_sudo_key(who: &AccountId) -> bool {
    pallet_sudo::Key::<Runtime>::get().as_ref() == Some(who)
}

/// The account that `who` shares with `others`.
fn joint_account(who: &AccountId, others: &[AccountId], threshold: u16) -> AccountId {
    let mut all = others.to_vec();
    all.insert(all.partition_point(|other| other < who), who.clone());
    crate::Multisig::multi_account_id(&all, threshold)
}

/// The calls that `call` holds. Decoding has bounded their depth.
fn held_by(call: &RuntimeCall) -> Vec<&RuntimeCall> {
    match call {
        RuntimeCall::Utility(
            Utility::batch { calls }
            | Utility::batch_all { calls }
            | Utility::force_batch { calls },
        ) => calls.iter().collect(),
        RuntimeCall::Utility(Utility::if_else { main, fallback }) => vec![main, fallback],
        RuntimeCall::Utility(
            Utility::as_derivative { call, .. }
            | Utility::dispatch_as { call, .. }
            | Utility::dispatch_as_fallible { call, .. }
            | Utility::with_weight { call, .. },
        )
        | RuntimeCall::Sudo(
            Sudo::sudo { call }
            | Sudo::sudo_as { call, .. }
            | Sudo::sudo_unchecked_weight { call, .. },
        )
        | RuntimeCall::Multisig(
            Multisig::as_multi { call, .. } | Multisig::as_multi_threshold_1 { call, .. },
        ) => vec![call],
        _ => Vec::new(),
    }
}

/// The most calls that a stranger may wrap around one another. Each weighs all that it holds again
/// when it is made, and no fee covers that.
const MAX_NESTING: u32 = 8;

/// The most wrappers that `counts` on any way into `call`.
fn nesting(call: &RuntimeCall, counts: fn(&RuntimeCall) -> bool) -> u32 {
    let within = held_by(call).into_iter().map(|held| nesting(held, counts)).max();
    within.map_or(0, |depth| depth.saturating_add(counts(call).into()))
}

/// Each joint account's call is weighed by encoding all that it holds, before any signature is
/// checked. Nested deeply, they would keep a pool busy for nothing.
pub(crate) fn is_slow_to_weigh(call: &RuntimeCall) -> bool {
    nesting(call, |call| matches!(call, RuntimeCall::Multisig(_))) > 2
}

/// Whether a joint account names more than an errand's weight beyond what its call is `known` to
/// take. Wallets name a whole transaction's, even in an approval that holds no call.
fn is_padded(named: &Weight, known: Weight) -> bool {
    named.any_gt(known.saturating_add(room_needed::<Runtime>()))
}

/// Whether `who` names a weight of their own choosing anywhere in `call`, and is not the sudo key.
fn usurps_weight(who: &AccountId, call: &RuntimeCall) -> bool {
    let within = |who: &AccountId| held_by(call).into_iter().any(|call| usurps_weight(who, call));
    match call {
        RuntimeCall::Utility(Utility::with_weight { .. })
        | RuntimeCall::Sudo(Sudo::sudo_unchecked_weight { .. }) => !is_sudo_key(who),
        RuntimeCall::Utility(Utility::as_derivative { index, .. }) => {
            within(&pallet_utility::derivative_account_id(who.clone(), *index))
        }
        RuntimeCall::Utility(
            Utility::dispatch_as { .. } | Utility::dispatch_as_fallible { .. },
        )
        | RuntimeCall::Sudo(_) => !is_sudo_key(who) && within(who),
        RuntimeCall::Multisig(Multisig::as_multi_threshold_1 { other_signatories, .. }) => {
            within(&joint_account(who, other_signatories, 1))
        }
        RuntimeCall::Multisig(Multisig::as_multi {
            threshold,
            other_signatories,
            call,
            max_weight,
            ..
        }) => {
            let joint = joint_account(who, other_signatories, *threshold);
            let known = call.get_dispatch_info().call_weight;
            !is_sudo_key(&joint) && (is_padded(max_weight, known) || within(&joint))
        }
        RuntimeCall::Multisig(Multisig::approve_as_multi {
            threshold,
            other_signatories,
            max_weight,
            ..
        }) => {
            is_padded(max_weight, Weight::zero())
                && !is_sudo_key(&joint_account(who, other_signatories, *threshold))
        }
        _ => within(who),
    }
}

/// Fees and tips are burned, so that a validator can't fill its own blocks for nothing.
type Burn = FungibleAdapter<Balances, ()>;

type Paid = <Burn as OnChargeTransaction<Runtime>>::LiquidityInfo;

/// Takes fees, and turns away a transaction that declares a weight, or nests calls, as only root may.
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
        let is_too_deep = nesting(call, |_| true) > MAX_NESTING && !is_sudo_key(who);
        if is_too_deep || usurps_weight(who, call) {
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
