//! The files that have arrived. Each is kept once, for as long as the page is open.

use std::cell::RefCell;

use serde::de::IgnoredAny;

/// `(path, contents)`
type File = (&'static str, &'static [u8]);

thread_local!(static FILES: RefCell<Vec<File>> = const { RefCell::new(Vec::new()) });

pub fn file(path: &str) -> Option<&'static [u8]> {
    FILES.with_borrow(|files| files.iter().find(|file| file.0 == path).map(|file| file.1))
}

/// The file that arrived after so many others.
pub fn nth(earlier: usize) -> Option<File> {
    FILES.with_borrow(|files| files.get(earlier).copied())
}

/// Keeps a file, unless it is cut short or is a host's page of apology.
pub fn supply(path: &str, bytes: &[u8]) {
    let is_sound = || match path.ends_with(".json") {
        true => str::from_utf8(bytes).is_ok_and(|text| serde_json::from_str::<IgnoredAny>(text).is_ok()),
        false => super::unpack(bytes).is_some(),
    };
    if file(path).is_none() && is_sound() {
        FILES.with_borrow_mut(|files| files.push((path.to_owned().leak(), bytes.to_vec().leak())));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_damaged_file_is_not_kept_and_a_sound_one_is_kept_once() {
        for path in ["data/KOR.dat", "presets/czechia.json"] {
            let whole = crate::bundle::read(path, "").unwrap();
            for damaged in [&whole[..whole.len() / 2], b"<html>Not found</html>"] {
                supply(path, damaged);
                assert_eq!(file(path), None);
            }
            (0..2).for_each(|_| supply(path, whole));
            assert_eq!(file(path), Some(whole));
        }
        assert_eq!([1, 2].map(|at| nth(at).map(|file| file.0)), [Some("presets/czechia.json"), None]);
    }
}
