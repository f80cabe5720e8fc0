// Grows semiregular subgroups along their composition series, one for each conjugacy class.
//
// A regular group R has such a series that refines a chief series. A term of the chief series is normal
// in R, so its normaliser is transitive. Any other term lies inside an elementary abelian chief factor,
// since two copies of a simple group and an element that swaps them are past the limit on the order.
import { primeDivisors } from "@algebraic-designs/core/internal";
import { Group } from "../chains/group.js";
import type { Effort } from "../chains/random.js";
import { normalClosureIn } from "../large/normal-closure.js";
import { primePart, sylowSubgroupOf } from "../large/sylow.js";
import type { Permutation } from "../permutations/permutation.js";
import { centralExtensions, centralModulo } from "./central.js";
import { ConjugacyClasses } from "./conjugates.js";
import { primeExtensions } from "./extensions.js";
import { Stabilisers } from "./frames.js";
import { Semiregular } from "./semiregular.js";
import { simpleExtensions, simpleOrdersIn } from "./simple.js";

/** Up to this index of a regular group in a Sylow subgroup, the central extensions are all listed. */
const MAX_INDEX = 4096n;

type Generators = readonly Permutation[];
type Found = Generator<{ subgroup: Semiregular; normaliser(): Group }>;

/**
 * One of each class of the subgroups of order n that are regular on every orbit, and that contain the
 * central semiregular subgroup which `central` generates. Every orbit must have length n.
 */
export function* regularClasses(
  group: Group,
  n: number,
  central: Generators,
  effort: Effort,
): Found {
  const classes = new ConjugacyClasses(group, effort);
  const subgroupOf = (generators: Generators): Semiregular =>
    new Semiregular(group.degree, generators, effort);
  // What is unlikely or long waits, since a caller may want only one subgroup.
  const [later, last]: (() => Found)[][] = [[], []];

  function* meetEach(generators: Generators, steps: Iterable<Permutation>): Found {
    for (const g of steps) yield* meet([...generators, g]);
  }

  function* meet(generators: Generators): Found {
    const H = subgroupOf(generators);
    const normaliser = classes.add(H);
    if (!normaliser) return;
    if (isTransitive(normaliser, n)) return yield* visit(H, normaliser);
    const primes = primesOfChiefFactors(H.elements.length, normaliser, n);
    const steps = (): Iterable<Permutation> =>
      primeExtensions(subgroupOf(generators), normaliser, primes, effort);
    if (primes.length > 0) later.push(() => meetEach(generators, steps()));
  }

  function* visit(H: Semiregular, normaliser: Group): Found {
    const { generators } = H;
    const index = n / H.elements.length;
    if (index === 1) return yield { subgroup: H, normaliser: () => normaliser };
    if (simpleOrdersIn(index).length > 0) last.push(bySimpleGroups(generators, normaliser));
    yield* meetEach(generators, primeSteps(H, normaliser, index, effort));
  }

  const bySimpleGroups = (generators: Generators, normaliser: Group): (() => Found) =>
    function* () {
      for (const larger of simpleExtensions(subgroupOf(generators), normaliser, effort))
        yield* meet(larger);
    };

  // A huge group has many dead ends. An affine one has few among its translations.
  const core = transitiveCore(group, n, central, effort);
  for (const { subgroup } of core ? regularClasses(core, n, central, effort) : []) {
    // The normaliser can cost more than the search did, so it waits until it is needed.
    let known: Group | undefined;
    const normaliser = (): Group => {
      known ??= classes.add(subgroup);
      return known as Group;
    };
    yield { subgroup, normaliser };
    normaliser();
    break;
  }
  // A transitive group of order n is regular itself.
  yield* visit(subgroupOf(group.order === BigInt(n) ? group.generators : central), group);
  while (later.length + last.length > 0) yield* (later.pop() ?? last.pop())?.() ?? [];
}

const isTransitive = ({ orbits, degree }: Group, n: number): boolean =>
  orbits.length * n === degree && orbits.every(({ length }) => length === n);

/**
 * The primes p for which a subgroup of some order can lie strictly inside a chief factor that is a p-group.
 * It can be chosen normal in a Sylow p-subgroup of R. And R is irreducible there, so its index is no power of p.
 */
function primesOfChiefFactors(order: number, { orbits }: Group, n: number): number[] {
  const primes = primeDivisors(n / order);
  const holdsSylow = (p: number): boolean =>
    orbits.every(({ length }) => BigInt(length) % primePart(BigInt(n), p) === 0n);
  return primes.length > 1 ? primes.filter((p) => order % p === 0 && holdsSylow(p)) : [];
}

/** Enough extensions of H by a prime. If its index is a power of p, it is normal in R, or not needed. */
function primeSteps(
  H: Semiregular,
  normaliser: Group,
  index: number,
  effort: Effort,
): Iterable<Permutation> {
  const primes = primeDivisors(index);
  const order = BigInt(H.elements.length);
  const above = primePart(normaliser.order / order, primes[0]);
  const room = above / BigInt(index);
  if (primes.length > 1 || room > MAX_INDEX) return primeExtensions(H, normaliser, primes, effort);
  const generators = [
    ...sylowSubgroupOf(normaliser, primes[0], effort).generators,
    ...H.generators,
  ];
  const P = new Group(normaliser.degree, { generators, order: above * order });
  return centralExtensions(H, new Stabilisers(P, effort), primes[0], Number(room));
}

/** A proper normal p-subgroup that is transitive on every orbit, if one is met on the way up a Sylow subgroup. */
function transitiveCore(
  group: Group,
  n: number,
  central: Generators,
  effort: Effort,
): Group | undefined {
  const [p, other] = primeDivisors(n);
  if (!p || other) return undefined;
  const order = primePart(group.order, p);
  if (order === group.order || order <= MAX_INDEX * BigInt(n)) return undefined;
  const { generators } = sylowSubgroupOf(group, p, effort);
  let core = Group.generatedBy(group.degree, central, effort);
  while (!isTransitive(core, n)) {
    const g = centralModulo((g) => core.contains(g, effort), generators, p, effort);
    core = normalClosureIn(group, [...core.generators, g], effort);
    if (primePart(core.order, p) < core.order) return undefined;
  }
  return core;
}
