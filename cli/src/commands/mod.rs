//! The command line: a module for each command or family of commands.

mod account;
mod bot;
mod calls;
mod club;
mod demo;
pub mod export;
mod lists;
mod players;
mod replay;
mod secrets;
mod seek;
mod send;
mod start;
mod tournament;
mod verify;
mod viewing;
mod web;

use crate::context::Context;
use crate::exit::{self, Exit};
use crate::output;
use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};
use parlour_client::{Error, DEFAULT_URL};
use std::io::ErrorKind;
use std::process::ExitCode;

const EXAMPLES: &str = "\
To join a club, or to start one:
  parlour account redeem LINK
  parlour club --dir ~/club

Examples, with `parlour-node --dev` running:
  parlour seek chess --clock 5+3 -a alice           play whoever seeks the same
  parlour create chess --stake 5 -a alice --play    offer a match, and wait at the board
  parlour play 0 -a bob                             join it from another terminal
  parlour tournament create go --fee 1 -a alice     open a Swiss tournament
  parlour demo battleship                           watch two bots play for a stake
  parlour verify games.pgn                          check a file, without a node";

/// Chess, Go, Mastermind and Battleship for stakes, refereed by a chain
#[derive(Parser)]
#[command(name = "parlour", version, after_help = format!("{EXAMPLES}\n\n{}", exit::HELP))]
struct Line {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    context: Context,
}

#[derive(Subcommand)]
enum Command {
    Lobby(lists::LobbyArgs),
    Seek(seek::SeekArgs),
    Withdraw(seek::WithdrawArgs),
    Create(start::CreateArgs),
    Join(start::JoinArgs),
    Play(start::PlayArgs),
    #[command(subcommand)]
    Tournament(tournament::Command),
    Watch(viewing::WatchArgs),
    Matches(lists::MatchesArgs),
    Show(viewing::ShowArgs),
    Export(export::Args),
    #[command(flatten)]
    Call(calls::Command),
    #[command(flatten)]
    Players(players::Command),
    #[command(subcommand)]
    Account(account::Command),
    Send(send::Args),
    Club(Box<club::Args>),
    Bot(bot::Args),
    Demo(demo::Args),
    Replay(replay::Args),
    Verify(verify::Args),
    #[command(subcommand)]
    Secrets(secrets::Command),
    Web(web::Args),
    /// Print a script that completes commands in your shell
    #[command(after_help = "Example:\n  source <(parlour completions bash)")]
    Completions {
        shell: clap_complete::Shell,
    },
}

/// Runs the command that the process was started with.
pub fn run() -> ExitCode {
    let line = Line::parse();
    parlour_club::lifeline::watch();
    let ended = match line.command {
        Command::Verify(args) => return verify::run(&args, line.context.json),
        command => run_on_tokio(command, &line.context),
    };
    match (ended, output::failure().filter(|error| error.kind() != ErrorKind::BrokenPipe)) {
        (Ok(()), None) => ExitCode::SUCCESS,
        (Ok(()), Some(error)) => report(&anyhow::anyhow!("can't write the output: {error}")),
        (Err(error), _) => report(&error),
    }
}

fn run_on_tokio(command: Command, context: &Context) -> Result<()> {
    let runtime = tokio::runtime::Runtime::new()?;
    let ended = runtime.block_on(dispatch(command, context));
    // Dropping the tasks kills their engines. A bot that is still thinking is not waited for.
    runtime.shutdown_timeout(std::time::Duration::from_millis(200));
    ended
}

async fn dispatch(command: Command, context: &Context) -> Result<()> {
    match command {
        Command::Lobby(args) => lists::lobby(args, context).await,
        Command::Seek(args) => seek::seek(args, context).await,
        Command::Withdraw(args) => seek::withdraw(args, context).await,
        Command::Create(args) => start::create(args, context).await,
        Command::Join(args) => start::join(args, context).await,
        Command::Play(args) => start::play(args, context).await,
        Command::Tournament(command) => tournament::run(command, context).await,
        Command::Watch(args) => viewing::watch(args, context).await,
        Command::Matches(args) => lists::matches(args, context).await,
        Command::Show(args) => viewing::show(args, context).await,
        Command::Export(args) => export::run(args, context).await,
        Command::Call(command) => calls::run(command, context).await,
        Command::Players(command) => players::run(command, context).await,
        Command::Account(command) => account::run(command, context).await,
        Command::Send(args) => send::run(args, context).await,
        Command::Club(args) => club::run(*args, context).await,
        Command::Bot(args) => bot::run(args, context).await,
        Command::Demo(args) => demo::run(args, context).await,
        Command::Replay(args) => replay::run(args, context).await,
        Command::Secrets(command) => secrets::run(command, context).await,
        Command::Web(args) => web::run(args, context).await,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Line::command(), "parlour", &mut script);
            output::print(&String::from_utf8_lossy(&script));
            Ok(())
        }
        Command::Verify(_) => unreachable!("it needs no runtime, and has been run"),
    }
}

fn report(error: &anyhow::Error) -> ExitCode {
    let exit = Exit::of(error);
    let advice = match error.downcast_ref() {
        Some(Error::Unreachable { url, .. }) => advice_on_reaching(url),
        _ => "",
    };
    let level = if matches!(exit, Exit::Unfinished) { "stopped" } else { "error" };
    output::complain(level, format!("{error:#}{advice}"));
    exit.into()
}

#[test]
fn the_command_line_is_consistent_and_every_command_has_an_example() {
    Line::command().debug_assert();
    for command in Line::command().get_subcommands() {
        let help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
        assert!(
            help.contains(&format!("parlour {}", command.get_name())),
            "{}",
            command.get_name()
        );
    }
}

/// A development node would be no use to somebody whose club is down.
fn advice_on_reaching(url: &str) -> &'static str {
    match url.replace("//localhost:", "//127.0.0.1:").trim_end_matches('/') == DEFAULT_URL {
        true => "\nStart one with `parlour-node --dev`, or name another with --url.",
        false => "\nIs the club or node at that address running?",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_development_node_is_suggested_only_for_its_own_address() {
        for url in [DEFAULT_URL, "ws://localhost:9944/"] {
            assert!(advice_on_reaching(url).contains("parlour-node --dev"));
        }
        assert!(!advice_on_reaching("ws://127.0.0.1:3000").contains("--dev"));
    }
}
