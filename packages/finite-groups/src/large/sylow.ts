// Sylow subgroups, by passing to smaller groups that still have the whole power of p in their order:
// stabilisers of points, preimages under actions, and centralisers of elements of order p.
import { range } from "@algebraic-designs/core/internal";
import { stabiliserIn } from "../chains/base-change.js";
import { minimalBlocks, onFirstBlock } from "../chains/blocks.js";
import { evenPart, type Generated } from "../chains/giants.js";
import { Group } from "../chains/group.js";
import { wreathOn } from "../chains/parts.js";
import type { Effort } from "../chains/random.js";
import {
  compose,
  cyclesOf,
  fromCycles,
  identityPermutation,
  type Permutation,
} from "../permutations/permutation.js";
import { type Action, actionOnBlocks, halves, preimage, restriction } from "./action.js";
import { centraliserIn } from "./centraliser.js";
import { centreOf } from "./centre.js";

export function primePart(order: bigint, p: number): bigint {
  const prime = BigInt(p);
  let part = 1n;
  for (let rest = order; rest % prime === 0n; rest /= prime) part *= prime;
  return part;
}

/** In the symmetric group: an iterated wreath product for each unit of each digit of n in base p. */
function symmetricSylow(degree: number, points: readonly number[], p: number): Generated {
  const generators: Permutation[] = [];
  let exponent = 0;
  for (let start = 0; points.length - start >= p; ) {
    let size = 1;
    for (; size * p <= points.length - start; size *= p) {
      const cycles = range(size).map((i) => range(p).map((k) => points[start + i + k * size]));
      generators.push(fromCycles(degree, cycles));
      exponent += size;
    }
    start += size;
  }
  return { generators, order: BigInt(p) ** BigInt(exponent) };
}

/** A power of `g` that has order p, if there is one. */
function powerOfOrder(g: Permutation, p: number): Permutation | undefined {
  const cycles = cyclesOf(g);
  let order = 1n;
  for (const length of new Set(cycles.map((cycle) => BigInt(cycle.length)))) {
    let multiple = order;
    while (multiple % length > 0n) multiple += order;
    order = multiple;
  }
  if (order % BigInt(p) > 0n) return undefined;
  const power = identityPermutation(g.length);
  for (const cycle of cycles) {
    const shift = Number((order / BigInt(p)) % BigInt(cycle.length));
    for (const [i, x] of cycle.entries()) power[x] = cycle[(i + shift) % cycle.length];
  }
  return power;
}

function elementOfOrder(G: Group, p: number, effort: Effort): Permutation {
  for (;;) {
    const z = powerOfOrder(G.random(effort), p);
    if (z) return z;
  }
}

/** An element of order p in an abelian p-group that moves many points, as a diagonal element does. */
function widestElement(Z: Group, p: number, effort: Effort): Permutation {
  let best = elementOfOrder(Z, p, effort);
  for (const { root, generators } of Z.chain(effort).levels) {
    const powers = best[root] === root ? generators.map((g) => powerOfOrder(g, p)) : [];
    const z = powers.find((power) => power && power[root] !== root);
    if (z) best = compose(best, z);
  }
  return best;
}

/** A Sylow subgroup of a group C that centralises z. The kernel on the cycles of z is a p-group. */
function sylowAround(C: Group, z: Permutation, p: number, effort: Effort): Group {
  const fixed = C.orbits.flat().filter((x) => z[x] === x);
  const blocks = [...cyclesOf(z), ...fixed.map((x) => [x])];
  return narrowed(actionOnBlocks(C, blocks, effort), p, effort) ?? C;
}

/**
 * If P is a Sylow subgroup of the centraliser of z, its centre contains that of a Sylow subgroup of
 * G. So some element of it has a centraliser that is large enough.
 */
function sylowByCentralisers(G: Group, p: number, effort: Effort): Group {
  const wanted = primePart(G.order, p);
  let [P, Z] = [Group.trivial(G.degree), G];
  for (let tries = 0; P.order < wanted; tries++) {
    const z = (tries % 2 ? widestElement : elementOfOrder)(Z, p, effort);
    const C = centraliserIn(G, [z], effort);
    if (primePart(C.order, p) <= P.order) continue;
    P = sylowAround(C, z, p, effort);
    if (P.order < wanted) [Z, tries] = [centreOf(P, effort), 0];
  }
  return P;
}

/** The preimage of a Sylow subgroup of the image, unless that is the whole group. */
function narrowed(action: Action, p: number, effort: Effort): Group | undefined {
  const P = sylowSubgroupOf(action.image, p, effort);
  return P.order < action.image.order ? preimage(action, P) : undefined;
}

export function sylowSubgroupOf(G: Group, p: number, effort: Effort): Group {
  const { degree } = G;
  const wanted = primePart(G.order, p);
  if (wanted === 1n) return Group.trivial(degree);
  if (wanted === G.order) return G;
  if (G.isGiant) {
    const P = symmetricSylow(degree, G.orbits[0], p);
    return new Group(degree, G.isEven ? evenPart(P) : P);
  }
  const product = G.partwise((part) => sylowSubgroupOf(part, p, effort));
  if (product) return product;
  let H = G;
  const coprime = (): number[] | undefined => H.orbits.find(({ length }) => length % p > 0);
  for (let orbit = coprime(); orbit; orbit = coprime()) {
    H = new Group(degree, stabiliserIn(H.chain(effort), orbit[0], effort));
  }
  if (H !== G) return sylowSubgroupOf(H, p, effort);
  if (G.orbits.length > 1) {
    for (const points of halves(G)) {
      if (H.order > wanted) H = narrowed(restriction(H, points, effort), p, effort) ?? H;
    }
    return H;
  }
  const blocks = minimalBlocks(G.generators, G.orbits[0], effort);
  if (blocks.length === 1) return sylowByCentralisers(G, p, effort);
  const { local, copies } = onFirstBlock(G.generators, blocks[0], effort);
  const action = actionOnBlocks(G, copies, effort);
  const L = Group.generatedBy(blocks[0].length, local, effort);
  if (L.order ** BigInt(copies.length) === action.kernel.order) {
    const [bottom, top] = [L, action.image].map((factor) => sylowSubgroupOf(factor, p, effort));
    return new Group(degree, wreathOn(degree, copies, bottom, top));
  }
  const smaller = narrowed(action, p, effort);
  return smaller ? sylowSubgroupOf(smaller, p, effort) : sylowByCentralisers(G, p, effort);
}
