/** The list 0, 1, …, length − 1. */
export function range(length: number): number[] {
  const list: number[] = [];
  for (let i = 0; i < length; i++) list.push(i);
  return list;
}

/** The distinct primes that divide `n`, in increasing order. */
export function primeDivisors(n: number): number[] {
  const primes: number[] = [];
  let rest = n;
  for (let p = 2; p * p <= rest; p++) {
    if (rest % p === 0) primes.push(p);
    while (rest % p === 0) rest /= p;
  }
  return rest > 1 ? [...primes, rest] : primes;
}

export function ascending(a: number, b: number): number {
  return a - b;
}

/** Shorter lists first, and lists of one length in lexicographic order. */
export function compareLists(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

/** A key for a `Map`, from integers below 2¹⁶. */
export function keyOf(list: ArrayLike<number>): string {
  return String.fromCharCode.apply(null, list as number[]);
}
