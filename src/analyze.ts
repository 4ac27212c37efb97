/** Wires the stages: message → paste → syntax → program → trace → answer. */
import { constantEvaluator } from "./evaluate/constants.js";
import { run } from "./evaluate/run.js";
import type { Answer } from "./explain/answer.js";
import { answerFrom, bareAnswer } from "./explain/explain.js";
import type { Facts } from "./explain/facts.js";
import { limitSentence } from "./explain/problems/limits.js";
import type { Paste } from "./paste/paste.js";
import { readPaste } from "./paste/read.js";
import { isLibraryTemplate } from "./prelude/library.js";
import { check } from "./semantics/check.js";
import { LimitReached } from "./syntax/limit.js";
import { parse } from "./syntax/parse.js";

const MAX_BYTES = 1024 * 1024;

type Words = Pick<Paste, "code" | "question">;

function examine(paste: Paste): Facts {
  const syntax = parse(paste.code, { isLibraryTemplate, blockStarts: paste.blockStarts });
  const program = check(syntax, paste.code, constantEvaluator);
  return { paste, program, trace: run(program) };
}

/** A fix whose text goes past a limit is not offered. */
function examineFix(paste: Paste): Facts | null {
  try {
    return examine(paste);
  } catch (error) {
    if (error instanceof LimitReached) return null;
    throw error;
  }
}

function gaveUp(thrown: unknown, words: Words): Answer {
  // Each stage counts its own depth, but they can nest in each other, and so can our caller.
  const isOverflow = thrown instanceof RangeError && thrown.message.includes("call stack");
  const error = isOverflow ? new LimitReached("nesting", null) : thrown;
  if (error instanceof LimitReached) {
    const finding = {
      rule: "limit",
      line: error.line || null,
      text: `${limitSentence(error.limit)}.`,
    };
    return bareAnswer("unsupported", finding, words);
  }
  if (process.env.WHICHCALL_DEBUG) console.error(error);
  const text = "whichcall ran into a bug of its own on this code, so it has no answer.";
  return bareAnswer("unsupported", { rule: "internal-error", line: null, text }, words);
}

/** The views are computed later, and may not throw either. */
function guarded(answer: Answer, words: Words): Answer {
  const attempt = <T>(view: (from: Answer) => T): T => {
    try {
      return view(answer);
    } catch (error) {
      return view(gaveUp(error, words));
    }
  };
  return {
    report: answer.report,
    summary: () => attempt((from) => from.summary()),
    detail: (name) => attempt((from) => from.detail(name)),
    diagram: () => attempt((from) => from.diagram()),
  };
}

/** Analyses one message or source file. It never throws. */
export function analyze(text: string): Answer {
  let words: Words = { code: "", question: "" };
  if (Buffer.byteLength(text) > MAX_BYTES) {
    const finding = {
      rule: "too-large",
      line: null,
      text: "The text is over 1 MB, which is more than whichcall reads.",
    };
    return bareAnswer("refused", finding, words);
  }
  try {
    const paste = readPaste(text);
    words = paste;
    if (paste.code.trim() !== "") return guarded(answerFrom(examine(paste), examineFix), paste);
    return bareAnswer(
      "no-code",
      { rule: "no-code", line: null, text: "There is no C++ code in this text." },
      paste,
    );
  } catch (error) {
    return gaveUp(error, words);
  }
}
