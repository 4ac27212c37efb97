import type { Verdict } from "../report.js";

/** What is written for one rule. */
export interface LessonText {
  /** Prose, with code between backticks. */
  text: string;
  /** What people call the topic, beside its id and title. */
  topics: string[];
  example: Example;
}

/** A complete program, and what becomes of it. */
export interface Example {
  code: string;
  verdict: Verdict;
  /** Null unless the verdict is `runs`. */
  output: string | null;
}

/** Keeps backslashes as written, and includes `<iostream>` if the program prints. */
export function cpp(source: TemplateStringsArray): string {
  const code = `${source.raw.join("").trim()}\n`;
  return code.includes("std::cout") ? `#include <iostream>\n${code}` : code;
}

export function prints(output: string, code: string): Example {
  return { code, verdict: "runs", output };
}

export function fails(verdict: Exclude<Verdict, "runs">, code: string): Example {
  return { code, verdict, output: null };
}
