// A set of words that every equivalence respects: those up to some weight that are no combination of
// lighter ones. The weight is the least at which they span the code, or else the greatest at which
// they are few enough. Both depend only on the class of the code.
import type { Budget } from "@algebraic-designs/core";
import { ascending } from "@algebraic-designs/core/internal";
import { type Code, contains, span } from "../basics/code.js";
import { entriesAt, weightOf } from "../basics/field.js";
import { nameOf } from "../basics/input.js";
import { collectWords } from "../levels/collect.js";
import type { Collector } from "../levels/job.js";

const MAX_WORDS = 2 ** 19;
const MAX_BYTES = 2 ** 26;

interface Sifted {
  /** One of each line. */
  readonly words: readonly Uint8Array[];
  readonly spans: boolean;
}

class LightWords implements Collector {
  readonly least = 1;
  most: number;
  private readonly byWeight = new Map<number, Uint8Array[]>();
  /** How many more words may be kept. */
  private room: number;
  private taken = 0;
  private nextLook: number;

  constructor(
    private readonly code: Code,
    private readonly budget: Budget,
  ) {
    this.most = code.rows.reduce((most, row) => Math.max(most, weightOf(row)), 0);
    this.room = Math.min(MAX_WORDS, Math.floor(MAX_BYTES / code.length));
    this.nextLook = 2 * code.rows.length;
  }

  take(word: Uint8Array, weight: number): void {
    if (!this.byWeight.get(weight)?.push(word)) this.byWeight.set(weight, [word]);
    this.room--;
    while (this.room < 0) this.lowerTo(this.most - 1);
    if (++this.taken < this.nextLook) return;
    this.nextLook = 2 * this.taken;
    this.sift(false);
  }

  /** Lowers the weight to one at which the words span. If `keeps`, it returns those that are needed. */
  sift(keeps: boolean): Sifted {
    const { field, pivots } = this.code;
    const k = pivots.length;
    let needed: Uint8Array[] = [];
    let lighter = span(field, k, []);
    for (const weight of [...this.byWeight.keys()].sort(ascending)) {
      const words = this.byWeight.get(weight) as Uint8Array[];
      const isNew = (word: Uint8Array, to: Code): boolean => {
        this.budget.spend(k * (1 + to.rows.length / 8));
        return !contains(to, entriesAt(word, pivots));
      };
      const fresh =
        keeps && lighter.rows.length > 0 ? words.filter((word) => isNew(word, lighter)) : words;
      if (keeps) needed = needed.concat(fresh);
      for (
        let from = 0, size = 2 * k;
        from < fresh.length && lighter.rows.length < k;
        from += size, size *= 2
      ) {
        const messages = fresh.slice(from, from + size).map((word) => entriesAt(word, pivots));
        this.budget.spend(3 * k * messages.length);
        lighter = span(field, k, [...lighter.rows, ...messages], this.budget);
      }
      if (lighter.rows.length < k) continue;
      this.lowerTo(weight);
      break;
    }
    return { words: needed, spans: lighter.rows.length === k };
  }

  private lowerTo(most: number): void {
    this.most = most;
    for (const [weight, words] of this.byWeight) {
      if (weight <= most) continue;
      this.room += words.length;
      this.byWeight.delete(weight);
    }
  }
}

export function lightWords(code: Code, budget: Budget): Sifted {
  const words = new LightWords(code, budget);
  const pause = (): void => void words.sift(false);
  collectWords(code, words, `finding light words that span ${nameOf(code)}`, budget, pause);
  return words.sift(true);
}
