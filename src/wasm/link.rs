//! The fragment of a link: `v1=`, then unpadded base64url of raw DEFLATE of UTF-8 JSON.
//!
//! Links outlive versions of the playground, so this format never changes; a new one takes a new number. The
//! browser's own compressor packs them. Unpacking, which meets strangers' bytes, is done here and fuzzed.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

/// A few kilobytes of DEFLATE can stand for megabytes, so unpacking stops here.
pub const MAX_JSON_BYTES: usize = 4 << 20;

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error(
        "This link is damaged or was cut short, so it cannot be opened. Ask for it again, and copy all of it."
    )]
    Damaged,
    #[error(
        "This link is from a newer version of the playground. Reload the page, or open it in a newer copy."
    )]
    Newer,
    #[error(
        "This link is too large to open: it unpacks to more than the limit of 4 MB. Ask for the problem as a file."
    )]
    TooLarge,
}

pub fn unpack(fragment: &str) -> Result<String, Fault> {
    let (version, payload) = fragment.split_once('=').ok_or(Fault::Damaged)?;
    match version.strip_prefix('v').and_then(|number| number.parse::<u32>().ok()) {
        Some(1) => {}
        Some(2..) => return Err(Fault::Newer),
        _ => return Err(Fault::Damaged),
    }
    // Other encoders pad, and a link at the end of a sentence takes its punctuation along.
    let payload = payload.trim_end_matches(['=', '.', ',', ')']);
    let packed = URL_SAFE_NO_PAD.decode(payload).map_err(|_| Fault::Damaged)?;
    let json = decompress_to_vec_with_limit(&packed, MAX_JSON_BYTES).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => Fault::TooLarge,
        _ => Fault::Damaged,
    })?;
    String::from_utf8(json).map_err(|_| Fault::Damaged)
}

#[cfg(test)]
mod tests {
    use super::*;

    const JSON: &str = r#"{"text":"domain {a, b}\n¬P(x, x) ∨ Q(x)\n"}"#;

    fn pack(json: &str) -> String {
        format!("v1={}", URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(json.as_bytes(), 1)))
    }

    #[test]
    fn what_is_packed_is_unpacked() {
        let fragment = pack(JSON);
        assert_eq!(unpack(&fragment).unwrap(), JSON);
        assert_eq!(unpack(&format!("{fragment}).")).unwrap(), JSON);
    }

    #[test]
    fn a_link_cut_anywhere_is_damaged() {
        let fragment = pack(JSON);
        for length in 0..fragment.len() {
            assert_eq!(unpack(&fragment[..length]), Err(Fault::Damaged), "cut to {length}");
        }
    }

    #[test]
    fn a_later_version_is_told_from_damage() {
        assert_eq!(unpack("v2=anything"), Err(Fault::Newer));
        assert_eq!(unpack("v0=AA"), Err(Fault::Damaged));
    }

    #[test]
    fn unpacking_stops_at_the_limit() {
        let largest = " ".repeat(MAX_JSON_BYTES);
        assert_eq!(unpack(&pack(&largest)).unwrap().len(), MAX_JSON_BYTES);
        assert_eq!(unpack(&pack(&(largest + " "))), Err(Fault::TooLarge));
    }
}
