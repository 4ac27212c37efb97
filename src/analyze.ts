import type { Answer } from "./explain/answer.js";

/** Analyses one message. No construct is modelled yet, so it abstains. */
export function analyze(text: string): Answer {
  const headline = "The analyzer does not model this code.";
  const problems = [{ rule: "unsupported", line: null, text: headline }];
  const verdict = "unsupported";
  return {
    report: { version: 1, verdict, output: null, calls: [], problems, assumptions: [], fixes: [] },
    summary: () => ({
      verdict,
      headline,
      steps: [],
      output: null,
      warnings: [],
      notes: [],
      assumptions: [],
      views: [],
      rules: [],
      code: text,
      question: "",
      fingerprint: null,
      isDispatchQuestion: false,
      isCertain: false,
    }),
    detail: () => ({ title: headline, blocks: [] }),
    diagram: () => null,
  };
}
