// Grows semiregular subgroups along their composition series, one for each conjugacy class.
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
  const isPrimePower = primeDivisors(n).length === 1;
  const subgroupOf = (generators: Generators): Semiregular =>
    new Semiregular(group.degree, generators, effort);
  // What is long or unlikely waits, since a caller may want only one subgroup.
  const [later, last]: (() => Found)[][] = [[], []];

  function* visit(generators: Generators, normaliser: Group): Found {
    const H = subgroupOf(generators);
    const index = n / H.elements.length;
    if (index === 1) return yield { subgroup: H, normaliser: () => normaliser };
    if (simpleOrdersIn(index).length > 0) last.push(bySimpleGroups(generators, normaliser));
    for (const g of primeSteps(H, normaliser, n, effort)) yield* meet([...generators, g]);
  }

  const bySimpleGroups = (generators: Generators, normaliser: Group): (() => Found) =>
    function* () {
      for (const larger of simpleExtensions(subgroupOf(generators), normaliser, effort))
        yield* meet(larger);
    };

  function* meet(generators: Generators): Found {
    const normaliser = classes.add(subgroupOf(generators));
    if (!normaliser) return;
    // A normal subgroup of a regular group has a transitive normaliser. In a p-group no others are
    // needed, since its chief series is a composition series.
    if (isTransitive(normaliser, n)) yield* visit(generators, normaliser);
    else if (!isPrimePower) later.push(() => visit(generators, normaliser));
  }

  // A huge group has many dead ends. An affine one has few among its translations.
  const core = isPrimePower && transitiveCore(group, n, central, effort);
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
  yield* visit(central, group);
  while (later.length + last.length > 0) yield* (later.pop() ?? last.pop())?.() ?? [];
}

function primeSteps(
  H: Semiregular,
  normaliser: Group,
  n: number,
  effort: Effort,
): Iterable<Permutation> {
  const [p, other] = primeDivisors(n);
  const index = primePart(normaliser.order, p) / BigInt(n);
  if (other || index > MAX_INDEX) return primeExtensions(H, normaliser, n, effort);
  const sylow = new Stabilisers(sylowSubgroupOf(normaliser, p, effort), effort);
  return centralExtensions(H, sylow, p, Number(index));
}

const isTransitive = ({ orbits, degree }: Group, n: number): boolean =>
  orbits.length * n === degree && orbits.every(({ length }) => length === n);

/** A proper normal p-subgroup that is transitive on every orbit, if one is met on the way up a Sylow subgroup. */
function transitiveCore(
  group: Group,
  n: number,
  central: Generators,
  effort: Effort,
): Group | undefined {
  const [p] = primeDivisors(n);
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
