import type { Group } from "../chains/group.js";
import type { Effort } from "../chains/random.js";

/** A group is k-transitive on n points if its first k basic orbits have the lengths n, n − 1, …. */
export function transitivityOf(G: Group, effort: Effort): number {
  if (G.orbits.length !== 1) return 0;
  const n = G.orbits[0].length;
  if (G.isGiant) return G.isEven ? n - 2 : n;
  const { levels } = G.chain(effort);
  let k = 0;
  while (levels[k]?.orbit.length === n - k) k++;
  return k === n - 1 ? n : k;
}
