// Centralisers by backtrack search, with Sims's method.
//
// A node at depth l asks for a member of the l-th stabiliser that conjugates the given elements to
// some others. Such a member keeps that stabiliser's orbits, and so it keeps every colouring that
// comes from them along the elements' cycles. Colours are hashes: a collision only prunes less.
import { mix } from "@algebraic-designs/core/internal";
import { stabiliserIn, startingAt } from "../chains/base-change.js";
import { Chain } from "../chains/chain.js";
import { evenPart } from "../chains/giants.js";
import { Group, type Part } from "../chains/group.js";
import type { Effort } from "../chains/random.js";
import { Tree } from "../chains/tree.js";
import {
  applyTo,
  areEqual,
  closeOrbit,
  commute,
  conjugate,
  identityPermutation,
  invert,
  movedOrbits,
  onPoints,
  type Permutation,
} from "../permutations/permutation.js";
import { simsMethod } from "../permutations/sims.js";
import { symmetricCentraliser } from "./centre.js";

const RADIX = -0x61c8864f;
/** Trying this many candidates costs less than a change of base. */
const FEW = 2;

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
    const cost = (x: number): number => Math.log(sizes.get(colours[x]) as number) / forces[x] ** 2;
    let point = chain.levels[0].root;
    let least = cost(point);
    for (const orbit of moved) {
      for (let i = 0; i < orbit.length && least > 0; i++) {
        if (colours[orbit[i]] === colours[orbit[i - 1]] || cost(orbit[i]) >= least) continue;
        [point, least] = [orbit[i], cost(orbit[i])];
      }
    }
    chain = startingAt(chain, point, effort);
    levels.push({ tree: chain.levels[0], orbits, rounds, colours, checksum: checksum(colours) });
  }
  return levels;
}

/** The members of G that commute with some permutations of its degree. */
export function centraliserIn(G: Group, given: readonly Permutation[], effort: Effort): Group {
  const { degree } = G;
  const elements = given.filter((x) => {
    effort.spend(degree * G.generators.length);
    return !G.generators.every((g) => commute(g, x));
  });
  if (elements.length === 0) return G;
  const keeps = ({ points }: Part): boolean => {
    const inside = new Set(points);
    return elements.every((g) => points.every((x) => inside.has(g[x])));
  };
  if (G.parts?.every(keeps)) {
    const parts = G.parts.map(({ points, group }) => ({
      points,
      group: centraliserIn(group, elements.map(onPoints(degree, points)), effort),
    }));
    return Group.product(degree, parts);
  }
  if (G.isGiant) {
    const whole = symmetricCentraliser(degree, G.orbits[0], elements, effort);
    return new Group(degree, G.isEven ? evenPart(whole) : whole);
  }
  const levels = levelsFor(G, elements, effort);
  const candidatesAt = ({ tree, colours: own }: Level, colours: Int32Array): number[] =>
    tree.orbit.filter((x) => colours[x] === own[tree.root]);
  /** The centraliser's own trees, at the levels that are finished. */
  const finished: Tree[] = [];

  /**
   * A member of the centraliser that agrees with `above` on the earlier roots, and takes this one
   * where `above` takes `point`. `known` gives members that fix those earlier images.
   */
  function search(
    depth: number,
    above: Permutation,
    point: number,
    known: () => Chain,
  ): Permutation | undefined {
    const chosen = applyTo(levels[depth].tree.element(point), above);
    const inverse = invert(chosen);
    const targets = elements.map((g) => conjugate(g, inverse));
    effort.spend(8 * degree);
    if (targets.every((target, i) => areEqual(target, elements[i]))) return chosen;
    const level = levels[depth + 1];
    if (!level) return undefined;
    const colours = level.orbits.slice();
    for (let round = 0; round < level.rounds; round++) refine(colours, targets, effort);
    if (checksum(colours) !== level.checksum) return undefined;

    // The solutions are a double coset. So one failure refutes an orbit of the known members, and if
    // any candidate succeeds, as many do as the centraliser's own orbit has points.
    let chain: Chain | undefined;
    const fixing = (): Chain => {
      chain ??= stabiliserIn(known(), above[point], effort);
      return chain;
    };
    const candidates = candidatesAt(level, colours);
    const refuted = new Uint8Array(degree);
    let spare = candidates.length - finished[depth + 1].orbit.length;
    for (let i = 0; spare >= 0; i++) {
      const image = chosen[candidates[i]];
      if (refuted[image]) continue;
      const found = search(depth + 1, chosen, candidates[i], fixing);
      if (found) return found;
      spare -= closeOrbit([image], spare > FEW ? fixing().strongGenerators : [], refuted).length;
    }
    return undefined;
  }

  const base = levels.map(({ tree }) => tree.root);
  const members: Permutation[] = [];
  function chainFrom(depth: number): Chain {
    if (depth < base.length) {
      const { length } = closeOrbit([base[depth]], members, new Uint8Array(degree));
      finished[depth] = new Tree(degree, base[depth]).fill(members, length);
    }
    return new Chain(
      degree,
      finished.slice(depth).filter((tree) => tree.orbit.length > 1),
    );
  }
  simsMethod<Permutation>(degree, base, (depth) => {
    const below = chainFrom(depth + 1);
    return {
      candidates: candidatesAt(levels[depth], levels[depth].colours),
      find(point) {
        const found = search(depth, identityPermutation(degree), point, () => below);
        if (found) members.push(found);
        return found;
      },
    };
  });
  return new Group(degree, chainFrom(0));
}
