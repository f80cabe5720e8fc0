// Counts the weights in cosets of a binary code of dimension b, by the Walsh–Hadamard transform.
// If column j of the code is the vector gⱼ, and the coset's leader has the bit sⱼ there, the word
// with the message u has twice the weight n − Σ (−1)^(sⱼ + u·gⱼ). One transform of length 2ᵇ gives
// them all, at a cost for each word that does not grow with n.
//
// The low bits of u number the lanes of a vector, and the transform on them is looked up: column j
// adds the vector `patterns[states[j]]` to the spectrum at `slots[j]`. The lowest bit of a state is sⱼ.

function transform<Lane>(spectrum: usize, bytes: usize): void {
  const end = spectrum + bytes;
  let gap: usize = 16;
  for (; gap * 4 <= bytes; gap *= 4) {
    for (let block = spectrum; block < end; block += 4 * gap) {
      for (let at = block; at < block + gap; at += 16) {
        const a = v128.load(at);
        const b = v128.load(at + gap);
        const c = v128.load(at + 2 * gap);
        const d = v128.load(at + 3 * gap);
        const lowSum = v128.add<Lane>(a, b);
        const lowDifference = v128.sub<Lane>(a, b);
        const highSum = v128.add<Lane>(c, d);
        const highDifference = v128.sub<Lane>(c, d);
        v128.store(at, v128.add<Lane>(lowSum, highSum));
        v128.store(at + gap, v128.add<Lane>(lowDifference, highDifference));
        v128.store(at + 2 * gap, v128.sub<Lane>(lowSum, highSum));
        v128.store(at + 3 * gap, v128.sub<Lane>(lowDifference, highDifference));
      }
    }
  }
  if (gap === bytes) return;
  for (let at = spectrum; at < spectrum + gap; at += 16) {
    const a = v128.load(at);
    const b = v128.load(at + gap);
    v128.store(at, v128.add<Lane>(a, b));
    v128.store(at + gap, v128.sub<Lane>(a, b));
  }
}

/** The counts are at address 0. Doubled weights are even, so twice one is the address of a word. */
function count(doubled: usize): void {
  store<u32>(2 * doubled, load<u32>(2 * doubled) + 1);
}

/** Lanes of one byte are counted in pairs, which halves the work. */
function tally<Lane>(spectrum: usize, bytes: usize): void {
  for (let at = spectrum; at < spectrum + bytes; at += 16) {
    if (sizeof<Lane>() === 4) {
      inline.always(count(load<u32>(at)));
      inline.always(count(load<u32>(at, 4)));
      inline.always(count(load<u32>(at, 8)));
      inline.always(count(load<u32>(at, 12)));
    } else {
      inline.always(count(load<u16>(at)));
      inline.always(count(load<u16>(at, 2)));
      inline.always(count(load<u16>(at, 4)));
      inline.always(count(load<u16>(at, 6)));
      inline.always(count(load<u16>(at, 8)));
      inline.always(count(load<u16>(at, 10)));
      inline.always(count(load<u16>(at, 12)));
      inline.always(count(load<u16>(at, 14)));
    }
  }
}

function tallyCoset<Lane>(
  length: usize,
  slots: usize,
  states: usize,
  patterns: usize,
  spectrum: usize,
  bytes: usize,
): void {
  memory.fill(spectrum, 0, bytes);
  v128.store(spectrum, v128.splat<Lane>(<Lane>length));
  for (let j: usize = 0; j < length; j++) {
    const slot = <usize>load<u32>(slots + 4 * j);
    const pattern = v128.load(patterns + 16 * <usize>load<u8>(states + j));
    v128.store(slot, v128.sub<Lane>(v128.load(slot), pattern));
  }
  transform<Lane>(spectrum, bytes);
  tally<Lane>(spectrum, bytes);
}

/** Moves the leader through the span of `moves` in Gray's order. Each has a byte for a coordinate. */
export function tallySpectra(
  lane: u32,
  length: usize,
  slots: usize,
  states: usize,
  patterns: usize,
  spectrum: usize,
  bytes: usize,
  moves: usize,
  cosets: u32,
): void {
  const stride = (length + 15) & ~15;
  for (let step: u32 = 1; ; step++) {
    if (lane === 1) tallyCoset<i8>(length, slots, states, patterns, spectrum, bytes);
    else if (lane === 2) tallyCoset<i16>(length, slots, states, patterns, spectrum, bytes);
    else tallyCoset<i32>(length, slots, states, patterns, spectrum, bytes);
    if (step === cosets) return;
    const move = moves + stride * ctz(step);
    for (let j: usize = 0; j < stride; j += 16) {
      v128.store(states + j, v128.xor(v128.load(states + j), v128.load(move + j)));
    }
  }
}
