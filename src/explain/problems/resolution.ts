/** Calls that overload resolution rejects: nothing fits, nothing is best, or the best is deleted. */
import type { CallSite, Candidate } from "../../model/calls.js";
import type { ClassEntity, FunctionEntity } from "../../model/entities.js";
import { sameUnqualified } from "../../model/equality.js";
import { code } from "../../model/names.js";
import { CONSTRUCTOR } from "../../model/scope.js";
import { classOf, type Type, withoutReference } from "../../model/types.js";
import type { Facts } from "../facts.js";
import type { Mend } from "../fixes/mend.js";
import { conversionLabel, isUsersCandidate, parameterAt, whyLost } from "../losses.js";
import {
  candidateLabel,
  classCode,
  isInternal,
  isUsers,
  label,
  nameCode,
  typeCode,
} from "../naming.js";
import { isSpelled, operandAt, operandName } from "../operands.js";
import { an, capitalize, distinctBy, list } from "../prose.js";
import { type CallPlace, type Maybe, present, type Reason, reason, Surprise } from "../reason.js";
import { declaredSpecial, SPECIAL_NAMES } from "../reasons/copies.js";
import { virtualBaseSentence } from "../reasons/lifetime.js";
import { UNSEEN_RULES, unseenMends, whyUnseen, writtenObject } from "../reasons/lookup.js";
import { LIST_PREFERENCE, takesList } from "../reasons/overloads.js";
import { defaultText, ownFunctions } from "../relatives.js";
import { prospect, unseenAt } from "../unseen.js";

/** What is wrong, to follow "… does not compile: ", and why. */
export type Wrong = [what: string, ...reasons: Maybe<Reason>[]];

const MAX_LISTED = 3;

export function because(
  rule: string,
  sentences: Maybe<string>[] = [],
  extras?: Partial<Reason>,
): Reason {
  return reason(rule, Surprise.fatal, sentences, extras);
}

function builtClass({ resolution, form }: CallSite): ClassEntity | null {
  return form === "construct"
    ? (resolution?.candidates.find(({ entity }) => entity?.role === "constructor")?.entity?.owner ??
        null)
    : null;
}

/** The user's candidates; or, where there is none, the few of the library that can be named. */
export function visibleCandidates(site: CallSite): Candidate[] {
  const all = distinctBy(site.resolution?.candidates ?? [], (one) => one.entity ?? one);
  const own = all.filter((one) => isUsersCandidate(one) && !one.fn?.isImplicit);
  if (own.length > 0) return own;
  return all.length > MAX_LISTED ? [] : all.filter(({ entity }) => entity && !isInternal(entity));
}

function operandTypes(site: CallSite): string {
  return list(
    site.args.map(({ type }) =>
      type.kind === "special" ? "a list or function name" : an(typeCode(type)),
    ),
  );
}

export function noViable(call: CallPlace): Wrong {
  const { site } = call;
  const cls = builtClass(site);
  const name = site.lookup?.name ?? site.resolution?.candidates[0]?.entity?.name;
  const given = site.args.length === 0 ? "no arguments" : operandTypes(site);
  let what = `no ${name && !name.startsWith("__") ? code(name) : "function"} that is found can be called with ${given}`;
  if (cls) what = `${classCode(cls)} has no constructor that can be called with ${given}`;
  else if (site.form === "operator" && site.args.length > 0) what = `no operator fits ${given}`;
  const candidates = visibleCandidates(site).toSorted(
    (a, b) => Number(a.rejection?.kind === "arity") - Number(b.rejection?.kind === "arity"),
  );
  const defeats = present(candidates.slice(0, MAX_LISTED).map((one) => whyLost(call, one)));
  const [only] = candidates;
  const mends: Mend[] = [];
  if (
    candidates.length === 1 &&
    only?.rejection?.kind === "conversion" &&
    only.rejection.index < 0 &&
    only.fn
  ) {
    what = `${nameCode(only.fn)} cannot be called on this object`;
    if (defeats[0]?.rule === "const-overload") mends.push({ kind: "const", fn: only.fn });
  }
  const special = defeats.filter(
    ({ rule }) =>
      rule === "constraint" ||
      rule === "user-conversion" ||
      rule === "incomplete-type" ||
      rule === "overload-static-type",
  );
  const plain = defeats.filter((one) => !special.includes(one)).map(({ sentence }) => sentence);
  return [
    what,
    outOfSight(call),
    missingDefault(call, candidates),
    builtByWhom(call, cls),
    ...special.map(({ rule, sentence }) => because(rule ?? "", [sentence])),
    because("no-viable-function", plain, { mends }),
    twoConversions(call, candidates),
  ];
}

