// The two ways in which a check ends early: the file is refused, or its proof fails.

/** An error of the shape that all packages of algebraic-designs throw. */
export function refusal(
  code: "invalid-input" | "limit-exceeded" | "stopped",
  message: string,
  details: object = {},
): Error {
  return Object.assign(new Error(message), { name: "DesignError", code, details });
}

export function requireAtMost(value: number, limit: number, what: string): void {
  if (value <= limit) return;
  throw refusal("limit-exceeded", `${what} is limited to ${limit}; got ${value}`, { limit });
}

/** A step of a proof that does not hold. `place` leads to it from the top of the file. */
export class Failure {
  readonly place: string[] = [];
  constructor(readonly reason: string) {}
}

export function ensure(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new Failure(reason);
}

/** Checks a part of the file, and names that part in any failure. */
export function at<Value>(place: string, check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    if (error instanceof Failure) error.place.unshift(place);
    throw error;
  }
}
