// Recognises a semiregular subgroup K up to conjugacy in a group A, and finds its normaliser.
//
// This is McKay's search for a canonical form, with frames in the place of refinement. A path chooses an
// origin, then elements of K by where they take the origin, then points of other orbits. The orbits of
// the chosen points under the chosen elements go into a frame, until only one member a of A is left.
// The leaf is the conjugate of K by a. Two equal leaves differ by a member of the normaliser.
import { groupBy, mix, range, scatter } from "@algebraic-designs/core/internal";
import { keyOf } from "../arithmetic.js";
import { Group } from "../chains/group.js";
import type { Effort } from "../chains/random.js";
import { closeOrbit, compose, invert, type Permutation } from "../permutations/permutation.js";
import { Frame, Stabilisers } from "./frames.js";
import type { Semiregular } from "./semiregular.js";

/** A candidate is judged by this many of the points that it brings. */
const PROBED_POINTS = 12;

/** Past this many numbers, the stabilisers are forgotten and made again as they are needed. */
const MAX_ENTRIES = 2 ** 27;

const [GO_ON, KNOWN] = [Infinity, -1];

/** The shortest list. The least key breaks a tie. */
function rarest(cells: Map<number, number[]>): number[] {
  let [key, cell]: [number, number[]] = [Infinity, []];
  for (const [other, points] of cells) {
    if (key === Infinity || (points.length - cell.length || other - key) < 0)
      [key, cell] = [other, points];
  }
  return cell;
}

/** A hash of how many points an element takes from each orbit to each other one. */
function motionOf(element: Permutation, orbits: Uint16Array): number {
  let sum = 0;
  for (let x = 0; x < orbits.length; x++)
    sum = (sum + scatter((orbits[x] << 16) | orbits[element[x]])) | 0;
  return sum;
}

/** The conjugacy classes that have been met. */
export class ConjugacyClasses {
  private stabilisers: Stabilisers;
  /** Every leaf of every class, since most repeats then end at their first leaf. */
  private readonly conjugates = new Set<string>();

  constructor(group: Group, effort: Effort) {
    this.stabilisers = new Stabilisers(group, effort);
  }

  /** The normaliser of a subgroup whose class is new. */
  add(subgroup: Semiregular): Group | undefined {
    const { group, effort, entries } = this.stabilisers;
    if (entries > MAX_ENTRIES) this.stabilisers = new Stabilisers(group, effort);
    const tree = new Tree(this.stabilisers, subgroup, this.conjugates);
    if (tree.visit() === KNOWN) return undefined;
    for (const { conjugate } of tree.leaves.values()) this.conjugates.add(conjugate);
    return tree.normaliser();
  }
}

interface Leaf {
  readonly path: readonly number[];
  readonly inverse: Permutation;
  readonly conjugate: string;
  readonly key: string;
}

class Tree {
  readonly leaves = new Map<string, Leaf>();
  private readonly frame: Frame;
  private readonly path: number[] = [];
  private readonly chosen: Permutation[] = [];
  /** The points in the frame, and the place of each in that list or else −1. */
  private readonly points: number[] = [];
  private readonly places: Int16Array;
  private fromOrigin: (Permutation | undefined)[] = [];
  /** The least invariants of a path so far, and the least leaf that has them. */
  private readonly trace: number[] = [];
  private best: Leaf | undefined;
  private readonly normalising: Permutation[];

  constructor(
    private readonly all: Stabilisers,
    private readonly subgroup: Semiregular,
    private readonly known: ReadonlySet<string>,
  ) {
    this.frame = new Frame(all);
    this.places = new Int16Array(all.degree).fill(-1);
    this.normalising = [...subgroup.generators];
  }

  /** The members found generate the stabiliser of each part of the best path. */
  normaliser(): Group {
    const { path } = this.best as Leaf;
    let order = 1n;
    for (const [depth, point] of path.entries()) {
      const seen = new Uint8Array(this.all.degree);
      order *= BigInt(closeOrbit([point], this.fixing(path.slice(0, depth)), seen).length);
    }
    return new Group(this.all.degree, { generators: this.normalising, order });
  }

  /** Returns the depth at which the search goes on, if that is above this node. */
  visit(): number {
    const { path, trace, frame, normalising } = this;
    const depth = path.length;
    const isLeaf = depth > 0 && frame.group.isTrivial;
    const { cell, invariant } = isLeaf ? { cell: [], invariant: -Infinity } : this.targetCell();
    if (invariant > trace[depth]) return GO_ON;
    if (invariant !== trace[depth]) {
      trace.splice(depth, Infinity, invariant);
      this.best = undefined;
    }
    if (isLeaf) return this.leaf();
    const [tried, seen]: [number[], Uint8Array] = [[], new Uint8Array(this.all.degree)];
    let [fixing, count] = [this.fixing(path), normalising.length];
    for (const point of cell) {
      if (seen[point]) continue;
      const marks = [this.points.length, this.chosen.length, frame.depth] as const;
      this.choose(point, false);
      path.push(point);
      const next = this.visit();
      path.pop();
      this.undo(...marks);
      if (next < depth) return next;
      if (count < normalising.length) [fixing, count] = [this.fixing(path), normalising.length];
      tried.push(point);
      closeOrbit(tried, fixing, seen);
    }
    return GO_ON;
  }

