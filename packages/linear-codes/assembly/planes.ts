// Vectors over GF(pᵐ) in bit planes. Each run of 64 coordinates takes `planes` words in a row: the
// bits of the first digit in base p, lowest first, then those of the next digit. Two entries differ
// just if some plane does, so a Hamming distance needs no arithmetic of the field.

let prime: u32 = 2;
/** The bytes that one digit of a run takes, one run, and one vector. */
let digitSize: usize = 8;
export let runSize: usize = 8;
export let size: usize = 8;

/** The layouts whose vectors fit in two registers have loops of their own. */
export const GENERAL = 0;
export const BINARY_64 = 1;
export const BINARY_128 = 2;
export const TERNARY_64 = 3;
export const QUATERNARY_64 = 4;
export let shape = GENERAL;

export function setLayout(p: u32, planes: u32, runs: u32): void {
  prime = p;
  digitSize = 8 * (32 - clz(p - 1));
  runSize = 8 * planes;
  size = runSize * runs;
  if (planes === 1) shape = runs <= 2 ? <i32>runs : GENERAL;
  else if (size === 16) shape = p === 3 ? TERNARY_64 : QUATERNARY_64;
  else shape = GENERAL;
}

/** A ripple adder, and then a subtraction of p wherever that does not borrow. */
function addDigits(sum: usize, a: usize, b: usize): void {
  let carry: u64 = 0;
  let borrow: u64 = 0;
  for (let at: usize = 0, bits = prime; at < digitSize; at += 8, bits >>= 1) {
    const x = load<u64>(a + at);
    const y = load<u64>(b + at);
    const plane = x ^ y ^ carry;
    carry = (x & y) | (carry & (x ^ y));
    borrow = bits & 1 ? ~plane | borrow : ~plane & borrow;
    store<u64>(sum + at, plane);
  }
  const overflows = carry | ~borrow;
  borrow = 0;
  for (let at: usize = 0, bits = prime; at < digitSize; at += 8, bits >>= 1) {
    const plane = load<u64>(sum + at);
    const taken = bits & 1 ? overflows : 0;
    store<u64>(sum + at, plane ^ taken ^ borrow);
    borrow = (~plane & (taken | borrow)) | (taken & borrow);
  }
}

/** The sum may take the place of either term. */
export function add(sum: usize, a: usize, b: usize): void {
  if (prime === 2) {
    for (let at: usize = 0; at < size; at += 8) {
      store<u64>(sum + at, load<u64>(a + at) ^ load<u64>(b + at));
    }
  } else if (prime === 3) {
    for (let at: usize = 0; at < size; at += 16) {
      const aOnes = load<u64>(a + at);
      const aTwos = load<u64>(a + at, 8);
      const bOnes = load<u64>(b + at);
      const bTwos = load<u64>(b + at, 8);
      const differ = (aOnes | bTwos) ^ (aTwos | bOnes);
      store<u64>(sum + at, (aTwos | bTwos) ^ differ);
      store<u64>(sum + at, (aOnes | bOnes) ^ differ, 8);
    }
  } else {
    for (let at: usize = 0; at < size; at += digitSize) addDigits(sum + at, a + at, b + at);
  }
}

export function addToAll(sums: usize, list: usize, count: usize, vector: usize): void {
  for (let at: usize = 0; at < count * size; at += size) add(sums + at, list + at, vector);
}

/** The coordinates of one run in which two vectors differ. */
export function differences(a: usize, b: usize): u64 {
  let differ: u64 = 0;
  for (let at: usize = 0; at < runSize; at += 8) differ |= load<u64>(a + at) ^ load<u64>(b + at);
  return differ;
}

/** The Hamming distance from `b` to the vector at `a`, whose first two words are x and y. */
export function distance(form: i32, a: usize, x: u64, y: u64, b: usize): u32 {
  if (form === BINARY_64) return <u32>popcnt(x ^ load<u64>(b));
  if (form === BINARY_128) return <u32>(popcnt(x ^ load<u64>(b)) + popcnt(y ^ load<u64>(b, 8)));
  if (form !== GENERAL) return <u32>popcnt((x ^ load<u64>(b)) | (y ^ load<u64>(b, 8)));
  const end = size;
  const step = runSize;
  let count: u64 = 0;
  if (step === 8) {
    for (let at: usize = 0; at < end; at += 8) {
      count += popcnt(load<u64>(a + at) ^ load<u64>(b + at));
    }
  } else {
    for (let at: usize = 0; at < end; at += step)
      count += popcnt(inline.always(differences(a + at, b + at)));
  }
  return <u32>count;
}
