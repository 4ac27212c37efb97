/** What the earlier stages established, and how a reply points at the asker's code. */
import { code } from "../model/names.js";
import type { Program } from "../model/program.js";
import type { Trace } from "../model/trace.js";
import type { Paste } from "../paste/paste.js";
import type { Span } from "../syntax/ast.js";
import { shorten } from "./prose.js";

export interface Facts {
  paste: Paste;
  program: Program;
  trace: Trace;
}

const MAX_QUOTE = 64;
const STRING_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/.*|\/\*[\s\S]*?\*\//g;

/** The user's text as it stands; empty for a place in the library. */
export function textAt(facts: Facts, span: Span): string {
  return span.line === 0 ? "" : facts.program.code.slice(span.start, span.end);
}

/** The text on one short line, with a long body left out. */
export function excerpt(facts: Facts, span: Span, max = MAX_QUOTE): string {
  let text = textAt(facts, span).slice(0, 2000);
  if (text.includes("\n")) {
    text = text.replace(STRING_OR_COMMENT, (_, string = " ") => string).replace(/\s*\n\s*/g, " ");
  }
  text = text.trim().replace(/;$/, "");
  return shorten(text.length > max ? text.replace(/\{.*\}/, "{…}") : text, max);
}

export function quote(facts: Facts, span: Span): string {
  return code(excerpt(facts, span) || "…");
}

/** Quotes the code, with the paste's own line number if it has one. */
export function place(facts: Facts, span: Span, line = span.line): string {
  const shown = facts.paste.shownLines.get(line);
  return shown === undefined ? quote(facts, span) : `${quote(facts, span)} on line ${shown}`;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.line > 0 && inner.line > 0 && outer.start <= inner.start && inner.end <= outer.end;
}

/** The whole line that holds `span`, without its indentation and closing comment. */
export function lineAround(facts: Facts, span: Span): Span {
  const text = facts.program.code;
  const start = text.lastIndexOf("\n", span.start) + 1;
  const rest = text.slice(span.end, span.end + 200).search(/\n|\/\/|$/);
  return { start, end: span.end + rest, line: span.line };
}
