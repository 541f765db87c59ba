//! Lets the floor read and write a mirror as a list of numbers.
//!
//! The layout is that of `Type::without_bound`, which is how the checker reads an entry's formulas.

use std::fmt::Write;

use amurth2_ir::spec::{Adt, AdtKind, Variant};

use super::mirror::constructor;

/// The implementation of `Fields`, as text.
pub fn implement(runtime: &str, adt: &Adt) -> String {
    let floor = format!("::{runtime}::__private::dialect::floor");
    let width = |variants: &[Variant]| -> usize {
        let fields = variants.iter().flat_map(|variant| &variant.fields);
        fields.map(|field| field.ty.without_bound().width()).sum()
    };
    let (mut writes, mut reads) = (String::new(), String::new());
    for (index, variant) in adt.variants.iter().enumerate() {
        let (before, after) = (
            width(&adt.variants[..index]),
            width(&adt.variants[index + 1..]),
        );
        let (mut pattern, mut written, mut read) = (String::new(), String::new(), String::new());
        for (place, field) in variant.fields.iter().enumerate() {
            let _ = write!(pattern, "{}: __field{place},", field.name);
            let _ = write!(written, "{floor}::Fields::write(__field{place}, __to);");
            let _ = write!(read, "{}: {floor}::Fields::read(__from)?,", field.name);
        }
        let (path, tag) = (
            constructor(adt, variant),
            match adt.kind {
                AdtKind::Struct => String::new(),
                _ => format!("{floor}::Fields::write(&{index}_usize, __to);"),
            },
        );
        let _ = write!(
            writes,
            "{path} {{ {pattern} }} => {{ {tag} __to.skip({before}); {written} __to.skip({after}); }}"
        );
        let _ = write!(
            reads,
            "{index}_usize => {{ __from.skip({before}); let __value = {path} {{ {read} }}; \
             __from.skip({after}); ::core::option::Option::Some(__value) }}"
        );
    }
    let (tags, variant) = match adt.kind {
        AdtKind::Struct => (0, "0".into()),
        _ => (
            1,
            format!("<::core::primitive::usize as {floor}::Fields>::read(__from)?"),
        ),
    };
    format!(
        "#[doc(hidden)] impl {floor}::Fields for {} {{ const COUNT: ::core::primitive::usize = {}; \
         #[inline] fn write(&self, __to: &mut {floor}::Numbers) {{ match self {{ {writes} }} }} \
         #[inline] fn read(__from: &mut {floor}::Reader<'_>) -> ::core::option::Option<Self> \
         {{ match {variant} {{ {reads} _ => ::core::option::Option::None }} }} }}",
        adt.name,
        tags + width(&adt.variants),
    )
}
