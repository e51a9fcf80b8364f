//! What the integration tests share.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Output};

/// The path of the program under test.
pub(crate) const PROGRAM: &str = env!("CARGO_BIN_EXE_scramcheck");

/// The program under test, ready for arguments.
pub(crate) fn scramcheck() -> Command {
    Command::new(PROGRAM)
}

/// Whether `tool` is on the PATH. If it is not, the test is [skipped](skip).
#[must_use]
pub(crate) fn require_tool(tool: &str) -> bool {
    let found = has_tool(tool);
    if !found {
        skip(&format!("{tool} is not installed"));
    }
    found
}

/// Like [`require_tool`], for a tool that Debian lacks: CI cannot install it, so it may skip too.
#[must_use]
pub(crate) fn optional_tool(tool: &str) -> bool {
    let found = has_tool(tool);
    if !found {
        announce_skip(&format!("{tool} is not installed"));
    }
    found
}

fn has_tool(tool: &str) -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let name = format!("{tool}{}", std::env::consts::EXE_SUFFIX);
    std::env::split_paths(&path).any(|folder| folder.join(&name).is_file())
}

/// Says aloud that the test is skipped. With `SCRAMCHECK_REQUIRE_TOOLS=1` it fails instead.
pub(crate) fn skip(reason: &str) {
    let required = std::env::var_os("SCRAMCHECK_REQUIRE_TOOLS").is_some_and(|value| value == "1");
    assert!(!required, "{reason}, and SCRAMCHECK_REQUIRE_TOOLS=1 forbids a skip");
    announce_skip(reason);
}

fn announce_skip(reason: &str) {
    let thread = std::thread::current();
    // The harness would swallow `eprintln!` in a test that passes.
    let _ = writeln!(std::io::stderr(), "SKIPPED {}: {reason}", thread.name().unwrap_or("test"));
}

/// Runs a command to its end, checks its exit code, and gives what it wrote.
#[track_caller]
pub(crate) fn expect_exit(command: &mut Command, code: i32) -> Output {
    let output = command.output().expect("the command starts");
    let text = |bytes: &[u8]| String::from_utf8_lossy(&bytes[..bytes.len().min(6000)]).into_owned();
    let (stdout, stderr) = (text(&output.stdout), text(&output.stderr));
    assert_eq!(output.status.code(), Some(code), "{command:?}\n{stdout}\n{stderr}");
    output
}

/// Runs a judging command with `--format json` among its arguments, and gives the report.
#[track_caller]
pub(crate) fn json_report(command: &mut Command, code: i32) -> serde_json::Value {
    serde_json::from_slice(&expect_exit(command, code).stdout).expect("the report is JSON")
}

/// The IDs of a JSON report's results that have `verdict`.
pub(crate) fn ids_with<'a>(report: &'a serde_json::Value, verdict: &str) -> Vec<&'a str> {
    let results = report["results"].as_array().expect("the report has results");
    let matching = results.iter().filter(|result| result["verdict"] == verdict);
    matching.filter_map(|result| result["id"].as_str()).collect()
}

/// Has Chromium do `action` with the `report.html` in `folder`, cut off from the network.
#[track_caller]
pub(crate) fn chromium(folder: &Path, action: &str) -> String {
    let mut command = Command::new("chromium");
    command.current_dir(folder).args([
        "--headless",
        "--no-sandbox",
        "--disable-gpu",
        "--no-proxy-server",
    ]);
    command.args(["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]);
    command.args(["--user-data-dir=profile", action]).arg(folder.join("report.html"));
    String::from_utf8_lossy(&expect_exit(&mut command, 0).stdout).into_owned()
}
