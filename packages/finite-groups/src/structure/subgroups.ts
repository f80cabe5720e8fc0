// A subgroup is the increasing list of its elements.
import { designError } from "@algebraic-designs/core";
import { checkOptions, range } from "@algebraic-designs/core/internal";
import { adopt, requireElements, requireSubgroup } from "../adopt.js";
import type { FiniteGroup, GroupLike } from "../group.js";
import { factorName } from "../labels.js";
import { Span, type TableGroup, tabulate } from "../table-group.js";

/**
 * The subgroup that some elements generate.
 *
 * @category Everyday
 */
export function subgroup(group: GroupLike, generators: ArrayLike<number>): number[] {
  checkOptions("subgroup", arguments, 2, []);
  const G = adopt(group);
  return new Span(G).addAll(requireElements(G, generators, "the generators")).sorted();
}

/**
 * The least normal subgroup that holds some elements.
 *
 * @category Everyday
 */
export function normalClosure(group: GroupLike, elements: ArrayLike<number>): number[] {
  checkOptions("normalClosure", arguments, 2, []);
  const G = adopt(group);
  return new Span(G)
    .addAll(requireElements(G, elements, "the elements"))
    .normalise()
    .sorted();
}

/** An element of the subgroup and one of the group that conjugates it out, if there are such. */
function findEscape(G: TableGroup, span: Span): [number, number] | undefined {
  for (const a of span.generators) {
    for (const g of G.generators) if (!span.has(G.conjugate(a, g))) return [a, g];
  }
  return undefined;
}

/**
 * Whether a subgroup, given as the list of its elements, is normal.
 *
 * @category Everyday
 */
export function isNormal(group: GroupLike, elements: ArrayLike<number>): boolean {
  const G = adopt(group);
  return findEscape(G, requireSubgroup(G, elements)) === undefined;
}

/**
 * The elements that commute with all others.
 *
 * @category Everyday
 */
export function centre(group: GroupLike): number[] {
  checkOptions("centre", arguments, 1, []);
  const G = adopt(group);
  return range(G.order).filter((a) => G.generators.every((g) => G.conjugate(a, g) === a));
}

/**
 * The subgroup that the commutators generate.
 *
 * @category Everyday
 */
export function derivedSubgroup(group: GroupLike): number[] {
  checkOptions("derivedSubgroup", arguments, 1, []);
  const G = adopt(group);
  const commutators = G.generators.flatMap((a) => G.generators.map((b) => G.commutator(a, b)));
  return normalClosure(G, commutators);
}

/**
 * A subgroup as a group of its own. Its element `i` is the subgroup's i-th least element.
 *
 * @category Everyday
 */
export function subgroupAsGroup(group: GroupLike, elements: ArrayLike<number>): FiniteGroup {
  checkOptions("subgroupAsGroup", arguments, 2, []);
  const G = adopt(group);
  const outer = requireSubgroup(G, elements).sorted();
  const inner = new Uint16Array(G.order);
  for (const [i, a] of outer.entries()) inner[a] = i;
  return tabulate(outer.length, (a, b) => inner[G.multiply(outer[a], outer[b])], {
    name: `a subgroup of order ${outer.length} of ${G.name}`,
    label: (a) => G.label(outer[a]),
  });
}

export interface Quotient {
  /** G/N, with the cosets numbered in the order of their least elements. */
  readonly group: FiniteGroup;
  /** The coset of each element of G. */
  readonly projection: number[];
  /** The least element of each coset. */
  readonly representatives: number[];
}

/**
 * The quotient by a normal subgroup, given as the list of its elements.
 *
 * @category Everyday
 */
export function quotient(group: GroupLike, normal: ArrayLike<number>): Quotient {
  checkOptions("quotient", arguments, 2, []);
  const G = adopt(group);
  const N = requireSubgroup(G, normal);
  const escaping = findEscape(G, N);
  if (escaping) {
    const [element, by] = escaping;
    const message = `expected a normal subgroup; conjugating its element ${element} by ${by} gives ${G.conjugate(element, by)}, which is outside it`;
    throw designError("invalid-input", message, { element, by });
  }
  const projection = range(G.order).fill(-1);
  const least: number[] = [];
  for (let a = 0; a < G.order; a++) {
    if (projection[a] >= 0) continue;
    for (const n of N.elements) projection[G.multiply(a, n)] = least.length;
    least.push(a);
  }
  const factor = tabulate(least.length, (a, b) => projection[G.multiply(least[a], least[b])], {
    name: `${factorName(G.name)} / N`,
    label: (a) => (a === 0 ? "N" : `${G.label(least[a])}*N`),
  });
  return { group: factor, projection, representatives: [...least] };
}
