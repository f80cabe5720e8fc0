// Lists the elements that extend a semiregular group by a prime, one image at a time.

import { range } from "@algebraic-designs/core/internal";
import type { Group } from "../chains/group.js";
import type { Effort } from "../chains/random.js";
import { compose, invert, type Permutation } from "../permutations/permutation.js";
import { Frame, Stabilisers } from "./frames.js";
import { imageByPower, type Semiregular } from "./semiregular.js";

/** A semiregular group, with the stabilisers of a group that normalises it. */
export interface Normalised {
  readonly subgroup: Semiregular;
  readonly normaliser: Stabilisers;
}

/**
 * The members g of the normaliser of M whose pth power is in M, and that fix no orbit of H ≥ M. Each
 * coset gM is met at least once up to conjugacy in the normaliser of H, which must normalise M too.
 */
export function* extensions(M: Normalised, H: Normalised, p: number): Generator<Permutation> {
  const { degree, base, top, effort } = M.normaliser;
  const [from, to] = [new Frame(M.normaliser), new Frame(M.normaliser)];
  // What fixes all the points so far conjugates one choice of the next image to another.
  const symmetry = new Frame(H.normaliser);
  const orbits = M.subgroup.least;
  const powers = M.subgroup.elementsFrom(0);

  const { least } = H.subgroup;

  const hasPowerInM = (g: Permutation): boolean => {
    const power = powers[imageByPower(g, p, 0)];
    return base.every((x) => power?.[x] === imageByPower(g, p, x));
  };

  /** Whether the images so far force some point to stay in its orbit. */
  const fixesAnOrbit = (settled: Int16Array): boolean => {
    for (let y = 0; y < degree; y++) {
      const x = settled[to.image(y)];
      if (x >= 0 && least[x] === least[y]) return true;
    }
    return false;
  };

  /** The normaliser's orbits take turns, so that a dead end in any of them shows early. */
  const startAfter = (start: number): number => {
    const open = range(degree).filter((x) => !from.fixes(x));
    const next = open.find((x) => top.least[x] > top.least[start]);
    return next ?? open[0];
  };

  /** Chooses the image of x, which is `steps` images on from `start`. The first cycle sets `power`. */
  function* follow(
    start: number,
    x: number,
    steps: number,
    power?: Permutation,
  ): Generator<Permutation> {
    const [fromDepth, toDepth, symmetryDepth] = [from.depth, to.depth, symmetry.depth];
    const wanted = from.push(x);
    symmetry.push(x);
    const depth = symmetry.depth;
    const tried = new Uint8Array(degree);
    const closes = steps === p - 1;
    const settled = from.settled();
    const images = range(degree).filter(
      (y) =>
        (closes && power ? y === power[start] : closes === (orbits[y] === orbits[start])) &&
        least[y] !== least[x] &&
        to.orbitOf(y) === wanted,
    );
    // A short orbit tends to a large normaliser, and so to a regular group soon.
    const lengthAt = (y: number): number => symmetry.group.lengths[symmetry.orbitOf(y)];
    for (const y of images.sort((a, b) => lengthAt(a) - lengthAt(b))) {
      if (tried[symmetry.orbitOf(y)]) continue;
      // The first image also chooses a member of the coset.
      const twins = steps > 0 || power ? [y] : M.subgroup.elements.map((m) => m[y]);
      for (const twin of twins) tried[symmetry.orbitOf(twin)] = 1;
      to.push(y);
      effort.spend(degree * (toDepth + 2));
      if (fixesAnOrbit(settled)) {
        to.backTo(toDepth);
        continue;
      }
      symmetry.push(y);
      if (from.group.isTrivial) {
        const g = compose(from.member(), invert(to.member()));
        if (hasPowerInM(g)) yield g;
      } else if (closes) {
        const next = startAfter(start);
        yield* follow(next, next, 0, power ?? powers[y]);
      } else {
        yield* follow(start, y, steps + 1, power);
      }
      to.backTo(toDepth);
      symmetry.backTo(depth);
    }
    from.backTo(fromDepth);
    symmetry.backTo(symmetryDepth);
  }

  yield* follow(0, 0, 0);
}

/** Elements that extend H by one of some primes, at least one for each class. */
export function* primeExtensions(
  H: Semiregular,
  normaliser: Group,
  primes: readonly number[],
  effort: Effort,
): Generator<Permutation> {
  const M = { subgroup: H, normaliser: new Stabilisers(normaliser, effort) };
  const room = normaliser.order / BigInt(H.elements.length);
  // The least normal subgroups tend to belong to the largest primes.
  for (const p of [...primes].reverse()) {
    if (room % BigInt(p) === 0n) yield* extensions(M, M, p);
  }
}
