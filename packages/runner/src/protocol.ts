import type { DesignError } from "@algebraic-designs/core";

/** What a worker is told once, when it starts. */
export interface Assignment {
  readonly module: string;
  readonly name: string;
  readonly version: number;
  readonly problem: unknown;
}

/** Our errors travel as data, because cloning an error drops its code. */
export type Reply =
  | { readonly part: unknown }
  | { readonly error: Pick<DesignError, "code" | "message" | "details"> };
