// Finds the pairs of vectors, one from each of two lists, that agree on a mask and are close.
// One list is sorted into buckets by a hash of its entries on the mask. A bucket is two addresses,
// its start and its present end, so it can be filled bit by bit. A mask is laid out as a vector,
// with all its planes alike.
import {
  add,
  BINARY_64,
  BINARY_128,
  differences,
  distance,
  GENERAL,
  QUATERNARY_64,
  runSize,
  shape,
  size,
  TERNARY_64,
} from "./planes";

const GOLDEN: u64 = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;

let buckets: usize = 0;
let shift: u64 = 0;
let masks: usize = 0;
let mask: usize = 0;
let sorted: usize = 0;
/** For each vector in `sorted`, its place in the list that it came from. */
let origins: usize = 0;

function stir(hash: u64, word: u64): u64 {
  return (rotl(hash, 32) + word) * GOLDEN;
}

function bucketOf(vector: usize): usize {
  let hash: u64 = 0;
  for (let at: usize = 0; at < size; at += 8) {
    hash = stir(hash, load<u64>(vector + at) & load<u64>(mask + at));
  }
  return buckets + 8 * <usize>(hash >> shift);
}

/** Makes 2^bits empty buckets, with room for the list, for mask number `index`. */
export function clearBuckets(
  list: usize,
  count: usize,
  allMasks: usize,
  index: usize,
  table: usize,
  bits: u32,
  room: usize,
): void {
  masks = allMasks;
  mask = allMasks + index * size;
  buckets = table;
  shift = 64 - bits;
  sorted = room;
  origins = room + count * size;
  memory.fill(buckets, 0, 8 << bits);
  for (let i: usize = 0; i < count; i++) {
    const bucket = inline.always(bucketOf(list + i * size));
    store<u32>(bucket, load<u32>(bucket) + <u32>size);
  }
  for (let bucket = buckets, start = <u32>sorted; bucket < buckets + (8 << bits); bucket += 8) {
    const length = load<u32>(bucket);
    store<u32>(bucket, start);
    store<u32>(bucket, start, 4);
    start += length;
  }
}

export function fillBuckets(list: usize, from: usize, to: usize): void {
  for (let i = from; i < to; i++) {
    const vector = list + i * size;
    const bucket = inline.always(bucketOf(vector));
    const end = <usize>load<u32>(bucket, 4);
    for (let at: usize = 0; at < size; at += 8) store<u64>(end + at, load<u64>(vector + at));
    store<u32>(origins + 4 * ((end - sorted) / size), <u32>i);
    store<u32>(bucket, <u32>(end + size), 4);
  }
}

/** A pair is reported under the first mask on which it agrees, and so only once. */
function agreesFirstHere(a: usize, b: usize): bool {
  for (let other = masks; other <= mask; other += size) {
    let differ: u64 = 0;
    for (let at: usize = 0; at < size; at += runSize) {
      differ |= differences(a + at, b + at) & load<u64>(other + at);
    }
    if (differ === 0) return other === mask;
  }
  return false;
}

/** The place in `sorted` that `scan` stopped at. */
let found: usize = 0;

/** The first vector of the list, from `start` on, whose bucket has a vector within the distances. */
function scan(form: i32, start: usize, end: usize, offset: usize, least: u32, span: u32): usize {
  const step: usize = form === GENERAL ? size : form === BINARY_64 ? 8 : 16;
  const sum = offset + step;
  const offsetX = load<u64>(offset);
  const offsetY = load<u64>(offset, 8);
  const maskX = load<u64>(mask);
  const maskY = load<u64>(mask, 8);
  const table = buckets;
  const drop = shift;
  for (let vector = start; vector < end; vector += step) {
    let x = load<u64>(vector);
    let y = load<u64>(vector, 8);
    let bucket: usize;
    if (form === GENERAL) {
      add(sum, vector, offset);
      bucket = bucketOf(sum);
    } else {
      if (form === TERNARY_64) {
        const differ = (x | offsetY) ^ (y | offsetX);
        const ones = (y | offsetY) ^ differ;
        y = (x | offsetX) ^ differ;
        x = ones;
      } else {
        x ^= offsetX;
        y ^= offsetY;
      }
      let hash = (x & maskX) * GOLDEN;
      if (form !== BINARY_64) hash = inline.always(stir(hash, y & maskY));
      bucket = table + 8 * <usize>(hash >> drop);
    }
    const last = <usize>load<u32>(bucket, 4);
    for (let other = <usize>load<u32>(bucket); other < last; other += step) {
      if (inline.always(distance(form, sum, x, y, other)) - least > span) continue;
      found = other;
      return vector;
    }
  }
  return end;
}

function scanAny(start: usize, end: usize, offset: usize, least: u32, span: u32): usize {
  if (shape === BINARY_64) return inline.always(scan(BINARY_64, start, end, offset, least, span));
  if (shape === BINARY_128) return inline.always(scan(BINARY_128, start, end, offset, least, span));
  if (shape === TERNARY_64) return inline.always(scan(TERNARY_64, start, end, offset, least, span));
  if (shape === QUATERNARY_64)
    return inline.always(scan(QUATERNARY_64, start, end, offset, least, span));
  return inline.always(scan(GENERAL, start, end, offset, least, span));
}

/**
 * Adds `offset` to the vectors `from` … `to` − 1 of a list, and returns the place of the first sum
 * that has partners in the buckets at a distance from `least` to `most`, or else `to`. At `hits` it
 * writes their number, and then the origin and distance of each. The vector after `offset` is scratch.
 */
export function probe(
  list: usize,
  from: usize,
  to: usize,
  offset: usize,
  least: u32,
  most: u32,
  hits: usize,
): usize {
  const end = list + to * size;
  const sum = offset + size;
  for (let vector = list + from * size; vector < end; vector += size) {
    vector = scanAny(vector, end, offset, least, most - least);
    if (vector === end) break;
    add(sum, vector, offset);
    let count: u32 = 0;
    const last = <usize>load<u32>(bucketOf(sum), 4);
    for (let other = found; other < last; other += size) {
      const apart = distance(GENERAL, sum, 0, 0, other);
      if (apart < least || apart > most || !agreesFirstHere(sum, other)) continue;
      store<u32>(hits + 8 * count, load<u32>(origins + 4 * ((other - sorted) / size)), 4);
      store<u32>(hits + 8 * count++, apart, 8);
    }
    store<u32>(hits, count);
    if (count > 0) return (vector - list) / size;
  }
  return to;
}
