//! The cases of the suite, and those that a user adds.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

use crate::yaml::{self, Step};
use crate::{Case, Catalogue, Error, FORMAT_VERSION, Id, VectorFile, nearest};

const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/vectors.rs"));

/// A set of cases with distinct IDs.
#[derive(Clone, Debug, Default)]
pub struct Library {
    cases: Vec<Case>,
    places: HashMap<Id, Place>,
    file_names: Vec<String>,
    digest: Sha256,
}

/// Positions in [`Library::cases`] and [`Library::file_names`].
#[derive(Clone, Copy, Debug)]
struct Place {
    case: usize,
    file: usize,
}

impl Library {
    /// The vectors of the suite.
    pub fn embedded() -> Self {
        let mut library = Self::default();
        for (name, text) in FILES {
            // The tests put these files through `add_file`, so a user need not wait for that.
            let file: VectorFile =
                serde_yaml::from_str(text).expect("tests load the embedded vectors");
            library.insert(name, text, file.cases);
        }
        library
    }

    /// The [hash](Self::hash) of the suite's vectors, without the cost of parsing them.
    pub fn embedded_hash() -> String {
        let mut library = Self::default();
        for (name, text) in FILES {
            library.insert(name, text, Vec::new());
        }
        library.hash()
    }

    /// The name and the text of each of the suite's vector files.
    pub fn embedded_files() -> impl Iterator<Item = (&'static str, &'static str)> {
        FILES.iter().copied()
    }

    /// Adds the cases of one file. On an error, none of them is added.
    pub fn add_file(&mut self, name: &str, text: &str) -> Result<(), Error> {
        let file: VectorFile = yaml::read_versioned(name, text, FORMAT_VERSION)?;
        if file.cases.is_empty() {
            return Err(yaml::error_at(name, text, &[Step::Field("cases")], "`cases` is empty"));
        }
        let mut seen = HashMap::new();
        for (index, case) in file.cases.iter().enumerate() {
            let refuse = |field, message: String| {
                let path = [Step::Field("cases"), Step::Item(index), Step::Field(field)];
                yaml::error_at(name, text, &path, format_args!("case `{}`: {message}", case.id))
            };
            let earlier = seen.insert(&case.id, name).or(self.file_of(&case.id));
            if let Some(earlier) = earlier {
                return Err(refuse("id", format!("this ID is taken by a case in {earlier}")));
            }
            check_requirements(case).map_err(|message| refuse("requirements", message))?;
            case.validate().map_err(|message| refuse("id", message))?;
        }
        self.insert(name, text, file.cases);
        Ok(())
    }

    /// Adds the UTF-8 files that [`files_in`](Self::files_in) finds.
    pub fn add_dir(&mut self, folder: &Path) -> Result<(), Error> {
        for path in Self::files_in(folder)? {
            let name = path.display().to_string();
            let mut text = String::new();
            File::open(&path)
                .and_then(|file| file.take(yaml::MAX_BYTES as u64 + 1).read_to_string(&mut text))
                .map_err(|cause| Error::new(&name, None, cause))?;
            self.add_file(&name, &text)?;
        }
        Ok(())
    }

    /// The `.yaml` and `.yml` files in a folder and its subfolders, sorted, or the one file named.
    ///
    /// Hidden entries and links to folders are passed over. A folder with no such file is an error.
    pub fn files_in(folder: &Path) -> Result<Vec<PathBuf>, Error> {
        if folder.is_file() {
            return Ok(vec![folder.to_owned()]);
        }
        let mut files = Vec::new();
        let mut folders = vec![folder.to_owned()];
        while let Some(folder) = folders.pop() {
            let unreadable = |cause| Error::new(folder.display(), None, cause);
            for entry in fs::read_dir(&folder).map_err(unreadable)? {
                let entry = entry.map_err(unreadable)?;
                if entry.file_name().as_encoded_bytes().starts_with(b".") {
                    continue;
                }
                if entry.file_type().map_err(unreadable)?.is_dir() {
                    folders.push(entry.path());
                } else if is_yaml(&entry.path()) {
                    files.push(entry.path());
                }
            }
        }
        if files.is_empty() {
            return Err(Error::new(folder.display(), None, "this folder has no .yaml file"));
        }
        files.sort();
        Ok(files)
    }

    /// Every case, in the order of the files.
    pub fn cases(&self) -> &[Case] {
        &self.cases
    }

    /// The case with this ID.
    pub fn get(&self, id: &str) -> Option<&Case> {
        self.places.get(id).map(|place| &self.cases[place.case])
    }

    /// The name of the file that the case with this ID came from.
    pub fn file_of(&self, id: &str) -> Option<&str> {
        self.places.get(id).map(|place| self.file_names[place.file].as_str())
    }

    /// SHA-256, in hex, of the text of the files one after the other, with LF line ends.
    pub fn hash(&self) -> String {
        hex::encode(self.digest.clone().finalize())
    }

    fn insert(&mut self, name: &str, text: &str, cases: Vec<Case>) {
        text.split('\r').for_each(|part| self.digest.update(part));
        for case in cases {
            let place = Place { case: self.cases.len(), file: self.file_names.len() };
            self.places.insert(case.id.clone(), place);
            self.cases.push(case);
        }
        self.file_names.push(name.to_owned());
    }
}

fn is_yaml(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml")
}

fn check_requirements(case: &Case) -> Result<(), String> {
    let catalogue = Catalogue::embedded();
    let Some(unknown) = case.requirements.iter().find(|id| catalogue.get(id).is_none()) else {
        return Ok(());
    };
    let known = catalogue.requirements().iter().map(|requirement| requirement.id.as_str());
    Err(match nearest(unknown, known) {
        Some(meant) => format!("unknown requirement `{unknown}`; did you mean `{meant}`?"),
        None => {
            format!("unknown requirement `{unknown}`; `scramcheck list requirements` shows them")
        }
    })
}
