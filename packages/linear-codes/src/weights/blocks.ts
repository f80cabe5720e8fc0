// Lists a code in blocks. Block 0 is the span S of the last rows. The others are the cosets v + S, for
// one v on each line in the span of the first rows, and each stands for its q − 1 multiples.
import type { Budget } from "@algebraic-designs/core";
import { highestBit, parity } from "@algebraic-designs/core/internal";
import type { Code } from "../basics/code.js";
import { power } from "../basics/counting.js";
import { addMultiple } from "../basics/field.js";
import { Planes, vectorSize } from "../kernels/planes.js";
import { withRegions } from "../kernels/workspace.js";

/** The span of the `inner` last rows is counted at once, and a kernel moves it by the `middle` rows. */
export interface Blocks {
  /** The bytes of a weight in the Walsh–Hadamard transform, or 0 to compare bit planes. */
  readonly lane: number;
  readonly inner: number;
  readonly middle: number;
  readonly count: number;
  /** That of one block. */
  readonly cost: number;
}

const BLOCK_COST = 2e6;
/** Counts are carried out of their 32-bit words after this many blocks. */
const BETWEEN_CARRIES = 64;

export function blocksOf(field: Code["field"], length: number, k: number): Blocks {
  const q = field.order;
  const size = vectorSize(field, length);
  const lane = q > 2 || k < 8 ? 0 : length < 2 ** 7 && k > 16 ? 1 : length < 2 ** 15 ? 2 : 4;
  let inner =
    lane === 0
      ? Math.min(k, 1)
      : Math.min(k, Math.max(lane === 1 ? 13 : 12, highestBit(length) + 3));
  while (lane === 0 && inner < k && power(q, inner + 1) * size <= 2 ** 14) inner++;
  let cost = power(q, inner) * (lane > 0 ? 0.25 * lane : size <= 16 ? 0.7 : 1 + size / 16);
  let middle = 0;
  for (; inner + middle < k && cost * q <= BLOCK_COST; middle++) cost *= q;
  return { lane, inner, middle, cost, count: 1 + (power(q, k - inner - middle) - 1) / (q - 1) };
}

function leaderOf({ field, length, rows }: Code, block: number): Uint8Array {
  const leader = new Uint8Array(length);
  if (block === 0) return leader;
  let [top, rest] = [0, block - 1];
  while (rest >= power(field.order, top)) rest -= power(field.order, top++);
  leader.set(rows[top]);
  for (let i = 0; i < top; i++, rest = Math.floor(rest / field.order)) {
    addMultiple(field, leader, leader, rest % field.order, rows[i]);
  }
  return leader;
}

interface Counter {
  tally(leader: Uint8Array): void;
  /** Adds what was tallied to `counts`, and forgets it. */
  carry(counts: Float64Array, times: number): void;
}

type Work = (counter: Counter) => void;

function carryWeights(tallies: Uint32Array): Counter["carry"] {
  tallies.fill(0);
  return (counts, times) => {
    for (let w = 0; w < counts.length; w++) counts[w] += times * tallies[w];
    tallies.fill(0);
  };
}

/** The pair of weights v, w is tallied at 256·v + w. */
function carryPairs(tallies: Uint32Array): Counter["carry"] {
  tallies.fill(0);
  return (counts) => {
    for (let v = 0; v < counts.length; v++) {
      for (let w = 0; w < counts.length; w++) {
        counts[v] += tallies[256 * v + w];
        counts[w] += tallies[256 * v + w];
      }
    }
    tallies.fill(0);
  };
}

