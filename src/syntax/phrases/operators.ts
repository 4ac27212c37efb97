import type { BinaryOperator } from "../ast.js";
import type { Reader } from "./reader.js";

const LOOSEST_FIRST = [
  ",",
  "= += -= *= /= %= &= |= ^= <<= >>=",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== !=",
  "< > <= >=",
  "<=>",
  "<< >>",
  "+ -",
  "* / %",
  ".* ->*",
];

export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  LOOSEST_FIRST.flatMap((level, i) => level.split(" ").map((symbol) => [symbol, i] as const)),
);

export const ASSIGNMENT = 1;
export const LOGICAL_OR = 2;

/** `>>` is kept as two tokens, so that it can close two lists of template arguments. */
function atShift(r: Reader): boolean {
  return r.at(">") && r.peek(1).text === ">" && !r.peek(1).spaced;
}

/** The precedence of the binary operator here, or -1. */
export function precedenceHere(r: Reader): number {
  if (r.token.kind !== "punctuator" || (r.inAngles && r.at(">"))) return -1;
  return PRECEDENCE.get(atShift(r) ? ">>" : r.text) ?? -1;
}

export function acceptOperator(r: Reader): BinaryOperator {
  if (!PRECEDENCE.has(r.text)) r.fail();
  if (!atShift(r)) return r.next().text as BinaryOperator;
  r.position += 2;
  return ">>";
}
