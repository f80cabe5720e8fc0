// A shape tests a JSON value and gives it a type. The whole file is tested before any proof is read.
import { refusal } from "./errors.js";

export type Shape<Value> = (value: unknown, path: string) => Value;
export type Of<S> = S extends Shape<infer Value> ? Value : never;

export function malformed(path: string, expected: string, value: unknown): Error {
  const object = Array.isArray(value) ? `a list of ${value.length}` : "an object";
  const plain = typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : undefined;
  const got = Object(value) === value ? object : (plain ?? String(value ?? "nothing"));
  return refusal("invalid-input", `${path} must be ${expected}; got ${got}`);
}

export function test<Value>(expected: string, holds: (value: unknown) => boolean): Shape<Value> {
  return (value, path) => {
    if (holds(value)) return value as Value;
    throw malformed(path, expected, value);
  };
}

export function integer(least: number, most: number): Shape<number> {
  const holds = (x: unknown): boolean =>
    Number.isInteger(x) && least <= (x as number) && (x as number) <= most;
  return test(`an integer from ${least} to ${most}`, holds);
}

export function oneOf<const Value>(...values: Value[]): Shape<Value> {
  const expected = values.map((value) => JSON.stringify(value)).join(" or ");
  return test(expected, (x) => values.includes(x as Value));
}

export function optional<Value>(shape: Shape<Value>): Shape<Value | undefined> {
  return (value, path) => (value === undefined ? undefined : shape(value, path));
}

export function list<Value>(shape: Shape<Value>, least = 0, most = Infinity): Shape<Value[]> {
  return (value, path) => {
    if (!Array.isArray(value)) throw malformed(path, "a list", value);
    if (value.length < least) throw malformed(path, `a list of at least ${least}`, value);
    if (value.length > most) throw malformed(path, `a list of at most ${most}`, value);
    for (let i = 0; i < value.length; i++) shape(value[i], `${path}[${i}]`);
    return value;
  };
}

function fieldsOf(value: unknown, path: string): Record<string, unknown> {
  if (Object(value) !== value || Array.isArray(value)) throw malformed(path, "an object", value);
  return value as Record<string, unknown>;
}

/** An object with these fields and no others. */
export function record<Fields extends Record<string, Shape<unknown>>>(
  fields: Fields,
): Shape<{ [Key in keyof Fields]: Of<Fields[Key]> }> {
  return (value, path) => {
    const given = fieldsOf(value, path);
    for (const [key, shape] of Object.entries(fields)) shape(given[key], `${path}.${key}`);
    for (const key of Object.keys(given)) {
      oneOf(...Object.keys(fields))(key, `each field of ${path}`);
    }
    return given as { [Key in keyof Fields]: Of<Fields[Key]> };
  };
}

/** An object whose field `tag` says which of some shapes its other fields have. */
export function variants<Tag extends string, Cases extends Record<string, Shape<object>>>(
  tag: Tag,
  cases: Cases,
): Shape<{ [Name in keyof Cases]: Record<Tag, Name> & Of<Cases[Name]> }[keyof Cases]> {
  return (value, path) => {
    const { [tag]: name, ...rest } = fieldsOf(value, path);
    cases[oneOf(...Object.keys(cases))(name, `${path}.${tag}`)](rest, path);
    return value as never;
  };
}
