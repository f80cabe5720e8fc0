import { readdirSync, readFileSync } from "node:fs";
import { checkCertificate } from "../src/index.js";

const folder = new URL("fixtures/", import.meta.url);

export const FIXTURES = readdirSync(folder).flatMap((file) => /^(.*)\.json$/.exec(file)?.[1] ?? []);
export const textOf = (name) => readFileSync(new URL(`${name}.json`, folder), "utf8");

export const certificate = (...claims) =>
  JSON.stringify({ format: "algebraic-designs/certificate", version: 1, claims });

/** The verdict on a fixture's first claim after a change, or the code of the refusal. */
export function after(name, change) {
  const [claim] = JSON.parse(textOf(name)).claims;
  change(claim);
  try {
    return checkCertificate(certificate(claim));
  } catch (error) {
    if (error.code) return error.code;
    throw error;
  }
}

export const range = (length) => [...Array(length).keys()];

export const cyclic = (order) => ({ order, columns: [range(order).map((x) => (x + 1) % order)] });

/** Cₙ ⋊ Cₘ, where b⁻¹·a·b is aᵗ. The element bʲ·aⁱ has the number i + n·j. */
export const metacyclic = (n, m, t) => ({
  order: n * m,
  columns: [
    range(n * m).map((x) => x - (x % n) + ((x + 1) % n)),
    range(n * m).map((x) => (((x % n) * t) % n) + n * ((Math.floor(x / n) + 1) % m)),
  ],
});
