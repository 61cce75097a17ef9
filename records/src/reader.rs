//! The games of a file, one at a time.

use super::source::Source;
use super::{between, encoding, Format, ReadError, Record};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::Arc;

/// The games of a PGN or SGF file. A broken game is an `Ok` with a fault; an `Err` is the last item.
pub struct Records {
    source: Source,
    format: Format,
    finished: bool,
    bytes_read: Arc<AtomicU64>,
    size: Option<u64>,
}

impl Records {
    /// Reads a file, or standard input if the path is `-`.
    pub fn open(path: &Path) -> Result<Self, ReadError> {
        if path == Path::new("-") {
            return Self::new(io::stdin(), None);
        }
        let file = File::open(path)?;
        let metadata = file.metadata()?;
        let size = metadata.is_file().then_some(metadata.len());
        Ok(Records { size, ..Self::new(file, Format::for_path(path))? })
    }

    /// Reads a stream. The `hint` counts only if the content leaves the format in doubt.
    pub fn new(input: impl Read + Send + 'static, hint: Option<Format>) -> Result<Self, ReadError> {
        let bytes_read = Arc::new(AtomicU64::new(0));
        let counted = Counted { input, bytes_read: Arc::clone(&bytes_read) };
        let mut source = Source::new(encoding::ascii_compatible(counted)?);
        let format = Format::detect(source.ahead(), hint);
        Ok(Records { source, format, finished: false, bytes_read, size: None })
    }

    /// How much of the file has been read, for a progress bar.
    pub fn bytes_read(&self) -> u64 {
        self.bytes_read.load(Ordering::Relaxed)
    }

    /// The file's size in bytes, unless it is a stream.
    pub fn size(&self) -> Option<u64> {
        self.size
    }
}

impl Iterator for Records {
    type Item = Result<Record, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.finished {
            return None;
        }
        let is_first = self.source.game() == 1;
        let record = between::next_game(&mut self.source, self.format);
        let item = match self.source.finish_game() {
            Err(error) => Some(Err(error)),
            Ok(()) if is_first => Some(record.ok_or(ReadError::NoGames)),
            Ok(()) => record.map(Ok),
        };
        self.finished = !matches!(item, Some(Ok(_)));
        item
    }
}

struct Counted<R> {
    input: R,
    bytes_read: Arc<AtomicU64>,
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let bytes = self.input.read(buffer)?;
        self.bytes_read.fetch_add(bytes as u64, Ordering::Relaxed);
        Ok(bytes)
    }
}
