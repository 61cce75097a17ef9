//! One line's requests under way and its subscriptions, each of which holds part of an allowance.
//!
//! Requests are numbered afresh for the node. A client that gave two the same id could otherwise pass
//! one's refusal off as the other's, and keep a subscription that was not counted.

use super::methods::Topic;
use super::wire::{self, FromNode};
use crate::port::visitors::Held;
use std::collections::HashMap;
use std::time::Instant;

pub struct Subscription {
    pub topic: &'static Topic,
    pub _held: Held,
}

struct Pending {
    client_id: String,
    begins: Option<Subscription>,
    since: Instant,
    _turn: Held,
}

#[derive(Default)]
pub struct Calls {
    last_id: u64,
    pending: HashMap<u64, Pending>,
    /// By their ids, in JSON.
    subscriptions: HashMap<String, Subscription>,
}

impl Calls {
    /// Returns the id under which the node is to be asked.
    pub fn ask(&mut self, client_id: &str, begins: Option<Subscription>, turn: Held) -> u64 {
        self.last_id += 1;
        let client_id = client_id.to_owned();
        self.pending.insert(
            self.last_id,
            Pending { client_id, begins, since: Instant::now(), _turn: turn },
        );
        self.last_id
    }

    /// Stops counting a subscription, if these are parameters for which the node will end it.
    pub fn unsubscribe(&mut self, topic: &Topic, params: &str) {
        let Ok((id,)) = serde_json::from_str::<(serde_json::Value,)>(params) else { return };
        self.end_if(&id.to_string(), |own| std::ptr::eq(own, topic));
    }

    fn end_if(&mut self, id: &str, is_over: impl FnOnce(&Topic) -> bool) {
        if self.subscriptions.get(id).is_some_and(|it| is_over(it.topic)) {
            self.subscriptions.remove(id);
        }
    }

    /// Turns a message from the node into one for the client. None if it answers nothing.
    pub fn hear(&mut self, text: &str) -> Option<String> {
        let FromNode { id, result, error, params } = serde_json::from_str(text).ok()?;
        if let Some(notice) = params {
            let is_last = |topic: &Topic| notice.result.is_some_and(|it| topic.ends_with(it.get()));
            self.end_if(notice.subscription.get(), is_last);
            return Some(text.to_owned());
        }
        let Pending { client_id, begins, .. } = self.pending.remove(&id?)?;
        if let Some(error) = error {
            return Some(wire::failure(&client_id, error.get()));
        }
        let result = result.map_or("null", |result| result.get());
        self.subscriptions.extend(begins.map(|subscription| (result.to_owned(), subscription)));
        Some(wire::success(&client_id, result))
    }

    /// When the oldest unanswered request was made.
    pub fn waiting_since(&self) -> Option<Instant> {
        self.pending.values().map(|pending| pending.since).min()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::port::rpc::methods::Method;
    use crate::port::visitors::Stock;
    use serde_json::{json, Value};

    fn topic(method: &str) -> &'static Topic {
        let Some(Method::Begins(topic) | Method::Ends(topic)) = Method::named(method) else {
            panic!("{method} is of no topic")
        };
        topic
    }

    /// Asks under the client's id 7.
    fn ask(calls: &mut Calls, stock: &Stock, method: Option<&str>) -> u64 {
        let begin = |method| Subscription { topic: topic(method), _held: stock.take(1).unwrap() };
        calls.ask("7", method.map(begin), Stock::new("turns", 1).take(1).unwrap())
    }

    fn hear(calls: &mut Calls, message: Value) -> Value {
        serde_json::from_str(&calls.hear(&message.to_string()).unwrap()).unwrap()
    }

    #[test]
    fn a_subscription_counts_until_the_node_would_end_it() {
        let (mut calls, stock) = (Calls::default(), Stock::new("subscriptions", 9));
        let id = ask(&mut calls, &stock, Some("chain_subscribeNewHeads"));
        let twin = ask(&mut calls, &stock, None);
        assert_eq!(hear(&mut calls, json!({ "id": twin, "error": { "code": 1 } }))["id"], 7);
        assert_eq!(hear(&mut calls, json!({ "id": id, "result": "a" }))["result"], "a");
        calls.unsubscribe(topic("relay_unsubscribe"), r#"["a"]"#);
        calls.unsubscribe(topic("chain_unsubscribeNewHeads"), r#"["a", 1]"#);
        assert_eq!(stock.taken(), 1);
        calls.unsubscribe(topic("chain_unsubscribeNewHead"), r#"["a"]"#);
        assert_eq!(stock.taken(), 0);
    }

    #[test]
    fn one_that_is_refused_or_runs_its_course_stops_counting() {
        let (mut calls, stock) = (Calls::default(), Stock::new("subscriptions", 9));
        let id = ask(&mut calls, &stock, Some("relay_subscribe"));
        hear(&mut calls, json!({ "id": id, "error": { "code": 1 } }));
        let (old, new) = ("author_submitAndWatchExtrinsic", "transactionWatch_v1_submitAndWatch");
        for (method, early, last) in [
            (old, json!("ready"), json!("invalid")),
            (old, json!({ "inBlock": "0x" }), json!({ "finalized": "0x" })),
            (new, json!({ "event": "validated" }), json!({ "block": {}, "event": "finalized" })),
        ] {
            let id = ask(&mut calls, &stock, Some(method));
            hear(&mut calls, json!({ "id": id, "result": "a" }));
            for (result, left) in [(early, 1), (last, 0)] {
                let notice = json!({ "params": { "subscription": "a", "result": result } });
                assert_eq!(hear(&mut calls, notice.clone()), notice);
                assert_eq!(stock.taken(), left);
            }
        }
    }
}
