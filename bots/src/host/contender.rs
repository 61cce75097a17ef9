//! A bot in one match.

use super::Named;
use crate::engines::{Engine, Pool};
use crate::{decide, purse::Purse, Level, Strength};
use anyhow::{ensure, Result};
use parlour_client::{
    Account, Call, Chip, Client, Driver, Player, Question, Reply, SecretStore, Settings, Summary,
    Update,
};
use parlour_rules::MatchId;
use std::sync::Arc;
use tokio::sync::Mutex;
use tokio::time::Instant;

/// All that a bot needs to play any number of matches.
#[derive(Clone)]
pub struct Contender {
    /// The connection to a node.
    pub client: Client,
    /// Whom it plays for.
    pub account: Account,
    /// Where its codes, fleets and transcripts are kept.
    pub store: SecretStore,
    /// How its drivers behave. Their `stake_limit` must be the purse's `max_stake`.
    pub settings: Settings,
    /// The limits of that very account.
    pub purse: Arc<Purse>,
    /// The unusual terms on which it may stake.
    pub named: Named,
    /// The engines that choose its moves, unless the built-in bot does.
    pub engines: Option<Pool>,
    /// How well the built-in bot plays.
    pub level: Level,
    /// Told of each fault that the bot outlives.
    pub warn: fn(String),
}

impl Contender {
    /// Refuses a purse that would count another's losses, or allow another stake than the drivers do.
    pub(super) fn check(&self) -> Result<()> {
        let (who, Purse { owner, max_stake, .. }) = (self.account.address(), &*self.purse);
        ensure!(*owner == who, "the bot plays for {who}, and its purse is that of {owner}");
        let limit = self.settings.stake_limit;
        ensure!(
            limit == *max_stake,
            "the bot's `stake_limit` is {limit}, and its purse's `max_stake` {max_stake}"
        );
        Ok(())
    }

    /// Plays a tournament's game to its end. Other matches are for a [`Host`](super::Host), which
    /// counts their stakes.
    pub async fn play_fixture(&self, id: MatchId) -> Result<Summary> {
        let settings = Settings { stake_limit: Chip::ZERO, ..self.settings.clone() };
        let engine = self.engines.as_ref().map(Engine::starting);
        Ok(Contender { settings, ..self.clone() }.play(id, engine).await?)
    }

    /// Stakes only on terms that are standard or named, and within the purse.
    pub(super) async fn play(
        self,
        id: MatchId,
        engine: Option<Engine>,
    ) -> parlour_client::Result<Summary> {
        let engine = engine.map(|engine| Arc::new(Mutex::new(Some(engine))));
        let (named, purse) = (self.named, self.purse);
        let ended = Driver::new(&self.client, &self.account, id, &self.store, self.settings)
            .staking_only_if(move |info| named.cover(info, &purse.owner) && purse.grants(info))
            .run(&mut Thinker { id, level: self.level, engine: engine.clone(), warn: self.warn })
            .await;
        // The next match would start another engine, were this one not back from its last search.
        if let Some(engine) = engine {
            engine.lock().await.take();
        }
        ended
    }

    /// Cancels a match unless both have paid, and says whether it needs nothing more.
    pub(super) async fn withdraw(&self, id: MatchId) -> bool {
        match self.client.match_info(id).await {
            Ok(Some(info)) if info.is_unpaid() => {
                self.client.send(&self.account, Call::CancelMatch { id }).await.is_ok()
            }
            Ok(info) => info.is_none_or(|info| info.outcome().is_some()),
            Err(_) => false,
        }
    }
}

struct Thinker {
    id: MatchId,
    level: Level,
    engine: Option<Arc<Mutex<Option<Engine>>>>,
    warn: fn(String),
}

impl Player for Thinker {
    fn ask(&mut self, question: Question, mut reply: Reply) {
        let Some(engine) = self.engine.clone() else {
            let strength = Strength::of(self.level);
            tokio::task::spawn_blocking(move || reply.send(decide(&question, strength)));
            return;
        };
        let asked = Instant::now();
        tokio::spawn(async move {
            let Some(engine) = &mut *engine.lock().await else { return };
            if let Some(decision) = engine.decide(question, asked, &mut reply).await {
                reply.send(decision);
            }
        });
    }

    fn update(&mut self, update: &Update) {
        match update {
            Update::Refused(error) => (self.warn)(format!("match {}: {error}", self.id)),
            Update::Disconnected => {
                (self.warn)(format!("match {}: the node is out of reach", self.id))
            }
            _ => {}
        }
    }
}
