//! A made-up account that signs transactions.

use super::Transaction;
use codec::Encode;
use parlour_rules::Seat;
use parlour_runtime::{tx_extension, AccountId, Balance, Hash, Nonce, RuntimeCall, Signature};
use parlour_runtime::{UncheckedExtrinsic, VERSION};
use polkadot_sdk::*;
use sp_core::{sr25519, Pair};
use sp_runtime::generic::SignedPayload;

pub struct Player {
    key: sr25519::Pair,
    nonce: Nonce,
}

impl Player {
    pub fn new(seed: u64, seat: Seat) -> Self {
        let secret = (b"parlour/bench", seed, seat).using_encoded(sp_io::hashing::blake2_256);
        Player { key: sr25519::Pair::from_seed(&secret), nonce: 0 }
    }

    /// The holder of the development chain's sudo key.
    pub fn alice() -> Self {
        Player { key: sp_keyring::Sr25519Keyring::Alice.pair(), nonce: 0 }
    }

    pub fn account(&self) -> AccountId {
        self.key.public().into()
    }

    pub fn sign(&self, message: &[u8]) -> Signature {
        self.key.sign(message).into()
    }

    /// The account's next transaction. It is immortal, since it is signed ahead of time.
    pub fn transact(&mut self, call: RuntimeCall, tip: Balance, genesis: Hash) -> Transaction {
        let mut extension = tx_extension(self.nonce);
        extension.7 = pallet_transaction_payment::ChargeTransactionPayment::from(tip);
        let (spec, format) = (VERSION.spec_version, VERSION.transaction_version);
        let implicit = ((), spec, format, genesis, genesis, (), (), (), None);
        let payload = SignedPayload::from_raw(call, extension, implicit);
        self.nonce += 1;
        let signature = payload.using_encoded(|message| self.sign(message));
        let (call, extension, _) = payload.deconstruct();
        UncheckedExtrinsic::new_signed(call, self.account().into(), signature, extension).encode()
    }
}
