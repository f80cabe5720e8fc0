// A homomorphism to another permutation group. The group acts on the old and the new points
// together, with the new ones first in its base. The top of that chain is the image's chain, and the
// rest is the kernel's.
import { range } from "@algebraic-designs/core/internal";
import { fixing, memberLike } from "../chains/base-change.js";
import { Chain } from "../chains/chain.js";
import { Group } from "../chains/group.js";
import { embedded } from "../chains/parts.js";
import type { Effort } from "../chains/random.js";
import { Tree } from "../chains/tree.js";
import {
  applyTo,
  firstMovedPoint,
  onBlocks,
  onPoints,
  type Permutation,
} from "../permutations/permutation.js";

type PermutationMap = (g: Permutation) => Permutation;

export interface Action {
  readonly image: Group;
  readonly kernel: Group;
  readonly imageOf: PermutationMap;
  /** A member with this image, if there is one. */
  lift(image: Permutation): Permutation | undefined;
}

/** The same levels under a map that is faithful on them, and takes each root x to `rootOf(x)`. */
function mapped(
  levels: readonly Tree[],
  degree: number,
  map: PermutationMap,
  rootOf: (x: number) => number = (x) => x,
): Chain {
  return new Chain(
    degree,
    levels.map(({ root, generators }) =>
      new Tree(degree, rootOf(root)).add(...generators.map(map)),
    ),
  );
}

/** `joint` is the group on its own points and perhaps more, of which `points` are the new domain. */
function split(
  degree: number,
  joint: Chain,
  points: readonly number[],
  imageOf: PermutationMap,
  effort: Effort,
): Action {
  const { above, rest } = fixing(joint, points, effort);
  const own: PermutationMap = (g) => g.slice(0, degree);
  const restrict = onPoints(joint.degree, points);
  const indexOf = (x: number): number => points.indexOf(x);
  let image: Group | undefined;
  return {
    get image() {
      image ??= new Group(points.length, mapped(above, points.length, restrict, indexOf));
      return image;
    },
    kernel: new Group(degree, joint.degree === degree ? rest : mapped(rest.levels, degree, own)),
    imageOf,
    lift(target) {
      const wanted = embedded(joint.degree, points, target);
      return memberLike(above, points, wanted)?.slice(0, degree);
    },
  };
}

/** The action on `size` new points that `imageOf` gives, which must be a homomorphism. */
export function actionBy(G: Group, size: number, imageOf: PermutationMap, effort: Effort): Action {
  const { degree } = G;
  const points = range(size).map((i) => degree + i);
  const shift = Uint16Array.from(points);
  const joint = mapped(G.chain(effort).levels, degree + size, (g) => {
    const both = new Uint16Array(degree + size);
    both.set(g);
    both.set(applyTo(imageOf(g), shift), degree);
    effort.spend(both.length);
    return both;
  });
  return split(degree, joint, points, imageOf, effort);
}

export function actionOnBlocks(G: Group, blocks: readonly number[][], effort: Effort): Action {
  return actionBy(G, blocks.length, onBlocks(G.degree, blocks), effort);
}

/** The action on a union of orbits. */
export function restriction(G: Group, points: readonly number[], effort: Effort): Action {
  return split(G.degree, G.chain(effort), points, onPoints(G.degree, points), effort);
}

/** All members whose images lie in a subgroup of the image. */
export function preimage({ kernel, lift }: Action, subgroup: Group): Group {
  const lifts = subgroup.generators.map((g) => lift(g) as Permutation);
  return new Group(kernel.degree, {
    generators: [...lifts.filter((g) => firstMovedPoint(g) >= 0), ...kernel.generators],
    order: subgroup.order * kernel.order,
  });
}

/** The points of about half of the orbits, and those of the others. */
export function halves({ orbits }: Group): number[][] {
  const middle = orbits.length >> 1;
  return [orbits.slice(0, middle).flat(), orbits.slice(middle).flat()];
}
