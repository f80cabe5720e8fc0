import { createBudget, type StopOptions } from "@algebraic-designs/core";
import { adopt } from "../adopt.js";
import type { FiniteGroup } from "../group.js";
import { closeOrbit } from "../permutations/permutation.js";
import { ChainGroup, type PermutationGroup } from "../permutations/permutation-group.js";
import { centralImages } from "./central.js";
import { Matcher } from "./matcher.js";

/**
 * The automorphism group, by generators, as permutations of the group's elements.
 *
 * @example automorphismGroup(abelianGroup([2, 2, 2])).order // => 168n
 */
export function automorphismGroup(group: FiniteGroup, options?: StopOptions): PermutationGroup {
  const budget = createBudget(options);
  const G = adopt(group);
  const matcher = new Matcher(G, budget);
  const automorphisms: number[][] = [];
  let order = 1n;
  // Sims's method: those found so far generate the stabiliser of the generators up to `depth`.
  for (let depth = matcher.generators.length - 1; depth >= 0; depth--) {
    const fixed = matcher.generators.slice(0, depth);
    const colours = matcher.colours[depth];
    const decided = new Uint8Array(G.order);
    const orbit = closeOrbit([matcher.generators[depth]], automorphisms, decided);
    const refuted: number[] = [];
    for (const candidate of matcher.candidates(depth, colours)) {
      if (decided[candidate]) continue;
      const automorphism = matcher.complete(G, [...fixed, candidate], colours);
      if (automorphism) {
        automorphisms.push(automorphism);
        closeOrbit(orbit, automorphisms, decided);
        closeOrbit(refuted, automorphisms, decided);
      } else {
        const twins = centralImages(G, fixed)(candidate);
        refuted.push(...closeOrbit([candidate, ...twins], automorphisms, decided));
      }
    }
    order *= BigInt(orbit.length);
  }
  return new ChainGroup(G.order, automorphisms, order);
}
