//! An LZMA decoder, built on its own into a module of a few kilobytes that unpacks the real one.
//!
//! The browser could undo gzip, but LZMA leaves the module a fifth smaller. A general decoder would
//! take much of that saving back, and one in JavaScript spends a third of the first picture's budget.

#![cfg_attr(target_arch = "wasm32", no_std)]

const HEADER_BYTES: usize = 13;
/// A probability of 1. Each entry of a model is the probability that its next bit is 0.
const CERTAIN: u32 = 2048;
/// The states below this one follow a literal; the rest follow a match.
const AFTER_MATCH: usize = 7;

// Where each model starts among the odds.
const IS_MATCH: usize = 0;
const IS_LONG: usize = IS_MATCH + (12 << 4);
const IS_REPEAT: usize = IS_LONG + (12 << 4);
const PAST_RANK: usize = IS_REPEAT + 12;
const LENGTHS: usize = PAST_RANK + 3 * 12;
const REPEAT_LENGTHS: usize = LENGTHS + 514;
const SLOTS: usize = REPEAT_LENGTHS + 514;
const NEAR: usize = SLOTS + (4 << 6);
const LOWEST: usize = NEAR + 128;
const LITERALS: usize = LOWEST + 16;

const BYTES: usize = 1 << 21;
const ODDS: usize = 1 << 14;

/// All the memory that it works in, as www/engine/lzma.ts lays it out. The sizes are powers of
/// two, so that an index is masked and nothing can panic.
#[repr(C)]
pub struct Space {
    input: [u8; BYTES],
    output: [u8; BYTES],
    odds: [u16; ODDS],
}

struct RangeDecoder<'a> {
    input: &'a [u8; BYTES],
    odds: &'a mut [u16; ODDS],
    next: usize,
    range: u32,
    code: u32,
}

impl RangeDecoder<'_> {
    /// It uses masks in place of branches, because compressed bits cannot be predicted.
    #[inline(always)]
    fn bit(&mut self, model: usize) -> usize {
        let probability = u32::from(self.odds[model % ODDS]);
        let split = (self.range >> 11) * probability;
        let bit = u32::from(self.code >= split);
        let if_one = bit.wrapping_neg();
        self.range = (self.range - split) & if_one | split & !if_one;
        self.code -= split & if_one;
        let raised = probability + ((CERTAIN - probability) >> 5 & !if_one);
        self.odds[model % ODDS] = (raised - (probability >> 5 & if_one)) as u16;
        self.refill();
        bit as usize
    }

    #[inline(always)]
    fn refill(&mut self) {
        if self.range >> 24 == 0 {
            self.range <<= 8;
            self.code = self.code << 8 | u32::from(self.input[self.next % BYTES]);
            self.next += 1;
        }
    }

    /// A number whose bits are each modelled on those before, highest bit first.
    #[inline(always)]
    fn tree(&mut self, model: usize, bits: usize) -> usize {
        let mut node = 1;
        while node < 1 << bits {
            node = 2 * node + self.bit(model + node);
        }
        node - (1 << bits)
    }

    /// How many of the bits that follow are 1, up to `most`, each with a model `stride` further on.
    #[inline(always)]
    fn ones(&mut self, model: usize, stride: usize, most: usize) -> usize {
        (0..most).take_while(|index| self.bit(model + index * stride) == 1).count()
    }

    /// After a match, a literal is modelled on the byte that would have come next, until they differ.
    #[inline(always)]
    fn literal(&mut self, model: usize, like: Option<u8>) -> u8 {
        let mut node = 1;
        if let Some(like) = like {
            for shift in (0..8).rev() {
                let expected = usize::from(like) >> shift & 1;
                node = 2 * node + self.bit(model + ((1 + expected) << 8) + node);
                if node & 1 != expected {
                    break;
                }
            }
        }
        while node < 256 {
            node = 2 * node + self.bit(model + node);
        }
        node as u8
    }

    /// The length of a match.
    #[inline(always)]
    fn length(&mut self, model: usize, phase: usize) -> usize {
        let class = self.ones(model, 1, 2);
        let (place, bits) = if class == 2 { (0, 8) } else { (phase << 3, 3) };
        2 + 8 * class + self.tree(model + 2 + 128 * class + place, bits)
    }

    /// How far back a match begins, less 1.
    #[inline(always)]
    fn distance(&mut self, length: usize) -> usize {
        let slot = self.tree(SLOTS + ((length - 2).min(3) << 6), 6);
        if slot < 4 {
            return slot;
        }
        let bits = slot / 2 - 1;
        let mut distance = (2 | slot & 1) << bits;
        let (model, modelled) =
            if slot < 14 { (NEAR + distance - slot, bits) } else { (LOWEST, 4) };
        for place in (modelled..bits).rev() {
            self.range >>= 1;
            let bit = u32::from(self.code >= self.range);
            self.code -= self.range & bit.wrapping_neg();
            distance += (bit as usize) << place;
            self.refill();
        }
        let mut node = 1;
        for place in 0..modelled {
            node = 2 * node + self.bit(model + node);
            distance += (node & 1) << place;
        }
        distance
    }
}