function withSpectra({ length, rows }: Code, { lane, inner, middle }: Blocks, work: Work): void {
  const [lanes, stride, bytes] = [16 / lane, 16 * Math.ceil(length / 16), lane << inner];
  const tallies = lane === 1 ? 2 ** 15 : length + 1;
  const sizes = {
    tallies: 4 * tallies,
    slots: 4 * length,
    states: stride,
    patterns: 32 * lanes,
    spectrum: bytes,
    moves: middle * stride,
  };
  withRegions(sizes, (kernels, at) => {
    const { buffer } = kernels.memory;
    const memory = new Uint8Array(buffer);
    const slots = new Uint32Array(buffer, at.slots, length).fill(0);
    const Lanes = lane === 1 ? Int8Array : lane === 2 ? Int16Array : Int32Array;
    const patterns = new Lanes(buffer, at.patterns, 2 * lanes * lanes);
    for (let i = 0; i < patterns.length; i++) {
      const state = Math.floor(i / lanes);
      patterns[i] = 1 - 2 * (parity((state >> 1) & (i % lanes)) ^ (state & 1));
    }
    for (const [i, row] of rows.slice(-inner).entries()) {
      for (let j = 0; j < length; j++) slots[j] |= row[j] << i;
    }
    const states = Uint8Array.from(slots, (column) => 2 * (column % lanes));
    for (let j = 0; j < length; j++) slots[j] = at.spectrum + 16 * Math.floor(slots[j] / lanes);
    for (let i = 0; i < middle; i++)
      memory.set(rows[rows.length - inner - 1 - i], at.moves + i * stride);
    work({
      tally(leader: Uint8Array): void {
        for (let j = 0; j < length; j++) memory[at.states + j] = states[j] | leader[j];
        kernels.tallySpectra(
          lane,
          length,
          at.slots,
          at.states,
          at.patterns,
          at.spectrum,
          bytes,
          at.moves,
          1 << middle,
        );
      },
      carry: (lane === 1 ? carryPairs : carryWeights)(new Uint32Array(buffer, at.tallies, tallies)),
    });
  });
}

function withPlanes({ field, length, rows }: Code, { inner, middle }: Blocks, work: Work): void {
  const { order, prime, degree } = field;
  const [size, listed] = [vectorSize(field, length), power(order, inner)];
  const sizes = {
    tallies: 4 * length + 4,
    list: listed * size,
    vector: size,
    moves: middle * degree * size,
  };
  withRegions(sizes, (kernels, at) => {
    const planes = new Planes(kernels, field, length);
    /** The rows from the last, each with its multiples by 1, α, α², …, are a basis over GF(p). */
    const write = (address: number, i: number): void =>
      planes.write(
        address,
        rows[rows.length - 1 - Math.floor(i / degree)],
        power(prime, i % degree),
      );
    planes.clear(at.list);
    for (let i = 0, count = 1; i < inner * degree; i++, count *= prime) {
      write(at.vector, i);
      // This reads what it has just written, and so adds each multiple of the vector in turn.
      kernels.addToAll(at.list + count * size, at.list, count * (prime - 1), at.vector);
    }
    for (let i = 0; i < middle * degree; i++) write(at.moves + i * size, inner * degree + i);
    work({
      tally(leader: Uint8Array): void {
        planes.write(at.vector, leader);
        kernels.tallyCosets(
          at.list,
          listed,
          at.vector,
          at.moves,
          power(order, middle),
          prime,
          at.tallies,
        );
      },
      carry: carryWeights(new Uint32Array(kernels.memory.buffer, at.tallies, length + 1)),
    });
  });
}

/** The weights of the words that the blocks `from` … `to` − 1 stand for, which must be below 2⁵³. */
export function countBlocks(code: Code, from: number, to: number, budget: Budget): Float64Array {
  const blocks = blocksOf(code.field, code.length, code.rows.length);
  const counts = new Float64Array(code.length + 1);
  (blocks.lane > 0 ? withSpectra : withPlanes)(code, blocks, ({ tally, carry }) => {
    for (let block = from; block < to; block++) {
      budget.spend(blocks.cost / 4);
      tally(leaderOf(code, block));
      if (block % BETWEEN_CARRIES === 0 || block === to - 1)
        carry(counts, block === 0 ? 1 : code.field.order - 1);
    }
  });
  return counts;
}
