import { designError } from "@algebraic-designs/core";
import type { Scanner } from "../parse/scanner.js";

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

/** Reads `<a, b | a^4 = b^2 = 1, (ab)^2, [a,b]^2, a^b = a^-1>`. */
export function readPresentation(scanner: Scanner): Presentation {
  scanner.expect(/[<⟨〈]|\\langle/y, '"<"');
  const names = readNames(scanner);
  const words = new WordReader(scanner, names);
  const relators: Word[] = [];
  const close = /[>⟩〉]|\\rangle/y;
  if (scanner.accept(/[|∣:;]|\\mid/y) && !scanner.sees(close)) {
    do {
      const sides = [words.product()];
      while (scanner.accept(/=/y)) sides.push(words.product());
      const common = sides.length > 1 ? inverseOf(sides.pop() as Word) : [];
      for (const side of sides) relators.push(cyclicallyReduced(words.join([side, common])));
    } while (scanner.accept(/[,;]/y));
  }
  scanner.expect(close, relators.length > 0 ? 'a generator, "," or ">"' : '",", "|" or ">"');
  return { names, relators: relators.filter((relator) => relator.length > 0) };
}

function readNames(scanner: Scanner): string[] {
  const names: string[] = [];
  if (scanner.sees(/[|>⟩]/y)) return names;
  do {
    const start = scanner.position;
    const [name] = scanner.expect(/\p{L}[\p{L}\d_₀-₉]*/uy, "the name of a generator");
    if (names.includes(name)) throw scanner.error(`the generator ${name} is listed twice`, start);
    if (names.push(name) > MAX_GENERATORS) {
      const message = `a presentation is limited to ${MAX_GENERATORS} generators; this one has more`;
      throw designError("limit-exceeded", message, { limit: MAX_GENERATORS });
    }
  } while (scanner.accept(/,/y));
  return names;
}

class WordReader {
  private letters = 0;
  private readonly longestFirst: readonly string[];

  constructor(
    private readonly scanner: Scanner,
    private readonly names: readonly string[],
  ) {
    this.longestFirst = [...names].sort((a, b) => b.length - a.length);
  }

  product(): Word {
    const factors = [this.factor()];
    while (this.scanner.accept(/[*·⋅]/y) || this.scanner.sees(/[\p{L}([]/uy)) {
      factors.push(this.factor());
    }
    return this.join(factors);
  }

  join(words: readonly Word[]): Word {
    for (const word of words) this.count(word.length);
    return words.flat();
  }

  private factor(): Word {
    let word = this.atom();
    for (;;) {
      const exponent = this.scanner.acceptExponent();
      if (exponent !== undefined) {
        word = this.power(word, exponent);
      } else if (this.scanner.accept(/\^/y)) {
        const by = this.atom();
        word = this.join([inverseOf(by), word, by]);
      } else {
        return word;
      }
    }
  }

  private power(word: Word, exponent: number): Word {
    if (word.length === 0) return word;
    const length = word.length * Math.abs(exponent);
    this.count(length);
    const base = exponent < 0 ? inverseOf(word) : word;
    return Array.from({ length }, (_, i) => base[i % base.length]);
  }

  private atom(): Word {
    const { scanner } = this;
    const name = this.longestFirst.find((candidate) => scanner.acceptText(candidate));
    if (name !== undefined) return [2 * this.names.indexOf(name)];
    if (scanner.accept(/1(?!\d)|e(?!\p{L})/uy)) return [];
    const bracket = scanner.accept(/[({[]/y)?.[0];
    if (!bracket) throw scanner.unexpected(`a generator (${this.names.join(", ")}), "(" or "["`);
    return scanner.nested(() => {
      let word = this.product();
      if (bracket !== "[") {
        scanner.expect(bracket === "(" ? /\)/y : /\}/y, bracket === "(" ? '")"' : '"}"');
        return word;
      }
      scanner.expect(/,/y, '","');
      // [a, b] is a⁻¹b⁻¹ab, and [a, b, c] is [[a, b], c].
      do {
        const next = this.product();
        word = this.join([inverseOf(word), inverseOf(next), word, next]);
      } while (scanner.accept(/,/y));
      scanner.expect(/\]/y, '"," or "]"');
      return word;
    });
  }

  private count(letters: number): void {
    this.letters += letters;
    if (this.letters <= MAX_LETTERS) return;
    const message = `the words of a presentation are limited to ${MAX_LETTERS} letters when written out; these have more`;
    throw designError("limit-exceeded", message, { limit: MAX_LETTERS });
  }
}
