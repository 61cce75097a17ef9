// Plays three games of chess from the lobby, for up to 1 CHIP each and 5 in a day.
use parlour_bots::host::{Contender, Host, Listener, Named, Source};
use parlour_bots::{purse::Purse, Level};
use parlour_client::rules::{chess, Kind};
use parlour_client::{Account, Chip, Client, SecretStore, Settings, Summary, DEFAULT_URL};
use std::sync::Arc;

#[derive(Clone)]
struct Results;

impl Listener for Results {
    async fn match_ended(&self, summary: &Summary) {
        println!("Match {}: {:?}", summary.id, summary.outcome);
    }
}

#[tokio::main]
async fn main() -> anyhow::Result<()> {
    let url = std::env::args().nth(1).unwrap_or(DEFAULT_URL.into());
    let (client, account) = (Client::connect(&url).await?, Account::dev("ferdie")?);
    let (stake_limit, warn) = (Chip::whole(1), |fault| eprintln!("{fault}"));
    let losses = "bot-losses.json".into();
    let purse = Purse::new(account.address(), stake_limit, Chip::whole(5), losses, warn);
    let bot = Contender {
        client,
        account,
        store: SecretStore::new("bot-secrets"),
        settings: Settings { stake_limit, afk_check_after: Some(60), ..Settings::default() },
        purse: Arc::new(purse),
        named: Named::new(chess::Options),
        engines: None,
        level: Level::Three,
        warn,
    };
    // Stop a service this way on SIGTERM too: a bot that is killed leaves its payments standing.
    let stopped = async { tokio::signal::ctrl_c().await.unwrap_or_default() };
    Host::new(bot, Kind::Chess, Source::Lobby, Some(3), Results).run_until(stopped).await
}
