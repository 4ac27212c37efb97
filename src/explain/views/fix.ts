/** "Fix it": each fix as a diff, with what the program then prints. */
import type { Detail, DetailBlock } from "../answer.js";
import { diffOf } from "../fixes/edits.js";
import type { VerifiedFix } from "../fixes/fixes.js";
import { shorten } from "../prose.js";

const MAX_OUTPUT = 400;

export function fixView(code: string, output: string | null, fixes: VerifiedFix[]): Detail {
  const blocks = fixes.flatMap((fix): DetailBlock[] => {
    const change: DetailBlock[] = [
      { kind: "prose", text: fix.text },
      { kind: "code", language: "diff", text: diffOf(code, fix.edits) },
    ];
    if (!fix.output || fix.output === output) return change;
    return [
      ...change,
      { kind: "prose", text: "It then prints:" },
      { kind: "code", language: "text", text: shorten(fix.output, MAX_OUTPUT) },
    ];
  });
  if (blocks.length === 0)
    blocks.push({ kind: "prose", text: "There is no small edit to suggest." });
  return { title: "Fix it", blocks };
}
