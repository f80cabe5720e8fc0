import { refusal } from "./errors.js";
import { malformed } from "./shapes.js";

// Node and browsers both have this, but the language's own types do not.
declare const console: { warn(message: string): void };

export interface CheckOptions {
  /** An `AbortSignal`, or anything with its field `aborted`. */
  readonly signal?: { readonly aborted: boolean };
  readonly timeLimitMs?: number;
}

/** One check: its clock, and what its verdict rests on. */
export class Run {
  readonly reliesOn = new Set<string>();
  private readonly start = Date.now();
  private work = Infinity;
  private readonly options: CheckOptions;

  constructor(options: CheckOptions | null) {
    // A caller may hand the same controls to every function of algebraic-designs.
    const { signal, timeLimitMs = Infinity, onProgress, seed, ...others } = Object(options);
    if (typeof timeLimitMs !== "number" || !(timeLimitMs >= 0)) {
      throw malformed("timeLimitMs", "a number from 0 up", timeLimitMs);
    }
    for (const key of Object.keys(others)) {
      console.warn(
        `checkCertificate ignores the option "${key}". It takes { signal, timeLimitMs }.`,
      );
    }
    this.options = { signal, timeLimitMs };
  }

  /** Every long loop calls this with about the number of its operations. */
  tick(work: number): void {
    this.work += work;
    if (this.work < 1_000_000) return;
    this.work = 0;
    const { signal, timeLimitMs = Infinity } = this.options;
    if (signal?.aborted) {
      throw refusal("stopped", "stopped before there was an answer", { by: "signal" });
    }
    if (Date.now() - this.start >= timeLimitMs) {
      const message = `no answer within the time limit of ${timeLimitMs} ms`;
      throw refusal("stopped", message, { by: "time-limit" });
    }
  }
}
