import { requireInteger } from "@algebraic-designs/core";
import { checkOptions } from "@algebraic-designs/core/internal";
import { cyclicFactors } from "../abelian.js";
import { adopt } from "../adopt.js";
import type { FiniteGroup, GroupLike } from "../group.js";
import { closeOrbit } from "../permutations/permutation.js";

/**
 * The least n above 0 for which the element's n-th power is the identity.
 *
 * @category Everyday
 */
export function elementOrder(group: GroupLike, element: number): number {
  const G = cyclicFactors(group) ? (group as FiniteGroup) : adopt(group);
  const a = requireInteger(element, "the element", 0, G.order - 1);
  let order = 1;
  for (let power = a; power !== 0; power = G.multiply(a, power)) order++;
  return order;
}

/**
 * Whether all elements commute.
 *
 * @category Everyday
 */
export function isAbelian(group: GroupLike): boolean {
  if (cyclicFactors(group)) return true;
  const G = adopt(group);
  return G.generators.every((a) => G.generators.every((b) => G.commutator(a, b) === 0));
}

/**
 * The conjugacy classes, each in increasing order, listed by their least elements.
 *
 * @category Everyday
 */
export function conjugacyClasses(group: GroupLike): number[][] {
  checkOptions("conjugacyClasses", arguments, 1, []);
  const G = adopt(group);
  const conjugations = G.generators.map((g) => G.conjugation(g));
  const seen = new Uint8Array(G.order);
  const classOf = new Uint16Array(G.order);
  const classes: number[][] = [];
  for (let a = 0; a < G.order; a++) {
    if (!seen[a]) {
      for (const b of closeOrbit([a], conjugations, seen)) classOf[b] = classes.length;
      classes.push([]);
    }
    classes[classOf[a]].push(a);
  }
  return classes;
}
