// Sylow subgroups, by passing to smaller groups that still have the whole power of p in their order:
// stabilisers of points, preimages under actions, and centralisers of elements of order p.
import { primeDivisors, range } from "@algebraic-designs/core/internal";
import { stabiliserIn } from "../chains/base-change.js";
import { minimalBlocks, onFirstBlock } from "../chains/blocks.js";
import { evenPart, type Generated } from "../chains/giants.js";
import { Group } from "../chains/group.js";
import { wreathOn } from "../chains/parts.js";
import type { Effort } from "../chains/random.js";
import { cyclesOf, fromCycles, type Permutation } from "../permutations/permutation.js";
import { type Action, actionOnBlocks, halves, preimage, restriction } from "./action.js";
import { centraliserIn } from "./centraliser.js";
import { centreOf } from "./centre.js";
import { normalClosureIn } from "./normal-closure.js";
import { elementOfOrder, powerOfOrder, widestElement } from "./p-elements.js";
import { actionOnTranslations } from "./translations.js";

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

/** A Sylow subgroup of a group C that centralises z. The kernel on the cycles of z is a p-group. */
function sylowAround(C: Group, z: Permutation, p: number, effort: Effort): Group {
  const fixed = C.orbits.flat().filter((x) => z[x] === x);
  const blocks = [...cyclesOf(z), ...fixed.map((x) => [x])];
  return narrowed(actionOnBlocks(C, blocks, effort), p, effort) ?? C;
}

/**
 * If P is a Sylow subgroup of the centraliser of z, its centre contains that of a Sylow subgroup of
 * G. So some element of it has a centraliser that is large enough. `first` is a good guess at it.
 */
function sylowByCentralisers(G: Group, p: number, effort: Effort, first?: Permutation): Group {
  const wanted = primePart(G.order, p);
  let [P, Z] = [Group.trivial(G.degree), G];
  for (let tries = 0; P.order < wanted; tries++) {
    const z = (Z === G && first) || (tries % 2 ? widestElement : elementOfOrder)(Z, p, effort);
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
  return blocks.length > 1
    ? imprimitiveSylow(G, blocks[0], p, effort)
    : sylowByCentralisers(G, p, effort);
}

/** An element of order p in the centre of a Sylow subgroup. */
const centralElement = (G: Group, p: number, effort: Effort): Permutation =>
  elementOfOrder(centreOf(sylowSubgroupOf(G, p, effort), effort), p, effort);

/** The translations of a primitive group, if it is affine. They contain the centre of a Sylow subgroup. */
function translationsOf(L: Group, effort: Effort): Group | undefined {
  const [q, other] = primeDivisors(L.degree);
  const T = other ? undefined : normalClosureIn(L, [centralElement(L, q, effort)], effort);
  return T?.order === BigInt(L.degree) ? T : undefined;
}

function imprimitiveSylow(G: Group, block: readonly number[], p: number, effort: Effort): Group {
  const { local, copies } = onFirstBlock(G.generators, block, effort);
  const L = Group.generatedBy(block.length, local, effort);
  let action = actionOnBlocks(G, copies, effort);
  if (L.order ** BigInt(copies.length) === action.kernel.order) {
    const [bottom, top] = [L, action.image].map((factor) => sylowSubgroupOf(factor, p, effort));
    return new Group(G.degree, wreathOn(G.degree, copies, bottom, top));
  }
  const isCoprime = (): boolean => action.kernel.order % BigInt(p) > 0n;
  let smaller = narrowed(action, p, effort);
  const T = !smaller && !isCoprime() && translationsOf(L, effort);
  if (T) {
    action = actionOnTranslations(G, copies, T, effort);
    smaller = narrowed(action, p, effort);
  }
  if (smaller) return sylowSubgroupOf(smaller, p, effort);

  // The image is a p-group. Over a kernel of order prime to p, its centre is that of a Sylow subgroup.
  if (isCoprime()) {
    const lifted = action.lift(centralElement(action.image, p, effort)) as Permutation;
    return sylowByCentralisers(G, p, effort, powerOfOrder(lifted, p));
  }
  // The local socle is not abelian, so the kernel is likely to hold the same element in each block.
  const cycles = cyclesOf(centralElement(L, p, effort));
  const z = fromCycles(
    G.degree,
    copies.flatMap((copy) => cycles.map((cycle) => cycle.map((i) => copy[i]))),
  );
  return sylowByCentralisers(G, p, effort, G.contains(z, effort) ? z : undefined);
}
