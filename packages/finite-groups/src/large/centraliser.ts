// Centralisers by backtrack search, with Sims's method.
//
// A node at depth l asks for a member of the l-th stabiliser that conjugates the given elements to
// some others. Such a member keeps that stabiliser's orbits, and so it keeps every colouring that
// comes from them along the elements' cycles. Colours are hashes: a collision only prunes less.
import { mix } from "@algebraic-designs/core/internal";
import { startingAt } from "../chains/base-change.js";
import { evenPart } from "../chains/giants.js";
import { Group } from "../chains/group.js";
import type { Effort } from "../chains/random.js";
import type { Tree } from "../chains/tree.js";
import {
  closeOrbit,
  commute,
  conjugate,
  identityPermutation,
  movedOrbits,
  type Permutation,
} from "../permutations/permutation.js";
import { simsMethod } from "../permutations/sims.js";
import { symmetricCentraliser } from "./centre.js";

const RADIX = 0x9e3779b1 | 0;

/** Gives each point a hash of the colours that it meets around its cycle, for each element in turn. */
function refine(colours: Int32Array, elements: readonly Permutation[], effort: Effort): void {
  const n = colours.length;
  effort.spend(4 * n * elements.length);
  for (const g of elements) {
    const seen = new Uint8Array(n);
    for (let start = 0; start < n; start++) {
      let [hash, power] = [0, 1];
      for (let x = start; !seen[x]; x = g[x]) {
        seen[x] = 1;
        hash = (Math.imul(hash, RADIX) + colours[x]) | 0;
        power = Math.imul(power, RADIX);
      }
      for (let x = start; seen[x] === 1; x = g[x]) {
        seen[x] = 2;
        const own = colours[x];
        colours[x] = mix(mix(own, power), hash);
        hash = (Math.imul(hash, RADIX) + Math.imul(own, 1 - power)) | 0;
      }
    }
  }
}

const checksum = (colours: Int32Array): number => colours.reduce((sum, c) => (sum + c) | 0, 0);

function cellSizes(colours: Int32Array): Map<number, number> {
  const sizes = new Map<number, number>();
  for (const colour of colours) sizes.set(colour, (sizes.get(colour) ?? 0) + 1);
  return sizes;
}

interface Level {
  readonly tree: Tree;
  /** The colouring by the orbits of this level's group. */
  readonly orbits: Int32Array;
  readonly rounds: number;
  /** What that many rounds give for the given elements. */
  readonly colours: Int32Array;
  readonly checksum: number;
}

/** Chooses a base: forced points first, and then those whose images force the most. */
function levelsFor(G: Group, elements: readonly Permutation[], effort: Effort): Level[] {
  const { degree } = G;
  const forces = new Uint16Array(degree).fill(1);
  for (const orbit of movedOrbits(degree, elements))
    for (const x of orbit) forces[x] = orbit.length;
  const levels: Level[] = [];
  for (let chain = G.chain(effort); chain.levels.length > 0; chain = chain.from(1)) {
    const moved = movedOrbits(degree, chain.strongGenerators);
    const orbits = new Int32Array(degree).map((_, x) => mix(1, x));
    for (const orbit of moved) for (const x of orbit) orbits[x] = orbits[orbit[0]];
    const colours = orbits.slice();
    let sizes = new Map<number, number>();
    let rounds = 0;
    for (let before = -1; sizes.size > before && (rounds === 0 || elements.length > 1); rounds++) {
      before = sizes.size;
      refine(colours, elements, effort);
      sizes = cellSizes(colours);
    }
    const cost = (x: number): number => Math.log(sizes.get(colours[x]) as number) / forces[x];
    let point = chain.levels[0].root;
    for (const x of moved.flat()) if (cost(x) < cost(point)) point = x;
    chain = startingAt(chain, point, effort);
    levels.push({ tree: chain.levels[0], orbits, rounds, colours, checksum: checksum(colours) });
  }
  return levels;
}

/** The members of G that commute with some permutations of its degree. */
export function centraliserIn(G: Group, given: readonly Permutation[], effort: Effort): Group {
  const { degree } = G;
  const elements = given.filter((x) => !G.generators.every((g) => commute(g, x)));
  if (elements.length === 0) return G;
  if (G.isGiant) {
    const whole = symmetricCentraliser(degree, G.orbits[0], elements, effort);
    return new Group(degree, G.isEven ? evenPart(whole) : whole);
  }
  const levels = levelsFor(G, elements, effort);
  /** The lengths of the centraliser's basic orbits, at the levels that are finished. */
  const lengths: number[] = [];
  const candidatesAt = ({ tree, colours: own }: Level, colours: Int32Array): number[] =>
    tree.orbit.filter((x) => colours[x] === own[tree.root]);

  /** A member of the group at `depth` that takes its root to `point`, and `elements` to `targets`. */
  function through(
    depth: number,
    point: number,
    targets: readonly Permutation[],
  ): Permutation | undefined {
    const { tree } = levels[depth];
    const back = tree.divide(identityPermutation(degree), point);
    const found = search(
      depth + 1,
      targets.map((target) => conjugate(target, back)),
    );
    return found && tree.multiply(found, point);
  }

  function search(depth: number, targets: readonly Permutation[]): Permutation | undefined {
    effort.spend(4 * degree);
    if (targets.every((target, i) => target.every((y, x) => y === elements[i][x]))) {
      return identityPermutation(degree);
    }
    const level = levels[depth];
    if (!level) return undefined;
    const colours = level.orbits.slice();
    for (let round = 0; round < level.rounds; round++) refine(colours, targets, effort);
    if (checksum(colours) !== level.checksum) return undefined;
    // The solutions are a coset of the centraliser, so if there is one, a whole orbit's worth of
    // candidates succeed.
    const candidates = candidatesAt(level, colours);
    for (let i = 0; i <= candidates.length - lengths[depth]; i++) {
      const found = through(depth, candidates[i], targets);
      if (found) return found;
    }
    return undefined;
  }

  const base = levels.map(({ tree }) => tree.root);
  const members: Permutation[] = [];
  const { order } = simsMethod<Permutation>(degree, base, (depth) => {
    if (depth + 1 < base.length) {
      lengths[depth + 1] = closeOrbit([base[depth + 1]], members, new Uint8Array(degree)).length;
    }
    return {
      candidates: candidatesAt(levels[depth], levels[depth].colours),
      find(point) {
        const found = through(depth, point, elements);
        if (found) members.push(found);
        return found;
      },
    };
  });
  return new Group(degree, { generators: members, order });
}
