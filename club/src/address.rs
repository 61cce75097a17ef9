//! Where players find a club.

use anyhow::{ensure, Context, Error, Result};
use network_interface::{NetworkInterface, NetworkInterfaceConfig};
use serde::{Deserialize, Serialize};
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::{fmt, str::FromStr};
use url::Url;

/// The address of a club's page, without a slash at its end.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String")]
pub struct WebAddress(String);

impl WebAddress {
    /// The address of a port. One that listens everywhere goes by the machine's first network.
    pub(crate) fn of(mut port: SocketAddr, is_secure: bool) -> WebAddress {
        if port.ip().is_unspecified() {
            port.set_ip(network_address().unwrap_or(Ipv4Addr::LOCALHOST).into());
        }
        WebAddress(format!("{}://{port}", if is_secure { "https" } else { "http" }))
    }

    pub fn is_secure(&self) -> bool {
        self.0.starts_with("https")
    }

    /// The address of the club's JSON-RPC.
    pub fn socket(&self) -> String {
        let has_path = self.0.matches('/').count() > 2;
        self.0.replacen("http", "ws", 1) + if has_path { "/" } else { "" }
    }

    /// The address through which a member's node reaches the club's.
    pub(crate) fn peer_socket(&self) -> String {
        self.0.replacen("http", "ws", 1) + "/peer"
    }
}

fn network_address() -> Option<Ipv4Addr> {
    let mut interfaces = NetworkInterface::show().ok()?;
    interfaces.sort_by_key(|interface| interface.index);
    interfaces.iter().flat_map(|interface| &interface.addr).find_map(|address| match address.ip() {
        IpAddr::V4(ip) if !ip.is_loopback() && !ip.is_link_local() => Some(ip),
        _ => None,
    })
}

impl FromStr for WebAddress {
    type Err = Error;

    fn from_str(text: &str) -> Result<WebAddress> {
        const FORM: &str = "a club's address looks like https://club.example";
        let url = Url::parse(text).ok().context(FORM)?;
        let is_plain = url.username().is_empty()
            && url.password().or(url.query()).or(url.fragment()).is_none();
        ensure!(is_plain && matches!(url.scheme(), "http" | "https"), FORM);
        Ok(WebAddress(url.as_str().trim_end_matches('/').to_owned()))
    }
}

impl TryFrom<String> for WebAddress {
    type Error = Error;

    fn try_from(text: String) -> Result<WebAddress> {
        text.parse()
    }
}

impl fmt::Display for WebAddress {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_socket_is_at_the_pages_own_address() {
        for (page, socket) in [
            ("http://127.0.0.1:3000/", "ws://127.0.0.1:3000"),
            ("HTTPS://Club.Example", "wss://club.example"),
            ("https://example.org/http/club", "wss://example.org/http/club/"),
        ] {
            assert_eq!(page.parse::<WebAddress>().unwrap().socket(), socket);
        }
    }

    #[test]
    fn an_address_is_of_a_page_and_nothing_more() {
        for text in ["", "club.example", "ws://a", "http://a/?b", "http://a/#b", "http://me@a"] {
            assert!(text.parse::<WebAddress>().is_err(), "{text}");
        }
    }
}
