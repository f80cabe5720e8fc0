import { type Code, otherColumns, span } from "./code.js";
import { entriesAt } from "./field.js";

/**
 * Whether the code is a generalised Reed–Solomon code, with at least two rows and two checks. Then
 * its distance is n − k + 1. For, write it as [I | A]. If the entries 1/aᵢⱼ form a matrix of rank 2,
 * they are determinants det(xᵢ, yⱼ) of plane vectors. If no two xᵢ and no two yⱼ are parallel either,
 * Cauchy's determinant shows that no minor of A vanishes.
 */
export function isReedSolomon({ field, length, rows, pivots }: Code): boolean {
  const { order, products, inverses } = field;
  if (length > order + 1 || Math.min(rows.length, length - rows.length) < 2) return false;
  const free = otherColumns(length, pivots);
  const reciprocals = rows.map((row) => entriesAt(row, free).map((entry) => inverses[entry]));
  if (reciprocals.some((row) => row.includes(0))) return false;
  const ratio = (a: number, b: number): number => products[a * order + inverses[b]];
  const [first, second] = reciprocals;
  return (
    new Set(reciprocals.map((row) => ratio(row[0], row[1]))).size === rows.length &&
    new Set(first.map((entry, j) => ratio(entry, second[j]))).size === free.length &&
    span(field, free.length, reciprocals).rows.length === 2
  );
}
