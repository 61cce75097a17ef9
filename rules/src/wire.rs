//! What a type needs in order to cross the chain's boundary.

use codec::{Decode, DecodeWithMemTracking, Encode, EncodeLike, MaxEncodedLen};
use core::fmt::Debug;
use scale_info::TypeInfo;

/// A type that can appear in a call, an event or the runtime API.
pub trait Wire:
    Clone + Debug + Eq + Encode + EncodeLike + Decode + DecodeWithMemTracking + TypeInfo + 'static
{
}

impl<T> Wire for T where
    T: Clone
        + Debug
        + Eq
        + Encode
        + EncodeLike
        + Decode
        + DecodeWithMemTracking
        + TypeInfo
        + 'static
{
}

/// A [`Wire`] type of bounded size, which can therefore be kept in storage.
pub trait Stored: Wire + MaxEncodedLen {}

impl<T: Wire + MaxEncodedLen> Stored for T {}
