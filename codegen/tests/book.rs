//! The committed book, as files and in a browser.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::{Value, json};

fn pages() -> Vec<(PathBuf, String)> {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../generated/book")).unwrap();
    let pages: Vec<_> = folder
        .map(|entry| entry.unwrap().path())
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
        .collect();
    assert!(pages.len() >= 9);
    pages
}

#[test]
fn pages_stand_alone_and_their_links_resolve() {
    for (path, text) in pages() {
        // The size is promised for the eight curves. The book of a larger one grows with its formulas.
        let is_added = path
            .file_stem()
            .unwrap()
            .to_str()
            .unwrap()
            .strip_prefix("c3_")
            .is_some_and(|s| s.parse::<u8>().unwrap() > 14);
        assert!(text.len() < 2_000_000 || is_added, "{path:?} has {} bytes", text.len());
        assert!(["<script", "src=", "url(", "<link", "http"].iter().all(|outside| !text.contains(outside)), "{path:?}");
        for link in text.split("href=\"").skip(1).map(|rest| rest.split('"').next().unwrap()) {
            let (file, id) = link.split_once('#').unwrap_or((link, ""));
            let target =
                if file.is_empty() { text.clone() } else { fs::read_to_string(path.with_file_name(file)).unwrap() };
            assert!(id.is_empty() || target.matches(&format!(" id=\"{id}\"")).count() == 1, "{link} in {path:?}");
        }
    }
}

/// Unfolds the page, measures it, and leaves the findings as its only text.
const PROBE: &str = "<script>
for (const fold of document.querySelectorAll('details')) fold.open = true;
const all = selector => [...document.querySelectorAll(selector)];
const box = element => element.getBoundingClientRect();
const width = document.documentElement.clientWidth;
const lowered = script => box(script.children[1]).bottom > box(script.children[0]).bottom;
const findings = {
  formulas: all('math').length,
  problems: {
    empty: all('math').filter(math => box(math).width == 0 || box(math).height == 0).length,
    errors: all('merror').length,
    flat: all('msub').filter(script => script.children[0].localName == 'mi' && !lowered(script)).length,
    page: document.documentElement.scrollWidth > width,
    scrolling: all('pre, .scroll').filter(element => element.scrollWidth > element.clientWidth + 1).length,
    overlapping: all('.line math').filter(math => box(math).right > box(math.closest('.line').lastChild).left).length,
    anchors: all('a').filter(a => a.getAttribute('href')[0] == '#' && !document.getElementById(a.hash.slice(1))).length,
  },
};
document.documentElement.textContent = 'FINDINGS' + JSON.stringify(findings) + 'FINDINGS';
</script>";

#[test]
#[ignore = "needs chromium"]
fn pages_are_laid_out_within_a_laptops_width() {
    let is_root = Command::new("id").arg("-u").output().is_ok_and(|output| output.stdout == b"0\n");
    for (path, text) in pages() {
        let folder = tempfile::tempdir().unwrap();
        let copy = folder.path().join("page.html");
        fs::write(&copy, text.replace("</body>", &format!("{PROBE}</body>"))).unwrap();
        let output = Command::new(std::env::var_os("CHROMIUM").unwrap_or("chromium".into()))
            .args([
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
            ])
            .args(["--disable-component-update", "--disable-sync", "--window-size=1280,800", "--dump-dom"])
            .args(is_root.then_some("--no-sandbox"))
            .arg(format!("--user-data-dir={}", folder.path().join("profile").display()))
            .arg(format!("file://{}", copy.display()))
            .output()
            .expect("chromium runs");
        let findings: Value =
            serde_json::from_str(String::from_utf8(output.stdout).unwrap().split("FINDINGS").nth(1).unwrap()).unwrap();
        let clean = json!({ "empty": 0, "errors": 0, "flat": 0, "page": false, "scrolling": 0, "overlapping": 0, "anchors": 0 });
        assert_eq!(findings["problems"], clean, "{path:?}");
        assert!(path.ends_with("index.html") || findings["formulas"].as_u64().unwrap() > 500, "{path:?}");
    }
}
