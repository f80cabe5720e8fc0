// Recognises cocyclic Hadamard matrices, by the method of Ó Catháin and Röder.
//
// A Hadamard matrix is cocyclic over G exactly if its automorphism group has a subgroup E that holds
// (−I, −I), is regular on the signed rows and on the signed columns, and has E/⟨(−I, −I)⟩ ≅ G
// (de Launey, Flannery and Horadam).
import {
  type Budget,
  createBudget,
  designError,
  type MatrixRows,
  type Outcome,
  type SparseMatrix,
  type StopOptions,
} from "@algebraic-designs/core";
import {
  checkOptions,
  numberRows,
  openEnded,
  range,
  STOPS,
} from "@algebraic-designs/core/internal";
import type { FiniteGroup } from "@algebraic-designs/finite-groups";
import {
  adopt,
  automorphismChain,
  decideIsomorphism,
  fingerprint,
  type RegularAction,
  regularActions,
  tabulate,
} from "@algebraic-designs/finite-groups/internal";
import { verifyWeighingMatrix } from "@algebraic-designs/hadamard-matrices";
import { matrixAutomorphismGroup, type Transform } from "@algebraic-designs/matrix-equivalence";
import { type Cocycle, trusted } from "./basics/cocycle.js";

/** A way in which a Hadamard matrix is cocyclic. */
export interface CocyclicStructure {
  readonly group: FiniteGroup;
  readonly cocycle: Cocycle;
  /** Takes the given matrix to `cocycleMatrix(cocycle)`. `verifyHadamardEquivalence` checks it. */
  readonly equivalence: Transform;
}

/** A group over which a Hadamard matrix is cocyclic, with one of the cocycles. */
export interface CocyclicGroup extends CocyclicStructure {
  /** How many conjugacy classes of centrally regular subgroups give this group. */
  readonly classes: number;
  /** How many normalised cocycles of the group have a matrix equivalent to the given one. */
  readonly count: bigint;
}

function readHadamard(matrix: unknown, budget: Budget): number[][] {
  const rows = numberRows(matrix, "the matrix");
  const refuse = (fault: string): never => {
    throw designError("invalid-input", `expected a Hadamard matrix; ${fault}`);
  };
  const n = rows.length;
  if (rows[0]?.length !== n) refuse(`got a ${n} × ${rows[0]?.length ?? 0} matrix`);
  const verdict = verifyWeighingMatrix(rows, { ...budget.options, weight: n, maxEntry: 1 });
  return verdict.valid ? rows : refuse(verdict.reason);
}

/** The columns are the points 0 … n − 1, the rows follow, and the negative of x is x + 2n. */
function centrallyRegular(
  matrix: number[][],
  budget: Budget,
): { order: bigint; actions: Iterable<RegularAction> } {
  const n = matrix.length;
  const { order, generators } = matrixAutomorphismGroup(matrix, budget.options);
  const negation = new Uint16Array(4 * n).map((_, x) => (x + 2 * n) % (4 * n));
  const swapped = generators.map(({ rows, columns }) => ({ rows: columns, columns: rows }));
  const options = { n: 2 * n, side: "left", containing: [negation] } as const;
  return { order, actions: regularActions({ generators: swapped, order }, options, budget) };
}

/** Element j of E takes column 0 to column j, and element n + j takes it to the negative of that. */
function structureOf(matrix: number[][], { group: E, elements }: RegularAction): CocyclicStructure {
  const n = matrix.length;
  const signs = matrix[0].map((entry) => entry * matrix[0][0]);
  // The transversal takes column 0 to the signed columns that agree with it in row 0.
  const transversal = signs.map((sign, g) => (sign > 0 ? g : n + g));
  const product = (g: number, h: number): number => E.multiply(transversal[g], transversal[h]);
  const group = tabulate(n, (g, h) => product(g, h) % n, { name: `a group of order ${n}` });
  const cocycle = trusted(group, (g, h) =>
    Number(product(g, h) !== transversal[product(g, h) % n]),
  );
  const rows = { permutation: range(n), signs: range(n) };
  for (const [g, t] of transversal.entries()) {
    const row = elements[E.inverse(t)][matrix[0][0] > 0 ? n : 3 * n];
    rows.permutation[row % n] = g;
    rows.signs[row % n] = row < 2 * n ? 1 : -1;
  }
  return { group, cocycle, equivalence: { rows, columns: { permutation: range(n), signs } } };
}

/**
 * Decides whether a Hadamard matrix is equivalent to a cocyclic one. Element j of the group found is
 * column j of the matrix. The status is `unknown` only after a stop.
 *
 * @example findCocyclicStructure([[1, 1], [1, -1]]).value.cocycle.sign(1, 1) // => -1
 * @category Everyday
 */
export function findCocyclicStructure(
  hadamard: MatrixRows | SparseMatrix,
  options?: StopOptions,
): Outcome<CocyclicStructure> {
  checkOptions("findCocyclicStructure", arguments, 1, STOPS);
  return openEnded(() => {
    const budget = createBudget(options);
    const matrix = readHadamard(hadamard, budget);
    const { order, actions } = centrallyRegular(matrix, budget);
    for (const action of actions) return { status: "found", value: structureOf(matrix, action) };
    const reason = `its automorphism group, of order ${order}, has no centrally regular subgroup`;
    return { status: "impossible", reason };
  });
}

/**
 * Every group over which a Hadamard matrix is cocyclic, once up to isomorphism.
 *
 * @example cocyclicGroups(hadamardMatrix(4).value.matrix).map(({ count }) => count).sort() // => [2n, 6n]
 * @category Everyday
 */
export function cocyclicGroups(
  hadamard: MatrixRows | SparseMatrix,
  options?: StopOptions,
): CocyclicGroup[] {
  checkOptions("cocyclicGroups", arguments, 1, STOPS);
  const budget = createBudget(options);
  const matrix = readHadamard(hadamard, budget);
  const { order, actions } = centrallyRegular(matrix, budget);
  const types: { print: string; structure: CocyclicStructure; sizes: bigint[] }[] = [];
  for (const action of actions) {
    const structure = structureOf(matrix, action);
    const group = adopt(structure.group);
    const print = fingerprint(group);
    const isLike = (type: (typeof types)[number]): boolean =>
      type.print === print &&
      decideIsomorphism(adopt(type.structure.group), group, budget).status === "found";
    const type = types.find(isLike) ?? types[types.push({ print, structure, sizes: [] }) - 1];
    type.sizes.push(action.classSize());
  }
  // A subgroup, an isomorphism of its quotient with G, and a signed row and column that meet in a 1
  // give a cocycle. Each cocycle comes once for each automorphism of the matrix.
  return types.map(({ structure, sizes }) => {
    const subgroups = sizes.reduce((sum, size) => sum + size);
    const isomorphisms = automorphismChain(structure.group, budget.options).order;
    const count = (subgroups * isomorphisms * BigInt(2 * matrix.length ** 2)) / order;
    return { ...structure, classes: sizes.length, count };
  });
}
