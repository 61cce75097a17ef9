//! The account and the node that are used when no other is named, both kept in the data folder.

use anyhow::{anyhow, Context, Result};
use parlour_client::{files, Account};
use serde::{de::DeserializeOwned, Deserialize};
use serde_json::json;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

const VERSION: u64 = 1;

pub struct Saved(pub PathBuf);

#[derive(Deserialize)]
struct AccountFile {
    phrase: String,
}

#[derive(Deserialize)]
struct NodeFile {
    url: String,
}

fn read<T: DeserializeOwned>(file: &Path) -> Result<Option<T>> {
    // The parser's own words could quote the phrase.
    files::read_json(file, VERSION, 1).map_err(|error| match error.kind() {
        ErrorKind::InvalidData | ErrorKind::UnexpectedEof => {
            anyhow!("{} is damaged, and has been left as it is", file.display())
        }
        _ => anyhow!("can't read {}: {error}", file.display()),
    })
}

impl Saved {
    pub fn account_file(&self) -> PathBuf {
        self.0.join("account.json")
    }

    pub fn phrase(&self) -> Result<Option<String>> {
        Ok(read::<AccountFile>(&self.account_file())?.map(|file| file.phrase))
    }

    pub fn account(&self) -> Result<Option<Account>> {
        let account = self.phrase()?.map(|phrase| Account::from_phrase(&phrase)).transpose();
        account.with_context(|| format!("can't use {}", self.account_file().display()))
    }

    /// Says whether the phrase was saved. It is not if there is an account already, even one that
    /// another process made a moment ago.
    pub fn keep_phrase(&self, phrase: &str) -> Result<bool> {
        let file = self.account_file();
        match files::create(
            &file,
            &format!("{:#}\n", json!({ "version": VERSION, "phrase": phrase })),
        ) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists && file.exists() => Ok(false),
            made => made.map(|()| true).with_context(|| format!("can't write {}", file.display())),
        }
    }

    fn node_file(&self) -> PathBuf {
        self.0.join("node.json")
    }

    pub fn node(&self) -> Result<Option<String>> {
        Ok(read::<NodeFile>(&self.node_file())?.map(|file| file.url))
    }

    pub fn keep_node(&self, url: &str) -> Result<()> {
        let file = self.node_file();
        files::write(&file, &format!("{:#}\n", json!({ "version": VERSION, "url": url })))
            .with_context(|| format!("can't write {}", file.display()))
    }
}
