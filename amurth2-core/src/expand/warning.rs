//! Warns of a loose transformer. A macro cannot raise a warning, so it uses a deprecated item.

use amurth2_ir::spec::{Assessment, Complaint};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::subject::Subject;

/// Statements for the body of the emitted function.
pub fn if_loose(subject: &Subject, assessment: &Assessment) -> Option<TokenStream> {
    let (keys, name) = (&subject.keys, subject.name());
    let Complaint {
        input,
        answer,
        best,
        advice,
    } = assessment.complaint.as_ref()?;
    let extent = match assessment.figure.filter(|figure| figure.is_under_half()) {
        Some(figure) => format!("it is best on {figure}"),
        None => "it is not exact on single values".into(),
    };
    let note = format!(
        "`{name}` is sound, but loose: {extent}\n\
         input:       {input}\n\
         answer:      {answer}\n\
         best answer: {best}\n\
         what to try: {advice}\n\
         `cargo amurth2 explain {name}` shows more. To accept it, write `require = sound`."
    );
    let key = ["domain", "args", "output"]
        .iter()
        .find_map(|key| keys.spans.get(*key))?;
    let used = Ident::new("loose_transformer", *key);
    keys.require.is_none().then(|| {
        quote!({
            #[deprecated(note = #note)]
            fn #used() {}
            let _ = #used;
        })
    })
}
