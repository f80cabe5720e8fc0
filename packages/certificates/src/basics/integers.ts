// Every number in this package is an integer. A double holds one exactly up to 2⁵³, and each place
// where a value could come near that either checks it or says why it cannot.

export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export const mod = (a: number, modulus: number): number => ((a % modulus) + modulus) % modulus;

export const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** The greatest integer whose square is at most `a`. */
export function squareRoot(a: number): number {
  let root = Math.floor(Math.sqrt(a));
  while (root * root > a) root--;
  while ((root + 1) * (root + 1) <= a) root++;
  return root;
}

export const isSquare = (a: number): boolean => a >= 0 && squareRoot(a) ** 2 === a;

export function sumOf(list: Iterable<number>): number {
  let sum = 0;
  for (const x of list) sum += x;
  return sum;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>, length = a.length): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[i] * b[i];
  return sum;
}

/** The prime factors of a positive integer, ascending, each as often as it divides it. */
export function factorsOf(n: number): number[] {
  for (let p = 2; p * p <= n; p++) if (n % p === 0) return [p, ...factorsOf(n / p)];
  return n > 1 ? [n] : [];
}

export const primesOf = (n: number): number[] => [...new Set(factorsOf(n))];

/** The greatest power of p that divides a positive integer. */
export const partOf = (n: number, p: number): number => (n % p === 0 ? p * partOf(n / p, p) : 1);

/** The different powers of t, which must be prime to the modulus. */
export function powersOf(t: number, modulus: number): number[] {
  const powers = [1 % modulus];
  for (let x = t % modulus; x !== powers[0]; x = (x * t) % modulus) powers.push(x);
  return powers;
}

/** Compares lists in dictionary order. */
export function compare(a: ArrayLike<number>, b: ArrayLike<number>): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

/** Scatters the bits of a word. No answer depends on how well it does so. */
export function scatter(word: number): number {
  const x = Math.imul(word ^ (word >>> 15) ^ 0x632be5ab, 0x2c1b3c6d);
  const y = Math.imul(x ^ (x >>> 12), 0x297a2d39);
  return y ^ (y >>> 15);
}
