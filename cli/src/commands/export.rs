//! `parlour export`: a match as PGN, SGF or JSON.

use crate::context::Context;
use crate::exit::Exit;
use crate::names::Names;
use crate::records::{self, Format, Heading};
use crate::{json, output, text, words};
use anyhow::{ensure, Context as _, Result};
use parlour_client::{Hash, Situation, Venue};
use parlour_rules::{BySeat, MatchId};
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
    check_complete(&situation)?;
    let names = Names::of(&client, [&situation.info]).await;
    let kind = situation.info.kind();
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
        Choice::Json => as_json(&situation, &names, client.genesis()),
        _ => as_record(&situation, &names)?,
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

/// The chain never saw the moves of an off-chain game, and a record without them would mislead.
fn check_complete(situation: &Situation) -> Result<()> {
    let is_missing = situation.info.play().is_some_and(|play| match play.venue {
        Venue::Channel => situation.seat.is_none(),
        Venue::Closed { .. } => situation.history.is_empty() && play.turn > 0,
        Venue::Chain | Venue::Submitted { .. } => false,
    });
    if is_missing {
        return Err(Exit::Refused.because("this game's moves were made off chain, so only its players have them: name your account, and the data folder that you played with"));
    }
    Ok(())
}

fn as_json(situation: &Situation, names: &Names, genesis: Hash) -> String {
    let heading = json!({
        "format": "parlour-match",
        "version": 1,
        "genesis": format!("0x{}", hex::encode(genesis)),
        "history": json::history(&situation.history),
    });
    format!("{}\n", json::merge(heading, json::of_match(&situation.info, names)))
}

fn as_record(situation: &Situation, names: &Names) -> Result<String> {
    let info = &situation.info;
    let play = info.play().ok_or_else(|| {
        Exit::Refused.because("this match has no game to record: play never started")
    })?;
    // A long name is cut at its end, so the address goes first.
    let name = |seat| {
        let who = info.player(seat)?.account;
        Some(names.nickname(who).map_or(who.to_string(), |nickname| format!("{who} {nickname}")))
    };
    let heading = Heading {
        match_id: info.id,
        site: "Parlour".into(),
        date: None,
        players: BySeat::from_fn(|seat| name(seat).unwrap_or_default()),
        first: play.first,
        outcome: info.outcome(),
    };
    Ok(records::export(&info.game, &heading, &situation.history)?)
}
