//! `new-spec`: the spec of a live chain.

use parlour_runtime::units::EXISTENTIAL_DEPOSIT;
use parlour_runtime::{presets, validators::MAX_VALIDATORS, AccountId, Balance, SessionKeys};
use polkadot_sdk::*;
use sc_chain_spec::{ChainSpec, ChainType};
use sc_network::config::MultiaddrWithPeerId;
use sp_core::{ed25519, sr25519};
use std::{collections::HashSet, io::Write};

#[derive(Debug, clap::Args)]
pub struct NewSpec {
    /// The chain's name, as wallets show it.
    #[arg(long, value_parser = name)]
    name: String,

    /// The chain's id, which names its folder: a-z, 0-9, - and _.
    #[arg(long, value_parser = id)]
    id: String,

    /// A validator's account, sr25519 Aura key and ed25519 GRANDPA key, each in SS58 or hex.
    /// Give it once for each validator.
    #[arg(long, required = true, value_name = "ACCOUNT,AURA,GRANDPA", value_parser = validator)]
    validator: Vec<Validator>,

    /// What an account starts with: 0.001 to 18,446,744 CHIP. Give it once for each account.
    #[arg(long, required = true, value_name = "ACCOUNT=CHIP", value_parser = balance)]
    balance: Vec<(AccountId, Balance)>,

    /// The account that can upgrade the chain and change its validators. It needs a balance.
    #[arg(long, value_name = "ACCOUNT", value_parser = key)]
    sudo: AccountId,

    /// A node through which others join, as a multiaddress that ends in /p2p/PEER_ID.
    #[arg(long, value_name = "ADDRESS")]
    bootnode: Vec<MultiaddrWithPeerId>,

    /// Print the built state, which is the form to hand out, instead of readable settings.
    #[arg(long)]
    raw: bool,
}

#[derive(Clone, Debug)]
struct Validator {
    account: AccountId,
    aura: AccountId,
    grandpa: AccountId,
}

impl Validator {
    fn seated(&self) -> (AccountId, SessionKeys) {
        let aura = sr25519::Public::from_raw(self.aura.clone().into()).into();
        let grandpa = ed25519::Public::from_raw(self.grandpa.clone().into()).into();
        (self.account.clone(), SessionKeys { aura, grandpa })
    }
}

impl NewSpec {
    pub fn run(&self) -> sc_cli::Result<()> {
        let json = self.json().map_err(sc_cli::Error::Input)?;
        Ok(writeln!(std::io::stdout(), "{json}")?)
    }

    fn json(&self) -> Result<String, String> {
        self.check()?;
        let validators: Vec<_> = self.validator.iter().map(Validator::seated).collect();
        let genesis = presets::genesis(&validators, &self.balance, &self.sudo)
            .map_err(|error| error.to_string())?;
        let state = super::genesis::of_own_runtime(genesis.clone())?;
        super::refuse_dev_keys(&state)?;
        let mut spec = super::builder(&self.name, &self.id, ChainType::Live)?
            .with_boot_nodes(self.bootnode.clone())
            .with_genesis_config_patch(genesis)
            .build();
        if self.raw {
            spec.set_storage(state);
        }
        spec.as_json(self.raw)
    }

    fn check(&self) -> Result<(), String> {
        if self.validator.len() > MAX_VALIDATORS as usize {
            return Err(format!("a chain can have {MAX_VALIDATORS} validators at most"));
        }
        distinct("validator", self.validator.iter().map(|it| &it.account))?;
        distinct("session key", self.validator.iter().flat_map(|it| [&it.aura, &it.grandpa]))?;
        distinct("balance of", self.balance.iter().map(|(account, _)| account))?;
        if !self.balance.iter().any(|(account, _)| *account == self.sudo) {
            return Err(format!("the sudo account {} needs a --balance to pay fees", self.sudo));
        }
        Ok(())
    }
}

fn distinct<'a>(what: &str, mut keys: impl Iterator<Item = &'a AccountId>) -> Result<(), String> {
    let mut seen = HashSet::new();
    match keys.find(|key| !seen.insert(*key)) {
        Some(key) => Err(format!("the {what} {key} is given twice")),
        None => Ok(()),
    }
}

fn name(text: &str) -> Result<String, &'static str> {
    let fits = !text.trim().is_empty() && text.chars().count() <= 64;
    (fits && !text.contains(char::is_control))
        .then(|| text.into())
        .ok_or("a name is 1 to 64 printable characters")
}

fn id(text: &str) -> Result<String, &'static str> {
    let allowed = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || "-_".contains(c);
    ((1..=64).contains(&text.len()) && text.chars().all(allowed))
        .then(|| text.into())
        .ok_or("an id is 1 to 64 of a-z, 0-9, - and _")
}

fn key(text: &str) -> Result<AccountId, String> {
    text.parse().map_err(|_| format!("{text:?} is not an SS58 address or 32 bytes in hex"))
}

fn validator(text: &str) -> Result<Validator, String> {
    let [account, aura, grandpa] = text.split(',').collect::<Vec<_>>()[..] else {
        return Err("expected an account and two keys, with commas between".into());
    };
    Ok(Validator { account: key(account)?, aura: key(aura)?, grandpa: key(grandpa)? })
}

fn balance(text: &str) -> Result<(AccountId, Balance), String> {
    let (account, amount) = text.split_once('=').ok_or("expected ACCOUNT=CHIP")?;
    match crate::amounts::chip(amount) {
        Ok(units) if units >= EXISTENTIAL_DEPOSIT => Ok((key(account)?, units)),
        _ => Err("a balance is 0.001 to 18446744 CHIP, with 12 decimals at most".into()),
    }
}
