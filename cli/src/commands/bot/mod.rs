//! `parlour bot`: finds matches for a built-in bot or an engine, and plays them.

mod host;
mod seat;

use crate::context::Context;
use crate::engines::{Protocol, Setup};
use crate::terms::{check_off_chain, kind_parser, TermsArgs};
use anyhow::{ensure, Context as _, Result};
use parlour_client::{Chip, Settings};
use parlour_rules::Kind;
use std::time::Duration;

/// The blocks that a bot waits before it starts an AFK check. The house's guests get longer.
const PATIENCE: u32 = 60;
const HOUSE_PATIENCE: u32 = 600;

/// Let a built-in bot or an engine play for your account
#[derive(clap::Args)]
#[command(after_help = "Examples:
  parlour bot chess --max-stake 10 -a bob                 accept invitations and open matches
  parlour bot go --offer --size 9 --stake 1 -a bob        offer matches instead
  parlour bot chess --uci stockfish --matches 1 -a bob
  parlour bot go --gtp 'gnugo --mode gtp --chinese-rules --positional-superko' -a bob

A bot first takes up the account's unfinished matches of its game.")]
pub struct Args {
    #[arg(value_parser = kind_parser(), ignore_case = true)]
    game: Kind,
    /// The most to stake on one match [default: the stake that it offers, or 0]
    #[arg(long, value_name = "CHIP")]
    max_stake: Option<Chip>,
    /// Stop after so many matches have been played
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    matches: Option<u32>,
    /// Offer matches on the terms below, instead of accepting other players'
    #[arg(long)]
    offer: bool,
    /// Accept invitations only, and play many at once
    #[arg(long, conflicts_with = "offer")]
    house: bool,
    /// Ask to exchange moves off chain. A bot always agrees when its opponent asks
    #[arg(long)]
    off_chain: bool,
    /// Seat a chess engine that speaks UCI
    #[arg(long, value_name = "COMMAND")]
    uci: Option<String>,
    /// Seat a Go engine that speaks GTP
    #[arg(long, value_name = "COMMAND")]
    gtp: Option<String>,
    /// The time that an engine gets for a move, if the clock allows as much
    #[arg(long, value_name = "SECONDS", default_value = "1", value_parser = seconds)]
    move_time: Duration,
    #[command(flatten)]
    terms: TermsArgs,
}

fn seconds(text: &str) -> Result<Duration> {
    let seconds = text
        .strip_suffix('s')
        .unwrap_or(text)
        .parse()
        .ok()
        .filter(|seconds| (0.001..=86_400.0).contains(seconds));
    seconds.map(Duration::from_secs_f64).context("write a number of seconds from 0.001 to 86400")
}

impl Args {
    fn engine(&self) -> Result<Option<Setup>> {
        ensure!(self.uci.is_none() || self.game == Kind::Chess, "--uci seats a chess engine");
        ensure!(self.gtp.is_none() || self.game == Kind::Go, "--gtp seats a Go engine");
        let named = self
            .uci
            .clone()
            .map(|uci| (Protocol::Uci, uci))
            .or(self.gtp.clone().map(|gtp| (Protocol::Gtp, gtp)));
        Ok(named.map(|(protocol, command)| Setup { protocol, command, move_time: self.move_time }))
    }

    fn settings(&self) -> Result<Settings> {
        check_off_chain(self.game, self.off_chain)?;
        ensure!(
            self.offer || self.terms == TermsArgs::default(),
            "a match's terms go with --offer; to limit the stake, use --max-stake"
        );
        let offered = self.terms.stake.unwrap_or_default();
        let stake_limit = self.max_stake.unwrap_or(offered);
        ensure!(offered <= stake_limit, "--stake is above --max-stake");
        Ok(Settings {
            stake_limit,
            off_chain: self.off_chain,
            follow_off_chain: true,
            afk_check_after: Some(if self.house { HOUSE_PATIENCE } else { PATIENCE }),
            ..Settings::default()
        })
    }
}

pub async fn run(args: Args, context: &Context) -> Result<()> {
    let (engine, settings, game) = (args.engine()?, args.settings()?, args.terms.game(args.game)?);
    if let Some(engine) = &engine {
        engine.try_out().await?;
    }
    let (client, account) = context.sign_in().await?;
    let source = match (args.offer, args.house) {
        (true, _) => host::Source::Offers(args.terms.terms(game, &client).await?),
        (_, true) => host::Source::Invitations,
        _ => host::Source::Lobby,
    };
    let seat = seat::Seat { client, account, store: context.store()?, settings, engine };
    host::Host::new(seat, args.game, source, args.matches, context.out()).run().await
}
