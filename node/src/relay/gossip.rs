//! Passes the relay's messages between nodes, each as soon as it is taken.

use super::{message::decode, Allowance, Forward, Message, Refusal, Relay};
use crate::service::{Network, Protocols};
use codec::Encode;
use futures::{Stream, StreamExt};
use pallet_games::MAX_TRANSCRIPT_BYTES;
use parlour_runtime::{Hash, OpaqueBlock as Block};
use polkadot_sdk::*;
use sc_network::config::{NonReservedPeerMode, SetConfig};
use sc_network::multiaddr::{Multiaddr, Protocol};
use sc_network::service::traits::{NetworkService, NotificationEvent, ValidationResult};
use sc_network::{MessageSink, NetworkBackend, NotificationMetrics, NotificationService};
use sc_network::{PeerId, ProtocolName, ReputationChange};
use sc_network_sync::SyncEvent;
use std::collections::{HashMap, VecDeque};
use std::{sync::Arc, time::Instant};
use tokio::sync::mpsc;

/// The longest payload, and room for the rest of a message.
const MAX_NOTIFICATION_BYTES: u64 = MAX_TRANSCRIPT_BYTES as u64 + 256;

/// What one peer may send. The burst holds the longest game played flat out, twice over.
const PEER_BURST: u32 = 4_096;
const PEER_PER_SECOND: u32 = 500;

/// The messages that may wait for a slow peer. Later ones are dropped.
const PEER_BACKLOG: usize = 256;

/// The messages kept for one more block, in case their channel opens in it.
const MAX_EARLY: usize = 256;

const JUNK: ReputationChange = ReputationChange::new(-(1 << 16), "Malformed relay message");

struct Peer {
    outbox: mpsc::Sender<Arc<Message>>,
    allowance: Allowance,
}

/// The relay's notification protocol.
pub struct Gossip {
    name: ProtocolName,
    service: Box<dyn NotificationService>,
    peers: HashMap<PeerId, Peer>,
    early: VecDeque<Forward>,
}

impl Gossip {
    pub fn register(
        protocols: &mut Protocols,
        genesis: Hash,
        metrics: NotificationMetrics,
    ) -> Self {
        let name = ProtocolName::from(format!("/{genesis:x}/parlour-relay/1"));
        // No slots of its own: it talks to whoever the node syncs with.
        let peers = SetConfig {
            in_peers: 0,
            out_peers: 0,
            reserved_nodes: Vec::new(),
            non_reserved_mode: NonReservedPeerMode::Deny,
        };
        let (protocol, service) = <Network as NetworkBackend<Block, Hash>>::notification_config(
            name.clone(),
            Vec::new(),
            MAX_NOTIFICATION_BYTES,
            None,
            peers,
            metrics,
            protocols.peer_store_handle(),
        );
        protocols.add_notification_protocol(protocol);
        Gossip { name, service, peers: HashMap::new(), early: VecDeque::new() }
    }

    pub async fn run(
        mut self,
        relay: Arc<Relay>,
        network: Arc<dyn NetworkService>,
        mut sync: impl Stream<Item = SyncEvent> + Unpin,
        mut blocks: impl Stream + Unpin,
    ) {
        let mut forwards = relay.forwards();
        loop {
            tokio::select! {
                event = self.service.next_event() => match event {
                    Some(event) => self.hear(event, &relay, &*network),
                    None => return,
                },
                // An error means that some were skipped, which their senders make up for.
                forward = forwards.recv() => if let Ok(forward) = forward {
                    self.tell_peers(forward);
                },
                Some(event) = sync.next() => self.follow(event, &*network),
                Some(_) = blocks.next() => for (message, peer) in self.early.drain(..) {
                    let _ = relay.take(message, peer, Instant::now());
                },
            }
        }
    }

    fn follow(&self, event: SyncEvent, network: &dyn NetworkService) {
        let followed = match event {
            SyncEvent::PeerConnected { peer_id, .. } => {
                let address = Multiaddr::empty().with(Protocol::P2p(peer_id.into()));
                network.add_peers_to_reserved_set(self.name.clone(), [address].into())
            }
            SyncEvent::PeerDisconnected(peer) => {
                network.remove_peers_from_reserved_set(self.name.clone(), vec![peer])
            }
        };
        if let Err(error) = followed {
            log::warn!(target: "relay", "Could not update the relay's peers: {error}");
        }
    }

    fn hear(&mut self, event: NotificationEvent, relay: &Relay, network: &dyn NetworkService) {
        match event {
            NotificationEvent::ValidateInboundSubstream { result_tx, .. } => {
                let _ = result_tx.send(ValidationResult::Accept);
            }
            NotificationEvent::NotificationStreamOpened { peer, .. } => {
                let Some(sink) = self.service.message_sink(&peer) else { return };
                let (outbox, queue) = mpsc::channel(PEER_BACKLOG);
                tokio::spawn(deliver(queue, sink));
                let allowance = Allowance::new(PEER_BURST, PEER_PER_SECOND, Instant::now());
                self.peers.insert(peer, Peer { outbox, allowance });
            }
            NotificationEvent::NotificationStreamClosed { peer } => {
                self.peers.remove(&peer);
            }
            NotificationEvent::NotificationReceived { peer, notification } => {
                if self.receive(peer, &notification, relay).is_err() {
                    network.report_peer(peer, JUNK);
                }
            }
        }
    }

    /// Fails only for what no honest peer would send, whatever its version or its best block.
    fn receive(&mut self, peer: PeerId, bytes: &[u8], relay: &Relay) -> Result<(), Refusal> {
        let now = Instant::now();
        if !self.peers.get_mut(&peer).is_some_and(|it| it.allowance.spend(now)) {
            return Ok(());
        }
        let message = Arc::new(decode::<Message>(bytes).ok_or(Refusal::MalformedPayload)?);
        match relay.take(message.clone(), Some(peer), now) {
            Err(Refusal::NoChannel) => {
                self.early.truncate(MAX_EARLY - 1);
                self.early.push_front((message, Some(peer)));
                Ok(())
            }
            Err(junk @ (Refusal::TooLarge | Refusal::MalformedSignature)) => Err(junk),
            _ => Ok(()),
        }
    }

    fn tell_peers(&self, (message, source): Forward) {
        for (_, peer) in self.peers.iter().filter(|(id, _)| Some(**id) != source) {
            let _ = peer.outbox.try_send(message.clone());
        }
    }
}

/// Waits for each message to be taken. Sending without waiting would make the network drop the
/// whole connection, blocks and votes too, when the peer falls behind.
async fn deliver(mut queue: mpsc::Receiver<Arc<Message>>, sink: Box<dyn MessageSink>) {
    while let Some(message) = queue.recv().await {
        if sink.send_async_notification(message.encode()).await.is_err() {
            return;
        }
    }
}
