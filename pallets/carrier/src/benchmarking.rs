//! A benchmark for the one function of [`WeightInfo`](crate::WeightInfo), at its worst case.

use crate::{signatures::Addressee, Call, Carried, Config, Event, Pallet, MAX_ACTIONS};
use alloc::{vec, vec::Vec};
use frame_benchmarking::{benchmarking::add_to_whitelist, v2::*};
use frame_system::{pallet_prelude::BlockNumberFor, BlockHash, Pallet as System, RawOrigin};
use parlour_rules::{carried::MAX_ACTION_BYTES, mastermind};
use sp_runtime::KeyTypeId;

const KEY_TYPE: KeyTypeId = KeyTypeId(*b"play");

/// The longest action that is carried, well signed, in a match that doesn't exist. The engine's own
/// weights cover what it does with a real one.
fn longest_action<T: Config>() -> Result<Carried, BenchmarkError> {
    let anchor = BlockNumberFor::<T>::from(1u32);
    BlockHash::<T>::insert(anchor, T::Hash::default());
    System::<T>::set_block_number(2u32.into());
    // Anchors are weighed apart, and so is reading a match.
    add_to_whitelist(BlockHash::<T>::hashed_key_for(anchor).into());
    add_to_whitelist(pallet_games::Matches::<T>::hashed_key_for(0).into());

    let key = sp_io::crypto::sr25519_generate(KEY_TYPE, None);
    let action = mastermind::Action::Guess(vec![0; MAX_ACTION_BYTES - 4]).into();
    let mut it = Carried { id: 0, turn: 0, action, anchor: 1, signer: key.0, signature: [0; 64] };
    let message = Addressee::<T>::new(whitelisted_caller()).message(&it).map_err(<&str>::from)?;
    it.signature = sp_io::crypto::sr25519_sign(KEY_TYPE, &key, &message).ok_or("no signature")?.0;
    Ok(it)
}

#[benchmarks]
mod benchmarks {
    use super::*;

    #[benchmark]
    fn carry(a: Linear<1, MAX_ACTIONS>) -> Result<(), BenchmarkError> {
        let it = longest_action::<T>()?;
        let actions: Vec<_> = vec![it.clone(); a as usize];
        let carrier: T::AccountId = whitelisted_caller();

        #[extrinsic_call]
        _(RawOrigin::Signed(carrier.clone()), crate::Batch::truncate_from(actions), 0);

        let (signer, error) = (it.signer.into(), pallet_games::Error::<T>::UnknownMatch.into());
        let refused = Event::<T>::Refused { id: 0, turn: 0, signer, carrier, error };
        System::<T>::assert_last_event(refused.into());
        Ok(())
    }

    impl_benchmark_test_suite!(Pallet, crate::mock::externalities(), crate::mock::Test);
}
