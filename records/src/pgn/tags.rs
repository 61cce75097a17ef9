//! Tag pairs, such as `[White "Morphy, Paul"]`.

use crate::encoding::decode;
use pgn_reader::RawTag;
use std::collections::HashSet;

/// A tag as it stands in the file.
pub struct Tag<'a> {
    pub name: &'a [u8],
    value: &'a [u8],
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
                    return Some(Tag { name, value: &rest[..at], width: text.len() - after.len() });
                }
            }
            escaped = byte == b'\\' && !escaped;
        }
        let end = line.iter().rposition(|byte| !b"\"] ".contains(byte)).map_or(0, |last| last + 1);
        Some(Tag { name, value: &line[..end], width: text.len() - rest.len() + line.len() })
    }
}

/// The tags of one game that matter to a replay.
#[derive(Default)]
pub struct Tags {
    pub white: Option<String>,
    pub black: Option<String>,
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
        let slots = [
            ("White", &mut self.white),
            ("Black", &mut self.black),
            ("FEN", &mut self.fen),
            ("Variant", &mut self.variant),
        ];
        for (name, slot) in slots {
            if tag.name.eq_ignore_ascii_case(name.as_bytes()) {
                let value = decode(&RawTag(tag.value).decode(), None).trim().to_owned();
                *slot = Some(value).filter(|value| !matches!(value.as_str(), "" | "?" | "-"));
            }
        }
    }
}
