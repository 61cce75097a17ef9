//! What begins at a place in SGF text, going by a glance ahead.

const GLANCE_BYTES: usize = 256;

/// The properties that only a game's first node has.
const ROOT_ONLY: [&[u8]; 3] = [b"GM[", b"FF[", b"SZ["];

/// Those with which servers that leave out the first semicolon begin a game.
const HEADINGS: [&[u8]; 6] = [b"EV[", b"TE[", b"GN[", b"DT[", b"PB[", b"PW["];

fn glance(text: &[u8]) -> &[u8] {
    text[..text.len().min(GLANCE_BYTES)].trim_ascii_start()
}

/// The name of the property with which the text begins.
pub fn leading_property(text: &[u8]) -> Option<&[u8]> {
    let letters = text.iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
    let (name, rest) = text.split_at(letters);
    let is_property =
        name.iter().any(u8::is_ascii_uppercase) && rest.trim_ascii_start().starts_with(b"[");
    is_property.then_some(name)
}

/// Whether a game starts here, and not just prose with a parenthesis or a wink in it.
pub fn begins_game(text: &[u8]) -> bool {
    let node = text.strip_prefix(b"(").and_then(|inside| glance(inside).strip_prefix(b";"));
    let is_empty =
        node.is_some_and(|node| matches!(node.trim_ascii_start(), [b';' | b'(' | b')', ..]));
    is_empty || begins_properties(text)
}

/// Whether a game starts here with a property, which prose does not imitate.
pub fn begins_properties(text: &[u8]) -> bool {
    let Some(inside) = text.strip_prefix(b"(").map(glance) else { return false };
    match inside.strip_prefix(b";") {
        Some(node) => leading_property(node.trim_ascii_start()).is_some(),
        None => {
            leading_property(inside).is_some_and(|name| name.iter().all(u8::is_ascii_uppercase))
        }
    }
}

/// Whether the parenthesis that begins the text opens a game, and can't open a variation.
pub fn begins_root(text: &[u8]) -> bool {
    let inside = glance(&text[1..]);
    let node = inside.strip_prefix(b";").unwrap_or(inside).trim_ascii_start();
    let mut properties = node.split(|byte| *byte == b']').map(<[u8]>::trim_ascii_start);
    let first = properties.nth(node.starts_with(b"CA[").into()).unwrap_or_default();
    ROOT_ONLY.iter().any(|name| first.starts_with(name))
        || HEADINGS.iter().any(|name| inside.starts_with(name))
}

/// The move with which the text begins, from the `;` or `]` before it.
pub fn leading_move(text: &[u8]) -> Option<&[u8]> {
    let [b';' | b']', rest @ ..] = text else { return None };
    let [b'B' | b'W', rest @ ..] = rest.trim_ascii_start() else { return None };
    match rest.trim_ascii_start() {
        [b'[', b']', after @ ..] | [b'[', b'a'..=b't', b'a'..=b't', b']', after @ ..] => {
            Some(&text[..text.len() - after.len()])
        }
        _ => None,
    }
}

/// Whether this is what could follow a value.
pub fn continues_tree(text: &[u8]) -> bool {
    let next = glance(text);
    matches!(next, [] | [b'[' | b';' | b'(' | b')', ..]) || leading_property(next).is_some()
}
