// The colours of a group with few classes, such as a simple one. Such a group has few generators, and
// the classes of their products nearly decide their images, so a few passes over it are enough.
import { mix, primeDivisors } from "@algebraic-designs/core/internal";
import type { TableGroup } from "../table-group.js";

export class ClassColouring {
  readonly initial: Int32Array;

  /** Colours a class by its size, and by the colours of its powers and roots. */
  constructor(
    private readonly group: TableGroup,
    classes: readonly number[][],
  ) {
    const powers = primeDivisors(group.order).map((p) =>
      classes.map(([a]) => {
        const power = group.power(a, p);
        return classes.findIndex((members) => members.includes(power));
      }),
    );
    let colours = classes.map((members, c) => (c === 0 ? 0 : members.length));
    for (let reach = 1; reach < group.order; reach *= 2) {
      const next = [...colours];
      for (const power of powers) {
        const roots = classes.map(() => 0);
        for (let c = 0; c < power.length; c++) roots[power[c]] += mix(colours[c], 2);
        for (let c = 0; c < power.length; c++) {
          next[c] = mix(mix(next[c], colours[power[c]]), roots[c]);
        }
      }
      colours = next;
    }
    this.initial = new Int32Array(group.order);
    for (const [c, members] of classes.entries()) {
      for (let i = 0; i < members.length; i++) this.initial[members[i]] = colours[c];
    }
  }

  singleOut(
    colours: Int32Array,
    generators: readonly number[],
    elements: readonly number[],
  ): Int32Array {
    const { order, table, inverses } = this.group;
    let current: Int32Array = colours.slice();
    for (let i = 0; i < elements.length; i++) current[elements[i]] = mix(i, 3);
    for (let round = 0; round < 3; round++) {
      for (const g of generators)
        current = byProducts(current, table.subarray(g * order), inverses);
    }
    return current;
  }
}

/** Refines the colour of a by those of g·a and g·a⁻¹, given the row of g. */
function byProducts(colours: Int32Array, row: Uint16Array, inverses: Uint16Array): Int32Array {
  const next = new Int32Array(colours.length);
  for (let a = 0; a < next.length; a++) {
    next[a] = mix(colours[a] + 3 * colours[row[a]], colours[row[inverses[a]]]);
  }
  return next;
}
