//! Moving a club's chain to the runtime of the installed node.
//!
//! Root authorises the code's hash, and anyone then supplies the code. So a committee that holds the
//! sudo key passes round 32 bytes, and the rest is the same as for an organiser who holds it.

use crate::{node::Program, Folder, Key};
use anyhow::{ensure, Result};
use codec::Encode;
use parlour_client::{rules::commitment, Address, Call, Hash};
use serde::Deserialize;

pub enum Upgrade {
    Done {
        from: u32,
        to: u32,
    },
    Needless {
        version: u32,
    },
    /// The sudo key is no longer the organiser's. Its holder must send `call`, which authorises
    /// `code_hash`.
    Unauthorised {
        code_hash: Hash,
        call: Vec<u8>,
    },
}

#[derive(Deserialize)]
struct Runtime {
    spec_version: u32,
    code: String,
}

pub async fn upgrade(folder: &Folder) -> Result<Upgrade> {
    let (client, organiser) = (folder.connect().await?, folder.account(Key::Organiser)?);
    let exported = Program::find()?.ask(folder, &["export-runtime"]).await?;
    let Runtime { spec_version: to, code } = serde_json::from_str(&exported)?;
    let from = client.spec_version().await?;
    ensure!(from <= to, "the chain's runtime is version {from}, and this node's is only {to}");
    if from == to {
        return Ok(Upgrade::Needless { version: from });
    }

    let code = hex::decode(code.trim_start_matches("0x"))?;
    let code_hash = commitment::hash(&[&code]);
    let system = |name, arguments| Call::Named { pallet: "System", name, arguments };
    if client.value::<Hash>("System", "AuthorizedUpgrade").await? != Some(code_hash) {
        let arguments = client.encode(&system("authorize_upgrade", code_hash.encode())).await?;
        let call = Call::Named { pallet: "Sudo", name: "sudo", arguments };
        if client.value::<Address>("Sudo", "Key").await? != Some(organiser.address()) {
            return Ok(Upgrade::Unauthorised { code_hash, call: client.encode(&call).await? });
        }
        client.send(&organiser, call).await?;
    }
    client.send(&organiser, system("apply_authorized_upgrade", code.encode())).await?;
    // The chain reports code that it won't run with an event, and not as a failure.
    ensure!(client.spec_version().await? == to, "the chain refused the runtime, and is unchanged");
    Ok(Upgrade::Done { from, to })
}
