// The symmetric, alternating, cyclic and dihedral groups on few points, and any group with a table.
import { requireInteger } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { cyclicFactors } from "../abelian.js";
import { alternatingOn, symmetricOn } from "../chains/giants.js";
import type { FiniteGroup } from "../group.js";
import { type Acting, requirePoints, sideBySide } from "./acting.js";

/** Sn, An, Cn, or Dn of an even order from 6 on, which acts on the corners of a polygon. */
export function naturalGroup(family: string, n: number): Acting {
  const name = `${family}${n}`;
  const degree = requirePoints(family === "D" ? n / 2 : n, name);
  const points = range(requireInteger(degree, `the index of ${name}`, 1));
  if (family === "S" || family === "A") {
    const { generators } = (family === "S" ? symmetricOn : alternatingOn)(degree, points);
    return { name, degree, generators };
  }
  const generators = [Uint16Array.from(points, (x) => (x + 1) % degree)];
  if (family === "D") generators.push(Uint16Array.from(points, (x) => (degree - x) % degree));
  return { name, degree, generators };
}

/** A group that is not known to have a smaller action acts on its own elements. */
export function actingOf(group: FiniteGroup): Acting {
  const { name, order } = group;
  const factors = order > 1 && cyclicFactors(group);
  if (factors)
    return sideBySide(
      name,
      factors.map((n) => naturalGroup("C", n)),
    );
  const generators = group.generators.map((g) =>
    Uint16Array.from(range(order), (a) => group.multiply(a, g)),
  );
  return { name, degree: order, generators };
}
