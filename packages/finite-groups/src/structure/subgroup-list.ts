// A list of conjugacy classes of subgroups, which grows by forming overgroups of its members.
//
// Only one subgroup of a class is held. Each conjugate is known by a conjugating element, and is
// found by a hash, the sum of the weights of its elements. Equal hashes are confirmed on generators.
import { type Budget, designError } from "@algebraic-designs/core";
import { scatter } from "@algebraic-designs/core/internal";
import { toList } from "../permutations/permutation.js";
import type { TableGroup } from "../table-group.js";
import { subgroupsAboveDerived } from "./abelian-count.js";

/** The most subgroups in a result, and the most elements in all of them together. */
const MAX_SUBGROUPS = 500_000;
const MAX_ENTRIES = 2 ** 25;
/** The most subgroups in all classes, where the result has one of each. */
const MAX_CONJUGATES = 2 ** 22;

/** Up to this order no abelian group passes a limit. C₂⁸ has 417,199 subgroups. */
const UNCOUNTED_ORDER = 256;

const IN_BASE = 2 ** 31 - 1;

export interface ListedClass {
  /** One subgroup of the class, in no order. */
  readonly elements: readonly number[];
  readonly generators: readonly number[];
  /** Where its conjugates start among all subgroups, and how many there are. */
  readonly first: number;
  size: number;
}

export class SubgroupList {
  readonly classes: ListedClass[] = [];

  /** For each subgroup: its class, its conjugating element, and the one before it with its hash. */
  private readonly owners: ListedClass[] = [];
  private readonly conjugators: number[] = [];
  private readonly earlier: number[] = [];
  private readonly latest = new Map<number, number>();
  private entries = 0;

  private readonly weights: Int32Array;
  /** Conjugation by each generator of the group that is not central. */
  private readonly moves: { by: number; images: Uint16Array }[];

  private base: ListedClass;
  private baseHash = 0;
  /** The overgroup that is being formed, and then its conjugates. They fit, as H ≤ N(H). */
  private readonly buffer: Uint16Array;
  private length = 0;
  /** The overgroup has the elements whose mark is at least `stamp`. */
  private readonly marks: Int32Array;
  private stamp = 0;

  /** The limits count every conjugate if the result will be `inFull`. */
  constructor(
    private readonly group: TableGroup,
    private readonly inFull: boolean,
    private readonly budget: Budget,
  ) {
    const { order } = group;
    if (order > UNCOUNTED_ORDER) {
      const { count, entries } = subgroupsAboveDerived(group);
      this.requireWithinLimits(count, entries);
    }
    this.weights = new Int32Array(order).map((_, a) => scatter(a));
    this.buffer = new Uint16Array(order);
    this.marks = new Int32Array(order);
    this.moves = group.generators
      .filter((by) => group.generators.some((g) => group.commutator(g, by) !== 0))
      .map((by) => ({ by, images: group.conjugation(by) }));
    this.base = { elements: [0], generators: [], first: 0, size: 0 };
    this.classes.push(this.base);
    this.record(this.base, 0, 0);
    this.open(this.base);
  }

  /** Starts on the overgroups of a listed subgroup, the base. */
  open(base: ListedClass): void {
    const { marks, weights } = this;
    this.budget.spend(marks.length);
    marks.fill(0);
    let hash = 0;
    for (const a of base.elements) {
      marks[a] = IN_BASE;
      hash = (hash + weights[a]) | 0;
    }
    this.stamp = 0;
    this.base = base;
    this.baseHash = hash;
  }

  inBase(a: number): boolean {
    return this.marks[a] === IN_BASE;
  }

  /** Whether an element is in the base, or in an overgroup of it that has been formed. */
  isCovered(a: number): boolean {
    return this.marks[a] !== 0;
  }

