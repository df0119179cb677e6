use include_dir::{Dir, File, include_dir};

static DATA: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../public/data");
static EVIDENCE: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../public/evidence");
static PRESETS: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../public/presets");

pub fn file(path: &str) -> Option<&'static [u8]> {
    let (folder, name) = path.split_once('/')?;
    let folder = match folder {
        "data" => &DATA,
        "evidence" => &EVIDENCE,
        "presets" => &PRESETS,
        _ => return None,
    };
    folder.get_file(name).map(File::contents)
}
