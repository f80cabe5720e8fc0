// The classical groups by name.
import { type Budget, designError, requireInteger } from "@algebraic-designs/core";
import { MAX_DIMENSION } from "../construct/matrices.js";
import { finiteField, type Ring } from "../construct/rings.js";
import { type Acting, requirePoints, type VectorMap } from "./acting.js";
import { orthogonalMaps, symplecticMaps, unitaryMaps } from "./isometries.js";
import { linearMaps, onSpace } from "./linear.js";

/** `family` is one of the names that `CLASSICAL` lists. `sign` is the type of a quadratic form, or 0. */
export function classicalGroup(
  family: string,
  sign: number,
  [n, given]: readonly [number, Ring],
  budget: Budget,
): Acting {
  const size = given.field ? given.size : given.name;
  const name = `${family}(${sign ? `${sign > 0 ? "+" : "-"}1,` : ""}${n},${size})`;
  const refuse = (rule: string): never => {
    throw designError("invalid-input", `${rule}; got ${name}`);
  };
  const kind = family.replace(/^[PA]/, "");
  const isOrthogonal = kind === "GO" || kind === "SO" || kind === "Omega";
  const isLinear = kind.endsWith("L");
  requireInteger(n, `the dimension of ${name}`, isOrthogonal ? 3 : isLinear ? 1 : 2);
  if (n > MAX_DIMENSION) requirePoints(Infinity, name);
  if (given.size === Infinity) refuse("the ring must be finite");
  if (!given.field && kind !== "GL" && kind !== "SL") refuse("this family needs a field");
  if (!given.field && given.size > 256) requirePoints(given.size ** n, name);
  if (isOrthogonal && n % 2 === 0 ? sign === 0 : sign !== 0) {
    refuse(
      "a sign, as in GO(+1,8,2), is for the orthogonal groups of even dimension, which need one",
    );
  }
  if (kind === "Sp" && n % 2) refuse("the dimension of a symplectic group is even");

  const ring = kind.endsWith("U") ? finiteField(given.size ** 2, budget) : given;
  const { field } = ring;
  let maps: VectorMap[];
  if (isLinear || !field) {
    const has = {
      general: kind[0] === "G",
      semilinear: kind.length > 2,
      affine: family[0] === "A",
    };
    maps = linearMaps([n, ring], has);
  } else if (isOrthogonal) maps = orthogonalMaps(field, n, sign, kind);
  else maps = kind === "Sp" ? symplecticMaps(field, n) : unitaryMaps(field, n, kind === "GU");
  return onSpace(name, maps, [n, ring], family[0] === "P", budget);
}
