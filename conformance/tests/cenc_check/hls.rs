//! HLS playlists.

use super::{Desk, assert_has, result};
use crate::support::ids_with;

const IV: &str = "000102030405060708090A0B0C0D0E0F";

/// Two segments under `cbcs`, as the byte ranges of one file, and a playlist for them with `tags`.
fn bench() -> (Desk, impl Fn(&str) -> String) {
    let desk = Desk::new();
    desk.scramble(&format!("d --dash --segment-duration 0.4 --scheme cbcs --iv {IV}"));
    let parts = ["init.mp4", "1.m4s", "2.m4s"].map(|name| desk.read(&format!("d/video-1-{name}")));
    desk.write("v.mp4", parts.concat());
    let [init, first, second] = parts.map(|part| part.len());
    let playlist = move |tags: &str| {
        format!(
            "#EXTM3U\n#EXT-X-VERSION:6\n#EXT-X-MAP:URI=\"v.mp4\",BYTERANGE=\"{init}@0\"\n{tags}\n\
             #EXTINF:0.48,\n#EXT-X-BYTERANGE:{first}@{init}\nv.mp4\n#EXTINF:0.48,\n#EXT-X-BYTERANGE:{second}\nv.mp4\n#EXT-X-ENDLIST\n"
        )
    };
    (desk, playlist)
}

#[test]
fn key_tags_are_held_to_their_syntax_and_to_the_media() {
    let (desk, playlist) = bench();
    let right = format!(
        r#"#EXT-X-KEY:METHOD=SAMPLE-AES,URI="k",IV=0x{IV},KEYID=0x0102030405060708090A0B0C0D0E0F10"#
    );
    desk.write("m.m3u8", format!("\u{FEFF}{}", playlist(&right).replace('\n', "\r\n")));
    let report = desk.check("m.m3u8 --strict --key $KID:$KEY --clear clear.mp4", 0);
    assert_has(&result(&report, "cenc/cipher/pattern")["message"], "found right: 24");
    for (text, other, rule, symptom) in [
        ("METHOD=SAMPLE-AES,", "", "key-tags", "no-method"),
        ("SAMPLE-AES", "NONE", "key-tags", "none-with-attributes"),
        ("IV=0x", "IV=", "key-tags", "iv-malformed"),
        ("SAMPLE-AES", "SAMPLE-AES-CTR", "method", "other-method"),
        ("IV=0x00", "IV=0xFF", "method", "tag-other-iv"),
        ("KEYID=0x01", "KEYID=0xFF", "key-id", "tag-other-kid"),
        ("#EXT-X-KEY", "# EXT-X-KEY", "method", "no-key-tag"),
    ] {
        desk.write("m.m3u8", playlist(&right.replace(text, other)));
        assert_eq!(
            result(&desk.check("m.m3u8 --strict", 1), &format!("cenc/hls/{rule}"))["symptom"],
            symptom
        );
    }
}

#[test]
fn other_kinds_of_encryption_are_named_and_not_judged() {
    let desk = Desk::new();
    desk.ok("scramcheck sample 1.ts --seconds 1");
    desk.write("2.ts", [0xA5; 1024]);
    for (method, file, reason) in
        [("SAMPLE-AES", "1.ts", "SAMPLE-AES in a transport stream"), ("AES-128", "2.ts", "AES-128")]
    {
        desk.write(
            "m.m3u8",
            format!(
                "#EXTM3U\n#EXT-X-KEY:METHOD={method},URI=\"k\"\n#EXTINF:1,\n{file}\n#EXT-X-ENDLIST"
            ),
        );
        assert_has(&desk.check("m.m3u8", 3)["incomplete"], reason);
        assert!(desk.descramble_refusal("m.m3u8 out").contains("not by common encryption"));
    }
}

#[test]
fn the_clear_copy_of_a_master_playlist_keeps_its_byte_ranges() {
    let (desk, playlist) = bench();
    desk.write("v.m3u8", playlist(r#"#EXT-X-KEY:METHOD=SAMPLE-AES,URI="k""#));
    desk.write("m.m3u8", "#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=1\nv.m3u8\n");
    desk.ok("scramcheck descramble --key $KID:$KEY m.m3u8 out");
    desk.ok("scramcheck descramble --key $KID:$KEY m.m3u8 joined.mp4");
    for input in ["out/m.m3u8", "joined.mp4"] {
        let report = desk.check(&format!("{input} --strict --clear clear.mp4"), 0);
        assert_has(&result(&report, "cenc/sample/original")["message"], "found right: 24");
    }
    desk.write("m.m3u8", "#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=1\nabsent.m3u8\n");
    assert_eq!(ids_with(&desk.check("m.m3u8", 1), "fail"), ["cenc/hls/segments"]);
}

#[test]
fn i_frames_count_as_judged_only_if_another_playlist_lists_their_segments() {
    let (desk, playlist) = bench();
    let tag = r#"#EXT-X-KEY:METHOD=SAMPLE-AES,URI="k""#;
    let i_frames = playlist(&format!("{tag}\n#EXT-X-I-FRAMES-ONLY"));
    desk.write("v.m3u8", playlist(tag));
    desk.write(
        "m.m3u8",
        "#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=1\nv.m3u8\n#EXT-X-I-FRAME-STREAM-INF:URI=\"i.m3u8\"",
    );
    desk.write("i.m3u8", &i_frames);
    desk.check("m.m3u8 --strict", 0);
    desk.ok("scramcheck descramble --key $KID:$KEY m.m3u8 out");

    desk.write("trick.mp4", desk.read("v.mp4"));
    desk.write("i.m3u8", i_frames.replace("v.mp4", "trick.mp4"));
    assert_has(&desk.check("m.m3u8", 3)["incomplete"], "no other playlist lists");
    assert!(desk.descramble_refusal("m.m3u8 other").contains("no other playlist lists"));
}

#[test]
fn a_live_copy_need_not_have_the_initialization_segment_of_media_that_has_expired() {
    let (desk, playlist) = bench();
    let ended = playlist(r#"#EXT-X-KEY:METHOD=SAMPLE-AES,URI="k""#);
    let expired = "#EXT-X-MAP:URI=\"gone.mp4\"\n#EXTINF:0.48,\ngone.m4s\n#EXT-X-MAP";
    let ended = ended.replace("#EXT-X-MAP", expired);
    desk.write("live.m3u8", ended.replace("#EXT-X-ENDLIST\n", ""));
    assert!(ids_with(&desk.check("live.m3u8", 3), "fail").is_empty());
    desk.write("ended.m3u8", ended);
    assert_eq!(ids_with(&desk.check("ended.m3u8", 1), "fail"), ["cenc/hls/segments"]);
}
