// What commutes with a transitive group is semiregular: each such map is known from one image.
// So the centre, and centralisers in the symmetric group, need no search.
import { range } from "@algebraic-designs/core/internal";
import { fixing, memberLike } from "../chains/base-change.js";
import { equivariantMap, withImages } from "../chains/blocks.js";
import { Chain } from "../chains/chain.js";
import { disjointProduct, type Generated, symmetricOn } from "../chains/giants.js";
import { Group } from "../chains/group.js";
import { wreathOn } from "../chains/parts.js";
import type { Effort } from "../chains/random.js";
import { Tree } from "../chains/tree.js";
import { closeOrbit, onPoints, type Permutation } from "../permutations/permutation.js";

/**
 * The group of those maps of an orbit that commute with `generators` and that `realise` turns into
 * permutations, as a tree. `realise` may refute further images of the root.
 * It is regular on the tree's orbit.
 */
function commutingOn(
  degree: number,
  generators: readonly Permutation[],
  orbit: readonly number[],
  realise: (map: Permutation, refuted: Uint8Array) => Permutation | undefined,
  effort: Effort,
): Tree {
  const tree = new Tree(degree, orbit[0]);
  const refuted = new Uint8Array(degree);
  for (const point of orbit) {
    if (tree.has(point) || refuted[point]) continue;
    const map = equivariantMap(generators, generators, tree.root, point, effort);
    const member = map && realise(withImages(degree, map), refuted);
    if (member) tree.add(member);
    else closeOrbit([point], tree.generators, refuted);
  }
  return tree;
}

/** Orbit by orbit, keeps the members that are central there. */
export function centreOf(G: Group, effort: Effort): Group {
  const { degree, generators } = G;
  if (G.isGiant) return Group.trivial(degree);
  const product = G.partwise((part) => centreOf(part, effort));
  if (product) return product;
  let chain = G.chain(effort);
  for (const orbit of G.orbits) {
    const isCentral = (z: Permutation): boolean =>
      generators.every((g) => orbit.every((x) => z[g[x]] === g[z[x]]));
    effort.spend(orbit.length * generators.length * chain.levels.length);
    if (chain.strongGenerators.every(isCentral)) continue;
    const { above, rest } = fixing(chain, orbit, effort);
    const paths = new Tree(degree, orbit[0]).add(...generators);
    function member(map: Permutation, refuted: Uint8Array): Permutation | undefined {
      const found = memberLike(above, orbit, map);
      if (found) return found;
      // A central z commutes with both the map and g, which agree at the root, so they agree at its image.
      const g = paths.element(map[paths.root]);
      for (const x of orbit) if (g[x] !== map[x]) refuted[x] = 1;
      return undefined;
    }
    const tree = commutingOn(degree, generators, orbit, member, effort);
    chain = tree.orbit.length > 1 ? new Chain(degree, [tree, ...rest.levels]) : rest;
  }
  return new Group(degree, chain);
}

/** The centraliser in the symmetric group on `points`: a wreath product for each kind of orbit. */
export function symmetricCentraliser(
  degree: number,
  points: readonly number[],
  elements: readonly Permutation[],
  effort: Effort,
): Generated {
  const inside = new Set(points);
  const seen = new Uint8Array(degree);
  // The orbits of one kind are listed so that their points correspond.
  const kinds: number[][][] = [];
  for (const point of points) {
    if (seen[point]) continue;
    const orbit = closeOrbit([point], elements, seen);
    if (!orbit.every((x) => inside.has(x))) continue;
    const isPlaced = kinds.some(
      (kind) =>
        kind[0].length === orbit.length &&
        orbit.some((x) => {
          const map = equivariantMap(elements, elements, kind[0][0], x, effort);
          return map && kind.push([...map.values()]);
        }),
    );
    if (!isPlaced) kinds.push([orbit]);
  }
  return disjointProduct(
    kinds.map((kind) => {
      const local = commutingOn(degree, elements, kind[0], (map) => map, effort);
      const bottom = {
        generators: local.generators.map(onPoints(degree, kind[0])),
        order: BigInt(local.orbit.length),
      };
      return wreathOn(degree, kind, bottom, symmetricOn(kind.length, range(kind.length)));
    }),
  );
}
