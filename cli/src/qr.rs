//! QR codes in a terminal.

use anstyle::{Ansi256Color, Style};
use qrcode::{render::unicode::Dense1x2, EcLevel, QrCode};

/// The darkest and the lightest of the colours that no theme changes.
const INK: Style = Style::new()
    .fg_color(Some(anstyle::Color::Ansi256(Ansi256Color(16))))
    .bg_color(Some(anstyle::Color::Ansi256(Ansi256Color(231))));

/// Black on white where there is colour. Empty for a text that is too long for any code.
pub fn draw(text: &str) -> String {
    let Ok(code) = QrCode::with_error_correction_level(text, EcLevel::L) else {
        return String::new();
    };
    let picture = code.render::<Dense1x2>().build();
    picture.lines().map(|line| format!("{INK}{line}{INK:#}")).collect::<Vec<_>>().join("\n")
}
