//! `parlour secrets`: moves a match's secrets between this command and the web app.

use crate::context::Context;
use crate::exit::Exit;
use crate::text;
use anyhow::{Context as _, Result};
use parlour_rules::MatchId;
use serde_json::{json, Value};
use std::io::Write;
use std::path::{Path, PathBuf};

/// Carry a match's secrets to or from the web app or another computer
#[derive(clap::Subcommand)]
#[command(after_help = "Examples:
  parlour secrets export 7 --output match-7.json -a alice
  parlour secrets import match-7.json

Whoever reads the file before the match ends sees your code or fleet, and may be able to move for you.")]
pub enum Command {
    /// Write out your secrets for one match
    Export {
        /// The match
        id: MatchId,
        /// Write to a new file that only you can read, instead of standard output
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
    /// Add an exported file to your saved secrets, overwriting none
    Import { file: PathBuf },
}

pub async fn run(command: Command, context: &Context) -> Result<()> {
    match command {
        Command::Export { id, output } => export(id, output.as_deref(), context).await,
        Command::Import { file } => {
            let secrets = context.store()?.import(&file)?;
            let (id, account) = (secrets.id, secrets.account);
            context.out().result(
                json!({ "match": id, "address": account }),
                format!("Imported the secrets of {account} for match {id}."),
            );
            context
                .out()
                .hint(format!("Next, as that account: {}", context.command(&format!("play {id}"))));
            Ok(())
        }
    }
}

async fn export(id: MatchId, output: Option<&Path>, context: &Context) -> Result<()> {
    let (client, account) = context.sign_in().await?;
    let secrets = context.store()?.load(&client.genesis(), id, &account.address())?;
    let secrets = secrets
        .ok_or_else(|| {
            Exit::Refused
                .because(format!("you have no saved secrets for match {id} in this data folder"))
        })?
        .to_json();
    let Some(file) = output else {
        context.out().result(serde_json::from_str::<Value>(&secrets)?, secrets.trim_end());
        return Ok(());
    };
    write_private(file, &secrets).with_context(|| format!("can't write {}", file.display()))?;
    let file = file.display().to_string();
    context.out().result(
        json!({ "match": id, "file": file }),
        format!("Wrote {}. Keep it private until the match ends.", text::safe(&file)),
    );
    Ok(())
}

fn write_private(file: &Path, content: &str) -> std::io::Result<()> {
    let mut options = std::fs::File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create_new(true).open(file)?.write_all(content.as_bytes())
}
