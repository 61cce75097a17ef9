//! Tag pairs, such as `[White "Morphy, Paul"]`.

use crate::encoding::decode;
use crate::names::{self, Names, Sample};
use pgn_reader::RawTag;
use std::collections::HashSet;

/// A tag as it stands in the file.
pub struct Tag<'a> {
    pub name: &'a [u8],
    pub value: &'a [u8],
    pub is_closed: bool,
    /// The bytes that it takes up.
    pub width: usize,
}

/// The name of the tag with which `text` begins, and what follows its opening quote.
pub fn opening(text: &[u8]) -> Option<(&[u8], &[u8])> {
    let inside = text.strip_prefix(b"[")?.trim_ascii_start();
    let is_name = |byte: &&u8| byte.is_ascii_alphanumeric() || b"_+#=:-".contains(byte);
    let (name, rest) = inside.split_at(inside.iter().take_while(is_name).count());
    Some((name, rest.trim_ascii_start().strip_prefix(b"\"")?)).filter(|_| !name.is_empty())
}

impl<'a> Tag<'a> {
    /// The tag with which `text` begins. Quotes and backslashes are often left unescaped, so the
    /// value runs to a quote that a bracket follows, or failing that to the end of the line.
    pub fn at(text: &'a [u8]) -> Option<Self> {
        let (name, rest) = opening(text)?;
        let mut escaped = false;
        let mut line = rest;
        for (at, &byte) in rest.iter().enumerate() {
            if byte == b'\n' {
                line = &rest[..at];
                break;
            }
            if byte == b'"' && !escaped {
                if let Some(after) = rest[at + 1..].trim_ascii_start().strip_prefix(b"]") {
                    return Some(Tag {
                        name,
                        value: &rest[..at],
                        is_closed: true,
                        width: text.len() - after.len(),
                    });
                }
            }
            escaped = byte == b'\\' && !escaped;
        }
        let end = line.iter().rposition(|byte| !b"\"] ".contains(byte)).map_or(0, |last| last + 1);
        Some(Tag {
            name,
            value: &line[..end],
            is_closed: false,
            width: text.len() - rest.len() + line.len(),
        })
    }
}

/// The tags of one game that matter to a replay.
#[derive(Default)]
pub struct Tags {
    /// White and Black, as they are written.
    players: [Option<Vec<u8>>; 2],
    others: Sample,
    pub fen: Option<String>,
    pub variant: Option<String>,
    names: HashSet<Vec<u8>>,
}

impl Tags {
    pub fn has(&self, name: &[u8]) -> bool {
        self.names.contains(name)
    }

    pub fn add(&mut self, tag: &Tag) {
        self.names.insert(tag.name.to_vec());
        let text = || {
            let value = unescape(decode(tag.value).into_owned()).trim().to_owned();
            Some(value).filter(|value| !matches!(value.as_str(), "" | "?" | "-"))
        };
        let is = |name: &str| tag.name.eq_ignore_ascii_case(name.as_bytes());
        if let Some(side) = ["White", "Black"].into_iter().position(is) {
            self.players[side] = Some(tag.value.to_vec());
        } else if is("FEN") {
            self.fen = text();
        } else if is("Variant") {
            self.variant = text();
        } else {
            self.others.add(tag.value);
        }
    }

    /// The names of White and Black.
    pub fn players(&self) -> Names {
        names::decode(self.players.each_ref().map(Option::as_deref), None, &self.others)
    }
}

/// This comes after decoding, since a character's second byte may look like a backslash.
pub fn unescape(value: String) -> String {
    RawTag(value.as_bytes()).decode_utf8_lossy().into_owned()
}
