// Stabilisers of points, at the cost of a few sifts each.
import {
  applyTo,
  conjugate,
  identityPermutation,
  invert,
  type Permutation,
} from "../permutations/permutation.js";
import { Chain } from "./chain.js";
import { type Effort, productReplacement } from "./random.js";
import { Tree } from "./tree.js";

/** After fixing this many points, it is cheaper to build a new chain for the rest. */
const ONE_BY_ONE = 3;

/**
 * The stabiliser of a point in a complete chain, on the same base and from the last level up.
 * If H is the group below a level, the coset H·u(x) has a member that fixes the point exactly when
 * u(x)⁻¹ takes the point into its orbit under H.
 */
export function stabiliserIn(chain: Chain, point: number, effort: Effort): Chain {
  const { degree } = chain;
  const levels: Tree[] = [];
  const below: Permutation[] = [];
  let reach = new Tree(degree, point);
  for (let l = chain.levels.length - 1; l >= 0; l--) {
    const old = chain.levels[l];
    below.push(...old.generators);
    if (old.generators.every((g) => g[point] === point)) {
      levels.push(old);
      continue;
    }
    const tree = new Tree(degree, old.root);
    // The deepest words come first, since they are the nearest to random.
    for (let i = old.orbit.length - 1; i > 0; i--) {
      const x = old.orbit[i];
      if (tree.has(x)) continue;
      const y = old.preimage(point, x);
      if (reach.has(y)) tree.add(old.multiply(reach.multiply(identityPermutation(degree), y), x));
    }
    if (tree.orbit.length > 1) levels.push(tree);
    effort.spend(8 * degree);
    const length = (reach.orbit.length * old.orbit.length) / tree.orbit.length;
    if (length === reach.orbit.length || l === 0) continue;
    reach = new Tree(degree, point).fill(below, length);
  }
  return new Chain(degree, levels.reverse());
}

/** A complete chain of the same group, whose base starts at a point that the group moves. */
export function startingAt(chain: Chain, point: number, effort: Effort): Chain {
  if (chain.levels[0].root === point) return chain;
  const rest = stabiliserIn(chain, point, effort);
  const length = Number(chain.order / rest.order);
  const tree = new Tree(chain.degree, point);
  while (tree.orbit.length < length) tree.offer(chain.random(effort));
  return new Chain(chain.degree, [tree, ...rest.levels]);
}

/** A complete chain of the same group, whose base takes its points from `first` as long as it can. */
function rebuilt(old: Chain, first: ReadonlySet<number>, effort: Effort): Chain {
  const { degree, order, strongGenerators } = old;
  const chain = new Chain(degree);
  const any = (list: readonly Permutation[]): Permutation => list[effort.below(list.length)];
  while (chain.order < order) {
    chain.draw(() => old.random(effort), effort, first);
    // If those points are invariant their stabiliser is normal, and conjugates are cheap members of it.
    const below = chain.levels.flatMap((tree) => (first.has(tree.root) ? [] : tree.generators));
    if (below.length === 0 || chain.order === order) continue;
    const feed = (slot: Permutation): Permutation =>
      conjugate(applyTo(slot, any(below)), any(strongGenerators));
    const source = productReplacement(degree, feed, effort);
    while (chain.order < order && chain.draw(source, effort, first));
  }
  return chain;
}

/** The pointwise stabiliser of some points, and the trees of the levels that lead down to it. */
export function fixing(
  chain: Chain,
  points: readonly number[],
  effort: Effort,
): { above: Tree[]; rest: Chain } {
  const wanted = new Set(points);
  const above: Tree[] = [];
  let rest = chain;
  for (let i = 0; i < points.length && rest.levels.length > 0; ) {
    if (above.length === ONE_BY_ONE) {
      const { degree, levels } = rebuilt(rest, wanted, effort);
      above.push(...levels.filter((tree) => wanted.has(tree.root)));
      return { above, rest: new Chain(degree, levels.slice(above.length - ONE_BY_ONE)) };
    }
    const { root } = rest.levels[0];
    const point = wanted.has(root) ? root : points[i++];
    if (rest.levels.every((tree) => tree.generators.every((g) => g[point] === point))) continue;
    rest = startingAt(rest, point, effort);
    above.push(rest.levels[0]);
    rest = rest.from(1);
  }
  return { above, rest };
}

/** A member that does what `wanted` does on `points`, if there is one. `above` is from fixing them. */
export function memberLike(
  above: readonly Tree[],
  points: readonly number[],
  wanted: Permutation,
): Permutation | undefined {
  const inverse = identityPermutation(wanted.length);
  for (const tree of above) {
    const x = inverse[wanted[tree.root]];
    if (!tree.has(x)) return undefined;
    tree.divide(inverse, x);
  }
  return points.every((x) => inverse[wanted[x]] === x) ? invert(inverse) : undefined;
}
