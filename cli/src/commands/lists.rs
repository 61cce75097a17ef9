//! `lobby` and `matches`.

use crate::context::Context;
use crate::names::Names;
use crate::terms::{kind_parser, seek_command};
use crate::{json, words};
use anyhow::Result;
use parlour_client::{Address, Client, MatchInfo, Shelf};
use parlour_rules::{Catalog, Kind, State};

/// List who is seeking an opponent, and the matches that are open to anyone
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  parlour lobby\n  parlour lobby go --seeks --json")]
pub struct LobbyArgs {
    /// Only this game
    #[arg(value_parser = kind_parser(), ignore_case = true)]
    game: Option<Kind>,
    /// List only the seeks. Without this, --json lists only the matches
    #[arg(long)]
    seeks: bool,
}

pub async fn lobby(args: LobbyArgs, context: &Context) -> Result<()> {
    let client = context.connect().await?;
    let account = if context.has_account() { "" } else { " -a NAME" };
    if args.seeks || !context.json {
        let is_empty = list_seeks(&client, args.game, account, context).await? == 0;
        if args.seeks {
            if is_empty {
                context.out().hint("Nobody is seeking an opponent.");
            }
            return Ok(());
        }
    }
    let mut open = Vec::new();
    for kind in State::KINDS.iter().filter(|kind| args.game.is_none_or(|game| game == **kind)) {
        open.extend(client.open_matches(*kind).await?);
    }
    list(&client, &open, None, context).await;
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

/// Returns how many there are.
async fn list_seeks(
    client: &Client,
    game: Option<Kind>,
    account: &str,
    context: &Context,
) -> Result<usize> {
    let mut seeks = client.seeks().await?;
    seeks.retain(|seek| seek.blocks_left > 0 && game.is_none_or(|it| it == seek.terms.kind()));
    let mut names = Names::default();
    for seek in &seeks {
        names.look_up(client, seek.player).await;
        let command = context.command(&format!("{}{account}", seek_command(&seek.terms)));
        let lines = format!("{}\n  Play them with: {command}\n", words::seek_card(seek, &names));
        context.out().result(json::of_seek(seek, &names), lines);
    }
    Ok(seeks.len())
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
