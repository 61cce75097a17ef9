//! Runs the pallets' benchmarks.

use crate::formula::{Cost, Formula, Pallets};
use crate::wasm::{Overlay, Wasm};
use crate::{chain, proof, statistics::median, stopwatch::Stopwatch};
use anyhow::{anyhow, bail, Context, Error, Result};
use frame_benchmarking::{BenchmarkBatch, BenchmarkConfig, BenchmarkList};
use frame_benchmarking::{BenchmarkMetadata, BenchmarkResult};
use frame_support::traits::StorageInfo;
use polkadot_sdk::*;
use sp_runtime::traits::BlakeTwo256;
use std::time::Duration;

/// The values at which a component is measured, from its lowest to its highest.
const STEPS: u32 = 4;

/// Every benchmark is timed in each pass, so a busy spell spoils only a few of any one's runs.
const PASSES: u32 = 11;

/// What one pass spends on one case, unless a single run takes longer.
const BUDGET: Duration = Duration::from_millis(50);
const MOST_REPEATS: u128 = 25;

/// Joins a weight's name to that of another candidate for its worst case.
const CANDIDATE: &str = "_for_";

type State = sc_client_db::BenchmarkingState<BlakeTwo256>;

/// A benchmark at one value of its component.
struct Case {
    config: BenchmarkConfig,
    /// Everything but the time, which takes more than one run.
    counts: Cost,
    times: Vec<u64>,
}

struct Benchmark {
    pallet: String,
    name: String,
    component: Option<String>,
    cases: Vec<(u32, Case)>,
}

struct Bench<'a> {
    wasm: &'a Wasm,
    /// Counts the keys touched and records a proof, both of which take time.
    counting: State,
    timing: State,
}

pub fn measure(wasm: &Wasm) -> Result<Pallets> {
    let genesis = chain::genesis()?;
    let state = |counts| State::new(genesis.clone(), None, counts, counts).map_err(Error::msg);
    let bench = Bench { wasm, counting: state(true)?, timing: state(false)? };

    eprintln!("Checking the benchmarks");
    let mut benchmarks = bench.prepare_all()?;
    for pass in 1..=PASSES {
        eprintln!("Timing them: pass {pass} of {PASSES}");
        for (_, case) in benchmarks.iter_mut().flat_map(|benchmark| &mut benchmark.cases) {
            let results = bench.run(&bench.timing, &case.config)?;
            case.times.extend(results.iter().map(|result| result.extrinsic_time as u64 * 1_000));
        }
    }

    let mut pallets = Pallets::new();
    for Benchmark { pallet, name, component, cases } in benchmarks {
        let cost = |case: Case| Cost { picoseconds: median(case.times), ..case.counts };
        let costs: Vec<_> = cases.into_iter().map(|(value, case)| (value, cost(case))).collect();
        let function = name.split_once(CANDIDATE).map_or(&*name, |(function, _)| function);
        let formula = pallets.entry(pallet).or_default().entry(function.into()).or_default();
        formula.cover(Formula::fit(component, &costs));
    }
    Ok(pallets)
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

impl Bench<'_> {
    fn list(&self, extra: bool) -> Result<(Vec<BenchmarkList>, Vec<StorageInfo>)> {
        self.wasm
            .call(&self.timing, &mut Overlay::default(), "Benchmark_benchmark_metadata", extra)
            .context("is this a runtime, built with the feature `runtime-benchmarks`?")
    }

    fn prepare_all(&self) -> Result<Vec<Benchmark>> {
        let ((usual, items), (all, _)) = (self.list(false)?, self.list(true)?);
        let mut prepared = Vec::new();
        for (usual, pallet) in usual.iter().zip(&all) {
            for benchmark in &pallet.benchmarks {
                if usual.benchmarks.contains(benchmark) || text(&benchmark.name).contains(CANDIDATE)
                {
                    prepared.push(self.prepare(pallet, benchmark, &items)?);
                }
            }
        }
        Ok(prepared)
    }

    /// Runs each case once with its checks, counts what it touches, and decides on its repeats.
    fn prepare(
        &self,
        pallet: &BenchmarkList,
        benchmark: &BenchmarkMetadata,
        items: &[StorageInfo],
    ) -> Result<Benchmark> {
        let name = text(&benchmark.name);
        let (component, mut values) = match benchmark.components[..] {
            [] => (None, vec![0]),
            [(component, low, high)] => {
                let value = |step| low + (high - low) * step / (STEPS - 1);
                (Some(component), (0..STEPS).map(value).collect())
            }
            _ => bail!("the benchmark {name} has more than one component"),
        };
        values.dedup();

        let mut cases = Vec::new();
        for value in values {
            let mut config = BenchmarkConfig {
                pallet: pallet.pallet.clone(),
                instance: pallet.instance.clone(),
                benchmark: benchmark.name.clone(),
                selected_components: component.iter().map(|name| (*name, value)).collect(),
                verify: true,
                internal_repeats: 1,
            };
            let started = Stopwatch::start();
            self.run(&self.timing, &config)?;
            let repeats = BUDGET.as_nanos() / started.elapsed().as_nanos().max(1);

            // The checks read storage too, so they are left out of the count.
            config.verify = false;
            let counted = self.run(&self.counting, &config)?.pop().context("no result")?;
            let counts = Cost {
                picoseconds: 0,
                proof_bytes: proof::bound(&counted, items),
                reads: counted.reads.into(),
                writes: counted.writes.into(),
            };
            config.internal_repeats = repeats.clamp(1, MOST_REPEATS) as u32;
            cases.push((value, Case { config, counts, times: Vec::new() }));
        }
        let component = component.map(|name| name.to_string());
        Ok(Benchmark { pallet: text(&pallet.pallet), name, component, cases })
    }

    fn run(&self, state: &State, config: &BenchmarkConfig) -> Result<Vec<BenchmarkResult>> {
        let name = || format!("{}::{}", text(&config.pallet), text(&config.benchmark));
        let batches: Result<Vec<BenchmarkBatch>, String> = self
            .wasm
            .call(state, &mut Overlay::default(), "Benchmark_dispatch_benchmark", config)
            .with_context(|| format!("the benchmark {} failed", name()))?;
        let batches = batches.map_err(|why| anyhow!("the benchmark {} failed: {why}", name()))?;
        let results: Vec<_> = batches.into_iter().flat_map(|batch| batch.results).collect();
        if results.is_empty() {
            bail!("the benchmark {} was skipped", name());
        }
        Ok(results)
    }
}
