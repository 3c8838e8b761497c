//! Generates a copy of the project from nothing, with a ninth curve, and uses that curve.

use std::fs;
use std::path::Path;
use std::process::Command;

fn copy(from: &Path, to: &Path) {
    if from.is_dir() {
        fs::create_dir_all(to).unwrap();
        fs::read_dir(from)
            .unwrap()
            .map(Result::unwrap)
            .for_each(|entry| copy(&entry.path(), &to.join(entry.file_name())));
    } else {
        fs::copy(from, to).unwrap();
    }
}

#[test]
#[ignore = "builds the command again, which takes minutes"]
fn a_ninth_curve_works_with_no_edit_by_hand() {
    let (project, folder) = (Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/..")), tempfile::tempdir().unwrap());
    let root = folder.path();
    for name in
        ["Cargo.toml", "Cargo.lock", "README.md", "build.rs", "benches", "codegen", "examples", "runtime", "src"]
    {
        copy(&project.join(name), &root.join(name));
    }
    let generator = |arguments: &[&str]| {
        Command::new(env!("CARGO_BIN_EXE_codegen")).arg("--root").arg(root).args(arguments).output().unwrap()
    };
    assert!(generator(&["--curve", "16"]).status.success());
    for name in ["generated/c3_14/relations.rs", "generated/c3_5/steps.rs", "generated/paper.json"] {
        assert!(
            fs::read(root.join(name)).unwrap() == fs::read(project.join(name)).unwrap(),
            "{name} is not deterministic"
        );
    }

    let reduce = |engine: &str, divisor: &str| {
        let output = Command::new(env!("CARGO"))
            .args([
                "run",
                "--quiet",
                "--offline",
                "--no-default-features",
                "--features",
                "cli,c3_16",
                "--",
                "reduce",
                "--engine",
                engine,
            ])
            .args(["--field", "2^61-1", "--curve", "y^3 + x*y^2 + 3*x^10*y = x^16 + 5*x + 1", divisor])
            .current_dir(root)
            .env("CARGO_TARGET_DIR", root.join("target"))
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    let expected = reduce("ideals", "100*(0, 1)");
    assert!(expected.starts_with("degree = 15"));
    assert_eq!([reduce("steps", "100*(0, 1)"), reduce("auto", "100*(0, 1)")], [&*expected; 2]);

    for name in ["docs/errata.md", "generated/book/c3_16.html"] {
        fs::write(root.join(name), "").unwrap();
    }
    let check = generator(&["--check"]);
    assert!(!check.status.success());
    assert!(String::from_utf8_lossy(&check.stderr).contains("stale: docs/errata.md, generated/book/c3_16.html. "));
}
