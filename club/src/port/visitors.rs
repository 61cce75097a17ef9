//! Who is at the port, and how much of it each address may have.

use axum::http::HeaderMap;
use governor::{DefaultDirectRateLimiter, Quota};
use ipnet::IpNet;
use std::collections::HashMap;
use std::net::{IpAddr, Ipv6Addr, SocketAddr};
use std::num::NonZeroU32;
use std::str::FromStr;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

/// For all addresses together.
pub const MAX_CONNECTIONS: usize = 10_000;

/// After so long away, an address has earned every allowance back.
const MEMORY: Duration = Duration::from_secs(1_000);

/// Past so many addresses, those without a connection are forgotten sooner.
const MAX_REMEMBERED: usize = 50_000;

/// A limit that has been reached, in words.
#[derive(Clone, Debug, thiserror::Error)]
#[error("Too many {0}.")]
pub struct OverLimit(String);

pub type Held = OwnedSemaphorePermit;

/// A limit on how many of something there are at once.
pub struct Stock {
    what: &'static str,
    limit: usize,
    left: Arc<Semaphore>,
}

impl Stock {
    pub fn new(what: &'static str, limit: usize) -> Stock {
        Stock { what, limit, left: Arc::new(Semaphore::new(limit)) }
    }

    pub fn take(&self, count: usize) -> Result<Held, OverLimit> {
        let held = self.left.clone().try_acquire_many_owned(count.try_into().unwrap_or(u32::MAX));
        held.map_err(|_| OverLimit(format!("{}: the limit is {}", self.what, self.limit)))
    }

    pub fn taken(&self) -> usize {
        self.limit - self.left.available_permits()
    }
}

/// A limit on how often something happens.
pub struct Rate {
    what: &'static str,
    at_once: u32,
    per_second: u32,
    limiter: DefaultDirectRateLimiter,
}

impl Rate {
    pub fn new(what: &'static str, at_once: u32, per_second: u32) -> Rate {
        let positive = |count| NonZeroU32::new(count).unwrap_or(NonZeroU32::MIN);
        let quota = Quota::per_second(positive(per_second)).allow_burst(positive(at_once));
        Rate { what, at_once, per_second, limiter: DefaultDirectRateLimiter::direct(quota) }
    }

    pub fn take(&self) -> Result<(), OverLimit> {
        let Rate { what, at_once, per_second, .. } = self;
        self.limiter.check().map_err(|_| {
            OverLimit(format!("{what}: the limit is {at_once} at once, then {per_second} a second"))
        })
    }
}

/// The allowances of one address, which may be a router with 200 players behind it.
pub struct Visitor {
    pub connections: Stock,
    pub peers: Stock,
    pub subscriptions: Stock,
    pub unread: Stock,
    pub requests: Rate,
    pub operations: Rate,
    pub tries: Rate,
    /// The requests that the node is working on. The rest wait, each connection in its turn, so that
    /// one address can't keep the node from others with requests that are slow to answer.
    pub turns: Arc<Semaphore>,
}

impl Visitor {
    pub fn new() -> Visitor {
        Visitor {
            connections: Stock::new("connections from your address", 2_000),
            peers: Stock::new("nodes from your address", 8),
            subscriptions: Stock::new("subscriptions from your address", 20_000),
            unread: Stock::new("unread bytes for your address", 256 << 20),
            requests: Rate::new("requests from your address", 20_000, 8_000),
            operations: Rate::new("chainHead operations from your address", 200, 50),
            tries: Rate::new("tries at an invitation from your address", 1_000, 1),
            turns: Arc::new(Semaphore::new(16)),
        }
    }
}

/// A connection's place at the port, which lasts until its last clone is dropped.
#[derive(Clone)]
pub struct Pass {
    pub visitor: Arc<Visitor>,
    pub _held: [Arc<Held>; 2],
}

/// A proxy's address, or a range such as `10.0.0.0/8`.
#[derive(Clone, Copy, Debug)]
pub struct Proxy(IpNet);

impl FromStr for Proxy {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Proxy, Self::Err> {
        let range = text.parse().or_else(|_| text.parse::<IpAddr>().map(IpNet::from));
        range.map(Proxy).or(Err("write an IP address, or a range such as 10.0.0.0/8"))
    }
}

pub struct Visitors {
    proxies: Vec<Proxy>,
    known: Mutex<Known>,
}

#[derive(Default)]
struct Known {
    visitors: HashMap<IpAddr, (Arc<Visitor>, Instant)>,
    /// How many there may be before the absent are looked for.
    sweep_at: usize,
}

