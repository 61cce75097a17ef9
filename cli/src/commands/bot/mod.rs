//! `parlour bot`: finds matches for a built-in bot or an engine, and plays them.

mod entrant;
mod printer;

use crate::context::Context;
use crate::terms::{check_off_chain, kind_parser, rating_range, TermsArgs};
use crate::{exit::interrupted, output::warn, words};
use anyhow::{ensure, Context as _, Result};
use parlour_bots::engines::{Engine, Pool, Protocol, Setup};
use parlour_bots::host::{Contender, Host, Source};
use parlour_bots::{purse::Purse, Level};
use parlour_client::{tournament, Account, Chip, RatingRange, Settings};
use parlour_rules::Kind;
use printer::Printer;
use std::sync::Arc;
use std::time::Duration;

/// The blocks that a bot waits before it starts an AFK check. The house's guests get longer.
const PATIENCE: u32 = 60;
const HOUSE_PATIENCE: u32 = 600;

/// Unless told otherwise, a bot may lose its greatest stake this many times in a day.
const DAILY_STAKES: u128 = 10;

/// Let a built-in bot or an engine play for your account
#[derive(clap::Args)]
#[command(after_help = "Examples:
  parlour bot chess --max-stake 10 -a bob                 accept invitations and open matches
  parlour bot go --offer --size 9 --stake 1 -a bob        offer matches instead
  parlour bot chess --seek --clock 5+3 --stake 1 -a bob   or seek them
  parlour bot chess --tournament 3 --max-stake 10 -a bob  or play in a tournament
  parlour bot go --max-stake 1 --handicap 2 -a bob        stake on that handicap too
  parlour bot chess --level 1 -a bob                      play a beginner's game
  parlour bot chess --uci stockfish --matches 1 -a bob
  parlour bot go --gtp 'gnugo --mode gtp --chinese-rules --positional-superko' -a bob

A bot first takes up the account's unfinished matches of its game. It stakes only on standard terms,
and on the unusual ones that its flags name.")]
pub struct Args {
    #[arg(value_parser = kind_parser(), ignore_case = true)]
    game: Kind,
    /// The most to stake on one match, or pay to enter a tournament [default: the stake that it offers or seeks, or 0]
    #[arg(long, value_name = "CHIP")]
    max_stake: Option<Chip>,
    /// The most to lose in 24 hours, counting stakes in play [default: ten times --max-stake]
    #[arg(long, value_name = "CHIP")]
    max_daily_loss: Option<Chip>,
    /// Stop after so many matches have been played
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    matches: Option<u32>,
    /// Offer matches on the terms below, instead of accepting other players'
    #[arg(long)]
    offer: bool,
    /// Seek one match after another on the terms below, instead of accepting other players'
    #[arg(long, conflicts_with_all = ["offer", "house", "all_levels"])]
    seek: bool,
    /// With --seek, meet only players with these ratings
    #[arg(long, value_name = "MIN-MAX", value_parser = rating_range)]
    ratings: Option<RatingRange>,
    /// Enter this tournament, play every round, and stop at its end
    #[arg(long, value_name = "ID")]
    #[arg(conflicts_with_all = ["matches", "offer", "seek", "house", "all_levels", "off_chain"])]
    tournament: Option<tournament::Id>,
    /// Accept invitations only, and play many at once
    #[arg(long, conflicts_with = "offer")]
    house: bool,
    /// How well the built-in bot plays: 1 for a beginner to beat, 2, or 3
    #[arg(long, default_value_t, conflicts_with_all = ["uci", "gtp"])]
    level: Level,
    /// With --house, also play friendly games at levels 1 and 2, as //level-1 and //level-2 below
    /// your account, which pays their fees
    #[arg(long, requires = "house", conflicts_with_all = ["level", "matches", "offer"])]
    all_levels: bool,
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
    /// The time that an engine gets to start, which it does before a seat is taken
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    start_time: Duration,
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
        let Args { move_time, start_time, .. } = *self;
        Ok(named.map(|(protocol, command)| Setup {
            protocol,
            command,
            move_time,
            start_time,
            warn,
        }))
    }

    fn settings(&self) -> Result<Settings> {
        check_off_chain(self.game, self.off_chain)?;
        let offered = self.terms.stake.unwrap_or_default();
        let stake_limit = self.max_stake.unwrap_or(offered);
        ensure!(offered <= stake_limit, "--stake is above --max-stake");
        ensure!(
            self.max_daily_loss.is_none_or(|limit| offered <= limit),
            "--stake is above --max-daily-loss"
        );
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
    let named = args.terms.named(game.clone());
    ensure!(args.seek || args.ratings.is_none(), "--ratings goes with --seek");
    let sought = args.seek.then(|| args.terms.sought(args.game, args.off_chain)).transpose()?;
    if !args.offer && !args.seek {
        args.terms.check_without_offers(&game)?;
    }
    let engines = engine.map(Pool::new);
    if let Some(pool) = &engines {
        Engine::ready(pool).await?;
    }
    let (client, account) = context.sign_in().await?;
    let source = match (sought, args.offer, args.house) {
        (Some(terms), ..) => Source::Seeks(terms, args.ratings),
        (_, true, _) => Source::Offers(args.terms.terms(game, &client).await?),
        (.., true) => Source::Invitations,
        _ => Source::Lobby,
    };
    let folder = context.data_folder()?.join("losses").join(hex::encode(client.genesis()));
    let store = context.store()?;
    let contender = |account: Account, level, settings: Settings, engines| {
        let (owner, max_stake) = (account.address(), settings.stake_limit);
        let usual_loss = Chip(max_stake.0.saturating_mul(DAILY_STAKES));
        let max_loss = args.max_daily_loss.unwrap_or(usual_loss);
        let file = folder.join(format!("{owner}.json"));
        let purse = Arc::new(Purse::new(owner, max_stake, max_loss, file, warn));
        let (client, store, named) = (client.clone(), store.clone(), named.clone());
        Contender { client, account, store, settings, purse, named, engines, level, warn }
    };
    // Whoever can beat a lower level at will could otherwise farm it.
    let friendly = Settings { stake_limit: Chip::ZERO, ..settings.clone() };
    let lower = Level::ALL.into_iter().filter(|level| args.all_levels && *level < args.level);
    let lower = lower.map(|level| {
        let nickname = format!("house-{}-{level}", words::kind(args.game));
        (contender(level.account(&account), level, friendly.clone(), None), nickname)
    });
    let lower = lower.collect();
    let own = contender(account, args.level, settings, engines);
    let printer = Printer { client, kind: args.game, out: context.out() };
    if let Some(id) = args.tournament {
        return entrant::run(own, printer, id, context).await;
    }
    Host::new(own, args.game, source, args.matches, printer).run_beside(lower, interrupted()).await
}
