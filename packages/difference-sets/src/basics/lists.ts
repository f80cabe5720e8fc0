/** The positions of the entries that are not zero. */
export function supportOf(coefficients: ArrayLike<number>): number[] {
  const support: number[] = [];
  for (let i = 0; i < coefficients.length; i++) if (coefficients[i] !== 0) support.push(i);
  return support;
}

/** Keeps the first item of each key. */
export function firstOfEach<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const keys = new Set<string>();
  return items.filter((item) => addNew(keys, keyOf(item)));
}

/** Adds an item to a set, and returns whether it was new there. */
export function addNew<Item>(set: Set<Item>, item: Item): boolean {
  if (set.has(item)) return false;
  set.add(item);
  return true;
}
