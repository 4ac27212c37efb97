/** Why overload resolution picked this function. */
import type { Candidate } from "../../model/calls.js";
import { isFromLibrary } from "../../model/entities.js";
import { isSameOrDerived } from "../../model/hierarchy.js";
import { code } from "../../model/names.js";
import { CONSTRUCTOR } from "../../model/scope.js";
import { classOf, withoutReference } from "../../model/types.js";
import { excerpt, quote } from "../facts.js";
import { conversionAt, type Defeat, isUsersCandidate, parameterAt, whyLost } from "../losses.js";
import { candidateLabel, classCode, isUsers, label, typeCode } from "../naming.js";
import { classBehind, isSpelled, objectOf, operandName } from "../operands.js";
import { an, capitalize } from "../prose.js";
import { type Maybe, type Occasion, type Reason, reason, Surprise } from "../reason.js";
import { type Member, ownFunctions } from "../relatives.js";

const SURPRISES: Record<string, number> = {
  "incomplete-type": Surprise.startling,
  "template-vs-function": Surprise.notable + 5,
  "more-specialized": Surprise.notable + 5,
};

/** The most losers that one reason speaks of. The rest are in "Why not the others?". */
const MAX_LOSERS = 2;

export function overloadReasons(call: Occasion): Maybe<Reason>[] {
  return [operator(call), listConstructor(call), ...contest(call), conversion(call)];
}

function isCopyOrMove({ fn }: Candidate): boolean {
  return Boolean(fn?.special && fn.special !== "default");
}

/** Losers that a reader would think of. A copy against a move is told as `copy-move`. */
function isWorthNaming(call: Occasion, best: Candidate, loser: Candidate): boolean {
  if (loser === best || loser.fn?.isImplicit)
    return loser !== best && Boolean(loser.loss && best.fn?.instance && isUsers(best.fn));
  if (isCopyOrMove(loser) && (isCopyOrMove(best) || !best.fn?.instance)) return false;
  if (loser.entity === best.entity) return false;
  if (!isUsersCandidate(loser)) return false;
  // Every `cout << x` passes over the user's own `operator<<`, and that is no news.
  return (
    isUsersCandidate(best) ||
    loser.loss !== null ||
    call.site.form === "call" ||
    call.site.form === "operator"
  );
}

function contest(call: Occasion): Reason[] {
  const { resolution } = call.site;
  const best = resolution?.best;
  if (!resolution || !best || resolution.candidates.length < 2) return [];
  const byRule = new Map<string, Reason>();
  for (const loser of resolution.candidates) {
    if (loser.rejection?.kind === "arity" || !isWorthNaming(call, best, loser)) continue;
    const defeat = whyLost(call, loser);
    const found = defeat && weigh(call, best, loser, defeat);
    if (!found) continue;
    const earlier = byRule.get(found.rule);
    if (!earlier || found.surprise > earlier.surprise) byRule.set(found.rule, found);
    else if (earlier.sentences.length < MAX_LOSERS) earlier.sentences.push(defeat.sentence);
  }
  return [...byRule.values()];
}

function weigh(
  call: Occasion,
  best: Candidate,
  loser: Candidate,
  { rule, sentence }: Defeat,
): Maybe<Reason> {
  const rival = loser.fn ?? loser.entity ?? undefined;
  if (!rule) return null;
  if (rule === "overload-static-type") return staticType(call, loser, sentence);
  if (loser.rejection && !isUsersCandidate(best)) return null;
  if (rule === "user-conversion" && loser.rejection)
    return reason(rule, Surprise.notable, [sentence]);
  if (loser.loss?.kind === "conversion" && best.fn?.instance && !loser.fn?.instance && loser.fn) {
    const closing = "A plain function wins only a tie, and here the template is the better match.";
    return reason("template-vs-function", Surprise.curious + 10, [sentence, closing], { rival });
  }
  if (rule === "conversion-rank" && loser.loss?.kind === "conversion") {
    const won = conversionAt(best, loser.loss.index);
    const lost = conversionAt(loser, loser.loss.index);
    const step = won?.kind === "standard" ? won.step : null;
    if (step === "identity") return reason(rule, Surprise.plain, [sentence]);
    if (step === "boolean" && lost?.kind === "user")
      return reason(rule, Surprise.startling, [sentence], { rival });
    return reason(rule, Surprise.notable + 5, [sentence]);
  }
  const isNamedRvalue = rule === "value-category" && sentence.includes("although");
  if (isNamedRvalue || rule === "incomplete-type")
    return reason(rule, Surprise.startling - 10, [sentence], { rival });
  // A const object that gets the const overload is the half that people ask about.
  const nudge = rule === "const-overload" && loser.rejection ? 3 : 0;
  return reason(rule, (SURPRISES[rule] ?? Surprise.notable) + nudge, [sentence]);
}

/** An overload for a derived class, passed over because the argument is declared as a base. */
function staticType(call: Occasion, loser: Candidate, sentence: string): Maybe<Reason> {
  const { site, event, target } = call;
  if (loser.rejection?.kind !== "conversion" || !loser.fn) return null;
  const { index } = loser.rejection;
  const parameter = parameterAt(site, loser, index);
  const wanted = parameter && classBehind(withoutReference(parameter));
  const skipsObject =
    site.form === "operator" && target.owner && event?.argumentClasses.length !== site.args.length;
  const real = event?.argumentClasses[skipsObject ? index - 1 : index];
  if (!wanted || (real && !isSameOrDerived(real, wanted))) return null;
  if (!real) return isUsers(target) && reason("overload-static-type", Surprise.notable, [sentence]);
  const closing = `It makes no difference that the object is really ${an(classCode(real))}.`;
  return reason("overload-static-type", Surprise.startling - 5, [sentence, closing], {
    rival: loser.fn,
  });
}

