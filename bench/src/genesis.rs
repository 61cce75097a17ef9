//! A chain's first state, with matches already in play.
//!
//! The matches are made by the pallet's real calls, run natively. Sending them to a node would
//! take many times as long as all the measurements together.

use crate::workload::{Step, Table};
use anyhow::{anyhow, Context, Result};
use frame_support::traits::fungible::Mutate;
use parlour_rules::Seat;
use parlour_runtime::{presets, units::CHIP, Balance, Balances, WASM_BINARY};
use parlour_runtime::{RuntimeCall, RuntimeGenesisConfig, RuntimeOrigin};
use polkadot_sdk::*;
use serde_json::{json, Map, Value};
use sp_core::storage::{well_known_keys::CODE, Storage};
use sp_runtime::{traits::Dispatchable, BuildStorage};
use sp_state_machine::BasicExternalities;

const FUNDS: Balance = 1_000 * CHIP;

pub struct Genesis {
    pub storage: Storage,
}

impl Genesis {
    /// The development chain. Its code is the Wasm that this program was built with, so the node
    /// and the native runtime agree on every state root.
    pub fn new() -> Result<Self> {
        let mut config = serde_json::to_value(RuntimeGenesisConfig::default())?;
        let preset = presets::named(sp_genesis_builder::DEV_RUNTIME_PRESET);
        sc_chain_spec::json_merge(&mut config, preset.context("there is no development preset")?);
        let config: RuntimeGenesisConfig = serde_json::from_str(&config.to_string())?;
        let mut storage = config.build_storage().map_err(anyhow::Error::msg)?;
        let code = WASM_BINARY.context("this was built with SKIP_WASM_BUILD, so has no runtime")?;
        storage.top.insert(CODE.to_vec(), code.to_vec());
        Ok(Genesis { storage })
    }

    /// A chain with `count` live matches, of the four games in turn and at different turns.
    pub fn with_live_matches(count: usize) -> Result<(Self, Vec<Table>)> {
        eprintln!("  making {count} live matches");
        let mut tables = (0..count as u64).map(Table::in_turn).collect::<Result<Vec<_>>>()?;
        let mut genesis = Genesis::new()?;
        genesis.add_matches(&mut tables, |table| {
            let turns = 2 + table.id() as usize / 4 % 40;
            table.start_and_play(turns)
        })?;
        Ok((genesis, tables))
    }

    /// Funds each table's players, and makes the calls that `steps` gives for it.
    pub fn add_matches(
        &mut self,
        tables: &mut [Table],
        steps: impl Fn(&mut Table) -> Vec<Step>,
    ) -> Result<()> {
        BasicExternalities::execute_with_storage(&mut self.storage, || {
            for table in tables {
                for seat in Seat::BOTH {
                    Balances::set_balance(&table.account(seat), FUNDS);
                }
                for Step { seat, call } in steps(table) {
                    let origin = RuntimeOrigin::signed(table.account(seat));
                    RuntimeCall::Games(call).dispatch(origin).map_err(|refused| {
                        anyhow!("match {} was refused a call: {:?}", table.id(), refused.error)
                    })?;
                }
            }
            Ok(())
        })
    }

    /// The state as a raw chain spec.
    pub fn spec(&self) -> String {
        let entry = |(key, value)| (crate::node::hex(key), Value::from(crate::node::hex(value)));
        let top: Map<String, Value> = self.storage.top.iter().map(entry).collect();
        let mut spec = json!({
            "name": "Parlour Benchmark",
            "id": "parlour_bench",
            "chainType": "Development",
            "bootNodes": [],
            "genesis": { "raw": { "childrenDefault": {} } },
        });
        spec["genesis"]["raw"]["top"] = Value::Object(top);
        spec.to_string()
    }
}
