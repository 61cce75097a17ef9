//! A bot in one match.

use crate::bots::{self, Strength};
use crate::engines::{Engine, Setup};
use crate::output;
use parlour_client::{
    Account, Client, Driver, Player, Question, Reply, SecretStore, Settings, Summary, Update,
};
use parlour_rules::MatchId;
use std::sync::Arc;
use tokio::sync::Mutex;

/// All that a bot needs to play any number of matches.
#[derive(Clone)]
pub struct Seat {
    pub client: Client,
    pub account: Account,
    pub store: SecretStore,
    pub settings: Settings,
    pub engine: Option<Setup>,
}

impl Seat {
    pub async fn play(self, id: MatchId) -> parlour_client::Result<Summary> {
        let engine = self.engine.map(|setup| Arc::new(Mutex::new(Engine::new(setup))));
        Driver::new(&self.client, &self.account, id, &self.store, self.settings)
            .run(&mut Thinker { id, engine })
            .await
    }
}

struct Thinker {
    id: MatchId,
    engine: Option<Arc<Mutex<Engine>>>,
}

impl Player for Thinker {
    fn ask(&mut self, question: Question, mut reply: Reply) {
        let Some(engine) = self.engine.clone() else {
            tokio::task::spawn_blocking(move || {
                reply.send(bots::decide(&question, Strength::FULL))
            });
            return;
        };
        tokio::spawn(async move {
            let thinking = async { engine.lock().await.decide(question).await };
            let decision =
                tokio::select! { decision = thinking => decision, () = reply.withdrawn() => None };
            if let Some(decision) = decision {
                reply.send(decision);
            }
        });
    }

    fn update(&mut self, update: &Update) {
        match update {
            Update::Refused(error) => output::warn(format!("match {}: {error}", self.id)),
            Update::Disconnected => {
                output::warn(format!("match {}: the node is out of reach", self.id))
            }
            _ => {}
        }
    }
}
