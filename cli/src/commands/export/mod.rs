//! `parlour export`: a match as PGN, SGF or JSON. A tournament's export shares its parts.

mod date;
mod document;
mod table;
#[cfg(test)]
mod tests;
pub mod tournament;

use crate::context::Context;
use crate::json::merge;
use crate::names::Names;
use crate::records::Format;
use crate::{output, text, words};
use anyhow::{ensure, Context as _, Result};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::ValueEnum;
use document::Document;
use parlour_rules::{Kind, MatchId};
use serde_json::{json, Value};
use std::io::Write;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Choice {
    Pgn,
    Sgf,
    Json,
    Csv,
}

impl Choice {
    fn native(kind: Kind) -> Choice {
        match Format::for_kind(kind) {
            Some(Format::Pgn) => Choice::Pgn,
            Some(Format::Sgf) => Choice::Sgf,
            None => Choice::Json,
        }
    }

    fn parser_for_match() -> impl TypedValueParser<Value = Choice> {
        PossibleValuesParser::new(["pgn", "sgf", "json"]).try_map(|it| Choice::from_str(&it, true))
    }
}

/// The flag with which an export of this game is saved under `name`.
pub fn saving_as(name: &str, kind: Kind) -> String {
    let extension = match Choice::native(kind) {
        Choice::Pgn => "pgn",
        Choice::Sgf => "sgf",
        Choice::Json | Choice::Csv => "json",
    };
    format!("--output {name}.{extension}")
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
    #[arg(long, ignore_case = true, value_parser = Choice::parser_for_match())]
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
    let destination = Destination { context, file: args.output };
    // A match has no table, so a file of that name gets the match's own format.
    let format = match destination.choose(args.format, kind)? {
        Choice::Csv => Choice::native(kind),
        format => format,
    };
    let record = match format {
        Choice::Json => document.json(),
        _ => document.record()?,
    };
    destination.write(&record, format, json!({ "match": args.id }))
}

/// A new file, or else standard output.
struct Destination<'a> {
    context: &'a Context,
    file: Option<PathBuf>,
}

impl Destination<'_> {
    fn choose(&self, asked: Option<Choice>, kind: Kind) -> Result<Choice> {
        let extension = self.file.as_deref().and_then(Path::extension).and_then(|it| it.to_str());
        let by_name = extension.and_then(|extension| Choice::from_str(extension, true).ok());
        let (native, to_program) = (Choice::native(kind), self.context.json && self.file.is_none());
        let format = asked.or(by_name).unwrap_or(if to_program { Choice::Json } else { native });
        ensure!(
            format == native || matches!(format, Choice::Json | Choice::Csv),
            "a match of {} has no such record: PGN is for chess, SGF for Go and JSON for any game",
            words::kind(kind)
        );
        Ok(format)
    }

    /// `subject` is the field of `--json` that says what was exported.
    fn write(self, record: &str, format: Choice, subject: Value) -> Result<()> {
        let out = self.context.out();
        match self.file {
            Some(file) => {
                let written = std::fs::File::create_new(&file)
                    .and_then(|mut new| new.write_all(record.as_bytes()));
                written.with_context(|| format!("can't write {}", file.display()))?;
                let file = file.display().to_string();
                let words = format!("Wrote {}.", text::safe(&file));
                out.result(merge(subject, json!({ "file": file })), words);
            }
            None if out.json && format != Choice::Json => {
                out.result(merge(subject, json!({ "record": record })), "")
            }
            None => output::print(record),
        }
        Ok(())
    }
}
