//! The messages of JSON-RPC, read no deeper than the port needs.

use crate::invitations::Refusal;
use crate::port::visitors::OverLimit;
use parlour_client::club::REFUSED;
use serde::Deserialize;
use serde_json::{json, value::RawValue};
use std::borrow::Cow;

/// An id is kept while its request is under way, so its length is bounded.
const MAX_ID_BYTES: usize = 128;

pub const NO_ID: &str = "null";

#[derive(Deserialize)]
pub struct Request<'a> {
    #[serde(borrow)]
    id: &'a RawValue,
    #[serde(borrow)]
    pub method: Cow<'a, str>,
    #[serde(borrow)]
    params: Option<&'a RawValue>,
}

impl<'a> Request<'a> {
    pub fn read(bytes: &'a [u8]) -> Result<Request<'a>, Fault> {
        if bytes.trim_ascii_start().starts_with(b"[") {
            return Err(Fault::Batch);
        }
        let request = serde_json::from_slice::<Request>(bytes).ok();
        request.filter(|it| it.id().len() <= MAX_ID_BYTES).ok_or(Fault::Malformed)
    }

    pub fn id(&self) -> &'a str {
        self.id.get()
    }

    pub fn params(&self) -> &'a str {
        self.params.map_or("[]", RawValue::get)
    }

    /// The request as the node gets it: nothing but what has been checked, under the port's own id.
    pub fn renumbered(&self, id: u64) -> String {
        let (method, params) = (json!(self.method), self.params());
        format!(r#"{{"jsonrpc":"2.0","id":{id},"method":{method},"params":{params}}}"#)
    }
}

/// An answer or a notification from the node.
#[derive(Deserialize)]
pub struct FromNode<'a> {
    pub id: Option<u64>,
    #[serde(borrow)]
    pub result: Option<&'a RawValue>,
    #[serde(borrow)]
    pub error: Option<&'a RawValue>,
    #[serde(borrow)]
    pub params: Option<Notice<'a>>,
}

#[derive(Deserialize)]
pub struct Notice<'a> {
    #[serde(borrow)]
    pub subscription: &'a RawValue,
    #[serde(borrow)]
    pub result: Option<&'a RawValue>,
}

pub fn success(id: &str, result: &str) -> String {
    format!(r#"{{"jsonrpc":"2.0","id":{id},"result":{result}}}"#)
}

pub fn failure(id: &str, error: &str) -> String {
    format!(r#"{{"jsonrpc":"2.0","id":{id},"error":{error}}}"#)
}

/// Why the port itself turns a request down.
pub enum Fault {
    Malformed,
    Batch,
    NotServed,
    BadParams(&'static str),
    OverLimit(OverLimit),
    Refused(Refusal),
}

impl From<OverLimit> for Fault {
    fn from(limit: OverLimit) -> Fault {
        Fault::OverLimit(limit)
    }
}

impl Fault {
    pub fn answer(&self, id: &str) -> String {
        let plain = |code: i32, message: &str| json!({ "code": code, "message": message });
        let named = |code: i32, message: String, name: String| json!({ "code": code, "message": message, "data": name });
        let error = match self {
            Fault::Malformed => plain(
                -32600,
                "A request is a JSON object with a method, and an id of up to 128 bytes.",
            ),
            Fault::Batch => plain(-32005, "A club takes no batches. Send one request at a time."),
            Fault::NotServed => plain(-32601, "Method not found: a club serves only safe methods."),
            Fault::BadParams(wanted) => plain(-32602, wanted),
            // The code with which a node says the same.
            Fault::OverLimit(limit) => named(-32999, limit.to_string(), "OverLimit".into()),
            Fault::Refused(refusal) => named(REFUSED, refusal.to_string(), format!("{refusal:?}")),
        };
        failure(id, &error.to_string())
    }
}
