import { type Command, InvalidArgumentError, Option } from "commander";
import { recordInvocations } from "./invocation.js";

export type { CommonOptions } from "../basics/option-values.js";

/** A parser of the safe integers from `least` on, written in digits alone. */
export function integerFrom(least: number, refusal: string): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= least && Number.isSafeInteger(value)) return value;
    throw new InvalidArgumentError(refusal);
  };
}

export const positiveInteger = integerFrom(1, "Expected a positive integer.");

export function seconds(text: string): number {
  if (/^(?:\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a number of seconds, such as 30 or 0.5.");
}

function shardOf(text: string): { shard: number; shards: number } {
  const [, shard, shards] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (shard >= 1 && shard <= shards) return { shard, shards };
  throw new InvalidArgumentError("Expected I/N with I from 1 to N, such as 3/16.");
}

export const jsonOption = (): Option => new Option("--json", "print JSON");

export const threadsOption = (): Option =>
  new Option("--threads <count>", "worker threads (default: all cores)").argParser(positiveInteger);

export const timeLimitOption = (): Option =>
  new Option("--time-limit <seconds>", "stop without an answer after this long").argParser(seconds);

/** Adds --json and --time-limit after a command's own options, and the text that ends its help. */
export function addCommonOptions(command: Command, help: string): Command {
  return command.addOption(jsonOption()).addOption(timeLimitOption()).addHelpText("after", help);
}

/** The options of `addSearchOptions` that mean nothing without a search, for `Option.conflicts`. */
export const SEARCH_OPTIONS = ["checkpoint", "shard", "queue", "estimate", "searchVersion"];

/** Adds the ways to run a search, to a command that calls `Work.search` once. */
export function addSearchOptions(command: Command): Command {
  const options = [
    threadsOption(),
    new Option("--checkpoint <path>", "record finished tasks in this file, and resume from it"),
    new Option("--shard <i/n>", "print share i of n of the work, for algdes merge")
      .argParser(shardOf)
      .conflicts("queue"),
    new Option("--queue <url>", "leave the tasks to algdes worker, at redis://HOST[:PORT]"),
    new Option("--estimate", "predict the time and memory from a sample, and stop"),
    new Option(
      "--search-version <n>",
      "make the tasks of an earlier release, to join its shards",
    ).argParser(positiveInteger),
  ];
  for (const option of options) command.addOption(option.helpGroup("Long searches:"));
  recordInvocations(command, [...options, timeLimitOption()]);
  return command;
}

export const GROUP_HELP = `
A group can be written as
  SmallGroup(16,9)  [16,9]          GAP's id, for orders up to 512, 625 and 729
  "C4 x C2^2"  Z4×Z2  C7:C3         products, and GAP's structure descriptions
  D8  Q8  QD16  S4  A5  SL(2,3)     names; D8 has order 8, as in GAP
  M24  PSU(3,5)  "S5 wr S4"         Mathieu and classical groups, and wreath products
  "<a,b | a^4, b^2, (ab)^2>"        a presentation
  "(1,2,3), (1,2)"                  permutations
  "Group([[0,1],[2,0]]*Z(3)^0)"     matrices over Z, Z/n or GF(q)
  "[[0,1],[1,0]]"                   a multiplication table
  FILE  -                           any of these in a file or on standard input, also as GAP,
                                    Magma, Sage, LaTeX or algdes write it; or a table of symbols`;
