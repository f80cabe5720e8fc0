/** The answer to a question that can stay open. Running out of time is never `impossible`. */
export type Outcome<Value> =
  | { readonly status: "found"; readonly value: Value }
  | { readonly status: "impossible"; readonly reason: string }
  | { readonly status: "unknown"; readonly reason: string };

/** What a verifier returns: what it established, or a counterexample. */
export type Verdict<Counterexample, Facts = unknown> =
  | ({ readonly valid: true } & Facts)
  | { readonly valid: false; readonly reason: string; readonly counterexample: Counterexample };
