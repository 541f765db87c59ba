//! Gets an item's entry: from the cache, or from the engine where the mode allows.

use std::env;
use std::io::{self, Write};

use amurth2_rust::syntax::lex;
use proc_macro2::TokenStream;
use syn::ext::IdentExt;
use syn::{Error, Result};

use super::context::{self, Context, Mode};
use super::engine::Engine;
use super::record::Linked;
use super::shared::Module;
use super::subject::Subject;
use crate::cache::{self, Entry, Fault, Functions, Job, Kind, Outcome, Report, Slot, Task};

/// An entry that may be compiled.
pub struct Resolved {
    pub entry: Entry,
    /// Its functions, screened.
    pub code: TokenStream,
    /// The functions that are left out of `code`, as the domain has them.
    pub borrowed: Vec<String>,
    /// Makes Cargo build again when the entry or the mode changes.
    pub watch: TokenStream,
}

pub struct Resolver<'a> {
    context: &'a Context,
    subject: &'a Subject,
    linked: &'a Linked,
    /// The mirrors that the code may name.
    types: &'a [&'a str],
    module: Option<&'a Module>,
    slot: Slot,
}

impl<'a> Resolver<'a> {
    pub fn new(
        context: &'a Context,
        subject: &'a Subject,
        linked: &'a Linked,
        kind: Kind,
        types: &'a [&'a str],
    ) -> Self {
        let name = subject.name().unraw().to_string();
        Self {
            context,
            subject,
            linked,
            types,
            module: None,
            slot: Slot::new(&context.package.cache, kind, name, linked.digest),
        }
    }

    pub fn sharing(self, module: Option<&'a Module>) -> Self {
        Self { module, ..self }
    }

    /// `None` calls for a stand-in: `cargo amurth2` has been told.
    pub fn resolve(&self) -> Result<Option<Resolved>> {
        if let Some(job) = self.context.job().map_err(|text| self.error(text))? {
            return self.serve(&job);
        }
        let mode = self.context.mode().map_err(|text| self.error(text))?;
        let can_write = mode != Mode::Locked && cfg!(feature = "synthesis");
        let old = match self.load() {
            Ok(resolved) if mode != Mode::Refresh || !can_write => return Ok(Some(resolved)),
            Err(fault) if !can_write || matches!(fault, Fault::Newer(_)) => {
                return Err(self.miss(&fault));
            }
            old => old,
        };
        let mut new = self.synthesize(true)?;
        match (self.store(&new, &old), &old) {
            (Err(error), _) => {
                new.watch = self.context.watch(true, None);
                say(&format!(
                    "warning: amurth2 cannot write {}: {error}. It is synthesized whenever this \
                     crate is compiled.",
                    self.path()
                ));
            }
            (Ok(()), Err(fault @ Fault::Damaged(_))) => {
                say(&format!(
                    "warning: amurth2 replaced {}, which {}",
                    self.path(),
                    fault.to_string().replacen("is", "was", 1)
                ));
            }
            (Ok(()), _) => {}
        }
        Ok(Some(new))
    }

    fn serve(&self, job: &Job) -> Result<Option<Resolved>> {
        let cannot_report =
            |error| self.error(format!("cannot report to `cargo amurth2`: {error}"));
        let (_lock, is_done) = job.claim(&self.slot.path).map_err(cannot_report)?;
        let report = |outcome| job.submit(&self.report(outcome)).map_err(cannot_report);
        let mut found = self.load();
        let mut explanation = String::new();
        match (&job.task, &found) {
            (_, Err(Fault::Newer(_))) => {}
            (Task::Refresh, _) if !is_done => {
                report(Outcome::Started)?;
                let new = self.synthesize(false)?;
                let is_same = found.as_ref().is_ok_and(|old| old.entry == new.entry);
                (self.store(&new, &found))
                    .and_then(|()| if is_same { Ok(()) } else { self.slot.touch() })
                    .map_err(|error| {
                        self.error(format!("cannot write {}: {error}", self.path()))
                    })?;
                found = Ok(new);
            }
            (Task::Check, Ok(resolved)) if !is_done => {
                report(Outcome::Started)?;
                // Without the entry of a domain there is no proof, and that entry is reported.
                if let Some(engine) = self.engine(false)?
                    && let Err(error) = engine.audit(&resolved.entry)
                {
                    report(Outcome::Failed(format!("fails its proof: {error}")))?;
                    return Ok(None);
                }
            }
            (task, Ok(resolved)) if task.explains(&self.slot.name) => {
                if is_done {
                    return Ok(found.ok());
                }
                report(Outcome::Started)?;
                if let Some(engine) = self.engine(false)? {
                    explanation = engine.explain(&resolved.entry)?;
                }
            }
            _ => {}
        }
        report(match &found {
            Ok(resolved) => Outcome::Done(resolved.entry.precision, explanation),
            Err(fault) => Outcome::Failed(fault.to_string()),
        })?;
        Ok(found.ok())
    }

    fn load(&self) -> std::result::Result<Resolved, Fault> {
        self.admit(self.slot.load()?)
    }

    /// The names of the functions that the domain provides, and the other functions.
    fn screen(&self, code: &str) -> std::result::Result<(Vec<String>, Functions), Fault> {
        let each = |pieces: Vec<&str>| {
            let screened = pieces
                .into_iter()
                .map(|piece| cache::remembered(piece, self.types));
            Ok(screened
                .collect::<std::result::Result<Vec<_>, Fault>>()?
                .concat())
        };
        if let Some(module) = self.module {
            let (borrowed, rest) = module.split(code);
            let functions = each(rest)?;
            let own: Vec<_> = functions.iter().map(|(name, _)| name.as_str()).collect();
            if module.is_closed(&borrowed, &own) {
                return Ok((borrowed.into_iter().map(String::from).collect(), functions));
            }
        }
        Ok((Vec::new(), each(cache::pieces(code).collect())?))
    }

    fn admit(&self, entry: Entry) -> std::result::Result<Resolved, Fault> {
        let (borrowed, functions) = self.screen(&entry.code)?;
        let name = self.subject.name().to_string();
        let needed: &[&str] = match entry.kind {
            Kind::Domain if self.subject.keys.product => &["top", "is_bottom", "reduce"],
            Kind::Domain => &["top", "is_bottom"],
            Kind::Transformer => &[&name],
            Kind::Verification => &[],
        };
        let methods = (super::lattice::FUNCTIONS.iter()).filter(|_| self.subject.keys.lattice);
        if let Some(lacking) =
            (needed.iter().chain(methods)).find(|n| functions.iter().all(|(f, _)| f != *n))
        {
            return Err(Fault::Damaged(format!("it does not define `{lacking}`")));
        }
        if !(entry.precision).meets(self.subject.keys.require.unwrap_or_default()) {
            return Err(Fault::Damaged("its certificate is below `require`".into()));
        }
        // A struct of the entry's own is private, and so must the functions on it be.
        let is_open = entry.kind == Kind::Domain && functions.iter().all(|(f, _)| !f.is_empty());
        let mut code = TokenStream::new();
        for (function, item) in functions {
            let prefix = match function.as_str() {
                "" => "",
                _ if is_open || function == name => "#[inline] pub(super)",
                _ => "#[inline]",
            };
            code.extend(lex(prefix).into_iter().chain([item]));
        }
        // The domain is in the same crate, and has named the variables.
        let watch = self
            .context
            .watch(self.module.is_none(), Some(&self.slot.path));
        Ok(Resolved {
            entry,
            code,
            borrowed,
            watch,
        })
    }

    /// `None` if a domain that the item names has no entry.
    fn engine(&self, is_announced: bool) -> Result<Option<Engine>> {
        if self.linked.lacks_an_entry() {
            return Ok(None);
        }
        let bundle = self.linked.bundle(self.subject)?;
        let verb = match self.slot.kind {
            Kind::Verification => "verifying",
            Kind::Domain | Kind::Transformer => "synthesizing",
        };
        let notice = format!("{verb} `{}` at {}", self.slot.name, self.location());
        Engine::new(
            self.subject,
            self.slot.kind,
            &bundle,
            is_announced.then_some(notice),
        )
        .map(Some)
    }

    fn synthesize(&self, is_announced: bool) -> Result<Resolved> {
        let no_domain = || self.error("a domain that this names has no cache entry".into());
        let (precision, assessment, code) = self
            .engine(is_announced)?
            .ok_or_else(no_domain)?
            .produce()?;
        self.admit(self.slot.entry(precision, assessment, code))
            .map_err(|fault| {
                self.error(format!("the new entry {fault}, which is a bug in amurth2"))
            })
    }

    fn store(&self, new: &Resolved, old: &std::result::Result<Resolved, Fault>) -> io::Result<()> {
        match old {
            Ok(old) if old.entry == new.entry => Ok(()),
            _ => self.slot.store(&new.entry),
        }
    }

    fn miss(&self, fault: &Fault) -> Error {
        let advice = super::miss::advice(self.context, fault);
        let (name, path) = (&self.slot.name, self.path());
        self.error(format!(
            "the cache entry of `{name}`, {path}, {fault}\n{advice}"
        ))
    }

    fn report(&self, outcome: Outcome) -> Report {
        Report {
            entry: self.slot.path.clone(),
            kind: self.slot.kind,
            name: self.slot.name.clone(),
            package: env::var("CARGO_PKG_NAME").unwrap_or_default(),
            location: self.location(),
            outcome,
        }
    }

    fn location(&self) -> String {
        let place = context::locate(self.subject.source.ident().span());
        place.map_or_else(
            || "an unknown place".into(),
            |(file, start)| format!("{}:{}", file.display(), start.line),
        )
    }

    fn path(&self) -> String {
        self.context.display(&self.slot.path)
    }

    fn error(&self, message: String) -> Error {
        Error::new(self.subject.source.ident().span(), message)
    }
}

/// A macro cannot raise a warning, but Cargo passes on what it prints.
pub fn say(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}
