//! What a client has yet to read. The node's answers wait here, so that a slow reader never holds up
//! the others at its address.

use crate::port::visitors::{Held, Stock, Visitor};
use std::sync::Arc;
use tokio::sync::mpsc;

/// The most that one connection may leave unread: twice the node's largest answer.
const MAX_BYTES: usize = 32 << 20;

/// So much is a connection's own, whatever its neighbours have left unread.
const OWN_BYTES: usize = 512 << 10;

pub struct Letter {
    text: String,
    _own: Held,
    shared: Option<Held>,
}

impl AsRef<[u8]> for Letter {
    fn as_ref(&self) -> &[u8] {
        self.text.as_bytes()
    }
}

/// A WebSocket's buffers never shrink, so its longest letter counts for as long as it is open.
#[derive(Default)]
pub struct Buffer(Option<Held>);

impl Buffer {
    pub fn hold(&mut self, Letter { text, shared, .. }: Letter) -> String {
        if text.len() > self.0.as_ref().map_or(OWN_BYTES, Held::num_permits) {
            self.0 = shared;
        }
        text
    }
}

pub type Letters = mpsc::UnboundedReceiver<Letter>;

pub struct Outbox {
    unread: Stock,
    visitor: Arc<Visitor>,
    sender: mpsc::UnboundedSender<Letter>,
}

impl Outbox {
    pub fn new(visitor: Arc<Visitor>) -> (Outbox, Letters) {
        let (sender, letters) = mpsc::unbounded_channel();
        (Outbox { unread: Stock::new("unread bytes", MAX_BYTES), visitor, sender }, letters)
    }

    /// None if the client is too far behind to keep.
    pub fn post(&self, text: String) -> Option<()> {
        let own = self.unread.take(text.len()).ok()?;
        let is_shared = self.unread.taken() > OWN_BYTES;
        let shared = is_shared.then(|| self.visitor.unread.take(text.len())).transpose().ok()?;
        self.sender.send(Letter { text, _own: own, shared }).ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn those_who_read_nothing_are_cut_off_and_their_neighbours_are_not() {
        let visitor = Arc::new(Visitor::new());
        let mut hoarders: Vec<_> = (0..9).map(|_| Outbox::new(visitor.clone())).collect();
        let fill =
            |outbox: &Outbox| (0..99).map_while(|_| outbox.post(" ".repeat(1 << 20))).count();
        let kept: Vec<_> = hoarders.iter().map(|(outbox, _)| fill(outbox)).collect();
        assert_eq!(kept, [32, 32, 32, 32, 32, 32, 32, 32, 0]);
        let (neighbour, _letters) = Outbox::new(visitor.clone());
        assert!(neighbour.post(" ".repeat(400_000)).is_some());
        let mut buffer = Buffer::default();
        buffer.hold(hoarders[0].1.try_recv().unwrap());
        hoarders.clear();
        assert_eq!(visitor.unread.taken(), 1 << 20);
        drop(buffer);
        assert_eq!(visitor.unread.taken(), 0);
    }
}
