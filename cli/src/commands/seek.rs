//! `seek` and `withdraw`: waiting for whoever wants the same terms.

use crate::context::Context;
use crate::exit::{interrupted, Exit};
use crate::names::Names;
use crate::play::{Choices, Review, Session};
use crate::terms::{kind_parser, rating_range, TermsArgs};
use crate::{json, output, words};
use anyhow::Result;
use parlour_client::{Account, Client, Error, MatchInfo, Pairing, RatingRange, Seeker};
use parlour_client::{SeekId, SeekInfo, SeekTerms, SeekUpdate, Shelf};
use parlour_rules::Kind;
use std::future::Future;
use std::time::Duration;
use tokio::time::timeout;

/// How long a withdrawal may take to be final, before the player is told that it may have failed.
const FAREWELL: Duration = Duration::from_secs(20);

/// Play whoever wants the same terms, as soon as there is somebody
#[derive(clap::Args)]
#[command(after_help = "Examples:
  parlour seek chess --clock 5+3 --stake 1 -a alice
  parlour seek go --size 9 --ratings 1300-1700 -a bob

The stake is held while you wait, and paid when you are paired. A toss decides who starts. Ctrl-C
withdraws the seek. After a crash, the same command takes up the seek or the match that it made.")]
#[command(mut_args(|arg| match arg.get_id().as_str() {
    "opponent" | "unlisted" | "first" => arg.hide(true),
    _ => arg,
}))]
pub struct SeekArgs {
    #[arg(value_parser = kind_parser(), ignore_case = true)]
    game: Kind,
    /// Meet only players with these ratings, which must reach 100 either side of yours
    #[arg(long, value_name = "MIN-MAX", value_parser = rating_range)]
    ratings: Option<RatingRange>,
    /// Exchange moves off chain: instant and free, but you must return as often as `play` says (chess and Go)
    #[arg(long)]
    off_chain: bool,
    #[command(flatten)]
    terms: TermsArgs,
}

pub async fn seek(args: SeekArgs, context: &Context) -> Result<()> {
    let terms = args.terms.sought(args.game, args.off_chain)?;
    let (client, account) = context.sign_in().await?;
    let seeker = Seeker::open(&client, &account, terms.clone(), &context.store()?).await?;
    let (held, deposit) = (terms.stake, client.match_deposit().await?);
    context.out().hint(format!(
        "Seeking {}\n{}\nThe game is rated. The seek holds {held}, and the match's deposit of {deposit}.",
        words::sought(&terms),
        words::seek_terms(&terms, args.ratings),
    ));
    let (seeker, client) = (seeker.among(args.ratings), &client);
    let mut search = Search { context, client, account, terms, seeker, waiting: None };
    let mut review = Review::new(context, client);
    let (since, _) = client.heights().await?;
    while let Some(pairing) = search.until_paired().await? {
        if let Err(away) = review.after_waiting(&pairing.info, &search.account, since).await {
            return search.close(Err(away));
        }
        let choices = Choices { stake: None, off_chain: Some(search.terms.off_chain) };
        let mut session = Session::new(&mut review, search.account.clone(), pairing.info.clone());
        tokio::select! {
            biased;
            () = search.seeker.undone(&pairing) => {
                let id = pairing.info.id;
                context.out().say(format!("A fork has undone match {id}. The seek goes on."));
            }
            played = session.run(choices) => match played {
                // The connection broke on the way to the board, and the seeker waits that out.
                Err(error) if error.downcast_ref().is_some_and(Error::is_transient) => {
                    output::warn(error)
                }
                played => return search.close(played),
            },
        }
    }
    Ok(())
}

struct Search<'a> {
    context: &'a Context,
    client: &'a Client,
    account: Account,
    terms: SeekTerms,
    seeker: Seeker,
    /// The seek as it was last seen to wait.
    waiting: Option<SeekInfo>,
}

