import type { Budget } from "@algebraic-designs/core";
import { toList } from "../permutations/permutation.js";
import { derivedSubgroup } from "../structure/subgroups.js";
import { Span, type TableGroup } from "../table-group.js";
import { centralImages } from "./central.js";
import { type Colouring, type Colours, colouringOf, summary } from "./colours.js";
import { extendMap } from "./homomorphism.js";

/** Searches for isomorphisms from one group by the images of a fixed list of its generators. */
export class Matcher {
  readonly generators: number[] = [];
  /** Entry i has the source's colours once its first i generators are singled out. */
  readonly colours: Colours[];
  private readonly summaries: number[] = [];
  private readonly map: Int32Array;

  /**
   * With a colouring of its `own`, the target must be the source. Then `keeps` may narrow the search to
   * a subgroup of the automorphisms, which must keep those colours.
   */
  constructor(
    private readonly source: TableGroup,
    private readonly budget: Budget,
    private readonly own?: Colouring,
    private readonly keeps?: (map: ArrayLike<number>) => boolean,
  ) {
    const { generators } = this;
    const colouring = own ?? colouringOf(source);
    this.map = new Int32Array(source.order);
    this.colours = [colouring.initial];
    const span = new Span(source);
    const derived = derivedSubgroup(source);
    while (span.elements.length < source.order) {
      const colours = this.colours[generators.length];
      // Commutators come last: their images follow from the others', and a guess fails late.
      const withDerived = span.copy().addAll(derived);
      const excluded = withDerived.elements.length < source.order ? withDerived : span;
      const generator = nextGenerator(span, excluded, colours);
      generators.push(generator);
      if (span.add(generator).elements.length === source.order) break;
      const elements = extendMap(source, source, generators, generators, this.map) as number[];
      this.colours.push(colouring.singleOut(colours, generators, elements));
      this.summaries.push(summary(this.colours[generators.length]));
    }
  }

  /** The elements that generator `depth` could go to, by the target's colours at that depth. */
  candidates(depth: number, colours: Colours): number[] {
    const wanted = this.colours[depth][this.generators[depth]];
    const found: number[] = [];
    for (let a = 0; a < colours.length; a++) if (colours[a] === wanted) found.push(a);
    return found;
  }

  /**
   * An isomorphism onto a group of the same order that takes the first generators to `images`.
   * `colours` are the target's with all but the last of the images singled out.
   */
  complete(target: TableGroup, images: readonly number[], colours: Colours): number[] | undefined {
    const { source, map } = this;
    const depth = images.length;
    this.budget.spend(source.order * (depth + 1));
    const elements = extendMap(source, target, this.generators.slice(0, depth), images, map);
    if (!elements) return undefined;
    const own = this.colours[depth - 1];
    if (map.lastIndexOf(0) > 0) return undefined;
    if (depth === this.generators.length) {
      return this.keeps?.(map) === false ? undefined : toList(map);
    }
    if (elements.some((a) => colours[map[a]] !== own[a])) return undefined;

    const refined = (this.own ?? colouringOf(target)).singleOut(
      colours,
      images,
      elements.map((a) => map[a]),
    );
    if (summary(refined) !== this.summaries[depth - 1]) return undefined;
    const refuted = new Set<number>();
    let twinsOf: ((a: number) => number[]) | undefined;
    for (const candidate of this.candidates(depth, refined)) {
      if (refuted.has(candidate)) continue;
      const isomorphism = this.complete(target, [...images, candidate], refined);
      if (isomorphism) return isomorphism;
      // Without this, a dead end in a p-group is met once for each central automorphism.
      twinsOf ??= this.twins(target, images);
      for (const twin of twinsOf(candidate)) refuted.add(twin);
    }
    return undefined;
  }

  /** Images that fail whenever an element does. Central automorphisms need not be in a subgroup. */
  twins(target: TableGroup, fixed: readonly number[]): (a: number) => number[] {
    return this.keeps ? () => [] : centralImages(target, fixed);
  }
}

/** An element outside `excluded` that makes the span grow much, and has few others of its colour. */
function nextGenerator(span: Span, excluded: Span, colours: Colours): number {
  const cells = new Map<number, { element: number; size: number }>();
  for (let a = 0; a < colours.length; a++) {
    if (excluded.has(a)) continue;
    const cell = cells.get(colours[a]) ?? { element: a, size: 0 };
    cell.size++;
    cells.set(colours[a], cell);
  }
  let best = { element: 0, reach: 0 };
  // An element of an earlier span reaches no further than that.
  const spanned = new Uint8Array(colours.length);
  for (const { element } of [...cells.values()].sort((a, b) => a.size - b.size)) {
    if (spanned[element]) continue;
    const { elements } = span.copy().add(element);
    if (elements.length > best.reach) best = { element, reach: elements.length };
    if (best.reach === colours.length) break;
    for (let i = 0; i < elements.length; i++) spanned[elements[i]] = 1;
  }
  return best.element;
}
