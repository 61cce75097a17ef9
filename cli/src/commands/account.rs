//! `parlour account`: the account that is kept in the data folder.

use crate::context::Context;
use crate::names::with_address;
use crate::{json, output, qr, text};
use anyhow::{bail, ensure, Context as _, Result};
use parlour_client::{Account, Address, Client, Error};
use parlour_club::invitations::Link;
use serde_json::json;
use std::io::{BufRead, Read};

/// How often to ask for a payment that the club has promised. It waits 8 s each time.
const ASKINGS: usize = 4;

/// Make, restore or show your own account, and join a club with it
#[derive(clap::Subcommand)]
#[command(after_help = "Examples:
  parlour account redeem 'https://club.example/#/invite/SECRET'
  parlour account show
  parlour account import --phrase-file phrase.txt

The account is kept in the data folder, and is used whenever no other is named.")]
pub enum Command {
    /// Make an account, unless you have one, and show its recovery phrase
    New,
    /// Take an invitation's CHIP, and make its club your default node
    ///
    /// This makes an account first if you have none.
    Redeem {
        /// The link, in quotes, or - to read it from standard input
        link: String,
    },
    /// Show your address and your balance
    Show {
        /// Show the recovery phrase too
        #[arg(long)]
        phrase: bool,
    },
    /// Keep the account of a recovery phrase, such as the web app's or a wallet's
    ///
    /// The phrase is asked for, or read from --phrase-file or a pipe.
    Import,
}

pub async fn run(command: Command, context: &Context) -> Result<()> {
    match command {
        Command::New => {
            let (address, phrase) = make(context)?;
            context.out().result(
                json!({ "address": address, "phrase": phrase }),
                introduction(address, &phrase, context)?,
            );
            let next = context.command("account redeem LINK");
            context.out().hint(format!("To join a club with an invitation: {next}"));
            Ok(())
        }
        Command::Redeem { link } => redeem(read_link(link)?, context).await,
        Command::Show { phrase } => show(phrase, context).await,
        Command::Import => import(context),
    }
}

fn make(context: &Context) -> Result<(Address, String)> {
    let phrase = Account::new_phrase()?;
    if !context.saved()?.keep_phrase(&phrase)? {
        return Err(occupied(context)?);
    }
    Ok((Account::from_phrase(&phrase)?.address(), phrase))
}

fn occupied(context: &Context) -> Result<anyhow::Error> {
    Ok(anyhow::anyhow!(
        "you already have an account, in {}, and it is never overwritten. For a second one, name \
         another folder with --data-dir.",
        context.saved()?.account_file().display()
    ))
}

fn introduction(address: Address, phrase: &str, context: &Context) -> Result<String> {
    let file = text::safe(&context.saved()?.account_file().display().to_string());
    Ok(format!(
        "Your new account is {address}.\nIt is kept in {file}. Its recovery phrase is:\n\n  \
         {phrase}\n\nWrite that down. Nothing else brings the account back, and whoever has it can \
         take your CHIP."
    ))
}

fn import(context: &Context) -> Result<()> {
    let (phrase, saved) = (context.signer.phrase_to_keep()?, context.saved()?);
    let address = Account::from_phrase(&phrase)?.address();
    if !saved.keep_phrase(phrase.trim())?
        && saved.account()?.is_none_or(|it| it.address() != address)
    {
        return Err(occupied(context)?);
    }
    context.out().result(json!({ "address": address }), format!("Your account is {address}."));
    Ok(())
}

fn read_link(mut text: String) -> Result<Link> {
    if text == "-" {
        text.clear();
        std::io::stdin().lock().take(4_096).read_line(&mut text).context("can't read the link")?;
    }
    text.parse()
}

async fn redeem(link: Link, context: &Context) -> Result<()> {
    let url = link.club.socket();
    let client = Client::connect(&url).await?;
    let club =
        client.club().await?.with_context(|| format!("there is no club at {}", link.club))?;
    let address = match context.has_account() {
        true => context.account()?.address(),
        false => {
            // A link that is no good leaves nothing behind.
            client.invitation(&link.secret).await?;
            let (address, phrase) = make(context)?;
            context.out().hint(introduction(address, &phrase, context)? + "\n");
            address
        }
    };

    let mut paid = client.redeem(&link.secret, &address).await;
    let is_refused =
        |paid: &Result<_, Error>, name| paid.as_ref().is_err_and(|it| it.is_refusal(name));
    let mut was_pending = false;
    for _ in 1..ASKINGS {
        if is_refused(&paid, "PaymentPending") {
            was_pending = true;
            paid = client.redeem(&link.secret, &address).await;
        }
    }
    if paid.is_ok() || is_refused(&paid, "AlreadyRedeemed") || is_refused(&paid, "PaymentPending") {
        context.saved()?.keep_node(&url)?;
    }
    let chips = match paid {
        Err(error) if was_pending && error.is_refusal("AlreadyRedeemed") => None,
        Err(error) if error.is_transient() => {
            let advice = "the club did not answer. Run this again: it never pays twice";
            return Err(anyhow::Error::from(error).context(advice));
        }
        paid => Some(paid?),
    };

    let (name, free) = (text::short(&club.name, 64), client.balance(&address).await?.free);
    context.out().result(
        json!({
            "address": address,
            "club": club.name,
            "url": url,
            "chips": chips,
            "free": free,
        }),
        format!("Welcome to {name}, which is now your default node. You have {free}."),
    );
    context.out().hint(format!(
        "Whoever holds the organiser's key can take any balance here.\n\n  {}\n  {}",
        context.command("nickname NAME"),
        context.command("create chess --opponent house --play"),
    ));
    Ok(())
}

async fn show(with_phrase: bool, context: &Context) -> Result<()> {
    let (address, url) = (context.account()?.address(), context.url()?);
    let mut object = json!({ "address": address, "url": url });
    let mut rows = vec![("Node", text::safe(&url))];
    let mut nickname = None;
    // The address and the phrase matter most when the club is gone.
    let read = async {
        let client = context.connect().await?;
        anyhow::Ok((client.profile(&address).await?, client.balance(&address).await?))
    };
    match read.await {
        Err(error) => output::warn(format!("your balance is unknown: {error}")),
        Ok((profile, balance)) => {
            let amounts = json!({ "free": balance.free, "held": balance.held });
            object = json::merge(json::merge(object, json::of_player(&profile)), amounts);
            rows.extend([
                ("Free", balance.free.to_string()),
                ("On hold", balance.held.to_string()),
            ]);
            nickname = profile.nickname;
        }
    }
    if with_phrase {
        ensure!(!context.signer.is_given(), "--phrase shows only the account in the data folder");
        let Some(phrase) = context.saved()?.phrase()? else { bail!("the account has gone") };
        rows.push(("Phrase", text::safe(&phrase)));
        object["phrase"] = phrase.into();
    }
    let rows: String = rows.iter().map(|(name, value)| format!("\n  {name:<9}{value}")).collect();
    context.out().result(object, with_address(nickname.as_deref(), address) + &rows);
    context.out().hint(qr::draw(&address.to_string()));
    Ok(())
}
