//! What an operator is asked about a picture, and how much the answer shows.

use scramcheck_core::media::starts_a_picture;
use scramcheck_core::suite::Question;
use scramcheck_core::verdict::make_provisional;
use scramcheck_reports::{TestResult, Verdict};

use crate::rules::group::checks::Check;
use crate::stimulus::group::{Case, StandIn, StreamGroup, Subject};
use crate::stimulus::{Picture, StimulusPacket};

pub(super) fn question(group: &StreamGroup) -> Question {
    let (label, picture) = (group.stimulus.label.to_uppercase(), group.stimulus.picture);
    let shows = match picture {
        Picture::Count => format!("\"{label}\" above a running number"),
        Picture::Bars => {
            format!("\"{label}\" above straight yellow and blue bars that move smoothly")
        }
        Picture::Footage => "your own programme".into(),
    };
    let is_video = |it: &StimulusPacket| starts_a_picture(it.clear_payload());
    let text = if group.must_not_play() && picture == Picture::Footage {
        "Can your own programme be seen or heard at any time?".into()
    } else if group.must_not_play() {
        format!("Can the text \"{label}\" be read at any time?")
    } else if !group.stimulus.inputs.iter().any(is_video) {
        "This stream has no picture. Is its sound heard to the end, steadily or in pulses?".into()
    } else if group.disturbs_picture() {
        format!(
            "A short disturbance is expected. After it, does the screen show {shows}, without a fault?"
        )
    } else {
        format!("Does the screen show {shows}, to the end and without a fault?")
    };
    Question { text, expected: !group.must_not_play() }
}

/// The results of a test group that the operator has watched.
pub(super) fn judge(group: &StreamGroup, question: &Question, answer: bool) -> Vec<TestResult> {
    // The plan judges these together.
    if group.is_multiplex() {
        return Vec::new();
    }
    let is_right = answer == question.expected;
    let verdict = if is_right { Verdict::Pass } else { Verdict::Fail };
    let message = format!(
        "the operator answered {} to: {}",
        if answer { "yes" } else { "no" },
        question.text
    );
    let shows = |case: &&Case| match &case.subject {
        // A vector's own bytes ride beside the picture, which is cut into the same lengths.
        Subject::Vector(it) => it.stand_in != StandIn::None && it.lengths.iter().any(|&it| it > 0),
        _ => true,
    };
    let (shown, hidden): (Vec<_>, Vec<_>) = group.cases.iter().partition(shows);
    let mut results: Vec<_> = hidden
        .iter()
        .map(|case| case.result(Verdict::Skip, "is about bytes that do not show in the picture"))
        .collect();
    // One answer is one result, however many vectors ride in the stream.
    match shown[..] {
        [only] => results.push(only.result(verdict, &message).observed()),
        _ if shown.is_empty() && !hidden.is_empty() => {}
        _ => {
            let verdict = if group.only_warns() && !is_right { Verdict::Warn } else { verdict };
            let mut content = Check::Content.result(group, verdict, &message).observed();
            for id in shown.iter().flat_map(|case| &case.requirements) {
                if !content.requirements.contains(id) {
                    content.requirements.push(id.clone());
                }
            }
            let reason =
                format!("the operator's one answer on its stream is given as {}", content.id);
            results.extend(shown.iter().map(|case| case.result(Verdict::Skip, &reason)));
            results.push(content);
        }
    }
    if group.transport().payload_is_provisional() {
        results.iter_mut().for_each(make_provisional);
    }
    results.into_iter().map(|it| group.label(it)).collect()
}
