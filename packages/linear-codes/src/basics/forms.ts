// The Euclidean and Hermitian inner products.
import { type Budget, designError } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { type FpMatrix, fpMatrix, multiply, transpose } from "@algebraic-designs/fp-linear-algebra";
import type { Code } from "./code.js";

/** The image under x ↦ x^√q. */
export function conjugateOf(code: Code): Code {
  const { order, degree, products } = code.field;
  if (degree % 2 !== 0) {
    const message = `a Hermitian product needs a field whose order is a square; got GF(${order})`;
    throw designError("invalid-input", message);
  }
  const conjugates = range(order).map((x) =>
    range(Math.sqrt(order)).reduce((value) => products[value * order + x], 1),
  );
  return { ...code, rows: code.rows.map((row) => row.map((entry) => conjugates[entry])) };
}

/** The inner products of the rows. */
export function gramMatrix(code: Code, hermitian: boolean, budget: Budget): FpMatrix {
  const matrixOf = ({ field, rows, length }: Code): FpMatrix => fpMatrix(field.order, rows, length);
  return multiply(
    matrixOf(code),
    transpose(matrixOf(hermitian ? conjugateOf(code) : code)),
    budget.options,
  );
}
