// Offers a game of chess for 1 CHIP, and plays it with random moves.
use parlour_client::rules::{chess, Legal};
use parlour_client::{Account, Ask, Bot, Chip, Client, Decision, Driver, MatchInfo, Question};
use parlour_client::{Result, SecretStore, Settings, Terms, DEFAULT_URL};

fn decide(question: &Question) -> Decision {
    match &question.ask {
        Ask::Move(Legal::Chess(legal)) => {
            let choice = legal.moves[fastrand::usize(..legal.moves.len())];
            Decision::Act(chess::Action::Move(choice).into())
        }
        Ask::Stake { theirs, limit, .. } if theirs <= limit => Decision::Stake(*theirs),
        Ask::Draw => Decision::Draw(true),
        _ => Decision::Resign,
    }
}

#[tokio::main]
async fn main() -> Result<()> {
    let url = std::env::args().nth(1).unwrap_or(DEFAULT_URL.into());
    let client = Client::connect(&url).await?;
    let (account, stake) = (Account::dev("ferdie")?, Chip::whole(1));
    let id = client.create_match(&account, Terms::new(chess::Options, stake)).await?;
    println!("Match {id} is open.");

    let settings = Settings { stake_limit: stake, follow_off_chain: true, ..Settings::default() };
    let driver = Driver::new(&client, &account, id, &SecretStore::new("bot-secrets"), settings)
        .staking_only_if(MatchInfo::is_standard);
    let summary = driver.run(&mut Bot::new(decide)).await?;
    println!("{:?}", summary.outcome);
    Ok(())
}
