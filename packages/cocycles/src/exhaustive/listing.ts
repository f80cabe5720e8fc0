// Unfolds orbits into their cocycles, lazily.

import {
  type Budget,
  createBudget,
  designError,
  type SearchOptions,
  type StopOptions,
} from "@algebraic-designs/core";
import { CONTROLS, checkOptions, range, STOPS } from "@algebraic-designs/core/internal";
import { type GroupLike, groupToData } from "@algebraic-designs/finite-groups";
import { automorphismChain } from "@algebraic-designs/finite-groups/internal";
import {
  bitsOf,
  type Cocycle,
  cocycleExtension,
  cocycleMatrix,
  trusted,
} from "../basics/cocycle.js";
import { zeros } from "../basics/lists.js";
import { groupsOf } from "../basics/problem.js";
import { type CocycleBasis, cocycleBasis } from "../basis.js";
import {
  cocycleCoordinates,
  cocycleFromCoordinates,
  reduceCochain,
  signCharacters,
} from "../coordinates.js";
import { requireHadamard } from "../hadamard.js";
import { jobsOf, orbitsIn } from "./jobs.js";
import { CohomologyAction, pullBack } from "./orbits.js";

/** The most members of one orbit in one cohomology class, since those are remembered. */
const MAX_COCHAINS = 2 ** 22;

/**
 * The cochains α for which f·∂α is in the orbit of f. They are the images of the transversal
 * {(g, 1)} under the translations of the extension and its automorphisms that fix −1.
 */
function* cochainsAround(basis: CocycleBasis, f: Cocycle, budget: Budget): Generator<number[]> {
  const n = basis.group.order;
  const extension = cocycleExtension(f);
  const maps = [
    ...automorphismChain(extension, budget.options).stabiliser(1, budget.options).generators,
    ...extension.generators.map((s) => range(2 * n).map((x) => extension.multiply(x, s))),
  ];
  const characters = signCharacters(basis);
  const seen = new Set([String.fromCharCode(...zeros(n))]);
  const image = zeros(n);
  for (const key of seen) {
    const alpha = range(n).map((g) => key.charCodeAt(g));
    yield alpha;
    for (const map of maps) {
      for (let g = 0; g < n; g++) {
        const x = map[2 * g + alpha[g]];
        image[x >> 1] = x & 1;
      }
      if (image[0]) for (let g = 0; g < n; g++) image[g] ^= 1;
      reduceCochain(image, characters);
      seen.add(String.fromCharCode(...image));
    }
    if (seen.size > MAX_COCHAINS) {
      const message = `listing is limited to ${MAX_COCHAINS} cohomologous cocycles in an orbit; got more`;
      throw designError("limit-exceeded", message, { limit: MAX_COCHAINS });
    }
  }
}

function* unfold(basis: CocycleBasis, cocycle: Cocycle, budget: Budget): Generator<Cocycle> {
  const { group } = basis;
  const f = bitsOf(cocycle);
  const start = cocycleCoordinates(basis, cocycle)
    .slice(basis.coboundaries.length)
    .reduce((number, bit, i) => number | (bit << i), 0);
  const transversal = new CohomologyAction(basis, budget).transversal(start);
  for (const alpha of cochainsAround(basis, cocycle, budget)) {
    const member = (g: number, h: number): number =>
      f(g, h) ^ alpha[g] ^ alpha[h] ^ alpha[group.multiply(g, h)];
    for (const map of transversal) {
      budget.spend(group.order ** 2);
      yield trusted(group, pullBack(member, map));
    }
  }
}

/**
 * Lazily lists the orbit of a Hadamard cocycle under automorphisms and shifts, each member once.
 *
 * @example [...hadamardOrbit(cocycleFrom(cyclicGroup(2), [[1, 1], [1, -1]]))].length // => 1
 * @category Advanced
 */
export function hadamardOrbit(cocycle: Cocycle, options?: StopOptions): Iterable<Cocycle> {
  checkOptions("hadamardOrbit", arguments, 1, STOPS);
  const budget = createBudget(options);
  requireHadamard(cocycle, "the cocycle must be Hadamard");
  groupsOf({ groups: [groupToData(cocycle.group)] });
  return unfold(cocycleBasis(cocycle.group, budget.options), cocycle, budget);
}

/**
 * Lazily lists the matrices of all normalised Hadamard cocycles, each once. A cohomology class is
 * searched only when the matrices before it have been taken.
 *
 * @example [...cocyclicHadamardMatrices(cyclicGroup(2))] // => [[[1, 1], [1, -1]]]
 * @category Everyday
 */
export function cocyclicHadamardMatrices(
  group: GroupLike,
  options: SearchOptions = {},
): Iterable<number[][]> {
  checkOptions("cocyclicHadamardMatrices", arguments, 1, CONTROLS);
  const budget = createBudget(options);
  const jobs = jobsOf(groupsOf({ groups: [groupToData(group)] }), budget);
  const limits = { ...budget.options, onProgress: options?.onProgress };
  return (function* (): Generator<number[][]> {
    for (const job of jobs) {
      for (const { coordinates } of orbitsIn(job, {}, limits)) {
        const first = cocycleFromCoordinates(job.basis, coordinates);
        for (const member of unfold(job.basis, first, budget)) yield cocycleMatrix(member);
      }
    }
  })();
}
