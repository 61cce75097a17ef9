//! Measures the runtime's weights on this machine, and writes them as Rust. `scripts/weights`
//! runs it, and `docs/weights.md` gives the method.

mod benchmarks;
mod chain;
mod database;
mod formula;
mod margin;
mod overhead;
mod proof;
mod render;
mod report;
mod statistics;
mod stopwatch;
mod wasm;

use anyhow::{Context, Result};
use clap::Parser;
use std::{fs, path::PathBuf};
use wasm::Wasm;

/// Measures the runtime's weights on this machine, and writes them into a checkout.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    /// The runtime's Wasm, built with the feature `runtime-benchmarks`.
    #[arg(long)]
    runtime: PathBuf,
    /// The checkout whose weight files are replaced.
    #[arg(long)]
    checkout: PathBuf,
    /// How many times as long the slowest validator takes as this machine.
    #[arg(long, default_value_t = 1.0, value_parser = margin::parse)]
    margin: f64,
}

fn main() -> Result<()> {
    let Arguments { runtime, checkout, margin } = Arguments::parse();
    let code = fs::read(&runtime).with_context(|| format!("can't read {}", runtime.display()))?;
    render::check_checkout(&checkout)?;

    let stopwatch = stopwatch::Stopwatch::start();
    let mut pallets = benchmarks::measure(&Wasm::new(code))?;
    let disturbed = stopwatch.was_disturbed();
    eprintln!("Measuring blocks, transactions and the database");
    let mut chain = chain::Chain::start()?;
    let mut overhead = overhead::measure(&mut chain)?;
    let mut database = database::measure(&mut chain)?;
    margin::apply(margin, &mut pallets, &mut overhead, &mut database);

    // Nothing is written until everything has been measured.
    for (path, text) in render::files(&pallets, &overhead, database, margin)? {
        let path = checkout.join(path);
        fs::write(&path, text).with_context(|| format!("can't write {}", path.display()))?;
    }
    report::print(&pallets, &overhead, database)?;
    if disturbed {
        eprintln!(
            "\nThe machine was busy, so these weights are too high. Measure again when it is idle."
        );
    }
    Ok(())
}
