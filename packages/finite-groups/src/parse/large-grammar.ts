// The grammar of a permutation group: direct and wreath products of names and generated groups.
// Whatever else the grammar of groups with a table reads may stand as a part.
import { range } from "@algebraic-designs/core/internal";
import { acceptExponent } from "../basics/exponents.js";
import { effortOf } from "../chains/random.js";
import { dihedralGroup } from "../construct/named.js";
import {
  type Acting,
  compact,
  requirePoints,
  sideBySide,
  wreathProduct,
} from "../families/acting.js";
import { classicalGroup } from "../families/classical.js";
import { matricesOnVectors } from "../families/linear.js";
import { mathieuGroup } from "../families/mathieu.js";
import { actingOf, naturalGroup } from "../families/natural.js";
import { factorName } from "../labels.js";
import { readDegree, readDihedralOrder } from "./calls.js";
import { readGenerated } from "./generated.js";
import { type GroupReader, STORAGE, TIMES } from "./grammar.js";
import { classicalFamily, FAMILY, MATHIEU, WREATH } from "./large-names.js";
import { readRingOrSize, readSpace } from "./matrices.js";
import { dihedralNote, indexed, numbersIn } from "./names.js";
import type { Script, Statement } from "./script.js";

export class PermutationGroupReader {
  constructor(
    private readonly script: Script,
    private readonly small: GroupReader,
  ) {}

  group(statement?: Statement): Acting {
    const { scanner } = this.script;
    const start = scanner.position;
    const factors = [this.wreath(statement)];
    let points = 0;
    while (scanner.accept(TIMES)) {
      factors.push(this.wreath());
      points = requirePoints(
        points + compact(factors[factors.length - 1]).degree,
        "the direct product",
      );
    }
    if (!scanner.sees(/[:⋊⋉.]/y)) return productOf(factors);
    scanner.index = start;
    return actingOf(this.small.group(statement));
  }

  /** `A wr B wr C` is the same group however it is bracketed. */
  private wreath(statement?: Statement): Acting {
    let group = this.power(statement);
    while (this.script.scanner.accept(WREATH)) group = this.wreathOf(group, this.power());
    return group;
  }

  private wreathOf(bottom: Acting, top: Acting): Acting {
    const name = `${factorName(bottom.name)} wr ${factorName(top.name)}`;
    this.script.notes.add(
      `In the wreath product, ${top.name} acts on ${compact(top).degree} points.`,
    );
    return wreathProduct(name, bottom, top);
  }

  private power(statement?: Statement): Acting {
    const { scanner } = this.script;
    const group = this.atom(statement);
    const start = scanner.position;
    const exponent = acceptExponent(scanner) ?? 1;
    if (exponent === 1) return group;
    if (exponent < 1)
      throw scanner.error(`a power of a group must be positive; got ${exponent}`, start);
    const name = `${factorName(group.name)}^${exponent}`;
    requirePoints(compact(group).degree * exponent, name);
    return sideBySide(
      name,
      range(exponent).map(() => group),
    );
  }

  private atom(statement?: Statement): Acting {
    const { script, small } = this;
    const { scanner, budget } = script;
    budget.check();
    if (small.seesPresentation()) return actingOf(small.atom(statement));
    const group =
      script.variable((own) => this.group(own)) ??
      this.call() ??
      this.named() ??
      readGenerated(script, () => this.group(), {
        permutations: (generators) => ({
          name: "a permutation group",
          degree: generators[0]?.length ?? 0,
          generators,
        }),
        matrices: (reader) => matricesOnVectors(...reader.matrices(), budget),
        table: actingOf,
      });
    if (group) return group;
    const close = { "(": ")", "{": "}" }[scanner.accept(/[({]/y)?.[0] ?? ""];
    if (!close) return actingOf(small.atom(statement));
    const inner = scanner.nested(() => this.group());
    if (scanner.acceptText(close)) return inner;
    throw scanner.unexpected(`"x", "wr" or "${close}"`);
  }

  private named(): Acting | undefined {
    const { scanner, budget, notes } = this.script;
    const mathieu = scanner.accept(MATHIEU)?.[0];
    if (mathieu) return mathieuGroup(numbersIn(mathieu)[0], effortOf(budget));
    for (const prefixes of ["S|Sym", "A|Alt", "C|Z", "D"]) {
      const [family, pattern] = [prefixes[0], indexed(prefixes)];
      const [n] = numbersIn(scanner.peek(pattern)?.[0] ?? "");
      if (n === undefined || (family === "D" && (n < 6 || n % 2))) continue;
      scanner.accept(pattern);
      if (family === "D") notes.add(dihedralNote(n));
      return naturalGroup(family, n);
    }
    return undefined;
  }

  private call(): Acting | undefined {
    const { script } = this;
    const { scanner } = script;
    const [, name = "", symbol, word, subscript] = scanner.peek(FAMILY) ?? [];
    const family = classicalFamily(name);
    const isPlain = !(symbol || word || subscript);
    const read = family
      ? () => this.classical(family, symbol ?? word, subscript)
      : isPlain && this.callNamed(name);
    if (!read) return undefined;
    scanner.accept(FAMILY);
    scanner.accept(STORAGE);
    return script.closed(scanner.nested(read));
  }

  private classical(family: string, suffix?: string, subscript?: string): Acting {
    const { script } = this;
    const first = suffix ?? script.scanner.accept(/([+-]?1|0)\s*,(?=\s*\d+\s*,)/y)?.[1] ?? "0";
    const sign = first === "0" ? 0 : /^(?:-|Minus)/.test(first) ? -1 : 1;
    const space = subscript
      ? ([numbersIn(subscript)[0], readRingOrSize(script)] as const)
      : readSpace(script);
    return classicalGroup(family, sign, space, script.budget);
  }

  private callNamed(name: string): (() => Acting) | undefined {
    const { script } = this;
    const { scanner } = script;
    switch (name.toLowerCase().replace(/group$/, "")) {
      case "mathieu":
        return () => mathieuGroup(script.integer(), effortOf(script.budget));
      case "sym":
      case "symmetric":
        return () => naturalGroup("S", readDegree(script));
      case "alt":
      case "alternating":
        return () => naturalGroup("A", readDegree(script));
      case "dihedral":
        return () => {
          const order = readDihedralOrder(script);
          return order < 6 || order % 2 ? actingOf(dihedralGroup(order)) : naturalGroup("D", order);
        };
      case "wreathproduct":
        return () => {
          const bottom = this.group();
          scanner.expect(/,/y, '","');
          return this.wreathOf(bottom, this.group());
        };
      case "directproduct":
        return () => {
          const isId = (preview: string): boolean => /^\[\d/.test(preview);
          const factors: Acting[] = [];
          do factors.push(...script.oneOrList(isId, () => this.group()));
          while (scanner.accept(/,/y));
          return productOf(factors);
        };
      default:
        return undefined;
    }
  }
}

function productOf(factors: readonly Acting[]): Acting {
  if (factors.length === 1) return factors[0];
  return sideBySide(factors.map(({ name }) => factorName(name)).join(" x "), factors);
}
