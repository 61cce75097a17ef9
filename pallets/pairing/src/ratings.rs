//! Whom a seek accepts.

use crate::{AccountOf, Config, GameOf};
use codec::{Decode, DecodeWithMemTracking, Encode, MaxEncodedLen};
use parlour_rules::Catalog;
use scale_info::TypeInfo;

/// How far a range must reach either side of its owner's rating.
pub const REACH: u16 = 100;

/// A rating outside these counts as the nearer of them.
pub(crate) const LOWEST: u16 = 600;
pub(crate) const HIGHEST: u16 = 3_000;

/// The most seeks that can wait on the same terms, since any two lie more than [`REACH`] apart.
pub const MAX_POOL: u32 = ((HIGHEST - LOWEST) / (REACH + 1) + 1) as u32;

/// A source of ratings.
pub trait Ratings<AccountId, Kind> {
    /// The rating of `who` in a game.
    fn rating(who: &AccountId, kind: Kind) -> u16;
}

impl<AccountId, Kind> Ratings<AccountId, Kind> for () {
    fn rating(_: &AccountId, _: Kind) -> u16 {
        LOWEST
    }
}

/// The ratings from `min` to `max`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[derive(Encode, Decode, DecodeWithMemTracking, MaxEncodedLen, TypeInfo)]
pub struct RatingRange {
    /// The lowest.
    pub min: u16,
    /// The highest.
    pub max: u16,
}

pub(crate) fn accepts(range: Option<RatingRange>, rating: u16) -> bool {
    range.is_none_or(|range| (range.min..=range.max).contains(&rating))
}

pub(crate) fn surrounds(range: Option<RatingRange>, rating: u16) -> bool {
    accepts(range, rating.saturating_sub(REACH)) && accepts(range, rating.saturating_add(REACH))
}

pub(crate) fn of<T: Config>(who: &AccountOf<T>, game: &GameOf<T>) -> u16 {
    T::Ratings::rating(who, T::Games::kind(game)).clamp(LOWEST, HIGHEST)
}
