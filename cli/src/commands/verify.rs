//! `parlour verify`: replays a file of games through the rules, without a node.

use crate::records::{Fault, ReadError, Record, Records, Summary};
use crate::text;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::fmt;
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::{Duration, Instant};

/// How long output is held back, and how long work goes on before it gets a progress bar.
const REFRESH: Duration = Duration::from_millis(250);

const MAX_HELD_BYTES: usize = 32 << 10;

const EXAMPLES: &str = "\
Examples:
  parlour verify games.pgn
  parlour verify kifu.sgf --json
  zstdcat games.pgn.zst | parlour verify -

Exits 0 if no move was illegal, 1 if one was, and 2 if the file or a game in it can't be read.";

/// Check the games of a PGN or SGF file against the rules
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A PGN or SGF file, or - for standard input
    #[arg(value_hint = clap::ValueHint::FilePath)]
    pub file: PathBuf,
}

/// Prints a line for each game, as JSON or in words, and any error too.
pub fn run(args: &Args, json: bool) -> ExitCode {
    let mut tally = Tally::default();
    let problem = match verify(args, json, &mut tally) {
        Ok(()) => return tally.exit_code(),
        Err(Stop::Write(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            return tally.exit_code()
        }
        Err(Stop::Write(error)) => format!("can't write the results: {error}"),
        Err(Stop::Read(error)) => format!("can't read {}: {error}", args.file.display()),
    };
    // If standard error is closed as well, the exit code is all that is left to say it.
    let _ = writeln!(io::stderr(), "error: {}", text::safe(&problem));
    ExitCode::from(2)
}

#[derive(Debug, thiserror::Error)]
#[error(transparent)]
enum Stop {
    Read(#[from] ReadError),
    Write(#[from] io::Error),
}

fn verify(args: &Args, json: bool, tally: &mut Tally) -> Result<(), Stop> {
    let mut records = Records::open(&args.file)?;
    let mut output = Output::new(records.size());
    while let Some(record) = records.next() {
        let record = match record {
            Ok(record) => record,
            Err(error) => return output.flush().map_err(Stop::Write).and(Err(error.into())),
        };
        tally.add(&record);
        if json {
            serde_json::to_writer(&mut output.held, &Noted::of(&record))
                .map_err(io::Error::from)?;
            writeln!(output.held)?;
        } else {
            writeln!(output.held, "{}", in_words(&record))?;
        }
        output.refresh(records.bytes_read())?;
    }
    if !json {
        writeln!(output.held, "{}", tally.in_words())?;
    }
    Ok(output.flush()?)
}

fn in_words(record: &Record) -> String {
    let players = match &record.players {
        [None, None] => String::new(),
        names => format!(" ({})", names.clone().map(|name| name.unwrap_or("?".into())).join(" v ")),
    };
    format!("Game {}{players}: {}", record.summary.game, Noted::of(record))
}

/// A summary with its record's notes: one more field, or a line for each.
#[derive(serde::Serialize)]
pub struct Noted<'a> {
    #[serde(flatten)]
    pub summary: &'a Summary,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub notes: &'a [String],
}

impl Noted<'_> {
    fn of(record: &Record) -> Noted<'_> {
        Noted { summary: &record.summary, notes: &record.notes }
    }
}

impl fmt::Display for Noted<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.summary.fmt(formatter)?;
        self.notes.iter().try_for_each(|note| write!(formatter, "\n  Note: {note}."))
    }
}

#[derive(Default)]
struct Tally {
    games: u64,
    illegal: u64,
    unreadable: u64,
}

impl Tally {
    fn add(&mut self, record: &Record) {
        self.games += 1;
        match record.fault {
            Some(Fault::Move(_)) => self.illegal += 1,
            Some(Fault::Unreadable(_)) => self.unreadable += 1,
            None => {}
        }
    }

    fn exit_code(&self) -> ExitCode {
        match (self.illegal, self.unreadable) {
            (0, 0) => ExitCode::SUCCESS,
            (0, _) => ExitCode::from(2),
            _ => ExitCode::from(1),
        }
    }

    fn in_words(&self) -> String {
        let Tally { games, illegal, unreadable } = *self;
        let counts = [
            (games - illegal - unreadable, "legal"),
            (illegal, "with an illegal move"),
            (unreadable, "damaged or unsupported"),
        ];
        let parts: Vec<String> = counts
            .iter()
            .filter(|(count, _)| *count > 0)
            .map(|(count, words)| format!("{count} {words}"))
            .collect();
        format!("{games} {}: {}.", if games == 1 { "game" } else { "games" }, parts.join(", "))
    }
}

/// Standard output in batches, so that the progress bar below it is seldom redrawn.
struct Output {
    held: Vec<u8>,
    bar: ProgressBar,
    refreshed: Instant,
}

impl Output {
    fn new(size: Option<u64>) -> Self {
        let template = match size {
            Some(_) => "{wide_bar} {bytes} of {total_bytes}, {eta} left",
            None => "{spinner} {bytes} read",
        };
        let bar = ProgressBar::with_draw_target(size, ProgressDrawTarget::hidden());
        if let Ok(style) = ProgressStyle::with_template(template) {
            bar.set_style(style);
        }
        Output { held: Vec::new(), bar, refreshed: Instant::now() }
    }

    fn refresh(&mut self, bytes_read: u64) -> io::Result<()> {
        let is_due = self.refreshed.elapsed() >= REFRESH;
        if is_due {
            if self.bar.is_hidden() && io::stderr().is_terminal() {
                self.bar.set_draw_target(ProgressDrawTarget::stderr());
            }
            self.bar.set_position(bytes_read);
            self.refreshed = Instant::now();
        }
        if is_due || self.held.len() >= MAX_HELD_BYTES {
            self.flush()?;
        }
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.bar.suspend(|| io::stdout().write_all(&self.held))?;
        self.held.clear();
        Ok(())
    }
}

impl Drop for Output {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
