// Takes what is not mathematics out of a pasted text: prompts, a program's output, comments and
// LaTeX's markup. Spaces take its place where they can, so that an error still names its position.

/** Whose conventions hold. Where the text does not show it, they are GAP's, and a note says so. */
export type Dialect = "GAP" | "Magma" | "Sage" | undefined;

const PROMPT = /^[ \t]*(?:gap>|brk>|sage:|\.{4}:|>>>|\.{3}(?= )|Magma ?>|In ?\[\d+\]:|>)/;
const ASSIGNMENT = /^\s*\w+\s*(?:<[^<>]*>\s*)?:=/;

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

export function dialectOf(text: string): Dialect {
  if (/^[ \t]*gap>/m.test(text)) return "GAP";
  if (/^[ \t]*(?:sage:|>>>)|\w\.</m.test(text)) return "Sage";
  const code = withoutComments(text);
  if (/;;|\bIs\w+Group\b/.test(code)) return "GAP";
  if (/^\s*(?:Magma ?)?>|\bGrp[A-Z]|(?:Group|\bsub|\bquo)\s*<|>\s*:=/.test(code)) return "Magma";
  if (/^\s*\w+\s*=(?!=)|groups\.\w+\./.test(code) && !code.includes(":=")) return "Sage";
  // GAP has no dihedral group of odd order.
  return /DihedralGroup\s*\(\s*\d*[13579]\s*\)/.test(code) ? "Magma" : undefined;
}

export function withoutComments(text: string): string {
  return text
    .replace(
      /"[^"\n]*"|(?:#|\/\/|^[ \t]*(?:%|```)).*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/gm,
      (match) =>
        match.startsWith('"') || /^\/\*(?![\s\S]*\*\/$)/.test(match) ? match : blank(match),
    )
    .replace(/(?<!\\)\\\n/g, "");
}

/** How many more brackets a text opens than it closes. */
export function openBrackets(text: string): number {
  let depth = 0;
  for (const [bracket] of text.matchAll(/[([{<⟨〈)\]}>⟩〉]/g)) {
    depth += "([{<⟨〈".includes(bracket) ? 1 : -1;
  }
  return depth;
}

/** A session at a prompt, apart into what was typed and what was printed. */
export interface Session {
  readonly typed: string;
  /** The numbers of the lines that were printed, from 1. */
  readonly printedLines: readonly number[];
  readonly lastCommand: string;
  readonly lastOutput: string;
}

/** The session that a text is, if it starts with a prompt. */
export function sessionOf(text: string): Session | undefined {
  if (!PROMPT.test(withoutComments(text).trimStart())) return undefined;
  const printedLines: number[] = [];
  let [lastCommand, lastOutput, depth] = ["", "", 0];
  const typed = text.split("\n").map((line, i) => {
    const code = withoutComments(line.replace(PROMPT, blank));
    const continues = depth > 0 || /[=,*/]\s*$/.test(lastCommand);
    if (PROMPT.test(line) || continues || ASSIGNMENT.test(line)) {
      if (code.trim() !== "") [lastCommand, lastOutput] = [code, ""];
      depth += openBrackets(code);
      return line.replace(PROMPT, blank);
    }
    if (line.trim() !== "") printedLines.push(i + 1);
    lastOutput += `${line}\n`;
    return blank(line);
  });
  return { typed: typed.join("\n"), printedLines, lastCommand, lastOutput };
}

const SYMBOLS: Readonly<Record<string, string>> = {
  times: "×",
  oplus: "⊕",
  rtimes: "⋊",
  ltimes: "⋉",
  langle: "⟨",
  rangle: "⟩",
  mid: "|",
  vert: "|",
  colon: ":",
  cdot: "·",
  circ: "·",
  ast: "*",
  cong: "=",
  simeq: "=",
  coloneqq: "=",
  Z: "Z",
  ZZ: "Z",
  F: "F",
  GL: "GL",
  SL: "SL",
  PGL: "PGL",
  PSL: "PSL",
  wr: "≀",
};

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";

function symbolFor(command: string): string | undefined {
  if (Object.hasOwn(SYMBOLS, command)) return SYMBOLS[command];
  const index = GREEK.split(" ").indexOf(command.replace(/^var/, ""));
  return index < 0 ? undefined : String.fromCharCode(0x3b1 + index);
}

const FONT =
  /\\(?:math(?:bb|bf|rm|cal|frak|sf|it)|operatorname|text(?:rm|bf|it)?|Bbb)\s*(?:\{\s*(\w*)\s*\}|(\w))|\{\s*\\(?:rm|bf|Bbb|mathbb)\s+(\w+)\s*\}/g;
const LAYOUT =
  /\\(?:begin|end)\{(?:equation|displaymath|align|center)\*?\}|\\(?:left|right|middle|[Bb]igg?[lrm]?|q?quad|displaystyle)(?![A-Za-z])|\\[,;:! ()[\]]|~|\$(?!\.\d|\))/g;

/** Plain Unicode for LaTeX's symbols, fonts and spaces. A row's end, `\\`, stays. */
export function withoutLatex(text: string): string {
  // Magma writes a list of integers as \[1, 2], with no \] after it.
  const opensDisplay = text.includes("\\]");
  return text
    .replaceAll("\\\\", "\0")
    .replace(/\\\[/g, opensDisplay ? "  " : " [")
    .replace(LAYOUT, blank)
    .replace(FONT, (match, ...parts) => (parts[0] ?? parts[1] ?? parts[2]).padStart(match.length))
    .replace(/([PA]?)\s*\\(Gamma|Sigma|Omega)\s*(L?)/g, (match, ...parts) =>
      parts.slice(0, 3).join("").padStart(match.length),
    )
    .replace(/\\([A-Za-z]+)/g, (match, name) => symbolFor(name)?.padStart(match.length) ?? match)
    .replace(/_\{(\d+)\}/g, "_$1  ")
    .replace(/[≅≃]/g, "=")
    .replaceAll("\0", "\\\\");
}

/** Lists of rows for LaTeX's matrices. */
export function withPlainMatrices(text: string): string {
  const matrix = /\\begin\{(?:[pb]|p?small)?matrix\}([^{}]*)\\end\{\w+\}/g;
  return text.replace(matrix, (_, body: string) => {
    const rows = body.split("\\\\").filter((row) => row.trim() !== "");
    return `[${rows.map((row) => `[${row.replaceAll("&", ",")}]`)}]`;
  });
}
