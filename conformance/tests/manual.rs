//! The manual's commands work, and its links lead somewhere.
//!
//! The `sh` blocks of a page run in order in one empty folder, with `docs/examples` copied into it.
//! Each command must exit with 0, or with the code in a comment such as `# exits 1` at its end.
//! Commands that need a device, a network or another tool stand in `console` blocks.

#![cfg(unix)]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::support;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).expect("the folder is there").flatten();
    entries.map(|entry| entry.path()).filter(|path| path.is_file()).collect()
}

fn pages() -> Vec<(PathBuf, String)> {
    let mut paths = files_in(&root().join("docs"));
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    paths.push(root().join("README.md"));
    let read = |path: PathBuf| (path.clone(), fs::read_to_string(path).expect("the page is text"));
    paths.into_iter().map(read).collect()
}

/// The page's `sh` blocks as one script that stops at the first unexpected exit code.
fn script(page: &str) -> String {
    let blocks = page.split("```sh\n").skip(1).filter_map(|rest| rest.split("```").next());
    let line = |line: &str| match line.rsplit_once("# exits ") {
        Some((command, code)) => format!("{command} && code=0 || code=$?\n[ $code = {code} ]\n"),
        None => format!("{line}\n"),
    };
    blocks.flat_map(str::lines).map(line).collect()
}

fn run_page(page: &Path, folder: &Path) {
    let programs = Path::new(support::PROGRAM).parent().expect("it is in a folder").display();
    let path = format!("{programs}:{}", std::env::var("PATH").unwrap_or_default());
    for example in files_in(&root().join("docs/examples")) {
        fs::copy(&example, folder.join(example.file_name().expect("it is a file")))
            .expect("it can be copied");
    }
    let script = script(&fs::read_to_string(page).expect("the page is text"));
    let mut bash = Command::new("bash");
    bash.args(["-exc", &script]).current_dir(folder).env("PATH", &path).stdin(Stdio::null());
    let output = bash.output().expect("bash starts");
    assert!(
        output.status.success(),
        "{}:\n{}",
        page.display(),
        String::from_utf8_lossy(&output.stderr)
    );
}

#[test]
fn every_command_ends_as_its_page_says() {
    if !(support::require_tool("bash") && support::require_tool("python3")) {
        return;
    }
    let mut pages = pages();
    pages.retain(|(_, text)| !script(text).is_empty());
    assert!(pages.len() > 5, "the pages have lost their commands");
    for (page, _) in pages {
        run_page(&page, tempfile::tempdir().unwrap().path());
    }
}

#[test]
fn the_sample_report_is_what_its_command_makes() {
    if !support::require_tool("bash") {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    run_page(&root().join("docs/conformity.md"), folder.path());
    let timeless = |folder: &Path, name: &str| {
        let text = fs::read_to_string(folder.join("sample").join(name)).unwrap();
        let is_time = |word: &&str| word.contains('T') && word.contains('Z') && word.contains(':');
        text.split([' ', '<', '>', '\n'])
            .filter(|word| !is_time(word))
            .collect::<Vec<_>>()
            .join(" ")
    };
    for name in ["report.md", "report.html"] {
        assert!(
            timeless(folder.path(), name) == timeless(&root().join("docs"), name),
            "make docs/sample/{name} again"
        );
    }
}

#[test]
fn every_link_leads_to_a_file_and_the_readme_links_every_page() {
    let pages = pages();
    let readme = &pages.last().unwrap().1;
    for (page, text) in &pages {
        let links = text.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        for link in links.filter(|link| !link.is_empty() && !link.contains("://")) {
            assert!(page.with_file_name(link).exists(), "{}: {link}", page.display());
        }
        let name = page.file_name().unwrap().to_str().unwrap();
        assert!(name == "README.md" || readme.contains(&format!("(docs/{name})")), "{name}");
    }
}
