//! `lobby` and `matches`.

use crate::context::Context;
use crate::names::Names;
use crate::terms::kind_parser;
use crate::{json, words};
use anyhow::Result;
use parlour_client::{Address, Client, MatchInfo, Shelf};
use parlour_rules::{Catalog, Kind, State};

/// List the matches that are open to anyone
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  parlour lobby\n  parlour lobby go --json")]
pub struct LobbyArgs {
    /// Only this game
    #[arg(value_parser = kind_parser(), ignore_case = true)]
    game: Option<Kind>,
}

pub async fn lobby(args: LobbyArgs, context: &Context) -> Result<()> {
    let client = context.connect().await?;
    let mut open = Vec::new();
    for kind in State::KINDS.iter().filter(|kind| args.game.is_none_or(|game| game == **kind)) {
        open.extend(client.open_matches(*kind).await?);
    }
    list(&client, &open, None, context).await;
    let account = if context.has_account() { "" } else { " -a NAME" };
    context.out().hint(match open.first() {
        Some(info) => {
            format!("Join with: {}", context.command(&format!("play {}{account}", info.id)))
        }
        None => {
            let game = words::kind(args.game.unwrap_or(Kind::Chess));
            format!(
                "No match is open. Offer one with: {}",
                context.command(&format!("create {game} --play{account}"))
            )
        }
    });
    Ok(())
}

/// List a player's invitations, and their live and finished matches
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  parlour matches -a alice\n  parlour matches bob --live")]
pub struct MatchesArgs {
    /// An address, a nickname or a development account [default: you]
    who: Option<String>,
    /// Leave the finished ones out
    #[arg(long)]
    live: bool,
}

pub async fn matches(args: MatchesArgs, context: &Context) -> Result<()> {
    let client = context.connect().await?;
    let who = context.player(&client, args.who.as_deref()).await?;
    let mut found = Vec::new();
    for shelf in
        [Shelf::Invited, Shelf::Live].into_iter().chain((!args.live).then_some(Shelf::Finished))
    {
        found.extend(client.matches_of(&who, shelf).await?);
    }
    let user = args.who.is_none().then_some(who);
    list(&client, &found, user, context).await;
    match found.first() {
        None => context.out().hint("There are no matches."),
        Some(info) if user.is_some() && info.outcome().is_none() => {
            context.out().hint(format!("Next: {}", context.command(&format!("play {}", info.id))));
        }
        Some(_) => {}
    }
    Ok(())
}

async fn list(client: &Client, matches: &[MatchInfo], user: Option<Address>, context: &Context) {
    let names = Names::of(client, matches).await;
    for info in matches {
        let seat = user.and_then(|user| info.seat_of(&user));
        let standing = words::standing(info, seat) + &words::clocks(info, seat);
        let lines = format!("{}\n  {standing}\n", words::card(info, seat, &names));
        context.out().result(json::of_match(info, &names), lines);
    }
}
