//! `parlour club upgrade`.

use crate::context::Context;
use crate::exit::Exit;
use anyhow::Result;
use parlour_club::{Folder, Upgrade};
use serde_json::json;

pub async fn run(folder: &Folder, context: &Context) -> Result<()> {
    let out = context.out();
    match parlour_club::upgrade(folder).await? {
        Upgrade::Done { from, to } => out.result(
            json!({ "upgraded": true, "from": from, "to": to }),
            format!("The chain has moved from runtime version {from} to {to}. Matches go on."),
        ),
        Upgrade::Needless { version } => out.result(
            json!({ "upgraded": false, "from": version, "to": version }),
            format!("The chain already runs this node's runtime, version {version}."),
        ),
        Upgrade::Unauthorised { code_hash, call } => {
            let [code_hash, call] =
                [&code_hash[..], &call].map(|it| format!("0x{}", hex::encode(it)));
            out.result(
                json!({ "upgraded": false, "code_hash": code_hash, "call": call }),
                format!("  Code hash  {code_hash}\n  Call data  {call}"),
            );
            return Err(Exit::Refused.because(
                "the organiser no longer holds the sudo key. Have its holders send that call, and \
                 then run this again.",
            ));
        }
    }
    Ok(())
}
