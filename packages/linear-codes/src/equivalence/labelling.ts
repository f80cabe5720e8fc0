// Chooses how a code gets its group and its canonical form. Each choice depends only on its class.
import { type Budget, designError } from "@algebraic-designs/core";
import { factorial, range, total } from "@algebraic-designs/core/internal";
import { type Code, compareBases, dualOf, requireRoom, summandsOf } from "../basics/code.js";
import { weightOf } from "../basics/field.js";
import { MAX_LISTED, nameOf } from "../basics/input.js";
import {
  composed,
  contragredient,
  imageOfCode,
  inverted,
  type Monomial,
  permuting,
} from "../basics/monomial.js";
import { labelByGraph } from "./graph.js";
import { lightWords } from "./light-words.js";
import { type Labelling, scaling } from "./points.js";
import { labelByTree } from "./word-tree.js";

/** A graph is best for few words, as it makes short work of repeated columns and of sparse words. */
const FEW_WORDS_PER_COLUMN = 4;
const MAX_EDGES = 2 ** 20;

function labelSummand(code: Code, budget: Budget): Labelling {
  const { field, length, rows } = code;
  if (length === 1) {
    const generators = (): Monomial[] => (field.order > 2 ? [scaling(code)] : []);
    return { order: BigInt(field.order - 1), transform: permuting([0]), generators };
  }
  if (2 * rows.length > length) {
    const { order, transform, generators } = labelSummand(dualOf(code), budget);
    return {
      order,
      transform: contragredient(field, transform),
      generators: () => generators().map((map) => contragredient(field, map)),
    };
  }
  const { words, spans } = lightWords(code, budget);
  if (words.length === 0) {
    const message = `the group of a code is limited by the number of its lightest words; ${nameOf(code)} has too many`;
    throw designError("limit-exceeded", message);
  }
  const isFew =
    words.length <= FEW_WORDS_PER_COLUMN * length &&
    (total(words.map(weightOf)) + length) * (field.order - 1) <= MAX_EDGES;
  return (spans && isFew ? labelByGraph : labelByTree)(code, words, budget);
}

interface Labelled extends Labelling {
  readonly columns: readonly number[];
  readonly form: Code;
}

/** The summands are unique, so the group is a product of wreath products, one for each class of them. */
export function labelCode(code: Code, budget: Budget): Labelling {
  const { field, length } = code;
  const summands = summandsOf(code).map(({ columns, code: summand }): Labelled => {
    budget.spend(100);
    const labelling = labelSummand(summand, budget);
    return { ...labelling, columns, form: imageOfCode(summand, labelling.transform) };
  });
  const classes: Labelled[][] = [];
  const transform = permuting(range(length));
  let [order, placed] = [1n, 0];
  for (const summand of summands.sort((a, b) => compareBases(a.form, b.form))) {
    const last = classes.at(-1);
    if (last && compareBases(last[0].form, summand.form) === 0) last.push(summand);
    else classes.push([summand]);
    for (const [j, column] of summand.columns.entries()) {
      transform.permutation[column] = placed + summand.transform.permutation[j];
      transform.scalars[column] = summand.transform.scalars[j];
    }
    placed += summand.columns.length;
  }
  for (const copies of classes)
    order *= copies[0].order ** BigInt(copies.length) * factorial(copies.length);

  /** The map of the whole code that takes some summands to others, each by a map of its own. */
  function joined(parts: readonly (readonly [Labelled, Labelled, Monomial])[]): Monomial {
    const whole = permuting(range(length));
    for (const [from, to, { permutation, scalars }] of parts) {
      for (const [j, column] of from.columns.entries()) {
        whole.permutation[column] = to.columns[permutation[j]];
        whole.scalars[column] = scalars[j];
      }
    }
    return whole;
  }
  const cycling = (copies: readonly Labelled[]): Monomial =>
    joined(
      copies.map((from, i) => {
        const to = copies[(i + 1) % copies.length];
        return [from, to, composed(field, from.transform, inverted(field, to.transform))];
      }),
    );
  function generators(): Monomial[] {
    const maps: Monomial[] = [];
    for (const copies of classes) {
      const [first] = copies;
      const own = first.generators();
      requireRoom(maps.length + own.length, length, MAX_LISTED);
      for (const map of own) maps.push(joined([[first, first, map]]));
      if (copies.length > 1) maps.push(cycling(copies.slice(0, 2)));
      if (copies.length > 2) maps.push(cycling(copies));
    }
    return maps;
  }
  return { order, transform, generators };
}
