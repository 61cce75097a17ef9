//! From the bytes of a file to text.
//!
//! Both formats spell their syntax in ASCII, so only UTF-16 is converted as a whole. Names are
//! decoded game by game, which also suits a file that was joined from several.

use super::ReadError;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, UTF_8, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::borrow::Cow;
use std::io::{Cursor, Read};

const SAMPLE_BYTES: u64 = 512;

const ARCHIVES: [(&[u8], &str); 6] = [
    (b"\x1f\x8b", "gzip"),
    (b"PK\x03\x04", "zip"),
    (b"\x28\xb5\x2f\xfd", "zstd"),
    (b"BZh9", "bzip2"),
    (b"\xfd7zXZ", "xz"),
    (b"7z\xbc\xaf", "7z"),
];

/// The input in an encoding that agrees with ASCII, without its byte-order mark.
pub fn ascii_compatible(
    mut input: impl Read + Send + 'static,
) -> Result<Box<dyn Read + Send>, ReadError> {
    let mut sample = Vec::new();
    input.by_ref().take(SAMPLE_BYTES).read_to_end(&mut sample)?;
    let encoding = wide_encoding(&sample)?;
    let mut decoder = DecodeReaderBytesBuilder::new();
    decoder.encoding(encoding).utf8_passthru(true).strip_bom(true);
    Ok(Box::new(decoder.build(Cursor::new(sample).chain(input))))
}

/// The kind of UTF-16 that the sample is, if any. Without a mark, ASCII's zero bytes give it away.
fn wide_encoding(sample: &[u8]) -> Result<Option<&'static Encoding>, ReadError> {
    if let Some((_, name)) = ARCHIVES.iter().find(|(magic, _)| sample.starts_with(magic)) {
        return Err(ReadError::Packed(name));
    }
    if sample.starts_with(b"\xff\xfe\0\0") || sample.starts_with(b"\0\0\xfe\xff") {
        return Err(ReadError::Utf32);
    }
    if let Some((encoding, _)) = Encoding::for_bom(sample) {
        return Ok((encoding != UTF_8).then_some(encoding));
    }
    let zeros = |from| sample.iter().skip(from).step_by(2).filter(|byte| **byte == 0).count();
    let (even, odd, many) = (zeros(0), zeros(1), sample.len() / 8);
    match (even > many, odd > many) {
        (false, false) => Ok(None),
        (false, true) => Ok(Some(UTF_16LE)),
        (true, false) => Ok(Some(UTF_16BE)),
        (true, true) => Err(ReadError::Binary),
    }
}

/// The text as UTF-8 if it is that, else as Latin-1.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes)
        .map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(bytes).0, Cow::from)
}
