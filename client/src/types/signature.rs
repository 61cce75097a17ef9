//! The signatures that off-chain play rests on.

use super::{Address, Hash};
use codec::{Decode, Encode};
use parlour_rules::MatchId;
use scale_info::TypeInfo;
use subxt_signer::sr25519;

/// A signature, encoded as the runtime's `MultiSignature`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, Decode, TypeInfo)]
#[allow(missing_docs)]
pub enum Signature {
    Ed25519([u8; 64]),
    Sr25519([u8; 64]),
}

impl Signature {
    /// Whether `signer` signed these very bytes, by the same test as the chain's.
    pub fn verify(&self, message: &[u8], signer: &Address) -> bool {
        match *self {
            Signature::Ed25519(bytes) => ed25519_zebra::VerificationKey::try_from(signer.0)
                .is_ok_and(|key| key.verify(&bytes.into(), message).is_ok()),
            Signature::Sr25519(bytes) => {
                sr25519::verify(&sr25519::Signature(bytes), message, &sr25519::PublicKey(signer.0))
            }
        }
    }
}

/// The opponent's signature as a call takes it, with the chain and the match that it is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Encode, TypeInfo)]
#[allow(missing_docs)]
pub struct Endorsement {
    pub genesis_hash: Hash,
    pub id: MatchId,
    pub signature: Signature,
}
