// What commutes with a transitive group is semiregular: each such map is known from one image.
// So the centre, and centralisers in the symmetric group, need no search.
import { range } from "@algebraic-designs/core/internal";
import { fixing, memberLike } from "../chains/base-change.js";
import { equivariantMap } from "../chains/blocks.js";
import { Chain } from "../chains/chain.js";
import { disjointProduct, type Generated, symmetricOn } from "../chains/giants.js";
import { Group } from "../chains/group.js";
import type { Effort } from "../chains/random.js";
import { Tree } from "../chains/tree.js";
import { closeOrbit, identityPermutation, type Permutation } from "../permutations/permutation.js";

/**
 * The group of those maps of an orbit that commute with `generators` and that `realise` turns into
 * permutations, as a tree. It is regular on the tree's orbit.
 */
function commutingOn(
  degree: number,
  generators: readonly Permutation[],
  orbit: readonly number[],
  realise: (map: Permutation) => Permutation | undefined,
  effort: Effort,
): Tree {
  const tree = new Tree(degree, orbit[0]);
  const refuted = new Uint8Array(degree);
  for (const point of orbit) {
    if (tree.has(point) || refuted[point]) continue;
    const map = equivariantMap(generators, generators, tree.root, point, effort);
    const images = map && identityPermutation(degree);
    if (images) for (const [x, y] of map) images[x] = y;
    const member = images && realise(images);
    if (member) tree.add(member);
    else closeOrbit([point], tree.generators, refuted);
  }
  return tree;
}

/** Orbit by orbit, keeps the members that are central there. */
export function centreOf(G: Group, effort: Effort): Group {
  const { degree, generators } = G;
  if (G.isGiant) return Group.trivial(degree);
  let chain = G.chain(effort);
  for (const orbit of G.orbits) {
    const isCentral = (z: Permutation): boolean =>
      generators.every((g) => orbit.every((x) => z[g[x]] === g[z[x]]));
    effort.spend(orbit.length * generators.length * chain.levels.length);
    if (chain.strongGenerators.every(isCentral)) continue;
    const { above, rest } = fixing(chain, orbit, effort);
    const member = (map: Permutation): Permutation | undefined => memberLike(above, orbit, map);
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
      const top = symmetricOn(kind.length, range(kind.length));
      const moves = top.generators.map((g) => {
        const move = identityPermutation(degree);
        for (const [k, orbit] of kind.entries())
          for (const [i, x] of orbit.entries()) move[x] = kind[g[k]][i];
        return move;
      });
      return {
        generators: [...local.generators, ...moves],
        order: BigInt(local.orbit.length) ** BigInt(kind.length) * top.order,
      };
    }),
  );
}
