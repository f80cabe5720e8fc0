// A code as a coloured graph on its points and some words that span it. A word is joined to its entries.
// A cycle through the points of each column, by a primitive element, makes each automorphism linear.
import type { Budget } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { labelGraph, readGraph } from "@algebraic-designs/matrix-equivalence/internal";
import type { Code } from "../basics/code.js";
import { supportOf } from "../basics/field.js";
import { permuting } from "../basics/monomial.js";
import { type Labelling, onPoints, placing, scaling } from "./points.js";

export function labelByGraph(code: Code, words: readonly Uint8Array[], budget: Budget): Labelling {
  const { field, length } = code;
  const { order: q, products } = field;
  const neighbours = onPoints(field, scaling(code)).map((next) => (q === 2 ? [] : [next]));
  for (const word of words) {
    const support = supportOf(word);
    budget.spend(8 * q * support.length);
    for (let factor = 1; factor < q; factor++) {
      const points = support.map((j) => j * (q - 1) + products[factor * q + word[j]] - 1);
      for (const point of points) neighbours[point].push(neighbours.length);
      neighbours.push(points);
    }
  }
  const colours = neighbours.map((_, vertex) => Number(vertex >= length * (q - 1)));
  const { vertices, order, generators } = labelGraph(
    readGraph({ neighbours, colours, directed: q > 3 }),
    budget,
  );
  const monomials: Labelling["generators"] = () =>
    generators().map(({ from, to }) => {
      const map = permuting(range(length));
      for (let i = 0; i < from.length; i++) {
        const [column, image] = [(from[i] >> 1) / (q - 1), to[i] >> 1];
        if (column >= length || !Number.isInteger(column)) continue;
        map.permutation[column] = Math.floor(image / (q - 1));
        map.scalars[column] = 1 + (image % (q - 1));
      }
      return map;
    });
  return { order, transform: placing(code, vertices), generators: monomials };
}
