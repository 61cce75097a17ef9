//! Making a club: its keys, and a chain on which only they hold anything.

use crate::folder::{Charter, Folder, Key, CHARTER, KEYS, KEYSTORE, LOCK, NODE_KEY, SPEC};
use crate::node::Program;
use anyhow::{ensure, Context, Result};
use parlour_client::{club::game_name, Account};
use std::fs::{self, File};

/// Present while a club is being made. Only then may its keys be thrown away.
const UNFINISHED: &str = "unfinished";

/// The id of every club's chain, which names a folder.
pub const CHAIN_ID: &str = "club";

/// What an account starts with, in CHIP.
fn endowment(key: Key) -> u64 {
    match key {
        Key::Invitations => 10_000_000,
        Key::House(_) => 10_000,
        _ => 1_000_000,
    }
}

/// Fails for a folder that is neither a club's nor free to become one.
pub fn check_folder(folder: &Folder) -> Result<()> {
    if !folder.path().exists() || [CHARTER, UNFINISHED].iter().any(|it| folder.join(it).exists()) {
        return Ok(());
    }
    let shown = folder.path().display();
    let mut entries = fs::read_dir(folder.path()).with_context(|| format!("can't use {shown}"))?;
    let is_empty = entries.all(|entry| entry.is_ok_and(|entry| entry.file_name() == LOCK));
    ensure!(
        is_empty,
        "{shown} has files in it, but no {CHARTER}. A new club needs an empty folder."
    );
    Ok(())
}

pub fn check_name(name: &str) -> Result<()> {
    let fits = !name.trim().is_empty() && name.chars().count() <= 64;
    ensure!(fits && !name.contains(char::is_control), "a name is 1 to 64 printable characters");
    Ok(())
}

/// Makes the club unless it has been made. An attempt that was cut short is begun afresh.
pub async fn found_once(folder: &Folder, node: &Program, charter: &Charter) -> Result<bool> {
    let is_new = !folder.join(CHARTER).exists();
    if is_new {
        folder.open_file(UNFINISHED)?.sync_all()?;
        if folder.join(KEYS).exists() {
            fs::remove_dir_all(folder.join(KEYS))?;
        }
        make_keys(folder, charter.is_dev)?;
        let spec = match charter.is_dev {
            true => node.ask(folder, &["export-chain-spec", "--chain", "dev"]).await?,
            false => live_spec(folder, node, &charter.name).await?,
        };
        folder.write(SPEC, &spec)?;
        fill_keystore(folder, node).await?;
        folder.save(CHARTER, charter)?;
    }
    if folder.join(UNFINISHED).exists() {
        fs::remove_file(folder.join(UNFINISHED))?;
    }
    Ok(is_new)
}

fn make_keys(folder: &Folder, is_dev: bool) -> Result<()> {
    for key in Key::funded().chain([Key::Validator]) {
        let phrase = match key {
            Key::Organiser | Key::Validator if is_dev => "//Alice".into(),
            Key::House(kind) if is_dev => format!("//House/{}", game_name(kind)),
            _ => Account::new_phrase()?,
        };
        folder.write(&key.file(), &format!("{phrase}\n"))?;
    }
    let mut node_key = [0; 32];
    getrandom::fill(&mut node_key).map_err(|error| anyhow::anyhow!("no randomness: {error}"))?;
    folder.write(NODE_KEY, &hex::encode(node_key))
}

async fn live_spec(folder: &Folder, node: &Program, name: &str) -> Result<String> {
    // Phrases go to the node as files, because any user can read a command line.
    let file = Key::Validator.file();
    let inspect = ["key", "inspect", "--scheme", "ed25519", "--output-type", "json", &file];
    let voter: serde_json::Value = serde_json::from_str(&node.ask(folder, &inspect).await?)?;
    let voter = voter["ss58Address"].as_str().context("the node showed no key")?;
    let author = folder.account(Key::Validator)?.address();

    let mut flags = vec![
        format!("--name={name}"),
        format!("--id={CHAIN_ID}"),
        format!("--validator={author},{author},{voter}"),
        format!("--sudo={}", folder.account(Key::Organiser)?.address()),
    ];
    for key in Key::funded() {
        flags.push(format!("--balance={}={}", folder.account(key)?.address(), endowment(key)));
    }
    let words = ["new-spec", "--raw"].into_iter().chain(flags.iter().map(String::as_str));
    node.ask(folder, &words.collect::<Vec<_>>()).await
}

async fn fill_keystore(folder: &Folder, node: &Program) -> Result<()> {
    for (kind, scheme) in [("aura", "sr25519"), ("gran", "ed25519")] {
        let words = format!(
            "key insert --chain {SPEC} --base-path chain --keystore-path {KEYSTORE} \
             --key-type {kind} --scheme {scheme} --suri {}",
            Key::Validator.file()
        );
        node.ask(folder, &words.split(' ').collect::<Vec<_>>()).await?;
    }
    // The node doesn't wait for the disk.
    for entry in fs::read_dir(folder.join(KEYSTORE))? {
        File::open(entry?.path())?.sync_all()?;
    }
    if cfg!(unix) {
        File::open(folder.join(KEYSTORE))?.sync_all()?;
        File::open(folder.join(KEYS))?.sync_all()?;
    }
    Ok(())
}
