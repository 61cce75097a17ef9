//! The options that every command shares, and what they open.

use crate::output::Output;
use crate::saved::Saved;
use crate::signer::Signer;
use crate::text;
use anyhow::{Context as _, Result};
use parlour_client::{
    Account, Address, Client, Error, MatchInfo, SecretStore, Situation, DEFAULT_URL,
};
use parlour_rules::MatchId;
use std::path::PathBuf;

const URL_VARIABLE: &str = "PARLOUR_URL";
const DATA_VARIABLE: &str = "PARLOUR_DATA_DIR";

#[derive(clap::Args)]
#[command(next_help_heading = "General")]
pub struct Context {
    /// The node to use [default: the club that you last joined, or ws://127.0.0.1:9944]
    #[arg(long, global = true, env = URL_VARIABLE, value_parser = websocket)]
    url: Option<String>,
    /// Print one JSON object a line, and nothing else, on standard output
    #[arg(long, global = true)]
    pub json: bool,
    /// Where your account, secrets and bots' losses are saved [default: parlour in your data folder]
    #[arg(long, global = true, value_name = "FOLDER", env = DATA_VARIABLE)]
    pub data_dir: Option<PathBuf>,
    #[command(flatten)]
    pub signer: Signer,
}

fn websocket(url: &str) -> Result<String, String> {
    let is_websocket = url.starts_with("ws://") || url.starts_with("wss://");
    is_websocket.then(|| url.to_owned()).ok_or(format!("a node's address looks like {DEFAULT_URL}"))
}

impl Context {
    pub fn out(&self) -> Output {
        Output { json: self.json }
    }

    pub fn url(&self) -> Result<String> {
        self.url.clone().map_or_else(|| self.usual_url(), Ok)
    }

    fn usual_url(&self) -> Result<String> {
        let joined = self.saved().ok().map(|saved| saved.node()).transpose()?;
        Ok(joined.flatten().unwrap_or(DEFAULT_URL.into()))
    }

    pub async fn connect(&self) -> Result<Client> {
        Ok(Client::connect(&self.url()?).await?)
    }

    pub fn has_account(&self) -> bool {
        self.signer.is_given() || self.saved().is_ok_and(|saved| saved.account_file().exists())
    }

    /// The account that is named, or else the saved one.
    pub fn account(&self) -> Result<Account> {
        if let Some(named) = self.signer.open()? {
            return Ok(named);
        }
        let saved = self.saved().ok().map(|saved| saved.account()).transpose()?;
        saved.flatten().context(
            "say who you are: make an account with `parlour account new`, or name one with \
             --phrase-file, --ask-phrase, --keystore or, on a development chain, `--account alice`",
        )
    }

    /// The account comes first, so that a mistake in it is reported even without a node.
    pub async fn sign_in(&self) -> Result<(Client, Account)> {
        let account = self.account()?;
        Ok((self.connect().await?, account))
    }

    pub fn data_folder(&self) -> Result<PathBuf> {
        let folder = self.data_dir.clone().or_else(|| Some(dirs::data_dir()?.join("parlour")));
        folder.context("you have no data folder: name one with --data-dir")
    }

    pub fn saved(&self) -> Result<Saved> {
        self.data_folder().map(Saved)
    }

    pub fn store(&self) -> Result<SecretStore> {
        Ok(SecretStore::new(self.data_folder()?.join("secrets")))
    }

    /// The player that `who` names, or else the user.
    pub async fn player(&self, client: &Client, who: Option<&str>) -> Result<Address> {
        match who {
            Some(who) => crate::names::resolve(client, who).await,
            None => Ok(self.account()?.address()),
        }
    }

    /// A match, with the user's secrets and off-chain moves if they play in it.
    pub async fn situation(&self, client: &Client, id: MatchId) -> Result<Situation> {
        let public = client.situation(id).await?;
        let user = self.has_account().then(|| self.account()).transpose()?;
        match user.map(|user| user.address()).filter(|user| public.info.seat_of(user).is_some()) {
            Some(user) => Ok(client.own_situation(id, &user, &self.store()?).await?),
            None => Ok(public),
        }
    }

    /// A command line for the user to run next, with the flags that this one needed.
    pub fn command(&self, words: &str) -> String {
        let mut flags = self.signer.flags();
        let folder = self.data_dir.as_ref().filter(|folder| {
            std::env::var_os(DATA_VARIABLE).as_deref() != Some(folder.as_os_str())
        });
        flags.extend(
            folder
                .into_iter()
                .flat_map(|folder| ["--data-dir".into(), folder.display().to_string()]),
        );
        let flags =
            flags.iter().map(|flag| format!(" {}", shlex::try_quote(flag).unwrap_or_default()));
        text::safe(&self.command_for_anyone(&format!("{words}{}", flags.collect::<String>())))
    }

    /// Like [`Context::command`], for somebody with another account.
    pub fn command_for_anyone(&self, words: &str) -> String {
        let implied = std::env::var(URL_VARIABLE).ok().or_else(|| self.usual_url().ok());
        match self.url.as_ref().filter(|url| Some(*url) != implied.as_ref()) {
            Some(url) => {
                format!("parlour {words} --url {}", shlex::try_quote(url).unwrap_or_default())
            }
            None => format!("parlour {words}"),
        }
    }
}

/// A match that the user has just made or joined, though the opponent may have cancelled it since.
pub async fn find_new(client: &Client, id: MatchId) -> Result<MatchInfo> {
    Ok(client.recent_match_info(id).await?.ok_or(Error::UnknownMatch(id))?)
}

/// A match that must exist.
pub async fn find(client: &Client, id: MatchId) -> Result<MatchInfo> {
    Ok(client.match_info(id).await?.ok_or(Error::UnknownMatch(id))?)
}
