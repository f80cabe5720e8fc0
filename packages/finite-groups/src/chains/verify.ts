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
  areEqual,
  closeOrbit,
  identityPermutation,
  invert,
  movedOrbits,
  type Permutation,
} from "../permutations/permutation.js";
import { stabiliserIn } from "./base-change.js";
import { equivariantMap, withImages } from "./blocks.js";
import type { Chain } from "./chain.js";
import type { Effort } from "./random.js";
import { along, type Path, Suborbits, type Word } from "./suborbits.js";
import type { Tree } from "./tree.js";

const SMALL = 4n;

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
    // The points before this one are back in place, and stay there.
    if (images[l] !== watched[l]) levels[l].divide(l < 32 ? images : images.subarray(l), images[l]);
  }
  return areEqual(images, watched);
}

/**
 * Whether the stabiliser of the root is trivial. It fixes y exactly if some equivariant map takes the
 * root to y. Once it fixes the whole orbit it is normal, so one point decides each other orbit.
 */
function isRegular({ degree, root, orbit, generators }: Tree, effort: Effort): boolean {
  const maps: Permutation[] = [];
  const [reached, seen] = [[root], new Uint8Array(degree)];
  for (const y of [...orbit, ...movedOrbits(degree, generators).map(([first]) => first)]) {
    if (seen[y]) continue;
    const map = equivariantMap(generators, generators, root, y, effort);
    if (!map) return false;
    if (reached.length === orbit.length) continue;
    maps.push(withImages(degree, map));
    closeOrbit(reached, maps, seen);
  }
  return true;
}

/** Elements that all lie in H if, and only if, the level is complete. */
function* relations(level: Tree, H: Chain, effort: Effort): Generator<Word> {
  const { degree, root, orbit } = level;
  const inH = H.generators(effort);
  for (const h of inH) {
    const leaving = orbit.find((x) => !level.has(h[x]));
    // This one moves α, so it is the last.
    if (leaving !== undefined) yield (points) => applyTo(level.multiply(points, leaving), h);
  }

  if (inH.length === 0 && isRegular(level, effort)) return;

  const suborbits = new Suborbits(degree, inH);
  suborbits.open(root, along(identityPermutation(degree)));
  const stabiliserOf = (point: number): Permutation[] =>
    inH.every((h) => h[point] === point) ? inH : stabiliserIn(H, point, effort).generators(effort);
  const conjugates = (K: readonly Permutation[], { there, home }: Path): Word[] =>
    K.map((k) => (points) => home(applyTo(there(points), k)));

  // Only the generators that the orbit needs are checked everywhere. The rest are then members
  // if they pass at α.
  const needed = new Map<Permutation, Permutation[]>();
  const [reached, isReached] = [[root], new Uint8Array(degree)];
  for (const z of [...level.generators].reverse()) {
    if (reached.length === orbit.length) break;
    const inverse = invert(z);
    const K = stabiliserOf(inverse[root]);
    needed.set(z, K);
    closeOrbit(reached, [...needed.keys(), ...inH], isReached);
    yield* conjugates(K, along(inverse));
    if (!suborbits.seen[inverse[root]]) suborbits.open(inverse[root], along(inverse));
  }
  // A small H has too many orbits to multiply their paths out.
  const { order } = H;
  for (const point of orbit) {
    if (suborbits.seen[point]) continue;
    const u = order > SMALL && level.element(point);
    const path: Path = u
      ? along(u)
      : { there: (p) => level.multiply(p, point), home: (p) => level.divide(p, point) };
    const length = suborbits.open(point, path);
    if (length < order) yield* conjugates(stabiliserOf(point), path);
    if (u) suborbits.spread(length === 1 ? u : undefined);
  }

  for (const z of level.generators) if (!needed.has(z)) yield suborbits.schreier(root, z);
  for (const [z, K] of needed) {
    const seen = new Uint8Array(degree);
    for (const x of orbit) {
      if (seen[x]) continue;
      closeOrbit([x], K, seen);
      yield suborbits.schreier(x, z);
    }
  }
}
