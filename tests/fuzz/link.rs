//! Feeds the link decoder fragments, and DEFLATE streams in sound wrapping. It may not panic, hang or pass its limit.
#![no_main]

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

#[path = "../../src/wasm/link.rs"]
mod link;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for fragment in
        [String::from_utf8_lossy(bytes).into_owned(), format!("v1={}", URL_SAFE_NO_PAD.encode(bytes))]
    {
        if let Ok(json) = link::unpack(&fragment) {
            assert!(json.len() <= link::MAX_JSON_BYTES);
        }
    }
});
