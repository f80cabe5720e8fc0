// The classes of the solutions of one layer, under right translations and some automorphisms.
import { ensure, requireAtMost } from "../basics/errors.js";
import type { Run } from "../basics/run.js";
import type { Layer } from "../lifts/layer.js";

/** About this many bytes may go to one orbit, and as many to the solutions that are remembered. */
const ROOM = 2 ** 28;

/** A key is a solution's greatest translate, with a character for each coefficient. */
const ZERO = 2 ** 13;

export class Classes {
  private readonly known = new Set<string>();
  private readonly listed = new Map<string, number>();
  private readonly moves: number[][];
  private readonly room: number;

  /** The automorphisms must keep the layer's subgroup, and the representatives must be solutions. */
  constructor(
    private readonly layer: Layer,
    automorphisms: readonly (readonly number[])[],
    representatives: readonly (readonly number[])[],
    private readonly run: Run,
  ) {
    this.room = Math.floor(ROOM / (2 * layer.least.length + 80));
    this.moves = automorphisms.map((map) => layer.least.map((x) => layer.of[map[x]]));
    for (const [i, f] of representatives.entries()) this.listed.set(this.keyOf(f), i);
  }

  /** Walks the class of a solution until it meets a representative, or a key that has led to one. */
  requireListed(f: ArrayLike<number>): void {
    const orbit = new Set([this.keyOf(f)]);
    for (const key of orbit) {
      if (this.listed.has(key) || this.known.has(key)) {
        if (this.known.size + orbit.size > this.room) this.known.clear();
        for (const met of orbit) this.known.add(met);
        return;
      }
      this.grow(orbit, key);
    }
    ensure(false, `the lift [${Array.from(f)}] is equivalent to no representative`);
  }

  /** The number of solutions in the class of representative i, which must hold no other. */
  sizeOf(f: readonly number[], i: number): bigint {
    const { group, least, of } = this.layer;
    const orbit = new Set([this.keyOf(f)]);
    for (const key of orbit) {
      const other = this.listed.get(key) ?? i;
      ensure(other === i, `the representatives ${i} and ${other} are equivalent`);
      this.grow(orbit, key);
    }
    let fixing = 0;
    for (let g = 0; g < group.order; g++) {
      if (least.every((x, c) => f[of[group.times(x, g)]] === f[c])) fixing++;
    }
    return BigInt(orbit.size * (group.order / fixing));
  }

  private grow(orbit: Set<string>, key: string): void {
    for (const move of this.moves) orbit.add(this.keyOf(move.map((c) => key.charCodeAt(c) - ZERO)));
    requireAtMost(orbit.size, this.room, "the size of an orbit");
  }

  private keyOf(f: ArrayLike<number>): string {
    const { group, least, of } = this.layer;
    const { times, order } = group;
    let best = 0;
    for (let g = 1; g < order; g++) {
      let [c, difference] = [0, 0];
      for (; difference === 0 && c < least.length; c++) {
        difference = f[of[times(least[c], g)]] - f[of[times(least[c], best)]];
      }
      this.run.tick(8 * c);
      if (difference > 0) best = g;
    }
    return String.fromCharCode(...least.map((x) => ZERO + f[of[times(x, best)]]));
  }
}
