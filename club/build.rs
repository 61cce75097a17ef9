//! Puts the built web app in `OUT_DIR/web`, from where `src/port/page.rs` embeds it.

use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::{env, fs, io};

/// What `web/` holds besides the app's sources.
const LEFT_OUT: [&str; 5] = ["node_modules", "dist", "tests", "test-results", "playwright-report"];

fn main() -> ExitCode {
    match provide_app() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("Can't build the web app into `parlour`: {error}");
            ExitCode::FAILURE
        }
    }
}

fn provide_app() -> io::Result<()> {
    println!("cargo::rerun-if-env-changed=PARLOUR_WEB_DIST");
    let out = folder_from("OUT_DIR")?;
    let app = out.join("web");
    if let Ok(built) = folder_from("PARLOUR_WEB_DIST") {
        println!("cargo::rerun-if-changed={}", built.display());
        return replace_with_copy(&built, &app).map_err(|error| {
            io::Error::other(format!("PARLOUR_WEB_DIST names {}: {error}", built.display()))
        });
    }

    let source = folder_from("CARGO_MANIFEST_DIR")?.join("../web");
    for path in sources_in(&source)? {
        println!("cargo::rerun-if-changed={}", path.display());
    }
    // Building in a copy leaves the source tree as it was, which cargo requires.
    let copy = out.join("web-source");
    replace_with_copy(&source, &copy)?;
    if !link_packages(&source, &copy) {
        npm(Command::new("npm").args(["ci", "--include=dev"]).current_dir(&copy))?;
    }
    let build = ["run", "build", "--", "--emptyOutDir", "--outDir"];
    npm(Command::new("npm").args(build).arg(&app).current_dir(&copy))
}

fn folder_from(variable: &str) -> io::Result<PathBuf> {
    let value = env::var_os(variable).filter(|value| !value.is_empty());
    value.map(PathBuf::from).ok_or_else(|| io::Error::other(format!("{variable} is not set")))
}

fn sources_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| !LEFT_OUT.iter().any(|name| path.ends_with(name)));
    Ok(paths)
}

fn replace_with_copy(from: &Path, to: &Path) -> io::Result<()> {
    if to.exists() {
        fs::remove_dir_all(to)?;
    }
    fs::create_dir_all(to)?;
    for path in sources_in(from)? {
        let target = to.join(path.file_name().unwrap_or_default());
        if path.is_dir() {
            replace_with_copy(&path, &target)?;
        } else {
            fs::copy(&path, &target)?;
        }
    }
    Ok(())
}

/// Lends the copy the packages that are already installed, if there are any.
fn link_packages(source: &Path, copy: &Path) -> bool {
    #[cfg(unix)]
    use std::os::unix::fs::symlink;
    #[cfg(windows)]
    use std::os::windows::fs::symlink_dir as symlink;

    let installed = source.join("node_modules");
    installed.is_dir() && symlink(installed, copy.join("node_modules")).is_ok()
}

fn npm(command: &mut Command) -> io::Result<()> {
    // Cargo reads this script's standard output as instructions.
    let status = command.stdout(io::stderr()).status().map_err(|error| {
        io::Error::other(format!(
            "npm could not be run ({error}). Install Node.js 20.19 or later with npm, \
             or set PARLOUR_WEB_DIST to a folder that holds the built app."
        ))
    })?;
    status
        .success()
        .then_some(())
        .ok_or_else(|| io::Error::other(format!("{command:?} failed: {status}")))
}
