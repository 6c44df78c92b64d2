//! The allocator. It grows the memory by an eighth at a time, since V8 may answer each growth of a large memory
//! with a full garbage collection, and the standard allocator grows by 64 KB.

use std::alloc::Layout;
use std::arch::wasm32::{memory_grow, memory_size};
use std::ptr::NonNull;

use talc::base::Talc;
use talc::base::binning::Binning;
use talc::cell::TalcSyncCell;
use talc::source::Source;
use talc::wasm::WasmBinning;

const PAGE: usize = 1 << 16;

#[global_allocator]
static HEAP: TalcSyncCell<Growth, WasmBinning> = TalcSyncCell::new_wasm(Growth { end: None });

#[derive(Debug)]
struct Growth {
    /// Of the heap, once there is one.
    end: Option<NonNull<u8>>,
}

// SAFETY: `acquire` allocates nothing.
unsafe impl Source for Growth {
    fn acquire<B: Binning>(talc: &mut Talc<Self, B>, layout: Layout) -> Result<(), ()> {
        // The spare page holds the allocator's own records.
        let needed = (layout.size() + layout.align()).div_ceil(PAGE) + 1;
        let grow = |pages| Some((memory_grow(0, pages), pages)).filter(|&(first, _)| first != usize::MAX);
        let (first, pages) = grow(needed.max(memory_size(0) / 8)).or_else(|| grow(needed)).ok_or(())?;
        let (start, bytes) = ((first * PAGE) as *mut u8, pages * PAGE);
        // SAFETY: nothing else has these new pages, and `end` is what `claim` or `extend` last gave.
        talc.source.end = unsafe {
            match talc.source.end {
                Some(end) if end.as_ptr() == start => Some(talc.extend(end, start.wrapping_add(bytes))),
                _ => talc.claim(start, bytes),
            }
        };
        Ok(())
    }
}
