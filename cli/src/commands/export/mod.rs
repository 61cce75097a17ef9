//! `parlour export`: a match as PGN, SGF or JSON.

mod date;
mod document;
#[cfg(test)]
mod tests;

use crate::context::Context;
use crate::names::Names;
use crate::records::Format;
use crate::{output, text, words};
use anyhow::{ensure, Context as _, Result};
use document::Document;
use parlour_rules::MatchId;
use serde_json::json;
use std::io::Write;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Choice {
    Pgn,
    Sgf,
    Json,
}

/// Write a match as PGN, SGF or JSON
#[derive(clap::Args)]
#[command(after_help = "Examples:
  parlour export 7 > game.pgn
  parlour export 7 --output game.json
  parlour export 7 -a alice    a game played off chain, from your saved moves")]
pub struct Args {
    /// The match
    id: MatchId,
    /// [default: by the file's extension, or else PGN for chess, SGF for Go and JSON for the rest]
    #[arg(long, ignore_case = true)]
    format: Option<Choice>,
    /// Write to a new file, instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub async fn run(args: Args, context: &Context) -> Result<()> {
    let client = context.connect().await?;
    let situation = context.situation(&client, args.id).await?;
    let kind = situation.info.kind();
    let document = Document {
        genesis: client.genesis(),
        date: date::of_match(&client, &situation.info).await?,
        names: Names::of(&client, [&situation.info]).await,
        situation,
    };
    document.check_complete()?;
    let native = match Format::for_kind(kind) {
        Some(Format::Pgn) => Choice::Pgn,
        Some(Format::Sgf) => Choice::Sgf,
        None => Choice::Json,
    };
    let extension =
        args.output.as_deref().and_then(Path::extension).and_then(|extension| extension.to_str());
    let by_name = extension.and_then(|extension| clap::ValueEnum::from_str(extension, true).ok());
    let to_program = context.json && args.output.is_none();
    let format = args.format.or(by_name).unwrap_or(if to_program { Choice::Json } else { native });
    ensure!(
        format == native || format == Choice::Json,
        "a match of {} has no such record: PGN is for chess, SGF for Go and JSON for any game",
        words::kind(kind)
    );

    let record = match format {
        Choice::Json => document.json(),
        _ => document.record()?,
    };
    match args.output {
        Some(file) => {
            let written = std::fs::File::create_new(&file)
                .and_then(|mut new| new.write_all(record.as_bytes()));
            written.with_context(|| format!("can't write {}", file.display()))?;
            let file = file.display().to_string();
            context.out().result(
                json!({ "match": args.id, "file": file }),
                format!("Wrote {}.", text::safe(&file)),
            );
        }
        None if to_program && format != Choice::Json => {
            context.out().result(json!({ "match": args.id, "record": record }), "")
        }
        None => output::print(&record),
    }
    Ok(())
}
