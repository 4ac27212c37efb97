/**
 * Finds what is not code in a stretch of text. It walks the top level statement by statement, so
 * whatever stands between a pair of the code's braces is code, and valid C++ has no talk at all.
 */
import { diagnosticEnd } from "./diagnostics.js";
import { lineEnd, matchAt } from "./mask.js";
import { DIRECTIVE, type Outline, outlineOf } from "./outline.js";
import { isMacro, readStatement } from "./statement.js";
import { isKeyword, SMALL_WORDS } from "./words.js";

export interface Talk {
  kind: "prose" | "diagnostic";
  start: number;
  end: number;
}

/** When code may start in the middle of a sentence: if the sentence announces it, or wherever. */
export type MidLine = "never" | "announced" | "anywhere";

const VISIBLE = /\S/g;
const WORD = /[\w$\u0080-\uffff]+/g;
const FIRST_WORD = /[A-Za-z_$\u0080-\uffff][\w$\u0080-\uffff]*/y;
const STATEMENT_START = /[A-Za-z_$\\\u0080-\uffff;{}]|::|\[|[*~(][\w(*]|\( |\+\+\w|--\w/y;
const ELLIPSIS = /\.{3,}[ \t]*(?=\n|$)/y;
const MACRO_LINE_END = /[ \t]*(?=\n|$)/y;
const LIBRARY_TYPE = /_|^w?(?:string|[io]f?stream)$/;
const CODE_PUNCTUATION = /::|[(=<*&[]|->|\w\.\w+$/;
/** Statements that are plainly code even without their `;`. */
const UNFINISHED =
  /^(?:[\w:<>*&[\] ]+=[^=]|(?:std::)?(?:cout|cerr) *<<|delete(?: ?\[\])? \w+$|return\b|using namespace \w+$|[(*]*\w[\w[\]()]*(?:\.|->)[\w:~<>]+ ?\(.*\)$|(?:class|struct) \w+ ?: ?(?:public|protected|private|virtual) [\w:<>, ]+$|(?:virtual|void|int|bool|double|auto|static) .*\)(?: const| override)*$)/;
const UNFINISHED_CALL = /^\w+(?:<.*>)?\(.*\)$/;
const UNFINISHED_VARIABLE = /^(\w+)(?:<.*>)?[ *&]+\w+(?:\(.*\))?$/;
const ANNOUNCES_OUTPUT =
  /\b(?:output|prints?|printed|results?|shows|see|get|got)\b[^.?]{0,20}$|^[$>] /i;
const DEFINITION_START = new RegExp(
  String.raw`${DIRECTIVE}|\btemplate ?<|\b(?:class|struct) \w+ ?(?::[\w:<>, ]{1,100})?\{|` +
    String.raw`\b(?:int|void) \w+ ?\([^()]{0,100}\) ?\{`,
  "g",
);
/** Enough of a line to judge it by. */
const GLANCE = 300;

export function findTalk(text: string, midLine: MidLine): Talk[] {
  return new Walk(text, midLine).run();
}

class Walk {
  private readonly outline: Outline;
  private readonly mask: string;
  private readonly talk: Talk[] = [];
  /** The end of the last code. */
  private codeEnd = 0;
  /** The end of the line that holds the current position. */
  private lineEnd = -1;
  /** A statement that reached this far has failed, so the lines before it are judged one by one. */
  private failedAt = 0;
  /** The last code may go on with any token: it ended in a `}`, a directive or a macro. */
  private isOpen = false;
  private inOutput = false;
  /** The words of the code so far, gathered only when a doubt needs them. */
  private readonly names = new Set<string>();
  private readonly unread: [start: number, end: number][] = [];

  constructor(
    private readonly text: string,
    private readonly midLine: MidLine,
  ) {
    this.outline = outlineOf(text);
    this.mask = this.outline.mask;
  }

  run(): Talk[] {
    let at = 0;
    while (matchAt(VISIBLE, this.mask, at)) {
      const start = VISIBLE.lastIndex - 1;
      const startsLine = start > this.lineEnd;
      if (startsLine) this.lineEnd = lineEnd(this.mask, start);
      at = this.step(start, startsLine && !this.sharesLineWithCode(start));
    }
    return this.talk;
  }

  private sharesLineWithCode(start: number): boolean {
    return this.codeEnd > 0 && !this.mask.slice(this.codeEnd, start).includes("\n");
  }

  private step(start: number, startsLine: boolean): number {
    const messageEnd =
      startsLine && this.mayBeDiagnostic(start) ? diagnosticEnd(this.text, start) : null;
    if (messageEnd !== null) return this.addTalk("diagnostic", start, messageEnd);
    const end =
      this.endOfMarker(start) ?? this.endOfStatement(start, startsLine) ?? this.endOfSlip(start);
    if (end === null) return this.addTalk("prose", start, this.endOfProse(start));
    this.unread.push([start, end]);
    this.isOpen = this.mask[end - 1] !== ";";
    this.inOutput = false;
    this.codeEnd = end;
    return end;
  }

  private mayBeDiagnostic(start: number): boolean {
    return this.mask[start] !== DIRECTIVE && !isKeyword(this.wordAt(start));
  }

  private addTalk(kind: Talk["kind"], start: number, end: number): number {
    this.talk.push({ kind, start, end });
    this.isOpen = false;
    this.inOutput ||= ANNOUNCES_OUTPUT.test(this.text.slice(Math.max(start, end - GLANCE), end));
    this.codeEnd = 0;
    return end;
  }

  /** A directive, a line of dots, or a line that holds only a macro: none of them needs a `;`. */
  private endOfMarker(start: number): number | null {
    const { mask, outline } = this;
    if (mask[start] === DIRECTIVE) return outline.closers.get(start) ?? start + 1;
    if (matchAt(ELLIPSIS, mask, start)) return ELLIPSIS.lastIndex;
    const word = this.wordAt(start);
    if (!isMacro(word, outline)) return null;
    const end = outline.closers.get(start + word.length) ?? start + word.length;
    const isShout = end === start + word.length && !word.includes("_") && !outline.macros.has(word);
    return !isShout && matchAt(MACRO_LINE_END, mask, end) ? end : null;
  }

  private endOfStatement(start: number, startsLine: boolean): number | null {
    if (start < this.failedAt) return null;
    const continues = this.isOpen && !(startsLine && /[>\d`-]/.test(this.mask.charAt(start)));
    if (!continues && !matchAt(STATEMENT_START, this.mask, start)) return null;
    if (this.opensSentence(start)) return null;
    const { isWhole, end } = readStatement(this.outline, start, continues);
    if (!isWhole) this.failedAt = this.mask.lastIndexOf("\n", end - 1);
    const line = this.glance(start);
    const endsOnLine = end <= this.lineEnd || /[;{]/.test(line);
    if (isWhole && (endsOnLine || this.leadsOn(line, start, end))) return end;
    if (isWhole && !this.isOpen) this.failedAt = Math.min(end, this.lineEnd);
    return null;
  }

  private opensSentence(start: number): boolean {
    const word = this.wordAt(start);
    if (!SMALL_WORDS.has(word.toLowerCase()) || this.isKnown(word)) return false;
    return /^ +[A-Za-z]/.test(this.mask.slice(start + word.length, start + word.length + 4));
  }

  /** Whether a line is the start of the statement that ends further down, and not a remark on it. */
  private leadsOn(line: string, start: number, end: number): boolean {
    const word = this.wordAt(start);
    const last = line.at(-1) ?? "";
    if (last === ":" && this.mask[end - 1] === ";" && !line.includes("?")) return word === "enum";
    if (isKeyword(word) || word === "requires" || word === "operator") return true;
    if ("?!.".includes(last) && !line.includes("=")) return false;
    if (word === "") return !line.startsWith("**") && !(line.startsWith("(") && this.inOutput);
    if (this.isKnown(word) || LIBRARY_TYPE.test(word) || this.outline.macros.has(word)) return true;
    if (CODE_PUNCTUATION.test(line)) return true;
    // The variables that a class definition ends with, or a class key that is misspelt.
    return this.isOpen
      ? /^\s*[;,=]/.test(this.mask.slice(this.lineEnd, end)) ||
          (last === "," && this.codeEnd > start - 3)
      : /^\s*\{/.test(this.mask.slice(this.lineEnd, end)) && /^class /i.test(line);
  }

  /** A line of code with a mistake in it is still code: repairing or blaming it comes later. */
  private endOfSlip(start: number): number | null {
    if (this.lineEnd - start > GLANCE || !matchAt(STATEMENT_START, this.mask, start)) return null;
    const line = this.glance(start);
    if (this.readsAsSentence(line)) return null;
    const end = start + line.length;
    if (line.endsWith("{")) return this.outline.closers.get(end - 1) ?? end;
    if (/[;}]$/.test(line)) return /^\w+:\s/.test(line) && !this.isKnown("goto") ? null : end;
    if (this.isKnown("main") && this.codeIsClosed()) return null;
    if (UNFINISHED.test(line)) return this.inOutput && !/\.|->/.test(line) ? null : end;
    if (this.inOutput) return null;
    const type = UNFINISHED_VARIABLE.exec(line)?.[1] ?? "";
    const followsCode = this.codeEnd > 0 && this.mask[this.codeEnd - 1] !== "}";
    return followsCode && (UNFINISHED_CALL.test(line) || this.isKnown(type)) ? end : null;
  }

  private codeIsClosed(): boolean {
    return this.codeEnd === 0 || this.mask[this.codeEnd - 1] === "}";
  }

  private readsAsSentence(line: string): boolean {
    if (/`|[a-z]'[a-z]|^(?:and|or) /i.test(line)) return true;
    const runs = line.match(/[\w\u0080-\uffff]+(?:,? [\w\u0080-\uffff]+)+/g) ?? [];
    return runs.some((run) => {
      const plain = run.split(/,? /).filter((word) => !isKeyword(word));
      const small = plain.filter(
        (word) => SMALL_WORDS.has(word.toLowerCase()) && word !== "i" && !this.isKnown(word),
      );
      return plain.length > 3 || small.length > 0;
    });
  }

  /** The end of the line, unless a definition starts within it. */
  private endOfProse(start: number): number {
    if (this.midLine === "never") return this.lineEnd;
    const line = this.mask.slice(start, Math.min(this.lineEnd, start + 4 * GLANCE));
    const found = matchAt(DEFINITION_START, line, 1);
    if (!found || line.slice(0, found.index).includes("`")) return this.lineEnd;
    const offset = start + found.index;
    const { isWhole, end } =
      found[0] === DIRECTIVE
        ? { isWhole: true, end: offset }
        : readStatement(this.outline, offset, false);
    const isAnnounced =
      /[:?] *$/.test(line.slice(0, found.index).slice(-4)) ||
      (end > this.lineEnd && /\{ *$/.test(line.slice(-4)));
    if (!isWhole || !(isAnnounced || this.midLine === "anywhere")) return this.lineEnd;
    this.failedAt = 0;
    return offset;
  }

  private glance(start: number): string {
    return this.mask.slice(start, Math.min(this.lineEnd, start + GLANCE)).trimEnd();
  }

  private wordAt(start: number): string {
    return matchAt(FIRST_WORD, this.mask, start)?.[0] ?? "";
  }

  /** C++ declares a name before it uses it, so a word that the code has not had yet is suspect. */
  private isKnown(word: string): boolean {
    for (const [start, end] of this.unread.splice(0)) {
      for (const name of this.mask.slice(start, end).match(WORD) ?? []) this.names.add(name);
    }
    return this.names.has(word);
  }
}
