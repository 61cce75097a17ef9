//! Passes the relay's messages between nodes, each as soon as it is taken.

use super::{outbox::Outbox, Forward, Inbox, Relay};
use crate::service::{Network, Protocols};
use futures::{Stream, StreamExt};
use pallet_games::MAX_TRANSCRIPT_BYTES;
use parlour_runtime::{Hash, OpaqueBlock as Block};
use polkadot_sdk::*;
use sc_network::config::{NonReservedPeerMode, SetConfig};
use sc_network::multiaddr::{Multiaddr, Protocol};
use sc_network::service::traits::{NetworkService, NotificationEvent, ValidationResult};
use sc_network::{NetworkBackend, NotificationMetrics, NotificationService};
use sc_network::{PeerId, ProtocolName, ReputationChange};
use sc_network_sync::SyncEvent;
use std::time::{Duration, Instant};
use std::{collections::HashMap, sync::Arc};

/// The longest payload, and room for the rest of a message.
const MAX_NOTIFICATION_BYTES: u64 = MAX_TRANSCRIPT_BYTES as u64 + 256;

const JUNK: ReputationChange = ReputationChange::new(-(1 << 16), "Malformed relay message");

struct Peer {
    inbox: Inbox,
    outbox: Outbox,
}

/// The relay's notification protocol.
pub struct Gossip {
    name: ProtocolName,
    service: Box<dyn NotificationService>,
    peers: HashMap<PeerId, Peer>,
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
        Gossip { name, service, peers: HashMap::new() }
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
            let wait = self.check_inboxes(&relay, &*network);
            // One turn can take many messages, and what overflows here is lost to every match.
            while let Ok(forward) = forwards.try_recv() {
                self.tell_peers(forward);
            }
            tokio::select! {
                event = self.service.next_event() => match event {
                    Some(event) => self.hear(event, &*network),
                    None => return,
                },
                // An error means that some were skipped, which their senders make up for.
                forward = forwards.recv() => if let Ok(forward) = forward {
                    self.tell_peers(forward);
                },
                Some(event) = sync.next() => self.follow(event, &*network),
                Some(_) = blocks.next() => for peer in self.peers.values_mut() {
                    peer.inbox.retry_early(&relay, Instant::now());
                },
                () = tokio::time::sleep(wait.unwrap_or_default()), if wait.is_some() => {},
            }
        }
    }

    /// Checks what the peers' allowances cover, and says how long it is until they cover more.
    fn check_inboxes(&mut self, relay: &Relay, network: &dyn NetworkService) -> Option<Duration> {
        let now = Instant::now();
        for (id, peer) in &mut self.peers {
            if peer.inbox.check(relay, now).is_err() {
                network.report_peer(*id, JUNK);
            }
        }
        self.peers.values().filter_map(|peer| peer.inbox.wait(now)).min()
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

    fn hear(&mut self, event: NotificationEvent, network: &dyn NetworkService) {
        match event {
            NotificationEvent::ValidateInboundSubstream { result_tx, .. } => {
                let _ = result_tx.send(ValidationResult::Accept);
            }
            NotificationEvent::NotificationStreamOpened { peer, .. } => {
                let Some(sink) = self.service.message_sink(&peer) else { return };
                let inbox = Inbox::new(peer, Instant::now());
                self.peers.insert(peer, Peer { inbox, outbox: Outbox::open(sink) });
            }
            NotificationEvent::NotificationStreamClosed { peer } => {
                self.peers.remove(&peer);
            }
            NotificationEvent::NotificationReceived { peer, notification } => {
                let Some(sender) = self.peers.get_mut(&peer) else { return };
                if sender.inbox.receive(&notification).is_err() {
                    network.report_peer(peer, JUNK);
                }
            }
        }
    }

    fn tell_peers(&self, (message, source): Forward) {
        for (_, peer) in self.peers.iter().filter(|(id, _)| Some(**id) != source) {
            peer.outbox.push(message.clone());
        }
    }
}
