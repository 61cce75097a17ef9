//! Balances, nicknames and ratings.

use crate::context::Context;
use crate::names::with_address;
use crate::terms::kind_parser;
use crate::{json, words};
use anyhow::Result;
use parlour_client::{Call, Chip, Client, Profile, Rating};
use parlour_rules::Kind;
use serde_json::json;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Show what an account can spend, and what it has on hold
    #[command(after_help = "Examples:\n  parlour balance -a alice\n  parlour balance bob")]
    Balance {
        /// An address, a nickname or a development account [default: you]
        who: Option<String>,
    },
    /// List a game's players, the best first
    #[command(after_help = "Example:\n  parlour leaderboard chess --top 10")]
    Leaderboard {
        #[arg(value_parser = kind_parser(), ignore_case = true)]
        game: Kind,
        /// Only so many
        #[arg(long, value_name = "N")]
        top: Option<usize>,
    },
    /// Show a player's rating and record in each game
    #[command(after_help = "Examples:\n  parlour profile -a alice\n  parlour profile @Magnus")]
    Profile {
        /// An address, a nickname or a development account [default: you]
        who: Option<String>,
    },
    /// Take a nickname, for a deposit, or give yours up
    #[command(
        after_help = "Examples:\n  parlour nickname Magnus -a alice\n  parlour nickname --clear -a alice"
    )]
    Nickname {
        #[arg(required_unless_present = "clear")]
        name: Option<String>,
        /// Give it up, and get the deposit back
        #[arg(long, conflicts_with = "name")]
        clear: bool,
    },
}

pub async fn run(command: Command, context: &Context) -> Result<()> {
    let client = context.connect().await?;
    let profile_of = async |who: Option<String>| {
        anyhow::Ok(client.profile(&context.player(&client, who.as_deref()).await?).await?)
    };
    match command {
        Command::Balance { who } => balance(&client, profile_of(who).await?, context).await?,
        Command::Leaderboard { game, top } => {
            leaderboard(&client.leaderboard(game).await?, top, context)
        }
        Command::Profile { who } => show(&profile_of(who).await?, context),
        Command::Nickname { name, .. } => {
            let account = context.account()?;
            client
                .send(
                    &account,
                    name.map_or(Call::ClearNickname, |nickname| Call::SetNickname { nickname }),
                )
                .await?;
            let profile = client.profile(&account.address()).await?;
            context
                .out()
                .result(json::of_player(&profile), format!("You are now {}.", name_of(&profile)));
        }
    }
    Ok(())
}

fn name_of(profile: &Profile) -> String {
    with_address(profile.nickname.as_deref(), profile.account)
}

async fn balance(client: &Client, profile: Profile, context: &Context) -> Result<()> {
    let balance = client.balance(&profile.account).await?;
    context.out().result(
        json::merge(
            json::of_player(&profile),
            json!({ "free": balance.free.decimal(), "held": balance.held.decimal() }),
        ),
        format!("{}\n  Free     {}\n  On hold  {}", name_of(&profile), balance.free, balance.held),
    );
    if balance.held > Chip::ZERO {
        context.out().hint("Stakes and deposits are on hold.\nA finished match keeps its deposit there for 30 days.");
    }
    Ok(())
}

const COLUMNS: &str = "Rating   Won Drawn  Lost";
const FOOTNOTE: &str = "? marks a provisional rating, which rests on few matches.";

fn figures(Rating { standing, provisional, .. }: &Rating) -> String {
    let mark = if *provisional { '?' } else { ' ' };
    format!(
        "{:>5}{mark} {:>5} {:>5} {:>5}",
        standing.rating, standing.wins, standing.draws, standing.losses
    )
}

fn leaderboard(players: &[Profile], top: Option<usize>, context: &Context) {
    if players.is_empty() {
        return context.out().hint("Nobody has finished a rated match of this game yet.");
    }
    context.out().hint(format!("Rank  {COLUMNS}  Player"));
    let rated = players.iter().filter_map(|profile| Some((profile, profile.ratings.first()?)));
    for ((profile, rating), rank) in rated.take(top.unwrap_or(usize::MAX)).zip(1u64..) {
        let player = json::merge(json::of_player(profile), json!({ "rank": rank }));
        context.out().result(
            json::merge(player, json::of_rating(rating)),
            format!("{rank:>4}  {}  {}", figures(rating), name_of(profile)),
        );
    }
    context.out().hint(FOOTNOTE);
}

fn show(profile: &Profile, context: &Context) {
    let ratings: Vec<_> = profile.ratings.iter().map(json::of_rating).collect();
    let rows: String = profile
        .ratings
        .iter()
        .map(|rating| format!("{:<12}{}\n", words::kind(rating.kind), figures(rating)))
        .collect();
    context.out().result(
        json::merge(json::of_player(profile), json!({ "ratings": ratings })),
        format!("{}\n{:<12}{COLUMNS}\n{rows}{FOOTNOTE}", name_of(profile), "Game"),
    );
}
