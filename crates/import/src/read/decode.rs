//! From bytes in any encoding to text with `\n` at the end of each line.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::unread;
use crate::ImportError;

const SNIFFED_BYTES: usize = 1 << 16;

pub fn text(bytes: &[u8]) -> Result<String, ImportError> {
    // `decode` lets a byte-order mark overrule the guess.
    let (text, ..) = guess(bytes).decode(bytes);
    let text = text.trim_end_matches('\0');
    if text.contains('\0') {
        return Err(unread("neither text nor a workbook"));
    }
    Ok(text.replace("\r\n", "\n").replace(['\r', '\u{85}', '\u{2028}'], "\n"))
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(SNIFFED_BYTES)];
    // In UTF-16 every digit has a zero byte.
    let zeros_from = |start: usize| head.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros_from(0), zeros_from(1));
    if even.max(odd) > (head.len() / 8).max(4 * even.min(odd)) {
        return if odd > even { UTF_16LE } else { UTF_16BE };
    }
    // One stray byte does not make UTF-8 a code page.
    let strays = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    let accented = || bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    if strays == 0 || 10 * strays < accented() {
        return UTF_8;
    }
    let telling = &bytes[Encoding::ascii_valid_up_to(bytes).saturating_sub(16)..];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&telling[..telling.len().min(SNIFFED_BYTES)], telling.len() <= SNIFFED_BYTES);
    detector.guess(None, Utf8Detection::Deny)
}
