//! The generated files: which curves they cover, and writing or checking them.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use itertools::Itertools;

/// The curves that are always generated.
const EIGHT: [usize; 8] = [4, 5, 7, 8, 10, 11, 13, 14];

/// The eight curves, those that `generated/` already has, and `extra`.
pub fn curves(root: &Path, extra: &[usize]) -> BTreeSet<usize> {
    let folders = fs::read_dir(root.join("generated")).into_iter().flatten().flatten();
    let present = folders.filter_map(|entry| crate::parse_curve(entry.file_name().to_str()?.strip_prefix("c3_")?).ok());
    EIGHT.into_iter().chain(present).chain(extra.iter().copied()).collect()
}

/// The manifest of `trigonal`, with a feature for each curve between its two marker lines.
pub fn manifest(root: &Path, curves: &BTreeSet<usize>) -> Result<String> {
    const BEGIN: &str = "# The generator keeps the features from here ...\n";
    const END: &str = "# ... to here.\n";
    let path = root.join("Cargo.toml");
    let text =
        fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?.replace("\r\n", "\n");
    let parts = text.split_once(BEGIN).and_then(|(before, rest)| Some((before, rest.split_once(END)?.1)));
    let (before, after) =
        parts.with_context(|| format!("{} has lost the marker lines of its curve features", path.display()))?;
    let all = curves.iter().map(|s| format!("\"c3_{s}\"")).join(", ");
    let each = curves.iter().map(|s| format!("c3_{s} = []\n")).join("");
    Ok(format!("{before}{BEGIN}all-curves = [{all}]\n{each}{END}{after}"))
}

/// File contents, by their paths from the project's root.
#[derive(Default)]
pub struct Files(BTreeMap<PathBuf, String>);

impl Files {
    pub fn add(&mut self, path: impl Into<PathBuf>, text: String) {
        self.0.insert(path.into(), text);
    }

    /// Writes the files that differ from those on disk; or, with `check`, fails if there are any.
    /// A file under `generated/` that the generator does not write fails the check too.
    pub fn apply(&self, root: &Path, check: bool) -> Result<()> {
        let mut stale = Vec::new();
        for (path, text) in &self.0 {
            let target = root.join(path);
            if fs::read_to_string(&target).is_ok_and(|old| old.replace("\r\n", "\n") == *text) {
                continue;
            } else if check {
                stale.push(path);
            } else {
                let written =
                    target.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&target, text));
                written.with_context(|| format!("cannot write {}", target.display()))?;
            }
        }
        let list = |paths: &[&PathBuf]| paths.iter().map(|path| path.display()).join(", ");
        ensure!(stale.is_empty(), "stale: {}. Run `cargo run -p codegen`.", list(&stale));
        let present = files_under(root, Path::new("generated"));
        let strays = present.iter().filter(|path| !self.0.contains_key(*path)).collect_vec();
        ensure!(!check || strays.is_empty(), "not written by the generator: {}. Remove them.", list(&strays));
        Ok(())
    }
}

/// The files below a folder, hidden ones aside.
fn files_under(root: &Path, folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(root.join(folder)).into_iter().flatten().flatten();
    let paths = entries
        .filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'))
        .map(|e| folder.join(e.file_name()));
    paths
        .flat_map(|path| if root.join(&path).is_dir() { files_under(root, &path) } else { vec![path] })
        .sorted()
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_check_fails_on_a_missing_a_changed_or_a_stray_file() {
        let (root, mut files) = (tempfile::tempdir().unwrap(), Files::default());
        let check = |files: &Files| files.apply(root.path(), true).map_err(|error| error.to_string());
        files.add("generated/book/index.html", "one\ntwo\n".to_owned());
        assert!(check(&files).unwrap_err().contains("stale: generated/book/index.html"));
        files.apply(root.path(), false).unwrap();
        assert_eq!(check(&files), Ok(()));
        for (text, is_fresh) in [("one\n", false), ("one\r\ntwo\r\n", true)] {
            fs::write(root.path().join("generated/book/index.html"), text).unwrap();
            assert_eq!(check(&files).is_ok(), is_fresh);
        }
        fs::write(root.path().join("generated/old.rs"), "").unwrap();
        assert!(check(&files).unwrap_err().contains("generated/old.rs"));
    }
}
