//! Reads the chain's types from JSON in the web app's shape, by way of their SCALE encoding.

use crate::{ActionCall, Address, Call};
use codec::{Compact, DecodeAll, Encode};
use scale_info::{form::MetaForm, meta_type, Field, MetaType, TypeDef, TypeDefPrimitive, TypeInfo};
use serde_json::Value;

pub fn read<T: TypeInfo + DecodeAll + 'static>(json: &Value) -> T {
    T::decode_all(&mut encode(meta_type::<T>(), json).as_slice()).unwrap()
}

/// The encoding of a call such as `{"name": "games.resign", "args": [7]}`, and whether it is a game
/// action. None if there is no such call.
pub fn encode_call(json: &Value) -> Option<(bool, Vec<u8>)> {
    let name = json["name"].as_str()?.strip_prefix("games.")?;
    let args = json["args"].as_array()?;
    [(false, Call::type_info()), (true, ActionCall::type_info())].into_iter().find_map(
        |(acts, of)| {
            let TypeDef::Variant(calls) = of.type_def else { return None };
            let call = calls.variants.iter().find(|it| it.name.eq_ignore_ascii_case(name))?;
            assert_eq!(call.fields.len(), args.len(), "{json}");
            let args = call.fields.iter().zip(args).flat_map(|(field, arg)| encode(field.ty, arg));
            Some((acts, std::iter::once(call.index).chain(args).collect()))
        },
    )
}

/// The same for a call of this crate's.
pub fn encoded(call: Call) -> (bool, Vec<u8>) {
    match call {
        Call::Act { id, turn, action } => (true, ActionCall::new(id, turn, action).encode()),
        call => (false, call.encode()),
    }
}

fn encode(ty: MetaType, json: &Value) -> Vec<u8> {
    let (info, text) = (ty.type_info(), json.as_str());
    if let (Some(bytes), false) = (text.and_then(|it| it.strip_prefix("0x")), is_option(ty)) {
        return hex::decode(bytes).unwrap();
    }
    match info.type_def {
        _ if ty == meta_type::<Address>() => text.unwrap().parse::<Address>().unwrap().encode(),
        TypeDef::Composite(it) => encode_fields(&it.fields, json),
        TypeDef::Variant(it) => {
            let (name, value) = match json {
                Value::Null => ("None", json),
                _ if is_option(ty) => ("Some", json),
                _ => (text.or(json["type"].as_str()).unwrap(), &json["value"]),
            };
            let variant = it.variants.iter().find(|it| it.name == name).expect(name);
            [vec![variant.index], encode_fields(&variant.fields, value)].concat()
        }
        TypeDef::Sequence(it) => {
            let items = json.as_array().unwrap();
            let length = Compact(items.len() as u32).encode().into_iter();
            length.chain(items.iter().flat_map(|item| encode(it.type_param, item))).collect()
        }
        TypeDef::Primitive(primitive) => encode_primitive(primitive, json),
        other => panic!("{json} can't be a {other:?}"),
    }
}

fn is_option(ty: MetaType) -> bool {
    ty.type_info().path.ident() == Some("Option")
}

fn encode_fields(fields: &[Field<MetaForm>], json: &Value) -> Vec<u8> {
    let value = |name: Option<&str>| {
        let Some(name) = name else { return json };
        let is_named = |key: &String| key.eq_ignore_ascii_case(&name.replace('_', ""));
        json.as_object().unwrap().iter().find(|(key, _)| is_named(key)).expect(name).1
    };
    fields.iter().flat_map(|field| encode(field.ty, value(field.name))).collect()
}

fn encode_primitive(primitive: TypeDefPrimitive, json: &Value) -> Vec<u8> {
    use TypeDefPrimitive::*;
    let width = match primitive {
        Bool => return json.as_bool().unwrap().encode(),
        Str => return json.as_str().unwrap().encode(),
        U128 => return json.as_str().unwrap().parse::<u128>().unwrap().encode(),
        U8 => 1,
        U16 | I16 => 2,
        U32 => 4,
        U64 => 8,
        other => panic!("{json} can't be a {other:?}"),
    };
    json.as_i64().unwrap().to_le_bytes()[..width].to_vec()
}
