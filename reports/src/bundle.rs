//! The files of a report folder.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use crate::digest::{Bytes, Digest, Finding};
use crate::render::text;
use crate::{Evidence, Fingerprint, Format, Report, Verdict, safe};

pub(crate) const ATTACHMENTS: &str = "evidence/files/";
/// Well within the 255 bytes that file systems allow.
const MAX_NAME_LENGTH: usize = 100;

impl Report {
    /// The files of a report folder, by relative path: the evidence for each failure, and then the
    /// report in every format. The report's evidence is renamed to those paths.
    pub fn files(&mut self) -> Vec<(String, Arc<[u8]>)> {
        let mut files = self.name_attachments();
        files.extend(self.describe_failures());
        // Those of an earlier folder go, and an input that happens to lie under such a name stays.
        let own = [ATTACHMENTS.to_owned(), format!("evidence/{}", self.command)];
        self.evidence.retain(|it| {
            !it.file.as_ref().is_some_and(|file| own.iter().any(|start| file.starts_with(start)))
        });
        self.evidence
            .extend(files.iter().map(|(path, content)| Fingerprint::of(content).named(path)));
        for &format in Format::ALL {
            files.push((format.file_name().into(), self.render(format).into_bytes().into()));
        }
        files
    }

    /// Numbers the files that results have attached. One that several share is written once.
    fn name_attachments(&mut self) -> Vec<(String, Arc<[u8]>)> {
        let mut files = Vec::new();
        // The map keeps each content alive, so that its address is not used again.
        let mut paths: HashMap<*const u8, (String, Arc<[u8]>)> = HashMap::new();
        for result in &mut self.results {
            let wanted = !matches!(result.verdict, Verdict::Pass | Verdict::Skip);
            result.evidence.retain(|evidence| wanted && evidence.content.is_some());
            for Evidence { name, content } in &mut result.evidence {
                let Some(content) = content else { continue };
                let (path, _) = paths.entry(content.as_ptr()).or_insert_with(|| {
                    let base = file_name(name.rsplit('/').next().unwrap_or(name));
                    let file =
                        (format!("{ATTACHMENTS}{}/{base}", files.len() + 1), content.clone());
                    files.push(file.clone());
                    file
                });
                name.clone_from(path);
            }
        }
        files
    }

    /// Gives each failure a page of its own, with all of its bytes.
    fn describe_failures(&mut self) -> Vec<(String, Arc<[u8]>)> {
        let digest = Digest::new(self);
        let mut taken = HashSet::new();
        let mut pages = Vec::new();
        let failures = self.results.iter().enumerate();
        for (position, result) in failures.filter(|(_, result)| result.verdict == Verdict::Fail) {
            let finding = Finding::single(result);
            let folder = file_name(&format!("{} {}", self.command, result.scope()));
            let stem = format!("evidence/{folder}/{}", file_name(&result.id));
            // Some file systems ignore case.
            let is_free = taken.insert(stem.to_lowercase());
            let path =
                if is_free { format!("{stem}.txt") } else { format!("{stem}.{position}.txt") };
            let title = safe::line(&digest.finding_name(&finding));
            let facts = text::describe(&digest, &finding, Bytes::All);
            let page = format!("{}  {title}\n\n{facts}", finding.badge.word());
            pages.push((position, path, Arc::<[u8]>::from(page.into_bytes())));
        }
        for (position, path, _) in &pages {
            self.results[*position]
                .evidence
                .insert(0, Evidence { name: path.clone(), content: None });
        }
        pages.into_iter().map(|(_, path, page)| (path, page)).collect()
    }
}

/// `text` as a name that is plain on every file system and in a link.
pub(crate) fn file_name(text: &str) -> String {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && !"._".contains(c));
    let mut name = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
    name.truncate(MAX_NAME_LENGTH);
    match name.trim_matches(['.', '-']) {
        "" => "file".into(),
        name => name.into(),
    }
}
