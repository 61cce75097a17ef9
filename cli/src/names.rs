//! Players' names. A nickname is only ever shown beside the whole address.

use crate::exit::Exit;
use crate::text;
use anyhow::Result;
use parlour_client::{Account, Address, Client, MatchInfo, Opponent, Phase};
use serde_json::{json, Value};
use std::collections::HashMap;

/// The nicknames that have been looked up.
#[derive(Default)]
pub struct Names(HashMap<Address, Option<String>>);

impl Names {
    pub async fn of(client: &Client, matches: impl IntoIterator<Item = &MatchInfo>) -> Names {
        let mut names = Names::default();
        for info in matches {
            names.learn(client, info).await;
        }
        names
    }

    /// A look-up that fails leaves the bare address, which is all that matters.
    pub async fn learn(&mut self, client: &Client, info: &MatchInfo) {
        let other = match info.phase {
            Phase::Open { opponent: Opponent::Only(invitee), .. } => Some(invitee),
            _ => info.challenger.as_ref().map(|player| player.account),
        };
        for who in other.into_iter().chain([info.creator.account]) {
            if !self.0.contains_key(&who) {
                self.0.extend(client.profile(&who).await.map(|profile| (who, profile.nickname)));
            }
        }
    }

    pub fn nickname(&self, who: Address) -> Option<&str> {
        self.0.get(&who)?.as_deref()
    }

    pub fn words(&self, who: Address) -> String {
        with_address(self.nickname(who), who)
    }

    pub fn json(&self, who: Address) -> Value {
        json!({ "address": who, "nickname": self.nickname(who) })
    }
}

pub fn with_address(nickname: Option<&str>, who: Address) -> String {
    nickname.map_or(who.to_string(), |nickname| format!("{} ({who})", text::safe(nickname)))
}

/// Reads an address, a development account or a nickname. A leading `@` means a nickname.
pub async fn resolve(client: &Client, who: &str) -> Result<Address> {
    if let Ok(address) = who.parse().or_else(|_| Account::dev(who).map(|account| account.address()))
    {
        return Ok(address);
    }
    let named = client.account_named(who.strip_prefix('@').unwrap_or(who)).await?;
    named.ok_or_else(|| {
        Exit::BadInput.because(format!(
            "`{}` is not an address, a development account or anyone's nickname",
            text::short(who, 60)
        ))
    })
}
