/** Calls for which no candidate is best. */
import type { Candidate } from "../../model/calls.js";
import type { Mend } from "../fixes/mend.js";
import { conversionLabel } from "../losses.js";
import { candidateLabel, isInternal } from "../naming.js";
import { isSpelled, operandName } from "../operands.js";
import { capitalize, list } from "../prose.js";
import type { CallPlace, Reason } from "../reason.js";
import { because, type Wrong } from "./wrong.js";

const TIERS = { identity: 0, promotion: 1, standard: 2, user: 3, ellipsis: 4 };

function tierAt(candidate: Candidate, index: number): number {
  const conversion = candidate.conversions[index];
  if (conversion?.kind === "user" || conversion?.kind === "ellipsis") return TIERS[conversion.kind];
  if (conversion?.kind !== "standard") return 0;
  return conversion.step === "identity" || conversion.step === "promotion"
    ? TIERS[conversion.step]
    : TIERS.standard;
}

/** Where each of two candidates wins, or that neither does. */
export function standOff(call: CallPlace, a: Candidate, b: Candidate): Reason {
  const { facts, site } = call;
  const [one, other] = [candidateLabel(facts, a), candidateLabel(facts, b)];
  const indexes = [...site.args.keys()];
  const [forA, forB] = [1, -1].map((sign) =>
    indexes.find((i) => sign * (tierAt(b, i) - tierAt(a, i)) > 0),
  );
  if (forA !== undefined && forB !== undefined) {
    const text = `${capitalize(one)} is better for ${operandName(call, forA)} (argument ${forA + 1}), and ${other} for ${operandName(call, forB)} (argument ${forB + 1}). A winner must be at least as good for every argument.`;
    return because("ambiguous-call", [text]);
  }
  const converted = indexes.find(
    (i) =>
      tierAt(a, i) > 0 &&
      tierAt(a, i) === tierAt(b, i) &&
      conversionLabel(call, a.conversions[i] ?? null) !==
        conversionLabel(call, b.conversions[i] ?? null),
  );
  if (converted !== undefined) {
    const [first, second] = [a, b].map(({ conversions }) =>
      conversionLabel(call, conversions[converted] ?? null),
    );
    return because("ambiguous-call", [
      `For ${operandName(call, converted)}, the first needs ${first} and the second ${second}. Neither ranks above the other.`,
    ]);
  }
  const [x, y] = [a.entity, b.entity];
  if (x?.kind === "functionTemplate" && y?.kind === "functionTemplate") {
    const isConstrained = [x, y].every(
      ({ source }) =>
        source.requires ||
        source.node.requires ||
        source.parameters.some(({ constraint }) => constraint),
    );
    return isConstrained
      ? because("constraint", [
          "The constraints of both are met, and neither's include the other's.",
        ])
      : because("ambiguous-call", [
          "Both templates fit, and neither is more specialized: each accepts calls that the other does not, or both accept the same.",
        ]);
  }
  const hasDefault = [a, b].some(({ fn }) => (fn?.type.parameters.length ?? 0) > site.args.length);
  const text = hasDefault
    ? "Both match the arguments that are written, and a parameter that is left to its default does not count against a function."
    : "Neither is a better match than the other for every argument.";
  return because("ambiguous-call", [text]);
}

export function ambiguous(call: CallPlace): Wrong {
  const { facts, site } = call;
  const tied = (site.resolution?.tied ?? []).filter(({ entity }) => !entity || !isInternal(entity));
  const [a, b] = tied;
  if (!a || !b) return ["more than one function fits equally well", because("ambiguous-call")];
  const mends = isSpelled(call)
    ? tied.slice(0, 2).map((candidate): Mend => ({ kind: "cast", site, candidate }))
    : [];
  const why = { ...standOff(call, a, b), mends };
  const what = `it is ambiguous between ${list(
    tied.map((one) => candidateLabel(facts, one)),
    "and",
    3,
  )}`;
  return [what, why.rule !== "ambiguous-call" && because("ambiguous-call"), why];
}