function outOfSight({ facts, site }: CallPlace): Maybe<Reason> {
  const { lookup } = site;
  const isFree = (fn: { owner: unknown }): boolean =>
    !fn.owner && Boolean(lookup?.bindings[0]?.holder);
  const all = unseenAt(site).map((unseen) => ({ unseen, outcome: prospect(facts, site, unseen) }));
  const found =
    all.find(({ outcome }) => outcome === "wins" || outcome === "fits") ??
    all.find(({ unseen, outcome }) => outcome === null && isFree(unseen.fn));
  if (!lookup || !found) return null;
  const { unseen } = found;
  const mends = unseenMends(lookup, site.span, writtenObject(site), unseen);
  return because(UNSEEN_RULES[unseen.why], [whyUnseen(facts, lookup, site, unseen)], {
    rival: unseen.fn,
    mends,
  });
}

function missingDefault({ facts, site }: CallPlace, candidates: Candidate[]): Maybe<Reason> {
  for (const { entity, rejection } of candidates) {
    if (entity?.kind !== "function" || rejection?.kind !== "arity") continue;
    const base = entity.overrides.find((fn) => defaultText(facts, fn, site.args.length) !== null);
    if (!base) continue;
    const text = `${nameCode(base)} has a default argument, but an override does not inherit it, and this call goes by ${nameCode(entity)}.`;
    return because("default-argument", [text]);
  }
  return null;
}

/** Says why a constructor is called that the code does not mention. */
export function builtByWhom({ site }: CallPlace, cls: ClassEntity | null): Maybe<Reason> {
  const whole = site.within?.owner;
  if (!cls || !whole || site.syntax !== "default") return null;
  if (site.purpose === "virtualBase" && !whole.bases.some(({ entity }) => entity === cls)) {
    return because("virtual-base", [virtualBaseSentence(classCode(cls), classCode(whole))]);
  }
  if (site.purpose !== "base" && site.purpose !== "virtualBase" && site.purpose !== "member")
    return null;
  const part = site.purpose === "member" ? "member" : "base";
  const text = `The constructor of ${classCode(whole)} does not name its ${classCode(cls)} ${part} in an initializer list, so that ${part} is built with no arguments.`;
  return because("construction-order", [text]);
}

/** The parameter's class has a converting constructor from another class. */
function twoConversions(call: CallPlace, candidates: Candidate[]): Maybe<Reason> {
  for (const candidate of candidates) {
    if (candidate.rejection?.kind !== "conversion") continue;
    const { index } = candidate.rejection;
    const parameter = parameterAt(call.site, candidate, index);
    const operand = operandAt(call.site, index);
    const cls = parameter && classOf(withoutReference(parameter));
    const found = cls && operand && conversionHint(call.facts, operand.type, cls);
    if (found) return found;
  }
  return null;
}

export function conversionHint(facts: Facts, from: Type, cls: ClassEntity): Maybe<Reason> {
  for (const fn of ownFunctions(cls, CONSTRUCTOR)) {
    const [first] = fn.kind === "function" && !fn.special ? fn.type.parameters : [];
    if (fn.kind !== "function" || !first || fn.parameters.slice(1).some((one) => !one.defaultValue))
      continue;
    const via = withoutReference(first);
    const isDirect =
      sameUnqualified(via, from) || (via.kind === "arithmetic" && from.kind === "arithmetic");
    if (fn.isExplicit && isDirect) {
      return because("user-conversion", [
        `${label(facts, fn)} is \`explicit\`, so it is not used for a conversion that nobody spelled out.`,
      ]);
    }
    if (via.kind === "class" && !isDirect && convertsTo(from, via.entity)) {
      const text = `Going by way of ${typeCode({ ...via, cv: 0 })} would take two user-defined conversions, and the compiler makes at most one.`;
      return because("user-conversion", [text]);
    }
  }
  return null;
}

