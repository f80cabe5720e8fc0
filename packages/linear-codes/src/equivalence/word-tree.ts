// The search of `matrix-equivalence` on the points of a code that has many light words.
//
// The words of a good code form a design, so refinement learns nothing until several points are fixed,
// and the tree is wide. Each node therefore keeps a focus: a few of the words, which agree on the fixed
// points. It refines by those first, and by the wider ones above it only while its trace is the least.
// Leaves are compared by the codes that they give, so the words need not even span.
import type { Budget } from "@algebraic-designs/core";
import { compareLists, groupBy, mix, range } from "@algebraic-designs/core/internal";
import {
  type Colouring,
  type Leaf,
  searchTree,
} from "@algebraic-designs/matrix-equivalence/internal";
import { type Code, compareBases } from "../basics/code.js";
import { composed, imageOfCode, inverted, type Monomial } from "../basics/monomial.js";
import { type Labelling, onPoints, placing, scaling } from "./points.js";
import { type Colours, Refiner } from "./refinement.js";

interface CodeLeaf extends Leaf {
  readonly transform: Monomial;
  form?: Code;
}

interface Node extends Colours {
  readonly path: Int32Array;
  readonly focus: Int32Array;
  /** The columns that are not fixed, how many colours they have, and how many have a mark. */
  readonly free: readonly number[];
  cells: number;
  marked: number;
  hash: number;
}

const UNJUDGED = 2;

class WordColouring implements Colouring<CodeLeaf> {
  readonly size: number;
  private readonly units: number;
  private readonly refiner: Refiner;
  private readonly nodes: Node[];
  private readonly byColumn: Uint8Array[] = [];
  private readonly trace: number[] = [];

  constructor(
    private readonly code: Code,
    private readonly words: readonly Uint8Array[],
    private readonly budget: Budget,
  ) {
    const { length, field } = code;
    this.units = field.order - 1;
    this.size = length * this.units;
    this.refiner = new Refiner(code, words, budget);
    const colours = {
      points: new Int32Array(this.size),
      columns: new Int32Array(length).fill(1),
      marks: Int32Array.from(range(length), (j) => (this.units === 1 ? j : -1)),
    };
    const focus = Int32Array.from(range(words.length));
    this.nodes = [
      {
        ...colours,
        path: new Int32Array(),
        focus,
        free: range(length),
        cells: 1,
        marked: this.units === 1 ? length : 0,
        hash: 0,
      },
    ];
    this.refine(0, UNJUDGED);
  }

  isLeaf(depth: number): boolean {
    const { free, cells, marked } = this.nodes[depth];
    return cells === free.length && marked === free.length;
  }

  /** The largest cell of columns, each by its mark or else by all its points. */
  children(depth: number): Int32Array {
    const { free, columns, marks } = this.nodes[depth];
    const { units } = this;
    const sizeOf = (cell: number[]): number =>
      cell.reduce((sum, j) => sum + (marks[j] < 0 ? units : 1), 0);
    const [largest] = [...groupBy(free, (j) => columns[j]).values()].sort(
      (a, b) => sizeOf(b) - sizeOf(a) || columns[a[0]] - columns[b[0]],
    );
    const points: number[] = [];
    for (const j of largest) {
      if (marks[j] >= 0) points.push(marks[j]);
      else for (let a = 0; a < units; a++) points.push(j * units + a);
    }
    return Int32Array.from(points);
  }

  descend(depth: number, path: Int32Array): void {
    this.step(depth, path, UNJUDGED);
  }

  challenge(depth: number, path: Int32Array, first: boolean): number {
    return this.step(depth, path, first ? -1 : 0);
  }

  /** The path comes first, so that no two paths give one order. */
  leaf(depth: number): CodeLeaf {
    const { path, free, columns, marks, hash } = this.nodes[depth];
    const rest = [...free].sort((a, b) => columns[a] - columns[b]).map((j) => marks[j]);
    const transform = placing(this.code, [...path, ...rest]);
    const { field } = this.code;
    return {
      points: Int32Array.from(onPoints(field, inverted(field, transform))),
      hash,
      transform,
    };
  }

  compare(a: CodeLeaf, b: CodeLeaf): number {
    this.budget.spend(5 * this.code.length * this.code.rows.length);
    a.form ??= imageOfCode(this.code, a.transform);
    b.form ??= imageOfCode(this.code, b.transform);
    return compareBases(a.form, b.form);
  }

  private step(depth: number, whole: Int32Array, standing: number): number {
    const parent = this.nodes[depth];
    const path = whole.slice(0, depth + 1);
    const column = Math.floor(path[depth] / this.units);
    const node = {
      ...parent,
      points: parent.points.slice(),
      columns: parent.columns.slice(),
      marks: parent.marks.slice(),
      path,
      focus: this.narrowed(parent.focus, path),
      free: parent.free.filter((j) => j !== column),
    };
    this.refiner.mark(node, path[depth], mix(parent.columns[column], depth + 1));
    this.count(node);
    this.nodes[depth + 1] = node;
    return this.refine(depth + 1, standing);
  }

