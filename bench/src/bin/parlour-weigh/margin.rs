//! Allowing for validators that are slower than the machine which measures.

use crate::{formula::Pallets, overhead::Overhead};
use polkadot_sdk::frame_support::weights::RuntimeDbWeight;

pub fn parse(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|it| (1.0..=10.0).contains(it)).ok_or("expected a number from 1 to 10")
}

/// Multiplies every time alike, which changes no ratio between them.
pub fn apply(
    factor: f64,
    pallets: &mut Pallets,
    overhead: &mut Overhead,
    database: &mut RuntimeDbWeight,
) {
    let formulas = pallets.values_mut().flat_map(|pallet| pallet.values_mut());
    let calls = formulas.flat_map(|it| [&mut it.base.picoseconds, &mut it.slope.picoseconds]);
    let envelopes = [&mut overhead.block, &mut overhead.extrinsic];
    let envelopes = envelopes.into_iter().flat_map(|it| [&mut it.authoring, &mut it.importing]);
    for time in calls.chain(envelopes).chain([&mut database.read, &mut database.write]) {
        *time = (*time as f64 * factor) as u64;
    }
}
