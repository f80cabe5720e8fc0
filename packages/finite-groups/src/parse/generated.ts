// Groups given by generators or by a table: `Group(…)`, `<…>`, Magma's constructors and plain lists.
import { isDesignError } from "@algebraic-designs/core";
import { MAX_ORDER, requireOrderWithinLimit } from "../basics/limits.js";
import type { FiniteGroup } from "../group.js";
import { readPermutations } from "../permutations/cycles.js";
import type { Permutation } from "../permutations/permutation.js";
import { groupFromNumbers } from "./cayley.js";
import { MATRIX, MatrixReader, readGeneralLinear, readSpace } from "./matrices.js";
import {
  PERMUTATION,
  readPermutationList,
  readPlainPermutations,
  readSymmetricDegree,
  requirePointsUpTo,
} from "./permutations.js";
import type { Script } from "./script.js";

/** How to make one kind of group from what has been read. */
interface Makers<Group> {
  permutations(generators: Permutation[]): Group;
  matrices(reader: MatrixReader): Group;
  table(group: FiniteGroup): Group;
}

/** Reads up to `close`, if there is one. Semicolons may stand for commas. */
function separated(script: Script, close: RegExp | undefined, read: () => unknown): void {
  const { scanner } = script;
  if (close && scanner.accept(close)) return;
  do scanner.nested(read);
  while (scanner.accept(/[,;]/y));
  if (close) scanner.expect(close, '"," or a closing bracket');
}

function permutations<Group>(
  script: Script,
  make: Makers<Group>,
  close: RegExp,
  degree?: number,
): Group {
  const lists: number[][][] = [];
  separated(script, close, () => lists.push(readPermutationList(script)));
  const generators = lists.flat();
  if (degree !== undefined) for (const p of generators) requirePointsUpTo(degree, p, script);
  return make.permutations(readPermutations(generators));
}

function matrices<Group>(
  script: Script,
  make: Makers<Group>,
  close?: RegExp,
  reader = new MatrixReader(script),
): Group {
  separated(script, close, () => reader.read());
  return make.matrices(reader);
}

function table(script: Script): FiniteGroup {
  const list = <Item>(read: () => Item): Item[] => {
    let count = 0;
    return script.bracketed(() => {
      if (++count > MAX_ORDER) requireOrderWithinLimit(Infinity, "the table");
      return read();
    });
  };
  return groupFromNumbers(
    list(() => list(() => script.scanner.natural())),
    script.notes,
  );
}

/** The rows of a list of lists of natural numbers, if it comes next and has nothing after it. */
function loneRows({ scanner }: Script): string[] | undefined {
  const text = scanner.peek(/\[\s*\[[\d\s,[\]]*/y)?.[0];
  const rows = text?.replace(/\s/g, "");
  if (!text || !rows?.endsWith("]]") || /\[\[\[|\]\]./.test(rows)) return undefined;
  const after = scanner.text.slice(scanner.position + text.length);
  return /^\*\s*(?:Z\s*\(|One)/.test(after) ? undefined : rows.slice(2, -2).split("],[");
}

/** Whether rows make a table. Of the matrices of finite order, only C1's and C2's tables pass. */
function isLatin(rows: readonly string[] | undefined): boolean {
  if (rows?.join() === "1,0,0,1") return false;
  const sets = rows?.map((row) => [...new Set(row.split(","))].sort()) ?? [];
  return (
    sets.length > 0 && sets.every((set) => set.length === sets.length && `${set}` === `${sets[0]}`)
  );
}

/** Reads generators and the bracket after `Group(`, unless it holds a table or a product of groups. */
function generatorsInGroup<Group>(script: Script, make: Makers<Group>): Group | undefined {
  const { scanner } = script;
  const preview = script.preview();
  const read = PERMUTATION.test(preview) ? permutations : MATRIX.test(preview) && matrices;
  if (!read || isLatin(loneRows(script))) return undefined;
  try {
    return scanner.attempt(() => read(script, make, /\)/y));
  } catch (error) {
    const position = isDesignError(error) ? Number(error.details.position) : Number.NaN;
    if (/[x×⊕:⋊]/i.test(scanner.text[position - 1] ?? "")) return undefined;
    throw error;
  }
}

/** What follows `sub<` or `Subgroup(`: a symmetric or general linear group, and generators in it. */
function subgroup<Group>(script: Script, make: Makers<Group>, isMagma: boolean): Group {
  const { scanner } = script;
  const space = /^(?:GL|GeneralLinear)/.test(script.preview())
    ? readGeneralLinear(script)
    : undefined;
  const degree = space ? undefined : readSymmetricDegree(script);
  const [separator, close] = isMagma ? [/\|/y, />/y] : [/,/y, /\)/y];
  scanner.expect(separator, "the generators");
  if (!space) return permutations(script, make, close, degree);
  return matrices(script, make, close, new MatrixReader(script, isMagma ? space : undefined));
}

/** The group that comes next, if it has one of these forms. `inner` reads any group. */
export function readGenerated<Group>(
  script: Script,
  inner: () => Group,
  make: Makers<Group>,
): Group | undefined {
  const { scanner } = script;
  const closed = (group: Group): Group => {
    scanner.expect(/\)/y, '"x", ":" or ")"');
    return group;
  };
  if (scanner.accept(/PermutationGroup\s*</y)) {
    const degree = script.integer();
    scanner.expect(/\|/y, '"|"');
    return permutations(script, make, />/y, degree);
  }
  if (scanner.accept(/MatrixGroup\s*</y)) {
    const reader = new MatrixReader(script, readSpace(script));
    scanner.expect(/\|/y, '"|"');
    return matrices(script, make, />/y, reader);
  }
  if (scanner.accept(/sub\s*</y)) return subgroup(script, make, true);
  if (scanner.accept(/Subgroup\s*\(/y)) return subgroup(script, make, false);
  if (scanner.accept(/PermutationGroup\s*\(\s*(?:gens\s*=)?/y))
    return permutations(script, make, /\)/y);
  if (scanner.accept(/MatrixGroup\s*\(/y)) return matrices(script, make, /\)/y);
  if (scanner.accept(/GroupByMultiplicationTable\s*\(/y)) return closed(make.table(table(script)));
  if (scanner.accept(/Group(?:(?:With|By)Generators)?\s*\(/iy)) {
    return generatorsInGroup(script, make) ?? closed(scanner.nested(inner));
  }
  if (scanner.accept(/[<⟨〈]/y)) {
    const close = /[>⟩〉]/y;
    return MATRIX.test(script.preview())
      ? matrices(script, make, close)
      : permutations(script, make, close);
  }
  if (scanner.sees(/\(\s*(?:\)|\d+\s*[,\d)])/y)) {
    return make.permutations(readPermutations(readPlainPermutations(script)));
  }
  if (scanner.accept(/\[(?=\s*\()/y)) return permutations(script, make, /\]/y);
  if (!scanner.sees(/\[\s*\[/y)) return undefined;
  return loneRows(script) ? make.table(table(script)) : matrices(script, make);
}
