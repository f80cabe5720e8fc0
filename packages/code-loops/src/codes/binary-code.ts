import {
  describeValue,
  designError,
  type SparseMatrix,
  type StopOptions,
} from "@algebraic-designs/core";
import { checkOptions, controlsOf, lowestBit, STOPS } from "@algebraic-designs/core/internal";
import { echelonForm, entry, transpose } from "@algebraic-designs/fp-linear-algebra";
import { MaskSpan } from "@algebraic-designs/fp-linear-algebra/internal";
import { weightEnumerator } from "@algebraic-designs/linear-codes";
import { MAX_DIMENSION, requireDimension } from "../basics/masks.js";
import {
  addWord,
  bitAt,
  emptyWord,
  formatWord,
  matrixOf,
  nameOfRow,
  readWord,
  readWords,
  rowsOf,
  type Word,
  type Words,
} from "./words.js";

/** A binary linear code with an ordered basis. Bit i of a mask selects `basis[i]`. */
export interface BinaryCode {
  readonly length: number;
  readonly dimension: number;
  readonly basis: readonly string[];
  /** The sum of the rows that a mask selects. */
  encode(mask: number | bigint): string;
  /** The mask of a codeword, or `undefined` for any other word. Up to dimension 53. */
  maskOf(word: Word): number | undefined;
  contains(word: Word): boolean;
  /** The codewords in the order of their masks, lazily. Up to dimension 30. */
  words(): Iterable<string>;
  /** Entry w counts the codewords of weight w. A count that would take hours is refused. */
  weightEnumerator(options?: StopOptions): bigint[];
}

/** A code, or the rows of its basis. */
export type CodeInput = { readonly basis: readonly Word[] } | readonly Word[] | SparseMatrix;

/** Gives the coordinates of a codeword in the basis, by the echelon form of [basis | identity]. */
function decoder({ length, words }: Words): (word: Uint32Array) => Uint32Array | undefined {
  const start = Math.ceil(length / 32);
  const width = 32 * start + words.length;
  const augmented = words.map((word, i) => {
    const row = emptyWord(width);
    row.set(word);
    row[start + (i >>> 5)] = 1 << i;
    return row;
  });
  const { form, pivots } = echelonForm(matrixOf({ length: width, words: augmented }));
  const rows = rowsOf(form).words;
  return (word) => {
    const rest = emptyWord(width);
    rest.set(word);
    for (const [i, pivot] of pivots.entries()) if (bitAt(word, pivot)) addWord(rest, rows[i]);
    return rest.subarray(0, start).some(Boolean) ? undefined : rest.subarray(start);
  };
}

function requireMask(mask: number | bigint, dimension: number): bigint {
  const value = typeof mask === "bigint" || Number.isSafeInteger(mask) ? BigInt(mask) : -1n;
  if (value >> BigInt(dimension) === 0n) return value;
  const message = `a mask must be an integer from 0 to 2^${dimension} − 1, and a bigint past 2^53; got ${describeValue(mask)}`;
  throw designError("invalid-input", message);
}

function* listWords({ length, words }: Words): Generator<string> {
  const sum = emptyWord(length);
  yield formatWord(sum, length);
  for (let mask = 1; mask < 2 ** words.length; mask++) {
    for (let i = lowestBit(mask); i >= 0; i--) addWord(sum, words[i]);
    yield formatWord(sum, length);
  }
}

/** The codes made here, which need no second reading. */
const packed = new WeakMap<CodeInput, Words>();

export const wordsOf = (code: BinaryCode): Words => packed.get(code) ?? readWords(code.basis);

function codeOn(basis: Words): BinaryCode {
  const { length, words } = basis;
  const dimension = words.length;
  let decode: ReturnType<typeof decoder> | undefined;
  function coordinates(word: Word): Uint32Array | undefined {
    const read = readWord(word, "the word");
    if (read.length !== length) {
      const message = `the word must have the code's length, ${length}; got length ${read.length}`;
      throw designError("invalid-input", message);
    }
    decode ??= decoder(basis);
    return decode(read.bits);
  }
  const code: BinaryCode = {
    length,
    dimension,
    basis: Object.freeze(words.map((word) => formatWord(word, length))),
    encode(mask: number | bigint): string {
      const sum = emptyWord(length);
      for (let rest = requireMask(mask, dimension), i = 0; rest !== 0n; rest >>= 1n, i++) {
        if (rest & 1n) addWord(sum, words[i]);
      }
      return formatWord(sum, length);
    },
    maskOf(word: Word): number | undefined {
      requireDimension(dimension, 53, "a mask as a number");
      return coordinates(word)?.reduceRight((mask, part) => mask * 2 ** 32 + part, 0);
    },
    contains: (word) => coordinates(word) !== undefined,
    words(): Iterable<string> {
      requireDimension(dimension, MAX_DIMENSION, "a list of codewords");
      return listWords(basis);
    },
    weightEnumerator(options?: StopOptions): bigint[] {
      checkOptions("weightEnumerator", arguments, 0, STOPS);
      return weightEnumerator(code, controlsOf(options));
    },
  };
  packed.set(Object.freeze(code), basis);
  return code;
}

/** As columns, the rows have a pivot where they are new, and otherwise show what they are a sum of. */
const relations = (rows: Words): ReturnType<typeof echelonForm> =>
  echelonForm(transpose(matrixOf(rows)));

/** Independence of a few rows, by their columns as masks. A loop then never has to load WebAssembly. */
function columnsSpan({ length, words }: Words): boolean {
  const space = new MaskSpan();
  for (let position = 0; position < length && space.basis.length < words.length; position++) {
    space.add(words.reduce((column, word, i) => column | (bitAt(word, position) << i), 0));
  }
  return space.basis.length === words.length;
}

/**
 * The code with these independent rows as its basis.
 *
 * @category Everyday
 * @example binaryCode(["1100", "0110"]).encode(0b11) // => "1010"
 */
export function binaryCode(basis: CodeInput): BinaryCode {
  checkOptions("binaryCode", arguments, 1, []);
  if (packed.has(basis)) return basis as BinaryCode;
  const rows = readWords((basis as BinaryCode)?.basis ?? basis);
  if (rows.words.length <= MAX_DIMENSION && columnsSpan(rows)) return codeOn(rows);
  const { form, pivots } = relations(rows);
  const row = rows.words.findIndex((_, i) => pivots[i] !== i);
  if (row < 0) return codeOn(rows);
  const sumOf = pivots.slice(0, row).filter((i) => entry(form, i, row) === 1);
  const cause = ["is zero", `repeats row ${sumOf[0]}`][sumOf.length];
  const shown = describeValue(formatWord(rows.words[row], rows.length));
  const message = `the rows must be linearly independent; ${nameOfRow(row)}, ${shown}, ${cause ?? `is the sum of rows ${sumOf.join(", ")}`}`;
  throw designError("invalid-input", message, { row, sumOf });
}

/**
 * The code that any rows span. Its basis is the rows that do not depend on earlier ones.
 *
 * @category Everyday
 * @example codeSpannedBy(["1100", "0110", "1010"]).dimension // => 2
 */
export function codeSpannedBy(rows: readonly Word[] | SparseMatrix): BinaryCode {
  checkOptions("codeSpannedBy", arguments, 1, []);
  const all = readWords(rows);
  return codeOn({ length: all.length, words: relations(all).pivots.map((i) => all.words[i]) });
}
