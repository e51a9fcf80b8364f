//! What a test report records beside its results: who tested what, how, and on which evidence.

use serde::{Deserialize, Serialize};

use super::{Measurement, Role, Scope, is_default};

/// The parties to a test and its item, in the lab's own words.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct About {
    /// The number that the lab has given to the report.
    #[serde(skip_serializing_if = "is_default")]
    pub report_number: Option<String>,
    /// The name and address of the lab.
    #[serde(skip_serializing_if = "is_default")]
    pub lab: Option<String>,
    /// Where the test was done, if not at the lab.
    #[serde(skip_serializing_if = "is_default")]
    pub location: Option<String>,
    /// The name and address of the customer.
    #[serde(skip_serializing_if = "is_default")]
    pub customer: Option<String>,
    /// What was tested, with its serial number, firmware and condition.
    #[serde(skip_serializing_if = "is_default")]
    pub item: Option<String>,
    /// When the lab received the item.
    #[serde(skip_serializing_if = "is_default")]
    pub received: Option<String>,
    /// When it was tested, where that was done apart from the suite.
    #[serde(skip_serializing_if = "is_default")]
    pub tested: Option<String>,
    /// The equipment of the bench, and how it was connected.
    #[serde(skip_serializing_if = "is_default")]
    pub set_up: Option<String>,
    /// Who did the test.
    #[serde(skip_serializing_if = "is_default")]
    pub operator: Option<String>,
    /// Who authorises the report.
    #[serde(skip_serializing_if = "is_default")]
    pub authorised_by: Option<String>,
    /// Deviations from the method, and anything else.
    #[serde(skip_serializing_if = "is_default")]
    pub remarks: Option<String>,
}

impl About {
    /// Each field, with what a report calls it.
    pub(crate) fn fields_mut(&mut self) -> [(&'static str, &mut Option<String>); 11] {
        [
            ("report number", &mut self.report_number),
            ("item", &mut self.item),
            ("customer", &mut self.customer),
            ("lab", &mut self.lab),
            ("location", &mut self.location),
            ("item received", &mut self.received),
            ("tested", &mut self.tested),
            ("set-up", &mut self.set_up),
            ("operator", &mut self.operator),
            ("authorised by", &mut self.authorised_by),
            ("remarks", &mut self.remarks),
        ]
    }

    /// Takes from `other` what this one does not say.
    pub fn fill_from(&mut self, mut other: Self) {
        for ((_, own), (_, other)) in self.fields_mut().into_iter().zip(other.fields_mut()) {
            *own = own.take().filter(|text| !text.trim().is_empty()).or(other.take());
        }
    }
}

/// When a test began and ended, in RFC 3339 form and in UTC.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Period {
    /// Its beginning.
    pub from: String,
    /// Its end.
    pub to: String,
}

impl Period {
    /// A period with these ends.
    pub fn new(from: impl ToString, to: impl ToString) -> Self {
        Self { from: from.to_string(), to: to.to_string() }
    }
}

/// How one target was tested in one role under one profile.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TestRecord {
    /// That of its results.
    #[serde(default, skip_serializing_if = "is_default")]
    pub target: Option<String>,
    /// The profile that it was held to.
    pub profile: String,
    /// The role that it played.
    pub role: Role,
    /// The standard that it claims, as its requirements name that.
    pub standard: String,
    /// The same with its edition and mode, such as "EBU BISS, March 2000, mode 1".
    pub claim: String,
    /// The features and limits that were declared for it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub declared: Vec<NamedValue>,
    /// How it was connected and controlled.
    #[serde(default, skip_serializing_if = "is_default")]
    pub set_up: Vec<NamedValue>,
    /// The requirements that have a case which was left out of this test.
    #[serde(default, skip_serializing_if = "is_default")]
    pub left_out: Vec<String>,
    /// The worst value of each quantity.
    #[serde(default, skip_serializing_if = "is_default")]
    pub measurements: Vec<Measurement>,
    /// The quantities that could not be measured, each with the reason.
    #[serde(default, skip_serializing_if = "is_default")]
    pub unmeasured: Vec<NamedValue>,
    /// What it was sent.
    #[serde(default, skip_serializing_if = "is_default")]
    pub streams: Vec<StreamRecord>,
}

impl TestRecord {
    /// The record of a test in which nothing has been sent yet.
    pub fn new(
        profile: impl ToString,
        role: Role,
        standard: impl Into<String>,
        claim: impl Into<String>,
    ) -> Self {
        Self {
            target: None,
            profile: profile.to_string(),
            role,
            standard: standard.into(),
            claim: claim.into(),
            declared: Vec::new(),
            set_up: Vec::new(),
            left_out: Vec::new(),
            measurements: Vec::new(),
            unmeasured: Vec::new(),
            streams: Vec::new(),
        }
    }

    pub(crate) fn scope(&self) -> Scope<'_> {
        Scope {
            target: self.target.as_deref(),
            profile: Some(&self.profile),
            role: Some(self.role),
        }
    }

    /// How many of its streams an operator has watched.
    pub(crate) fn observations(&self) -> usize {
        self.streams.iter().filter(|stream| stream.answer.is_some()).count()
    }
}

/// A line of a form.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct NamedValue {
    /// What it is about.
    pub name: String,
    /// What it says.
    pub value: String,
}

impl NamedValue {
    /// A line with these fields.
    pub fn new(name: impl ToString, value: impl ToString) -> Self {
        Self { name: name.to_string(), value: value.to_string() }
    }
}

/// One stream or file that went through a target.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct StreamRecord {
    /// The name of its test group.
    pub name: String,
    /// How long it plays at its own rate, in seconds.
    #[serde(skip_serializing_if = "is_default")]
    pub seconds: Option<f64>,
    /// How long the target took over it, in seconds.
    #[serde(skip_serializing_if = "is_default")]
    pub took: Option<f64>,
    /// The cases that it is there for.
    #[serde(skip_serializing_if = "is_default")]
    pub cases: Vec<String>,
    /// What went in.
    #[serde(skip_serializing_if = "is_default")]
    pub sent: Option<Fingerprint>,
    /// What came out.
    #[serde(skip_serializing_if = "is_default")]
    pub received: Option<Fingerprint>,
    /// The operator's yes or no, if it was judged by that.
    #[serde(skip_serializing_if = "is_default")]
    pub answer: Option<bool>,
}

/// What tells one file or stream from any other.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fingerprint {
    /// The path of the file, if it is one.
    #[serde(default, skip_serializing_if = "is_default")]
    pub file: Option<String>,
    /// In bytes.
    pub size: u64,
    /// In hex.
    pub sha256: String,
}

impl Fingerprint {
    /// That of some bytes.
    pub fn of(bytes: &[u8]) -> Self {
        Self::read(bytes).expect("reading memory does not fail")
    }

    /// That of all that `source` has.
    pub fn read(mut source: impl std::io::Read) -> std::io::Result<Self> {
        use sha2::Digest;
        let (mut digest, mut size, mut buffer) = (sha2::Sha256::new(), 0, vec![0; 1 << 16]);
        while let length @ 1.. = source.read(&mut buffer)? {
            digest.update(&buffer[..length]);
            size += length as u64;
        }
        Ok(Self { file: None, size, sha256: hex::encode(digest.finalize()) })
    }

    /// Says which file it is of.
    #[must_use]
    pub fn named(self, file: impl ToString) -> Self {
        Self { file: Some(file.to_string()), ..self }
    }
}
