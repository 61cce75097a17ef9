//! What a browser may keep, and how it asks whether that is still good.

use super::listed;
use axum::http::{header::IF_NONE_MATCH, HeaderMap, HeaderValue};
use std::hash::{DefaultHasher, Hasher};

/// As in `web/vite.config.ts`. So many hex digits don't end a name that was chosen by hand.
const HASH_DIGITS: usize = 16;

/// A file that is named after its content is kept for good. Any other is asked about at each use.
pub fn rule_for(name: &str) -> &'static str {
    let stem = name.strip_prefix("assets/").and_then(|name| name.rsplit_once('.'));
    match stem.and_then(|(stem, _)| stem.rsplit_once('-')) {
        Some((_, hash)) if hash.len() == HASH_DIGITS && hex::decode(hash).is_ok() => {
            "public, max-age=31536000, immutable"
        }
        _ => "no-cache",
    }
}

/// An entity tag, with its quotes.
#[derive(Clone)]
pub struct Tag(String);

impl Tag {
    pub fn of(content: &[u8]) -> Tag {
        let mut hasher = DefaultHasher::new();
        hasher.write(content);
        Tag(format!("\"{:016x}\"", hasher.finish()))
    }

    pub fn header(&self) -> Option<HeaderValue> {
        self.0.parse().ok()
    }

    /// A proxy that compresses a file marks its tag as weak.
    pub fn is_held(&self, asked: &HeaderMap) -> bool {
        listed(asked, IF_NONE_MATCH)
            .any(|held| held == "*" || held.trim_start_matches("W/") == self.0)
    }
}
