//! Holding a pack to what the suite itself would make.

use std::collections::BTreeSet;
use std::path::Path;

use scramcheck_core::edition::Edition;
use scramcheck_core::error::{Context, Error, Result};
use scramcheck_core::feature::{Feature, Features};
use scramcheck_core::filter::Filter;
use scramcheck_core::iut::Iut;
use scramcheck_core::keys::Keys;
use scramcheck_core::port::Bitrate;
use scramcheck_core::suite::{PackedGroup, Plan, RecordedGroup, Selection, StoredGroup};
use scramcheck_reports::{TestResult, Verdict};
use scramcheck_vectors::Library;

use super::MANIFEST;
use super::export::stream_name;
use super::manifest::{Item, Manifest};
use crate::suites;

/// A pack, before anything in it is trusted.
pub(super) struct Verifier<'a> {
    pub(super) folder: &'a Path,
    pub(super) manifest: &'a Manifest,
    pub(super) selection: Selection<'a>,
}

/// The plan of one IUT of a pack.
pub(super) struct Verified {
    pub(super) iut: Iut,
    pub(super) plan: Box<dyn Plan>,
    /// For each group of the plan, the place of its stream in the manifest.
    pub(super) items: Vec<Option<usize>>,
    /// The cases without a stream that the plan does not list itself.
    pub(super) skipped: Vec<TestResult>,
    /// Its streams could not be made again, and were only held to what the reference computes.
    pub(super) is_only_computed: bool,
}

impl<'a> Verifier<'a> {
    pub(super) fn new(
        folder: &'a Path,
        manifest: &'a Manifest,
        library: &'a Library,
    ) -> Result<Self> {
        let place = folder.join(MANIFEST).display().to_string();
        let edition = Edition::numbered(manifest.edition.unwrap_or(1))
            .filter(|&it| manifest.options.is_some() || it == Edition::First);
        let selection = Selection {
            filter: Filter::parse(manifest.filter.as_deref().unwrap_or_default()).at(&place)?,
            seed: manifest.seed,
            edition: edition
                .ok_or("this scramcheck does not have its edition of the test plan")
                .at(&place)?,
            endurance: manifest.options.as_ref().is_some_and(|options| options.endurance),
            is_for_pack: true,
            ..Selection::all(library)
        };
        Ok(Self { folder, manifest, selection })
    }

    /// The IUTs that the pack is for. Of those of version 1, only the profile and the role are known.
    pub(super) fn iuts(&self) -> Result<Vec<Iut>> {
        let mut iuts = self
            .manifest
            .options
            .as_ref()
            .map(|it| it.iuts(self.folder))
            .transpose()?
            .unwrap_or_default();
        for item in &self.manifest.streams {
            if iuts.iter().any(|iut| item.is_for(iut)) {
                continue;
            } else if self.manifest.options.is_some() || !suites::of(item.profile).has_packs() {
                return Err(self.altered(format_args!(
                    "the suite makes no stream `{}`",
                    item.name.escape_debug()
                )));
            }
            iuts.push(Iut {
                is_live: true,
                ..Iut::new(item.profile, item.role, Features::default())
            });
        }
        Ok(iuts)
    }

    pub(super) fn verify(&self, iut: Iut) -> Result<Verified> {
        if self.manifest.options.is_none() {
            return self.verify_version_1(iut);
        }
        let verified = self.made_for(iut)?;
        self.require_streams(&verified.iut, &*verified.plan, |_| false)?;
        self.first_difference(&verified)?.map_or(Ok(verified), |what| Err(self.altered(what)))
    }

    fn verify_version_1(&self, iut: Iut) -> Result<Verified> {
        let (suite, own) = (suites::of(iut.profile), self.items_of(&iut));
        if own.iter().any(|&at| self.manifest.streams[at].loops.is_some()) {
            return Err(self.altered("version 1 has no field `loops`"));
        }
        let groups = own
            .iter()
            .map(|&at| self.recorded(&self.manifest.streams[at]))
            .collect::<Result<Vec<_>>>()?;
        let is_own = |it: &&TestResult| {
            it.profile.as_deref() == Some(iut.profile.name()) && it.role == Some(iut.role)
        };
        let skipped: Vec<_> = self.manifest.skipped.iter().filter(is_own).cloned().collect();
        if let Some(result) = skipped.iter().find(|it| it.verdict != Verdict::Skip) {
            return Err(
                self.altered(format_args!("it gives `{}` a verdict", result.id.escape_debug()))
            );
        }
        let candidates = suite.packed_for(&iut, &groups)?;
        let form = candidates[0]
            .features
            .iter()
            .filter(|it| matches!(it, Feature::Remultiplexes | Feature::Decodes));
        let plainest = Iut { features: form.collect(), ..candidates[0].clone() };
        let least = suite.plan(&plainest, &self.selection)?;
        self.require_streams(&iut, &*least, |_| false)?;
        // A stream that needs a feature may be absent, if the manifest says that its cases were skipped.
        let excused: BTreeSet<_> = skipped.iter().map(|it| it.id.as_str()).collect();
        let is_excused = |cases: &[String]| {
            cases.iter().all(|id| excused.contains(id.as_str()) || !self.selection.filter.takes(id))
        };
        for candidate in candidates {
            let verified = self.made_for(candidate)?;
            if self.first_difference(&verified)?.is_none() {
                self.require_streams(&iut, &*verified.plan, is_excused)?;
                return Ok(Verified { iut: plainest, skipped, ..verified });
            }
        }
        // It may have vectors of the user's own, which version 1 does not bring along.
        let plan = suite.unpack(&iut, groups)?;
        let cases_of = |plan: &dyn Plan| {
            BTreeSet::from_iter(plan.groups().into_iter().flat_map(|it| it.cases()))
        };
        if let Some(case) = cases_of(&*least)
            .difference(&cases_of(&*plan))
            .find(|it| !excused.contains(it.as_str()))
        {
            return Err(self.altered(format_args!("it lacks the case `{case}`")));
        }
        let items = own.into_iter().map(Some).collect();
        Ok(Verified { plan, items, iut: plainest, skipped, is_only_computed: true })
    }

