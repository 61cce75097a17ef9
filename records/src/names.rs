//! The players' names, in whatever encoding they were saved.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_8859_13, ISO_8859_2, ISO_8859_4};
use encoding_rs::{WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257, WINDOWS_1258};

/// How much of a game's other text helps to tell the encoding. Two names are often too little.
const MAX_SAMPLE_BYTES: usize = 512;

/// Names from two countries often pass for one of these, in a file that keeps to the standard.
const OTHER_LATIN: [&Encoding; 7] =
    [WINDOWS_1250, WINDOWS_1254, WINDOWS_1257, WINDOWS_1258, ISO_8859_2, ISO_8859_4, ISO_8859_13];

/// Some of a game's text that is not UTF-8.
#[derive(Default)]
pub struct Sample(Vec<u8>);

impl Sample {
    pub fn add(&mut self, value: &[u8]) {
        if self.0.len() + value.len() < MAX_SAMPLE_BYTES && str::from_utf8(value).is_err() {
            self.0.extend(value.iter().chain(b"\n"));
        }
    }
}

/// Two names that still hold their format's escapes.
pub struct Names {
    pub texts: [Option<String>; 2],
    /// Set if the encoding is a guess.
    pub note: Option<String>,
}

/// The names as UTF-8 if they are that, else in the `declared` encoding if it fits, else in the
/// one that is detected. Latin-1 is the default of both formats, so it needs no note.
pub fn decode(
    names: [Option<&[u8]>; 2],
    declared: Option<&'static Encoding>,
    others: &Sample,
) -> Names {
    let legacy: Vec<&[u8]> =
        names.into_iter().flatten().filter(|name| str::from_utf8(name).is_err()).collect();
    let read = |encoding: &'static Encoding| {
        names.map(|name| match str::from_utf8(name?) {
            Ok(text) if legacy.is_empty() || !is_utf8_by_chance(text) => Some(text.to_owned()),
            _ => Some(encoding.decode_without_bom_handling(name?).0.into_owned()),
        })
    };
    let fits = |encoding: &&'static Encoding| {
        let is_valid = |name: &&[u8]| !encoding.decode_without_bom_handling(name).1;
        encoding.is_ascii_compatible() && legacy.iter().all(is_valid)
    };
    let known = if legacy.is_empty() { Some(WINDOWS_1252) } else { declared.filter(fits) };
    if let Some(encoding) = known {
        return Names { texts: read(encoding), note: None };
    }

    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    for text in legacy.iter().chain([&&others.0[..]]) {
        detector.feed(text, false);
        detector.feed(b"\n", false);
    }
    let detected = detector.guess(None, Utf8Detection::Deny);
    let (texts, default, name) = (read(detected), read(WINDOWS_1252), detected.name());
    if texts == default {
        Names { texts, note: None }
    } else if OTHER_LATIN.contains(&detected) {
        let note = format!("the names are taken to be in Latin-1, though they may be in {name}");
        Names { texts: default, note: Some(note) }
    } else {
        Names { texts, note: Some(format!("the names are taken to be in {name}")) }
    }
}

/// One Chinese or Korean character in several is also the UTF-8 of a two-byte letter.
fn is_utf8_by_chance(text: &str) -> bool {
    text.chars().all(|character| character.len_utf8() == 2)
}
