//! Draws a QR code as SVG that needs no style.

use qrcode::{Color, EcLevel, QrCode};

/// The blank margin that scanners need, in modules.
const QUIET_ZONE: usize = 4;

/// None if the text is too long for any QR code.
pub(super) fn svg(text: &str) -> Option<String> {
    // The least error correction gives the largest modules, which matters more on clean paper.
    let code = QrCode::with_error_correction_level(text, EcLevel::L).ok()?;
    // One stroke for each dark run is a fifth of the size of the library's square for each module.
    let mut path = String::new();
    for (y, row) in code.to_colors().chunks(code.width()).enumerate() {
        path += &format!("M{QUIET_ZONE} {}.5", y + QUIET_ZONE);
        for run in row.chunk_by(PartialEq::eq) {
            let length = run.len();
            path +=
                &if run[0] == Color::Dark { format!("h{length}") } else { format!("m{length} 0") };
        }
    }
    let side = code.width() + 2 * QUIET_ZONE;
    Some(format!(
        "<svg viewBox=\"0 0 {side} {side}\" aria-hidden=\"true\" shape-rendering=\"crispEdges\">\
         <path stroke=\"#000\" d=\"{path}\"/></svg>"
    ))
}
