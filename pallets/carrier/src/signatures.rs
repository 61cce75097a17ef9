//! Whether an action was signed for this chain, this fork, this moment and this carrier.

use crate::{Carried, Config, Error};
use codec::Encode;
use frame_support::ensure;
use frame_system::{pallet_prelude::BlockNumberFor, BlockHash, Pallet as System};
use parlour_rules::carried::{LIFETIME, MAX_ACTION_BYTES};
use sp_runtime::{app_crypto::sr25519, SaturatedConversion};

/// What all the actions of one batch must have been signed for.
pub(crate) struct Addressee<T: Config> {
    genesis: T::Hash,
    pub carrier: T::AccountId,
}

impl<T: Config> Addressee<T> {
    pub(crate) fn new(carrier: T::AccountId) -> Self {
        Addressee { genesis: System::<T>::block_hash(BlockNumberFor::<T>::from(0u32)), carrier }
    }

    pub(crate) fn message(&self, it: &Carried) -> Result<alloc::vec::Vec<u8>, Error<T>> {
        // A runtime that keeps few hashes must not take a blank one for the anchor's.
        let anchor = BlockHash::<T>::try_get(BlockNumberFor::<T>::from(it.anchor));
        let anchor = anchor.map_err(|()| Error::Expired)?;
        Ok(it.message(self.genesis.as_ref(), anchor.as_ref(), self.carrier.as_ref()))
    }

    pub(crate) fn check(&self, it: &Carried) -> Result<(), Error<T>> {
        ensure!(it.action.encoded_size() <= MAX_ACTION_BYTES, Error::TooLong);
        let now: u32 = System::<T>::block_number().saturated_into();
        ensure!(it.anchor < now, Error::AnchorUnknown);
        ensure!(now.saturating_sub(it.anchor) <= LIFETIME, Error::Expired);
        let (signature, signer) = (sr25519::Signature::from_raw(it.signature), it.signer.into());
        let is_signed = sp_io::crypto::sr25519_verify(&signature, &self.message(it)?, &signer);
        is_signed.then_some(()).ok_or(Error::BadSignature)
    }
}
