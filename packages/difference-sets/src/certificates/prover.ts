// The proofs of one case, for one group after another. A quotient without solutions serves every
// later group that maps onto it.
import type { Budget } from "@algebraic-designs/core";
import { range } from "@algebraic-designs/core/internal";
import {
  derivedSubgroup,
  type FiniteGroup,
  findIsomorphism,
  normalSubgroups,
  quotient,
} from "@algebraic-designs/finite-groups";
import { type Equation, layerOf } from "../basics/layer.js";
import type { DifferenceSetParameters } from "../sets/parameters.js";
import { obstructionIn } from "../sets/theorems.js";
import { abelianTwins } from "./dihedral.js";
import { encodeChain, encodeGroup, generatorsAmong, generatorsOf } from "./encoding.js";
import { findRoute, retrace, type Stage } from "./route.js";

/** The proof for a group with a given map onto `image`, but for that map. */
interface Refuted {
  readonly image: FiniteGroup;
  readonly proof: object;
}

export class Prover {
  readonly quotients: object[] = [];
  private readonly refuted: Refuted[] = [];

  constructor(
    private readonly budget: Budget,
    /** The most nanoseconds of checking that one step may be expected to take. */
    private readonly most?: number,
  ) {}

  /** A proof that there is no solution, or else the chain down to all solutions. */
  prove(
    group: FiniteGroup,
    equation: Equation,
    parameters?: DifferenceSetParameters,
  ): object | Stage[] {
    const { budget } = this;
    const known =
      parameters && (this.byKnownQuotient(group) ?? this.byTheorem(group, equation, parameters));
    if (known) return known;
    const chain = findRoute(group, equation, budget, this.most);
    const last = chain[chain.length - 1];
    if (last.representatives.length > 0) return chain;
    const members = new Set(last.subgroup);
    const core = last.subgroup.filter((h) =>
      range(group.order).every((g) =>
        members.has(group.multiply(group.multiply(g, h), group.inverse(g))),
      ),
    );
    const layer = layerOf(group, core, equation);
    const shorter = core.length > 1 && retrace(layer, layer, chain, budget);
    return shorter
      ? this.onto(group, layer.projection, this.add(layer.group, shorter))
      : this.onto(group, range(group.order), this.add(group, chain));
  }

  private byKnownQuotient(group: FiniteGroup): object | undefined {
    const { options } = this.budget;
    const kernels = this.refuted.length > 0 ? normalSubgroups(group, options).reverse() : [];
    for (const kernel of kernels) {
      const candidates = this.refuted.filter(
        ({ image }) => image.order * kernel.length === group.order,
      );
      if (candidates.length === 0) continue;
      const { group: factor, projection } = quotient(group, kernel);
      for (const refuted of candidates) {
        const map = findIsomorphism(factor, refuted.image, options);
        this.budget.check();
        if (map.status === "found")
          return this.onto(
            group,
            projection.map((x) => map.value[x]),
            refuted,
          );
      }
    }
    return undefined;
  }

  /** The tests of Mann and Turyn only point to an abelian group, in which characters give the proof. */
  private byTheorem(
    group: FiniteGroup,
    equation: Equation,
    parameters: DifferenceSetParameters,
  ): object | undefined {
    const { budget } = this;
    const method = obstructionIn(group, parameters, budget)?.method;
    if (method === "dillon") {
      for (const { dihedral, abelian, half } of abelianTwins(group, budget)) {
        if (!obstructionIn(abelian, parameters, budget)) continue;
        const layer = layerOf(
          group,
          range(group.order).filter((g) => dihedral.projection[g] === 0),
          equation,
        );
        const chain = findRoute(abelian, layer, budget, this.most);
        const more = { by: "dillon", half: generatorsAmong(abelian, half) };
        return this.onto(
          group,
          dihedral.projection,
          this.add(abelian, chain, dihedral.group, more),
        );
      }
    }
    const derived = method && derivedSubgroup(group);
    if (!derived || derived.length === 1 || method === "dillon") return undefined;
    const layer = layerOf(group, derived, equation);
    this.prove(layer.group, layer);
    return this.byKnownQuotient(group);
  }

  private add(group: FiniteGroup, chain: readonly Stage[], image = group, more = {}): Refuted {
    const layers = encodeChain(group, chain, false, this.budget);
    const index = this.quotients.push({ ...encodeGroup(group), layers }) - 1;
    const refuted = { image, proof: { by: "quotient", quotient: index, ...more } };
    this.refuted.push(refuted);
    return refuted;
  }

  private onto(group: FiniteGroup, map: readonly number[], { proof }: Refuted): object {
    return { ...proof, images: generatorsOf(group).map((s) => map[s]) };
  }
}