function operator(call: Occasion): Maybe<Reason> {
  const { facts, site, target } = call;
  if (
    site.form !== "operator" ||
    !isUsers(target) ||
    target.special ||
    target.name === "operator()"
  )
    return null;
  const rewrite = site.resolution?.best?.rewrite;
  const name = code(target.name);
  if (rewrite) {
    const swapped = rewrite === "reversed" ? ", with the operands swapped" : "";
    const subject = isSpelled(call) ? quote(facts, site.span) : "the comparison";
    const text = `Since C++20 the compiler can rewrite ${subject} to use ${name}${swapped}.`;
    const older = `Before C++20 comparisons were not rewritten, so ${subject} would not call this function.`;
    return reason("operator", Surprise.curious, [text], { older });
  }
  if (!isSpelled(call))
    return reason("operator", Surprise.plain, [
      `${quote(facts, call.userSite.span)} uses ${name} on your type.`,
    ]);
  if (target.name === "operator->") {
    const text = `On a class object, \`->\` first calls its ${name}, and then applies to the result.`;
    return reason("operator", Surprise.plain, [text]);
  }
  const operands = site.args.map((arg) => excerpt(facts, arg.span, 24));
  const isPostfix =
    /^operator(\+\+|--)$/.test(target.name) &&
    target.type.parameters.length === (target.owner ? 1 : 2);
  if (isPostfix) operands[1] = "0";
  const [first = "", ...rest] = operands;
  const self = /^[\w.[\]]+$|\)$/.test(first) && !/\s/.test(first) ? first : `(${first})`;
  const spelled = target.owner
    ? `${self}.${target.name}(${rest.join(", ")})`
    : `${target.name}(${operands.join(", ")})`;
  const tail = isPostfix ? "; the extra `0` marks the postfix form" : "";
  return reason("operator", Surprise.plain, [
    `${quote(facts, site.span)} is short for ${code(spelled)}${tail}.`,
  ]);
}

export function takesList(fn: Member): boolean {
  const first = fn.kind === "function" ? fn.type.parameters[0] : undefined;
  const cls = first && classOf(withoutReference(first));
  return cls?.name === "initializer_list" && isFromLibrary(cls);
}

export const LIST_PREFERENCE =
  "Braces try the `std::initializer_list` constructors first, and look at the others only if none of those fits.";

function listConstructor({ facts, site, target }: Occasion): Maybe<Reason> {
  if (!target.owner || !site.syntax?.endsWith("list") || !isUsers(target)) return null;
  const constructors = ownFunctions(target.owner, CONSTRUCTOR);
  const forLists = constructors.filter(takesList);
  if (!forLists[0] || constructors.length < 2) return null;
  if (!takesList(target)) {
    const text =
      site.args.length === 0
        ? "Empty braces mean the default constructor, not an empty list."
        : `${LIST_PREFERENCE} ${capitalize(label(facts, forLists[0]))} does not.`;
    return reason("initializer-list", Surprise.notable + 5, [text]);
  }
  const [first] = site.args;
  const given =
    first?.kind === "braced" && site.args.length === 1 ? first.items.length : site.args.length;
  const rival = constructors.find(
    (fn) =>
      fn.kind === "function" &&
      !takesList(fn) &&
      !fn.special &&
      fn.type.parameters.length === given,
  );
  return reason(
    "initializer-list",
    rival ? Surprise.startling - 10 : Surprise.plain,
    [LIST_PREFERENCE],
    { rival },
  );
}

function conversion(call: Occasion): Maybe<Reason> {
  const { facts, site, target } = call;
  if (!isUsers(target)) return null;
  if (site.form === "conversion" && target.role === "conversion") {
    const what = operandName(call, objectOf(site) === site.object ? -1 : 0);
    const need =
      site.purpose === "condition" ? "is used as a condition" : "has to become another type";
    const text = `${capitalize(what)} ${need}, so the compiler calls its conversion function, ${label(facts, target)}.`;
    return reason("user-conversion", Surprise.notable, [text]);
  }
  const [arg] = site.args;
  const isImplicit = site.form === "conversion" || site.syntax === "copy";
  if (target.role === "constructor" && isImplicit && arg && !target.special && target.owner) {
    const text = `${capitalize(an(classCode(target.owner)))} is needed and ${operandName(call, 0)} is ${an(typeCode(arg.type))}, so the compiler converts it with this constructor, which is not \`explicit\`.`;
    return reason(
      "user-conversion",
      site.purpose === "variable" ? Surprise.plain : Surprise.notable + 5,
      [text],
    );
  }
  const best = site.resolution?.best;
  const index = best?.conversions.findIndex(
    (one) => one.kind === "user" && one.fn && isUsers(one.fn) && !one.fn.special && !one.list,
  );
  const used = best?.conversions[index ?? -1];
  if (!best || index === undefined || used?.kind !== "user" || !used.fn) return null;
  const text = `${capitalize(candidateLabel(facts, best))} fits because ${operandName(call, index)} is first converted by ${label(facts, used.fn)}.`;
  return reason("user-conversion", Surprise.notable, [text]);
}