impl Visitors {
    pub fn new(proxies: Vec<Proxy>) -> Visitors {
        Visitors { proxies, known: Mutex::default() }
    }

    pub fn is_proxy(&self, address: IpAddr) -> bool {
        self.proxies.iter().any(|proxy| proxy.0.contains(&address.to_canonical()))
    }

    /// Each proxy adds its own client to the end of the header. So it is read backwards, and only for
    /// as long as a named proxy is speaking.
    pub fn origin(&self, peer: IpAddr, headers: &HeaderMap) -> IpAddr {
        let lines = headers.get_all("x-forwarded-for").iter();
        let entries = lines.flat_map(|line| line.as_bytes().split(|byte| *byte == b','));
        let mut origin = peer;
        for entry in entries.rev() {
            let text = std::str::from_utf8(entry).unwrap_or_default().trim();
            match text.parse().or_else(|_| text.parse().map(|it: SocketAddr| it.ip())) {
                Ok(client) if self.is_proxy(origin) => origin = client,
                _ => break,
            }
        }
        origin
    }

    pub fn at(&self, address: IpAddr) -> Arc<Visitor> {
        let mut known = self.known.lock().unwrap_or_else(PoisonError::into_inner);
        let (Known { visitors, sweep_at }, now) = (&mut *known, Instant::now());
        if visitors.len() >= *sweep_at {
            let memory = if visitors.len() < MAX_REMEMBERED { MEMORY } else { Duration::ZERO };
            visitors.retain(|_, (it, seen)| Arc::strong_count(it) > 1 || now - *seen < memory);
            *sweep_at = 2 * visitors.len() + 64;
        }
        let entry = visitors.entry(household(address));
        let (visitor, seen) = entry.or_insert_with(|| (Arc::new(Visitor::new()), now));
        *seen = now;
        visitor.clone()
    }
}

/// An IPv6 subscriber has a whole /64 to choose from.
fn household(address: IpAddr) -> IpAddr {
    match address.to_canonical() {
        IpAddr::V6(ip) => Ipv6Addr::from_bits(ip.to_bits() >> 64 << 64).into(),
        ip => ip,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ip(text: &str) -> IpAddr {
        text.parse().unwrap()
    }

    #[test]
    fn a_forwarded_address_is_believed_only_from_a_named_proxy() {
        let visitors =
            Visitors::new(["127.0.0.1", "10.0.0.0/8"].map(|it| it.parse().unwrap()).into());
        for (peer, lines, origin) in [
            ("192.0.2.9", vec!["192.0.2.1"], "192.0.2.9"),
            ("127.0.0.1", vec![], "127.0.0.1"),
            ("::ffff:127.0.0.1", vec!["192.0.2.1:5000"], "192.0.2.1"),
            ("127.0.0.1", vec!["192.0.2.7, 192.0.2.1"], "192.0.2.1"),
            ("127.0.0.1", vec!["192.0.2.7", "192.0.2.1, 10.1.1.1"], "192.0.2.1"),
            ("127.0.0.1", vec!["é, 192.0.2.1"], "192.0.2.1"),
            ("127.0.0.1", vec!["192.0.2.1, junk"], "127.0.0.1"),
        ] {
            let mut headers = HeaderMap::new();
            for line in &lines {
                headers.append("x-forwarded-for", line.as_bytes().try_into().unwrap());
            }
            assert_eq!(visitors.origin(ip(peer), &headers), ip(origin), "{lines:?}");
        }
    }

    #[test]
    fn the_addresses_of_one_household_share_their_allowances() {
        let visitors = Visitors::new(Vec::new());
        let share = |one, other| Arc::ptr_eq(&visitors.at(ip(one)), &visitors.at(ip(other)));
        assert!(share("2001:db8::1", "2001:db8::ffff:2") && share("192.0.2.1", "::ffff:192.0.2.1"));
        assert!(!share("2001:db8::1", "2001:db8:0:1::1") && !share("192.0.2.1", "192.0.2.2"));
    }

    #[test]
    fn a_crowd_of_addresses_is_forgotten_but_one_that_is_connected_is_not() {
        let visitors = Visitors::new(Vec::new());
        let present = visitors.at(ip("::1"));
        for number in 0..3 * MAX_REMEMBERED as u32 {
            visitors.at(IpAddr::V4(number.into()));
        }
        assert!(visitors.known.lock().unwrap().visitors.len() <= 2 * MAX_REMEMBERED + 64);
        assert!(Arc::ptr_eq(&present, &visitors.at(ip("::1"))));
    }
}
