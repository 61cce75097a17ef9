//! The carrier's flags.

use super::ledger::Budget;
use crate::amounts;
use parlour_runtime::Balance;
use polkadot_sdk::sp_core::{sr25519, Pair};
use std::path::PathBuf;

/// Whether this node carries moves, and for how much.
#[derive(Debug, clap::Args)]
#[group(id = "carrier")]
pub struct Options {
    /// Carry players' moves, and pay for them from the sr25519 account whose secret phrase or URI
    /// is in this file. Nothing else should send from that account.
    #[arg(long, value_name = "FILE")]
    carrier_key_file: Option<PathBuf>,

    /// The most that the carrier spends on one match in a day. Each player has half.
    #[arg(long, value_name = "CHIP", default_value = "1", value_parser = amounts::chip)]
    #[arg(requires = "carrier_key_file")]
    carrier_match_budget: Balance,

    /// The most that the carrier spends in a day, which begins at midnight UTC.
    #[arg(long, value_name = "CHIP", default_value = "100", value_parser = amounts::chip)]
    #[arg(requires = "carrier_key_file")]
    carrier_day_budget: Balance,
}

impl Options {
    /// The account that pays and its budget, if this node is to carry.
    pub(crate) fn read(&self) -> Result<Option<(sr25519::Pair, Budget)>, String> {
        let Some(path) = &self.carrier_key_file else { return Ok(None) };
        let fault = |cause: &str| format!("the carrier's key file {} {cause}", path.display());
        let text = std::fs::read_to_string(path)
            .map_err(|error| fault(&format!("can't be read: {error}")))?;
        // An empty URI would stand for the development phrase. The parser's error may quote the secret.
        let secret = Some(text.trim_start_matches('\u{feff}').trim()).filter(|it| !it.is_empty());
        let key = secret
            .and_then(|secret| sr25519::Pair::from_string(secret, None).ok())
            .ok_or_else(|| fault("holds no secret phrase or URI"))?;
        Ok(Some((
            key,
            Budget { each_match: self.carrier_match_budget, each_day: self.carrier_day_budget },
        )))
    }
}
