/** States what the asker left out. */
import type { Declaration, Omitted, Repair } from "../ast.js";

/** A worklist and not recursion, since chained operators make trees deep. */
export function findOmissions(declarations: Declaration[]): Omitted[] {
  const found: Omitted[] = [];
  const nodes = new Set<object>(declarations);
  for (const node of nodes) {
    if ("kind" in node && node.kind === "omitted") found.push(node as Omitted);
    for (const [key, child] of Object.entries(node)) {
      if (key !== "span" && typeof child === "object" && child) nodes.add(child);
    }
  }
  return found.sort((a, b) => a.span.start - b.span.start);
}

/** One repair for each way in which something was left out. */
export function describeOmissions(omissions: Omitted[], code: string): Repair[] {
  const repairs = new Map<string, Repair>();
  for (const { span } of omissions) {
    const written = code
      .slice(span.start, span.end)
      .replace(/[`\s]+/g, " ")
      .trim();

    let text = `\`${written.slice(0, 60)}\` stands for code that is not shown`;
    if (written === "") text = "some code is not shown";
    else if (/^[.…]+$/.test(written)) text = "`...` stands for code that is not shown";
    else if (written.startsWith("/")) text = "a comment stands for code that is not shown";
    if (!repairs.has(text)) repairs.set(text, { kind: "omitted-code", line: span.line, text });
  }
  return [...repairs.values()];
}
