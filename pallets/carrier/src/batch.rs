//! Taking each action of a batch in turn.

use crate::{costs, signatures::Addressee, Batch, Carried, Config, Error, Event, Pallet};
use frame_support::ensure;
use frame_support::weights::{Weight, WeightMeter};
use frame_system::RawOrigin;
use sp_runtime::{traits::Dispatchable, DispatchResult};

/// Returns the weight used.
pub(crate) fn carry<T: Config>(carrier: T::AccountId, actions: Batch, heavy: u32) -> Weight {
    let to = Addressee::<T>::new(carrier);
    let mut meter = WeightMeter::with_limit(costs::budget::<T>(&actions, heavy));
    for it in &actions {
        if let Err(error) = take::<T>(it, &to, &mut meter) {
            let (id, turn, signer, carrier) =
                (it.id, it.turn, it.signer.into(), to.carrier.clone());
            Pallet::<T>::deposit_event(Event::Refused { id, turn, signer, carrier, error });
        }
    }
    costs::checks_of::<T>(&actions).saturating_add(meter.consumed())
}

/// An action is begun only if `meter` could pay for its worst case.
pub(crate) fn take<T: Config>(
    it: &Carried,
    to: &Addressee<T>,
    meter: &mut WeightMeter,
) -> DispatchResult {
    to.check(it)?;
    let call = costs::game_call::<T>(it);
    let allowance = costs::allowance(&call);
    let worst = allowance.saturating_add(costs::surcharge::<T>());
    ensure!(meter.can_consume(worst), Error::<T>::NoRoom);

    let origin = RawOrigin::Signed(it.signer.into()).into();
    match T::RuntimeCall::from(call).dispatch(origin) {
        Ok(info) => {
            meter.consume(info.actual_weight.unwrap_or(worst).min(worst));
            Ok(())
        }
        // The engine refuses an action before it writes history or pays out.
        Err(refusal) => {
            meter.consume(allowance);
            Err(refusal.error)
        }
    }
}
