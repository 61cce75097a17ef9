//! A window that slides over a file, so that memory stays flat however long the file is.

use super::{Limit, ReadError, MAX_GAME_BYTES, MAX_TAG_BYTES};
use std::io::Read;

/// How far a scanner can see ahead.
const LOOKAHEAD: usize = MAX_TAG_BYTES;

const CHUNK_BYTES: u64 = 64 << 10;

/// A byte-order mark where files were joined, a no-break space, and the end-of-file mark of DOS.
const ODD_SPACES: [&[u8]; 3] = [b"\xef\xbb\xbf", b"\xc2\xa0", b"\x1a"];

/// Text in which every line ends in LF.
///
/// A failure looks like the end of the text, which keeps the scanners simple.
/// [`Source::finish_game`] then reports it.
pub struct Source {
    input: Box<dyn Read + Send>,
    window: Vec<u8>,
    cursor: usize,
    /// The bytes that have left the window.
    passed: u64,
    game_start: u64,
    game: u64,
    after_cr: bool,
    exhausted: bool,
    failure: Option<ReadError>,
}

impl Source {
    pub fn new(input: Box<dyn Read + Send>) -> Self {
        Source {
            input,
            window: Vec::new(),
            cursor: 0,
            passed: 0,
            game_start: 0,
            game: 1,
            after_cr: false,
            exhausted: false,
            failure: None,
        }
    }

    /// The number of the game being read, from 1.
    pub fn game(&self) -> u64 {
        self.game
    }

    /// The next [`LOOKAHEAD`] bytes, or all that are left.
    #[inline]
    pub fn ahead(&mut self) -> &[u8] {
        if self.window.len() - self.cursor < LOOKAHEAD && !self.exhausted {
            self.refill();
        }
        let rest = &self.window[self.cursor..];
        &rest[..rest.len().min(LOOKAHEAD)]
    }

    pub fn peek(&mut self) -> Option<u8> {
        self.ahead().first().copied()
    }

    /// Moves past bytes that [`Source::ahead`] has shown.
    pub fn advance(&mut self, bytes: usize) {
        self.cursor = (self.cursor + bytes).min(self.window.len());
    }

    /// Moves up to the next byte that passes the test, and returns it.
    pub fn skip_to(&mut self, test: impl Fn(u8) -> bool) -> Option<u8> {
        loop {
            let ahead = self.ahead();
            let found = ahead.iter().position(|byte| test(*byte));
            let distance = found.unwrap_or(ahead.len());
            self.advance(distance);
            if found.is_some() || distance == 0 {
                return self.peek();
            }
        }
    }

    /// Moves past white space, and returns how many lines ended in it.
    pub fn skip_space(&mut self) -> usize {
        let mut lines = 0;
        loop {
            let ahead = self.ahead();
            let width = match ahead.first() {
                None | Some(b'!'..=b'~') => return lines,
                Some(b'\n') => {
                    lines += 1;
                    1
                }
                Some(b' ' | b'\t' | b'\x0b' | b'\x0c' | b'\0') => 1,
                Some(_) => match ODD_SPACES.iter().find(|space| ahead.starts_with(space)) {
                    Some(space) => space.len(),
                    None => return lines,
                },
            };
            self.advance(width);
        }
    }

    /// Gives the file up, because the current game is beyond a limit.
    pub fn refuse(&mut self, limit: Limit) {
        self.fail(ReadError::Beyond { game: self.game, limit });
    }

    /// Moves on to the next game, unless something failed while this one was read.
    pub fn finish_game(&mut self) -> Result<(), ReadError> {
        self.check_size();
        self.game_start = self.offset();
        self.game += 1;
        self.failure.take().map_or(Ok(()), Err)
    }

    fn offset(&self) -> u64 {
        self.passed + self.cursor as u64
    }

    fn check_size(&mut self) {
        if self.offset() - self.game_start > MAX_GAME_BYTES {
            self.refuse(Limit::GameBytes);
        }
    }

    fn fail(&mut self, error: ReadError) {
        self.failure.get_or_insert(error);
        self.window.truncate(self.cursor);
        self.exhausted = true;
    }

    #[cold]
    fn refill(&mut self) {
        self.check_size();
        self.passed = self.offset();
        self.window.drain(..self.cursor);
        self.cursor = 0;
        while self.window.len() < LOOKAHEAD && !self.exhausted {
            let mut chunk = Vec::with_capacity(CHUNK_BYTES as usize);
            match self.input.by_ref().take(CHUNK_BYTES).read_to_end(&mut chunk) {
                Ok(0) => self.exhausted = true,
                Ok(_) => self.append(chunk),
                Err(error) => self.fail(error.into()),
            }
        }
    }

    fn append(&mut self, mut chunk: Vec<u8>) {
        if self.after_cr || chunk.contains(&b'\r') {
            chunk.retain_mut(|byte| {
                let completes_crlf = self.after_cr && *byte == b'\n';
                self.after_cr = *byte == b'\r';
                if self.after_cr {
                    *byte = b'\n';
                }
                !completes_crlf
            });
        }
        self.window.append(&mut chunk);
    }
}
