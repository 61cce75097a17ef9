//! The keys that sign for a player.

use crate::{Address, Error, Result, Signature};
use std::{fmt, str::FromStr};
use subxt_signer::{
    bip39::Mnemonic, polkadot_js_compat, sr25519::Keypair, DeriveJunction, SecretUri,
};

const DEV_NAMES: [&str; 6] = ["Alice", "Bob", "Charlie", "Dave", "Eve", "Ferdie"];

/// An sr25519 key pair.
#[derive(Clone)]
pub struct Account(Keypair);

impl Account {
    /// A development account, whose key everybody knows: `alice` to `ferdie` in any letter case,
    /// or a path such as `//House/chess`.
    pub fn dev(name: &str) -> Result<Account> {
        match DEV_NAMES.iter().find(|known| known.eq_ignore_ascii_case(name)) {
            Some(known) => Account::from_phrase(&format!("//{known}")),
            None if name.starts_with("//") => Account::from_phrase(name),
            None => Err(Error::BadAccount(format!(
                "a development account is a //path or one of {}",
                DEV_NAMES.join(", ")
            ))),
        }
    }

    /// Twelve random words, which [`Account::from_phrase`] and any wallet turn into an account.
    pub fn new_phrase() -> Result<String> {
        let mut entropy = [0; 16];
        getrandom::fill(&mut entropy).map_err(bad_account)?;
        Ok(Mnemonic::from_entropy(&entropy).map_err(bad_account)?.to_string())
    }

    /// The account of a secret phrase or a `0x` seed, which a `//path` and a `///password` may
    /// follow.
    pub fn from_phrase(phrase: &str) -> Result<Account> {
        let phrase = phrase.trim_start_matches('\u{feff}').trim();
        // An empty phrase would be taken for the development phrase, whose funds are anyone's.
        if phrase.is_empty() {
            return Err(Error::BadAccount("the secret phrase is empty".into()));
        }
        let (words, path) = phrase.split_at(phrase.find('/').unwrap_or(phrase.len()));
        let words = words.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
        let uri = SecretUri::from_str(&format!("{words}{path}")).map_err(bad_account)?;
        Keypair::from_uri(&uri).map(Account).map_err(bad_account)
    }

    /// The account in a JSON keystore that polkadot.js exported.
    pub fn from_keystore(json: &str, password: &str) -> Result<Account> {
        use polkadot_js_compat::Error::Secretbox;
        let json = json.trim_start_matches('\u{feff}');
        if is_cut_short(json) {
            return Err(bad_account("the keystore's key is cut short"));
        }
        match polkadot_js_compat::decrypt_json(json, password) {
            Ok(keypair) => Ok(Account(keypair)),
            Err(Secretbox(_)) => Err(bad_account("the keystore's password is wrong")),
            Err(why) => Err(bad_account(format!("not a polkadot.js sr25519 keystore ({why})"))),
        }
    }

    /// The account of a 32-byte mini secret, such as a play key.
    pub fn from_seed(seed: [u8; 32]) -> Result<Account> {
        Keypair::from_secret_key(seed).map(Account).map_err(bad_account)
    }

    /// The account at the path `//name` below this one. Neither address gives the other away.
    pub fn derive(&self, name: &str) -> Account {
        Account(self.0.derive([DeriveJunction::from(name).harden()]))
    }

    /// Its public name.
    pub fn address(&self) -> Address {
        Address(self.0.public_key().0)
    }

    /// Signs these very bytes.
    pub fn sign(&self, message: &[u8]) -> Signature {
        Signature::Sr25519(self.0.sign(message).0)
    }

    pub(crate) fn keypair(&self) -> &Keypair {
        &self.0
    }
}

/// subxt panics on a key that is shorter than its header, which takes 92 characters.
fn is_cut_short(keystore: &str) -> bool {
    let keystore: serde_json::Value = serde_json::from_str(keystore).unwrap_or_default();
    keystore["encoded"].as_str().is_some_and(|key| key.len() <= 92)
}

fn bad_account(why: impl fmt::Display) -> Error {
    Error::BadAccount(why.to_string())
}

/// Shows only the address, so that a log gives no secret away.
impl fmt::Debug for Account {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_tuple("Account").field(&self.address()).finish()
    }
}
