//! Tells moves from prose in text that is not read as a game, whatever the pieces' letters.

/// The longest move with its signs, such as `Qa1xh8+!`, in letters of any script.
const MAX_MOVE_BYTES: usize = 10;

/// The latest words in a row that could be moves.
#[derive(Default)]
pub struct Run {
    text: Vec<u8>,
    moves: usize,
    is_numbered: bool,
    in_comment: bool,
}

pub fn holds_moves(text: &[u8]) -> bool {
    let mut run = Run::default();
    text.split(u8::is_ascii_whitespace).any(|word| run.holds_moves_with(word))
}

impl Run {
    /// Takes the next word. Prose names a square or a move now and then, so it takes three signs
    /// to make a game, of which a move number and a result may be one each.
    pub fn holds_moves_with(&mut self, word: &[u8]) -> bool {
        if self.moves > 0 && (self.in_comment || word.starts_with(b"{")) {
            self.in_comment = !word.contains(&b'}');
            return false;
        }
        if word.starts_with(b"$")
            || !word.iter().any(|byte| byte.is_ascii_alphanumeric() || *byte == b'*')
        {
            return false;
        }
        let digits = word.iter().take_while(|byte| byte.is_ascii_digit()).count();
        let dots = word[digits..].iter().take_while(|byte| **byte == b'.').count();
        let is_numbered = digits > 0 && dots > 0;
        let rest = if is_numbered { &word[digits + dots..] } else { word };
        let is_result = self.moves > 0 && matches!(rest, b"*" | b"1-0" | b"0-1" | b"1/2-1/2");
        let is_move = looks_like_move(rest);

        if !is_move && !is_result && (self.moves == 0 || !rest.is_empty()) {
            self.text.clear();
            (self.moves, self.is_numbered) = (0, false);
        }
        if !is_move && !is_result && !rest.is_empty() {
            return false;
        }
        if self.text.len() < 64 {
            self.text.extend(word.iter().chain(b" "));
        }
        self.moves += usize::from(is_move);
        self.is_numbered |= is_numbered;
        self.moves + usize::from(self.is_numbered) + usize::from(is_result) >= 3
    }

    pub fn text(&self) -> &[u8] {
        self.text.trim_ascii_end()
    }
}

fn looks_like_move(word: &[u8]) -> bool {
    let end = word.iter().rposition(|byte| byte.is_ascii_alphanumeric()).map_or(0, |last| last + 1);
    end <= MAX_MOVE_BYTES
        && matches!(
            word[..end],
            [.., b'a'..=b'h', b'1'..=b'8']
                | [.., b'a'..=b'h', b'1'..=b'8', b'A'..=b'Z']
                | [.., b'a'..=b'h', b'1' | b'8', b'=', _]
                | [.., b'O', b'-', b'O']
                | [b'0', b'-', b'0', ..]
        )
}
