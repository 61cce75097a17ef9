//! `tournament create`, whose flags are all checked before anything is sent.

use crate::context::Context;
use crate::names::{self, Names};
use crate::terms::{blocks, kind_parser, TermsArgs};
use crate::{json, words};
use anyhow::{ensure, Context as _, Result};
use clap::value_parser;
use parlour_client::tournament::{Limits, Terms};
use parlour_client::tournament::{MAX_INVITED, MAX_PLAYERS, MAX_PRIZES, MAX_ROUNDS};
use parlour_client::{Address, Chip, Client, Clock};
use parlour_rules::Kind;

/// The field that a tournament without a start waits for, unless it is told otherwise.
const USUAL_FIELD: u8 = 8;

/// Open a tournament for entries. You need not play, and take no cut
#[derive(clap::Args)]
#[command(after_help = "Examples:
  parlour tournament create chess --fee 10 --rounds 5 --players 16 --start 20m -a alice
  parlour tournament create go --size 9 --clock 5+5 --players 4 --prizes 100 -a alice
  parlour tournament create battleship --invite bob --invite charlie -a alice

Nothing can be changed afterwards. To play as well, enter it with `parlour tournament join`.")]
#[command(mut_args(|arg| match arg.get_id().as_str() {
    "stake" | "opponent" | "unlisted" | "first" => arg.hide(true),
    "rounds" => arg.long("game-rounds"),
    "clock" => arg.help_heading("Each game").help(
        "`5m` for each move, or `5+3` or `10m+5s` for a Fischer clock [default: 10+5; Go: 20+10]",
    ),
    _ => arg,
}))]
#[group(id = "tournament")]
pub struct Args {
    #[arg(value_parser = kind_parser(), ignore_case = true)]
    game: Kind,
    /// What each entrant pays into the pool
    #[arg(long, value_name = "CHIP", default_value = "0")]
    fee: Chip,
    /// 1 to 20. It ends sooner if no pairing is left [default: enough to leave one winner]
    #[arg(id = "swiss_rounds", long = "rounds", value_name = "N")]
    #[arg(value_parser = value_parser!(u8).range(1..=i64::from(MAX_ROUNDS)))]
    rounds: Option<u8>,
    /// The most entrants, 2 to 64 [default: all the invited; with --start, 64; otherwise 8, or --rounds + 1 if that is more]
    #[arg(long, value_name = "N")]
    #[arg(value_parser = value_parser!(u8).range(2..=i64::from(MAX_PLAYERS)))]
    players: Option<u8>,
    /// Start after this long, such as 20m or 2d, even if it is not full [default: when it is full]
    #[arg(long, value_name = "TIME", value_parser = blocks)]
    start: Option<u32>,
    /// The longest wait between rounds. It ends sooner once all are ready
    #[arg(long, value_name = "TIME", value_parser = blocks, default_value = "1m")]
    pause: u32,
    /// Each place's share of the pool, in percent [default: 50,30,20; for under 6 players 70,30; for under 4, 100]
    #[arg(long, value_name = "SHARES", value_parser = prizes)]
    prizes: Option<Prizes>,
    /// Let only the invited enter: an address, a nickname or a development account. Give it for each
    #[arg(long, value_name = "WHO", value_delimiter = ',')]
    invite: Vec<String>,
    #[command(flatten)]
    terms: TermsArgs,
}

#[derive(Clone)]
struct Prizes(Vec<u8>);

fn prizes(text: &str) -> Result<Prizes> {
    let share = |part: &str| part.trim().trim_end_matches('%').parse::<u8>().ok();
    let shares: Option<Vec<u8>> = text.split(',').map(share).collect();
    let shares =
        shares.context("write whole percents from the first place down, as in 50,30,20")?;
    let total: usize = shares.iter().copied().map(usize::from).sum();
    ensure!(shares.len() <= MAX_PRIZES, "at most {MAX_PRIZES} places can have a prize");
    ensure!(total == 100, "the shares add up to {total}, and must add up to 100");
    ensure!(!shares.contains(&0), "leave out a place that has no prize");
    ensure!(shares.is_sorted_by(|a, b| a >= b), "no place may get more than the one above it");
    Ok(Prizes(shares))
}

