//! The compressed copies that a build puts beside its files.

use super::listed;
use axum::http::{header::ACCEPT_ENCODING, HeaderMap};

pub struct Encoding {
    pub name: &'static str,
    /// What a copy adds to its file's name.
    pub suffix: &'static str,
}

const ENCODINGS: [Encoding; 2] =
    [Encoding { name: "br", suffix: ".br" }, Encoding { name: "gzip", suffix: ".gz" }];

/// Those that the client names, with a weight above 0.
pub fn accepted(asked: &HeaderMap) -> impl Iterator<Item = Encoding> + '_ {
    ENCODINGS.into_iter().filter(|encoding| {
        listed(asked, ACCEPT_ENCODING).any(|item| {
            let (name, weight) = item.split_once(';').unwrap_or((item, "q=1"));
            let weight = weight.split_once('=').and_then(|(_, it)| it.trim().parse::<f32>().ok());
            name.trim().eq_ignore_ascii_case(encoding.name) && weight.is_some_and(|it| it > 0.0)
        })
    })
}
