// Proves a chain complete, from the last level up, by Sims's idea of sifting one Schreier generator
// for each orbit of a two-point stabiliser, and not one for each point.
//
// Let H be the proved group below a level with root α and orbit Δ. For one point γ of each H-orbit
// in Δ, take a word u from α to γ, and give the point γʰ the coset c(γʰ) = H·u·h. That is well
// defined if u·H_γ·u⁻¹ ≤ H, and then H permutes the cosets as it does the points. If each generator z
// of the level does so too, their union is a group, and H is the stabiliser of α in it.
// For β = α·z⁻¹ and K = H_β with z⁻¹Kz ≤ H, the equation c(δ)·z = c(δᶻ) passes from δ to its K-orbit.
import { range } from "@algebraic-designs/core/internal";
import {
  applyTo,
  closeOrbit,
  identityPermutation,
  invert,
  movedOrbits,
  type Permutation,
} from "../permutations/permutation.js";
import { stabiliserIn } from "./base-change.js";
import type { Chain } from "./chain.js";
import type { Effort } from "./random.js";
import { Tree } from "./tree.js";

/** An element, as what it does to a list of points in place. */
type Word = (points: Uint16Array) => Uint16Array;

/** An orbit of H, with the word from α to its root. */
interface Suborbit {
  readonly tree: Tree;
  readonly there: Word;
  readonly home: Word;
}

/**
 * A member of the group that the strong generators generate, which does not sift through the chain.
 * There is none exactly if the chain is complete. `base` is a base of some larger group.
 */
export function findGap(
  chain: Chain,
  effort: Effort,
  base: readonly number[] = range(chain.degree),
): Permutation | undefined {
  const moved = new Uint8Array(chain.degree);
  for (let l = chain.levels.length - 1; l >= 0; l--) {
    const [level, H] = [chain.levels[l], chain.from(l + 1)];
    for (const g of level.generators)
      for (let x = 0; x < g.length; x++) if (g[x] !== x) moved[x] = 1;
    const watched = new Uint16Array([...new Set([...H.base, ...base.filter((x) => moved[x])])]);
    const images = watched.slice();
    for (const word of relations(level, H, effort)) {
      images.set(watched);
      effort.spend(watched.length * (H.levels.length + 4));
      if (!siftsAway(H, word(images), watched)) return word(identityPermutation(chain.degree));
    }
  }
  return undefined;
}

/** Whether H has a member with these images of `watched`, which starts with its base. */
function siftsAway({ levels }: Chain, images: Uint16Array, watched: Uint16Array): boolean {
  for (let l = 0; l < levels.length; l++) {
    if (!levels[l].has(images[l])) return false;
    levels[l].divide(images, images[l]);
  }
  for (let i = 0; i < images.length; i++) if (images[i] !== watched[i]) return false;
  return true;
}

/** Elements that all lie in H if, and only if, the level is complete. */
function* relations(level: Tree, H: Chain, effort: Effort): Generator<Word> {
  const { degree, root, orbit } = level;
  const inH = H.generators();
  for (const h of inH) {
    const leaving = orbit.find((x) => !level.has(h[x]));
    // This one moves α, so it is the last.
    if (leaving !== undefined) yield (points) => applyTo(level.multiply(points, leaving), h);
  }

  const [only] = level.generators;
  if (inH.length === 0 && level.generators.length === 1) {
    // A cyclic group is regular on its longest cycle if the lengths of the others divide that.
    const other = movedOrbits(degree, [only]).some((cycle) => orbit.length % cycle.length > 0);
    if (!other) return;
  }

  const order = H.order;
  const suborbitOf = new Map<number, Suborbit>();
  const seen = new Uint8Array(degree);
  function open(point: number, there: Word, home: Word): number {
    const { length } = closeOrbit([point], inH, seen);
    const suborbit = { tree: new Tree(degree, point), there, home };
    for (let i = 0; suborbit.tree.orbit.length < length; i++)
      suborbit.tree.offer(inH[i % inH.length]);
    for (const x of suborbit.tree.orbit) suborbitOf.set(x, suborbit);
    return length;
  }
  const stabiliserOf = (point: number): Permutation[] =>
    inH.every((h) => h[point] === point) ? inH : stabiliserIn(H, point, effort).generators();
  function* conjugates(K: readonly Permutation[], there: Word, home: Word): Generator<Word> {
    for (const k of K) yield (points) => home(applyTo(there(points), k));
  }
  const by =
    (g: Permutation): Word =>
    (points) =>
      applyTo(points, g);

  // Only the generators that the orbit needs are checked everywhere. The rest are then members
  // if they pass at α.
  const needed: Permutation[] = [];
  const checks: [z: Permutation, K: Permutation[]][] = [];
  const [reached, isReached] = [[root], new Uint8Array(degree)];
  open(
    root,
    (points) => points,
    (points) => points,
  );
  for (const z of [...level.generators].reverse()) {
    if (reached.length === orbit.length) break;
    needed.push(z);
    closeOrbit(reached, [...needed, ...inH], isReached);
    const inverse = invert(z);
    const K = stabiliserOf(inverse[root]);
    if (!seen[inverse[root]]) open(inverse[root], by(inverse), by(z));
    yield* conjugates(K, by(inverse), by(z));
    checks.push([z, K]);
  }
  for (const point of orbit) {
    if (seen[point]) continue;
    const there: Word = (points) => level.multiply(points, point);
    const home: Word = (points) => level.divide(points, point);
    if (open(point, there, home) < order) yield* conjugates(stabiliserOf(point), there, home);
  }

  const schreier =
    (x: number, z: Permutation): Word =>
    (points) => {
      const [from, to] = [suborbitOf.get(x), suborbitOf.get(z[x])] as Suborbit[];
      return to.home(to.tree.divide(applyTo(from.tree.multiply(from.there(points), x), z), z[x]));
    };
  for (const z of level.generators) if (!needed.includes(z)) yield schreier(root, z);
  for (const [z, K] of checks) {
    seen.fill(0);
    for (const x of orbit) {
      if (seen[x]) continue;
      closeOrbit([x], K, seen);
      yield schreier(x, z);
    }
  }
}