  /** Sorts the words that meet the newest point by their entries, and takes the least class that is not tiny. */
  private narrowed(focus: Int32Array, path: Int32Array): Int32Array {
    const { units, code } = this;
    const { order: q, products, inverses } = code.field;
    if (this.isSmall(focus)) return focus;
    this.budget.spend(2 * focus.length);
    const [first, last] = [path[0], path[path.length - 1]];
    const [firstColumn, lastColumn] = [Math.floor(first / units), Math.floor(last / units)];
    const row = q * products[q * (1 + (first % units)) + inverses[1 + (last % units)]];
    const [atFirst, atLast] = [this.entriesAt(firstColumn), this.entriesAt(lastColumn)];
    const classes = new Uint8Array(focus.length);
    const sizes = new Int32Array(q);
    for (let i = 0; i < focus.length; i++) {
      // The ratio of the entries at the last point and at the first, or 1 if only the first is zero.
      const ratio = products[q * atLast[focus[i]] + inverses[atFirst[focus[i]]]];
      classes[i] = products[row + ratio] | (Number(ratio === 0) & Number(atLast[focus[i]] > 0));
      sizes[classes[i]]++;
    }
    const [chosen] = range(q)
      .filter((c) => c > 0 && 4 * sizes[c] >= code.length)
      .sort((a, b) => sizes[a] - sizes[b]);
    if (chosen === undefined) return focus;
    const narrow = new Int32Array(sizes[chosen]);
    for (let i = 0, at = 0; i < focus.length; i++)
      if (classes[i] === chosen) narrow[at++] = focus[i];
    return narrow;
  }

  private entriesAt(column: number): Uint8Array {
    const { words, byColumn } = this;
    if (!byColumn[column]) {
      const entries = new Uint8Array(words.length);
      for (let i = 0; i < words.length; i++) entries[i] = words[i][column];
      byColumn[column] = entries;
    }
    return byColumn[column];
  }

  private isSmall(focus: Int32Array): boolean {
    return focus.length <= 2 * this.code.length;
  }

  private refine(depth: number, standing: number): number {
    const node = this.nodes[depth];
    const all = this.nodes[0].focus;
    let [order, at] = [standing, 0];
    /** The least trace is one with many cells, below which the tree is small. */
    const loses = (...words: number[]): boolean => {
      if (order === 0) order = compareLists(words, this.trace.slice(at, at + words.length));
      if (order < 0) this.trace.splice(at, Infinity, ...words);
      at += words.length;
      return order === 1;
    };
    if (loses(node.focus.length, node.cells + node.marked)) return order;
    for (const chosen of new Set(
      this.nodes
        .slice(0, depth + 1)
        .map(({ focus }) => focus)
        .reverse(),
    )) {
      if (chosen !== all && node.cells === 1 && this.isSmall(chosen))
        this.refiner.hearPairs(node, chosen);
      for (let before = -1; node.cells + node.marked > before; ) {
        before = node.cells + node.marked;
        this.refiner.round(node, chosen, node.path);
        this.count(node);
        if (loses(-node.cells, -node.marked, node.hash) || this.isLeaf(depth)) return order;
      }
      // While a large focus is still a design, all the words are likely to be one too.
      if (node.cells === 1 && !this.isSmall(chosen)) break;
    }
    return order;
  }

  private count(node: Node): void {
    const { free, columns, marks } = node;
    const colours = new Int32Array(free.length);
    node.cells = node.marked = node.hash = 0;
    for (let i = 0; i < free.length; i++) {
      colours[i] = columns[free[i]];
      if (marks[free[i]] >= 0) node.marked++;
    }
    colours.sort();
    for (let i = 0; i < free.length; i++) {
      if (i === 0 || colours[i] !== colours[i - 1]) node.cells++;
      node.hash = mix(node.hash, colours[i]);
    }
  }
}

export function labelByTree(code: Code, words: readonly Uint8Array[], budget: Budget): Labelling {
  const { field } = code;
  const known = field.order === 2 ? [] : [scaling(code)];
  const colouring = new WordColouring(code, words, budget);
  const { leaf, order, matches } = searchTree(
    colouring,
    known.map((map) => Int32Array.from(onPoints(field, map))),
    budget,
  );
  const between = ([from, to]: readonly CodeLeaf[]): Monomial =>
    composed(field, from.transform, inverted(field, to.transform));
  return {
    order,
    transform: leaf.transform,
    generators: () => [...known, ...matches.map(between)],
  };
}
