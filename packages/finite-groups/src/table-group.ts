import { requireInteger } from "@algebraic-designs/core";
import { printsAs } from "@algebraic-designs/core/internal";
import type { FiniteGroup } from "./group.js";
import { lineOf } from "./labels.js";

/** What a group has besides its multiplication. */
export interface Naming {
  readonly name: string;
  readonly generators?: readonly number[];
  readonly label?: (a: number) => string;
  /** What a presentation calls the generators. */
  readonly generatorNames?: readonly string[];
  /** See `cyclicFactors` in abelian.ts. */
  readonly cyclicFactors?: readonly number[];
}

/** A group with its multiplication table. `table[a * order + b]` is a·b, and is trusted. */
export class TableGroup implements FiniteGroup {
  readonly name: string;
  readonly generatorNames: readonly string[] | undefined;
  readonly cyclicFactors: readonly number[] | undefined;
  private knownGenerators: readonly number[] | undefined;
  private readonly labelOf: (a: number) => string;
  private knownTable: Uint16Array | undefined;
  private knownInverses: Uint16Array | undefined;

  /** A `source` that is a function is called when the table is first needed. */
  constructor(
    readonly order: number,
    private readonly source: Uint16Array | (() => Uint16Array),
    naming: Naming,
  ) {
    this.name = naming.name;
    this.knownGenerators = naming.generators && Object.freeze([...naming.generators]);
    this.labelOf = naming.label ?? String;
    this.generatorNames = naming.generatorNames;
    this.cyclicFactors = naming.cyclicFactors;
    printsAs(this, () => lineOf(this));
    if (typeof source !== "function") this.knownInverses = inversesIn(order, source);
  }

  get table(): Uint16Array {
    this.knownTable ??= typeof this.source === "function" ? this.source() : this.source;
    return this.knownTable;
  }

  get inverses(): Uint16Array {
    this.knownInverses ??= inversesIn(this.order, this.table);
    return this.knownInverses;
  }

  get generators(): readonly number[] {
    this.knownGenerators ??= Object.freeze(new Span(this).addAll(this.inverses.keys()).generators);
    return this.knownGenerators;
  }

  // These three are closures, so that they survive `const { multiply } = group`.
  readonly multiply = (a: number, b: number): number => this.table[a * this.order + b];
  readonly inverse = (a: number): number =>
    this.inverses[a] ?? requireInteger(a, "an element", 0, this.order - 1);
  readonly label = (a: number): string =>
    this.labelOf(requireInteger(a, "an element", 0, this.order - 1));

  /** g⁻¹·a·g. It reads one row of the table, since a column of a large one is not in the cache. */
  conjugate(a: number, g: number): number {
    const { table, inverses } = this;
    const row = inverses[g] * this.order;
    return inverses[table[row + inverses[table[row + a]]]];
  }

  /** a⁻¹·b⁻¹·a·b */
  commutator(a: number, b: number): number {
    const { table, order } = this;
    return table[this.inverses[table[b * order + a]] * order + table[a * order + b]];
  }

  /** The image of each element under conjugation by g. */
  conjugation(g: number): Uint16Array {
    const { table, order, inverses } = this;
    const row = table.subarray(inverses[g] * order);
    const images = new Uint16Array(order);
    for (let a = 0; a < order; a++) images[a] = inverses[row[inverses[row[a]]]];
    return images;
  }

  power(a: number, exponent: number): number {
    let result = 0;
    let square = a;
    for (let rest = exponent; rest > 0; rest >>= 1) {
      if (rest & 1) result = this.multiply(result, square);
      square = this.multiply(square, square);
    }
    return result;
  }

  renamed(name: string): TableGroup {
    const { generators, labelOf: label, generatorNames, cyclicFactors } = this;
    const naming = { name, generators, label, generatorNames, cyclicFactors };
    return new TableGroup(this.order, this.table, naming);
  }
}

/** By the powers of each element. It ends even on a table that is yet to be checked. */
function inversesIn(order: number, table: Uint16Array): Uint16Array {
  const inverses = new Uint16Array(order);
  const powers = new Uint16Array(order);
  for (let a = 1; a < order; a++) {
    if (inverses[a] !== 0) continue;
    let n = 1;
    for (let x = a; x !== 0 && n < order; x = table[a * order + x]) powers[n++] = x;
    for (let i = 1; i < n; i++) inverses[powers[i]] = powers[n - i];
  }
  return inverses;
}

