import { formatWord } from "./labels.js";
import { TableGroup, tableFromActions } from "./table-group.js";

/**
 * The group in which `onPoints[i]` is multiplication by generator i, with the identity at point 0.
 * Each element is labelled by its least word, by length and then alphabetically, and numbered so.
 */
export function groupOfWords(
  onPoints: readonly ArrayLike<number>[],
  generatorNames: readonly string[],
  name: string,
): TableGroup {
  const points = [0];
  const numbers = new Map([[0, 0]]);
  const lastSteps = [{ from: 0, generator: 0 }];
  for (const [from, point] of points.entries()) {
    for (const [generator, images] of onPoints.entries()) {
      if (numbers.has(images[point])) continue;
      numbers.set(images[point], points.push(images[point]) - 1);
      lastSteps.push({ from, generator });
    }
  }
  const actions = onPoints.map((images) => points.map((c) => numbers.get(images[c]) as number));

  const label = (element: number): string => {
    const bases: string[] = [];
    const exponents: number[] = [];
    for (let a = element; a !== 0; a = lastSteps[a].from) {
      const base = generatorNames[lastSteps[a].generator];
      if (bases.at(-1) !== base) exponents[bases.push(base) - 1] = 0;
      exponents[bases.length - 1]++;
    }
    return formatWord(bases.reverse(), exponents.reverse());
  };
  const generators = actions.map((images) => images[0]);
  // Filling the table takes far longer than finding the group, and the order and labels do without it.
  const table = (): Uint16Array => tableFromActions(points.length, actions) as Uint16Array;
  return new TableGroup(points.length, table, { name, generators, label, generatorNames });
}
