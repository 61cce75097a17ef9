//! `parlour club`: an organiser's commands.

mod invitations;
mod running;
mod status;
mod upgrade;

use crate::context::Context;
use crate::text;
use anyhow::Result;
use parlour_club::Folder;
use std::path::{Path, PathBuf};

/// Make a club or start it again: its chain, its page and its house bots
#[derive(clap::Args)]
#[command(after_help = "Examples:
  parlour club --dir ~/club --name 'Chess Club'    make the club, or start it again
  parlour club --dir ~/club --listen 0.0.0.0       let this network in
  parlour club invite --dir ~/club --chips 50      print a link, and its QR code
  parlour club status --dir ~/club")]
pub struct Args {
    /// The club's folder [default: club in the data folder, or follow there for `follow`]
    #[arg(long, global = true, value_name = "FOLDER")]
    dir: Option<PathBuf>,
    #[command(flatten)]
    host: running::HostArgs,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(clap::Subcommand)]
enum Command {
    Invite(invitations::InviteArgs),
    /// List the invitations, and who has used each
    Invitations,
    /// Stop an invitation from being used again
    Revoke {
        /// Its number in the list
        id: u32,
    },
    /// Show the chain's health, the players and the club's CHIP
    Status,
    /// Move the running club's chain to the runtime of the installed node
    Upgrade,
    Follow(running::FollowArgs),
}

pub async fn run(Args { dir, host, command }: Args, context: &Context) -> Result<()> {
    let path =
        |usual| dir.clone().map_or_else(|| anyhow::Ok(context.data_folder()?.join(usual)), Ok);
    let folder = || Folder::open(&path("club")?);
    match command {
        None if host.dev && dir.is_none() => {
            let mut scratch = tempfile::Builder::new().prefix("parlour-").tempdir()?;
            let result = running::host(host, scratch.path(), context).await;
            // The error may point to a log.
            scratch.disable_cleanup(result.is_err() && scratch.path().join("logs").exists());
            result
        }
        None => running::host(host, &path("club")?, context).await,
        Some(Command::Invite(args)) => invitations::invite(args, &folder()?, context),
        Some(Command::Invitations) => invitations::list(&folder()?, context),
        Some(Command::Revoke { id }) => invitations::revoke(id, &folder()?, context),
        Some(Command::Status) => status::show(&folder()?, context).await,
        Some(Command::Upgrade) => upgrade::run(&folder()?, context).await,
        Some(Command::Follow(args)) => running::follow(args, &path("follow")?, context).await,
    }
}

/// A command line for the organiser to run next.
fn command(words: &str, folder: &Path) -> String {
    let folder = folder.display().to_string();
    let folder = shlex::try_quote(&folder).unwrap_or_default();
    text::safe(&format!("parlour club {words} --dir {folder}"))
}
