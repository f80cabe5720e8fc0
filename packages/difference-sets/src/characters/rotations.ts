// An α in Z[ζ] is given by the traces of α·ζ⁻ᵃ. Multiplying by ζ rotates that list, and ζ ↦ ζᵗ permutes it.
import type { Vector } from "../lattices/sublattices.js";

/** The list whose entry a is entry t·a + shift of the given one. */
export function moved(list: Vector, t: number, shift = 0): Vector {
  const size = list.length;
  const image = new Float64Array(size);
  for (let a = 0; a < size; a++) image[a] = list[(t * a + shift) % size];
  return image;
}

/** Compares `moved(list, t, shift)` with `other`, in dictionary order. */
export function compareMoved(list: Vector, t: number, shift: number, other: Vector): number {
  const size = list.length;
  for (let a = 0; a < size; a++) {
    const difference = list[(t * a + shift) % size] - other[a];
    if (difference !== 0) return difference;
  }
  return 0;
}

export function greatestRotation(list: Vector): Vector {
  const peak = Math.max(...list);
  let best = moved(list, 1, list.indexOf(peak));
  for (let start = 0; start < list.length; start++) {
    if (list[start] === peak && compareMoved(list, 1, start, best) > 0)
      best = moved(list, 1, start);
  }
  return best;
}
