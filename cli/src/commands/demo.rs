//! `parlour demo`: two built-in bots play one staked match.

use crate::boards::scene;
use crate::context::Context;
use crate::exit::{interrupted, Exit};
use crate::names::Names;
use crate::terms::{check_off_chain, kind_parser};
use crate::{json, output, words};
use anyhow::Result;
use indicatif::ProgressBar;
use parlour_bots::{self as bots, Level, Strength};
use parlour_client::{
    Account, Bot, Call, Chip, Client, Driver, Opponent, SecretStore, Settings, Situation, Summary,
    Terms,
};
use parlour_rules::{battleship, chess, go, mastermind, BoundedVec, Game, Kind, MatchId};
use serde_json::json;

const STAKE: Chip = Chip::whole(1);

/// Have two bots play a short staked match, as Alice and Bob on a development chain
#[derive(clap::Args)]
#[command(after_help = "Examples:
  parlour demo mastermind
  parlour demo go --level 3,1
  parlour demo chess --off-chain --json

It takes seconds on `parlour-node --dev --sealing instant`, and otherwise a block or two a move.")]
pub struct Args {
    #[arg(value_parser = kind_parser(), ignore_case = true)]
    game: Kind,
    /// Exchange the moves off chain (chess and Go)
    #[arg(long)]
    off_chain: bool,
    /// The level of both bots, 1 to 3, or of Alice's and Bob's, such as 3,1 [default: a quick pair]
    #[arg(long, value_name = "LEVEL", value_parser = levels)]
    level: Option<[Level; 2]>,
}

fn levels(text: &str) -> Result<[Level; 2]> {
    let (alices, bobs) = text.split_once(',').unwrap_or((text, text));
    Ok([alices.parse()?, bobs.parse()?])
}

fn smallest(kind: Kind) -> Game {
    match kind {
        Kind::Chess => chess::Options.into(),
        Kind::Go => go::Options { size: 9, ..Default::default() }.into(),
        Kind::Mastermind => mastermind::Options { rounds: 2, ..Default::default() }.into(),
        Kind::Battleship => {
            battleship::Options { side: 5, ships: BoundedVec::truncate_from(vec![3, 2]) }.into()
        }
    }
}

pub async fn run(args: Args, context: &Context) -> Result<()> {
    check_off_chain(args.game, args.off_chain)?;
    let client = context.connect().await?;
    let scratch = tempfile::tempdir()?;
    let store = if context.data_dir.is_some() {
        context.store()?
    } else {
        SecretStore::new(scratch.path())
    };
    let (alice, bob) = (Account::dev("alice")?, Account::dev("bob")?);

    let terms = Terms { opponent: Opponent::Unlisted, ..Terms::new(smallest(args.game), STAKE) };
    let id = client.create_match(&alice, terms).await?;
    context.out().hint(format!(
        "Two bots are playing. To follow them: {}",
        context.command_for_anyone(&format!("watch {id}"))
    ));
    let bar = output::progress(None, format!("Match {id}"));
    let settings =
        Settings { stake_limit: STAKE, off_chain: args.off_chain, ..Settings::default() };
    let seat = |account, strength| {
        play(Driver::new(&client, account, id, &store, settings.clone()), strength, bar.clone())
    };
    // Unequal bots finish sooner, and seldom draw.
    let [alices, bobs] =
        args.level.map_or([Strength::QUICK, Strength::HASTY], |it| it.map(Strength::of));
    let both = async {
        client.send(&bob, Call::JoinMatch { id, stake: STAKE }).await?;
        tokio::try_join!(seat(&alice, alices), seat(&bob, bobs))
    };
    let ended = unless_interrupted(both).await;
    bar.finish_and_clear();
    if ended.is_err() {
        abandon(&client, &bob, &alice, id).await;
    }
    let (first, second) = ended?;
    // Creating and joining came before the drivers.
    report(&client, &first, 2 + first.transactions + second.transactions, context).await;
    Ok(())
}

async fn play(
    driver: Driver,
    strength: Strength,
    bar: ProgressBar,
) -> parlour_client::Result<Summary> {
    let mut bot = Bot::new(move |question| {
        bar.set_position(question.situation.info.play().map_or(0, |play| play.turn.into()));
        bots::decide(question, strength)
    });
    driver.run(&mut bot).await
}

async fn report(client: &Client, summary: &Summary, transactions: u32, context: &Context) {
    let public = Situation { seat: None, code: None, fleet: None, ..summary.situation.clone() };
    let info = &public.info;
    let names = Names::of(client, [info]).await;
    let words = format!(
        "{}\n\n{}\n\n{}\n{} game actions took {transactions} transactions.",
        words::card(info, None, &names),
        scene::draw(&public, context.out().in_colour()).unwrap_or_default(),
        words::ending(info, summary.outcome, summary.stake, None),
        info.play().map_or(0, |play| play.turn),
    );
    context.out().result(
        json::merge(json::of_summary(summary, &names), json!({ "transactions": transactions })),
        words,
    );
}

pub async fn unless_interrupted<T>(
    work: impl std::future::Future<Output = parlour_client::Result<T>>,
) -> Result<T> {
    tokio::select! {
        ended = work => Ok(ended?),
        () = interrupted() => Err(Exit::Unfinished.because("interrupted")),
    }
}

/// Ends a match that nobody will return to, as far as the chain allows, since live ones are capped.
pub async fn abandon(client: &Client, loser: &Account, creator: &Account, id: MatchId) {
    let ending = async {
        if client.send(loser, Call::Resign { id }).await.is_err() {
            let _ = client.send(creator, Call::CancelMatch { id }).await;
        }
    };
    let _ = tokio::time::timeout(std::time::Duration::from_secs(10), ending).await;
}
