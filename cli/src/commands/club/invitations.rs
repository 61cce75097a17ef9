//! Making, listing and revoking invitations.

use crate::context::Context;
use crate::{json, output, qr, terms, words};
use anyhow::Result;
use parlour_client::Chip;
use parlour_club::invitations::{now, Invitation, Ledger, Listed, Refusal};
use parlour_club::Folder;
use serde_json::{json, Value};

/// Covers a nickname and the fee reserve of any game with its default options.
const ENOUGH_TO_PLAY: Chip = Chip::whole(10);

/// Print a link that gives a newcomer CHIP, and its QR code
#[derive(clap::Args)]
#[command(after_help = "Examples:
  parlour club invite --chips 50
  parlour club invite --chips 20 --uses 30 --expires 3h    one link for a whole evening")]
pub struct InviteArgs {
    /// What each use pays
    #[arg(long, value_name = "CHIP")]
    chips: Chip,
    /// How many accounts can use it
    #[arg(long, value_name = "N", default_value_t = 1)]
    uses: u32,
    /// How long it is good for, such as 90m or 7d [default: until it is revoked]
    #[arg(long, value_name = "TIME", value_parser = terms::blocks)]
    expires: Option<u32>,
}

pub fn invite(args: InviteArgs, folder: &Folder, context: &Context) -> Result<()> {
    let lifetime = args.expires.map(u64::from);
    let (invitation, link) = Ledger::of(folder).invite(args.chips, args.uses, lifetime)?;
    let link = link.to_string();
    context.out().hint(qr::draw(&link));
    context.out().result(json::merge(json!({ "invite": link }), of_invitation(&invitation)), &link);
    let Invitation { id, chips, uses, .. } = invitation;
    let whom = if uses == 1 {
        "the first account".into()
    } else {
        format!("each of the first {uses} accounts")
    };
    let until = args.expires.map(|it| format!(" within {}", words::time(it))).unwrap_or_default();
    context.out().hint(format!(
        "\nInvitation {id} pays {chips} to {whom} to use it{until}. The link is shown only now."
    ));
    if chips < ENOUGH_TO_PLAY {
        output::warn(format!("a newcomer needs {ENOUGH_TO_PLAY} to be able to start every game"));
    }
    if !folder.is_running()? {
        output::warn("the club is not running, and the link will work only when it is");
    }
    Ok(())
}

pub fn list(folder: &Folder, context: &Context) -> Result<()> {
    let all = Ledger::of(folder).list()?;
    if all.is_empty() {
        let next = super::command("invite --chips 50", folder.path());
        context.out().hint(format!("There are no invitations. Make one with: {next}"));
    }
    all.iter().for_each(|listed| show(listed, context));
    Ok(())
}

pub fn revoke(id: u32, folder: &Folder, context: &Context) -> Result<()> {
    show(&Ledger::of(folder).revoke(id)?, context);
    Ok(())
}

fn of_invitation(Invitation { id, chips, uses, expires, .. }: &Invitation) -> Value {
    json!({ "id": id, "chips": chips, "uses": uses, "expires": expires })
}

fn show(Listed { invitation, used_by, closed }: &Listed, context: &Context) {
    let state = match closed {
        None => "open",
        Some(Refusal::InvitationRevoked) => "revoked",
        Some(Refusal::InvitationExpired) => "expired",
        Some(_) => "spent",
    };
    let Invitation { id, chips, uses, expires, .. } = invitation;
    let left = expires.filter(|_| closed.is_none()).map(|end| end.saturating_sub(now()));
    let left = left.map(|it| format!(" for {}", words::time(it.try_into().unwrap_or(u32::MAX))));
    let users: String = used_by.iter().map(|who| format!("\n  {who}")).collect();
    context.out().result(
        json::merge(of_invitation(invitation), json!({ "state": state, "used_by": used_by })),
        format!(
            "Invitation {id}: {chips}, used {} of {uses}, {state}{}{users}",
            used_by.len(),
            left.unwrap_or_default()
        ),
    );
}
