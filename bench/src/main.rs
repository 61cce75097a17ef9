//! Measures a Parlour node against the project's targets. `docs/performance.md` gives the method.

mod blocks;
mod genesis;
mod machine;
mod node;
mod report;
mod sections;
mod stats;
mod traffic;
mod workload;

use anyhow::{anyhow, Context, Result};
use clap::{Parser, ValueEnum};
use futures::FutureExt;
use report::Report;
use sections::{Bench, Scale, Section};
use std::time::{Duration, Instant};
use std::{panic::AssertUnwindSafe, process::ExitCode};
use tokio::signal::unix::{signal, SignalKind};

/// Starts nodes on loopback, loads them, and prints the figures as Markdown.
///
/// The node is `parlour-node` in $PARLOUR_BIN, or else the one beside this program. The exit status
/// is 1 if something could not be measured. A missed target is only marked in the table.
#[derive(Parser)]
#[command(version)]
struct Options {
    /// Run only these sections.
    #[arg(long, value_enum, value_name = "SECTION", value_delimiter = ',')]
    only: Vec<Section>,

    /// Run at a small scale, to try the benchmark itself.
    #[arg(long)]
    quick: bool,

    /// Give a section up after this long.
    #[arg(long, value_name = "SECONDS", default_value_t = 240)]
    section_limit: u64,
}

#[tokio::main]
async fn main() -> Result<ExitCode> {
    let options = Options::parse();
    let scale = if options.quick { Scale::QUICK } else { Scale::FULL };
    let bench = Bench { program: node::program()?, scale };
    let mut report = Report::default();
    let mut interrupt = signal(SignalKind::interrupt())?;
    let mut terminate = signal(SignalKind::terminate())?;

    let started = Instant::now();
    // Dropping a section stops its nodes, so a signal leaves none behind.
    let finished = tokio::select! {
        () = run(&options, &bench, &mut report) => true,
        _ = interrupt.recv() => false,
        _ = terminate.recv() => false,
    };
    if !finished {
        report.fail("The rest of the run", &anyhow!("it was interrupted"));
    }

    println!("Measured in {} s on {}.", started.elapsed().as_secs(), machine::describe());
    if options.quick {
        println!("This was a `--quick` run, too small for its figures to count.");
    }
    print!("{report}");
    Ok(if report.is_complete() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

async fn run(options: &Options, bench: &Bench, report: &mut Report) {
    let limit = Duration::from_secs(options.section_limit);
    let wanted = |section: &&Section| options.only.is_empty() || options.only.contains(section);
    for section in Section::value_variants().iter().filter(wanted) {
        eprintln!("{section}");
        let started = Instant::now();
        let work = AssertUnwindSafe(section.run(bench, report))
            .catch_unwind()
            .map(|ended| ended.unwrap_or_else(|_| Err(anyhow!("it panicked"))));
        let ended = tokio::time::timeout(limit, work).await.context("it passed --section-limit");
        if let Err(error) = ended.flatten() {
            report.fail(&format!("Section `{section}`"), &error);
        }
        eprintln!("  took {} s", started.elapsed().as_secs());
    }
}
