import { designError } from "@algebraic-designs/core";

/** Returns the identity of a table with entries in range, or throws with the axiom that fails. */
export function requireGroupAxioms(order: number, table: Uint16Array): number {
  const identity = findIdentity(order, table);
  const singular = identity < 0 ? -1 : findElementWithoutInverse(order, table, identity);
  // A table that fails another axiom can need as many generators as it has elements.
  const effort = identity < 0 || singular >= 0 ? 2 ** 28 / order ** 2 : Infinity;
  const triple = findNonAssociativeTriple(order, table, effort);
  if (triple) {
    const [a, b, c] = triple;
    const left = table[table[a * order + b] * order + c];
    const right = table[a * order + table[b * order + c]];
    const cause = `(${a}·${b})·${c} = ${left} but ${a}·(${b}·${c}) = ${right}`;
    const message = `the table is no group: the triple (${a}, ${b}, ${c}) is not associative, as ${cause}`;
    throw designError("invalid-input", message, { triple });
  }
  if (identity < 0) throw designError("invalid-input", "the table is no group: it has no identity");
  if (singular >= 0) {
    const message = `the table is no group: element ${singular} has no inverse`;
    throw designError("invalid-input", message, { element: singular });
  }
  return identity;
}

function findIdentity(order: number, table: Uint16Array): number {
  for (let e = 0; e < order; e++) {
    let a = 0;
    while (a < order && table[e * order + a] === a && table[a * order + e] === a) a++;
    if (a === order) return e;
  }
  return -1;
}

function findElementWithoutInverse(order: number, table: Uint16Array, identity: number): number {
  for (let a = 0; a < order; a++) {
    const b = table.subarray(a * order, (a + 1) * order).indexOf(identity);
    if (b < 0 || table[b * order + a] !== identity) return a;
  }
  return -1;
}

/**
 * Light's test: the b with (a·b)·c = a·(b·c) for all a and c are closed under products, so it is
 * enough to try generators as the middle element.
 */
function findNonAssociativeTriple(
  order: number,
  table: Uint16Array,
  maxGenerators: number,
): [number, number, number] | undefined {
  const generators: number[] = [];
  const reached = new Set<number>();
  for (let b = 0; b < order && generators.length < maxGenerators; b++) {
    if (reached.has(b)) continue;
    for (let a = 0; a < order; a++) {
      const ab = table[a * order + b];
      for (let c = 0; c < order; c++) {
        if (table[ab * order + c] !== table[a * order + table[b * order + c]]) return [a, b, c];
      }
    }
    generators.push(b);
    reached.add(b);
    for (const a of reached) for (const s of generators) reached.add(table[a * order + s]);
  }
  return undefined;
}
