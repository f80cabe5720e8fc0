// The grammar of a group: products and powers of names, calls, presentations and generators.

import { designError, isDesignError } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import { cyclicFactors } from "../abelian.js";
import { adopt } from "../adopt.js";
import { acceptExponent } from "../basics/exponents.js";
import { requireAbelianOrderWithinLimit, requireOrderWithinLimit } from "../basics/limits.js";
import { abelianGroup } from "../construct/named.js";
import { directProduct } from "../construct/products.js";
import type { FiniteGroup } from "../group.js";
import { factorName } from "../labels.js";
import { listPermutations } from "../permutation-table.js";
import { tabulatePresentation } from "../presentations/finite.js";
import { formatPresentation } from "../presentations/syntax.js";
import { callNamed, readId } from "./calls.js";
import { describedGroups } from "./descriptions.js";
import { readGenerated } from "./generated.js";
import { classicalFamily, FAMILY, MATHIEU, WREATH } from "./large-names.js";
import { type Library, names, numbersIn } from "./names.js";
import { PRESENTATION, readFinitelyPresented } from "./presentations.js";
import type { Script, Statement } from "./script.js";
import { onlySemidirectProduct } from "./semidirect.js";

export const TIMES = /[x×⊕*+]/iy;
const SEMIDIRECT = /[:⋊⋉]/y;
/** A function's name, perhaps in one of Sage's modules, and its opening bracket. */
const CALL = /(?:(?:lib)?gap\.|groups\.\w+\.)?([A-Za-z][\w{}₀-₉]*)\s*\(/y;
/** GAP's filters and Magma's categories only say how a group is stored. */
export const STORAGE = /(?:Is(?:Perm|Pc|Fp|Matrix)Group|Grp(?:Perm|PC|FP|Ab|GPC))\s*,?/y;
const ELSEWHERE = "this group is read by parsePermutationGroup";
const LONGEST_DESCRIPTION = 200;

export class GroupReader {
  private readonly names = names();
  /** Inside one of GAP's descriptions, a part does not mean what GAP calls so on its own. */
  private inDescription = false;

  constructor(
    private readonly script: Script,
    private readonly library: Library,
    private readonly maxCosets: number | undefined,
  ) {}

  /** A group, which `statement` assigns if it is a statement's whole value. */
  group(statement?: Statement): FiniteGroup {
    const { scanner, notes } = this.script;
    const start = scanner.position;
    const text = this.inDescription ? "" : this.untilClosed();
    const ids = describedGroups(text);
    if (ids.length === 0) return this.product(statement);
    const candidates = ids.map((id) => `SmallGroup(${id})`);
    this.inDescription = true;
    try {
      return scanner.attempt(() => {
        const group = this.product();
        if (scanner.position < start + text.length) throw scanner.unexpected("the end");
        return group;
      });
    } catch (error) {
      // For N : H with plain parts, the error lists every group that fits, not only GAP's.
      const isOneSplitting = /^(?:\([^():.⋊]*\)|[^():.⋊])*[:⋊][^:.⋊]*$/.test(text);
      if (!isDesignError(error, "invalid-input") || (ids.length > 1 && isOneSplitting)) throw error;
    } finally {
      this.inDescription = false;
    }
    scanner.acceptText(text);
    const name = text.replace(/\s+/g, " ");
    if (ids.length > 1) {
      const message = `${name} fits several groups: ${candidates.join(", ")}. Give one of these instead`;
      throw designError("invalid-input", message, { candidates, complete: true });
    }
    notes.add(`${name} is ${candidates[0]}, the only group that GAP describes so.`);
    return this.library.smallGroup(...ids[0]);
  }

  /** The text up to the end of the brackets or the argument that it is in, if that is short. */
  private untilClosed(): string {
    const { text, position } = this.script.scanner;
    let depth = 0;
    for (let end = position; end < position + LONGEST_DESCRIPTION; end++) {
      if (end === text.length || (depth === 0 && /[),]/.test(text[end]))) {
        return text.slice(position, end).trimEnd();
      }
      if (text[end] === "(") depth++;
      if (text[end] === ")") depth--;
    }
    return "";
  }

  private product(statement?: Statement): FiniteGroup {
    const { scanner, notes, budget } = this.script;
    const factors = [this.power(statement)];
    const semidirect = scanner.accept(SEMIDIRECT)?.[0];
    if (semidirect) factors.push(this.power());
    while (!semidirect && scanner.accept(TIMES)) addFactor(factors, this.power());
    if (scanner.sees(WREATH)) throw scanner.error(ELSEWHERE);
    if (scanner.sees(TIMES) || scanner.sees(SEMIDIRECT)) {
      throw scanner.error('a product with ":" needs brackets, as in (C3 x C3):C2 or C3 x (C3:C2)');
    }
    if (!semidirect) return productOf(factors);
    const [N, H] = (semidirect === "⋉" ? factors.reverse() : factors).map((G) => adopt(G));
    const name = `${factorName(N.name)} : ${factorName(H.name)}`;
    const group = onlySemidirectProduct(N, H, name, budget);
    notes.add(`${name} is ${group.name}; no other split extension but the direct product fits.`);
    return group.renamed(name);
  }

  private power(statement?: Statement): FiniteGroup {
    const { scanner } = this.script;
    const group = this.atom(statement);
    const start = scanner.position;
    const exponent = acceptExponent(scanner) ?? 1;
    if (exponent < 1)
      throw scanner.error(`a power of a group must be positive; got ${exponent}`, start);
    if (group.order === 1) return group;
    requireProductWithinLimit(
      [group],
      group.order ** exponent,
      `${factorName(group.name)}^${exponent}`,
    );
    return productOf(range(exponent).map(() => group));
  }

  atom(statement?: Statement): FiniteGroup {
    const { script } = this;
    const { scanner, budget, notes } = script;
    budget.check();
    if (this.seesPresentation()) return this.presented(statement);
    const group = script.variable((own) => this.group(own)) ?? this.call();
    if (group) return group;
    for (const { pattern, make, note } of this.names) {
      const text = scanner.accept(pattern)?.[0];
      if (text === undefined) continue;
      const numbers = numbersIn(text);
      if (!Number.isSafeInteger(numbers[0])) requireOrderWithinLimit(Infinity, "this group");
      if (note) notes.add(note(numbers));
      return make(numbers);
    }
    if (scanner.sees(/\[\s*\d/y)) return readId(script, this.library);
    const generated = readGenerated(script, () => this.group(), {
      permutations: (generators) => listPermutations(generators, undefined, budget).group,
      matrices: (reader) => reader.group(),
      table: (table) => table,
    });
    if (generated) return generated;
    const bracket = scanner.accept(/["({]/y)?.[0];
    if (bracket) {
      const inner = scanner.nested(() => this.group());
      const close = { "(": ")", "{": "}" }[bracket] ?? bracket;
      if (scanner.acceptText(close)) return inner;
      throw scanner.unexpected(`"x", ":" or "${close}"`);
    }
    const unknown = scanner.peek(CALL)?.[1];
    const isLarge = classicalFamily(scanner.peek(FAMILY)?.[1] ?? "") || scanner.sees(MATHIEU);
    if (isLarge || /^(?:Mathieu|WreathProduct)/.test(unknown ?? "")) throw scanner.error(ELSEWHERE);
    if (unknown)
      throw scanner.error(
        `${unknown} is no function that is read here; give the group's id or its generators`,
      );
    throw scanner.unexpected("a group such as SmallGroup(16,9), C4 x C2, D8, S4 or <a | a^5>");
  }

  /** A name is read as a presentation only if relations are added to it. */
  seesPresentation(): boolean {
    const { script } = this;
    if (script.scanner.sees(/\[/y) || !PRESENTATION.test(script.preview())) return false;
    return !script.nextVariable() || script.scanner.sees(/[\p{L}\w]+\s*(?:\/|\.quo)/uy);
  }

  private presented(statement?: Statement): FiniteGroup {
    const { script, maxCosets } = this;
    const { scanner, budget } = script;
    const start = scanner.position;
    const presentation = readFinitelyPresented(script, statement);
    const text = scanner.text.slice(start, scanner.position).trim().replace(/\s+/g, " ");
    const name = /^[<⟨〈]/.test(text) ? text : formatPresentation(presentation);
    return tabulatePresentation(presentation, name, { ...budget.options, maxCosets });
  }

  private call(): FiniteGroup | undefined {
    const { script } = this;
    const { scanner } = script;
    const name = scanner.peek(CALL)?.[1] ?? "";
    if (/^(?:DirectProduct|direct_product_permgroups)$/i.test(name)) {
      scanner.accept(CALL);
      const factors: FiniteGroup[] = [];
      const isId = (preview: string): boolean => /^\[\d/.test(preview);
      script.list(")", () => script.oneOrList(isId, () => addFactor(factors, this.group())));
      if (factors.length > 0) return productOf(factors);
      throw scanner.error("a direct product needs a factor");
    }
    const call = callNamed(name);
    if (!call) return undefined;
    scanner.accept(CALL);
    scanner.accept(STORAGE);
    return script.closed(call(script, this.library));
  }
}

function requireProductWithinLimit(factors: FiniteGroup[], order: number, what: string): void {
  if (factors.every(cyclicFactors)) requireAbelianOrderWithinLimit(order, what);
  else requireOrderWithinLimit(order, what);
}

/** Refuses a product as soon as it is too large, before further factors are made. */
function addFactor(factors: FiniteGroup[], factor: FiniteGroup): void {
  factors.push(factor);
  const order = factors.reduce((product, G) => product * G.order, 1);
  requireProductWithinLimit(factors, order, "the direct product");
}

/** A product of cyclic groups gets words as labels. The numbering is the same either way. */
function productOf(factors: readonly FiniteGroup[]): FiniteGroup {
  if (factors.length === 1) return factors[0];
  const name = factors.map((factor) => factor.name).join(" x ");
  return /^C\d+(?: x C\d+)*$/.test(name)
    ? abelianGroup(numbersIn(name))
    : directProduct(...factors);
}
