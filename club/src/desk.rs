//! The JSON-RPC methods that the club answers itself.

use crate::folder::{games, Folder, Key};
use crate::invitations::{Cashier, Refusal};
use anyhow::Result;
use axum::body::Bytes;
use parlour_bots::Level;
use parlour_client::{club::game_name, Address, Chip};
use serde_json::{json, Map, Value};
use std::sync::Arc;

/// The version of `club_info`'s answer.
const VERSION: u32 = 1;

pub const METHODS: [&str; 4] = ["club_info", "club_chainSpec", "club_invitation", "club_redeem"];

pub enum Question {
    Info,
    Spec,
    Invitation(String),
    Redeem(String, Address),
}

impl Question {
    /// None for a method that is not the desk's. An error says what the parameters should be.
    pub fn read(method: &str, params: &str) -> Option<Result<Question, &'static str>> {
        Some(match method {
            "club_info" => Ok(Question::Info),
            "club_chainSpec" => Ok(Question::Spec),
            "club_invitation" => serde_json::from_str(params)
                .map(|(secret,)| Question::Invitation(secret))
                .or(Err("club_invitation takes an invitation's secret.")),
            "club_redeem" => serde_json::from_str(params)
                .map(|(secret, to)| Question::Redeem(secret, to))
                .or(Err("club_redeem takes an invitation's secret and an SS58 address.")),
            _ => return None,
        })
    }

    pub fn tries_invitation(&self) -> bool {
        matches!(self, Question::Invitation(_) | Question::Redeem(..))
    }
}

pub struct Desk {
    info: String,
    pub spec: Bytes,
    cashier: Arc<Cashier>,
}

impl Desk {
    /// All of `club_info` that the folder knows.
    pub fn describe(folder: &Folder, name: &str, house_stake: Chip) -> Result<Value> {
        let (mut house, mut levels) = (Map::new(), Map::new());
        for kind in games() {
            let bot = folder.account(Key::House(kind))?;
            house.insert(game_name(kind), json!(bot.address()));
            levels.insert(game_name(kind), json!(Level::ALL.map(|it| it.account(&bot).address())));
        }
        Ok(json!({
            "version": VERSION,
            "name": name,
            "organiser": folder.account(Key::Organiser)?.address(),
            "house": house,
            "house_levels": levels,
            "house_stake": house_stake,
        }))
    }

    pub fn new(info: Value, spec: String, cashier: Arc<Cashier>) -> Desk {
        Desk { info: info.to_string(), spec: spec.into(), cashier }
    }

    /// The answer, in JSON.
    pub async fn answer(&self, question: Question) -> Result<String, Refusal> {
        let chips = match question {
            Question::Info => return Ok(self.info.clone()),
            Question::Spec => return Ok(String::from_utf8_lossy(&self.spec).into_owned()),
            Question::Invitation(secret) => self.cashier.worth(secret).await?,
            Question::Redeem(secret, to) => self.cashier.redeem(secret, to).await?,
        };
        Ok(json!({ "chips": chips }).to_string())
    }
}
