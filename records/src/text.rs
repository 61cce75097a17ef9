//! Makes text from a file, the chain or an engine safe to show.

/// Whether a character can drive a terminal, break a line, or reorder or hide the text around it.
fn is_unsafe(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{061c}'
                | '\u{200b}'
                | '\u{200e}'..='\u{200f}'
                | '\u{2028}'..='\u{202e}'
                | '\u{2060}'..='\u{206f}'
                | '\u{feff}'
                | '\u{fff9}'..='\u{fffb}'
                | '\u{e0000}'..='\u{e007f}'
        )
}

/// The text as one harmless line. Breaks and tabs become spaces, and other controls become `�`.
pub fn safe(text: &str) -> String {
    let replace = |character: char| match character {
        _ if !is_unsafe(character) => character,
        _ if character.is_whitespace() => ' ',
        _ => char::REPLACEMENT_CHARACTER,
    };
    text.chars().map(replace).collect()
}

/// Like [`safe`], but line breaks are kept.
pub fn safe_lines(text: &str) -> String {
    text.lines().map(safe).collect::<Vec<_>>().join("\n")
}

/// Like [`safe`], but cut to at most `limit` characters, the last of which is then `…`.
pub fn short(text: &str, limit: usize) -> String {
    if text.chars().nth(limit).is_none() {
        return safe(text);
    }
    safe(&text.chars().take(limit.saturating_sub(1)).chain(['…']).take(limit).collect::<String>())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_and_direction_marks_are_replaced() {
        assert_eq!(safe("a\x1b[2Jb\u{9b}c\u{202e}d\x07\x7f"), "a�[2Jb�c�d��");
    }

    #[test]
    fn names_in_any_script_are_kept() {
        assert_eq!(safe("Réti 本因坊 می\u{200c}خواهم"), "Réti 本因坊 می\u{200c}خواهم");
    }

    #[test]
    fn line_breaks_survive_only_where_asked_for() {
        assert_eq!(safe("a\r\nb\tc\u{2028}"), "a  b c ");
        assert_eq!(safe_lines("a\r\nb\rc"), "a\nb c");
    }

    #[test]
    fn long_text_is_cut_by_characters() {
        assert_eq!([short("éééé", 4), short("ééééé", 4), short("é", 0)], ["éééé", "ééé…", ""]);
    }
}
