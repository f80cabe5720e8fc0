// The functions of GAP, Magma and Sage that make a group from numbers or from other groups.
import { designError, requireInteger } from "@algebraic-designs/core";
import { factorise, range } from "@algebraic-designs/core/internal";
import { requireAbelianOrderWithinLimit, requireOrderWithinLimit } from "../basics/limits.js";
import { linearGroup } from "../construct/linear.js";
import {
  abelianGroup,
  alternatingGroup,
  cyclicGroup,
  dicyclicGroup,
  dihedralGroup,
  symmetricGroup,
} from "../construct/named.js";
import type { FiniteGroup } from "../group.js";
import { groupFromPcCode } from "../pc/code.js";
import { readRingOrSize, readSpace } from "./matrices.js";
import { dihedralNote, type Library } from "./names.js";
import type { Script } from "./script.js";

/** Reads a function's arguments, but for its brackets and GAP's filter or Magma's category. */
type Call = (script: Script, library: Library) => FiniteGroup;

function natural(script: Script): number {
  const n = script.integer();
  if (n === Infinity) requireOrderWithinLimit(n, "this group");
  return n;
}

/** An order and an index, with or without square brackets. */
export function readId(script: Script, { smallGroup }: Library): FiniteGroup {
  const { scanner } = script;
  const start = scanner.position;
  const read = (): number[] =>
    script.oneOrList(
      () => false,
      () => natural(script),
    );
  const numbers = read();
  if (numbers.length === 1 && scanner.accept(/,/y)) numbers.push(...read());
  if (numbers.length === 2) return smallGroup(numbers[0], numbers[1]);
  throw scanner.error("expected an id, which is an order and an index", start);
}

/** A degree, or GAP's `[1..n]`. */
export function readDegree(script: Script): number {
  const points = script.scanner.accept(/\[\s*1\s*(?:\.\.|,(?=\s*2\s*\]))/y);
  const n = natural(script);
  if (points) script.scanner.expect(/\]/y, '"]"');
  return n;
}

const isNotGap = ({ dialect }: Script): boolean => dialect === "Magma" || dialect === "Sage";

export function readDihedralOrder(script: Script): number {
  const n = natural(script);
  if (isNotGap(script)) {
    script.notes.add(`DihedralGroup(${n}) has order ${2 * n}, as in Magma and Sage.`);
    return 2 * n;
  }
  script.notes.add(dihedralNote(n));
  if (!script.dialect)
    script.notes.add(`For the DihedralGroup(${n}) of Magma and Sage, write D${2 * n}.`);
  return n;
}

function dicyclic(script: Script, byIndex: boolean): FiniteGroup {
  const n = natural(script);
  const note = byIndex ? `${4 * n}, as in Magma and Sage` : `${n}, as in GAP`;
  script.notes.add(`DicyclicGroup(${n}) has order ${note}.`);
  return dicyclicGroup(byIndex ? 4 * n : n);
}

function elementaryAbelian(script: Script): FiniteGroup {
  let order = requireInteger(natural(script), "the order of an elementary abelian group", 1);
  if (script.scanner.accept(/,/y)) order **= natural(script);
  requireAbelianOrderWithinLimit(order, "this abelian group");
  const factors = factorise(order);
  if (factors.length < 2) return abelianGroup(factors.flatMap(([p, n]) => range(n).fill(p)));
  const message = `the order of an elementary abelian group must be a prime power; got ${order}`;
  throw designError("invalid-input", message);
}

function abelian(script: Script): FiniteGroup {
  const { scanner } = script;
  // Sage may give the number of factors first.
  const count = scanner.accept(/(\d+)\s*,/y)?.[1];
  const orders = script.bracketed(() => natural(script));
  scanner.accept(/,\s*names\s*=\s*["'][\w, ]+["']/y);
  if (count === undefined || Number(count) === orders.length) return abelianGroup(orders);
  throw scanner.error(`expected ${count} orders; got ${orders.length}`);
}

function pcCode(script: Script): FiniteGroup {
  const code = BigInt(script.scanner.expect(/\d{1,10000}/y, "a number")[0]);
  script.scanner.expect(/,/y, '","');
  return groupFromPcCode(code, natural(script));
}

function linear(family: string): Call {
  return (script) => linearGroup(family, ...readSpace(script), script.budget);
}

/** The function of a name, in any case. */
export function callNamed(name: string): Call | undefined {
  const [, family, subscript] = /^(P?[GS]L)(?:_?\{?(\d+)\}?)?$/i.exec(name.normalize("NFKC")) ?? [];
  if (subscript) {
    return (script) =>
      linearGroup(family.toUpperCase(), Number(subscript), readRingOrSize(script), script.budget);
  }
  if (family) return linear(family.toUpperCase());
  // Sage's only name with a capital C counts as Magma's does.
  if (name.startsWith("DiCyclic")) return (script) => dicyclic(script, true);
  switch (name.toLowerCase().replace(/(?:permutation)?group$/, "")) {
    case "small":
      return readId;
    case "trivial":
      return () => cyclicGroup(1);
    case "cyclic":
      return (script) => cyclicGroup(natural(script));
    case "abelian":
    case "additiveabelian":
    case "fgabelian":
      return abelian;
    case "elementaryabelian":
      return elementaryAbelian;
    case "kleinfour":
      return () => abelianGroup([2, 2]);
    case "dihedral":
      return (script) => dihedralGroup(readDihedralOrder(script));
    case "dicyclic":
      return (script) => dicyclic(script, isNotGap(script));
    case "quaternion":
      return (script) => dicyclicGroup(script.scanner.sees(/\)/y) ? 8 : natural(script));
    case "sym":
    case "symmetric":
      return (script) => symmetricGroup(readDegree(script));
    case "alt":
    case "alternating":
      return (script) => alternatingGroup(readDegree(script));
    case "generallinear":
      return linear("GL");
    case "speciallinear":
      return linear("SL");
    case "projectivegenerallinear":
      return linear("PGL");
    case "projectivespeciallinear":
      return linear("PSL");
    case "pcgroupcode":
      return pcCode;
    default:
      return undefined;
  }
}
