/** Balances the braces of a paste whose braces do not balance. */
import type { Repair } from "../ast.js";
import { afterGroup } from "../brackets.js";
import { LimitReached, MAX_NESTING } from "../limit.js";
import {
  ACCESS_WORDS,
  CLASS_KEYS,
  END,
  isWord,
  setOf,
  type Token,
  textAt,
  tokenAt,
} from "../token.js";

interface Open {
  holds: "class" | "namespace" | "statements";
  line: number;
  /** The indentation of the line that has the `{`. */
  indent: number;
  /** Whether the lines after it are indented further; null until one is seen. */
  isIndented: boolean | null;
}

const NOT_A_RETURN_TYPE = setOf("if else for while do switch try catch return case default");

export function repairBraces(
  tokens: Token[],
  code: string,
  blockStarts: number[],
  repairs: Repair[],
): Token[] {
  let depth = 0;
  let strays = 0;
  for (const { text } of tokens) {
    if (text === "{") depth++;
    else if (text === "}" && depth > 0) depth--;
    else if (text === "}") strays++;
  }
  if (depth === 0 && strays === 0) return tokens;
  return new Balancer(tokens, code, blockStarts, repairs, depth, strays).run();
}

class Balancer {
  private readonly result: Token[] = [];
  private readonly open: Open[] = [];
  private indent = 0;
  private blocksPassed = 0;
  private holds: Open["holds"] = "statements";

  constructor(
    private readonly tokens: Token[],
    private readonly code: string,
    private readonly blockStarts: number[],
    private readonly repairs: Repair[],
    private missing: number,
    private strays: number,
  ) {}

  run(): Token[] {
    this.tokens.forEach((token, index) => {
      if (token.startsLine) this.startLine(token, index);
      if (token.text === "}" && this.isStray(token, index)) {
        this.strays--;
        this.repairs.push({
          kind: "stray-brace",
          line: token.line,
          text: "one `}` too many is left out",
        });
        return;
      }
      this.track(token, index);
      this.result.push(token);
    });
    while (this.open.length > 0) this.close();
    return this.result;
  }

  private startLine(token: Token, index: number): void {
    let start = token.start;
    while (this.code[start - 1] === " " || this.code[start - 1] === "\t") start--;
    this.indent = this.code.slice(start, token.start).replaceAll("\t", "    ").length;
    const innermost = this.open.at(-1);
    if (innermost && !this.isLabel(index)) innermost.isIndented ??= this.indent > innermost.indent;
    const { blocksPassed } = this;
    while ((this.blockStarts[this.blocksPassed] ?? Infinity) <= token.line) this.blocksPassed++;
    // A message's next block is no part of what the one before left open.
    const startsBlock = this.blocksPassed > blocksPassed && this.indent === 0 && isWord(token);
    while (startsBlock && this.missing > 0 && this.open.length > 0) this.close();
    if (!/^(?:[;{}]|\.\.\.)$/.test(textAt(this.tokens, index - 1))) return;
    while (this.missing > 0 && this.endsBefore(index)) this.close();
  }

  private isLabel(index: number): boolean {
    return textAt(this.tokens, index) === "case" || textAt(this.tokens, index + 1) === ":";
  }

  /** Whether the line that starts here shows that the innermost brace should be closed by now. */
  private endsBefore(index: number): boolean {
    const { tokens, indent } = this;
    const open = this.open.at(-1);
    const text = textAt(tokens, index);
    if (!open || open.holds === "namespace") return false;
    if (textAt(tokens, index + 1) === "main" && textAt(tokens, index + 2) === "(") return true;
    if (ACCESS_WORDS.has(text)) return open.holds === "statements";
    if (text === "}") {
      const endsClass = textAt(tokens, index + 1) === ";" && this.open.at(-2)?.holds === "class";
      if (open.isIndented || indent > 0) return indent < open.indent;
      return (
        indent < open.indent || (endsClass && open.holds === "statements" && open.indent === 0)
      );
    }
    if (open.isIndented && !this.isLabel(index)) return indent <= open.indent;
    if (open.holds === "statements") return text === "virtual" || this.definesFunction(index);
    return indent <= open.indent && this.derivesOrDefinesMember(index);
  }

  private definesFunction(start: number): boolean {
    const { tokens } = this;
    let i = start;
    while (isWord(tokens[i] ?? END) || /^(?:::|[*&<>~])$/.test(textAt(tokens, i))) i++;
    if (NOT_A_RETURN_TYPE.has(textAt(tokens, start)) || textAt(tokens, i) !== "(") return false;
    return i > start && /^(?:\{|const|override)$/.test(textAt(tokens, afterGroup(tokens, i)));
  }

  /** `class B : A` and `void A::f() {` are far likelier to follow a class than to be inside it. */
  private derivesOrDefinesMember(start: number): boolean {
    const { tokens } = this;
    if (CLASS_KEYS.has(textAt(tokens, start))) return textAt(tokens, start + 2) === ":";
    return (
      textAt(tokens, start + 2) === "::" &&
      textAt(tokens, start + 4) === "(" &&
      this.definesFunction(start)
    );
  }

  /** A `}` indented further than the body it would close belongs to nothing. */
  private isStray(token: Token, index: number): boolean {
    const open = this.open.at(-1);
    if (!open) return true;
    if (this.strays <= 0 || open.holds !== "class" || textAt(this.tokens, index + 1) === ";")
      return false;
    return !token.startsLine || this.indent > open.indent;
  }

  private track({ text, line }: Token, index: number): void {
    if (text === "{") {
      const depth = this.open.push({
        holds: this.holds,
        line,
        indent: this.indent,
        isIndented: null,
      });
      if (depth > MAX_NESTING) throw new LimitReached("nesting", line);
    } else if (text === "}") this.open.pop();
    if (CLASS_KEYS.has(text)) this.holds = "class";
    else if (text === "namespace" && textAt(this.tokens, index - 1) !== "using")
      this.holds = "namespace";
    else if (/^[;{}()]$/.test(text)) this.holds = "statements";
  }

  private close(): void {
    const last = this.result.at(-1) ?? END;
    const open = this.open.pop();
    const closer = {
      ...tokenAt(last, "punctuator", "}"),
      start: last.end,
      startsLine: false,
      written: null,
    };
    this.result.push(closer);
    if (open?.holds === "class") this.result.push({ ...closer, text: ";" });
    this.missing--;
    const what = open?.holds === "statements" ? "a block" : `a ${open?.holds}`;
    this.repairs.push({ kind: "missing-brace", line: last.line, text: `a \`}\` to close ${what}` });
  }
}
