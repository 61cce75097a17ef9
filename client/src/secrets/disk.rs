//! [`files`], with errors that name the file of secrets.

use crate::{files, Error, Result};
use std::fs::{File, TryLockError};
use std::{fmt::Display, path::Path};

pub fn failure<Why: Display>(path: &Path) -> impl Fn(Why) -> Error + '_ {
    move |why| Error::Secrets { path: path.to_owned(), why: why.to_string() }
}

pub fn read(path: &Path) -> Result<String> {
    files::read(path, 1).map_err(failure(path))
}

pub fn write(path: &Path, text: &str) -> Result<()> {
    files::write(path, text).map_err(failure(path))
}

/// Takes the lock that lies beside a file, or fails with `taken`.
pub fn lock(path: &Path, taken: Error) -> Result<File> {
    let path = path.with_extension("lock");
    let lock = files::open(&path).map_err(failure(&path))?;
    lock.try_lock().map_err(|error| match error {
        TryLockError::WouldBlock => taken,
        TryLockError::Error(why) => failure(&path)(why),
    })?;
    Ok(lock)
}
