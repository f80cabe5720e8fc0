// Generators of the symplectic, unitary and orthogonal groups. A vector is (a, b, w), where a and b
// are the coordinates of a hyperbolic pair, and w is perpendicular to it. The Eichler transformations
//   (a, b, w) ↦ (a − ⟨w, v⟩ − c·b, b, w + b·v)
// and their opposites generate Sp, SU and Ω. To keep the form, c is anything in Sp, has the trace
// ⟨v, v⟩ in SU, and is Q(v) in Ω.
import { range } from "@algebraic-designs/core/internal";
import type { GaloisField } from "@algebraic-designs/fp-linear-algebra/internal";
import type { VectorMap } from "./acting.js";
import { generatorTo, raised } from "./linear.js";

/** For v = t·eᵢ: the value ⟨w, v⟩ on a whole vector, and c. */
type Eichler = readonly [
  i: number,
  t: number,
  pairing: (x: readonly number[]) => number,
  c: number,
];

const basisOf = (F: GaloisField): number[] => range(F.degree).map((k) => generatorTo(F, k));

/** The transformations and their opposites, which are their conjugates by (a, b) ↦ (b, sign·a). */
function withOpposites(F: GaloisField, sign: number, list: readonly Eichler[]): VectorMap[] {
  return list.flatMap(([i, t, pairing, c]) => {
    const map: VectorMap = (x) => {
      const y = [...x];
      y[0] = F.subtract(x[0], F.add(pairing(x), F.multiply(c, x[1])));
      y[i] = F.add(y[i], F.multiply(t, x[1]));
      return y;
    };
    const opposite: VectorMap = ([a, b, ...w]) => {
      const [first, second, ...rest] = map([b, F.multiply(sign, a), ...w]);
      return [F.multiply(sign, second), first, ...rest];
    };
    return [map, opposite];
  });
}

/** Each coordinate of w, with each scalar of a basis over the prime field. */
const directions = (F: GaloisField, n: number): [i: number, t: number][] =>
  range(n - 2).flatMap((i) => basisOf(F).map((t): [number, number] => [i + 2, t]));

const transvection = (c: number): Eichler => [0, 0, () => 0, c];

const scaling =
  (F: GaloisField, exponent: number): VectorMap =>
  ([a, b, ...w]) => [
    F.multiply(a, generatorTo(F, 1)),
    F.multiply(b, generatorTo(F, exponent)),
    ...w,
  ];

/** The coordinates pair off as 0 and 1, 2 and 3, and so on. */
export function symplecticMaps(F: GaloisField, n: number): VectorMap[] {
  const minus = F.subtract(0, 1);
  const eichler = directions(F, n).map(([i, t]): Eichler => {
    const factor = i % 2 ? t : F.multiply(minus, t);
    return [i, t, (x) => F.multiply(factor, x[i ^ 1]), 0];
  });
  return withOpposites(F, minus, [...eichler, ...basisOf(F).map(transvection)]);
}

/** F has q² elements, and the coordinates of w are orthonormal. */
export function unitaryMaps(F: GaloisField, n: number, isGeneral: boolean): VectorMap[] {
  const q = Math.round(Math.sqrt(F.order));
  const bar = (x: number): number => raised(F, x, q);
  const withTrace = (trace: number): number =>
    range(F.order).findIndex((c) => F.add(c, bar(c)) === trace);
  const eichler = directions(F, n).map(
    ([i, t]): Eichler => [i, t, (x) => F.multiply(x[i], bar(t)), withTrace(F.multiply(t, bar(t)))],
  );
  const traceless = basisOf(F).map((c) => transvection(F.subtract(c, bar(c))));
  return [
    ...withOpposites(F, 1, [...eichler, ...traceless]),
    ...(isGeneral ? [scaling(F, -q)] : []),
  ];
}

/**
 * Q pairs the coordinates off. It ends in x² if n is odd, and in x² + xy + δy² if the sign is minus.
 * As in GAP, SO has all isometries of determinant 1, so in characteristic 2 it is GO.
 */
export function orthogonalMaps(
  F: GaloisField,
  n: number,
  sign: number,
  family: "GO" | "SO" | "Omega",
): VectorMap[] {
  const squares = range(n).fill(0);
  if (n % 2) squares[n - 1] = 1;
  if (sign < 0) {
    const withRoot = new Set(range(F.order).map((x) => F.subtract(0, F.multiply(x, F.add(x, 1)))));
    squares.splice(
      n - 2,
      2,
      1,
      range(F.order).findIndex((delta) => !withRoot.has(delta)),
    );
  }
  const eichler = directions(F, n).map(([i, t]): Eichler => {
    const twice = F.add(squares[i], squares[i]);
    const pairing = (x: readonly number[]): number =>
      F.multiply(t, F.add(x[i ^ 1] ?? 0, F.multiply(twice, x[i])));
    return [i, t, pairing, F.multiply(squares[i], F.multiply(t, t))];
  });
  const maps = withOpposites(F, 1, eichler);
  if (family !== "Omega") maps.push(scaling(F, -1));
  if (family === "GO" || (family === "SO" && F.characteristic === 2)) {
    maps.push(([a, b, ...w]) => [b, a, ...w]);
  }
  return maps;
}
