import { createBudget, createRandom } from "@algebraic-designs/core";
import { reduceBasis } from "@algebraic-designs/smith-normal-form/internal";
import { expect, test } from "vitest";
import { OrthogonalBasis } from "../src/lattices/orthogonal-basis.js";
import { relativeError } from "../src/lattices/rounding.js";
import { visitSphere } from "../src/lattices/sphere.js";
import { combination } from "../src/lattices/sublattices.js";
import { allVectors, failure, range } from "./support.js";

const budget = createBudget();
const square = (x) => x.reduce((sum, c) => sum + c * c, 0);

test("no point is lost on a sphere so large that rounding passes 0.01", () => {
  const random = createRandom(1);
  const basis = range(4).map(() => Float64Array.from(range(4), () => random.below(1e7)));
  const shape = reduceBasis(basis, (x) => x, budget);
  for (const z of [...allVectors(4, -1, 1)].filter((z) => z[3] > 0)) {
    const radius = square(combination(z, basis));
    expect(Number.isSafeInteger(radius)).toBe(true);
    const visited = [];
    visitSphere(shape, [radius], false, (point) => visited.push(String(point)), budget);
    expect(visited).toContain(String(z));
  }
});

test("a basis whose errors cannot be bounded is refused", () => {
  const mu = [Float64Array.of(0, 0), Float64Array.of(0.5, 0)];
  expect(relativeError({ mu, squares: Float64Array.of(4, 3) })).toBeLessThan(1e-12);
  for (const squares of [Float64Array.of(1e15, 1), Float64Array.of(4, -1)]) {
    expect(() => relativeError({ mu, squares })).toThrow(failure("limit-exceeded", "skew"));
  }
});

test("a vector at a distance of 10⁻⁸ from a space is not in it", () => {
  const span = new OrthogonalBasis();
  expect(span.add(Float64Array.of(1e8, 1, 0))).toBe(true);
  expect(span.has(Float64Array.of(-2e8, -2, 0))).toBe(true);
  expect(span.add(Float64Array.of(1, 0, 0))).toBe(true);
  expect(span.add(Float64Array.of(3, 5, 0))).toBe(false);
  expect(span.firstOfProjection([7, 2, 9])).toBeCloseTo(7, 10);
});
