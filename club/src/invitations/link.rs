//! An invitation as it is handed out.

use crate::WebAddress;
use anyhow::{Context, Error, Result};
use std::{fmt, str::FromStr};

/// Browsers send what follows a `#` to no server, so it is in no log, referrer or preview.
const SEPARATOR: &str = "#/invite/";

pub struct Link {
    pub club: WebAddress,
    pub secret: String,
}

impl fmt::Display for Link {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}/{SEPARATOR}{}", self.club, self.secret)
    }
}

impl FromStr for Link {
    type Err = Error;

    /// The error never repeats the text, which may hold a good secret.
    fn from_str(text: &str) -> Result<Link> {
        let read = |(club, secret): (&str, &str)| {
            Some(Link { club: club.parse().ok()?, secret: secret.to_owned() })
        };
        text.trim().split_once(SEPARATOR).and_then(read).context(
            "this link is mistyped or cut short: an invitation looks like \
             https://club.example/#/invite/SECRET",
        )
    }
}
