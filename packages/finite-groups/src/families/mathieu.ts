import { designError } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { fixing } from "../chains/base-change.js";
import { Group } from "../chains/group.js";
import type { Effort } from "../chains/random.js";
import { fromCycles, type Permutation } from "../permutations/permutation.js";
import type { Acting } from "./acting.js";

/** PSL(2,p) and one more element, on the projective line, whose point ∞ is called p. */
function onLine(p: 11 | 23): Permutation[] {
  const map = (image: (t: number) => number): Permutation => Uint16Array.from(range(p + 1), image);
  const shift = map((t) => (t < p ? (t + 1) % p : p));
  const flip = map((t) => (t % p ? range(p).findIndex((u) => (t * u + 1) % p === 0) : p - t));
  // Conway's elements. For M24 it is t³/9 on the squares, and 9t³ elsewhere.
  if (p === 11)
    return [
      shift,
      flip,
      fromCycles(12, [
        [2, 10],
        [3, 4],
        [5, 9],
        [6, 7],
      ]),
    ];
  const squares = range(p).map((t) => (t * t) % p);
  return [shift, flip, map((t) => (t < p ? ((squares.includes(t) ? 18 : 9) * t ** 3) % p : p))];
}

/** M12 or M24, or the stabiliser of its last points. */
export function mathieuGroup(degree: number, effort: Effort): Acting {
  const whole = degree > 12 ? 24 : 12;
  if (degree > whole || degree < whole - 3) {
    const message = `a Mathieu group has degree 9 to 12 or 21 to 24; got ${degree}`;
    throw designError("invalid-input", message);
  }
  const M = Group.generatedBy(whole, onLine(whole === 12 ? 11 : 23), effort);
  const { rest } = fixing(M.chain(effort), range(whole).slice(degree), effort);
  const generators = degree === whole ? M.generators : rest.generators(effort);
  return { name: `M${degree}`, degree, generators: generators.map((g) => g.slice(0, degree)) };
}
