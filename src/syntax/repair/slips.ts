/** Mends, token by token, what is never C++ but has one plain meaning. */
import type { Repair } from "../ast.js";
import { Source } from "../brackets.js";
import { END, type Token, textAt, tokenAt } from "../token.js";

/** The tokens, joined by spaces, of a line that stands for omitted code. */
const PLACEHOLDER =
  /^(?:[[(<] (?:\.\.\.|snip|omitted) [\])>]|< \w+(?: \w+)* >|(?:\.\.\. )?etc(?: \.| \.\.\.)|\.(?: \.)*)$/;
const LONGEST_PLACEHOLDER = 8;

/** Makes `<snip>`, `[...]`, `etc.` and a column of dots into `...`, and drops Java's `@Override`. */
export function repairPlaceholders(tokens: Token[], repairs: Repair[]): Token[] {
  const result: Token[] = [];
  for (let i = 0, token = tokens[0]; token; token = tokens[i]) {
    const end = endOfPlaceholder(tokens, i, result.at(-1) ?? END);
    if (end > i) {
      result.push({ ...tokenAt(token, "punctuator", "..."), end: (tokens[end - 1] ?? token).end });
      i = end;
    } else if (token.text === "@" && textAt(tokens, i + 1) === "Override") {
      repairs.push({ kind: "foreign-syntax", line: token.line, text: "`@Override` is left out" });
      i += 2;
    } else {
      result.push(token);
      i++;
    }
  }
  return result;
}

function endOfPlaceholder(tokens: Token[], start: number, before: Token): number {
  const { startsLine, text } = tokens[start] ?? END;
  if (!startsLine || !/^(?:[[(<.]|etc)/.test(text)) return start;
  if (
    !/^(?:[;{}]|\.\.\.|)$/.test(before.text) &&
    !/^p\w+:$/.test(textAt(tokens, start - 2) + before.text)
  )
    return start;
  const ahead = tokens.slice(start, start + LONGEST_PLACEHOLDER);
  const next = ahead.findIndex((token, i) => i > 0 && token.startsLine);
  const line = next < 0 ? ahead : ahead.slice(0, next);
  const isAlone = next >= 0 || ahead.length < LONGEST_PLACEHOLDER;
  const fits = isAlone && PLACEHOLDER.test(line.map((token) => token.text).join(" "));
  // One dot alone may lead to a member.
  const mayGoOn = line.length === 1 && ahead[1]?.text !== "." && before.text !== "...";
  return fits && !mayGoOn ? start + line.length : start;
}

/** Closes a `(` that its line leaves open, before the `;` on that line. */
export function repairParentheses(tokens: Token[], repairs: Repair[]): Token[] {
  let depth = 0;
  for (const { text } of tokens) depth += text === "(" ? 1 : text === ")" ? -1 : 0;
  if (depth <= 0) return tokens;
  const source = new Source(tokens);
  const result: Token[] = [];
  let open = 0;
  let isLoop = false;
  for (const [i, token] of tokens.entries()) {
    const { text, line, startsLine } = token;
    if (startsLine || text === "{") [open, isLoop] = [0, false];
    isLoop ||= text === "for";
    if (text === "(" && source.partner(i) < 0) open++;
    if (text === ";" && open === 1 && !isLoop) {
      result.push({ ...tokenAt(token, "punctuator", ")"), end: token.start });
      repairs.push({ kind: "missing-parenthesis", line, text: "a `)` before the `;`" });
      open = 0;
    }
    result.push(token);
  }
  return result;
}
