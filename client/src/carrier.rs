//! A node's carrier, which sends players' game actions and pays for them. `docs/carrier.md` gives
//! the protocol.

use crate::node::{Anchor, Bytes, Rpc};
use crate::{Account, Address, Chip, Client, Error, Hash, Result};
use codec::Encode;
use parlour_rules::{carried::Carried, Action, MatchId};
use serde::{de::Error as _, de::IgnoredAny, Deserialize, Deserializer};
use subxt::rpcs::client::rpc_params;

/// What a carrier says of itself.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Carrier {
    /// The account that pays.
    pub account: Address,
    /// The most that it spends on one match in a day.
    #[serde(deserialize_with = "units")]
    pub match_budget: Chip,
    /// The most that it spends in a day.
    #[serde(deserialize_with = "units")]
    pub day_budget: Chip,
    /// What is left of that today.
    #[serde(deserialize_with = "units")]
    pub day_left: Chip,
}

fn units<'a, D: Deserializer<'a>>(from: D) -> Result<Chip, D::Error> {
    String::deserialize(from)?.parse().map(Chip).map_err(D::Error::custom)
}

impl Client {
    /// The node's carrier. None if it has none, or one that can't work for now.
    pub async fn carrier(&self) -> Result<Option<Carrier>> {
        offer(&self.node.head().await?.rpc).await
    }
}

pub(crate) async fn offer(rpc: &Rpc) -> Result<Option<Carrier>> {
    match rpc.request("carrier_offer", rpc_params![]).await {
        Err(Error::Node(_)) => Ok(None),
        offer => offer,
    }
}

/// Success says only that the carrier claims to have taken the first.
pub(crate) async fn hand_in(rpc: &Rpc, first: &Carried, next: Option<&Carried>) -> Result<()> {
    let first = Bytes(first.encode());
    let params = match next {
        Some(next) => rpc_params![first, Bytes(next.encode())],
        None => rpc_params![first],
    };
    rpc.request("carrier_send", params).await.map(|IgnoredAny| ())
}

/// An action that is valid only soon after `at`, on a fork that has that block, and from `carrier`.
pub(crate) fn sign(
    by: &Account,
    (id, turn, action): (MatchId, u32, Action),
    genesis: &Hash,
    at: Anchor,
    carrier: Address,
) -> Carried {
    let (anchor, signer) = (at.number, by.address().0);
    let unsigned = Carried { id, turn, action, anchor, signer, signature: [0; 64] };
    let message = unsigned.message(genesis, &at.hash, &carrier.0);
    Carried { signature: by.keypair().sign(&message).0, ..unsigned }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Signature;
    use codec::DecodeAll;
    use serde_json::Value;

    fn bytes(hex: &Value) -> Vec<u8> {
        hex::decode(&hex.as_str().unwrap()[2..]).unwrap()
    }

    #[test]
    fn an_action_is_signed_and_encoded_as_the_vectors_say() {
        let vectors = include_str!("../../docs/vectors/carried.json");
        let vectors: Value = serde_json::from_str(vectors).unwrap();
        let genesis = bytes(&vectors["genesis_hash"]).try_into().unwrap();
        let carrier = Address(bytes(&vectors["carrier"]).try_into().unwrap());
        let (alice, cases) = (Account::dev("alice").unwrap(), vectors["cases"].as_array().unwrap());
        assert_eq!(cases.len(), 4);
        for case in cases {
            let number = |name: &str| case[name].as_u64().unwrap();
            let action = Action::decode_all(&mut &*bytes(&case["action"])).unwrap();
            let hash = bytes(&case["anchor_hash"]).try_into().unwrap();
            let at = Anchor { number: number("anchor") as u32, hash };
            let ours =
                sign(&alice, (number("id"), number("turn") as u32, action), &genesis, at, carrier);
            let message = bytes(&case["message"]);
            assert!(Signature::Sr25519(ours.signature).verify(&message, &alice.address()));
            let signature = bytes(&case["signature"]).try_into().unwrap();
            assert_eq!(Carried { signature, ..ours }.encode(), bytes(&case["carried"]));
        }
    }
}