impl Args {
    /// The terms for so many invited, but for the start, which depends on the chain.
    fn terms(&self, invited: Option<usize>) -> Result<Terms> {
        let (game, clock) = self.terms.for_tournament(self.game)?;
        let players = self.players.unwrap_or(match (invited, self.start) {
            (Some(invited), _) => invited.clamp(2, MAX_PLAYERS.into()) as u8,
            (None, Some(_)) => MAX_PLAYERS,
            (None, None) => USUAL_FIELD.max(self.rounds.unwrap_or(0) + 1),
        });
        if let Some(invited) = invited {
            ensure!(invited <= MAX_INVITED, "at most {MAX_INVITED} accounts can be invited");
            ensure!(
                invited >= players.into(),
                "{players} places need as many different accounts in --invite, and it has {invited}"
            );
        }
        let pool_in_percents = self.fee.0.checked_mul(u128::from(players) * 100);
        ensure!(pool_in_percents.is_some(), "--fee is too large for the pool to be counted");
        let usual_prizes = match players {
            ..4 => vec![100],
            4..6 => vec![70, 30],
            _ => vec![50, 30, 20],
        };
        Ok(Terms {
            game,
            clock,
            fee: self.fee,
            rounds: self.rounds.unwrap_or(players.next_power_of_two().ilog2() as u8),
            players,
            start: None,
            pause: self.pause,
            prizes: self.prizes.clone().map_or(usual_prizes, |Prizes(shares)| shares),
        })
    }

    fn check_times(&self, clock: Clock, limits: &Limits) -> Result<()> {
        let (least, most) = (*limits.clock.start(), *limits.clock.end());
        let adds_too_much = matches!(clock, Clock::Bank { increment, .. } if increment > most);
        ensure!(
            limits.clock.contains(&clock.window()) && !adds_too_much,
            "--clock must give from {} to {}",
            words::time(least),
            words::time(most)
        );
        ensure!(
            self.start.is_none_or(|wait| (1..=limits.longest_wait).contains(&wait)),
            "--start must be from 1s to {}",
            words::time(limits.longest_wait)
        );
        ensure!(
            self.pause <= limits.longest_pause,
            "--pause can be {} at most",
            words::time(limits.longest_pause)
        );
        Ok(())
    }

    async fn invited(&self, client: &Client) -> Result<Option<Vec<Address>>> {
        let mut all = Vec::new();
        for who in &self.invite {
            let address = names::resolve(client, who.trim()).await?;
            all.extend(Some(address).filter(|it| !all.contains(it)));
        }
        Ok(Some(all).filter(|all| !all.is_empty()))
    }
}

pub async fn run(args: Args, context: &Context) -> Result<()> {
    // So that a mistake is reported even without a node.
    args.terms(Some(args.invite.len()).filter(|count| *count > 0))?;
    let (client, account) = context.sign_in().await?;
    let (limits, invited) = (client.tournament_limits().await?, args.invited(&client).await?);
    let terms = args.terms(invited.as_ref().map(Vec::len))?;
    args.check_times(terms.clock, &limits)?;
    let next_block = client.heights().await?.0 + 1;
    let start = args.start.map(|wait| next_block.saturating_add(wait));
    let id = client.create_tournament(&account, Terms { start, ..terms }, invited).await?;

    let details = client.tournament(id).await?;
    let names = Names::of_tournament(&client, &details).await;
    let card = words::tournament::card(&details, &names);
    context.out().result(json::of_tournament(&details, &names), card);
    let anyone = if client.is_for_development().await.unwrap_or(false) { " -a NAME" } else { "" };
    context.out().hint(format!(
        "A deposit of {} is on hold until the tournament is freed, {} after its end.\n\
        Players enter with: {}",
        limits.organiser_deposit,
        words::time(limits.retention),
        context.command_for_anyone(&format!("tournament join {id} --play{anyone}"))
    ));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use clap::Parser;
    use parlour_rules::{standard::unusual, Catalog, Game, State};

    #[derive(Parser)]
    struct Line {
        #[command(flatten)]
        args: Args,
    }

    fn terms(flags: &str, invited: Option<usize>) -> Terms {
        Line::parse_from(format!("create {flags}").split(' ')).args.terms(invited).unwrap()
    }

    #[test]
    fn the_defaults_of_every_game_are_standard() {
        for kind in State::KINDS {
            let Terms { game, clock, .. } = terms(words::kind(*kind), None);
            assert_eq!(unusual(&game, clock.pace()), [], "{game:?}");
        }
    }

    #[test]
    fn the_field_the_rounds_and_the_prizes_follow_from_what_is_given() {
        for (flags, invited, expected) in [
            ("chess", None, (8, 3, 3)),
            ("chess --start 1h", None, (64, 6, 3)),
            ("chess --rounds 9", None, (10, 9, 3)),
            ("chess --players 2", None, (2, 1, 1)),
            ("chess", Some(5), (5, 3, 2)),
            ("chess", Some(100), (64, 6, 3)),
        ] {
            let Terms { players, rounds, prizes, .. } = terms(flags, invited);
            assert_eq!((players, rounds, prizes.len()), expected, "{flags}");
        }
    }

    #[test]
    fn the_rounds_of_a_game_of_mastermind_are_not_the_tournaments() {
        let Terms { game, rounds, .. } = terms("mastermind --rounds 3 --game-rounds 2", None);
        assert!(matches!((game, rounds), (Game::Mastermind(it), 3) if it.rounds == 2));
    }
}
