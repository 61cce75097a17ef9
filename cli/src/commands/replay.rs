//! `parlour replay`: plays recorded games on chain, and reads them back.

use super::demo::{abandon, unless_interrupted};
use super::verify::Noted;
use crate::context::Context;
use crate::exit::Exit;
use crate::records::{Fault, Record, Records, Script};
use crate::{json, output, text, words};
use anyhow::{Context as _, Result};
use indicatif::ProgressBar;
use parlour_client::{Account, Call, Chip, Client, Error, First, MatchInfo, Opponent, Terms};
use parlour_rules::{BySeat, MatchId};
use serde_json::json;
use std::path::PathBuf;

/// Play the games of a PGN or SGF file on a development chain, as Alice and Bob
#[derive(clap::Args)]
#[command(after_help = "Examples:
  parlour replay games.pgn
  parlour replay kifu.sgf --json

Each move is a transaction, so use `parlour-node --dev --sealing instant`. Exits as `verify` does.")]
pub struct Args {
    /// A PGN or SGF file, or - for standard input
    #[arg(value_hint = clap::ValueHint::FilePath)]
    file: PathBuf,
}

pub async fn run(args: Args, context: &Context) -> Result<()> {
    let unreadable = || format!("can't read {}", args.file.display());
    let records = Records::open(&args.file).with_context(unreadable)?;
    let players = BySeat { creator: Account::dev("alice")?, challenger: Account::dev("bob")? };
    let table = Table { client: context.connect().await?, players };
    let (mut is_illegal, mut is_damaged) = (false, false);
    for record in records.take_while(|_| output::failure().is_none()) {
        let record = record.with_context(unreadable)?;
        is_illegal |= matches!(record.fault, Some(Fault::Move(_)));
        is_damaged |= matches!(record.fault, Some(Fault::Unreadable(_)));
        let game = record.summary.game;
        match record.script() {
            Ok(script) => table.replay(&record, script, context).await?,
            Err(why) => context.out().result(
                json!({ "game": game, "kind": words::kind(record.summary.kind), "status": "skipped", "reason": why.to_string() }),
                format!("Game {game} is skipped: {}", text::safe(&why.to_string())),
            ),
        }
    }
    match (is_illegal, is_damaged) {
        (true, _) => Err(Exit::Refused.because("a game has an illegal move")),
        (_, true) => Err(Exit::BadInput.because("a game is damaged or unsupported")),
        _ => Ok(()),
    }
}

struct Table {
    client: Client,
    players: BySeat<Account>,
}

impl Table {
    async fn replay(&self, record: &Record, script: Script, context: &Context) -> Result<()> {
        let BySeat { creator, challenger } = &self.players;
        let usual = Terms::new(script.game.clone(), Chip::ZERO);
        let id = self
            .client
            .create_match(
                creator,
                Terms { opponent: Opponent::Unlisted, first: First::Creator, ..usual },
            )
            .await?;
        let game = record.summary.game;
        let bar = output::progress(Some(script.actions.len() as u64), format!("Game {game}"));
        let played = unless_interrupted(self.play(id, script, &bar)).await;
        bar.finish_and_clear();
        if played.is_err() {
            abandon(&self.client, challenger, creator, id).await;
        }
        let info = played?;
        if info.outcome().is_none() {
            // The position was read first, so this only frees the players' places for more matches.
            self.client.send(creator, Call::OfferDraw { id }).await?;
            self.client.send(challenger, Call::AnswerDraw { id, accept: true }).await?;
        }
        let summary = info.play().and_then(|play| record.read_back(&play.position));
        let summary = summary.ok_or_else(|| {
            Exit::Refused.because(format!("the chain has no position for match {id}"))
        })?;
        let summary = Noted { summary: &summary, notes: &record.notes };
        let object = json::merge(serde_json::to_value(&summary)?, json!({ "match": id }));
        context.out().result(object, format!("Game {game}, match {id}: {summary}"));
        Ok(())
    }

    async fn play(
        &self,
        id: MatchId,
        script: Script,
        bar: &ProgressBar,
    ) -> parlour_client::Result<MatchInfo> {
        let joining = vec![Call::JoinMatch { id, stake: Chip::ZERO }, Call::PayStake { id }];
        self.client.send_all(&self.players.challenger, joining).await?;
        self.client.send(&self.players.creator, Call::PayStake { id }).await?;
        for ((seat, action), turn) in script.actions.into_iter().zip(0..) {
            self.client.send(&self.players[seat], Call::Act { id, turn, action }).await?;
            bar.inc(1);
        }
        self.client.match_info(id).await?.ok_or(Error::UnknownMatch(id))
    }
}
