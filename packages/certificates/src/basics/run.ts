import { refusal } from "./errors.js";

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

  constructor(private readonly options: CheckOptions) {}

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
