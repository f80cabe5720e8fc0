import { designError, requireList, type Verdict } from "@algebraic-designs/core";
import { ascending, range } from "@algebraic-designs/core/internal";
import { adopt, requireElements } from "../adopt.js";
import type { GroupLike } from "../group.js";
import type { TableGroup } from "../table-group.js";

export interface Homomorphism {
  /** The image of each element of the source. */
  readonly map: number[];
  readonly kernel: number[];
  readonly image: number[];
}

/**
 * Extends `generators[i] ↦ images[i]` over the subgroup generated, writing into `map`, which is −1
 * elsewhere. Returns that subgroup's elements, or nothing if no homomorphism has these images.
 */
export function extendMap(
  source: TableGroup,
  target: TableGroup,
  generators: readonly number[],
  images: readonly number[],
  map: Int32Array,
): number[] | undefined {
  const [sourceTable, targetTable] = [source.table, target.table];
  map.fill(-1);
  map[0] = 0;
  const reached = [0];
  for (let j = 0; j < reached.length; j++) {
    const from = reached[j];
    const to = map[from];
    for (let i = 0; i < generators.length; i++) {
      const product = sourceTable[generators[i] * source.order + from];
      const image = targetTable[images[i] * target.order + to];
      if (map[product] < 0) reached.push(product);
      else if (map[product] !== image) return undefined;
      map[product] = image;
    }
  }
  return reached;
}

/**
 * The homomorphism that takes each of `generators` to its entry in `images`.
 * Throws `invalid-input` if there is none.
 *
 * @category Everyday
 * @example homomorphism(cyclicGroup(6), cyclicGroup(3), [1], [1]).kernel // => [0, 3]
 */
export function homomorphism(
  source: GroupLike,
  target: GroupLike,
  generators: ArrayLike<number>,
  images: ArrayLike<number>,
): Homomorphism {
  const [G, H] = [adopt(source), adopt(target)];
  const from = requireElements(G, generators, "the generators");
  requireList(images, "the images", from.length);
  const to = requireElements(H, images, "the images");
  const map = new Int32Array(G.order);
  const reached = extendMap(G, H, from, to, map);
  if (!reached) {
    throw designError("invalid-input", `no homomorphism takes [${from}] to [${to}]`);
  }
  if (reached.length < G.order) {
    const message = `expected generators of the source; these generate ${reached.length} of its ${G.order} elements`;
    throw designError("invalid-input", message);
  }
  const kernel = range(G.order).filter((a) => map[a] === 0);
  return { map: Array.from(map), kernel, image: [...new Set(map)].sort(ascending) };
}

/**
 * Checks every product. The counterexample is a pair whose product the map does not respect.
 *
 * @category Evidence
 */
export function verifyHomomorphism(
  source: GroupLike,
  target: GroupLike,
  map: ArrayLike<number>,
): Verdict<number[]> {
  const [G, H] = [adopt(source), adopt(target)];
  requireList(map, "the map", G.order);
  const f = requireElements(H, map, "the map");
  for (let a = 0; a < G.order; a++) {
    for (let b = 0; b < G.order; b++) {
      const [actual, expected] = [f[G.multiply(a, b)], H.multiply(f[a], f[b])];
      if (actual === expected) continue;
      const reason = `f(${a}·${b}) is ${actual}, but f(${a})·f(${b}) is ${expected}`;
      return { valid: false, reason, counterexample: [a, b] };
    }
  }
  return { valid: true };
}

/**
 * Checks that a map is a bijective homomorphism. The counterexample is a pair whose product it does
 * not respect, a pair with one image, or a single element of the target that it misses.
 *
 * @category Evidence
 */
export function verifyIsomorphism(
  source: GroupLike,
  target: GroupLike,
  map: ArrayLike<number>,
): Verdict<number[]> {
  const verdict = verifyHomomorphism(source, target, map);
  if (!verdict.valid) return verdict;
  const f = Array.from(map, Number);
  const collapsed = f.lastIndexOf(0);
  if (collapsed > 0) {
    const reason = `both 0 and ${collapsed} go to the identity`;
    return { valid: false, reason, counterexample: [0, collapsed] };
  }
  const { order } = adopt(target);
  if (f.length === order) return verdict;
  const missed = range(order).findIndex((b) => !f.includes(b));
  return { valid: false, reason: `no element goes to ${missed}`, counterexample: [missed] };
}
