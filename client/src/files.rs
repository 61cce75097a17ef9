//! Files that only their owner can read, and that a crash leaves whole or absent.

use std::fs::{DirBuilder, File, OpenOptions};
use std::io::{self, Read, Write};
use std::path::Path;
use tempfile::NamedTempFile;

/// The text of a file of up to so many MiB.
pub fn read(path: &Path, mebibytes: u64) -> io::Result<String> {
    let mut bytes = Vec::new();
    File::open(path)?.take((mebibytes << 20) + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > mebibytes << 20 {
        return Err(io::Error::other(format!("it is larger than {mebibytes} MiB")));
    }
    String::from_utf8(bytes).map_err(io::Error::other)
}

/// What a JSON file of this `version` holds, if there is such a file.
pub fn read_json<T>(path: &Path, version: u64, mebibytes: u64) -> io::Result<Option<T>>
where
    T: serde::de::DeserializeOwned,
{
    #[derive(serde::Deserialize)]
    struct Versioned {
        version: u64,
    }
    let text = match read(path, mebibytes) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        text => text?,
    };
    let text = text.trim_start_matches('\u{feff}');
    match serde_json::from_str::<Versioned>(text)?.version {
        found if found == version => Ok(Some(serde_json::from_str(text)?)),
        found if found > version => {
            Err(io::Error::other(format!("it is of version {found}, which needs a later Parlour")))
        }
        found => Err(io::Error::other(format!("there is no version {found} of this file"))),
    }
}

/// Puts `text` in the place of whatever is at `path`, and returns once the disk has it.
pub fn write(path: &Path, text: &str) -> io::Result<()> {
    draft(path, text)?.persist(path)?;
    sync_folder(folder_of(path))
}

/// Like [`write`], but fails with [`io::ErrorKind::AlreadyExists`] instead of replacing a file.
pub fn create(path: &Path, text: &str) -> io::Result<()> {
    draft(path, text)?.persist_noclobber(path)?;
    sync_folder(folder_of(path))
}

fn draft(path: &Path, text: &str) -> io::Result<NamedTempFile> {
    make_folder(folder_of(path))?;
    // A temporary file is made with mode 0600.
    let mut file = NamedTempFile::new_in(folder_of(path))?;
    file.write_all(text.as_bytes())?;
    file.as_file().sync_all()?;
    Ok(file)
}

/// Opens a file to read and write, and makes it if there is none.
pub fn open(path: &Path) -> io::Result<File> {
    let mut options = OpenOptions::new();
    options.read(true).write(true).create(true).truncate(false);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    make_folder(folder_of(path))?;
    options.open(path)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Makes a folder, and those above it, unless it exists.
pub fn make_folder(folder: &Path) -> io::Result<()> {
    if folder.is_dir() {
        return Ok(());
    }
    make_folder(folder_of(folder))?;
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)?;
    sync_folder(folder_of(folder))
}

/// A new name is on disk only once its folder is synced, where folders can be.
fn sync_folder(folder: &Path) -> io::Result<()> {
    if cfg!(unix) {
        File::open(folder)?.sync_all()?;
    }
    Ok(())
}
