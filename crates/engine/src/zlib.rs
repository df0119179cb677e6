//! The compression of data files and of the bulky part of a link.

use std::io::Read;

use flate2::Compression;
use flate2::bufread::{ZlibDecoder, ZlibEncoder};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnpackError {
    /// The bytes are cut short, or were never compressed.
    Damaged,
    TooLarge,
}

pub fn pack(bytes: &[u8]) -> Vec<u8> {
    let mut packed = Vec::new();
    ZlibEncoder::new(bytes, Compression::default()).read_to_end(&mut packed).expect("reading from memory cannot fail");
    packed
}

/// Stops as soon as the result would pass `most_bytes`.
pub fn unpack(packed: &[u8], most_bytes: usize) -> Result<Vec<u8>, UnpackError> {
    let mut bytes = Vec::new();
    ZlibDecoder::new(packed).take(most_bytes as u64 + 1).read_to_end(&mut bytes).map_err(|_| UnpackError::Damaged)?;
    if bytes.len() > most_bytes { Err(UnpackError::TooLarge) } else { Ok(bytes) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bytes_come_back_whole_or_not_at_all() {
        let text = "worker.history=2025:30000;2026:31000;".repeat(20);
        let packed = pack(text.as_bytes());
        assert_eq!(unpack(&packed, text.len()).as_deref(), Ok(text.as_bytes()));
        assert_eq!(unpack(&packed, text.len() - 1), Err(UnpackError::TooLarge));
        for length in 0..packed.len() {
            assert_eq!(unpack(&packed[..length], text.len()), Err(UnpackError::Damaged), "cut at {length}");
        }
    }
}
