//! The exports of `docs/vectors/exports`, which the web app's tests check too.

mod plain;

use super::{date, Document};
use crate::records::{Format, Records};
use parlour_client::{MatchInfo, Situation};
use serde_json::{Map, Value};
use std::io::Cursor;
use std::path::{Path, PathBuf};

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/vectors/exports").join(name)
}

fn file(name: &str) -> String {
    std::fs::read_to_string(path(name)).expect(name)
}

fn documents() -> impl Iterator<Item = (String, Document)> {
    let matches: Map<String, Value> = serde_json::from_str(&file("matches.json")).unwrap();
    matches.into_iter().map(|(name, given)| {
        let (info, history) =
            (plain::read::<MatchInfo>(&given["info"]), plain::read(&given["history"]));
        let document = Document {
            genesis: plain::read(&given["genesis"]),
            date: date::of_header(&given["header"]),
            names: serde_json::from_value(given["nicknames"].clone()).unwrap(),
            situation: Situation { info, history, seat: None, code: None, fleet: None },
        };
        (name, document)
    })
}

/// The files that the first release wrote, by the name of their match.
fn released(name: &str) -> impl Iterator<Item = PathBuf> {
    let files = path("released").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let prefix = format!("{name}.");
    files.filter(move |file| file.file_name().unwrap().to_str().unwrap().starts_with(&prefix))
}

#[test]
fn each_match_is_exported_as_its_vector_says() {
    for (name, document) in documents() {
        let (extension, text) = match Format::for_kind(document.situation.info.kind()) {
            Some(format) => (format.extension(), document.record().unwrap()),
            None => ("json", document.json()),
        };
        assert_eq!(text, file(&format!("{name}.{extension}")), "{name}");
    }
}

#[test]
fn every_field_of_a_released_json_export_keeps_its_value() {
    let mut compared = 0;
    for (name, document) in documents() {
        let now: Value = serde_json::from_str(&document.json()).unwrap();
        for old in released(&name).filter(|file| file.to_str().unwrap().ends_with("command.json")) {
            let old: Map<_, _> = serde_json::from_slice(&std::fs::read(old).unwrap()).unwrap();
            for (field, value) in old {
                assert_eq!(now.get(&field), Some(&value), "{name}: {field}");
            }
            compared += 1;
        }
    }
    assert_eq!(compared, 14);
}

#[test]
fn a_released_record_of_the_page_or_the_command_reads_as_todays_does() {
    let read = |records: Records| {
        let games = records.map(Result::unwrap).map(|game| (game.script().unwrap(), game.summary));
        games.collect::<Vec<_>>()
    };
    let mut compared = 0;
    for (name, document) in documents() {
        for old in released(&name).filter(|file| Format::for_path(file).is_some()) {
            let now = Records::new(Cursor::new(document.record().unwrap()), None).unwrap();
            assert_eq!(read(Records::open(&old).unwrap()), read(now), "{}", old.display());
            compared += 1;
        }
    }
    assert_eq!(compared, 15);
}