  /**
   * Lists the class of K·base, if it is new. The product must be a subgroup, which `generators`
   * generate together with the base.
   */
  join(K: readonly number[], generators: readonly number[]): void {
    const { group, marks, weights, buffer, base } = this;
    const { table, order } = group;
    const { elements } = base;
    const stamp = ++this.stamp;
    let length = elements.length;
    let hash = this.baseHash;
    for (let k = 0; k < K.length; k++) {
      if (marks[K[k]] >= stamp) continue;
      const row = K[k] * order;
      for (let i = 0; i < elements.length; i++) {
        const a = table[row + elements[i]];
        marks[a] = stamp;
        buffer[length++] = a;
        hash = (hash + weights[a]) | 0;
      }
    }
    this.length = length;
    this.budget.spend(length);
    if (this.hasConjugate(hash, 0)) return;
    buffer.set(elements);
    this.addClass(hash, base.generators.concat(generators));
  }

  /** The subgroups of a class, each in increasing order. Each overwrites the one before. */
  *conjugates({ elements, first, size }: ListedClass): Generator<Uint16Array> {
    const { table, order, inverses } = this.group;
    const conjugate = this.buffer.subarray(0, elements.length);
    for (let at = first; at < first + size; at++) {
      this.budget.spend(8 * elements.length);
      // t⁻¹·(t⁻¹·a)⁻¹ is the conjugate of a⁻¹, from one row of the table.
      const row = inverses[this.conjugators[at]] * order;
      for (let i = 0; i < elements.length; i++) {
        conjugate[i] = table[row + inverses[table[row + elements[i]]]];
      }
      yield conjugate.sort();
    }
  }

  /** Whether the list has the conjugate of the overgroup by t, given its hash. */
  private hasConjugate(hash: number, t: number): boolean {
    const { group, marks, stamp } = this;
    for (let at = this.latest.get(hash) ?? -1; at >= 0; at = this.earlier[at]) {
      const { elements, generators } = this.owners[at];
      if (elements.length !== this.length) continue;
      const by = group.multiply(this.conjugators[at], group.inverses[t]);
      if (generators.every((a) => marks[by === 0 ? a : group.conjugate(a, by)] >= stamp))
        return true;
    }
    return false;
  }

  private addClass(hash: number, generators: readonly number[]): void {
    const { group, buffer, length, weights } = this;
    const first = this.owners.length;
    const added = { elements: toList(buffer.subarray(0, length)), generators, first, size: 0 };
    this.classes.push(added);
    this.record(added, hash, 0);
    for (let from = 0; from < added.size; from++) {
      const start = from * length;
      for (const { by, images } of this.moves) {
        this.budget.spend(length);
        let moved = 0;
        for (let i = 0; i < length; i++) moved = (moved + weights[images[buffer[start + i]]]) | 0;
        const t = group.multiply(this.conjugators[first + from], by);
        if (this.hasConjugate(moved, t)) continue;
        const end = added.size * length;
        for (let i = 0; i < length; i++) buffer[end + i] = images[buffer[start + i]];
        this.record(added, moved, t);
      }
    }
    this.entries += length * (this.inFull ? added.size : 1);
    this.requireWithinLimits((this.inFull ? this.owners : this.classes).length, this.entries);
  }

  private record(owner: ListedClass, hash: number, conjugator: number): void {
    this.earlier.push(this.latest.get(hash) ?? -1);
    this.latest.set(hash, this.owners.length);
    this.owners.push(owner);
    this.conjugators.push(conjugator);
    owner.size++;
  }

  private requireWithinLimits(count: number, entries: number): void {
    const { name } = this.group;
    if (count > MAX_SUBGROUPS || entries > MAX_ENTRIES) {
      const message = `a list of subgroups is limited to ${MAX_SUBGROUPS} of them and ${MAX_ENTRIES} elements in all; ${name} has more`;
      throw designError("limit-exceeded", message, { limit: MAX_SUBGROUPS });
    }
    if (this.owners.length > MAX_CONJUGATES) {
      const message = `the classes of subgroups are limited to ${MAX_CONJUGATES} subgroups in all; ${name} has more`;
      throw designError("limit-exceeded", message, { limit: MAX_CONJUGATES });
    }
  }
}