    fn items_of(&self, iut: &Iut) -> Vec<usize> {
        (0..self.manifest.streams.len())
            .filter(|&at| self.manifest.streams[at].is_for(iut))
            .collect()
    }

    fn item_named(&self, iut: &Iut, group: &str) -> Option<usize> {
        // A pack of version 1 may have the profile in a name twice.
        let names = [stream_name(iut, group), format!("{}-{group}", iut.profile)];
        self.manifest.streams.iter().position(|item| names.contains(&item.name) && item.is_for(iut))
    }

    fn made_for(&self, iut: Iut) -> Result<Verified> {
        let plan = suites::of(iut.profile).plan(&iut, &self.selection)?;
        let items = plan.groups().iter().map(|group| self.item_named(&iut, group.name())).collect();
        Ok(Verified { iut, plan, items, skipped: Vec::new(), is_only_computed: false })
    }

    /// Refuses the pack if it lacks a stream of `plan` whose cases are not `excused`.
    fn require_streams(
        &self,
        iut: &Iut,
        plan: &dyn Plan,
        excused: impl Fn(&[String]) -> bool,
    ) -> Result<()> {
        let mut absent =
            plan.groups().into_iter().filter(|group| self.item_named(iut, group.name()).is_none());
        match absent.find(|group| !excused(&group.cases())) {
            Some(group) => Err(self
                .altered(format_args!("it lacks the stream `{}`", stream_name(iut, group.name())))),
            None => Ok(()),
        }
    }

    /// Says in what the pack is not as the plan has it.
    fn first_difference(
        &self,
        Verified { iut, plan, items, .. }: &Verified,
    ) -> Result<Option<String>> {
        let groups = plan.groups();
        for at in self.items_of(iut) {
            let item = &self.manifest.streams[at];
            let Some(group) = items
                .iter()
                .position(|&it| it == Some(at))
                .and_then(|place| groups[place].packed())
            else {
                return Ok(Some(format!(
                    "the suite makes no stream `{}`",
                    item.name.escape_debug()
                )));
            };
            if let Some(part) = self.differing_part(item, group)? {
                return Ok(Some(format!("{part} of `{}` is not what the suite makes", item.name)));
            }
        }
        Ok(None)
    }

    fn differing_part(&self, item: &Item, group: &dyn PackedGroup) -> Result<Option<String>> {
        let StoredGroup { sent, clear, bindings, bitrate } = group.store();
        let record = item.record.as_ref().map(|file| file.read(self.folder)).transpose()?;
        let clear_file = item.clear.as_ref().unwrap_or(&item.stream);
        let parts = [
            (item.stream.is_of(&sent), format!("the file {}", item.stream.path)),
            (clear_file.is_of(&clear), format!("the file {}", clear_file.path)),
            (record.is_none_or(|record| group.agrees_with(&record)), "the judge's record".into()),
            (
                item.settings.bindings(item.profile).is_ok_and(|it| {
                    (it.keys, it.service)
                        == (
                            Keys { receivers: Vec::new(), private_key: None, ..bindings.keys },
                            bindings.service,
                        )
                }),
                "a setting".into(),
            ),
            (item.bitrate == bitrate.bits_per_second(), "the rate".into()),
            (
                item.loops == Some(true)
                    || self.manifest.options.is_none()
                    || item.loops == Some(group.loops()),
                "the field `loops`".into(),
            ),
            (
                item.question.as_ref().map(|it| it.expected)
                    == group.question().map(|it| it.expected),
                "the expected answer".into(),
            ),
        ];
        Ok(parts.into_iter().find(|(is_right, _)| !is_right).map(|(_, part)| part))
    }

    fn recorded(&self, item: &Item) -> Result<RecordedGroup> {
        let record = item
            .record
            .as_ref()
            .ok_or_else(|| self.altered(format_args!("`{}` has no record", item.name)))?;
        let streams = StoredGroup {
            sent: item.stream.read(self.folder)?,
            clear: item.clear.as_ref().unwrap_or(&item.stream).read(self.folder)?,
            bitrate: Bitrate::new(item.bitrate),
            bindings: item
                .settings
                .bindings(item.profile)
                .at(format_args!("the settings of {}", item.name))?,
        };
        Ok(RecordedGroup {
            streams,
            record: record.read(self.folder)?,
            place: self.folder.join(&record.path).display().to_string(),
        })
    }

    fn altered(&self, what: impl std::fmt::Display) -> Error {
        Error::usage(format_args!(
            "the pack {} has been altered since it was exported: {what}",
            self.folder.display()
        ))
    }
}

impl Item {
    fn is_for(&self, iut: &Iut) -> bool {
        (self.profile, self.role) == (iut.profile, iut.role)
    }
}