  private fixing(points: readonly number[]): Permutation[] {
    return this.normalising.filter((g) => points.every((x) => g[x] === x));
  }

  /** The candidates whose invariant is rarest, and a hash of all the invariants. */
  private targetCell(): { cell: number[]; invariant: number } {
    const { all, points } = this;
    if (points.length === 0) {
      return { cell: range(all.degree).filter((x) => all.top.least[x] === 0), invariant: 0 };
    }
    const { frame, fromOrigin } = this;
    const marks = [points.length, this.chosen.length, frame.depth] as const;
    const orbits = all.identity.map((x) => frame.orbitOf(x));
    let invariant = 0;
    const cells = groupBy(this.candidates(orbits), (x) => {
      const element = fromOrigin[x];
      all.effort.spend(all.degree + PROBED_POINTS * frame.depth);
      const hash = mix(this.choose(x, true), element ? motionOf(element, orbits) : 0);
      this.undo(...marks);
      invariant = (invariant + scatter(hash)) | 0;
      return hash;
    });
    return { cell: rarest(cells), invariant };
  }

  /** The frame's own orbits narrow the choice for free, but hide much of how elements differ. */
  private candidates(orbits: Uint16Array): number[] {
    const { places, fromOrigin } = this;
    const needsElement = this.points.length < this.subgroup.elements.length;
    const open = range(places.length).filter(
      (x) => places[x] < 0 && (!needsElement || fromOrigin[x]),
    );
    const orbit = rarest(groupBy(open, (x) => orbits[x]));
    return orbit.length > 1 && needsElement ? open : orbit;
  }

  /** Adds an element or an orbit to the frame, and returns a hash of what that brought. */
  private choose(point: number, probing: boolean): number {
    const { points, places, chosen, frame } = this;
    const old = points.length;
    if (old === 0) this.fromOrigin = this.subgroup.elementsFrom(point);
    const element = old > 0 ? this.fromOrigin[point] : undefined;
    if (element) chosen.push(element);
    let hash = this.meet(point);
    for (let i = element ? 0 : old; i < points.length; i++) {
      if (points.length - old >= PROBED_POINTS && (probing || frame.group.isTrivial)) break;
      for (let j = i < old ? chosen.length - 1 : 0; j < chosen.length; j++) {
        const image = chosen[j][points[i]];
        hash = mix(hash, places[image] < 0 ? this.meet(image) : ~places[image]);
      }
    }
    return hash;
  }

  private meet(point: number): number {
    this.places[point] = this.points.push(point) - 1;
    return this.frame.push(point);
  }

  private undo(points: number, chosen: number, depth: number): void {
    while (this.points.length > points) this.places[this.points.pop() as number] = -1;
    while (this.chosen.length > chosen) this.chosen.pop();
    this.frame.backTo(depth);
  }

  private leaf(): number {
    const { path } = this;
    const member = this.frame.member();
    const inverse = invert(member);
    const conjugate = this.conjugateBy(member, inverse);
    if (this.known.has(conjugate)) return KNOWN;
    const key = keyOf([path.length, ...path.map((x) => member[x])]) + conjugate;
    const twin = this.leaves.get(key);
    if (twin) {
      this.normalising.push(compose(member, twin.inverse));
      return path.findIndex((x, depth) => x !== twin.path[depth]);
    }
    const leaf = { path: [...path], inverse, conjugate, key };
    this.leaves.set(key, leaf);
    if (!this.best || key < this.best.key) this.best = leaf;
    return GO_ON;
  }

  /** Names a conjugate of K by its least generators, each given by its images of the base. */
  private conjugateBy(member: Permutation, inverse: Permutation): string {
    const { degree, base } = this.all;
    const elements = this.subgroup.elementsFrom(inverse[0]);
    const [generators, images]: [Permutation[], number[]] = [[], []];
    const seen = new Uint8Array(degree);
    const orbit = closeOrbit([inverse[0]], generators, seen);
    for (const x of inverse) {
      const element = elements[x];
      if (!element || seen[x]) continue;
      generators.push(element);
      closeOrbit(orbit, generators, seen);
      for (const point of base) images.push(member[element[inverse[point]]]);
    }
    return keyOf(images);
  }
}
