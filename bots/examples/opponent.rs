// Offers a friendly game of Go on a small board, and lets the weakest built-in bot play it.
use parlour_bots::{decide, Level, Strength};
use parlour_client::rules::go;
use parlour_client::{Account, Bot, Chip, Client, Driver, Result, SecretStore, Settings};
use parlour_client::{Terms, DEFAULT_URL};

#[tokio::main]
async fn main() -> Result<()> {
    let url = std::env::args().nth(1).unwrap_or(DEFAULT_URL.into());
    let (client, account) = (Client::connect(&url).await?, Account::dev("ferdie")?);
    let game = go::Options { size: 9, ..Default::default() };
    let id = client.create_match(&account, Terms::new(game, Chip::ZERO)).await?;
    println!("Match {id} is open.");

    let store = SecretStore::new("bot-secrets");
    let driver = Driver::new(&client, &account, id, &store, Settings::default());
    let mut bot = Bot::new(|question| decide(question, Strength::of(Level::One)));
    let summary = driver.run(&mut bot).await?;
    println!("{:?}", summary.outcome);
    Ok(())
}
