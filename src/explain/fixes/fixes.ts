/** Tries the proposed edits, and keeps those that remove the problem and add none. */

import type { Paste } from "../../paste/paste.js";
import type { Span } from "../../syntax/ast.js";
import { type Analysis, analyse } from "../analysis.js";
import type { Facts } from "../facts.js";
import { distinct, distinctBy } from "../prose.js";
import { present, type Reason, Surprise } from "../reason.js";
import type { Fix } from "../report.js";
import { applyEdits, type Edit, editedPaste, movedOffset } from "./edits.js";
import { outcome } from "./outcome.js";
import type { Proposal } from "./proposal.js";
import { propose } from "./propose.js";

/** Runs the earlier stages on an edited paste; null if they give up. */
export type Examine = (paste: Paste) => Facts | null;

export interface VerifiedFix extends Fix {
  edits: Edit[];
  /** What the fixed program prints, if that is certain. */
  output: string | null;
}

/** Something to fix, and the ways to fix it. */
interface Ailment {
  rule: string;
  span: Span;
  proposals: Proposal[];
}

const MAX_TRIALS = 3;
const SERIOUS = new Set(["error", "fault", "risk", "unsupported"]);

function placedReasons({
  diagnoses,
  entries,
}: Analysis): { span: Span; why: Reason; isError: boolean }[] {
  const all = [
    ...diagnoses.map(({ span, reasons, kind }) => ({ span, reasons, isError: kind === "error" })),
    ...distinctBy(entries, ({ reasons }) => reasons)
      .filter(({ targets }) => targets.length > 0)
      .map(({ userSite, reasons }) => ({ span: userSite.span, reasons, isError: false })),
  ];
  return all.flatMap(({ span, reasons, isError }) =>
    reasons.map((why) => ({ span, why, isError })),
  );
}

function ailmentsOf(analysis: Analysis): Ailment[] {
  const isBroken = analysis.verdict === "compile-error";
  const ailments = placedReasons(analysis)
    .filter(({ isError, why }) => why.mends?.length && isError === isBroken)
    .toSorted((a, b) => b.why.surprise - a.why.surprise)
    .slice(0, 20)
    .map(({ span, why }) => {
      const proposals = present((why.mends ?? []).map((mend) => propose(analysis.facts, mend)));
      return { rule: why.rule, span, proposals };
    })
    .filter(({ proposals }) => proposals.length > 0);
  const [first, ...rest] = ailments;
  if (!isBroken || !first) return ailments;
  // Only a text that compiles can be offered, so every error is mended at once.
  const others = present(rest.map(({ proposals }) => proposals[0]));
  const proposals = first.proposals.map((one) => ({
    text: distinct([one, ...others].map(({ text }) => text))
      .slice(0, 3)
      .join(" "),
    edits: [one, ...others].flatMap(({ edits }) => edits),
  }));
  return [{ ...first, proposals }];
}

function troubles({ diagnoses, entries }: Analysis, withCalls: boolean): string[] {
  const reasons = [
    ...diagnoses.filter(({ kind }) => SERIOUS.has(kind)).flatMap((one) => one.reasons),
    ...(withCalls
      ? entries
          .flatMap((one) => one.reasons)
          .filter(({ surprise }) => surprise >= Surprise.startling)
      : []),
  ];
  return reasons.map(({ rule }) => rule);
}

function isCured(before: Analysis, after: Analysis, ailment: Ailment, edits: Edit[]): boolean {
  if (after.verdict === "compile-error" || after.verdict === "link-error") return false;
  if (
    after.facts.program.problems.length >
    before.facts.program.problems.filter(({ fault }) => fault.kind === "unsupported").length
  )
    return false;
  // A repair that the edit itself made necessary would hide that a compiler rejects it.
  const repairs = ({ facts }: Analysis): number =>
    facts.program.syntax.repairs.length + facts.program.unknownNames.size;
  if (repairs(after) > repairs(before)) return false;
  const end = movedOffset(ailment.span.end, edits);
  const remains = placedReasons(after).some(
    ({ span, why }) =>
      why.rule === ailment.rule && span.end === end && (why.mends?.length || why.rival),
  );
  const ranThrough = before.verdict === "runs" || before.verdict === "depends";
  const known = new Set([
    ...troubles(before, true),
    ...before.diagnoses.map(({ reasons }) => reasons[0]?.rule),
  ]);
  return !remains && troubles(after, ranThrough).every((rule) => known.has(rule));
}

export function fixesFor(before: Analysis, examine: Examine): VerifiedFix[] {
  const { paste } = before.facts;
  const fixes: VerifiedFix[] = [];
  const tried = new Map<string, boolean>();
  for (const ailment of ailmentsOf(before)) {
    for (const { text, edits } of ailment.proposals) {
      const code = applyEdits(paste.code, edits);
      if (!tried.has(code) && tried.size < MAX_TRIALS) {
        const facts = examine(editedPaste(paste, edits));
        const after = facts && analyse(facts);
        const isGood = after !== null && isCured(before, after, ailment, edits);
        tried.set(code, isGood);
        if (isGood)
          fixes.push({
            rule: ailment.rule,
            text: text + outcome(before, after, ailment, edits),
            code,
            edits,
            output: after.output,
          });
      }
      if (tried.get(code)) break;
    }
  }
  return fixes;
}
