// The action of a group on sets of points.
import { designError } from "@algebraic-designs/core";
import { requireAtMost } from "@algebraic-designs/core/internal";
import { keyOf } from "../arithmetic.js";
import { MAX_DEGREE } from "../basics/limits.js";
import type { Group } from "../chains/group.js";
import type { Effort } from "../chains/random.js";
import { applyTo, type Permutation } from "../permutations/permutation.js";

/** The sets and then their other images, each in increasing order, and how a member permutes them. */
export function orbitsOfSets(
  { generators }: Group,
  sets: readonly number[][],
  effort: Effort,
): { domain: Uint16Array[]; imageOf: (g: Permutation) => Permutation } {
  const domain: Uint16Array[] = [];
  const indices = new Map<string, number>();
  const tooMany = `an action is limited to ${MAX_DEGREE} sets; these sets have more images`;
  function indexOf(set: Uint16Array): number {
    const key = keyOf(set.sort());
    effort.spend(16 * set.length + 16);
    if (!indices.has(key)) indices.set(key, domain.push(set) - 1);
    requireAtMost(domain.length, MAX_DEGREE, tooMany);
    return indices.get(key) as number;
  }
  for (const [i, set] of sets.entries()) {
    const first = indexOf(Uint16Array.from(set));
    if (first < i)
      throw designError("invalid-input", `the sets must differ; set ${i} is set ${first} again`);
  }
  for (const set of domain) for (const g of generators) indexOf(applyTo(set.slice(), g));
  return {
    domain,
    imageOf: (g) =>
      Uint16Array.from(
        domain,
        (set) => indices.get(keyOf(applyTo(set.slice(), g).sort())) as number,
      ),
  };
}
