//! Entries as files. A reader sees a whole entry or none, whatever happens to a writer.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use amurth2_ir::spec::{Assessment, Precision};
use amurth2_rust::syntax::Digest;

use super::{Entry, Fault, Kind};

const LARGEST: u64 = 4 << 20;
const LONGEST_NAME: usize = 64;
const TEMPORARY: &str = ".amurth2-tmp";

/// Where the entry of one item belongs.
pub struct Slot {
    pub path: PathBuf,
    pub kind: Kind,
    pub name: String,
    pub key: Digest,
}

impl Slot {
    pub fn new(directory: &Path, kind: Kind, name: String, key: Digest) -> Self {
        // File systems disagree on how to store other characters.
        let stem: String = (name.chars().take(LONGEST_NAME))
            .map(|c| if c.is_ascii_alphanumeric() { c } else { '_' })
            .collect();
        Self {
            path: directory.join(format!("{stem}-{}.rs", key.short())),
            kind,
            name,
            key,
        }
    }

    pub fn entry(&self, precision: Precision, assessment: Assessment, code: String) -> Entry {
        Entry {
            kind: self.kind,
            name: self.name.clone(),
            key: self.key,
            precision,
            assessment,
            code,
        }
    }

    pub fn load(&self) -> Result<Entry, Fault> {
        let entry = read(&self.path)?;
        if (entry.kind, &entry.name, entry.key) != (self.kind, &self.name, self.key) {
            return Err(Fault::Damaged("it was written for another item".into()));
        }
        Ok(entry)
    }

    /// Makes builds that included the entry see that it has changed.
    pub fn touch(&self) -> io::Result<()> {
        let file = File::options().write(true).open(&self.path)?;
        file.set_modified(SystemTime::now())
    }

    pub fn store(&self, entry: &Entry) -> io::Result<()> {
        if let Some(directory) = self.path.parent() {
            fs::create_dir_all(directory)?;
        }
        // Beside the entry, since a rename is atomic only within one file system. Builds in two
        // containers can share a process id, hence the clock.
        let now = SystemTime::now();
        let nanos = now
            .duration_since(UNIX_EPOCH)
            .unwrap_or_default()
            .as_nanos();
        let mut temporary = self.path.clone().into_os_string();
        temporary.push(format!(".{}-{nanos}{TEMPORARY}", std::process::id()));

        // Cargo builds again if an included file is newer than the start of the last build.
        let modified = fs::metadata(&self.path).and_then(|old| old.modified());
        let modified = modified.unwrap_or(now - Duration::from_secs(24 * 60 * 60));

        let mut file = File::create_new(&temporary)?;
        let written = file.write_all(entry.text().as_bytes()).and_then(|()| {
            // Where this is not supported, the cost is one more build.
            let _ = file.set_modified(modified);
            file.sync_all()
        });
        drop(file);
        let stored = written.and_then(|()| fs::rename(&temporary, &self.path));
        if stored.is_err() {
            let _ = fs::remove_file(&temporary);
        }
        stored
    }
}

pub fn read(path: &Path) -> Result<Entry, Fault> {
    if !path.is_file() {
        return Err(Fault::Missing);
    }
    let mut text = String::new();
    File::open(path)
        .and_then(|file| file.take(LARGEST).read_to_string(&mut text))
        .map_err(|error| Fault::Damaged(format!("it cannot be read: {error}")))?;
    Entry::parse(&text)
}

/// The part of a file's name that comes from its item, if it is named like an entry.
pub fn stem(path: &Path) -> Option<&str> {
    let (stem, key) = path
        .file_name()?
        .to_str()?
        .strip_suffix(".rs")?
        .rsplit_once('-')?;
    (key.len() == 12 && key.bytes().all(|digit| digit.is_ascii_hexdigit())).then_some(stem)
}

/// Whether a killed build left this file behind.
pub fn is_leftover(path: &Path) -> bool {
    path.to_string_lossy().ends_with(TEMPORARY)
}
