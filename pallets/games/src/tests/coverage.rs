//! Keeps the interface documented, and these tests abreast of it.

use super::support::*;
use codec::Encode;
use parlour_rules::Refusal;
use scale_info::{TypeDef, TypeInfo, Variant};
use std::collections::BTreeSet;

fn variants<T: TypeInfo>() -> Vec<Variant> {
    let TypeDef::Variant(definition) = T::type_info().type_def else { panic!("not an enum") };
    definition.variants
}

fn test_sources() -> String {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/src/tests")).unwrap();
    folder.filter_map(|entry| std::fs::read_to_string(entry.unwrap().path()).ok()).collect()
}

#[test]
fn every_error_and_every_ending_is_expected_by_some_test() {
    let sources = test_sources();
    let errors = variants::<E>().into_iter().map(|error| format!("E::{}", error.name));
    let reasons = variants::<Reason>().into_iter().map(|reason| format!("Reason::{}", reason.name));
    let words: BTreeSet<_> = sources.split(|c: char| !c.is_alphanumeric() && c != ':').collect();
    let untested: Vec<_> = errors.chain(reasons).filter(|name| !words.contains(&**name)).collect();
    assert_eq!(untested, [""; 0]);
}

#[test]
fn every_call_argument_event_and_error_is_documented_in_the_metadata() {
    for variant in [variants::<Call<Test>>(), variants::<Event<Test>>(), variants::<E>()].concat() {
        assert!(!variant.docs.is_empty(), "{}", variant.name);
        for field in &variant.fields {
            let listed = format!("- `{}`:", field.name.unwrap());
            let documented = !field.docs.is_empty() || variant.docs.concat().contains(&listed);
            assert!(documented, "{} of {}", listed, variant.name);
        }
    }
}

#[test]
fn each_refusal_reads_the_same_on_chain_as_in_the_rules() {
    let errors = variants::<E>();
    for refusal in Refusal::ALL {
        let index = E::from(*refusal).encode()[0];
        let error = errors.iter().find(|error| error.index == index).unwrap();
        assert_eq!(error.name, format!("{refusal:?}"));
        assert_eq!(error.docs.join(" "), refusal.message());
    }
}
