//! A folder in which to run programs on test media.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use tempfile::TempDir;

use crate::support::{PROGRAM, expect_exit};

pub(crate) const SCHEMES: [&str; 4] = ["cenc", "cbc1", "cens", "cbcs"];

pub(crate) const KID: &str = "10111213141516171819101112131415";
pub(crate) const KEY: &str = "a0a1a2a3a4a5a6a7a8a9aaabacadaeaf";
pub(crate) const SECOND_KID: &str = "20212223242526272829202122232425";
pub(crate) const SECOND_KEY: &str = "b0b1b2b3b4b5b6b7b8b9babbbcbdbebf";
pub(crate) const EML_KEY: &str = "e0e1e2e3e4e5e6e7e8e9eaebecedeeef";

/// Encoder options for a sync sample each second, B pictures and two slices.
pub(crate) const H264: &str = "-c:v libx264 -preset veryfast -g 25 -sc_threshold 0 -slices 2";
pub(crate) const H265: &str =
    "-c:v libx265 -preset ultrafast -x265-params keyint=25:scenecut=0:open-gop=0:log-level=error";

pub(crate) struct Bench(TempDir);

impl Bench {
    pub(crate) fn new() -> Self {
        Self(TempDir::new().expect("a temporary folder"))
    }

    /// A bench with `clear.mp4`: three seconds of video and AAC from FFmpeg.
    pub(crate) fn with_clip(video_options: &str) -> Self {
        let bench = Self::new();
        bench.ffmpeg(&format!(
            "-f lavfi -i testsrc2=s=192x128:r=25:d=3 -f lavfi -i sine=r=48000:d=3 {video_options} \
             -c:a aac clear.mp4"
        ));
        bench
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).expect(name)
    }

    pub(crate) fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).expect(name);
    }

    /// The names in a folder, sorted.
    pub(crate) fn list(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).expect(folder).flatten();
        let mut names: Vec<String> =
            entries.map(|entry| entry.file_name().to_string_lossy().into()).collect();
        names.sort();
        names
    }

    /// A command in this folder, whose arguments are the words of `line`.
    pub(crate) fn command(&self, program: &str, line: &str) -> Command {
        let mut command = Command::new(program);
        command.args(line.split_whitespace()).current_dir(self.0.path());
        command
    }

    #[track_caller]
    pub(crate) fn scramcheck(&self, line: &str) -> Output {
        expect_exit(&mut self.command(PROGRAM, line), 0)
    }

    /// What `scramcheck` says as it refuses `line`.
    #[track_caller]
    pub(crate) fn refusal(&self, line: &str) -> String {
        String::from_utf8_lossy(&expect_exit(&mut self.command(PROGRAM, line), 2).stderr).into()
    }

    /// Runs FFmpeg, which must not complain, and gives its stdout.
    #[track_caller]
    pub(crate) fn ffmpeg(&self, line: &str) -> String {
        let output =
            expect_exit(&mut self.command("ffmpeg", &format!("-nostdin -y -v error {line}")), 0);
        assert_eq!(String::from_utf8_lossy(&output.stderr), "", "{line}");
        String::from_utf8_lossy(&output.stdout).into()
    }

    /// The stream, size and hash of each coded frame that FFmpeg reads with these input options.
    #[track_caller]
    pub(crate) fn frames(&self, input: &str) -> Vec<String> {
        let listing = self.ffmpeg(&format!("{input} -c copy -f framemd5 -"));
        let mut frames: Vec<_> = listing
            .lines()
            .filter(|line| !line.starts_with('#'))
            .map(|line| line.split(',').map(str::trim).collect::<Vec<_>>())
            .collect();
        assert!(!frames.is_empty(), "no frames in {input}");
        frames.sort_by_key(|fields| fields[0]);
        frames.iter().map(|fields| [fields[0], fields[4], fields[5]].join(" ")).collect()
    }
}
