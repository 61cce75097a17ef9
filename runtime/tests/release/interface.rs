//! The metadata, as one line for each fact that a program can depend on.

use codec::Decode;
use frame_metadata::v15::{RuntimeMetadataV15, StorageEntryType};
use frame_metadata::{RuntimeMetadata, RuntimeMetadataPrefixed};
use polkadot_sdk::frame_support::__private::metadata as frame_metadata;
use scale_info::{form::PortableForm, Field, PortableRegistry, TypeDef};
use std::collections::BTreeSet;

fn metadata() -> RuntimeMetadataV15 {
    let mut encoded = None;
    crate::chain::run(|| encoded = parlour_runtime::Runtime::metadata_at_version(15));
    match RuntimeMetadataPrefixed::decode(&mut encoded.unwrap().as_slice()).unwrap().1 {
        RuntimeMetadata::V15(metadata) => metadata,
        other => panic!("asked for version 15, and got {}", other.version()),
    }
}

struct Types<'a>(&'a PortableRegistry);

impl Types<'_> {
    fn list(&self, ids: impl Iterator<Item = u32>) -> String {
        ids.map(|id| self.name(id)).collect::<Vec<_>>().join(", ")
    }

    fn name(&self, id: u32) -> String {
        let ty = self.0.resolve(id).unwrap();
        match &ty.type_def {
            TypeDef::Primitive(primitive) => format!("{primitive:?}").to_lowercase(),
            TypeDef::Sequence(items) => format!("Vec<{}>", self.name(items.type_param.id)),
            TypeDef::Array(items) => format!("[{}; {}]", self.name(items.type_param.id), items.len),
            TypeDef::Compact(inner) => format!("Compact<{}>", self.name(inner.type_param.id)),
            TypeDef::Tuple(tuple) => {
                format!("({})", self.list(tuple.fields.iter().map(|it| it.id)))
            }
            _ => match self.list(ty.type_params.iter().filter_map(|it| Some(it.ty?.id))) {
                params if params.is_empty() => ty.path.segments.join("::"),
                params => format!("{}<{params}>", ty.path.segments.join("::")),
            },
        }
    }

    fn fields(&self, fields: &[Field<PortableForm>]) -> String {
        let field = |it: &Field<PortableForm>| match &it.name {
            Some(name) => format!("{name}: {}", self.name(it.ty.id)),
            None => self.name(it.ty.id),
        };
        fields.iter().map(field).collect::<Vec<_>>().join(", ")
    }

    /// A line for each struct, and for each variant, so that an enum may grow and a struct may not.
    fn facts(&self) -> impl Iterator<Item = String> + '_ {
        self.0.types.iter().flat_map(|entry| match &entry.ty.type_def {
            TypeDef::Composite(it) => {
                vec![format!("struct {} {{{}}}", self.name(entry.id), self.fields(&it.fields))]
            }
            TypeDef::Variant(it) => (it.variants.iter())
                .map(|it| {
                    format!(
                        "enum {} {:03} {}({})",
                        self.name(entry.id),
                        it.index,
                        it.name,
                        self.fields(&it.fields)
                    )
                })
                .collect(),
            _ => Vec::new(),
        })
    }
}

fn facts(metadata: &RuntimeMetadataV15) -> BTreeSet<String> {
    let types = Types(&metadata.types);
    let mut facts: BTreeSet<_> = types.facts().collect();
    for pallet in &metadata.pallets {
        facts.insert(format!("pallet {} {}", pallet.name, pallet.index));
        for constant in &pallet.constants {
            facts.insert(format!(
                "constant {}.{}: {}",
                pallet.name,
                constant.name,
                types.name(constant.ty.id)
            ));
        }
        for entry in pallet.storage.iter().flat_map(|storage| &storage.entries) {
            let shape = match &entry.ty {
                StorageEntryType::Plain(value) => types.name(value.id),
                StorageEntryType::Map { hashers, key, value } => {
                    format!("{hashers:?} {} => {}", types.name(key.id), types.name(value.id))
                }
            };
            facts.insert(format!(
                "storage {}.{}: {:?} {shape}",
                pallet.name, entry.name, entry.modifier
            ));
        }
    }
    for (api, method) in
        metadata.apis.iter().flat_map(|api| api.methods.iter().map(move |it| (api, it)))
    {
        let inputs = types.list(method.inputs.iter().map(|input| input.ty.id));
        facts.insert(format!(
            "api {}.{}({inputs}) -> {}",
            api.name,
            method.name,
            types.name(method.output.id)
        ));
    }
    let extensions: Vec<_> =
        metadata.extrinsic.signed_extensions.iter().map(|it| &it.identifier).collect();
    facts.insert(format!("extensions {extensions:?}"));
    facts
}

fn released() -> BTreeSet<String> {
    let text = std::fs::read_to_string(crate::snapshot("interface.txt")).unwrap_or_default();
    text.lines().map(String::from).collect()
}

#[test]
fn nothing_that_was_released_is_removed_renumbered_or_reshaped() {
    let (current, released) = (facts(&metadata()), released());
    let lost: Vec<_> = released.difference(&current).collect();
    assert!(lost.is_empty(), "these would break programs written against a release: {lost:#?}");
    if crate::may_add() {
        let lines: String = current.iter().flat_map(|fact| [fact, "\n"]).collect();
        return std::fs::write(crate::snapshot("interface.txt"), lines).unwrap();
    }
    let new: Vec<_> = current.difference(&released).collect();
    assert!(new.is_empty(), "record these with PARLOUR_SNAPSHOTS=add: {new:#?}");
}

#[test]
fn a_renumbered_call_loses_its_fact() {
    let mut metadata = metadata();
    let before = facts(&metadata);
    let games = metadata.pallets.iter().find(|pallet| pallet.name == "Games").unwrap();
    let calls = &mut metadata.types.types[games.calls.as_ref().unwrap().ty.id as usize];
    let TypeDef::Variant(calls) = &mut calls.ty.type_def else { panic!("calls are an enum") };
    calls.variants[0].index = 99;
    let lost: Vec<_> = before.difference(&facts(&metadata)).cloned().collect();
    assert!(matches!(&lost[..], [fact] if fact.contains("000 create_match(")), "{lost:?}");
}
