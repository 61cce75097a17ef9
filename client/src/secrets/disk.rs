//! Files that only their owner can read, and that a crash leaves whole or absent.

use crate::{Error, Result};
use std::fs::{DirBuilder, File, OpenOptions};
use std::io::{self, Read, Write};
use std::{fmt::Display, path::Path};

const MAX_BYTES: u64 = 1 << 20;

pub fn failure<Why: Display>(path: &Path) -> impl Fn(Why) -> Error + '_ {
    move |why| Error::Secrets { path: path.to_owned(), why: why.to_string() }
}

pub fn read(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    let file = File::open(path).map_err(failure(path))?;
    file.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(failure(path))?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(failure(path)("it is larger than 1 MiB"));
    }
    String::from_utf8(bytes).map_err(failure(path))
}

/// Puts `text` in the place of whatever is at `path`, and returns once the disk has it.
pub fn write(path: &Path, text: &str) -> Result<()> {
    let write = || -> io::Result<()> {
        let folder = make_folder_for(path)?;
        // A temporary file is made with mode 0600.
        let mut file = tempfile::NamedTempFile::new_in(folder)?;
        file.write_all(text.as_bytes())?;
        file.as_file().sync_all()?;
        file.persist(path)?;
        sync_folder(folder)
    };
    write().map_err(failure(path))
}

/// Opens a file to read and write, and makes it if there is none.
pub fn open(path: &Path) -> Result<File> {
    let mut options = OpenOptions::new();
    options.read(true).write(true).create(true).truncate(false);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    make_folder_for(path).and_then(|_| options.open(path)).map_err(failure(path))
}

fn make_folder_for(path: &Path) -> io::Result<&Path> {
    let parent = path.parent().filter(|parent| !parent.as_os_str().is_empty());
    let folder = parent.unwrap_or(Path::new("."));
    if !folder.is_dir() {
        let above = make_folder_for(folder)?;
        let mut builder = DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        builder.recursive(true).create(folder)?;
        sync_folder(above)?;
    }
    Ok(folder)
}

/// A new name is on disk only once its folder is synced, where folders can be.
fn sync_folder(folder: &Path) -> io::Result<()> {
    if cfg!(unix) {
        File::open(folder)?.sync_all()?;
    }
    Ok(())
}
