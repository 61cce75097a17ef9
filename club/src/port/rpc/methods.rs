//! The node's methods that the public may call. Whatever is not listed never reaches the node.

use serde_json::{json, Value};

const PLAIN: &str = "\
    account_nextIndex author_pendingExtrinsics author_submitExtrinsic carrier_offer carrier_send \
    chainHead_v1_continue chainHead_v1_header chainHead_v1_stopOperation chainHead_v1_unpin \
    chainSpec_v1_chainName chainSpec_v1_genesisHash chainSpec_v1_properties \
    chain_getBlock chain_getBlockHash chain_getFinalisedHead chain_getFinalizedHead chain_getHead \
    chain_getHeader chain_getRuntimeVersion grandpa_proveFinality grandpa_roundState \
    payment_queryFeeDetails payment_queryInfo relay_latest relay_send \
    state_call state_callAt state_getKeysPaged state_getKeysPagedAt state_getMetadata \
    state_getReadProof state_getRuntimeVersion state_getStorage state_getStorageAt \
    state_getStorageHash state_getStorageHashAt state_getStorageSize state_getStorageSizeAt \
    state_queryStorageAt system_accountNextIndex system_chain system_chainType system_health \
    system_localPeerId system_name system_nodeRoles system_properties system_syncState \
    system_version";

/// These answer at once, and do their work afterwards. So does `transaction_v1_broadcast`, which is
/// withheld because its work outlasts the connection.
const DETACHED: &str = "chainHead_v1_body chainHead_v1_call chainHead_v1_storage";

/// A kind of subscription, under each of its names.
pub struct Topic {
    begin: &'static str,
    end: &'static str,
    /// The statuses with which the node ends it unasked.
    last_words: &'static str,
}

const fn topic(begin: &'static str, end: &'static str) -> Topic {
    Topic { begin, end, last_words: "" }
}

static TOPICS: [Topic; 10] = [
    Topic {
        begin: "author_submitAndWatchExtrinsic",
        end: "author_unwatchExtrinsic",
        last_words: "dropped finalityTimeout finalized invalid usurped",
    },
    Topic {
        begin: "transactionWatch_v1_submitAndWatch",
        end: "transactionWatch_v1_unwatch",
        last_words: "dropped error finalized invalid",
    },
    topic("chainHead_v1_follow", "chainHead_v1_unfollow"),
    topic("chain_subscribeAllHeads", "chain_unsubscribeAllHeads"),
    topic(
        "chain_subscribeFinalisedHeads chain_subscribeFinalizedHeads",
        "chain_unsubscribeFinalisedHeads chain_unsubscribeFinalizedHeads",
    ),
    topic(
        "chain_subscribeNewHead chain_subscribeNewHeads subscribe_newHead",
        "chain_unsubscribeNewHead chain_unsubscribeNewHeads unsubscribe_newHead",
    ),
    topic(
        "chain_subscribeRuntimeVersion state_subscribeRuntimeVersion",
        "chain_unsubscribeRuntimeVersion state_unsubscribeRuntimeVersion",
    ),
    topic("grandpa_subscribeJustifications", "grandpa_unsubscribeJustifications"),
    topic("relay_subscribe", "relay_unsubscribe"),
    topic("state_subscribeStorage", "state_unsubscribeStorage"),
];

fn lists(names: &str, name: &str) -> bool {
    names.split_whitespace().any(|listed| listed == name)
}

pub enum Method {
    Plain,
    Detached,
    Begins(&'static Topic),
    Ends(&'static Topic),
}

impl Method {
    pub fn named(name: &str) -> Option<Method> {
        let of_topic = |topic: &'static Topic| match name {
            _ if lists(topic.begin, name) => Some(Method::Begins(topic)),
            _ => lists(topic.end, name).then_some(Method::Ends(topic)),
        };
        match name {
            _ if lists(PLAIN, name) => Some(Method::Plain),
            _ if lists(DETACHED, name) => Some(Method::Detached),
            _ => TOPICS.iter().find_map(of_topic),
        }
    }
}

impl Topic {
    /// Whether the node sends nothing after this notification.
    pub fn ends_with(&self, result: &str) -> bool {
        if self.last_words.is_empty() {
            return false;
        }
        // A status is a word, an object with one key, or an object with an `event`.
        let status: Value = serde_json::from_str(result).unwrap_or_default();
        let key = || status.as_object()?.keys().next().map(String::as_str);
        let word = status.as_str().or(status["event"].as_str()).or_else(key);
        word.is_some_and(|word| lists(self.last_words, word))
    }
}

/// The answer to `rpc_methods`.
pub fn catalogue() -> String {
    let of_topics = TOPICS.iter().flat_map(|topic| [topic.begin, topic.end]);
    let lists = of_topics.chain([PLAIN, DETACHED, "rpc_methods"]).chain(crate::desk::METHODS);
    let mut methods: Vec<_> = lists.flat_map(str::split_whitespace).collect();
    methods.sort_unstable();
    json!({ "methods": methods }).to_string()
}
