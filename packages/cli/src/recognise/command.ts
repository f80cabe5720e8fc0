import type { Command } from "commander";
import { addCayleyCommand } from "./cayley.js";
import { addCocyclicCommand } from "./cocyclic.js";
import { addDesignCommand } from "./design.js";

const HELP = `
Examples:
  algdes recognise cocyclic h24.txt --groups
  algdes recognise design biplane.txt --blocks
  echo 'IheA@GUAo' | algdes recognise cayley -`;

export function addRecogniseCommand(program: Command): void {
  const recognise = program
    .command("recognise")
    .description("find the groups that develop a Hadamard matrix, a design or a graph")
    .addHelpText("after", HELP);
  addCocyclicCommand(recognise);
  addDesignCommand(recognise);
  addCayleyCommand(recognise);
}
