import { requireAtMost, type Scanner } from "@algebraic-designs/core/internal";
import { formatWord } from "../labels.js";
import { nameReader, type WordAlgebra, WordReader } from "./words.js";

/** Letter 2i is generator i, and letter 2i + 1 is its inverse. */
export type Word = number[];

export interface Presentation {
  readonly names: readonly string[];
  readonly relators: readonly Word[];
}

const MAX_GENERATORS = 256;
/** Counts every letter that is written out, so it bounds the parser's time as well. */
const MAX_LETTERS = 1 << 22;

function inverseOf(word: Word): Word {
  return word.map((letter) => letter ^ 1).reverse();
}

/** Cancels neighbouring inverse letters, also across the ends. */
function cyclicallyReduced(word: Word): Word {
  const reduced: Word = [];
  for (const letter of word) {
    if (reduced.at(-1) === (letter ^ 1)) reduced.pop();
    else reduced.push(letter);
  }
  let cut = 0;
  while (cut < reduced.length && reduced[cut] === (reduced[reduced.length - 1 - cut] ^ 1)) cut++;
  return reduced.slice(cut, reduced.length - cut);
}

/** The length of the shortest word of which this one is a power. */
export function periodOf(word: Word): number {
  for (let period = 1; 2 * period <= word.length; period++) {
    if (word.length % period === 0 && word.every((x, i) => x === word[i % period])) return period;
  }
  return word.length;
}

/** Reads `<a, b | a^4 = b^2 = 1, (ab)^2, [a,b]^2, a^b = a^-1>`. */
export function readPresentation(scanner: Scanner): Presentation {
  scanner.expect(/[<⟨〈]|\\langle/y, '"<"');
  const names = readNames(scanner);
  const reader = new RelationReader(scanner, names);
  return { names, relators: reader.relationsAndClose(() => reader.relation()) };
}

/** A presentation as {@link readPresentation} reads it, with its relators written out. */
export function formatPresentation({ names, relators }: Presentation): string {
  function format(word: Word): string {
    const period = periodOf(word);
    if (period > 1 && period < word.length) {
      return `(${format(word.slice(0, period))})^${word.length / period}`;
    }
    const starts = [...word.keys()].filter((i) => word[i] !== word[i - 1]);
    return formatWord(
      starts.map((i) => names[word[i] >> 1]),
      starts.map((i, k) => ((starts[k + 1] ?? word.length) - i) * (word[i] & 1 ? -1 : 1)),
    );
  }
  return `<${names} | ${relators.map(format).join(", ")}>`;
}

export class RelationReader {
  private readonly free: WordAlgebra<Word>;
  private readonly words: WordReader<Word>;

  /** `defined` reads a word that has a name of its own, if one comes next. */
  constructor(
    private readonly scanner: Scanner,
    names: readonly string[],
    notes?: Set<string>,
    defined?: () => Word | undefined,
  ) {
    const free = freeGroup(scanner, names);
    this.free = { ...free, named: () => defined?.() ?? free.named() };
    this.words = new WordReader(scanner, this.free, notes);
  }

  word(): Word {
    return this.words.word();
  }

  /** The relators of one word, or of a chain of equations. */
  relation(): Word[] {
    const sides = [this.word()];
    while (this.scanner.accept(/=/y)) sides.push(this.word());
    const common = sides.length > 1 ? inverseOf(sides.pop() as Word) : [];
    const relators = sides.map((side) => cyclicallyReduced(this.free.product([side, common])));
    return relators.filter((relator) => relator.length > 0);
  }

  /** Reads from the bar to the closing bracket. */
  relationsAndClose(read: () => Word[]): Word[] {
    const { scanner } = this;
    const relations: Word[][] = [];
    const close = /[>⟩〉]|\\rangle/y;
    if (scanner.accept(/[|∣:;]|\\mid/y) && !scanner.sees(close)) {
      do relations.push(read());
      while (scanner.accept(/[,;]/y));
    }
    scanner.expect(close, relations.length > 0 ? 'a generator, "," or ">"' : '",", "|" or ">"');
    return relations.flat();
  }
}

export function requireGenerators(count: number): void {
  const message = `a presentation is limited to ${MAX_GENERATORS} generators; this one has more`;
  requireAtMost(count, MAX_GENERATORS, message);
}

export function readNames(scanner: Scanner): string[] {
  const names: string[] = [];
  if (scanner.sees(/[|>⟩]/y)) return names;
  do {
    const start = scanner.position;
    const [name] = scanner.expect(/\p{L}[\p{L}\d_₀-₉]*/uy, "the name of a generator");
    if (names.includes(name)) throw scanner.error(`the generator ${name} is listed twice`, start);
    requireGenerators(names.push(name));
  } while (scanner.accept(/,/y));
  return names;
}

/** Words as lists of letters. */
function freeGroup(scanner: Scanner, names: readonly string[]): WordAlgebra<Word> {
  const nextName = nameReader(scanner, names);
  const message = `the words of a presentation are limited to ${MAX_LETTERS} letters when written out; these have more`;
  let letters = 0;
  function count(more: number): void {
    letters += more;
    requireAtMost(letters, MAX_LETTERS, message);
  }
  return {
    named() {
      const index = nextName();
      return index === undefined ? undefined : [2 * index];
    },
    product(factors) {
      for (const word of factors) count(word.length);
      return factors.flat();
    },
    power(word, exponent) {
      if (word.length === 0) return word;
      if (exponent === -1) return inverseOf(word);
      const length = word.length * Math.abs(exponent);
      count(length);
      const base = exponent < 0 ? inverseOf(word) : word;
      return Array.from({ length }, (_, i) => base[i % base.length]);
    },
    expected: `a generator (${names.join(", ")})`,
  };
}