function convertsTo(from: Type, cls: ClassEntity): boolean {
  const text = from.kind === "array" ? from.element : from.kind === "pointer" ? from.to : null;
  const isText = text?.kind === "arithmetic" && text.name === "char";
  if (cls.span.line === 0) return isText && cls.name.includes("string");
  return ownFunctions(cls, CONSTRUCTOR).some((fn) => {
    const [first] =
      fn.kind === "function" && !fn.isExplicit && fn.type.parameters.length === 1
        ? fn.type.parameters
        : [];
    const to = first && withoutReference(first);
    if (!to) return false;
    return (
      sameUnqualified(to, from) ||
      (to.kind === "arithmetic" && from.kind === "arithmetic") ||
      (isText && to.kind === "pointer")
    );
  });
}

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

export function deleted(call: CallPlace | null, facts: Facts, fn: FunctionEntity): Wrong {
  const { owner, special } = fn;
  const site = call?.site;
  if (
    owner &&
    special &&
    (fn.isImplicit || !isUsers(fn) || fn.declaration?.node.equals === "default")
  ) {
    const what = `it needs the ${SPECIAL_NAMES[special]} of ${classCode(owner)}, which is deleted`;
    return [what, ...whyDeleted(owner, fn), copyAdvice(call, fn)];
  }
  const other = site?.resolution?.candidates.find(
    (one) => one.loss && isUsersCandidate(one) && one.fn?.definition !== "deleted",
  );
  const defeat = call && other && whyLost(call, other);
  const isTemplate = fn.instance && other?.fn && !other.fn.instance;
  return [
    `its best match, ${label(facts, fn)}, is deleted`,
    because("deleted-function", [
      "A deleted function still takes part in overload resolution, and it is an error only when it wins.",
    ]),
    defeat &&
      because((isTemplate && "template-vs-function") || defeat.rule || "conversion-rank", [
        defeat.sentence,
      ]),
    copyAdvice(call, fn),
  ];
}

function copyAdvice(call: CallPlace | null, { special }: FunctionEntity): Maybe<Reason> {
  const index = (call?.site.args.length ?? 0) - 1;
  const isCopy = special === "copy" || special === "copyAssign";
  if (!call || !isCopy || !isSpelled(call) || call.site.args[index]?.category !== "lvalue")
    return null;
  return because("deleted-function", [
    `${capitalize(operandName(call, index))} is an lvalue, an object that lives on, so it would be copied. Only a temporary or the result of \`std::move\` is moved.`,
  ]);
}

function whyDeleted(cls: ClassEntity, fn: FunctionEntity): Maybe<Reason>[] {
  const name = classCode(cls);
  if (!isUsers(fn)) {
    return [
      because("deleted-function", [
        cls.name === "unique_ptr" &&
          "A `std::unique_ptr` is the only owner of its object, so it can be moved but not copied.",
      ]),
    ];
  }
  const isCopy = fn.special === "copy" || fn.special === "copyAssign";
  const mover =
    isCopy && (["move", "moveAssign"] as const).find((special) => declaredSpecial(cls, special));
  if (mover)
    return [
      because("deleted-function", [
        `${name} declares a ${SPECIAL_NAMES[mover]}, and that makes the compiler delete its copy operations.`,
      ]),
    ];
  const general = because("deleted-function", [
    `The compiler deletes it when it cannot do the same for every base and member of ${name}.`,
  ]);
  if (fn.special !== "default") return [general];
  for (const base of [...cls.virtualBases, ...cls.bases.map(({ entity }) => entity)]) {
    const constructors = ownFunctions(base, CONSTRUCTOR);
    const usable = constructors.find(
      (one) => one.kind === "function" && one.parameters.every(({ defaultValue }) => defaultValue),
    );
    const isPrivate = usable?.access === "private" && !base.befriendedBy.includes(cls);
    if (constructors.length === 0 || (usable && !isPrivate)) continue;
    const isIndirect = !cls.bases.some(({ entity }) => entity === base);
    return [
      isIndirect && because("virtual-base", [virtualBaseSentence(classCode(base), name)]),
      isPrivate
        ? because("access", [
            `The default constructor of ${classCode(base)} is private, so ${name} cannot call it.`,
          ])
        : because("deleted-function", [`Its base ${classCode(base)} has no default constructor.`]),
    ];
  }
  return [general];
}

/** For narrowing inside braces that went to an `initializer_list` constructor. */
export function listPreference(site: CallSite | null): Maybe<Reason> {
  const fn = site?.target ?? site?.resolution?.best?.fn;
  return fn && takesList(fn) && isUsers(fn) && because("initializer-list", [LIST_PREFERENCE]);
}
