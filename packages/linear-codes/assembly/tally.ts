// Counts the weights in cosets of a subspace that is listed. A subspace holds the negative of each
// of its vectors, so the weights in v + S are the distances from v to S.
import { add, distance, GENERAL, QUATERNARY_64, shape, size, TERNARY_64 } from "./planes";

function tally(form: i32, list: usize, end: usize, vector: usize, counts: usize): void {
  const step: usize = form === GENERAL ? size : 16;
  const x = load<u64>(vector);
  const y = load<u64>(vector, 8);
  for (let other = list; other < end; other += step) {
    const count = counts + 4 * inline.always(distance(form, vector, x, y, other));
    store<u32>(count, load<u32>(count) + 1);
  }
}

/** Moves `vector` through the span over GF(p) of some `moves`, by the modular Gray code. */
export function tallyCosets(
  list: usize,
  count: usize,
  vector: usize,
  moves: usize,
  cosets: u32,
  p: u32,
  counts: usize,
): void {
  const end = list + count * size;
  for (let step: u32 = 1; ; step++) {
    if (shape === TERNARY_64 || shape === QUATERNARY_64) {
      inline.always(tally(TERNARY_64, list, end, vector, counts));
    } else inline.always(tally(GENERAL, list, end, vector, counts));
    if (step === cosets) return;
    let move = moves;
    for (let rest = step; rest % p === 0; rest /= p) move += size;
    add(vector, vector, move);
  }
}
