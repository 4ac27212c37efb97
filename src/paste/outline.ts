/** The coarse shape of a text that may be C++: its directives, and which brackets pair up. */
import { blank, logicalLineEnd, maskText } from "./mask.js";

export interface Outline {
  /** The text's mask, in which each directive is cut down to `DIRECTIVE`. */
  mask: string;
  /** The offset of a `{`, `(` or `#if` → the offset after what closes it. */
  closers: Map<number, number>;
  macros: Set<string>;
}

/** Stands for a directive, so that the `#` of a heading or a hashtag is not taken for one. */
export const DIRECTIVE = "\x01";

const NAMES =
  "include(?:_next)?|define|undef|(?:el)?if(?:n?def)?|else|endif|pragma|error|warning|line";
const INCLUDE = String.raw`#[ \t]*include[ \t]*(?:<[^>\n]{0,200}>|"")`;
/** An `#include` counts anywhere in a line, because some pastes have lost their line breaks. */
const DIRECTIVE_START = new RegExp(
  String.raw`${INCLUDE}|#(?<=^[ \t]*#)[ \t]*(?:(${NAMES})\b[ \t]*([\w$]*)|\d+ ""[ \d]*$|$)`,
  "gm",
);
/** A compiler's echo of a source line is matched so that its brackets are skipped. */
const BRACKET = /[{}()]|^ *\d+ \| .*\n *\| /gm;
const DIGRAPH = /<%|%>|%:|<:(?!:)|(?<!:):>/g;
const DIGRAPHS: Record<string, string> = {
  "<%": "{ ",
  "%>": " }",
  "%:": "# ",
  "<:": "[ ",
  ":>": " ]",
};

export function outlineOf(text: string): Outline {
  const outline: Outline = { mask: "", closers: new Map(), macros: new Set() };
  const mask = maskText(text).replace(DIGRAPH, (digraph) => DIGRAPHS[digraph] ?? digraph);
  outline.mask = withoutDirectives(mask, text, outline);
  pairBrackets(outline);
  return outline;
}

function withoutDirectives(mask: string, text: string, { closers, macros }: Outline): string {
  const conditionals: number[] = [];
  let result = "";
  for (const found of mask.matchAll(DIRECTIVE_START)) {
    if (found.index < result.length) continue;
    const [whole, name, operand = ""] = found;
    const start = found.index;
    const end = name ? logicalLineEnd(text, start) : found.index + whole.length;
    if (name === "define") macros.add(operand);
    if (name?.startsWith("if")) conditionals.push(start);
    const opening = name === "endif" ? conditionals.pop() : undefined;
    if (opening !== undefined) closers.set(opening, end);
    result += mask.slice(result.length, start) + DIRECTIVE + blank(mask.slice(start + 1, end));
  }
  return result + mask.slice(result.length);
}

function pairBrackets({ mask, closers }: Outline): void {
  const braces: number[] = [];
  const parentheses: number[] = [];
  BRACKET.lastIndex = 0;
  while (BRACKET.test(mask)) {
    const end = BRACKET.lastIndex;
    const bracket = mask[end - 1];
    if (bracket === " ") continue;
    const open = bracket === "{" || bracket === "}" ? braces : parentheses;
    if (bracket === "{" || bracket === "(") open.push(end - 1);
    else if (open.length > 0) closers.set(open.pop() ?? 0, end);
  }
}
