//! Which transactions go first in the pool, and which a full pool drops.
//!
//! A tip is paid only in a block, but it holds a place in the pool from the start. So it counts only
//! where it is likely to be paid, or one transaction that fits no block, with thousands queued behind
//! it, would keep every move out of the pool for nothing.

use crate::{admission::is_sudo_key, Nonce, Runtime, System, UncheckedExtrinsic};
use codec::Encode;
use frame_support::dispatch::{DispatchClass, GetDispatchInfo};
use pallet_games::congestion::{room_needed, LENGTH_NEEDED};
use polkadot_sdk::*;
use sp_runtime::transaction_validity::TransactionPriority;
use sp_runtime::{generic::Preamble, MultiAddress, SaturatedConversion};

/// How many of an account's next transactions may gain by a tip. One of them can empty the account,
/// and the rest then pay nothing.
const TIPPED_NONCES: Nonce = 8;

/// How a transaction's priority follows from the one that its extensions give it.
pub(crate) enum Rank {
    /// The sudo key's operational calls. The SDK would favour anyone's, though they fail, and so let
    /// a stranger outbid players for nothing.
    First,
    /// No larger than an errand, so a block that has no room for it is congested.
    ByTip,
    /// As if it had not tipped this much.
    Untipped(TransactionPriority),
}

impl Rank {
    /// Validating a transaction uses its nonce, so this comes first.
    pub(crate) fn of(transaction: &UncheckedExtrinsic) -> Rank {
        let Preamble::Signed(MultiAddress::Id(who), _, extension) = &transaction.preamble else {
            return Rank::ByTip;
        };
        let info = transaction.get_dispatch_info();
        if info.class == DispatchClass::Operational && is_sudo_key(who) {
            return Rank::First;
        }
        let (_, _, _, _, _, nonce, _, payment, _) = extension;
        let is_near = nonce.0.saturating_sub(System::account_nonce(who)) < TIPPED_NONCES;
        let is_small = info.total_weight().ref_time() <= room_needed::<Runtime>().ref_time()
            && transaction.encoded_size() <= LENGTH_NEEDED as usize;
        if is_near && is_small {
            Rank::ByTip
        } else {
            Rank::Untipped(payment.tip().saturated_into())
        }
    }

    pub(crate) fn priority(self, given: TransactionPriority) -> TransactionPriority {
        match self {
            Rank::First => given.saturating_add(TransactionPriority::MAX / 2),
            Rank::ByTip => given,
            // The SDK multiplies a transaction's share of a block by one more than its tip.
            Rank::Untipped(tip) => given.checked_div(tip.saturating_add(1)).unwrap_or(given),
        }
    }
}
