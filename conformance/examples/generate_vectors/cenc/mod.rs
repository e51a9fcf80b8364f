//! Common encryption.

mod boxes;
mod hierarchy;
mod samples;

use scramcheck_reference::cenc::Scheme;
use scramcheck_vectors::VectorFile;

pub(crate) fn files() -> Vec<(&'static str, VectorFile)> {
    let scheme = |scheme| {
        VectorFile::new(format!("Samples under the scheme {scheme}."), samples::cases(scheme))
    };
    let hierarchy = "The key hierarchy of J.1006, with the test DRM system.";
    vec![
        ("cenc/cenc.yaml", scheme(Scheme::Cenc)),
        ("cenc/cbc1.yaml", scheme(Scheme::Cbc1)),
        ("cenc/cens.yaml", scheme(Scheme::Cens)),
        ("cenc/cbcs.yaml", scheme(Scheme::Cbcs)),
        ("cenc/boxes.yaml", VectorFile::new("The protection boxes.", boxes::cases())),
        ("cenc/hierarchy.yaml", VectorFile::new(hierarchy, hierarchy::cases())),
    ]
}
