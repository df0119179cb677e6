//! The data files under `public/`. The site downloads each when it is first needed; other builds have them built in.

#[cfg(not(all(target_arch = "wasm32", feature = "site")))]
mod built_in;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod downloaded;

#[cfg(not(all(target_arch = "wasm32", feature = "site")))]
use built_in::file;
#[cfg(all(target_arch = "wasm32", feature = "site"))]
use downloaded::file;

const LARGEST_UNPACKED: usize = 1_000_000;

/// A file that is needed and has not been downloaded yet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Missing {
    /// What it describes, such as a country's name.
    pub subject: String,
    pub path: String,
}

/// The file at a path such as `data/KOR.dat`.
pub fn read(path: &str, subject: &str) -> Result<&'static [u8], Missing> {
    file(path).ok_or_else(|| Missing { subject: subject.into(), path: path.into() })
}

/// The contents of a `.dat` file.
pub fn unpack(bytes: &[u8]) -> Option<Vec<u8>> {
    crate::zlib::unpack(bytes, LARGEST_UNPACKED).ok()
}
