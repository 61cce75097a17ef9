//! [`files`], with errors that name the file of secrets.

use crate::{files, Error, Result};
use std::{fmt::Display, fs::File, path::Path};

pub fn failure<Why: Display>(path: &Path) -> impl Fn(Why) -> Error + '_ {
    move |why| Error::Secrets { path: path.to_owned(), why: why.to_string() }
}

pub fn read(path: &Path) -> Result<String> {
    files::read(path, 1).map_err(failure(path))
}

pub fn write(path: &Path, text: &str) -> Result<()> {
    files::write(path, text).map_err(failure(path))
}

pub fn open(path: &Path) -> Result<File> {
    files::open(path).map_err(failure(path))
}