/// Unpacks the .lzma file in `input`, which holds `size` bytes, into `output`.
#[unsafe(no_mangle)] // The module's only function, so that its name clashes with nothing.
pub extern "C" fn unpack(space: &mut Space, size: usize) {
    let Space { input, output, odds } = space;
    let settings = usize::from(input[0]);
    let (context_bits, position_bits) = (settings % 9, settings / 9 % 5);
    let phase_mask = (1 << (settings / 45)) - 1;
    odds.fill(CERTAIN as u16 / 2);
    let code = input[HEADER_BYTES + 1..][..4].iter().fold(0, |code, &b| code << 8 | u32::from(b));
    let mut decoder = RangeDecoder { input, odds, next: HEADER_BYTES + 5, range: u32::MAX, code };
    // The last four distances, latest first.
    let mut recent = [0; 4];
    let (mut state, mut at) = (0, 0_usize);

    while at < size {
        let (phase, after_literal) = (at & phase_mask, state < AFTER_MATCH);
        let back = |at: usize, distance: usize| at.wrapping_sub(distance + 1) % BYTES;
        if decoder.bit(IS_MATCH + (state << 4) + phase) == 0 {
            let context = if at == 0 { 0 } else { output[back(at, 0)] };
            let position = at & ((1 << position_bits) - 1);
            let model = (position << context_bits) + (usize::from(context) >> (8 - context_bits));
            let like = (!after_literal).then(|| output[back(at, recent[0])]);
            output[at % BYTES] = decoder.literal(LITERALS + 0x300 * model, like);
            at += 1;
            state = state.saturating_sub(if state < 10 { 3 } else { 6 });
            continue;
        }

        let repeats = decoder.bit(IS_REPEAT + state) == 1;
        let rank = if repeats { decoder.ones(PAST_RANK + state, 12, 3) } else { 3 };
        let long = rank > 0 || decoder.bit(IS_LONG + (state << 4) + phase) == 1;
        let lengths = if repeats { REPEAT_LENGTHS } else { LENGTHS };
        let length = if long { decoder.length(lengths, phase) } else { 1 };
        let distance = if repeats { recent[rank % 4] } else { decoder.distance(length) };
        for later in (1..4).rev().filter(|&later| later <= rank) {
            recent[later] = recent[later - 1];
        }
        recent[0] = distance;
        state = match after_literal {
            true => 7 + usize::from(repeats) + usize::from(!long),
            false => 10 + usize::from(repeats),
        };
        for _ in 0..length {
            output[at % BYTES] = output[back(at, distance)];
            at += 1;
        }
    }
}

#[cfg(target_arch = "wasm32")]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}
