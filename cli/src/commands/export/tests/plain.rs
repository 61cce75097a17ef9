//! Reads the chain's types from the JSON in which the web app holds them.

use codec::{Compact, Decode, Encode};
use parlour_client::Address;
use scale_info::form::PortableForm;
use scale_info::{meta_type, Field, PortableRegistry, Registry};
use scale_info::{TypeDef, TypeDefPrimitive, TypeInfo};
use serde_json::Value;

pub fn read<T: Decode + TypeInfo + 'static>(value: &Value) -> T {
    let mut registry = Registry::new();
    let id = registry.register_type(&meta_type::<T>()).id;
    T::decode(&mut &encode(&registry.into(), id, value)[..]).unwrap()
}

fn encode(types: &PortableRegistry, id: u32, value: &Value) -> Vec<u8> {
    let shape = types.resolve(id).unwrap();
    match &shape.type_def {
        TypeDef::Composite(composite) => encode_fields(types, &composite.fields, value),
        TypeDef::Variant(cases) => {
            let (name, inner) = match value {
                Value::Null => ("None", value),
                _ if shape.path.segments == ["Option"] => ("Some", value),
                Value::String(name) => (name.as_str(), value),
                _ => (value["type"].as_str().unwrap(), &value["value"]),
            };
            let case = cases.variants.iter().find(|case| case.name == name).expect(name);
            [vec![case.index], encode_fields(types, &case.fields, inner)].concat()
        }
        TypeDef::Sequence(sequence) => {
            let items = value.as_array().unwrap();
            let bytes = items.iter().flat_map(|item| encode(types, sequence.type_param.id, item));
            Compact(items.len() as u32).encode().into_iter().chain(bytes).collect()
        }
        TypeDef::Array(_) => match value.as_str().unwrap().split_at(2) {
            ("0x", digits) => hex::decode(digits).unwrap(),
            _ => serde_json::from_value::<Address>(value.clone()).unwrap().encode(),
        },
        TypeDef::Primitive(primitive) => match primitive {
            TypeDefPrimitive::Bool => value.as_bool().unwrap().encode(),
            TypeDefPrimitive::Str => value.as_str().unwrap().encode(),
            TypeDefPrimitive::U128 => value.as_str().unwrap().parse::<u128>().unwrap().encode(),
            // The name is a letter and the count of bits.
            integer => {
                let bits: usize = format!("{integer:?}")[1..].parse().unwrap();
                value.as_i64().unwrap().to_le_bytes()[..bits / 8].to_vec()
            }
        },
        other => panic!("no vector has a {other:?}"),
    }
}

fn encode_fields(types: &PortableRegistry, fields: &[Field<PortableForm>], all: &Value) -> Vec<u8> {
    let named = |name: &String| {
        let is_it = |key: &String| key.eq_ignore_ascii_case(&name.replace('_', ""));
        all.as_object().unwrap().iter().find(|(key, _)| is_it(key)).expect(name).1
    };
    let bytes = |field: &Field<PortableForm>| {
        encode(types, field.ty.id, field.name.as_ref().map_or(all, named))
    };
    fields.iter().flat_map(bytes).collect()
}
