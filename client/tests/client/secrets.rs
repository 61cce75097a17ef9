//! The secrets file.

use parlour_client::{Account, Error, SecretStore, Secrets};
use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};

fn sample() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/vectors/secrets-v1.json")
}

#[test]
fn the_sample_opens_and_is_written_back_unchanged() {
    let secrets = Secrets::read(&sample()).unwrap();
    assert_eq!((secrets.id, secrets.account), (7, Account::dev("alice").unwrap().address()));
    let json = |text: &str| serde_json::from_str::<Value>(text).unwrap();
    assert_eq!(json(&secrets.to_json()), json(&fs::read_to_string(sample()).unwrap()));
}

#[test]
fn an_imported_file_is_for_its_owners_eyes_only() {
    use std::os::unix::fs::PermissionsExt;
    let folder = tempfile::tempdir().unwrap();
    let store = SecretStore::new(folder.path().join("new/folder"));
    let secrets = store.import(&sample()).unwrap();
    let path = store.path(&secrets.genesis, secrets.id, &secrets.account);
    let mode = |path: &Path| path.metadata().unwrap().permissions().mode() & 0o777;
    assert_eq!((mode(&path), mode(path.parent().unwrap())), (0o600, 0o700));
    assert_eq!(store.load(&secrets.genesis, secrets.id, &secrets.account), Ok(Some(secrets)));
}

#[test]
fn a_later_version_is_refused_by_name_and_left_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let store = SecretStore::new(folder.path());
    let Secrets { genesis, id, account, .. } = store.import(&sample()).unwrap();
    let path = store.path(&genesis, id, &account);
    let later = r#"{"format": "parlour-secrets", "version": 2, "anything": []}"#;
    fs::write(&path, later).unwrap();

    let refusal = Error::LaterSecrets { path: path.clone(), version: 2 };
    assert_eq!(store.load(&genesis, id, &account), Err(refusal.clone()));
    assert_eq!(store.import(&sample()), Err(refusal));
    assert_eq!(fs::read_to_string(path).unwrap(), later);
}

#[test]
fn a_damaged_or_foreign_file_is_refused_with_its_cause() {
    let good = fs::read_to_string(sample()).unwrap();
    let file = tempfile::NamedTempFile::new().unwrap();
    for (text, cause) in [
        (good[..good.len() / 2].to_owned(), "EOF"),
        (good.replace("parlour-secrets", "other"), "not a Parlour secrets file"),
        (good.replace("\"salt\": \"0x", "\"salt\": \"0x00"), "malformed"),
        (good.clone() + &" ".repeat(1 << 20), "larger than 1 MiB"),
    ] {
        fs::write(&file, text).unwrap();
        let message = Secrets::read(file.path()).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}
