//! What a club answers besides its node's methods. `docs/club-port.md` specifies them.

use crate::{Address, Chip, Client, Error, Result};
use parlour_rules::Kind;
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::collections::BTreeMap;

/// The JSON-RPC code of a club's refusal, whose `data` is the name of an [`Error::Refused`].
pub const REFUSED: i32 = 8000;

/// A club, as it describes itself.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Club {
    /// The organiser's own text.
    pub name: String,
    /// The account that held the sudo key when the club was made.
    pub organiser: Address,
    /// The strongest house bots, by the names of their games in lower case.
    pub house: BTreeMap<String, Address>,
    /// Each game's house bots, the weakest first.
    pub house_levels: BTreeMap<String, Vec<Address>>,
    /// The id of its node among peers.
    pub peer: String,
}

impl Club {
    /// The house bot for a game, at a level from 1.
    pub fn house_bot(&self, kind: Kind, level: u8) -> Option<Address> {
        self.house_levels.get(&game_name(kind))?.get(usize::from(level.checked_sub(1)?)).copied()
    }
}

/// A game's name among a club's house bots.
pub fn game_name(kind: Kind) -> String {
    format!("{kind:?}").to_lowercase()
}

#[derive(Deserialize)]
struct Worth {
    chips: Chip,
}

impl Client {
    /// The club that this connection goes through. None for a plain node.
    pub async fn club(&self) -> Result<Option<Club>> {
        match self.request("club_info", &[]).await {
            Err(Error::Node(why)) if why.starts_with("Method not found") => Ok(None),
            club => club.map(Some),
        }
    }

    /// What an invitation would pay a newcomer. To ask spends nothing.
    pub async fn invitation(&self, secret: &str) -> Result<Chip> {
        Ok(self.request::<Worth>("club_invitation", &[json!(secret)]).await?.chips)
    }

    /// Has the club pay what an invitation is worth, and waits until a block has the payment. It is
    /// safe to ask again: an account that has been paid is refused with `AlreadyRedeemed`.
    pub async fn redeem(&self, secret: &str, to: &Address) -> Result<Chip> {
        Ok(self.request::<Worth>("club_redeem", &[json!(secret), json!(to)]).await?.chips)
    }
}
