//! Guards the `--json` outputs against changes that would break a program that reads them.
//!
//! `snapshots/` holds a released sample of each. With `PARLOUR_NEW_SNAPSHOTS=1` a missing sample is
//! written; one that exists is never replaced.

use serde_json::{json, Value};
use std::mem::discriminant;
use std::path::Path;

#[track_caller]
pub fn check(name: &str, output: &Value) {
    let file =
        Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/command/snapshots/{name}.json"));
    if !file.exists() && std::env::var_os("PARLOUR_NEW_SNAPSHOTS").is_some() {
        std::fs::write(&file, format!("{output}\n")).unwrap();
    }
    let sample = serde_json::from_slice(&std::fs::read(&file).expect(name)).unwrap();
    assert_eq!(breakage(&sample, output, name), None, "{output}");
}

/// The first field of `sample` that `output` lacks, or has with another type.
fn breakage(sample: &Value, output: &Value, path: &str) -> Option<String> {
    match (sample, output) {
        (Value::Object(fields), Value::Object(now)) => fields.iter().find_map(|(name, field)| {
            let path = format!("{path}.{name}");
            now.get(name).map_or(Some(path.clone()), |now| breakage(field, now, &path))
        }),
        (Value::Array(items), Value::Array(now)) => {
            items.iter().zip(0..).find_map(|(item, index)| {
                let is_kept = now.iter().any(|now| breakage(item, now, path).is_none());
                (!is_kept).then(|| format!("{path}[{index}]"))
            })
        }
        _ => (discriminant(sample) != discriminant(output)).then(|| path.to_owned()),
    }
}

#[test]
fn a_removed_or_retyped_field_is_caught_and_an_added_one_is_not() {
    let sample = json!({ "stake": "1", "rows": [{ "exact": 1 }] });
    let against = |output| breakage(&sample, &output, "");
    assert_eq!(
        against(json!({ "stake": "2", "rows": [{ "exact": 0, "new": 1 }], "new": 1 })),
        None
    );
    assert_eq!(against(json!({ "stake": 1, "rows": [{ "exact": 1 }] })).unwrap(), ".stake");
    assert_eq!(against(json!({ "rows": [{ "exact": 1 }] })).unwrap(), ".stake");
    assert_eq!(against(json!({ "stake": "1", "rows": [{ "black": 1 }] })).unwrap(), ".rows[0]");
}
