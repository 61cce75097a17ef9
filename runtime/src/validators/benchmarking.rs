//! Benchmarks of choosing and reviewing validators.

use super::{Call, Chosen, Config, Pallet, MAX_VALIDATORS};
use alloc::vec::Vec;
use codec::Decode;
use frame_benchmarking::v2::*;
use frame_support::traits::Get;
use frame_system::RawOrigin;
use pallet_session::{NextKeys, QueuedKeys, ShouldEndSession};
use polkadot_sdk::*;
use sp_runtime::traits::TrailingZeroInput;

fn with_keys<T: Config>(count: u32) -> Vec<(T::AccountId, T::Keys)> {
    let validator = |index| {
        let who: T::AccountId = account("validator", index, 0);
        let keys = T::Keys::decode(&mut TrailingZeroInput::zeroes()).expect("any bytes are keys");
        NextKeys::<T>::insert(&who, &keys);
        (who, keys)
    };
    (0..count).map(validator).collect()
}

#[benchmarks]
mod benchmarks {
    use super::*;

    #[benchmark]
    fn set_validators(v: Linear<1, MAX_VALIDATORS>) {
        let accounts: Vec<_> = with_keys::<T>(v).into_iter().map(|(who, _)| who).collect();

        #[extrinsic_call]
        _(RawOrigin::Root, accounts);

        assert_eq!(Chosen::<T>::decode_len(), Some(v as usize));
    }

    #[benchmark]
    fn review() -> Result<(), BenchmarkError> {
        let roster = with_keys::<T>(MAX_VALIDATORS);
        let accounts = roster.iter().map(|(who, _)| who.clone()).collect();
        Pallet::<T>::set_validators(RawOrigin::Root.into(), accounts)?;
        QueuedKeys::<T>::put(roster);
        let ends;

        #[block]
        {
            ends = Pallet::<T>::should_end_session(T::ReviewPeriod::get());
        }

        assert!(!ends);
        Ok(())
    }
}
