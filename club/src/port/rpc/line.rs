//! One client's line to the node: each request is refused, answered by the club, or passed on.

use super::calls::{Calls, Subscription};
use super::lists;
use super::methods::{self, Method};
use super::outbox::{Letters, Outbox};
use super::wire::{self, Fault, Request};
use crate::desk::Question;
use crate::port::visitors::{Pass, Rate, Stock};
use crate::port::{listener::PATIENCE, Backstage};
use axum::body::Bytes;
use futures::{stream::FuturesUnordered, Sink, SinkExt, Stream, StreamExt};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use tokio::net::TcpStream;
use tokio::sync::mpsc;
use tokio::time::{sleep, timeout};
use tokio_tungstenite::tungstenite::{self, protocol::WebSocketConfig, Message};
use tokio_tungstenite::{connect_async_with_config, MaybeTlsStream, WebSocketStream};

/// A line is closed if the node leaves a request unanswered for so long, which frees its turn.
const NODE_PATIENCE: Duration = Duration::from_secs(60);

/// The pause after a refusal, so that a flood of refused requests costs the club little.
const REBUKE: Duration = Duration::from_millis(1);

type Node = WebSocketStream<MaybeTlsStream<TcpStream>>;

/// The client's end. Both channels close if the node goes, or the client reads too little.
pub struct Line {
    pub requests: mpsc::Sender<Bytes>,
    pub letters: Letters,
}

struct Client {
    backstage: Arc<Backstage>,
    pass: Pass,
    /// A small part of its address's, so that one client leaves its neighbours theirs.
    requests: Rate,
    /// Enough to play a match with, when its neighbours have taken all that they share.
    spare_requests: Rate,
    spare_subscriptions: Stock,
    calls: Mutex<Calls>,
    outbox: Outbox,
}

enum Route {
    Answered(String),
    Desk(Question),
    Node(Option<Subscription>),
}

impl Line {
    /// None if the node is not there.
    pub async fn open(backstage: Arc<Backstage>, pass: Pass) -> Option<Line> {
        let config = WebSocketConfig::default().read_buffer_size(super::BUFFER_BYTES);
        let dialled = connect_async_with_config(backstage.node_url.as_str(), Some(config), true);
        let (node, _) = timeout(PATIENCE, dialled).await.ok()?.ok()?;
        let (outbox, letters) = Outbox::new(pass.visitor.clone());
        let client = Client {
            backstage,
            pass,
            requests: Rate::new("requests on this connection", 2_000, 500),
            spare_requests: Rate::new("spare requests", 100, 20),
            spare_subscriptions: Stock::new("spare subscriptions", 16),
            calls: Mutex::default(),
            outbox,
        };
        let (requests, incoming) = mpsc::channel(1);
        tokio::spawn(client.carry(node, incoming));
        Some(Line { requests, letters })
    }
}

impl Client {
    async fn carry(self, node: Node, requests: mpsc::Receiver<Bytes>) {
        let (to_node, mut from_node) = node.split();
        let (to_desk, questions) = mpsc::unbounded_channel();
        tokio::select! {
            _ = self.dispatch(requests, to_node, to_desk) => {}
            _ = self.listen(&mut from_node) => {}
            _ = self.consult(questions) => {}
            () = self.watch_node() => return,
        }
        // The node works on whether or not anyone waits, so hanging up must not free the turns.
        let Client { calls, outbox, .. } = self;
        let mut calls = calls.into_inner().unwrap_or_else(PoisonError::into_inner);
        drop(outbox);
        let drain = async {
            while calls.waiting_since().is_some() {
                let Some(Ok(message)) = from_node.next().await else { break };
                calls.hear(message.to_text().unwrap_or_default());
            }
        };
        let _ = timeout(NODE_PATIENCE, drain).await;
    }

    fn calls(&self) -> MutexGuard<'_, Calls> {
        self.calls.lock().unwrap_or_else(PoisonError::into_inner)
    }

    async fn dispatch(
        &self,
        mut requests: mpsc::Receiver<Bytes>,
        mut node: impl Sink<Message> + Unpin,
        desk: mpsc::UnboundedSender<(String, Question)>,
    ) -> Option<()> {
        loop {
            let bytes = requests.recv().await?;
            let request = match Request::read(&bytes) {
                Ok(request) => request,
                Err(fault) => {
                    self.refuse(wire::NO_ID, fault).await?;
                    continue;
                }
            };
            let id = request.id();
            match self.route(&request) {
                Err(fault) => self.refuse(id, fault).await?,
                Ok(Route::Answered(result)) => self.outbox.post(wire::success(id, &result))?,
                Ok(Route::Desk(question)) => desk.send((id.to_owned(), question)).ok()?,
                Ok(Route::Node(begins)) => {
                    let turn = self.pass.visitor.turns.clone().acquire_owned().await.ok()?;
                    let own_id = self.calls().ask(id, begins, turn);
                    node.send(request.renumbered(own_id).into()).await.ok()?;
                }
            }
        }
    }

    async fn refuse(&self, id: &str, fault: Fault) -> Option<()> {
        self.outbox.post(fault.answer(id))?;
        sleep(REBUKE).await;
        Some(())
    }

    fn route(&self, request: &Request) -> Result<Route, Fault> {
        let visitor = &self.pass.visitor;
        self.requests.take()?;
        visitor.requests.take().or_else(|limit| self.spare_requests.take().or(Err(limit)))?;
        if request.method == "rpc_methods" {
            return Ok(Route::Answered(methods::catalogue()));
        }
        if let Some(question) = Question::read(&request.method, request.params()) {
            let question = question.map_err(Fault::BadParams)?;
            if question.tries_invitation() {
                visitor.tries.take()?;
            }
            return Ok(Route::Desk(question));
        }
        let method = Method::named(&request.method).ok_or(Fault::NotServed)?;
        let count = lists::count(&request.method, request.params())?;
        Ok(Route::Node(match method {
            Method::Plain => None,
            Method::Detached => visitor.operations.take().map(|()| None)?,
            Method::Begins(topic) => {
                let spare = |limit| self.spare_subscriptions.take(count).or(Err(limit));
                Some(Subscription {
                    topic,
                    _held: visitor.subscriptions.take(count).or_else(spare)?,
                })
            }
            Method::Ends(topic) => {
                self.calls().unsubscribe(topic, request.params());
                None
            }
        }))
    }

    async fn listen(
        &self,
        mut node: impl Stream<Item = tungstenite::Result<Message>> + Unpin,
    ) -> Option<()> {
        loop {
            if let Message::Text(text) = node.next().await?.ok()? {
                let message = self.calls().hear(&text)?;
                self.outbox.post(message)?;
            }
        }
    }

    /// The desk may wait for a block, so its questions hold up no other request.
    async fn consult(
        &self,
        mut questions: mpsc::UnboundedReceiver<(String, Question)>,
    ) -> Option<()> {
        let mut open = FuturesUnordered::new();
        loop {
            tokio::select! {
                question = questions.recv() => open.push(self.ask_desk(question?)),
                Some(posted) = open.next() => posted?,
            }
        }
    }

    async fn ask_desk(&self, (id, question): (String, Question)) -> Option<()> {
        self.outbox.post(match self.backstage.desk.answer(question).await {
            Ok(result) => wire::success(&id, &result),
            Err(refusal) => Fault::Refused(refusal).answer(&id),
        })
    }

    async fn watch_node(&self) {
        while self.calls().waiting_since().is_none_or(|since| since.elapsed() < NODE_PATIENCE) {
            sleep(NODE_PATIENCE / 4).await;
        }
    }
}
