import { setImmediate } from "node:timers/promises";
import { analyze } from "./analyze.js";
import type { Report } from "./explain/report.js";

export type { Call, Finding, Fix, Report, Target, Verdict } from "./explain/report.js";

/** Says which functions a C++ snippet or chat message calls, and why. */
export async function explain(text: string): Promise<Report> {
  if (typeof text !== "string") throw new TypeError("explain(text) takes a string");
  const { report } = analyze(text);
  // tree-sitter's trees are freed only when the event loop turns.
  await setImmediate();
  return report;
}
