//! `parlour club status`.

use crate::context::Context;
use crate::names::with_address;
use crate::{json, text};
use anyhow::Result;
use parlour_client::{Carrier, Chip};
use parlour_club::{Folder, Holder, Key, Status};
use serde_json::{json, Value};

pub async fn show(folder: &Folder, context: &Context) -> Result<()> {
    let status = Status::read(folder).await?;
    context.out().result(as_json(&status), in_words(&status));
    Ok(())
}

fn club_chips(status: &Status) -> Chip {
    let balances = status.accounts.iter().map(|(_, holder)| holder.balance);
    balances.fold(Chip::ZERO, |sum, balance| sum + balance.free + balance.held)
}

fn as_json(status: &Status) -> Value {
    let of_holder = |Holder { address, nickname, balance }: &Holder| json!({ "address": address, "nickname": nickname, "free": balance.free, "held": balance.held });
    let own = |(key, it): &(Key, Holder)| json::merge(of_holder(it), json!({ "role": key.name() }));
    json!({
        "name": status.name,
        "address": status.address,
        "url": status.address.socket(),
        "healthy": status.troubles().is_empty(),
        "troubles": status.troubles(),
        "best_block": status.best_block,
        "final_block": status.final_block,
        "spec_version": status.spec_version,
        "sudo": status.sudo,
        "parts": status.parts,
        "carrier": status.carrier.as_ref().map(|it| json!({
            "account": it.account,
            "match_budget": it.match_budget,
            "day_budget": it.day_budget,
            "day_left": it.day_left,
        })),
        "chips": club_chips(status),
        "accounts": status.accounts.iter().map(own).collect::<Vec<_>>(),
        "players": status.players.iter().map(of_holder).collect::<Vec<_>>(),
    })
}

fn in_words(status: &Status) -> String {
    let Status { address, best_block, final_block, spec_version, players, .. } = status;
    let troubles = status.troubles();
    let health = if troubles.is_empty() { "All is well.".into() } else { troubles.join("\n") };
    let mut lines = vec![
        format!(
            "{} is open at {address}.\n{}",
            text::safe(&status.name),
            text::safe_lines(&health)
        ),
        format!(
            "Block {best_block}, final up to {final_block}, on runtime version {spec_version}."
        ),
    ];
    lines.push(match &status.carrier {
        Some(Carrier { day_left, day_budget, .. }) => {
            let spent = *day_budget - *day_left;
            format!("The carrier pays for moves, and has used {spent} of today's {day_budget}.")
        }
        None => {
            "Players pay for their moves: the carrier is off, has no funds, or needs an upgrade."
                .into()
        }
    });
    lines.extend(status.parts.iter().filter(|part| part.failures > 0).map(|part| {
        format!("Restarts of the {} in this run: {}.", text::safe(&part.name), part.failures)
    }));
    let organiser = status.accounts.iter().find(|(key, _)| *key == Key::Organiser);
    if status.sudo != organiser.map(|(_, holder)| holder.address) {
        let holder = status.sudo.map_or("nobody".into(), |who| who.to_string());
        lines.push(format!("The key that can take any balance has passed to {holder}."));
    }

    // To the hundredth, since fees leave twelve decimals.
    let amount = |chips: Chip| format!("{:>12.2}", chips.0 as f64 / Chip::whole(1).0 as f64);
    let row = |holder: &Holder, name: Option<&str>| {
        let (free, held) = (amount(holder.balance.free), amount(holder.balance.held));
        format!("{free}{held}  {}", with_address(name, holder.address))
    };
    let heading = |title: String| format!("\n{:>12}{:>12}  {title}", "Free", "On hold");
    lines.push(heading(format!("The club's CHIP: {}", amount(club_chips(status)).trim())));
    lines.extend(status.accounts.iter().map(|(key, holder)| row(holder, Some(&key.name()))));
    lines.push(heading(format!("Players: {}", players.len())));
    lines.extend(players.iter().map(|player| row(player, player.nickname.as_deref())));
    lines.join("\n")
}
