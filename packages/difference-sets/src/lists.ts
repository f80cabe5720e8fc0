/** The list 0, 1, …, length − 1. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

export function total(list: readonly number[]): number {
  return list.reduce((sum, x) => sum + x, 0);
}

/** The positions of the entries that are not zero. */
export function supportOf(coefficients: readonly number[]): number[] {
  const support: number[] = [];
  for (let i = 0; i < coefficients.length; i++) if (coefficients[i] !== 0) support.push(i);
  return support;
}

/** Keeps the first item of each key. */
export function firstOfEach<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const keys = new Set<string>();
  return items.filter((item) => keys.size < keys.add(keyOf(item)).size);
}
