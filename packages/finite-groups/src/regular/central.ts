// The few extensions that a regular group needs, when a p-group with little room is left above it.
//
// Let a regular group R lie in P, and let H < R be normal in P, with a p-group P/H. A normal subgroup
// B of P with |B : H| > |P : R| meets R in more than H. So it holds a coset gH of order p that is
// central in R/H, and the centraliser of that coset in P is transitive.
import { keyOf } from "../arithmetic.js";
import type { Effort } from "../chains/random.js";
import { compose, invert, type Permutation } from "../permutations/permutation.js";
import type { Stabilisers } from "./frames.js";
import { imageByPower, type Semiregular } from "./semiregular.js";

/**
 * A member of a group that is central and of order p modulo a normal subgroup of p-power index.
 * Powers and commutators lead down a central series to it.
 */
export function centralModulo(
  isInside: (g: Permutation) => boolean,
  generators: readonly Permutation[],
  p: number,
  effort: Effort,
): Permutation {
  function descend(g: Permutation): Permutation {
    effort.spend(g.length * (p + generators.length));
    const power = g.map((_, x) => imageByPower(g, p, x));
    if (!isInside(power)) return descend(power);
    for (const s of generators) {
      const commutator = compose(invert(compose(s, g)), compose(g, s));
      if (!isInside(commutator)) return descend(commutator);
    }
    return g;
  }
  return descend(generators.find((g) => !isInside(g)) as Permutation);
}

/** One member of each class of such cosets, in one B with |B : H| > `index`. */
export function* centralExtensions(
  H: Semiregular,
  P: Stabilisers,
  p: number,
  index: number,
): Generator<Permutation> {
  const { degree, base, effort, top } = P;
  // A coset is named by the member that takes 0 to the least point of an orbit of H.
  const toLeast: Permutation[] = [];
  for (const h of H.elements) {
    for (let x = 0; x < degree; x++) if (H.least[h[x]] === h[x]) toLeast[x] = h;
  }
  const nameOf = (image: (x: number) => number): string => {
    const h = toLeast[image(0)];
    return keyOf(base.map((x) => h[image(x)]));
  };
  const cosets = [H.elements[0]];
  const numbers = new Map([[nameOf((x) => x), 0]]);
  const isInside = (g: Permutation): boolean => numbers.has(nameOf((x) => g[x]));

  while (cosets.length <= index) {
    const central = centralModulo(isInside, top.generators, p, effort);
    for (let i = 0, count = cosets.length * (p - 1); i < count; i++) {
      const g = compose(cosets[i], central);
      numbers.set(
        nameOf((x) => g[x]),
        cosets.push(g) - 1,
      );
      effort.spend(degree);
    }
  }

  const isCandidate = (g: Permutation): boolean =>
    g.every((y, x) => H.least[x] !== H.least[y]) &&
    numbers.get(nameOf((x) => imageByPower(g, p, x))) === 0;
  const classOf = (i: number, generators: readonly Permutation[]): Set<number> => {
    const [members, inverses] = [new Set([i]), generators.map(invert)];
    for (const member of members) {
      const g = cosets[member];
      effort.spend(generators.length * base.length);
      for (const [j, s] of generators.entries()) {
        members.add(numbers.get(nameOf((x) => s[g[inverses[j][x]]])) as number);
      }
    }
    return members;
  };
  const done = new Uint8Array(cosets.length);
  const origins = [...new Set(top.least)];
  for (const [i, g] of cosets.entries()) {
    if (done[i] || !isCandidate(g)) continue;
    const members = classOf(i, top.generators);
    for (const member of members) done[member] = 1;
    // The centraliser is transitive exactly if the stabiliser of a point is transitive on the class.
    if (origins.every((x) => classOf(i, top.fixing(x).generators).size === members.size)) yield g;
  }
}
