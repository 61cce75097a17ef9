//! `create`, `join` and `play`: the way to a board.

use crate::context::{find, find_new, Context};
use crate::names::Names;
use crate::play::{Choices, Review, Session};
use crate::terms::{check_off_chain, kind_named, kind_parser, TermsArgs};
use crate::{json, words};
use anyhow::{Context as _, Result};
use parlour_client::{Account, Call, Chip, Client, MatchInfo, Phase};
use parlour_rules::{Kind, MatchId};

/// Offer a match
#[derive(clap::Args)]
#[command(after_help = "Examples:
  parlour create chess --stake 5 -a alice --play
  parlour create chess --clock 10m+5s --off-chain --opponent bob -a alice
  parlour create go --size 9 --opponent house -a alice --play
  parlour create battleship --size 6 --ships 3,2,2 -a alice")]
pub struct CreateArgs {
    #[arg(value_parser = kind_parser(), ignore_case = true)]
    game: Kind,
    /// Go straight to the board, and pay the stake when an opponent agrees to it
    #[arg(long)]
    play: bool,
    /// Ask to exchange moves off chain: instant and free, but you must return as often as `play` says (chess and Go)
    #[arg(long)]
    off_chain: bool,
    #[command(flatten)]
    terms: TermsArgs,
}

pub async fn create(args: CreateArgs, context: &Context) -> Result<()> {
    let game = args.terms.game(args.game)?;
    check_off_chain(args.game, args.off_chain)?;
    let (client, account) = context.sign_in().await?;
    let terms = args.terms.terms(game, &client).await?;
    let stake = terms.stake;
    let id = client.create_match(&account, terms).await?;
    if args.off_chain {
        let asked = client.send(&account, Call::OpenChannel { id }).await;
        asked.with_context(|| format!("match {id} was created, but is not yet off chain"))?;
    }
    let invitation = match args.terms.invites_house() {
        true => "The house bot joins by itself, if it is running.".into(),
        false => {
            let is_dev = client.is_for_development().await.unwrap_or(false);
            let words = format!("play {id}{}", if is_dev { " -a NAME" } else { "" });
            format!("Your opponent joins with: {}", context.command_for_anyone(&words))
        }
    };
    context.out().hint(format!("Created match {id}. {invitation}"));
    let info = find_new(&client, id).await?;
    if !args.play {
        return report(context, &client, &account, &info).await;
    }
    let choices = Choices { stake: Some(stake), off_chain: None };
    Session::new(&mut Review::new(context, &client), account, info).run(choices).await
}

#[derive(Clone, Copy)]
enum Target {
    Id(MatchId),
    Any(Kind),
}

fn target(text: &str) -> Result<Target> {
    let target = text.parse().map(Target::Id).ok().or(kind_named(text).map(Target::Any));
    target.context("give a match's id, or chess, go, mastermind or battleship")
}

/// Join a match by its id, or one of a game at random
#[derive(clap::Args)]
#[command(after_help = "Examples:
  parlour join 7 -a bob --play
  parlour join 7 --stake 2 -a bob     counter the stake
  parlour join go --stake 1 -a bob    any open match of Go

If a match picked at random has a stake and unusual terms, you are shown them and asked. Without a
terminal, you withdraw from it.")]
pub struct JoinArgs {
    #[arg(value_name = "ID|GAME", value_parser = target)]
    target: Target,
    /// The stake that you propose [default: the creator's; at random, 0]
    #[arg(long, value_name = "CHIP")]
    stake: Option<Chip>,
    /// Go straight to the board
    #[arg(long)]
    play: bool,
}

pub async fn join(args: JoinArgs, context: &Context) -> Result<()> {
    let (client, account) = context.sign_in().await?;
    let mut review = Review::new(context, &client);
    let named = args.stake.unwrap_or_default();
    let accepted = match args.target {
        Target::Any(kind) => {
            let info = find_new(&client, client.join_random(&account, kind, named).await?).await?;
            review.after_random_join(&info, &account).await?;
            info
        }
        Target::Id(id) => {
            let info = find(&client, id).await?;
            if args.play {
                review.before_joining(&info, named).await?;
            }
            let stake = args.stake.unwrap_or(info.stake());
            client.send(&account, Call::JoinMatch { id, stake }).await?;
            info
        }
    };
    context.out().hint(format!("Joined match {}.", accepted.id));
    if !args.play {
        return report(context, &client, &account, &find_new(&client, accepted.id).await?).await;
    }
    let choices = Choices { stake: args.stake, off_chain: None };
    Session::new(&mut review, account, accepted).run(choices).await
}

async fn report(
    context: &Context,
    client: &Client,
    account: &Account,
    info: &MatchInfo,
) -> Result<()> {
    let names = Names::of(client, [info]).await;
    let seat = info.seat_of(&account.address());
    let deadlines = client.deadlines(info.id).await?;
    let object = json::of_timed_match(info, deadlines, None, &names);
    context.out().result(object, words::card(info, seat, &names));
    if info.creator.wants_channel {
        context.out().hint(words::stay_online(info.clock, deadlines));
    }
    context.out().hint(next_step(context, info, account));
    Ok(())
}

/// The `play` command for a match, with the stake that the player has already named.
pub fn next_step(context: &Context, info: &MatchInfo, account: &Account) -> String {
    let named = match (&info.phase, info.seat_of(&account.address())) {
        (Phase::Negotiating { proposals, .. }, Some(seat)) => proposals[seat],
        (Phase::Paying { paid, .. }, seat) if *paid == seat => Chip::ZERO,
        _ if info.is_unpaid() => info.stake(),
        _ => Chip::ZERO,
    };
    let stake =
        if named > Chip::ZERO { format!(" --stake {}", named.decimal()) } else { String::new() };
    format!("Next: {}", context.command(&format!("play {}{stake}", info.id)))
}

/// Play a match in this terminal, joining it if it is open
#[derive(clap::Args)]
#[command(after_help = "Examples:
  parlour play 7 -a bob               asks before paying the stake
  parlour play 7 --stake 5 -a bob     pays up to 5 CHIP without asking, on standard terms

Run it again to go on after leaving, or after a crash. Type `help` at the board for more.")]
pub struct PlayArgs {
    /// The match
    id: MatchId,
    /// The most to pay without being asked, and your proposal if this joins the match
    #[arg(long, value_name = "CHIP")]
    stake: Option<Chip>,
    /// Ask to exchange moves off chain (chess and Go)
    #[arg(long)]
    off_chain: bool,
    /// Make every move on chain, even if the opponent asks not to
    #[arg(long, conflicts_with = "off_chain")]
    on_chain: bool,
}

pub async fn play(args: PlayArgs, context: &Context) -> Result<()> {
    let (client, account) = context.sign_in().await?;
    let off_chain = (args.off_chain || args.on_chain).then_some(args.off_chain);
    let (info, mut review) = (find(&client, args.id).await?, Review::new(context, &client));
    if info.seat_of(&account.address()).is_none() {
        review.before_joining(&info, args.stake.unwrap_or_default()).await?;
    }
    Session::new(&mut review, account, info).run(Choices { stake: args.stake, off_chain }).await
}
