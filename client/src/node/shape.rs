//! Whether one of this crate's types is encoded as one of the runtime's is.
//!
//! Wrappers of one field are looked through, and the runtime may know more variants.

use scale_info::form::PortableForm;
use scale_info::{Field, MetaType, PortableRegistry, TypeDef, TypeDefPrimitive, TypeInfo, Variant};

/// Bounds the descent through wrappers, which false metadata could make endless.
const DEEPEST_WRAPPING: usize = 8;

/// A field, with its name if it has one.
type Part<'a, Type> = (Option<&'a str>, Type);

pub(super) fn variants_of<T: TypeInfo + 'static>() -> Vec<Variant> {
    match T::type_info().type_def {
        TypeDef::Variant(definition) => definition.variants,
        _ => Vec::new(),
    }
}

/// The runtime's types.
#[derive(Clone, Copy)]
pub(super) struct Shapes<'a>(pub &'a PortableRegistry);

impl<'a> Shapes<'a> {
    pub fn agree(self, ours: MetaType, theirs: u32) -> bool {
        let Some(theirs) = self.unwrapped(theirs) else { return false };
        match (unwrapped(ours), theirs) {
            (TypeDef::Primitive(TypeDefPrimitive::Str), TypeDef::Sequence(bytes)) => {
                self.agree(MetaType::new::<u8>(), bytes.type_param.id)
            }
            (TypeDef::Primitive(ours), TypeDef::Primitive(theirs)) => ours == *theirs,
            (TypeDef::Compact(ours), TypeDef::Compact(theirs)) => {
                self.agree(ours.type_param, theirs.type_param.id)
            }
            (TypeDef::Sequence(ours), TypeDef::Sequence(theirs)) => {
                self.agree(ours.type_param, theirs.type_param.id)
            }
            (TypeDef::Array(ours), TypeDef::Array(theirs)) => {
                ours.len == theirs.len && self.agree(ours.type_param, theirs.type_param.id)
            }
            (TypeDef::Variant(ours), TypeDef::Variant(theirs)) => {
                ours.variants.iter().all(|ours| {
                    theirs.variants.iter().any(|theirs| {
                        (ours.index, ours.name) == (theirs.index, theirs.name.as_str())
                            && self.fields_agree(&ours.fields, &theirs.fields)
                    })
                })
            }
            (ours, theirs) => our_parts(&ours)
                .zip(their_parts(theirs))
                .is_some_and(|(ours, theirs)| self.parts_agree(&ours, &theirs)),
        }
    }

    pub fn fields_agree(self, ours: &[Field], theirs: &[Field<PortableForm>]) -> bool {
        self.parts_agree(&our_fields(ours), &their_fields(theirs))
    }

    fn parts_agree(self, ours: &[Part<MetaType>], theirs: &[Part<u32>]) -> bool {
        ours.len() == theirs.len()
            && ours.iter().zip(theirs).all(|((our_name, ours), (their_name, theirs))| {
                our_name.zip(*their_name).is_none_or(|(ours, theirs)| ours == theirs)
                    && self.agree(*ours, *theirs)
            })
    }

    fn unwrapped(self, mut id: u32) -> Option<&'a TypeDef<PortableForm>> {
        for _ in 0..DEEPEST_WRAPPING {
            let definition = &self.0.resolve(id)?.type_def;
            match their_parts(definition).as_deref() {
                Some([(_, inner)]) => id = *inner,
                _ => return Some(definition),
            }
        }
        None
    }
}

fn unwrapped(ours: MetaType) -> TypeDef {
    let definition = ours.type_info().type_def;
    match our_parts(&definition).as_deref() {
        Some([(_, inner)]) => unwrapped(*inner),
        _ => definition,
    }
}

fn our_fields(fields: &[Field]) -> Vec<Part<'static, MetaType>> {
    fields.iter().map(|field| (field.name, field.ty)).collect()
}

fn their_fields(fields: &[Field<PortableForm>]) -> Vec<Part<'_, u32>> {
    fields.iter().map(|field| (field.name.as_deref(), field.ty.id)).collect()
}

fn our_parts(definition: &TypeDef) -> Option<Vec<Part<'static, MetaType>>> {
    match definition {
        TypeDef::Composite(composite) => Some(our_fields(&composite.fields)),
        TypeDef::Tuple(tuple) => Some(tuple.fields.iter().map(|ty| (None, *ty)).collect()),
        _ => None,
    }
}

fn their_parts(definition: &TypeDef<PortableForm>) -> Option<Vec<Part<'_, u32>>> {
    match definition {
        TypeDef::Composite(composite) => Some(their_fields(&composite.fields)),
        TypeDef::Tuple(tuple) => Some(tuple.fields.iter().map(|ty| (None, ty.id)).collect()),
        _ => None,
    }
}

#[cfg(test)]
#[allow(dead_code)]
mod tests {
    use super::*;
    use crate::{Chip, First};
    use parlour_rules::BySeat;

    fn agree<Ours: TypeInfo + 'static, Theirs: TypeInfo + 'static>() -> bool {
        let mut registry = scale_info::Registry::new();
        let theirs = registry.register_type(&MetaType::new::<Theirs>());
        Shapes(&registry.into()).agree(MetaType::new::<Ours>(), theirs.id)
    }

    #[test]
    fn a_wrapper_agrees_with_what_it_wraps_and_not_with_a_narrower_number() {
        assert!(agree::<Vec<Chip>, Vec<u128>>());
        assert!(!agree::<Vec<Chip>, Vec<u64>>());
    }

    #[test]
    fn the_runtime_may_append_a_variant_but_not_move_one() {
        #[derive(TypeInfo)]
        enum Appended {
            Creator,
            Challenger,
            Toss,
            Auction,
        }
        #[derive(TypeInfo)]
        enum Moved {
            Challenger,
            Creator,
            Toss,
        }
        assert!(agree::<First, Appended>());
        assert!(!agree::<Appended, First>());
        assert!(!agree::<First, Moved>());
    }

    #[test]
    fn swapped_or_added_fields_disagree() {
        #[derive(TypeInfo)]
        struct Swapped {
            challenger: u8,
            creator: u8,
        }
        assert!(agree::<BySeat<u8>, (u8, u8)>());
        assert!(!agree::<BySeat<u8>, Swapped>());
        assert!(!agree::<BySeat<u8>, (u8, u8, u8)>());
    }
}