impl Search<'_> {
    /// Nothing if the player has withdrawn.
    async fn until_paired(&mut self) -> Result<Option<Pairing>> {
        let out = self.context.out();
        loop {
            let pairing = match self.find().await {
                Some(Ok(pairing)) => pairing,
                Some(Err(error)) => {
                    return match self.withdraw().await {
                        Ok(()) => Err(error.into()),
                        Err(unfinished) => Err(unfinished.context(error.to_string())),
                    };
                }
                None => {
                    self.withdraw().await?;
                    let object = json::of_withdrawal(&self.terms, self.waiting.as_ref());
                    out.result(object, "Withdrew the seek. Nothing is on hold for it.");
                    return Ok(None);
                }
            };
            let (info, id) = (&pairing.info, pairing.info.id);
            match (pairing.is_inherited, info.outcome()) {
                (false, _) => out.hint(format!("Paired: match {id} has begun.")),
                (true, None) => {
                    out.say(format!("Taking up match {id}, which your last seek made."))
                }
                (true, Some(_)) => {
                    let ending = words::standing(info, info.seat_of(&self.account.address()));
                    out.say(format!("Your last seek made match {id}, which is over. {ending}"));
                    self.seeker.forget()?;
                    continue;
                }
            }
            return Ok(Some(pairing));
        }
    }

    /// Nothing if it is interrupted.
    async fn find(&mut self) -> Option<parlour_client::Result<Pairing>> {
        let (out, mut names) = (self.context.out(), Names::default());
        names.look_up(self.client, self.account.address()).await;
        let tell = |update| match update {
            SeekUpdate::Waiting(seek) => {
                let words = "Waiting for an opponent. Ctrl-C withdraws the seek.";
                out.result(json::of_seek(&seek, &names), words);
                self.waiting = Some(seek);
            }
            SeekUpdate::Delayed(error) => output::warn(format!("{error}. Trying again.")),
            _ => {}
        };
        tokio::select! {
            biased;
            () = interrupted() => None,
            found = self.seeker.find(tell) => Some(found),
        }
    }

    async fn withdraw(&mut self) -> Result<()> {
        let withdrawal = self.seeker.withdraw();
        conclude(self.context, self.client, withdrawal).await
    }

    /// The note stays only if the player may not know how the match stands.
    fn close(&mut self, played: Result<()>) -> Result<()> {
        let has_left = |error| matches!(Exit::of(error), Exit::Unfinished);
        if played.as_ref().err().is_none_or(has_left) && !crate::exit::is_terminating() {
            self.seeker.forget()?;
        }
        played
    }
}

/// Fails unless a withdrawal is certain to have left no seek and no match in play.
async fn conclude(
    context: &Context,
    client: &Client,
    withdrawal: impl Future<Output = parlour_client::Result<Option<Pairing>>>,
) -> Result<()> {
    let why = match timeout(FAREWELL, withdrawal).await {
        Ok(Ok(None)) => return Ok(()),
        Ok(Ok(Some(Pairing { info, .. }))) => return Err(too_late(context, client, &info).await),
        Ok(Err(error)) => error.to_string(),
        Err(_) => format!("no final block showed it in {} s", FAREWELL.as_secs()),
    };
    Err(Exit::Unfinished.because(format!(
        "The withdrawal is not certain: {why}. The seek may still start a match.\n\
        Withdraw it, and see your matches, with: {}",
        context.command("withdraw")
    )))
}

async fn too_late(context: &Context, client: &Client, info: &MatchInfo) -> anyhow::Error {
    let names = Names::of(client, [info]).await;
    context.out().result(json::of_match(info, &names), words::title(info));
    if info.outcome().is_some() {
        let (id, ending) = (info.id, words::standing(info, None));
        return Exit::Refused
            .because(format!("the seek had made match {id}, which is over. {ending}"));
    }
    Exit::Unfinished.because(format!(
        "Too late to withdraw: you were paired, your stake of {} is paid, and the clocks of match {} run.\n\
        Play it with: {}",
        info.stake(),
        info.id,
        context.command(&format!("play {}", info.id))
    ))
}

/// Withdraw a seek that was left behind, and get back what it holds
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  parlour withdraw -a alice\n  parlour withdraw 3 -a alice")]
pub struct WithdrawArgs {
    /// The seek's number, as `lobby` shows it [default: all of yours]
    seek: Option<SeekId>,
}

pub async fn withdraw(args: WithdrawArgs, context: &Context) -> Result<()> {
    let (client, account) = context.sign_in().await?;
    let (out, who) = (context.out(), account.address());
    let mut seeks = client.seeks_of(&who).await?;
    seeks.retain(|seek| args.seek.is_none_or(|id| id == seek.id));
    let mut faults = Vec::new();
    for seek in &seeks {
        match conclude(context, &client, client.withdraw_seek(&account, seek)).await {
            Ok(()) => out.result(
                json::of_withdrawal(&seek.terms, Some(seek)),
                format!("Withdrew seek {}: {}.", seek.id, words::sought(&seek.terms)),
            ),
            Err(fault) => faults.push(fault.to_string()),
        }
    }
    if !faults.is_empty() {
        return Err(Exit::Unfinished.because(faults.join("\n")));
    }
    // A seek that is gone may have been paired.
    for info in client.matches_of(&who, Shelf::Live).await?.iter().filter(|it| !it.is_unpaid()) {
        let command = context.command(&format!("play {}", info.id));
        out.say(format!("{} is in play. Go to it with: {command}", words::title(info)));
    }
    match args.seek {
        Some(id) if seeks.is_empty() => {
            Err(Exit::Refused.because(format!("you have no seek {id}")))
        }
        None if seeks.is_empty() => {
            out.hint("You have no seek.");
            Ok(())
        }
        _ => Ok(()),
    }
}
