//! The ways to name the account that signs.

use anyhow::{ensure, Context, Result};
use parlour_client::Account;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, stdin, IsTerminal, Read};
use std::path::{Path, PathBuf};

pub const ACCOUNT_VARIABLE: &str = "PARLOUR_ACCOUNT";

/// No phrase, password or keystore is nearly as long.
const MAX_FILE_BYTES: u64 = 64 * 1024;

#[derive(clap::Args)]
#[command(next_help_heading = "Account")]
pub struct Signer {
    /// A development account: alice to ferdie, or a //path
    #[arg(short, long, global = true, value_name = "NAME", env = ACCOUNT_VARIABLE)]
    account: Option<String>,
    /// Read a secret phrase from a file
    #[arg(long, global = true, value_name = "FILE", conflicts_with_all = ["ask_phrase", "keystore"])]
    phrase_file: Option<PathBuf>,
    /// Ask for a secret phrase, without showing it
    #[arg(long, global = true, conflicts_with = "keystore")]
    ask_phrase: bool,
    /// Use a JSON keystore from polkadot.js
    #[arg(long, global = true, value_name = "FILE")]
    keystore: Option<PathBuf>,
    /// Read the keystore's password from a file, instead of asking
    #[arg(long, global = true, value_name = "FILE")]
    password_file: Option<PathBuf>,
}

impl Signer {
    pub fn is_given(&self) -> bool {
        self.account.is_some() || self.is_secret()
    }

    fn is_secret(&self) -> bool {
        self.phrase_file.is_some() || self.ask_phrase || self.keystore.is_some()
    }

    /// A development account that was named as a flag, which the environment would not supply.
    fn flagged_name(&self) -> Option<&str> {
        self.account
            .as_deref()
            .filter(|name| std::env::var(ACCOUNT_VARIABLE).as_deref() != Ok(name))
    }

    /// None if no account is named.
    pub fn open(&self) -> Result<Option<Account>> {
        ensure!(
            !self.is_secret() || self.flagged_name().is_none(),
            "name one account: --account can't go with a phrase or a keystore"
        );
        Ok(Some(if let Some(file) = &self.keystore {
            let keystore = read(file)?;
            let password = self
                .password_file
                .as_deref()
                .map_or_else(|| ask("Password", "--password-file"), read)?;
            Account::from_keystore(&keystore, password.trim_end_matches(['\r', '\n']))?
        } else if let Some(file) = &self.phrase_file {
            Account::from_phrase(&read(file)?)?
        } else if self.ask_phrase {
            Account::from_phrase(&ask("Secret phrase", "--phrase-file")?)?
        } else if let Some(name) = &self.account {
            Account::dev(name)?
        } else {
            return Ok(None);
        }))
    }

    /// A phrase from a file, a person or a pipe.
    pub fn phrase_to_keep(&self) -> Result<String> {
        ensure!(
            self.keystore.is_none() && self.flagged_name().is_none(),
            "only a recovery phrase can be imported: type it, or name its file with --phrase-file"
        );
        match &self.phrase_file {
            Some(file) => read(file),
            None if self.ask_phrase || stdin().is_terminal() => {
                ask("Recovery phrase", "--phrase-file")
            }
            None => read_from(Ok(stdin()), "standard input"),
        }
    }

    /// The flags that name this account again.
    pub fn flags(&self) -> Vec<String> {
        let files = [
            ("--phrase-file", &self.phrase_file),
            ("--keystore", &self.keystore),
            ("--password-file", &self.password_file),
        ];
        let files = files.into_iter().filter_map(|(flag, file)| {
            Some([flag.to_owned(), file.as_ref()?.display().to_string()])
        });
        let name = self.flagged_name().map(|name| ["-a".to_owned(), name.to_owned()]);
        files.chain(name).flatten().chain(self.ask_phrase.then(|| "--ask-phrase".into())).collect()
    }
}

fn read(file: &Path) -> Result<String> {
    read_from(File::open(file), file.display())
}

fn read_from(source: io::Result<impl Read>, name: impl Display) -> Result<String> {
    let mut text = String::new();
    let bytes = source.and_then(|opened| opened.take(MAX_FILE_BYTES).read_to_string(&mut text));
    let bytes = bytes.with_context(|| format!("can't read {name}"))?;
    ensure!((bytes as u64) < MAX_FILE_BYTES, "{name} is over the limit of 64 KiB");
    Ok(text.trim_start_matches('\u{feff}').to_owned())
}

fn ask(what: &str, flag: &str) -> Result<String> {
    rpassword::prompt_password(format!("{what}: "))
        .with_context(|| format!("can't ask on this terminal, so use {flag}"))
}
