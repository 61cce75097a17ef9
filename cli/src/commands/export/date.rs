//! The day of a match. The chain stores no date, but each block's header names its second.

use crate::records::Date;
use anyhow::Result;
use parlour_client::{Client, MatchInfo, Phase};
use serde_json::Value;
use time::OffsetDateTime;

/// How a header's log of its Aura slot begins. Eight bytes follow, the lowest first.
const SLOT_LOG: &str = "0x066175726120";

/// The day, in UTC, on which the match ended, or else of its latest step on chain. There is none
/// if the node lacks that block.
pub async fn of_match(client: &Client, info: &MatchInfo) -> Result<Option<Date>> {
    let block = match info.phase {
        Phase::Finished { ended, .. } => ended,
        _ => info.timing.since,
    };
    let hash: Value = client.request("chain_getBlockHash", &[block.into()]).await?;
    if hash.is_null() {
        return Ok(None);
    }
    Ok(of_header(&client.request("chain_getHeader", &[hash]).await?))
}

/// A slot lasts a second, so its number is the Unix time.
pub fn of_header(header: &Value) -> Option<Date> {
    let logs = header["digest"]["logs"].as_array()?;
    let slot = logs.iter().find_map(|log| log.as_str()?.strip_prefix(SLOT_LOG))?;
    let seconds = i64::from_le_bytes(hex::FromHex::from_hex(slot).ok()?);
    let (year, month, day) = OffsetDateTime::from_unix_timestamp(seconds).ok()?.to_calendar_date();
    Some(Date { year: year.try_into().ok()?, month: month.into(), day })
}