/** A subgroup that grows one generator at a time, by Dimino's algorithm. */
export class Span {
  elements: number[] = [0];
  /** Those of the added elements that made the subgroup grow. */
  generators: number[] = [];
  readonly members: Uint8Array;

  constructor(private readonly group: TableGroup) {
    this.members = new Uint8Array(group.order);
    this.members[0] = 1;
  }

  has(a: number): boolean {
    return this.members[a] === 1;
  }

  /** Once there are more than `most` elements it may break off, and is then no subgroup. */
  add(generator: number, most = this.members.length): this {
    if (this.has(generator)) return this;
    const { table, order } = this.group;
    const { elements, members, generators } = this;
    const size = elements.length;
    generators.push(generator);
    // The list is a run of right cosets of the old subgroup, each led by its representative.
    for (let start = 0; start < elements.length && elements.length <= most; start += size) {
      for (const s of generators) {
        const representative = table[elements[start] * order + s];
        if (members[representative]) continue;
        for (let i = 0; i < size; i++) {
          const element = table[elements[i] * order + representative];
          members[element] = 1;
          elements.push(element);
        }
      }
    }
    return this;
  }

  addAll(elements: Iterable<number>): this {
    for (const element of elements) this.add(element);
    return this;
  }

  /** Grows to the normal closure, in the group or in what some elements generate. */
  normalise(by = this.group.generators): this {
    for (const a of this.generators) {
      for (const g of by) this.add(this.group.conjugate(a, g));
    }
    return this;
  }

  copy(): Span {
    const copy = new Span(this.group);
    copy.elements = [...this.elements];
    copy.generators = [...this.generators];
    copy.members.set(this.members);
    return copy;
  }

  sorted(): number[] {
    const sorted: number[] = [];
    for (let a = 0; a < this.members.length; a++) if (this.members[a]) sorted.push(a);
    return sorted;
  }
}

/** Fills a table from a product that is known to make a group with identity 0. */
export function tabulate(
  order: number,
  product: (a: number, b: number) => number,
  naming: Naming,
): TableGroup {
  const table = new Uint16Array(order * order);
  for (let a = 0; a < order; a++) {
    for (let b = 0; b < order; b++) table[a * order + b] = product(a, b);
  }
  return new TableGroup(order, table, naming);
}

/** The table in which element `old[i]` of the given one is called `i`. */
export function renumberTable(table: Uint16Array, old: readonly number[]): Uint16Array {
  const order = old.length;
  const fresh = new Uint16Array(order);
  for (let i = 0; i < order; i++) fresh[old[i]] = i;
  const result = new Uint16Array(order * order);
  for (let a = 0; a < order; a++) {
    const row = old[a] * order;
    for (let b = 0; b < order; b++) result[a * order + b] = fresh[table[row + old[b]]];
  }
  return result;
}

/** The table from `actions[i][a]`, the product of `a` and generator `i`, if they reach everything. */
export function tableFromActions(
  order: number,
  actions: readonly ArrayLike<number>[],
): Uint16Array | undefined {
  const reached = [0];
  const parent = new Int32Array(order).fill(-1);
  const step: ArrayLike<number>[] = [];
  parent[0] = 0;
  for (const b of reached) {
    for (const action of actions) {
      const next = action[b];
      if (parent[next] >= 0) continue;
      parent[next] = b;
      step[reached.push(next) - 2] = action;
    }
  }
  if (reached.length < order) return undefined;
  const table = new Uint16Array(order * order);
  const rowOf = (a: number): Uint16Array => table.subarray(a * order, (a + 1) * order);
  for (let i = 0; i < order; i++) {
    const a = reached[i];
    const row = rowOf(a);
    if (parent[a] !== 0) {
      // (b·s)·x = b·(s·x)
      gather(row, rowOf(parent[a]), rowOf(step[i - 1][0]));
      continue;
    }
    row[0] = a;
    // a·(b·s) = (a·b)·s
    for (let j = 1; j < order; j++) row[reached[j]] = step[j - 1][row[parent[reached[j]]]];
  }
  return table;
}

function gather(into: Uint16Array, from: Uint16Array, places: Uint16Array): void {
  let x = 0;
  for (; x + 4 <= into.length; x += 4) {
    into[x] = from[places[x]];
    into[x + 1] = from[places[x + 1]];
    into[x + 2] = from[places[x + 2]];
    into[x + 3] = from[places[x + 3]];
  }
  for (; x < into.length; x++) into[x] = from[places[x]];
}
