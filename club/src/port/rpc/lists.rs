//! The methods that take a list, all of which the node reads into memory before any limit of its own
//! applies. A list of the runtime's code, over and over, would take gigabytes.

use super::wire::Fault;
use serde_json::Value;
use std::collections::HashMap;

const MAX_ITEMS: usize = 1_024;
const MAX_KEY_BYTES: usize = 256;

/// A library that gathers several queries into one may repeat a key.
const MAX_REPEATS: usize = 4;

const RULE: &str =
    "The first of the parameters is a list of up to 1,024 items. A key is up to 256 \
                    bytes in hex, and is given at most 4 times.";

/// How many things a request asks for.
pub fn count(method: &str, params: &str) -> Result<usize, Fault> {
    let of_keys = match method {
        "state_getReadProof" | "state_queryStorageAt" | "state_subscribeStorage" => true,
        "chain_getBlockHash" | "chain_getHead" => false,
        _ => return Ok(1),
    };
    let params: Vec<Value> = serde_json::from_str(params).or(Err(Fault::BadParams(RULE)))?;
    let Some(Value::Array(items)) = params.first() else { return Ok(1) };
    let fits = items.len() <= MAX_ITEMS && (!of_keys || are_keys(items));
    fits.then_some(items.len().max(1)).ok_or(Fault::BadParams(RULE))
}

fn are_keys(items: &[Value]) -> bool {
    let mut seen = HashMap::new();
    items.iter().all(|item| {
        let digits = item.as_str().map(|text| text.strip_prefix("0x").unwrap_or(text));
        let key = digits.and_then(|it| hex::decode(it).ok()).filter(|it| it.len() <= MAX_KEY_BYTES);
        key.is_some_and(|key| {
            *seen.entry(key).and_modify(|it| *it += 1).or_insert(1) <= MAX_REPEATS
        })
    })
}
