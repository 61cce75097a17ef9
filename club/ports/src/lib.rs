//! Ports for the nodes that a club, the benchmark and the tests start.
//!
//! A node listens only some seconds after it starts, and quietly uses another port if its own has
//! been taken by then. A port that the system picks may go to any other socket in that time.

use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::ops::Range;
use std::sync::{LazyLock, Mutex, PoisonError};

/// Below those that systems hand out.
const PORTS: Range<u16> = 10_000..30_000;

/// The next one to try. Each process starts somewhere else.
static NEXT: LazyLock<Mutex<u16>> = LazyLock::new(|| Mutex::new(fastrand::u16(PORTS)));

/// A port that is free on loopback. It isn't given again until all the others have been.
pub fn free_port() -> io::Result<u16> {
    let mut next = NEXT.lock().unwrap_or_else(PoisonError::into_inner);
    let port = first_free_from(*next)?;
    *next = port + 1;
    Ok(port)
}

fn first_free_from(start: u16) -> io::Result<u16> {
    (start..PORTS.end)
        .chain(PORTS.start..start)
        .find(|&port| TcpListener::bind((Ipv4Addr::LOCALHOST, port)).is_ok())
        .ok_or_else(|| io::Error::other("there is no free port on loopback"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    #[test]
    fn no_port_is_given_twice_or_is_one_that_the_system_hands_out() {
        let ports: BTreeSet<_> = (0..2_000).map(|_| free_port().unwrap()).collect();
        assert_eq!(ports.len(), 2_000);
        assert!(ports.iter().all(|port| (1_024..32_768).contains(port)));
    }

    #[test]
    fn a_port_in_use_is_passed_over_even_at_the_end_of_the_range() {
        let last = PORTS.end - 1;
        // If this fails, another program holds the port, which does as well.
        let _held = TcpListener::bind((Ipv4Addr::LOCALHOST, last));
        assert!(first_free_from(last).unwrap() < last);
    }
}
