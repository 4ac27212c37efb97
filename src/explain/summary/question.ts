/** What the asker's words, and the comments in their code, point at. */
import type { Callable } from "../../model/entities.js";
import type { Span } from "../../syntax/ast.js";
import { type Facts, textAt } from "../facts.js";

export interface Question {
  /** How strongly the words point at this place and these functions; 0 for not at all. */
  interestIn(span: Span, line: number, functions: Callable[]): number;
  /** How strongly the words point at what these rules are about. */
  interestInRules(reasons: { rule: string }[]): number;
  /** The words hold `Class::name` for this function. */
  names(fn: Callable): boolean;
  /** The words hold "constructor" or "destructor", and this is one. */
  namesRole(fn: Callable): boolean;
  asksWhichRuns: boolean;
  /** The words say that something does not run. */
  asksWhyNot: boolean;
}

const MAX_QUESTION = 4000;
const PUZZLED = /(?:\/\/|\/\*).*(?:\?|\bwhy\b|\bexpect|\bshould\b|\bwant\b|\boops\b|<--)/i;
const ASKS_WHICH =
  /\b(?:which|what|why|how come|when)\b[^.?!\n]*\b(?:call|run|ran|invok|execut|pick|cho[os]s|print|overload|overrid|dispatch)|\b(?:not|n't|nt|never|wrong)\b[^.?!\n]*\b(?:called|invoked|executed|overridden)\b/i;

const ASKS_WHY_NOT =
  /(?:\bnot|n['’]t|\b(?:is|does|wo)nt|\bnever)\b[^.?!\n]*\b(?:call|run|ran|invok|execut|fire|reach)/i;

const ROLE_WORDS: Record<string, RegExp> = {
  constructor: /\b(?:constructors?|ctors?)\b/i,
  destructor: /\b(?:destructors?|dtors?)\b/i,
};

const RULE_WORDS: Record<string, RegExp> = {
  "default-argument": /\bdefault\b(?! constr)/i,
  "non-virtual-destructor": /\b(?:destr|dtor|leak|delet|free)/i,
  slicing: /\bslic/i,
  "name-hiding": /\b(?:hid|shadow)/i,
  "copy-move": /\b(?:cop[yi]|mov[ei])/i,
};

const tight = (text: string): string => text.replace(/\s+/g, "");

export function readQuestion(facts: Facts): Question {
  const { paste } = facts;
  const text = paste.question.slice(0, MAX_QUESTION);
  const packed = tight(text);
  const words = new Set(text.match(/\w+/g));
  const spelledAsCode = new Set(
    Array.from(text.matchAll(/(\w+)\(|`(\w+)`/g), (match) => match[1] ?? match[2]),
  );
  const qualified = new Set(
    Array.from(
      text.matchAll(/(\w+)(?:<[^<>]*>)?(?:::|'s )(~?\w+)/g),
      ([, cls, name]) => `${cls}::${name}`,
    ),
  );
  const numbers = new Set(
    Array.from(text.matchAll(/\blines? (\d+)/gi), (match) => Number(match[1])),
  );
  const lines = paste.code.split("\n");
  const names = (fn: Callable): boolean => {
    const own =
      { constructor: fn.owner?.name, destructor: `~${fn.owner?.name}` }[fn.role as string] ??
      fn.name;
    return qualified.has(`${fn.owner?.name}::${own}`);
  };
  const namesRole = (fn: Callable): boolean => ROLE_WORDS[fn.role]?.test(text) ?? false;
  const interestInFunction = (fn: Callable): number => {
    if (names(fn)) return 70;
    if (fn.role !== "ordinary") return namesRole(fn) ? 30 : 0;
    if (spelledAsCode.has(fn.name)) return 55;
    return words.has(fn.name) && fn.name.length > 1 ? 20 : 0;
  };
  return {
    names,
    namesRole,
    asksWhyNot: ASKS_WHY_NOT.test(text),
    interestInRules: (reasons) =>
      text && reasons.some(({ rule }) => RULE_WORDS[rule]?.test(text)) ? 35 : 0,
    asksWhichRuns: ASKS_WHICH.test(text),
    interestIn(span, line, functions) {
      if (numbers.has(paste.shownLines.size > 0 ? (paste.shownLines.get(line) ?? -1) : line))
        return 130;
      const above = lines[line - 2]?.trimStart() ?? "";
      if (
        PUZZLED.test(lines[line - 1] ?? "") ||
        (above.startsWith("//") && /\bwhy\b|\?/i.test(above))
      )
        return 110;
      const written = text ? tight(textAt(facts, span)).replace(/;$/, "") : "";
      const isQuoted = /\W/.test(written) && written.length > 2 && packed.includes(written);
      // `f()` in a sentence names the function, not the one call that is spelled so.
      if (isQuoted && !/^\w+\(\)$/.test(written)) return 90;
      const qualifier = /^(\w+)::/.exec(written)?.[1];
      const isQualifierNamed =
        qualifier !== undefined && qualifier !== "std" && words.has(qualifier);
      return Math.max(0, ...functions.map(interestInFunction)) + (isQualifierNamed ? 20 : 0);
    },
  };
}
