//! The carrier's RPC methods.

use super::{Desk, Offer, Refusal};
use codec::{DecodeAll, Encode};
use jsonrpsee::core::{RegisterMethodError, RpcResult};
use jsonrpsee::types::{error::INVALID_PARAMS_CODE, ErrorObject, ErrorObjectOwned, Params};
use jsonrpsee::RpcModule;
use pallet_carrier::{api::MAX_RUN, Carried};
use parlour_rules::carried::MAX_ACTION_BYTES;
use polkadot_sdk::sp_core::Bytes;
use serde_json::{json, Value};
use std::sync::Arc;

/// The rest of a signed action takes 112 bytes.
const MAX_BYTES: usize = MAX_ACTION_BYTES + 112;

/// `carrier_offer` and `carrier_send`.
pub fn methods(desk: Desk) -> Result<RpcModule<Desk>, RegisterMethodError> {
    let mut module = RpcModule::new(desk);
    module.register_method("carrier_offer", |_, desk, _| offer(desk))?;
    module.register_async_method("carrier_send", |params, desk, _| send(desk, params))?;
    Ok(module)
}

fn offer(desk: &Desk) -> Value {
    let Some(Offer { account, budget, day_left }) = desk.offer.borrow().clone() else {
        return Value::Null;
    };
    json!({
        "account": account,
        "matchBudget": budget.each_match.to_string(),
        "dayBudget": budget.each_day.to_string(),
        "dayLeft": day_left.to_string(),
    })
}

async fn send(desk: Arc<Desk>, params: Params<'static>) -> RpcResult<()> {
    let decode =
        |Bytes(bytes)| Carried::decode_all(&mut &*bytes).ok().filter(|_| bytes.len() <= MAX_BYTES);
    let run: Option<Vec<_>> = params.parse::<Vec<Bytes>>()?.into_iter().map(decode).collect();
    let follows = |it: &[Carried]| {
        (it[0].id, it[0].signer, it[0].turn.checked_add(1))
            == (it[1].id, it[1].signer, Some(it[1].turn))
    };
    let run = run.filter(|run| (1..=MAX_RUN).contains(&run.len()) && run.windows(2).all(follows));
    let run = run.ok_or_else(|| {
        let cause = format!(
            "expected a signed action in SCALE, of {MAX_BYTES} bytes at most, and perhaps its signer's next"
        );
        ErrorObject::owned(INVALID_PARAMS_CODE, cause, None::<()>)
    })?;
    desk.hand_in(run).await.map_err(explain)
}

fn explain(refusal: Refusal) -> ErrorObjectOwned {
    let (code, cause) = match refusal {
        Refusal::Invalid(error) => (7101, Some(Bytes(error.encode()))),
        Refusal::Unavailable => (7102, None),
        Refusal::Busy => (7103, None),
        Refusal::AlreadyTaken => (7104, None),
        Refusal::MatchBudget => (7105, None),
        Refusal::DayBudget => (7106, None),
        Refusal::Wasteful => (7107, None),
    };
    ErrorObject::owned(code, refusal.to_string(), cause)
}
